//! How long a stop takes. A lecture's minutes are the sum over its stops, rounded.

use anyhow::{Context, Result, anyhow, ensure};
use garbell_lessons::fields::Fields;
use garbell_wire::Params;
use garbell_wire::book::Lesson;
use garbell_wire::input::Refusal;
use garbell_wire::lesson::{Move, Position};
use garbell_wire::route::Route;

use super::script::{Aside, Cue};

/// Seconds to take in a view, read its note and say a word about it.
const STOP: u32 = 25;
/// To read a step's caption.
const PRESS: u32 = 8;
/// For the room to think and vote, and to see the answer.
const QUESTION: u32 = 90;
/// To guess the curve, run the plot and read it.
const EXPERIMENT: u32 = 75;
const BOARD: u32 = 150;
const ROOM: u32 = 60;

/// Nobody should have to click through a long run.
pub const MOST_PRESSES: u32 = 12;

pub fn seconds(cue: &Cue, lessons: &[Lesson]) -> Result<u32> {
    let Route { page, params } = Route::parse(&cue.view);
    let activity = if params.get("ask").is_some() {
        QUESTION
    } else if page.ends_with("/experiment") {
        EXPERIMENT
    } else if cue.until.is_empty() {
        0
    } else {
        let lesson = lessons.iter().find(|lesson| lesson.slug == page);
        PRESS * presses(lesson.context("only a lesson has steps")?, &params, &cue.until)?
    };
    let aside = match cue.aside {
        Some(Aside::Board) => BOARD,
        Some(Aside::Room) => ROOM,
        None => 0,
    };
    Ok(STOP + activity + aside)
}

/// Counted on the run itself, since `end` and sub-steps cannot be counted from the link.
fn presses(lesson: &Lesson, given: &Params, until: &str) -> Result<u32> {
    let step = |text: &str| if text == "end" { Ok(Position::END) } else { text.parse() };
    let start = Position {
        step: given.get("step").map_or(Ok(0), step)?,
        sub: given.get("sub").map(str::parse).transpose()?,
    };
    let last = step(until)?;
    let refused = |refusal: Refusal| anyhow!("it is refused: {refusal:?}");

    let (inputs, view) = (lesson.spec.run_inputs(given), lesson.spec.view_inputs(given));
    let mut stage = garbell_lessons::open_any(&lesson.slug, &inputs).map_err(refused)?;
    let (mut at, mut go, mut presses) = (Position::default(), Move::To(start), 0);
    loop {
        stage.aim(at, go, &mut Fields::new(&view)).map_err(refused)?;
        while !stage.work(&|| 0.0, 1.0) {}
        let shown = stage.show().0;
        (at, go) = (shown.position, Move::Next);
        if shown.conclusion.is_some() || at.step >= last && at.within().is_none() {
            return Ok(presses);
        }
        presses += 1;
        ensure!(presses <= MOST_PRESSES, "it takes more than {MOST_PRESSES} presses");
    }
}
