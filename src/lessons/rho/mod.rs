//! Lesson 11: Pollard's rho. A step is one comparison; its sub-steps are each move of a marker and
//! then each division of Euclid's algorithm.

mod figure;
pub(crate) mod prediction;
pub mod scene;
pub(crate) mod study;
mod substeps;
mod xray;

use garbell_engine::textbook::rho::{self, CycleFinder, Outcome, Rho};
use garbell_engine::{Machine, Random, Verdict};
use garbell_wire::input::Refusal;
use garbell_wire::lesson::Conclusion;
use garbell_wire::{Params, Phrase};
use num_bigint::BigUint;
use num_traits::One;

use crate::fields::{Fields, refuse};
use crate::notes::Traits;
use crate::script::{Moment, Picture, Script};
use crate::split::{Subject, is_unfinished};
use crate::stage::{Stage, stage};
use xray::XRay;

/// A prime, or a power of one, with more bits than this would run on with nothing to show for it.
const MAX_PRIME_BITS: u64 = 44;
/// Up to this index every term gets a bead.
const ALL_BEADS: u64 = 60;
/// After that, so many follow the first term and the marker behind.
const STRETCH: u64 = 20;

pub fn open(fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    let (negative, n) = fields.factorable("n")?;
    let traits = Traits::of(&n);
    refuse_the_hopeless(&n, &traits)?;
    fields.readings.notes = traits.notes(&n, negative);
    let mut random = Random::new(fields.seed()?);
    let (a, x0) = (fields.residue("a", &n, &mut random)?, fields.residue("x0", &n, &mut random)?);
    let finder = finder(fields)?;
    let (machine, xray) = (Rho::new(&n, &a, &x0, finder), XRay::new(&n, &a, &x0, finder));
    Ok(stage(RhoScript { n, negative, a, x0, finder, xray, xray_on: false, chosen: 0 }, machine))
}

fn finder(fields: &Fields) -> Result<CycleFinder, Refusal> {
    fields.choice("method", &[("floyd", CycleFinder::Floyd), ("brent", CycleFinder::Brent)])
}

fn refuse_the_hopeless(n: &BigUint, traits: &Traits) -> Result<(), Refusal> {
    let is_large = |root: &BigUint| root.bits() > MAX_PRIME_BITS;
    let cause = match (&traits.power, &traits.verdict) {
        _ if n.is_one() => Phrase::new("note.unit"),
        (_, None | Some(Verdict::Composite(_))) => return Ok(()),
        (Some((root, degree)), _) if is_large(root) => {
            Phrase::new("hopeless.power").int("root", root).int("degree", degree)
        }
        (None, Some(Verdict::NoWitness)) => Phrase::new("hopeless.no_witness"),
        (None, _) if is_large(n) => Phrase::new("hopeless.prime"),
        _ => return Ok(()),
    };
    Err(refuse("n", cause.int("n", n), &[]))
}

struct RhoScript {
    n: BigUint,
    negative: bool,
    a: BigUint,
    x0: BigUint,
    finder: CycleFinder,
    xray: XRay,
    xray_on: bool,
    chosen: usize,
}

/// What one step or sub-step says, and where it leaves the two markers.
struct Beat {
    phrase: Phrase,
    indices: (u64, u64),
    gcd: Option<BigUint>,
}

fn distance(x: &BigUint, y: &BigUint) -> BigUint {
    x.max(y) - x.min(y)
}

fn difference(frame: &rho::Frame) -> BigUint {
    distance(&frame.behind, &frame.ahead)
}

