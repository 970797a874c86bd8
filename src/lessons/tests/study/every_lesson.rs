//! What must hold of every lesson's tasks, whatever they ask.

use std::collections::BTreeSet;

use garbell_lessons::figures::Labels;
use garbell_lessons::study::{self, Mark, Marker, Source};
use garbell_wire::book::{LANGUAGES, Lesson};
use garbell_wire::drawing::Canvas;
use garbell_wire::study::{Act, Cell, Form, Kind, Task, Work};
use garbell_wire::{Phrase, Value, template};
use num_bigint::BigInt;

use super::paper::{book_in, exercises, walks};
use crate::support::{END, Player, SIZES, check_drawing, lesson};

/// What a mixed set must not say, in any language.
const METHODS: [&str; 21] = [
    "pollard",
    "rho",
    "floyd",
    "brent",
    "fermat",
    "miller",
    "solovay",
    "lucas",
    "pocklington",
    "pratt",
    "korselt",
    "wiener",
    "eratos",
    "eratòs",
    "eratós",
    "sieve",
    "garbell",
    "criba",
    "trial div",
    "elliptic",
    "líptic",
];

fn tasks(slug: &str, seeds: u64) -> impl Iterator<Item = Task> {
    let all = study::of(slug).unwrap().exercises.iter();
    walks(slug, seeds).chain(all.flat_map(move |exercise| exercises(slug, exercise.name, seeds)))
}

fn typed(marker: &Marker) -> String {
    Vec::from_iter(marker.model.iter().map(i64::to_string)).join(", ")
}

fn options(form: &Form) -> &[Phrase] {
    if let Form::Choice(options) | Form::Choices(options) = form { options } else { &[] }
}

/// What is read before any answer is given.
fn posed(work: &Work) -> impl Iterator<Item = &Phrase> {
    let questions = work.turns.iter().map(|turn| &turn.question);
    work.statement
        .iter()
        .chain(questions.flat_map(|asked| [&asked.prompt].into_iter().chain(options(&asked.form))))
}

/// Answers near the right one, and others that no lesson expects.
fn wrong_answers(marker: &Marker) -> Vec<Vec<i64>> {
    const HUGE: i64 = 999_999_999_999_989;
    let (model, form) = (&marker.model, &marker.question.form);
    let places = 0..options(form).len() as i64;
    let singly = |numbers: Vec<i64>| numbers.into_iter().map(|number| vec![number]).collect();
    match form {
        Form::Open => Vec::new(),
        Form::Choice(_) => singly(places.collect()),
        Form::Choices(_) => {
            [singly(places.clone().collect()), vec![Vec::new(), places.collect()]].concat()
        }
        Form::Number => {
            singly((-2..40).chain(model[0] - 9..model[0] + 9).chain([HUGE, -HUGE]).collect())
        }
        _ => vec![
            vec![0],
            vec![1],
            vec![-1, 2],
            vec![HUGE; 9],
            [model, &[0][..]].concat(),
            model.repeat(3),
        ],
    }
}

pub fn check_phrase(book: &Lesson, phrase: &Phrase) {
    let text = book.texts.get(&phrase.key).unwrap_or_else(|| panic!("no text {}", phrase.key));
    for name in template::names(text) {
        check_value(
            book,
            phrase.value(name).unwrap_or_else(|| panic!("{} lacks {name}", phrase.key)),
        );
    }
}

fn check_value(book: &Lesson, value: &Value) {
    if let Value::Word(word) = value {
        assert_ne!(book.text(&format!("word.{word}")), "", "no word {word}");
    }
}

