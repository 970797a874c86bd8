//! Recognising the inputs that deserve a word of explanation.

use garbell_engine::arith::perfect_power;
use garbell_engine::{Verdict, tuned::baillie_psw};
use garbell_wire::Phrase;
use num_bigint::BigUint;

/// Above about 1,000 digits these checks would hold up the first picture, and are left out.
const MAX_BITS: u64 = 3400;

/// What is special about a number.
#[derive(Default)]
pub struct Traits {
    /// The greatest root and its degree, if it is a perfect power.
    pub power: Option<(BigUint, u32)>,
    /// The verdict on that root, or on the number itself if it is no power.
    pub verdict: Option<Verdict>,
}

impl Traits {
    pub fn of(n: &BigUint) -> Self {
        if !(2..=MAX_BITS).contains(&n.bits()) {
            return Self::default();
        }
        let power = perfect_power(n, 2);
        let verdict = Some(baillie_psw(power.as_ref().map_or(n, |(root, _)| root)));
        Self { power, verdict }
    }

    /// The notes that apply. Every lesson words them for its own method.
    pub fn notes(&self, n: &BigUint, negative: bool) -> Vec<Phrase> {
        let note = |key: &str| Phrase::new(&format!("note.{key}")).int("n", n);
        let kind = match (&self.power, &self.verdict) {
            _ if n.bits() < 2 => Some(note("unit")),
            _ if n.bits() > MAX_BITS => Some(note("unchecked")),
            (Some((root, degree)), _) => {
                Some(note("power").int("root", root).int("degree", degree))
            }
            (None, Some(Verdict::Prime(_))) => Some(note("prime")),
            (None, Some(Verdict::NoWitness)) => Some(note("no_witness")),
            _ => None,
        };
        let even = (!n.bit(0) && n.bits() > 2).then(|| note("even"));
        [negative.then(|| note("negative")), kind, even].into_iter().flatten().collect()
    }
}
