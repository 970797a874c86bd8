//! When the player stops at the lesson's question, and what an answer to it does.

use garbell_wire::Params;
use garbell_wire::lesson::{Move, Position};
use garbell_wire::prediction::{Form, Prediction, numbers};
use garbell_wire::progress::{Item, Outcome};
use leptos::prelude::*;

use super::Player;
use crate::progress;

/// With this set to 1, a link opens at the question.
pub const ASK: &str = "ask";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Phase {
    #[default]
    Closed,
    /// It opens when the move in hand arrives.
    Sought,
    Open,
    /// Still open, after an answer that could not be read.
    Unread,
    Right,
    Wrong,
    /// The answer was asked for without a guess.
    Told,
}

impl Phase {
    pub fn is_open(self) -> bool {
        matches!(self, Self::Open | Self::Unread)
    }
}

#[derive(Clone, Copy)]
pub struct Asking {
    pub question: StoredValue<Prediction>,
    pub phase: RwSignal<Phase>,
    /// The student's answer, as far as it has been typed or tapped.
    pub draft: RwSignal<String>,
    /// It has been answered or waved away, so stepping past it no longer stops.
    is_settled: StoredValue<bool>,
}

impl Asking {
    pub fn new(question: Prediction) -> Self {
        Self {
            question: StoredValue::new(question),
            phase: RwSignal::default(),
            draft: RwSignal::default(),
            is_settled: StoredValue::default(),
        }
    }

    pub fn is_open(self) -> bool {
        self.phase.get_untracked().is_open()
    }

    pub fn settle(self) {
        self.is_settled.set_value(true);
    }

    pub fn close(self) {
        if self.phase.get_untracked() != Phase::Closed {
            self.phase.set(Phase::Closed);
        }
    }
}

impl Player {
    fn is_run_of_question(self, inputs: &Params) -> bool {
        let spec = self.spec.read_value();
        spec.run_inputs(inputs) == spec.run_inputs(&self.asking.question.read_value().inputs)
    }

    /// A link that asks for the question, with all that it leaves out. It may not name another run.
    pub fn completed_to_ask(self, link: &Params) -> Option<Params> {
        let question = self.asking.question.get_value();
        let place = question.inputs.with("step", &question.asked_at.to_string());
        let whole = place.iter().chain(link.iter()).collect();
        (link.get(ASK) == Some("1") && self.is_run_of_question(&whole)).then_some(whole)
    }

    /// Opens the question if a move has come up to it. A leap that lands on it does not count.
    pub(super) fn stops_to_ask(self, after: Option<Move>, position: Position) -> bool {
        let Asking { question, phase, draft, is_settled } = self.asking;
        let is_due = phase.get_untracked() == Phase::Sought
            || matches!(after, Some(Move::Next | Move::Play)) && !is_settled.get_value();
        let stops = is_due
            && position.step == question.read_value().asked_at
            && position.within().is_none()
            && self.is_run_of_question(&self.inputs.get_untracked());
        if stops {
            draft.set(String::new());
            phase.set(Phase::Open);
        }
        stops
    }

    /// Goes to the question, from any run.
    pub fn ask(self) {
        let question = self.asking.question.get_value();
        let run = self.spec.read_value().run_inputs(&question.inputs);
        self.change(&run.iter().chain(question.inputs.iter()).collect());
        self.go(Move::To(Position { step: question.asked_at, sub: None }));
        self.asking.phase.set(Phase::Sought);
    }

    pub fn dismiss_question(self) {
        self.asking.settle();
        self.asking.close();
        self.write_address();
    }

    pub fn answer(self, given: String) {
        let Some(is_right) = self.asking.question.read_value().judge(&given) else {
            return self.asking.phase.set(Phase::Unread);
        };
        let slug = self.slug.get_value();
        if !is_right {
            progress::record(&slug, Item::Prediction, Outcome::Missed);
        }
        progress::record(&slug, Item::Prediction, Outcome::Done);
        self.asking.draft.set(given);
        self.reveal(if is_right { Phase::Right } else { Phase::Wrong });
    }

    pub fn reveal(self, verdict: Phase) {
        let question = self.asking.question.get_value();
        self.asking.settle();
        self.change(&question.showing);
        self.jump(question.shown_at);
        self.asking.phase.set(verdict);
    }

    /// A tap on the figure. While the question is open, it answers that if it can.
    pub fn tap(self, changes: &Params) {
        if self.asking.is_open() {
            let (question, draft) = (self.asking.question.get_value(), self.asking.draft);
            for tapped in changes.iter().flat_map(|(_, list)| numbers(list)).flatten() {
                if question.form == Form::Cells {
                    return draft.set(toggled(&draft.get_untracked(), tapped));
                }
                if question.options.contains(&tapped.to_string()) {
                    return self.answer(tapped.to_string());
                }
            }
        }
        // What the figure's own buttons bring up needs the caption.
        if self.spec.read_value().picked().any(|input| changes.get(&input.name).is_some()) {
            self.asking.close();
        }
        self.change(changes);
    }
}

fn toggled(list: &str, number: u64) -> String {
    let mut cells = numbers(list).unwrap_or_default();
    if cells.contains(&number) {
        cells.retain(|&cell| cell != number);
    } else {
        cells.push(number);
    }
    listed(&cells)
}

pub fn listed(numbers: &[u64]) -> String {
    Vec::from_iter(numbers.iter().map(u64::to_string)).join(", ")
}
