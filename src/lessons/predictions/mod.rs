//! The question that each lesson stops to ask. Its answer is read off the lesson's own run.
//!
//! Only the press comes here, so none of this is in a worker.

mod questions;

use std::any::Any;

use garbell_wire::book::Lesson;
use garbell_wire::lesson::{Move, Position, Shown};
use garbell_wire::prediction::{Form, Prediction};
use garbell_wire::{Params, Phrase};

use crate::fields::Fields;
use crate::figures::Figure;

type Inputs = &'static [(&'static str, &'static str)];

struct Question {
    lesson: &'static str,
    /// Those that differ from the defaults.
    inputs: Inputs,
    asked_at: u64,
    showing: Inputs,
    shown_at: u64,
    reply: Reply,
    /// Gives the values of its texts, among them `answer`.
    work: fn(&Sight, &Sight) -> Option<Phrase>,
}

enum Reply {
    Choice(&'static [&'static str]),
    Number,
    Cells,
}

/// What the player has at a step.
struct Sight {
    shown: Shown,
    figure: Box<dyn Figure>,
}

impl Sight {
    fn at(step: u64, lesson: &Lesson, inputs: &Params) -> Option<Self> {
        let (run, view) = (lesson.spec.run_inputs(inputs), lesson.spec.view_inputs(inputs));
        let module = crate::module(&lesson.spec.module);
        let mut stage = crate::open(module, &lesson.slug, &mut Fields::new(&run)).ok()?;
        let goal = Move::To(Position { step, sub: None });
        stage.aim(Position::default(), goal, &mut Fields::new(&view)).ok()?;
        while !stage.work(&|| 0.0, 1.0) {}
        let (shown, figure) = stage.show();
        Some(Self { shown, figure })
    }

    fn scene<S: Figure>(&self) -> Option<&S> {
        (&*self.figure as &dyn Any).downcast_ref()
    }

    /// The values of its caption and equation.
    fn facts(&self) -> Phrase {
        self.shown.beat.clone()
    }

    fn says(&self, key: &str) -> bool {
        self.shown.beat.key == key
    }

    fn number(&self, name: &str) -> Option<i64> {
        self.shown.beat.value(name)?.to_string().parse().ok()
    }
}

/// A lesson's prediction, and the values for its texts.
pub fn of(lesson: &Lesson) -> Option<(Prediction, Phrase)> {
    let question = questions::ALL.iter().find(|question| question.lesson == lesson.slug)?;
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
