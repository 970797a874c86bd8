//! Lesson 10: Pollard's p−1. A step is one exponent r; its sub-steps are each bit of the power and
//! then each division of Euclid's algorithm.

mod figure;
pub(crate) mod prediction;
pub mod scene;
pub(crate) mod study;
mod xray;

use garbell_engine::arith::gcd;
use garbell_engine::textbook::euclid::{self, Division};
use garbell_engine::textbook::p_minus_1::{Frame, Outcome, PMinus1};
use garbell_engine::textbook::primality::rungs;
use garbell_engine::{Machine, Random};
use garbell_wire::input::Refusal;
use garbell_wire::lesson::Conclusion;
use garbell_wire::{Params, Phrase};
use num_bigint::BigUint;
use num_traits::{One, Zero};

use crate::fields::{Fields, refuse};
use crate::figures::bar;
use crate::notes::Traits;
use crate::script::{Moment, Picture, Script};
use crate::split::{Subject, may_split};
use crate::stage::{Stage, stage};
use crate::wording::euclid_phrase;
use scene::{Link, Scene};
use xray::XRay;

const MAX_DIGITS: u32 = 1000;
const MAX_BOUND: u64 = 100_000_000;
/// The most values of x in the row, and the r up to which the older ones are worked out afresh.
const LINKS: u64 = 6;
const REPLAYED: u64 = 128;
/// After a collapse so many bases are tried behind the scenes, if r times the bits of n is small.
const SCOUTED_BASES: u32 = 24;
const SCOUTED_BITS: u64 = 4096;

pub fn open(fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    let subject = Subject::read(fields, MAX_DIGITS)?;
    let n = &subject.n;
    let mut random = Random::new(fields.seed()?);
    let base = fields.residue("g", n, &mut random)?;
    if base.is_zero() {
        return Err(match n.bits() {
            2 if !n.bit(0) => refuse("n", Phrase::new("note.prime").int("n", n), &[]),
            _ => refuse("g", Phrase::new("hopeless.base"), &["2"]),
        });
    }
    let bound = fields.within("bound", 2..=MAX_BOUND)?;
    let traits = Traits::of(n);
    fields.readings.notes = traits.notes(n, subject.negative);
    let may_split = may_split(&traits);
    let shared = Some(gcd(&base, n)).filter(|divisor| !divisor.is_one());
    let machine = PMinus1::new(n, &base, if shared.is_some() { 1 } else { bound });
    let xray = XRay::new(n, &base);
    Ok(stage(PMinus1Script { subject, base, shared, may_split, xray, xray_on: false }, machine))
}

struct PMinus1Script {
    subject: Subject,
    base: BigUint,
    /// A factor that the base has in common with n, which ends the run before its first step.
    shared: Option<BigUint>,
    may_split: bool,
    xray: XRay,
    xray_on: bool,
}

impl PMinus1Script {
    fn divisor(&self, frame: &Frame) -> Option<BigUint> {
        match &frame.outcome {
            Some(Outcome::Split(divisor)) => Some(divisor.clone()),
            _ => self.shared.clone(),
        }
    }

    fn gcd(&self, frame: &Frame) -> BigUint {
        match frame.outcome {
            Some(Outcome::AllPrimesAtOnce) => self.subject.n.clone(),
            _ => self.divisor(frame).unwrap_or(BigUint::one()),
        }
    }

    /// No power of a base coprime to n is 0, so x − 1 is never negative.
    fn divisions(&self, frame: &Frame) -> impl Iterator<Item = Division> {
        euclid::divisions(self.subject.n.clone(), &frame.x - 1u32)
    }

    /// What a step or sub-step says, and its link in the row.
    fn beat(&self, before: &Frame, after: &Frame, sub: Option<u64>) -> (Phrase, Link) {
        let (r, bits) = (after.r, u64::from(after.r.ilog2()));
        let mut link = Link { r, x: after.x.to_string(), is_whole: true, gcd: None };
        let phrase = match sub {
            Some(sub) if sub <= bits => {
                let ladder: Vec<_> = rungs(&before.x, &r.into(), &self.subject.n).collect();
                let (from, to) = (&ladder[sub as usize - 1], &ladder[sub as usize]);
                (link.x, link.is_whole) = (to.power.to_string(), sub == bits);
                let phrase = Phrase::new(if to.bit { "multiply" } else { "square" });
                let phrase = phrase.int("from", &from.power).int("to", &to.power);
                phrase.int("e", &to.exponent).int("x", &before.x)
            }
            _ => {
                let place = sub.map(|sub| (sub - bits - 1) as usize);
                match place.and_then(|place| Some((place, self.divisions(after).nth(place)?))) {
                    Some((place, division)) => euclid_phrase(place, &division),
                    None => {
                        link.gcd = (r > 1).then(|| self.gcd(after).to_string());
                        self.whole_step(before, after)
                    }
                }
            }
        };
        (phrase.int("r", r), link)
    }

