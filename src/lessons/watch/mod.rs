//! The lesson that shows how the calculator made a split, with inputs on which it makes one too.
//!
//! The inputs are worked out from the factors found, with at most a short trial, so a link costs
//! next to nothing. Where the lesson would take too long, a [smaller] number stands in.

mod smaller;

use garbell_engine::Machine;
use garbell_engine::arith::{Primes, pow_mod, remainder, remove_factor};
use garbell_engine::textbook::p_minus_1::{self, PMinus1};
use garbell_engine::textbook::rho::{self, CycleFinder, Rho};
use garbell_engine::textbook::{ecm, quadratic_sieve};
use garbell_engine::tuned::{Effort, Origin, Part, baillie_psw};
use garbell_wire::Params;
use garbell_wire::notebook::Watch;
use num_bigint::BigUint;
use num_traits::One;

/// Just under 1,000 digits, which is the limit of most lessons and makes a long link already.
const MAX_BITS: u64 = 3320;
/// The lesson tests a root with as many rounds as it has bits.
const MAX_ROOT_BITS: u64 = 512;
/// The calculator's own bound.
const TRIAL_BOUND: u32 = 1 << 16;
/// The most steps of rho or p − 1, however short n is.
const MAX_STEPS: u64 = 100_000;
/// The bound of a trial run of p − 1, times the bits of n.
const SCOUTED_BITS: u64 = 1 << 17;
const BASES: [u32; 4] = [2, 3, 5, 7];
/// With B the cube root of p, about one curve in 14 finds p, and each takes about 2·B steps.
const CURVE_BOUNDS: [u64; 8] = [50, 100, 200, 500, 1000, 2000, 5000, 10_000];
const STEPS_PER_BOUND: u64 = 30;
/// So many that they all fail less than once in a billion times.
const CURVES: u64 = 400;

/// The link for the split of `whole` into `pieces`, of which there is at least one.
pub fn watch(whole: &BigUint, pieces: &[&Part]) -> Watch {
    let is_left_over = |it: &Part| matches!(it.origin, Origin::Cofactor | Origin::Refinement);
    let found = pieces.iter().min_by_key(|piece| (is_left_over(piece), piece.revision));
    let found = found.expect("a split has pieces");
    let least = pieces.iter().map(|piece| &piece.base).min().unwrap_or(&found.base);
    let split = Split { whole, found: &found.base, least };
    let (lesson, inputs) = match found.origin {
        Origin::TrialDivision { .. } => {
            let real = split.if_short(given(&[("bound", &TRIAL_BOUND)]));
            ("trial-division", real.unwrap_or_else(|| smaller::division(pieces)))
        }
        Origin::Root { degree } => {
            ("factoriser", split.root().unwrap_or_else(|| smaller::power(least, degree)))
        }
        Origin::Split(Effort::Fermat { .. }) => {
            let real = split.if_short(Params::default());
            ("fermat-factoring", real.unwrap_or_else(|| smaller::close(least)))
        }
        Origin::Split(Effort::Rho { .. }) => {
            ("rho", split.rho().unwrap_or_else(|| smaller::rho(split)))
        }
        Origin::Split(Effort::PMinus1 { .. } | Effort::PMinus1Stage2 { .. }) => {
            ("p-minus-1", split.p_minus_1().unwrap_or_else(|| smaller::p_minus_1(split)))
        }
        Origin::Split(Effort::Siqs { .. }) => {
            let real = split.is_within(quadratic_sieve::MAX_DIGITS).then(Params::default);
            ("quadratic-sieve", real.unwrap_or_else(|| smaller::sieve(split)))
        }
        // A word is split by curves too.
        Origin::Split(_) => ("ecm", split.curves().unwrap_or_else(|| smaller::curves(split))),
        // A known factor acts through a gcd.
        _ => {
            let real = split.if_short(given(&[("mode", &"refine"), ("others", split.found)]));
            ("factoriser", real.unwrap_or_else(|| smaller::refinement(split)))
        }
    };
    Watch { lesson: lesson.to_owned(), inputs }
}

fn given(inputs: &[(&str, &dyn ToString)]) -> Params {
    inputs.iter().map(|(name, value)| (name, value.to_string())).collect()
}

