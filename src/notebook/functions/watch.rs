//! The lesson that shows a call's run, where the lesson accepts its numbers.

use garbell_engine::Machine;
use garbell_engine::Random;
use garbell_engine::certificate::{MAX_BITS, Tree, one_line};
use garbell_engine::expr::lexicon::digit_count;
use garbell_engine::textbook::ecm::Plan;
use garbell_engine::textbook::factoriser::{Attempt, COURSE_BOUND, Power};
use garbell_engine::textbook::primality::{Candidate, Rounds, Test};
use garbell_engine::textbook::rsa::PrivateKey;
use garbell_wire::notebook::Watch;
use num_bigint::{BigInt, BigUint};

const MAX_SIEVED: u64 = 10_000_000;
/// Every lesson takes a number of this length.
const MAX_BITS_SHOWN: u64 = 2048;
const MAX_FERMAT_DIGITS: usize = 1000;
const MAX_FERMAT_STEPS: u64 = 10_000_000_000;
const MAX_EXPONENT: u64 = 100_000_000;
const MAX_ROUNDS: u64 = 400;
const MAX_REFINED: usize = 8;
const USUAL_MESSAGE: u32 = 42;

fn watch(lesson: &str, inputs: &[(&str, &dyn ToString)]) -> Watch {
    let inputs = inputs.iter().map(|(name, value)| (name, value.to_string())).collect();
    Watch { lesson: lesson.to_owned(), inputs }
}

fn joined<'a>(numbers: impl Iterator<Item = &'a BigUint>) -> String {
    numbers.map(ToString::to_string).collect::<Vec<_>>().join(", ")
}

fn is_shown(n: &BigUint) -> bool {
    (2..=MAX_BITS_SHOWN).contains(&n.bits())
}

pub fn sieve(bound: u64) -> Option<Watch> {
    (bound <= MAX_SIEVED).then(|| watch("sieve", &[("n", &bound), ("table", &"odd")]))
}

/// The lesson is given the first base, passes over one draw below n, and draws the other bases. If
/// that does not bring it into step with the run, it shows the last base alone.
pub fn test(test: Test, n: &BigUint, run: &Rounds, seed: u64) -> Option<Watch> {
    let last = run.frame().filter(|_| is_shown(n))?.base;
    let candidate = Candidate::new(n.clone());
    let (mut own, mut lessons) = (Random::new(seed), Random::new(seed));
    let first = candidate.random_base(&mut own);
    lessons.below(n);
    let far = u64::MAX.into();
    let (g, rounds) = match run.steps() <= MAX_ROUNDS && own.below(&far) == lessons.below(&far) {
        true => (first, run.steps()),
        false => (last, 1),
    };
    let lesson = if test == Test::MillerRabin { "miller-rabin" } else { "solovay-strassen" };
    Some(watch(
        lesson,
        &[("n", n), ("g", &g), ("then", &"random"), ("rounds", &rounds), ("seed", &seed)],
    ))
}

pub fn proof(tree: &Tree) -> Option<Watch> {
    let text = one_line(&tree.to_string())?;
    Some(watch("certificates", &[("mode", &"check"), ("certificate", &text)]))
}

pub fn certificate(n: &BigUint, base: &BigUint, primes: &[BigUint]) -> Option<Watch> {
    (n.bits() <= MAX_BITS && primes.len() as u64 <= n.bits()).then(|| {
        let text = format!("[{n}, true, {base}, [{}]]", joined(primes.iter()));
        watch("certificates", &[("mode", &"check"), ("certificate", &text)])
    })
}

pub fn trial_division(n: &BigInt, bound: u32) -> Option<Watch> {
    (bound >= 2 && is_shown(n.magnitude()))
        .then(|| watch("trial-division", &[("n", n), ("bound", &bound)]))
}

pub fn fermat(n: &BigUint, steps: u64) -> Option<Watch> {
    ((1..=MAX_FERMAT_STEPS).contains(&steps) && digit_count(n) <= MAX_FERMAT_DIGITS)
        .then(|| watch("fermat-factoring", &[("n", n), ("bound", &steps)]))
}

pub fn p_minus_1(n: &BigUint, base: &BigUint, bound: u64) -> Option<Watch> {
    let bound = bound.min(MAX_EXPONENT);
    (bound >= 2 && is_shown(n) && base.bits() > 1)
        .then(|| watch("p-minus-1", &[("n", n), ("g", base), ("bound", &bound)]))
}

pub fn rho(n: &BigUint, sequence: &Attempt) -> Option<Watch> {
    is_shown(n).then(|| watch("rho", &[("n", n), ("a", &sequence.a), ("x0", &sequence.x0)]))
}

pub fn ecm(n: &BigUint, a: &BigUint, Plan { bound, curves, .. }: Plan) -> Option<Watch> {
    let inputs: [(_, &dyn ToString); _] =
        [("n", n), ("a", a), ("bound", &bound), ("by", &"primes"), ("curves", &curves)];
    Some(watch("ecm", &inputs))
}

pub fn quadratic_sieve(n: &BigUint, bound: u32) -> Option<Watch> {
    Some(watch("quadratic-sieve", &[("n", n), ("bound", &bound)]))
}

/// The lesson's usual message is not below the smallest moduli.
fn rsa(n: &BigUint, inputs: &[(&str, &dyn ToString)]) -> Watch {
    let mut watch = watch("rsa", inputs);
    if *n <= USUAL_MESSAGE.into() {
        watch.inputs.set("message", "2");
    }
    watch
}

pub fn rsa_key(PrivateKey { p, q, public, .. }: &PrivateKey) -> Option<Watch> {
    Some(rsa(&public.n, &[("mode", &"primes"), ("p", p), ("q", q), ("e", &public.e)]))
}

pub fn rsa_primes(bits: u64, e: &BigUint, seed: u64) -> Option<Watch> {
    Some(watch("rsa", &[("mode", &"random"), ("bits", &bits), ("e", e), ("seed", &seed)]))
}

pub fn rsa_attack(moduli: &[BigUint], e: &BigUint, budget: u64) -> Option<Watch> {
    let (n, others) = moduli.split_first().filter(|(n, _)| n.bit(0))?;
    let others = joined(others.iter());
    let inputs: [(_, &dyn ToString); _] =
        [("mode", &"attack"), ("n", n), ("e", e), ("others", &others), ("budget", &budget)];
    Some(rsa(n, &inputs))
}

pub fn factoriser(n: &BigInt, seed: u64) -> Option<Watch> {
    let inputs: [(_, &dyn ToString); _] =
        [("n", n), ("bound", &COURSE_BOUND), ("rho", &"random"), ("seed", &seed)];
    is_shown(n.magnitude()).then(|| watch("factoriser", &inputs))
}

pub fn refinement(powers: &[Power]) -> Option<Watch> {
    let ((first, _), others) = powers.split_first()?;
    let is_plain = powers.iter().all(|(base, exponent)| is_shown(base) && *exponent == 1);
    (is_plain && powers.len() <= MAX_REFINED).then(|| {
        let others = joined(others.iter().map(|(base, _)| base));
        watch("factoriser", &[("mode", &"refine"), ("n", first), ("others", &others)])
    })
}
