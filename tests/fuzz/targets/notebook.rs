//! A cell, run on a budget. What it says has a text, and a result of integers reads back as itself.

use garbell_notebook::Session;
use garbell_wire::notebook::Outcome;

use super::{check_span, tick};
use crate::samples::{self, MANUAL};

const SLICES: usize = 3;
const TICKS_PER_SLICE: f64 = 20.0;

fn run(source: &str) -> Outcome {
    let mut run = Session::new(0, tick).run(source);
    (0..SLICES).any(|_| run.work(tick() + TICKS_PER_SLICE));
    run.outcome()
}

pub fn check(input: &[u8]) {
    let source = &String::from_utf8_lossy(input);
    let Outcome { result, remarks, progress, fault, finished, .. } = run(source);
    check_span(fault.as_ref().and_then(|fault| fault.span), source);
    let cause = fault.map(|fault| fault.cause);
    for phrase in remarks.iter().chain(&progress).chain(&cause) {
        // A key with no dot is a refusal of the engine's.
        assert!(!phrase.key.contains('.') || MANUAL.texts.contains_key(&phrase.key), "{phrase:?}");
    }
    let is_integers = |text: &String| {
        text.len() < 1000 && text.chars().all(|it| it.is_ascii_digit() || "-[], ".contains(it))
    };
    let is_value = finished && !source.to_lowercase().contains("print");
    if let Some(result) = result.filter(|result| is_value && is_integers(result)) {
        let again = Session::new(0, || 0.0).run(&result).finish();
        assert_eq!(again.result, Some(result));
    }
}

pub fn seeds() -> Vec<Vec<u8>> {
    let syntax = [
        "p, q = 83, 97; L = [p..q]\n[(x, y) for x in L[2:5] for y in {1, 2} if x > y and not y in L]",
        "%time n = 2^32 + 1 # Euler\nn.factor()",
        "(* a table *) Table[k^2 // FactorInteger, {k, 1, 10, 3}][[2, 1]] // Timing",
        "sage: print(\"n\", Mod[5, 3], 13# != 7 || 1 <= 2)",
    ];
    let examples = MANUAL.functions.iter().map(|function| &function.example);
    let cells = MANUAL.ready.iter().flat_map(|ready| &ready.cells).map(|cell| &cell.source);
    [samples::bytes(syntax), samples::bytes(examples.chain(cells))].concat()
}
