//! The words for what went wrong with a lecture.

use garbell_wire::lecture::{Fault, Loss, MAX_NOTE, MAX_STOPS, MAX_TITLE, MAX_VIEW, Opened};

use crate::text;

/// The most ranges of numbers, and the most losses, that a message spells out.
const MAX_NAMED: usize = 8;

pub fn title(title: &str) -> String {
    if title.is_empty() { text::lecture_untitled() } else { title.to_owned() }
}

pub fn fault(fault: Fault) -> String {
    match fault {
        Fault::NotAView => text::unfit_view(),
        Fault::LectureWithin => text::unfit_within(),
        Fault::NotAStep => text::unfit_step(),
        Fault::LongView => text::unfit_long_view(MAX_VIEW as u64),
        Fault::LongNote => text::unfit_long_note(MAX_NOTE as u64),
        Fault::LongTitle => text::unfit_long_title(MAX_TITLE as u64),
        Fault::TooManyStops => text::unfit_many(MAX_STOPS as u64),
    }
}

/// As in “2, 5–7”.
fn ranges(numbers: &[usize]) -> String {
    let range = |run: &[usize]| match run {
        [first, .., last] => format!("{first}–{last}"),
        _ => run[0].to_string(),
    };
    abridged(numbers.chunk_by(|one, next| one + 1 == *next).map(range), ", ")
}

fn abridged(mut parts: impl Iterator<Item = String>, gap: &str) -> String {
    let mut named = Vec::from_iter(parts.by_ref().take(MAX_NAMED));
    named.extend(parts.next().map(|_| "…".to_owned()));
    named.join(gap)
}

fn loss(loss: &Loss) -> String {
    match loss {
        Loss::NotALecture => text::loss_not_a_lecture(),
        Loss::Newer { version } => text::loss_newer(*version),
        Loss::LinkCutOff => text::loss_link_cut(),
        Loss::LinkDamaged => text::loss_link_damaged(),
        Loss::FileCutOff => text::loss_file_cut(),
        Loss::Title => text::loss_title(),
        Loss::Stops { missing, total } => text::loss_stops(ranges(missing), *total as u64),
        Loss::Lines(lines) => text::loss_lines(ranges(lines)),
        Loss::LeftOut { stop, fault: cause } => text::loss_left_out(fault(*cause), *stop as u64),
        Loss::Refused(cause) => fault(*cause),
    }
}

/// What was lost, if anything was, and what is left.
pub fn losses(opened: &Opened) -> Option<String> {
    let rest = match opened.lecture.stops.len() {
        0 => text::loss_nothing(),
        count => text::loss_rest(count as u64),
    };
    let lost = abridged(opened.losses.iter().map(loss), " ");
    (!lost.is_empty()).then(|| format!("{lost} {rest}"))
}
