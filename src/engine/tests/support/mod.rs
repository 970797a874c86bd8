use num_bigint::BigUint;
use proptest::test_runner::{Config, RngSeed};

pub fn big(value: u64) -> BigUint {
    value.into()
}

pub fn number(expression: &str) -> BigUint {
    garbell_engine::expr::read(expression).unwrap().value.to_biguint().unwrap()
}

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(7387), failure_persistence: None, ..Config::default() }
}
