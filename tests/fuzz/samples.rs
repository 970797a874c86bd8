//! The repository's own cases and published texts, and the forms in which targets take them.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use garbell_wire::book::Lesson;
use garbell_wire::manual::Manual;

pub static LESSONS: LazyLock<Vec<Lesson>> =
    LazyLock::new(|| garbell_press::lessons(&path("src/lessons"), "en").unwrap());
pub static MANUAL: LazyLock<Manual> =
    LazyLock::new(|| garbell_press::manual::manual(&path("src/notebook"), "en").unwrap());

pub fn path(from_root: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(from_root)
}

pub fn file(from_root: &str) -> String {
    fs::read_to_string(path(from_root)).expect(from_root)
}

pub fn bytes(texts: impl IntoIterator<Item = impl AsRef<str>>) -> Vec<Vec<u8>> {
    texts.into_iter().map(|text| text.as_ref().into()).collect()
}

/// The inputs of `typed.tsv`, without the slow searches for primes.
pub fn typed() -> Vec<String> {
    let input = |row: &str| serde_json::from_str(row.split('\t').next()?).ok();
    let cases = file("tests/cases/typed.tsv");
    cases.lines().filter(|row| !row.contains("prime(1")).filter_map(input).collect()
}

/// A stored sample, which has an entry in hexadecimal on each line, as one input for [`entries`].
pub fn stored(from_root: &str) -> Vec<u8> {
    let byte = |pair: &[u8]| u8::from_str_radix(str::from_utf8(pair).unwrap(), 16).unwrap();
    let entry = |line: &str| Vec::from_iter(line.as_bytes().chunks(2).map(byte));
    Vec::from_iter(file(from_root).lines().map(entry)).join(&BETWEEN_ENTRIES[..])
}

/// Unlike lengths, a mark keeps an edit of one entry from spoiling the next.
const BETWEEN_ENTRIES: [u8; 4] = *b"\n--\n";

pub fn entries(mut input: &[u8]) -> Vec<&[u8]> {
    let mut entries = Vec::new();
    while let Some(end) = input.array_windows().position(|bytes| *bytes == BETWEEN_ENTRIES) {
        entries.push(&input[..end]);
        input = &input[end + BETWEEN_ENTRIES.len()..];
    }
    entries.push(input);
    entries
}