    fn whole_step(&self, before: &Frame, after: &Frame) -> Phrase {
        let key = match after.outcome {
            _ if self.shared.is_some() => "shared",
            _ if after.r == 1 => "start",
            None => "raise",
            Some(Outcome::BoundReached) => "bound",
            Some(Outcome::Split(_)) => "split",
            Some(Outcome::AllPrimesAtOnce) => "all_at_once",
        };
        let phrase = Phrase::new(key).int("from", &before.x).int("x", &after.x);
        phrase.int("less", &after.x - 1u32).int("d", self.gcd(after))
    }

    /// The links before the one for `r`: the last few, or in a long run the base and the last.
    fn earlier_links(&self, before: &Frame, r: u64) -> Vec<Link> {
        let link = |Frame { r, x, .. }: &Frame| Link {
            r: *r,
            x: x.to_string(),
            is_whole: true,
            gcd: (*r > 1).then(|| "1".into()),
        };
        let mut machine = PMinus1::new(&self.subject.n, &self.base, r - 1);
        if r > REPLAYED {
            return vec![link(&machine.frame()), link(before)];
        }
        let mut links = Vec::new();
        for earlier in 1..r {
            if earlier + LINKS > r {
                links.push(link(&machine.frame()));
            }
            machine.step();
        }
        links
    }

    /// The next base that splits n by this r, if it is cheap to look, and otherwise just the next.
    fn next_base(&self, r: u64) -> BigUint {
        let n = &self.subject.n;
        let base = |skipped: u32| (&self.base + skipped - 1u32) % (n - 2u32) + 2u32;
        let splits = |base: &BigUint| {
            matches!(PMinus1::new(n, base, r).finished().frame().outcome, Some(Outcome::Split(_)))
        };
        let scouted = if r * n.bits() <= SCOUTED_BITS { SCOUTED_BASES } else { 0 };
        (0..scouted).map(base).find(splits).unwrap_or_else(|| base(0))
    }
}

impl Script for PMinus1Script {
    type Machine = PMinus1;

    fn set_view(&mut self, view: &mut Fields) -> Result<(), Refusal> {
        self.xray_on = view.xray()?;
        Ok(())
    }

    fn prepare(&mut self, frontier: &PMinus1) -> bool {
        let split = || match frontier.is_finished().then(|| frontier.frame().outcome)?? {
            Outcome::Split(divisor) => Some(divisor),
            _ => None,
        };
        !self.xray_on || self.xray.prepare(split)
    }

    fn substeps(&self, after: &PMinus1) -> u64 {
        let frame = after.frame();
        u64::from(frame.r.ilog2()) + self.divisions(&frame).count() as u64
    }

    fn picture(&self, moment: &Moment<PMinus1>) -> Picture {
        let (before, after, n) = (moment.before.frame(), moment.after.frame(), &self.subject.n);
        let (beat, link) = self.beat(&before, &after, moment.sub);
        let applied = if link.is_whole { &after } else { &before };
        let mut links = self.earlier_links(&before, after.r);
        links.push(link);
        let parts = bar::parts(n, self.divisor(&after).filter(|_| moment.sub.is_none()).as_ref());
        let steps = moment.after.steps() - u64::from(moment.sub.is_some());
        Picture {
            beat,
            tally: Phrase::new("tally").count("powers", steps).count("gcds", steps),
            scene: Box::new(Scene {
                parts,
                r: applied.r,
                links,
                xray: self.xray_on.then(|| self.xray.shadows(applied)),
            }),
        }
    }

    fn row(&self, after: &PMinus1) -> Option<Phrase> {
        let frame = Some(after.frame()).filter(|frame| frame.r > 1)?;
        Some(Phrase::new("row").int("r", frame.r).int("x", &frame.x).int("gcd", self.gcd(&frame)))
    }

    fn conclusion(&self, end: &PMinus1) -> Conclusion {
        let frame = end.frame();
        if let Some(divisor) = self.divisor(&frame) {
            return self.subject.split(&divisor, end.steps());
        }
        let attempt = |input: &str, value: String| Params::default().with(input, &value);
        let (key, retry) = match frame.outcome {
            _ if !self.may_split => ("result.no_factor", None),
            Some(Outcome::AllPrimesAtOnce) => {
                ("result.all_at_once", Some(attempt("g", self.next_base(frame.r).to_string())))
            }
            _ => {
                let higher = attempt("bound", (10 * frame.r).min(MAX_BOUND).to_string());
                ("result.bound", (frame.r < MAX_BOUND).then_some(higher))
            }
        };
        self.subject.gave_up(Phrase::new(key).int("r", frame.r), retry)
    }
}
