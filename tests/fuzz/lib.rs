//! What must hold for any input to Garbell's parsers.
//!
//! A target is a function that panics if its parser does, or breaks a promise. `./dev fuzz` feeds it
//! from libFuzzer, and `cargo test` from a fixed stream of edits to its seeds. A finding becomes a
//! test, with its right value, in the crate at fault.

mod mutator;
mod samples;
mod targets;

pub use mutator::Mutator;

pub struct Target {
    pub name: &'static str,
    pub check: fn(&[u8]),
    /// Sound inputs, taken from the other tests' cases and the published examples.
    pub seeds: fn() -> Vec<Vec<u8>>,
}

/// Each target is a module with `check` and `seeds`, and gets a test of so many inputs.
macro_rules! list {
    ($($name:ident: $inputs:literal,)*) => {
        pub const TARGETS: &[Target] = &[$(Target {
            name: stringify!($name),
            check: targets::$name::check,
            seeds: targets::$name::seeds,
        }),*];

        $(#[test]
        fn $name() {
            try_inputs(targets::$name::check, &targets::$name::seeds(), $inputs);
        })*
    };
}

list! {
    expression: 3000,
    divisors: 1000,
    notebook: 2000,
    notebook_file: 1000,
    link: 2000,
    lesson: 400,
    study: 400,
    lecture_file: 1000,
    lecture_link: 500,
    certificate: 1000,
    batch: 500,
    key: 500,
    progress: 500,
    stored_batch: 500,
    journal: 30,
    relations: 100,
}

#[cfg(test)]
fn try_inputs(check: fn(&[u8]), seeds: &[Vec<u8>], count: usize) {
    let mut mutator = Mutator::new(seeds, 8051);
    for _ in 0..count {
        let input = mutator.input();
        let outcome = std::panic::catch_unwind(|| check(&input));
        assert!(outcome.is_ok(), "the input was b\"{}\"", input.escape_ascii());
    }
}
