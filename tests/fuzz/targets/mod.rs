//! The targets, and the promises that several of them share.

pub mod batch;
pub mod certificate;
pub mod divisors;
pub mod expression;
pub mod journal;
pub mod key;
pub mod lecture_file;
pub mod lecture_link;
pub mod lesson;
pub mod link;
pub mod notebook;
pub mod notebook_file;
pub mod progress;
pub mod relations;
pub mod stored_batch;
pub mod study;

use std::cell::Cell;

/// A clock that moves on whenever it is read, so that a deadline is a budget of work.
fn tick() -> f64 {
    thread_local!(static TICKS: Cell<f64> = const { Cell::new(0.0) });
    TICKS.replace(TICKS.get() + 1.0)
}

/// The place of a fault lies inside its text.
#[track_caller]
fn check_span(span: Option<(u32, u32)>, text: &str) {
    let (start, end) = span.unwrap_or_default();
    assert!(start <= end && end as usize <= text.chars().count(), "{start}..{end} of {text:?}");
}