/// The constant a of a sequence of rho that ends modulo n within so many steps, and as wanted.
fn sequence(n: &BigUint, steps: u64, is_wanted: impl Fn(&rho::Outcome) -> bool) -> Option<u32> {
    (1..=8u32).find(|&a| {
        let mut run = Rho::new(n, &a.into(), &2u32.into(), CycleFinder::Floyd);
        run.leap(steps);
        run.frame().outcome.as_ref().is_some_and(&is_wanted)
    })
}

#[derive(Clone, Copy)]
struct Split<'a> {
    whole: &'a BigUint,
    /// The divisor that the method found.
    found: &'a BigUint,
    /// The smallest piece.
    least: &'a BigUint,
}

/// Each method gives its lesson's inputs, if that would split the whole number soon.
impl Split<'_> {
    fn is_within(self, digits: u32) -> bool {
        *self.whole < BigUint::from(10u32).pow(digits)
    }

    fn if_short(self, inputs: Params) -> Option<Params> {
        (self.whole.bits() <= MAX_BITS).then_some(inputs)
    }

    /// The steps of a dozen products each that a lesson takes in a second or two.
    fn affordable(self) -> Option<u64> {
        let bits = self.whole.bits();
        (bits <= MAX_BITS).then(|| (1 << 35) / bits.max(128).pow(2))
    }

    /// Rho gets a short budget, in case the root is composite.
    fn root(self) -> Option<Params> {
        self.if_short(given(&[("limit", &MAX_STEPS), ("tries", &1)]))
            .filter(|_| self.least.bits() <= MAX_ROOT_BITS)
    }

    /// The primes of a long number do not all show at once, so there its least piece is tried alone.
    fn rho(self) -> Option<Params> {
        let steps = self.affordable()?.min(MAX_STEPS);
        let a = match self.whole.bits() {
            ..=96 => sequence(self.whole, steps, |end| matches!(end, rho::Outcome::Split(_))),
            _ => sequence(self.least, steps, |_| true),
        };
        Some(given(&[("a", &a?)]))
    }

    fn p_minus_1(self) -> Option<Params> {
        let limit = self.affordable()?.min(MAX_STEPS);
        let (g, bound) = self.foreseen(limit).or_else(|| self.scouted())?;
        Some(given(&[("g", &g), ("bound", &bound.next_multiple_of(1000))]))
    }

    /// A base and a bound with which p − 1 must find a prime p, read off the factors of p − 1.
    fn foreseen(self, limit: u64) -> Option<(u32, u64)> {
        let p = self.found;
        // r! has ℓ^e by r = ℓ·e. The prime ℓ for which that is latest decides the run.
        let (mut rest, mut bound, mut last) = (p - 1u32, 2, 2);
        for prime in Primes::new().take_while(|&prime| u64::from(prime) <= limit) {
            if remainder(&rest, prime) == 0 {
                let reach = prime * remove_factor(&mut rest, &prime.into());
                (bound, last) = (bound, last).max((reach, prime));
            }
            if rest.is_one() {
                break;
            }
        }
        // If ℓ divides the order of g, p shows at r = ℓ, and with it only primes that are 1 mod ℓ.
        let is_alone = rest.is_one() && bound == last && remainder(&(self.whole / p), last) != 1;
        if !is_alone || baillie_psw(p).is_composite() {
            return None;
        }
        let has_last = |&g: &u32| !pow_mod(&g.into(), &((p - 1u32) / last), p).is_one();
        Some((BASES.into_iter().find(has_last)?, bound.into()))
    }

    /// The same from a short run. Only a base that shows all the primes at once is worth changing.
    fn scouted(self) -> Option<(u32, u64)> {
        let bound = SCOUTED_BITS / self.whole.bits();
        for g in BASES {
            let run = PMinus1::new(self.whole, &g.into(), bound).outcome_only().finished();
            match run.frame().outcome? {
                p_minus_1::Outcome::Split(_) => return Some((g, bound)),
                p_minus_1::Outcome::AllPrimesAtOnce => {}
                p_minus_1::Outcome::BoundReached => break,
            }
        }
        None
    }

    fn curves(self) -> Option<Params> {
        let bound = CURVE_BOUNDS.into_iter().find(|bound| *self.least <= bound.pow(3).into())?;
        (STEPS_PER_BOUND * bound <= self.affordable()? && self.is_within(ecm::MAX_DIGITS))
            .then(|| given(&[("by", &"primes"), ("bound", &bound), ("curves", &CURVES)]))
    }
}
