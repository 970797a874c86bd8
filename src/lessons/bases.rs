//! What the lessons on primality tests share: n, the bases tried on it, and what they show.

use std::sync::Arc;

use garbell_engine::textbook::comparison::{Fate, Survey};
use garbell_engine::textbook::primality::{Candidate, Test};
use garbell_engine::{Machine, Random};
use garbell_wire::input::Refusal;
use garbell_wire::lesson::Conclusion;
use garbell_wire::{Params, Phrase, Standing, Value};
use num_bigint::{BigUint, Sign};
use num_traits::{ToPrimitive, Zero};

use crate::fields::{Fields, refuse};
use crate::figures::mosaic::{Mosaic, Tile};
use crate::notes::Traits;

/// Up to this n, every base has a tile.
const MAX_WHOLE: u64 = 10_000;
const SAMPLE: usize = 400;
/// Enough for 2²⁰⁴⁸ + 1. A round costs the cube of the length, and a step must stay short.
const MAX_DIGITS: u32 = 640;

pub struct Bases {
    pub n: BigUint,
    /// The bases, as they will be tried.
    pub order: Arc<[BigUint]>,
    pub is_sample: bool,
    tests: &'static [Test],
}

/// g, and then the rest of 1…n − 1, going round.
fn in_turn(g: &BigUint, n: &BigUint, count: usize) -> Vec<BigUint> {
    let last = n - 1u32;
    std::iter::successors(Some(g.clone()), |base| Some(base % &last + 1u32)).take(count).collect()
}

/// g and the base after it, as anyone would try by hand, and then distinct random ones.
fn sample(g: &BigUint, n: &BigUint, count: usize, random: &mut Random) -> Vec<BigUint> {
    let (mut order, candidate) = (in_turn(g, n, count.min(2)), Candidate::new(n.clone()));
    while order.len() < count {
        let base = candidate.random_base(random);
        if !order.contains(&base) {
            order.push(base);
        }
    }
    order
}

impl Bases {
    /// Reads `n`, `g`, `rounds` and `seed`, and leaves the notes that apply.
    pub fn read(fields: &mut Fields, tests: &'static [Test]) -> Result<Self, Refusal> {
        let (sign, n) = fields.integer("n")?.into_parts();
        if n.bits() < 2 {
            return Err(refuse("n", Phrase::new("refusal.neither"), &[]));
        }
        if n >= BigUint::from(10u32).pow(MAX_DIGITS) {
            return Err(refuse("n", Phrase::new("refusal.long").count("limit", MAX_DIGITS), &[]));
        }
        if !n.bit(0) && tests != [Test::Fermat] {
            let odd = (n.bits() < 64).then(|| (&n + 1u32).to_string());
            return Err(refuse("n", Phrase::new("refusal.even"), odd.as_deref().as_slice()));
        }
        let mut random = Random::new(fields.seed()?);
        let mut g = fields.residue("g", &n, &mut random)?;
        let rounds = fields.within("rounds", 1..=MAX_WHOLE)?;
        fields.readings.notes = Traits::of(&n).notes(&n, sign == Sign::Minus);
        if g.is_zero() {
            fields.readings.notes.push(Phrase::new("note.zero_base"));
            g += 1u32;
        }
        let whole = n.to_u64().filter(|&n| n <= MAX_WHOLE);
        let order = match whole {
            Some(size) => in_turn(&g, &n, rounds.min(size - 1) as usize),
            None => sample(&g, &n, SAMPLE.min(rounds as usize), &mut random),
        };
        Ok(Self { n, order: order.into(), is_sample: whole.is_none(), tests })
    }

    /// The run, at step 0.
    pub fn survey(&self) -> Survey {
        Survey::new(self.n.clone(), self.tests, self.order.clone())
    }

    /// Whether every one of 1…n − 1 is to be tried.
    pub fn are_all(&self) -> bool {
        self.n == (self.order.len() + 1).into()
    }

    /// The tile of the base that has this place in the order.
    pub fn tile(&self, place: usize) -> usize {
        if self.is_sample { place } else { self.order[place].to_usize().unwrap_or(1) - 1 }
    }

    /// One test's mosaic after the bases with these fates, framing the one at the `current` place.
    /// A base that passed is a liar as soon as any of the run's tests has a witness.
    pub fn mosaic(&self, fates: &[Fate], test: Test, current: Option<usize>) -> Mosaic {
        let is_exposed = fates.iter().any(|fate| self.tests.iter().any(|&test| !fate.passed(test)));
        let whole = self.n.to_usize().filter(|_| !self.is_sample);
        let mut tiles = vec![Tile::Hidden; whole.map_or(self.order.len(), |n| n - 1)];
        for (place, fate) in fates.iter().enumerate() {
            tiles[self.tile(place)] = match fate.passed(test) {
                true if is_exposed => Tile::Liar,
                true => Tile::Passed,
                false if fate.shares_factor => Tile::Shared,
                false => Tile::Witness,
            };
        }
        Mosaic {
            tiles,
            is_sample: self.is_sample,
            current: current.map(|place| self.tile(place)),
            highlighted: Vec::new(),
            counters: Vec::new(),
        }
    }

    /// What a test has shown by the end: `result.composite`, whose witness is `@g`, `result.proved`
    /// or `result.no_witness`. Each has `@n`, and the counts `@tried` and `@passed`.
    pub fn conclusion(&self, end: &Survey, test: Test) -> Conclusion {
        let (standing, reason) = match end.first_witness(test) {
            Some(place) => {
                (Standing::Composite, Phrase::new("result.composite").int("g", &self.order[place]))
            }
            // A proper divisor of n would have been among the bases, and a witness.
            None if self.are_all() => (Standing::Proved, Phrase::new("result.proved")),
            None => (Standing::NoWitness, Phrase::new("result.no_witness")),
        };
        let reason = reason.int("n", &self.n).count("tried", end.steps());
        let has_more = !self.is_sample || self.order.len() < SAMPLE;
        Conclusion {
            result: Value::Standing(standing),
            standing: None,
            reason: reason.count("passed", end.passes(test)),
            retry: (standing == Standing::NoWitness && has_more)
                .then(|| Params::default().with("rounds", &MAX_WHOLE.to_string())),
            exports: Vec::new(),
        }
    }
}
