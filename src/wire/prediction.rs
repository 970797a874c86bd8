//! The question at which a lesson's player stops, with the answer that the press has worked out.
//!
//! It is published among the lesson's texts, which spares the page a deserialiser.

use crate::Params;
use crate::book::Lesson;
use crate::route::Route;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Choice,
    Number,
    /// Any number of cells, tapped or typed.
    Cells,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Prediction {
    /// Those of its run, and the view options that suit it.
    pub inputs: Params,
    pub asked_at: u64,
    /// The inputs that change in order to show the answer.
    pub showing: Params,
    /// The step whose figure shows the answer.
    pub shown_at: u64,
    pub form: Form,
    /// The names of a choice's options.
    pub options: Vec<String>,
    /// An option's name, or numbers.
    pub answer: String,
}

/// The whole numbers in a list, unless it has anything else.
pub fn numbers(list: &str) -> Option<Vec<u64>> {
    list.split([',', ' ']).filter(|item| !item.is_empty()).map(|item| item.parse().ok()).collect()
}

impl Prediction {
    pub fn publish(&self, lesson: &mut Lesson) {
        for (name, text) in [
            ("inputs", Route::new("", self.inputs.clone()).to_string()),
            ("showing", Route::new("", self.showing.clone()).to_string()),
            ("steps", format!("{} {} {}", self.asked_at, self.shown_at, self.form as u8)),
            ("options", self.options.join(" ")),
            ("answer", self.answer.clone()),
        ] {
            lesson.texts.insert(format!("predict.{name}"), text);
        }
    }

    pub fn of(lesson: &Lesson) -> Option<Self> {
        let [asked_at, shown_at, form] = numbers(lesson.text("predict.steps"))?[..] else {
            return None;
        };
        let options = lesson.text("predict.options").split(' ').filter(|name| !name.is_empty());
        Some(Self {
            inputs: Route::parse(lesson.text("predict.inputs")).params,
            asked_at,
            showing: Route::parse(lesson.text("predict.showing")).params,
            shown_at,
            form: *[Form::Choice, Form::Number, Form::Cells].get(form as usize)?,
            options: options.map(String::from).collect(),
            answer: lesson.text("predict.answer").to_owned(),
        })
    }

    /// Whether an answer is right, or `None` if it does not have the form that is asked for.
    pub fn judge(&self, given: &str) -> Option<bool> {
        if self.form == Form::Choice {
            return self.options.iter().any(|name| name == given).then_some(given == self.answer);
        }
        let (given, wanted) = (numbers(given)?, numbers(&self.answer)?);
        let covers = |all: &[u64], some: &[u64]| some.iter().all(|number| all.contains(number));
        (given.len() == 1 || given.len() > 1 && self.form == Form::Cells)
            .then(|| covers(&given, &wanted) && covers(&wanted, &given))
    }
}
