//! The stretches of the sieve's table that the figure shows.

use std::ops::Range;

use super::scene::{BITMAP_COLUMNS, Bitmap, Cell, Scene, State};
use garbell_engine::textbook::sieve::{self, Frame, Sieve};

use super::SieveScript;
use crate::script::Moment;

/// Up to here every cell has its label.
const MAX_LABELLED: u32 = 400;
/// Up to here the bitmap holds the whole table.
const MAX_WHOLE: u32 = 100_000;
const WINDOW_ROWS: u32 = 48;
const MAGNIFIED: u32 = 20;
const DENSITY_BINS: usize = 200;

pub(super) fn scene(script: &SieveScript, moment: &Moment<Sieve>, frame: &Frame) -> Scene {
    let SieveScript { limit, rules, columns, .. } = *script;
    let at_work = frame.passes.last().filter(|_| frame.stopped_at.is_none());
    let latest = at_work.map(|pass| pass.target(moment.sub.map_or(0, |sub| sub as u32 - 1)));
    let resting = if frame.stopped_at.is_some() { limit } else { 1 };
    let focus = script
        .focus
        .filter(|_| moment.sub.is_none())
        .or(latest)
        .unwrap_or(resting)
        .clamp(1, limit.max(1));
    let cells_in = |numbers: Range<u32>| cells(script, frame, numbers);
    let labelled = match limit {
        ..=MAX_LABELLED => 1..limit + 1,
        _ => around(focus, limit, MAGNIFIED << u32::from(rules.odd_only), 10),
    };
    let mapped = match limit {
        ..=MAX_WHOLE => 1..limit + 1,
        _ => around(focus, limit, WINDOW_ROWS * BITMAP_COLUMNS, BITMAP_COLUMNS),
    };
    let has_slot = |cell: &Cell| !rules.odd_only || cell.state != State::Absent;
    let density =
        |table: &Sieve| if limit > MAX_WHOLE { table.density(DENSITY_BINS) } else { Vec::new() };
    Scene {
        limit,
        odd_only: rules.odd_only,
        columns,
        prime: at_work.map(|pass| pass.prime),
        focus,
        single_strike: moment.sub.is_some(),
        cells: cells_in(labelled).filter(has_slot).collect(),
        bitmap: (limit > MAX_LABELLED).then(|| Bitmap {
            first: mapped.start,
            states: cells_in(mapped).map(|cell| cell.state as u8).collect(),
        }),
        density: density(if moment.sub.is_some() { moment.before } else { moment.after }),
        density_before: density(moment.before),
    }
}

/// At most `length` numbers that take in `focus`, starting at the head of a row.
fn around(focus: u32, limit: u32, length: u32, row: u32) -> Range<u32> {
    let last_start = limit.saturating_sub(length).next_multiple_of(row);
    let start = ((focus - 1).saturating_sub(length / 4) / row * row).min(last_start);
    start + 1..(start + length).min(limit) + 1
}

fn cells(script: &SieveScript, frame: &Frame, numbers: Range<u32>) -> impl Iterator<Item = Cell> {
    let (ended, impostor, odd_only) =
        (frame.stopped_at.is_some(), script.impostor(frame), script.rules.odd_only);
    let at_work = frame.passes.last().copied().filter(|_| !ended);
    let history = sieve::cells(&frame.passes, numbers.clone());
    numbers.zip(history).map(move |(number, sieve::Cell { struck_by, hits })| {
        let hit_now = at_work.is_some_and(|pass| {
            number % pass.prime == 0
                && (pass.target(0)..pass.target(pass.strikes)).contains(&number)
        });
        let state = match hits {
            _ if number == 1 || odd_only && number > 2 && number % 2 == 0 => State::Absent,
            0 if impostor == Some(number) => State::Impostor,
            0 if ended || at_work.is_some_and(|pass| number <= pass.prime) => State::Prime,
            0 => State::Standing,
            1 if hit_now => State::StruckNow,
            _ if hit_now => State::StruckAgain,
            _ => State::Struck,
        };
        Cell { number, state, struck_by, hits }
    })
}
