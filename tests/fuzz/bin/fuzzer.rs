//! Hands the target that `$GARBELL_FUZZ_TARGET` names to libFuzzer.
#![no_main]

use std::sync::LazyLock;

use garbell_fuzz::{Mutator, TARGETS, Target};
use libfuzzer_sys::{fuzz_mutator, fuzz_target, fuzzer_mutate};

static TARGET: LazyLock<&Target> = LazyLock::new(|| {
    let name = std::env::var("GARBELL_FUZZ_TARGET").expect("scripts/fuzz.sh names a target");
    TARGETS.iter().find(|target| target.name == name).expect("the target is listed")
});
static SEEDS: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| (TARGET.seeds)());

// The seeds read the published texts, which must not count against the first input's time.
fuzz_target!(init: LazyLock::force(&SEEDS), |input: &[u8]| (TARGET.check)(input));

// libFuzzer's own edits seldom make a number at the edge of a limit, so it takes turns with ours.
fuzz_mutator!(|buffer: &mut [u8], length: usize, room: usize, seed: u32| {
    if seed.is_multiple_of(2) {
        return fuzzer_mutate(buffer, length, room);
    }
    let mut input = buffer[..length].to_vec();
    Mutator::new(&SEEDS, seed.into()).edit(&mut input);
    input.truncate(room);
    buffer[..input.len()].copy_from_slice(&input);
    input.len()
});
