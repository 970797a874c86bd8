//! Lesson 4: Miller-Rabin. The steps are the splitting of n − 1, each first power and each squaring.
//! Their sub-steps are halvings, rungs of the ladder and, after a drop to 1, Euclid's divisions.

mod figure;
pub(crate) mod prediction;
pub mod scene;
pub(crate) mod study;
mod xray;

use garbell_engine::Machine;
use garbell_engine::arith::gcd;
use garbell_engine::textbook::euclid::{self, Division};
use garbell_engine::textbook::primality::{Chain, Evidence, Link, Test};
use garbell_wire::Phrase;
use garbell_wire::input::Refusal;
use garbell_wire::lesson::Conclusion;
use num_bigint::BigUint;
use num_traits::{One, ToPrimitive, Zero};

use crate::bases::Bases;
use crate::fields::Fields;
use crate::script::{Moment, Picture, Script};
use crate::secret_primes::SecretPrimes;
use crate::stage::{Stage, stage};
use crate::trials::Trials;
use crate::wording::division_phrase;
use scene::{Ending, Scene};

const TEST: Test = Test::MillerRabin;
/// Below this n, the figure writes exponents as numbers.
const SHORT: u64 = 10_000;

pub fn open(fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    let given = Bases::read(fields, &[TEST])?;
    let trials = Trials::read(fields, &given, TEST)?;
    let machine = Chain::new(trials.candidate.clone(), trials.bases.clone());
    Ok(stage(ChainScript { trials, primes: SecretPrimes::new(&given.n), xray_on: false }, machine))
}

struct ChainScript {
    trials: Trials,
    primes: SecretPrimes,
    xray_on: bool,
}

/// The square root of 1 from which the chain has just dropped, if it has.
fn root(link: &Link) -> Option<&BigUint> {
    match link.outcome.as_ref()?.evidence.as_ref()? {
        Evidence::RootOfOne(root) => Some(root),
        _ => None,
    }
}

impl ChainScript {
    fn n(&self) -> &BigUint {
        self.trials.candidate.n()
    }

    fn factor(&self, link: &Link) -> Option<BigUint> {
        root(link).map(|root| gcd(&(root - 1u32), self.n()))
    }

    fn divisions(&self, root: &BigUint) -> impl Iterator<Item = Division> {
        euclid::divisions(self.n().clone(), root - 1u32)
    }

    fn halving(&self, count: u64) -> Phrase {
        let half = self.trials.candidate.minus_one() >> count;
        Phrase::new("halve").int("even", &half << 1).int("half", half)
    }

    fn link(&self, link: &Link) -> Phrase {
        let candidate = &self.trials.candidate;
        let squarings_left = candidate.twos() - link.squarings;
        let key = match (link.squarings, candidate.sign(&link.value), squarings_left) {
            (0, Some(1), _) => "power_one",
            (0, Some(_), _) => "power_minus_one",
            (0, None, 1) => "power_last",
            (0, None, _) => "power",
            (_, Some(1), _) => "drop",
            (_, _, 0) => "missed",
            (_, Some(_), _) => "minus_one",
            (_, None, 1) => "square_last",
            (_, None, _) => "square",
        };
        let previous = link.previous.as_ref().unwrap_or(&link.value);
        let phrase =
            Phrase::new(key).int("from", previous).int("x", self.trials.signed(&link.value));
        match self.factor(link) {
            Some(factor) => phrase.int("below", previous - 1u32).int("d", factor),
            None => phrase,
        }
    }

    /// The squaring itself, then the divisions. True if that was the last of them.
    fn inside_drop(&self, root: &BigUint, sub: u64) -> (Phrase, bool) {
        let index = (sub as usize).checked_sub(2);
        let Some(division) = index.and_then(|index| self.divisions(root).nth(index)) else {
            let phrase = Phrase::new("root").int("from", root).int("below", root - 1u32);
            return (phrase.int("above", root + 1u32), false);
        };
        (division_phrase(&division), division.remainder.is_zero())
    }
}

