//! The lesson's texts for the plot on show.

use garbell_wire::Phrase;
use garbell_wire::experiment::Wording;
use leptos::prelude::*;

use super::super::Books;
use super::run::Run;
use crate::{language, markup, text};

/// Reading any of them subscribes to a change of plot or language.
#[derive(Clone, Copy)]
pub struct Words {
    pub books: Books,
    pub run: Run,
}

impl Words {
    pub fn say(self, phrase: &Phrase) -> String {
        let said = self
            .books
            .with(&self.run.slug.read_value(), |book| markup::say(&book.lesson.texts, "", phrase));
        said.unwrap_or_default()
    }

    pub fn of_plot(self, plot: &str, key: &str) -> String {
        self.say(&Phrase::new(&format!("experiment.{plot}.{key}")))
    }

    pub fn html(self, key: &str) -> String {
        self.of_plot(&self.run.plot().name, key)
    }

    pub fn plain(self, key: &str) -> String {
        markup::plain(&self.html(key))
    }

    pub fn series(self, place: usize) -> String {
        let plot = self.run.plot();
        plot.series
            .get(place)
            .map(|(name, _)| self.html(&format!("series.{name}")))
            .unwrap_or_default()
    }

    pub fn guess(self, place: usize) -> String {
        let plot = self.run.plot();
        plot.guesses.get(place).map(|name| self.html(&format!("guess.{name}"))).unwrap_or_default()
    }

    pub fn for_file(self) -> Wording {
        let series = 0..self.run.plots.read_value()[self.run.choice.get().plot].series.len();
        Wording {
            headings: [
                text::experiment_series(),
                self.plain("x"),
                self.plain("y"),
                text::experiment_capped(),
            ],
            series: series.map(|place| markup::plain(&self.series(place))).collect(),
            has_decimal_comma: language::decimal("0.5").contains(','),
        }
    }
}
