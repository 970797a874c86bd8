//! Runs cells as the worker does, and holds everything they say against the published texts.

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::LazyLock;

use garbell_notebook::Session;
use garbell_wire::Phrase;
use garbell_wire::manual::Manual;
use garbell_wire::notebook::Outcome;
use garbell_wire::template::{Piece, pieces};

pub static MANUAL: LazyLock<Manual> = LazyLock::new(|| {
    garbell_press::manual::manual(Path::new(env!("CARGO_MANIFEST_DIR")), "en").unwrap()
});

/// A session whose clock stands still.
pub fn session(seed: u64) -> Session {
    Session::new(seed, || 0.0)
}

#[track_caller]
pub fn check_phrase(phrase: &Phrase) {
    // A key with no dot is a refusal of the engine's, whose own tests check its text.
    if phrase.key.contains('.') {
        let text = MANUAL.texts.get(&phrase.key).expect(&phrase.key);
        let wanted = pieces(text).filter_map(|piece| match piece {
            Piece::Placeholder(placeholder) if placeholder.name != "text" => Some(placeholder.name),
            _ => None,
        });
        let given: BTreeSet<&str> = phrase.values.iter().map(|(name, _)| name.as_str()).collect();
        assert_eq!(wanted.collect::<BTreeSet<_>>(), given, "{}", phrase.key);
    }
}

#[track_caller]
pub fn run_in(session: &Session, source: &str) -> Outcome {
    let outcome = session.run(source).finish();
    outcome
        .remarks
        .iter()
        .chain(outcome.fault.iter().map(|fault| &fault.cause))
        .for_each(check_phrase);
    outcome
}

#[track_caller]
pub fn run(source: &str) -> Outcome {
    run_in(&session(0), source)
}

#[track_caller]
pub fn result_in(session: &Session, source: &str) -> String {
    let outcome = run_in(session, source);
    assert_eq!(outcome.fault, None, "{source}");
    outcome.result.expect(source)
}

#[track_caller]
pub fn result(source: &str) -> String {
    result_in(&session(0), source)
}

/// The key of the fault, and the source at fault.
#[track_caller]
pub fn fault(source: &str) -> (String, String) {
    let outcome = run(source);
    let fault = outcome.fault.unwrap_or_else(|| panic!("{source} gave {:?}", outcome.result));
    let (start, end) = fault.span.unwrap();
    (fault.cause.key, source.chars().take(end as usize).skip(start as usize).collect())
}

pub fn remarks(outcome: &Outcome) -> Vec<&str> {
    outcome.remarks.iter().map(|remark| remark.key.as_str()).collect()
}

fn rows(table: &str) -> impl Iterator<Item = (String, &str)> {
    let rows = table.trim().lines().map(|line| line.trim().rsplit_once(" => ").expect(line));
    rows.map(|(source, expected)| (source.replace('⏎', "\n"), expected))
}

/// Each line of `table` is a cell, with `⏎` for a line break, then ` => ` and its result.
#[track_caller]
pub fn results(table: &str) {
    for (source, expected) in rows(table) {
        assert_eq!(result(&source), expected, "{source}");
    }
}

/// The same with the key of its fault, and then perhaps a space and the source at fault.
#[track_caller]
pub fn faults(table: &str) {
    for (source, expected) in rows(table) {
        let (key, text) = fault(&source);
        let found = if expected.contains(' ') { format!("{key} {text}") } else { key };
        assert_eq!(found, expected, "{source}");
    }
}
