//! The question that each lesson stops to ask. Its answer is read off the lesson's own run.
//!
//! Only the press comes here, so none of this is in a worker.

use std::any::Any;

use garbell_wire::book::Lesson;
use garbell_wire::lesson::{Position, Shown};
use garbell_wire::prediction::{Form, Prediction};
use garbell_wire::{Params, Phrase};

use crate::figures::Figure;

type Inputs = &'static [(&'static str, &'static str)];

pub const END: u64 = Position::END;
pub const XRAY: Inputs = &[("xray", "1")];

/// Where it is asked, and how its answer follows from that step and the one that shows it.
pub struct Question {
    /// Those that differ from the defaults.
    inputs: Inputs,
    asked_at: u64,
    showing: Inputs,
    shown_at: u64,
    reply: Reply,
    /// Gives the values of its texts, among them `answer`.
    work: fn(&Sight, &Sight) -> Option<Phrase>,
}

impl Question {
    pub const fn new(
        [asked_at, shown_at]: [u64; 2],
        reply: Reply,
        work: fn(&Sight, &Sight) -> Option<Phrase>,
    ) -> Self {
        Self { inputs: &[], asked_at, showing: &[], shown_at, reply, work }
    }

    pub const fn of(self, inputs: Inputs) -> Self {
        Self { inputs, ..self }
    }

    pub const fn showing(self, showing: Inputs) -> Self {
        Self { showing, ..self }
    }
}

pub enum Reply {
    Choice(&'static [&'static str]),
    Number,
    Cells,
}

/// What the player has at a step.
pub struct Sight {
    pub shown: Shown,
    figure: Box<dyn Figure>,
}

impl Sight {
    fn at(step: u64, lesson: &Lesson, inputs: &Params) -> Option<Self> {
        let (run, view) = (lesson.spec.run_inputs(inputs), lesson.spec.view_inputs(inputs));
        let mut stage = crate::open_any(&lesson.slug, &run).ok()?;
        let (shown, figure) = stage.show_at(Position { step, sub: None }, &view).ok()?;
        Some(Self { shown, figure })
    }

    pub fn scene<S: Figure>(&self) -> Option<&S> {
        (&*self.figure as &dyn Any).downcast_ref()
    }

    /// The values of its caption and equation.
    pub fn facts(&self) -> Phrase {
        self.shown.beat.clone()
    }

    pub fn says(&self, key: &str) -> bool {
        self.shown.beat.key == key
    }

    pub fn number(&self, name: &str) -> Option<i64> {
        self.shown.beat.value(name)?.to_string().parse().ok()
    }
}

/// A lesson's prediction, and the values for its texts.
pub fn of(lesson: &Lesson) -> Option<(Prediction, Phrase)> {
    let (_, question) = crate::QUESTIONS.iter().find(|(slug, _)| *slug == lesson.slug)?;
    let [inputs, showing] =
        [question.inputs, question.showing].map(|pairs| Params::from_iter(pairs.iter().copied()));
    let asked = Sight::at(question.asked_at, lesson, &inputs)?;
    let shown =
        Sight::at(question.shown_at, lesson, &inputs.iter().chain(showing.iter()).collect())?;
    let facts = (question.work)(&asked, &shown)?;
    let (form, options) = match question.reply {
        Reply::Choice(options) => (Form::Choice, options),
        Reply::Number => (Form::Number, &[][..]),
        Reply::Cells => (Form::Cells, &[][..]),
    };
    let prediction = Prediction {
        inputs,
        asked_at: question.asked_at,
        showing,
        shown_at: shown.shown.position.step,
        form,
        options: options.iter().map(|&name| name.to_owned()).collect(),
        answer: facts.value("answer")?.to_string(),
    };
    (prediction.judge(&prediction.answer) == Some(true)).then_some((prediction, facts))
}