fn every_phrase_has_a_text(slug: &str) {
    let book = book_in(slug, "en").lesson;
    for (count, task) in tasks(slug, 100).enumerate() {
        let study::Session { work, markers, .. } = study::solve(&task).unwrap();
        assert!(work.statement.is_some() && !markers.is_empty(), "{task:?} asks nothing");
        let explanations =
            work.turns.iter().flat_map(|turn| &turn.settled.as_ref().unwrap().explanation);
        let hints = markers.iter().flat_map(|marker| &marker.hints);
        posed(&work)
            .chain(&work.ending)
            .chain(explanations)
            .chain(hints)
            .for_each(|said| check_phrase(&book, said));
        work.table.columns.iter().for_each(|key| check_phrase(&book, &Phrase::new(key)));
        for cell in &work.table.cells {
            if let Cell::Given(value) = cell {
                check_value(&book, value);
            }
        }
        if let Kind::Exercise { name, .. } = &task.kind {
            check_phrase(&book, &Phrase::new(&format!("{name}.title")));
        }
        assert!(markers.iter().all(|marker| !marker.hints.is_empty()), "{task:?} lacks a hint");
        for marker in markers.iter().filter(|_| count % 8 == 0) {
            for wrong in wrong_answers(marker) {
                let mark =
                    marker.mark_numbers(&Vec::from_iter(wrong.into_iter().map(BigInt::from)));
                if let Mark::Wrong(slip) = mark {
                    slip.name.inspect(|name| check_phrase(&book, name));
                }
            }
        }
    }
}

fn typed_answers_reach_the_end_past_figures_that_fit(slug: &str) {
    let books = LANGUAGES.map(|language| (language, book_in(slug, language).lesson.labels()));
    for mut task in tasks(slug, 3) {
        let answers: Vec<String> = study::solve(&task).unwrap().markers.iter().map(typed).collect();
        for answer in answers.into_iter().map(Some).chain([None]) {
            let session = study::work(&task).unwrap();
            assert_eq!(session.work.ending.is_some(), answer.is_none(), "{task:?}");
            assert!(session.work.turns.iter().all(|turn| turn.slips.is_empty()), "{task:?}");
            assert!(session.picture.is_some() || task.kind != Kind::Walk, "{task:?} has no figure");
            if let Some(figure) = session.picture.map(|picture| picture.figure().unwrap()) {
                for ((language, labels), size) in
                    books.iter().flat_map(|book| SIZES.map(|size| (book, size)))
                {
                    let canvas = Canvas {
                        size,
                        language: (*language).into(),
                        labels: labels.clone(),
                        is_projected: false,
                    };
                    check_drawing(&figure.draw(Labels(&canvas), size), size, &format!("{task:?}"));
                }
            }
            task.acts.extend(answer.map(Act::Answer));
        }
    }
}

fn solutions_play_to_their_end(slug: &str) {
    let lesson = lesson(slug);
    for task in tasks(slug, 10) {
        let work = study::solve(&task).unwrap().work;
        let inputs = work.solution.unwrap_or_else(|| panic!("{task:?} has no solution to play"));
        for (name, _) in inputs.iter().filter(|(name, _)| !["step", "sub"].contains(name)) {
            assert!(
                lesson.spec.input.iter().any(|input| input.name == name),
                "{slug} has no input {name}"
            );
        }
        assert!(Player::open_with(&lesson, &inputs).unwrap().go(END).conclusion.is_some());
    }
}

fn a_mixed_set_can_draw_on_it_without_naming_the_method(slug: &str) {
    let unnamed: Vec<_> =
        study::of(slug).unwrap().exercises.iter().filter(|exercise| exercise.unnamed).collect();
    assert!(
        !unnamed.is_empty() && unnamed.iter().all(|exercise| exercise.source == Source::Lesson)
    );
    let mut keys = BTreeSet::new();
    for task in unnamed.iter().flat_map(|exercise| exercises(slug, exercise.name, 30)) {
        let work = study::solve(&task).unwrap().work;
        keys.extend(
            posed(&work).map(|phrase| phrase.key.clone()).chain(work.table.columns.clone()),
        );
    }
    for book in LANGUAGES.map(|language| book_in(slug, language).lesson) {
        for words in keys.iter().map(|key| template::plain(book.text(key)).to_lowercase()) {
            assert_eq!(METHODS.iter().find(|method| words.contains(**method)), None, "{words}");
        }
    }
}

for_lessons!(
    every_phrase_has_a_text,
    typed_answers_reach_the_end_past_figures_that_fit,
    solutions_play_to_their_end,
    a_mixed_set_can_draw_on_it_without_naming_the_method
);
