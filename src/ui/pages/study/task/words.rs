//! A task's phrases and answers as HTML.

use std::sync::Arc;

use garbell_wire::book::Lesson;
use garbell_wire::study::{Form, Settled, Slip};
use garbell_wire::{Phrase, Value, template};
use leptos::prelude::*;

use crate::{markup, text};

/// The most digits shown whole in an answer or a cell.
const ROOM: usize = 16;

/// A lesson's texts in the language on show.
#[derive(Clone, Copy)]
pub struct Words(pub StoredValue<Arc<Lesson>>);

impl Words {
    pub fn new(lesson: Lesson) -> Self {
        Self(StoredValue::new(Arc::new(lesson)))
    }

    pub fn text(self, key: &str) -> String {
        self.0.read_value().text(key).to_owned()
    }

    pub fn say(self, phrase: &Phrase) -> String {
        markup::say(&self.0.read_value().texts, "", phrase)
    }

    pub fn value(self, value: &Value) -> String {
        markup::value(value, ROOM, &self.0.read_value().texts)
    }

    /// The values that a phrase shows, as `n=91;k=2`. It may hold others, such as the answer.
    pub fn shown_values(self, phrase: &Phrase) -> String {
        let html = self.text(&phrase.key);
        let pair = |name| Some(format!("{name}={}", phrase.value(name)?));
        Vec::from_iter(template::names(&html).into_iter().filter_map(pair)).join(";")
    }

    pub fn settled(self, form: &Form, settled: &Settled) -> String {
        self.answer(form, &Vec::from_iter(settled.answer.iter().map(i64::to_string)))
    }

    /// A wrong answer, struck through.
    pub fn struck(self, form: &Form, slip: &Slip) -> String {
        let given = match &slip.given {
            Value::List(numbers) => self.answer(form, numbers),
            other => self.value(other),
        };
        format!("<del>{given}</del>")
    }

    fn answer(self, form: &Form, numbers: &[String]) -> String {
        let joined = |parts: Vec<String>, between| parts.join(between);
        match form {
            Form::Open => String::new(),
            _ if numbers.is_empty() => text::task_none(),
            Form::Choice(options) | Form::Choices(options) => {
                let option =
                    |place: &String| Some(self.say(options.get(place.parse::<usize>().ok()?)?));
                joined(numbers.iter().filter_map(option).collect(), "; ")
            }
            Form::Factors => {
                let power = |run: &[String]| {
                    markup::power(&markup::integer(&run[0], ROOM), run.len() as u32)
                };
                joined(numbers.chunk_by(String::eq).map(power).collect(), "\u{a0}· ")
            }
            _ => self.value(&Value::List(numbers.to_vec())),
        }
    }
}
