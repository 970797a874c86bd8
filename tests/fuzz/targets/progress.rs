//! Imported progress, once the browser has parsed its JSON. Merging loses nothing and counts nothing
//! twice, and a mixed set can be drawn whatever the counts.

use garbell_wire::progress::{Item, Outcome, Progress};
use garbell_wire::study::mixed::{self, Candidate};

use crate::samples;

pub fn check(input: &[u8]) {
    let Ok(imported) = serde_json::from_slice::<Progress>(input) else { return };
    let mut ours = Progress::default();
    ours.merge(&imported);
    ours.record("rho", Item::Walk, Outcome::Done);
    let once = ours.clone();
    ours.merge(&imported);
    assert_eq!(ours, once);
    assert!(imported.items.iter().all(|tally| tally.done == 0 || ours.is_done(&tally.item)));
    let candidates = ["rho", "sieve"].map(|lesson| Candidate { lesson, exercise: "table" });
    assert_eq!(mixed::draw(&candidates, &ours, 0).len(), mixed::SIZE);
}

pub fn seeds() -> Vec<Vec<u8>> {
    samples::bytes([samples::file("tests/stored/progress-v1.json")])
}