impl Script for ChainScript {
    type Machine = Chain;

    fn set_view(&mut self, view: &mut Fields) -> Result<(), Refusal> {
        self.xray_on = view.xray()?;
        Ok(())
    }

    fn prepare(&mut self, frontier: &Chain) -> bool {
        let n = self.trials.candidate.n();
        !self.xray_on || self.primes.prepare(|| Some(gcd(&(root(&frontier.frame()?)? - 1u32), n)))
    }

    fn substeps(&self, after: &Chain) -> u64 {
        match after.frame() {
            None => self.trials.candidate.twos(),
            Some(link) if link.squarings == 0 => self.trials.candidate.exponent(TEST).bits(),
            Some(link) => root(&link).map_or(0, |root| 1 + self.divisions(root).count() as u64),
        }
    }

    fn picture(&self, &Moment { before, after, sub }: &Moment<Chain>) -> Picture {
        let (trials, frame) = (&self.trials, after.frame());
        let (twos, odd) = (trials.candidate.twos(), trials.candidate.exponent(TEST));
        let round = frame.as_ref().map_or(0, |link| link.round);
        let (mut link, mut halvings, mut ladder) = (frame.as_ref(), twos, None);
        let mut factor = link.and_then(|link| self.factor(link));
        let beat = match (link, sub) {
            (None, _) if after.steps() == 0 => {
                halvings = 0;
                Phrase::new("start")
            }
            (None, None) => Phrase::new("split").count("v", twos),
            (None, Some(sub)) => {
                halvings = sub;
                self.halving(sub)
            }
            (Some(link), None) => self.link(link),
            (Some(current), Some(sub)) => match root(current) {
                Some(root) => {
                    let (phrase, is_last) = self.inside_drop(root, sub);
                    factor = factor.filter(|_| is_last);
                    phrase
                }
                None => {
                    link = None;
                    trials.rung(round, ladder.insert(trials.ladder(round, Some(sub))))
                }
            },
        };
        let outcome = link.and_then(|link| link.outcome.as_ref());
        let ending = outcome.map(|round| match round.evidence {
            None => Ending::Passed,
            Some(Evidence::RootOfOne(_)) => Ending::Dropped(factor.map(|d| d.to_string())),
            Some(_) => Ending::MissedOne,
        });
        let done = if sub.is_some() { before } else { after };
        let powers = done.frame().map_or(0, |link| link.round + 1);
        Picture {
            beat: (beat.int("n", self.n()).int("g", &trials.bases[round]))
                .int("m", &odd)
                .int("last", trials.candidate.minus_one()),
            tally: Phrase::new("tally")
                .count("bases", powers as u64)
                .count("multiplications", trials.cost(powers) + done.squarings()),
            scene: Box::new(Scene {
                twos,
                odd: odd.to_u64().filter(|_| *self.n() < SHORT.into()),
                halvings,
                path: xray::path(self.n(), link),
                ending,
                ladder,
                record: trials.record(round, outcome),
                xray: self.xray_on.then(|| xray::shadows(self.primes.found(), twos, link)),
            }),
        }
    }

    fn row(&self, after: &Chain) -> Option<Phrase> {
        let link = after.frame()?;
        let row = Phrase::new("row").int("g", &self.trials.bases[link.round]);
        Some(row.count("j", link.squarings).int("x", self.trials.signed(&link.value)))
    }

    fn conclusion(&self, end: &Chain) -> Conclusion {
        self.trials.conclusion(end.frame().and_then(|link| {
            let round = link.outcome.as_ref().filter(|round| round.evidence.is_some())?;
            let (key, divisor) = match (self.factor(&link), gcd(&round.base, self.n())) {
                (Some(factor), _) => ("result.factor", factor),
                (None, shared) if shared.is_one() => ("result.witness", shared),
                (None, shared) => ("result.shared", shared),
            };
            Some(Phrase::new(key).int("g", &round.base).int("d", divisor))
        }))
    }
}
