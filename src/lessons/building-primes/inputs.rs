//! Reading the starting prime, and the sizes to build from it.

use garbell_engine::Random;
use garbell_engine::certificate::{Certificate, SMALL_BITS};
use garbell_engine::textbook::certification::{Criterion, Plan as SearchPlan, Search};
use garbell_engine::textbook::prime_building::{Plan, PrimeBuilding, sizes};
use garbell_engine::tuned::next_prime;
use garbell_wire::Phrase;
use garbell_wire::input::Refusal;
use num_bigint::{BigUint, Sign};

use super::BuildingScript;
use crate::fields::{Fields, refuse};
use crate::stage::{Stage, stage};

const MAX_BITS: u64 = 2048;
/// As many as the staircase has room for.
const MAX_STAGES: usize = 12;

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Counted,
    Random,
    Single,
}

pub fn open(fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    read(fields).map(|(script, building)| stage(script, building))
}

pub(super) fn read(fields: &mut Fields) -> Result<(BuildingScript, PrimeBuilding), Refusal> {
    let modes = [("counted", Mode::Counted), ("random", Mode::Random), ("single", Mode::Single)];
    let mode = fields.choice("mode", &modes)?;
    let start = starting_prime(fields)?;
    let base = fields.within("g", 2..=u64::MAX)?.into();
    let q = start.n.clone();
    if mode == Mode::Single {
        let k = BigUint::from(fields.within("k", 1..=u64::MAX)?);
        let building = PrimeBuilding::of_candidate(&q, &k, base);
        let sizes = vec![(&k * q).bits() + 1];
        return Ok((BuildingScript { start, sizes, single: Some(k) }, building));
    }
    let sizes = stages(fields.text("bits"), q.bits())?;
    let random = if mode == Mode::Random { Some(Random::new(fields.seed()?)) } else { None };
    let building = PrimeBuilding::new(&q, Plan { sizes: sizes.clone(), base, random });
    Ok((BuildingScript { start, sizes, single: None }, building))
}

/// An odd prime small enough to be proved at once.
fn starting_prime(fields: &mut Fields) -> Result<Certificate, Refusal> {
    let (sign, n) = fields.integer("n")?.into_parts();
    if n.bits() > SMALL_BITS {
        return Err(refuse("n", Phrase::new("refusal.large"), &[]));
    }
    if sign == Sign::Minus || n < 3u32.into() {
        return Err(refuse("n", Phrase::new("refusal.small"), &["11"]));
    }
    let plan = SearchPlan {
        criterion: Criterion::Lucas,
        whole_tree: true,
        ..SearchPlan::within(u64::MAX)
    };
    Search::new(&n, plan).finish().map_err(|_| {
        refuse("n", Phrase::new("refusal.composite").int("n", &n), &[&next_prime(&n).to_string()])
    })
}

/// The sizes that were typed, with stages put in wherever one is out of reach of the one before.
fn stages(typed: &str, start: u64) -> Result<Vec<u64>, Refusal> {
    let refusal = |key: &str, limit: u64, offer: u64| {
        refuse("bits", Phrase::new(key).count("limit", limit), &[&offer.to_string()])
    };
    let usual = 3 * start;
    let mut stages = vec![];
    for size in typed.split([',', ';', ' ']).filter(|size| !size.is_empty()) {
        let last = stages.last().copied().unwrap_or(start);
        match size.parse::<u64>() {
            Ok(size) if size > MAX_BITS => return Err(refusal("refusal.long", MAX_BITS, MAX_BITS)),
            Ok(size) if size > last => stages.extend(sizes(last, size)),
            _ => return Err(refusal("refusal.sizes", start, usual)),
        }
    }
    match stages.len() {
        0 => Err(refusal("refusal.sizes", start, usual)),
        1..=MAX_STAGES => Ok(stages),
        count => Err(refusal("refusal.stages", MAX_STAGES as u64, stages[count - 1])),
    }
}
