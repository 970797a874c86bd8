//! A task as a student sees it, to be answered by a test that works things out for itself.

use std::path::Path;

use garbell_lessons::study::experiment::{Data, Running};
use garbell_lessons::study::{self, Dice, Mark, Marker, Session};
use garbell_wire::study::{Book, Cell, Form, Kind, Task};
use garbell_wire::{Params, Phrase, Value};
use num_bigint::BigInt;

use crate::support::{lesson, lesson_in};

pub const SEEDS: u64 = 1000;

pub fn book_in(slug: &str, language: &str) -> Book {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    garbell_press::study::book(root, &lesson_in(slug, language), language).unwrap()
}

pub fn exercises(slug: &str, name: &str, seeds: u64) -> impl Iterator<Item = Task> {
    let inputs = lesson(slug).spec.all_inputs(&Params::default());
    (0..seeds).map(move |seed| {
        let kind = Kind::Exercise { name: name.to_owned(), seed };
        Task { lesson: slug.to_owned(), kind, inputs: inputs.clone(), acts: Vec::new() }
    })
}

/// The default run, and then those that "another number" draws.
pub fn walks(slug: &str, seeds: u64) -> impl Iterator<Item = Task> {
    let (spec, study) = (lesson(slug).spec, study::of(slug).unwrap());
    let drawn = (0..seeds).map(|seed| (study.another)(&mut Dice::new(seed)));
    std::iter::once(Params::default())
        .chain(drawn)
        .map(move |given| walk_of(slug, spec.all_inputs(&given)))
}

/// `query` is as in a link, without escapes.
pub fn walk(slug: &str, query: &str) -> Task {
    let given = query.split('&').filter_map(|pair| pair.split_once('=')).collect();
    walk_of(slug, lesson(slug).spec.all_inputs(&given))
}

fn walk_of(slug: &str, inputs: Params) -> Task {
    Task { lesson: slug.to_owned(), kind: Kind::Walk, inputs, acts: Vec::new() }
}

/// Has `sit` answer every question of the exercise, for each of a thousand seeds.
pub fn check_exercise(slug: &str, name: &str, mut sit: impl FnMut(&Paper)) {
    exercises(slug, name, SEEDS).for_each(|task| check(&task, &mut sit));
}

pub fn check_walks(slug: &str, mut sit: impl FnMut(&Paper)) {
    walks(slug, SEEDS).for_each(|task| check(&task, &mut sit));
}

pub fn check(task: &Task, sit: impl FnOnce(&Paper)) {
    let session = study::solve(task).unwrap_or_else(|refusal| panic!("{task:?}: {refusal:?}"));
    let paper = Paper { session, answered: 0.into() };
    sit(&paper);
    assert!(paper.is_over(), "a question was left in {:?}", paper.session.work.statement);
}

/// An experiment's data at its end, or once it has got so far.
pub fn experiment(slug: &str, name: &str, progress: f64) -> Data {
    let found = study::of(slug).unwrap().experiments.iter().find(|plot| plot.name == name);
    let mut running = Running::new(found.unwrap(), 0);
    while !running.work(&|| 0.0, 0.0) && running.data().progress < progress {}
    running.data().clone()
}

#[track_caller]
pub fn assert_near(measured: f64, expected: f64, share: f64) {
    assert!(
        (measured / expected - 1.0).abs() <= share,
        "{measured} is not within {share} of {expected}"
    );
}

pub fn number(value: &Value) -> i64 {
    value.to_string().parse().unwrap_or_else(|_| panic!("{value:?} is not a number"))
}

/// The numbers in a phrase.
pub trait Stated {
    fn phrase(&self) -> &Phrase;

    fn value(&self, name: &str) -> &Value {
        self.phrase().value(name).unwrap_or_else(|| panic!("{:?} has no {name}", self.phrase()))
    }

    fn given(&self, name: &str) -> i64 {
        number(self.value(name))
    }

    fn list(&self, name: &str) -> Vec<i64> {
        let Value::List(numbers) = self.value(name) else { panic!("{name} is not a list") };
        numbers.iter().map(|number| number.parse().unwrap()).collect()
    }
}

impl Stated for Phrase {
    fn phrase(&self) -> &Phrase {
        self
    }
}

pub struct Paper {
    pub session: Session,
    answered: std::cell::Cell<usize>,
}

impl Stated for Paper {
    fn phrase(&self) -> &Phrase {
        self.session.work.statement.as_ref().expect("a task has a statement")
    }
}

impl Paper {
    pub fn next(&self) -> Asked<'_> {
        let marker = self.session.markers.get(self.answered.replace(self.answered.get() + 1));
        Asked {
            marker: marker.unwrap_or_else(|| panic!("{:?} has ended", self.phrase())),
            paper: self,
        }
    }

    pub fn is_over(&self) -> bool {
        self.answered.get() == self.session.markers.len()
    }

    /// The cells of the table that are filled in from the start, row by row.
    pub fn rows(&self) -> Vec<Vec<&Value>> {
        fn given(cell: &Cell) -> Option<&Value> {
            if let Cell::Given(value) = cell { Some(value) } else { None }
        }
        let table = &self.session.work.table;
        table
            .cells
            .chunks(table.columns.len())
            .map(|row| row.iter().filter_map(given).collect())
            .collect()
    }
}

