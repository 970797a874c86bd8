//! The texts, the help and the ready notebooks against the evaluator.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use crate::support::*;
use garbell_notebook::CATALOGUE;

const SECTIONS: [&str; 3] = ["fault.", "remark.", "progress."];

fn keys_in_sources(folder: &str, keys: &mut BTreeSet<String>) {
    for entry in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "rs") {
            let source = fs::read_to_string(path).unwrap();
            keys.extend(source.split('"').filter(|piece| is_key(piece)).map(str::to_owned));
        }
    }
}

fn is_key(text: &str) -> bool {
    SECTIONS.iter().any(|section| text.starts_with(section))
}

#[test]
fn the_messages_are_those_that_the_code_uses() {
    let mut used = BTreeSet::new();
    for folder in [".", "evaluate", "functions", "syntax", "../worker"] {
        keys_in_sources(folder, &mut used);
    }
    for language in garbell_wire::book::LANGUAGES {
        let root = Path::new(env!("CARGO_MANIFEST_DIR"));
        let texts = garbell_press::manual::manual(root, language).unwrap().texts;
        assert_eq!(texts.into_keys().filter(|key| is_key(key)).collect::<BTreeSet<_>>(), used);
    }
}

#[test]
fn the_help_lists_the_catalogue() {
    let help: Vec<_> = MANUAL.functions.iter().map(|f| f.names.join(" ")).collect();
    let catalogue: Vec<_> = CATALOGUE.iter().map(|function| function.names.join(" ")).collect();
    assert_eq!(help, catalogue);
    for (help, function) in MANUAL.functions.iter().zip(CATALOGUE) {
        assert_eq!(help.parameters, function.parameters, "{}", function.names[0]);
    }
}

#[test]
fn every_example_runs_under_every_name() {
    for function in &MANUAL.functions {
        let (example, names) = (&function.example, &function.names);
        let expected = result(example);
        let used = names.iter().find(|name| example.contains(*name)).expect(example);
        for name in names {
            assert_eq!(result(&example.replace(used, name)), expected, "{name}");
        }
    }
}

#[test]
fn the_ready_notebooks_run() {
    assert_eq!(MANUAL.ready.len(), 5);
    for notebook in &MANUAL.ready {
        let session = session(0);
        for cell in &notebook.cells {
            let outcome = run_in(&session, &cell.source);
            assert_eq!(outcome.fault, None, "{} {}", notebook.name, cell.id);
        }
    }
}
