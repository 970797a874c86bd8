//! A saved run. However it is damaged, the run goes on and its parts multiply to n.

use garbell_calculator::Calculation;
use garbell_engine::expr;
use num_bigint::BigUint;

use crate::samples;

/// The number of the stored sample.
const N: &str = "nextprime(14142135623) * nextprime(31415926535897932384626) \
    * nextprime(271828182845904523536028)";
/// Those after the journal has been gone over.
const ROUNDS: usize = 3;
/// The sample's later entries are all relations, which have a target of their own.
const SEED_BYTES: usize = 2000;

pub fn check(input: &[u8]) {
    let n = expr::read(N).unwrap().value.into_parts().1;
    let mut calculation = Calculation::new(&n, 0, samples::entries(input));
    while calculation.recalling().is_some() && calculation.factoriser.round() {}
    for _ in 0..ROUNDS {
        calculation.factoriser.round();
        calculation.charge(1.0);
    }
    calculation.outlook();
    let parts = calculation.factoriser.parts();
    assert_eq!(parts.iter().map(|part| part.base.pow(part.exponent)).product::<BigUint>(), n);
}

pub fn seeds() -> Vec<Vec<u8>> {
    let whole = samples::stored("tests/stored/journal-v1.hex");
    vec![whole[..SEED_BYTES].to_vec(), whole[..SEED_BYTES / 10].to_vec(), whole]
}