impl RhoScript {
    fn name(&self) -> &'static str {
        match self.finder {
            CycleFinder::Floyd => "floyd",
            CycleFinder::Brent => "brent",
        }
    }

    fn terms_from(&self, term: &BigUint) -> impl Iterator<Item = BigUint> + use<> {
        rho::terms(&self.n, &self.a, term)
    }

    fn gcd(&self, frame: &rho::Frame) -> BigUint {
        match &frame.outcome {
            None => BigUint::one(),
            Some(Outcome::Split(divisor)) => divisor.clone(),
            Some(Outcome::AllPrimesAtOnce) => self.n.clone(),
        }
    }

    fn whole_step(&self, after: &Rho) -> Beat {
        let (frame, indices) = (after.frame(), self.finder.indices(after.steps()));
        let key = match &frame.outcome {
            _ if after.steps() == 0 => format!("start_{}", self.name()),
            Some(Outcome::Split(_)) => "split".to_owned(),
            Some(Outcome::AllPrimesAtOnce) => "all_at_once".to_owned(),
            None if after.is_event() => "flag".to_owned(),
            None => self.name().to_owned(),
        };
        let gcd = self.gcd(&frame);
        let phrase = Phrase::new(&key).int("i", indices.0).int("d", &gcd);
        let phrase = phrase
            .int("x", &frame.behind)
            .int("y", &frame.ahead)
            .int("difference", difference(&frame));
        Beat { phrase, indices, gcd: (after.steps() > 0).then_some(gcd) }
    }

    /// The terms up to the marker ahead, or only a stretch at the start and at each marker.
    fn beads(&self, before: &Rho, (behind, ahead): (u64, u64)) -> Vec<(u64, BigUint)> {
        let stretch =
            |first: u64, term: &BigUint, last: u64| (first..=last).zip(self.terms_from(term));
        if ahead <= ALL_BEADS {
            return stretch(0, &self.x0, ahead).collect();
        }
        let (frame, (was_behind, was_ahead)) =
            (before.frame(), self.finder.indices(before.steps()));
        let mut beads: Vec<_> = stretch(0, &self.x0, STRETCH).collect();
        if behind < was_ahead {
            beads.extend(stretch(was_behind, &frame.behind, (behind + STRETCH).min(was_ahead - 1)));
        }
        beads.extend(stretch(was_ahead, &frame.ahead, ahead));
        beads
    }
}

impl Script for RhoScript {
    type Machine = Rho;

    fn set_view(&mut self, view: &mut Fields) -> Result<(), Refusal> {
        self.xray_on = view.xray()?;
        self.chosen = view.choice("prime", &[("p", 0), ("q", 1)])?;
        Ok(())
    }

    fn prepare(&mut self, frontier: &Rho) -> bool {
        !self.xray_on || self.xray.prepare(frontier)
    }

    fn substeps(&self, after: &Rho) -> u64 {
        substeps::count(self, after)
    }

    fn picture(&self, moment: &Moment<Rho>) -> Picture {
        let Beat { phrase, indices: (behind, ahead), gcd } = match moment.sub {
            Some(sub) => substeps::beat(self, moment, sub),
            None => self.whole_step(moment.after),
        };
        let beads = self.beads(moment.before, (behind, ahead.max(behind)));
        let term = |index: u64| {
            beads.iter().find(|(at, _)| *at == index).map_or(&self.x0, |(_, term)| term)
        };
        let steps = moment.after.steps() - u64::from(moment.sub.is_some());
        Picture {
            beat: phrase.int("n", &self.n).int("a", &self.a),
            tally: Phrase::new("tally")
                .count("evaluations", self.finder.evaluations(steps))
                .count("gcds", steps),
            scene: Box::new(scene::Scene {
                n: self.n.to_string(),
                brent: self.finder == CycleFinder::Brent,
                behind,
                ahead,
                difference: distance(term(behind), term(ahead)).to_string(),
                gcd: gcd.map(|gcd| gcd.to_string()),
                xray: self.xray_on.then(|| self.xray.shadows(term(behind), term(ahead))),
                chosen: self.chosen,
                beads: beads.iter().map(|(index, term)| (*index, term.to_string())).collect(),
            }),
        }
    }

    fn row(&self, after: &Rho) -> Option<Phrase> {
        let frame = Some(after.frame()).filter(|_| after.steps() > 0)?;
        let (behind, ahead) = match self.finder {
            CycleFinder::Floyd => ("tortoise", "hare"),
            CycleFinder::Brent => ("flag", "runner"),
        };
        let row = Phrase::new("row")
            .count("k", after.steps())
            .int(behind, &frame.behind)
            .int(ahead, &frame.ahead);
        Some(row.int("gcd", self.gcd(&frame)))
    }

    fn conclusion(&self, end: &Rho) -> Conclusion {
        let subject = Subject { n: self.n.clone(), negative: self.negative };
        let reason = |key: &str| Phrase::new(key).int("n", &self.n).count("steps", end.steps());
        match end.frame().outcome {
            Some(Outcome::Split(divisor)) => subject.split(&divisor, end.steps()),
            _ if !is_unfinished(&self.n) => subject.proved_prime(reason("result.prime")),
            // Modulo 4 every map x² + a has tortoise and hare meet modulo 2 and 4 together.
            _ if self.finder == CycleFinder::Floyd && self.n == 4u32.into() => {
                subject.gave_up(reason("result.four"), None)
            }
            _ => {
                let next_a = ((&self.a + 1u32) % &self.n).to_string();
                subject.gave_up(reason("result.failed"), Some(Params::default().with("a", &next_a)))
            }
        }
    }
}