pub struct Asked<'a> {
    pub marker: &'a Marker,
    paper: &'a Paper,
}

impl Stated for Asked<'_> {
    fn phrase(&self) -> &Phrase {
        &self.marker.question.prompt
    }
}

impl Asked<'_> {
    pub fn options(&self) -> &[Phrase] {
        let (Form::Choice(options) | Form::Choices(options)) = &self.marker.question.form else {
            return &[];
        };
        options
    }

    fn mark(&self, numbers: &[i64]) -> Mark {
        self.marker.mark_numbers(&Vec::from_iter(numbers.iter().copied().map(BigInt::from)))
    }

    #[track_caller]
    fn expect(&self, numbers: &[i64], is_right: bool) -> &Self {
        let was_right = matches!(self.mark(numbers), Mark::Right(_));
        let (statement, prompt, model) = (self.paper.phrase(), self.phrase(), &self.marker.model);
        assert_eq!(was_right, is_right, "{numbers:?} for {model:?} in {prompt:?} of {statement:?}");
        self
    }

    /// This is the one answer, and its neighbours are rejected.
    #[track_caller]
    pub fn is(&self, right: i64) -> &Self {
        self.are(&[right])
    }

    /// The same for several numbers or options: one changed, dropped or added is rejected.
    #[track_caller]
    pub fn are(&self, right: &[i64]) -> &Self {
        assert_eq!(
            self.mark(right),
            Mark::Right(self.marker.model.clone()),
            "{:?}",
            self.paper.phrase()
        );
        let options = self.options().len() as i64;
        match self.marker.question.form {
            Form::Choice(_) => {
                (0..options).for_each(|place| _ = self.expect(&[place], place == right[0]))
            }
            Form::Choices(_) => (0..options).for_each(|place| {
                let mut toggled: Vec<i64> =
                    right.iter().copied().filter(|&at| at != place).collect();
                toggled.extend((!right.contains(&place)).then_some(place));
                self.expect(&toggled, false);
            }),
            _ => (0..right.len()).for_each(|place| {
                for change in [-1, 1] {
                    let mut near = right.to_vec();
                    near[place] += change;
                    self.expect(&near, false);
                }
            }),
        }
        self
    }

    /// The option with this key is the one answer.
    #[track_caller]
    pub fn is_option(&self, key: &str) -> &Self {
        let place = self.options().iter().position(|option| option.key == key);
        self.is(place.unwrap_or_else(|| panic!("no {key} in {:?}", self.options())) as i64)
    }

    /// Of these candidates, which must hold near misses, just the valid ones are accepted. Gives the solution's.
    #[track_caller]
    pub fn takes(
        &self,
        candidates: impl IntoIterator<Item = i64>,
        is_valid: impl Fn(i64) -> bool,
    ) -> i64 {
        self.takes_lists(candidates.into_iter().map(|one| vec![one]), |one| is_valid(one[0]))[0]
    }

    #[track_caller]
    pub fn takes_lists(
        &self,
        candidates: impl IntoIterator<Item = Vec<i64>>,
        is_valid: impl Fn(&[i64]) -> bool,
    ) -> Vec<i64> {
        let mut misses = 0;
        for candidate in candidates {
            let is_right = is_valid(&candidate);
            misses += usize::from(!is_right);
            self.expect(&candidate, is_right);
        }
        assert!(misses > 0 && is_valid(&self.marker.model), "{:?}", self.paper.phrase());
        self.expect(&self.marker.model, true).marker.model.clone()
    }

    /// This wrong answer is named as that slip.
    #[track_caller]
    pub fn names(&self, wrong: &[i64], key: &str) -> &Self {
        let Mark::Wrong(slip) = self.mark(wrong) else { panic!("{wrong:?} is right") };
        assert_eq!(slip.name.map(|name| name.key).as_deref(), Some(key), "{wrong:?}");
        self
    }
}

/// No figure writes out the answer to its question. Answers under `least` may be there by chance.
pub fn check_answers_are_hidden(task: &Task, least: i64) {
    use garbell_wire::drawing::{Body, Canvas};

    let (mut task, labels) = (task.clone(), book_in(&task.lesson, "en").lesson.labels());
    for marker in study::solve(&task).unwrap().markers {
        let figure = study::work(&task).unwrap().picture.unwrap().figure().unwrap();
        for size in crate::support::SIZES {
            let canvas =
                Canvas { size, language: "en".into(), labels: labels.clone(), is_projected: false };
            for mark in figure.draw(garbell_lessons::figures::Labels(&canvas), size).marks {
                let Body::Text(text, _) = mark.body else { continue };
                let mut numbers =
                    text.split(|c: char| !c.is_ascii_digit()).flat_map(str::parse::<i64>);
                let is_shown = numbers.any(|shown| shown >= least && marker.model == [shown]);
                assert!(!is_shown, "{text} answers {:?}", marker.question.prompt);
            }
        }
        task.acts.push(garbell_wire::study::Act::Reveal);
    }
}
