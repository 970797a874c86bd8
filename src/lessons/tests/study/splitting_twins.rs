//! The table twins in the tasks of the four splitting methods.

use garbell_lessons::figures::{Labels, twinned};
use garbell_lessons::study;
use garbell_wire::drawing::{Body, Canvas};
use garbell_wire::study::Act;

use super::paper::{book_in, exercises, walk};
use crate::support::{SIZES, check_tables};

/// A smaller answer may be in a table by chance, as a count or a coordinate.
const LEAST: i64 = 30;

fn has(text: &str, answer: &[i64]) -> bool {
    let mut numbers = text.split(|c: char| !c.is_ascii_digit()).flat_map(str::parse::<i64>);
    numbers.any(|number| number >= LEAST && answer == [number])
}

#[test]
fn every_figure_has_a_table_which_gives_away_no_more_than_the_drawing() {
    for slug in ["rho", "p-minus-1", "ecm", "quadratic-sieve"] {
        let (labels, size) = (book_in(slug, "en").lesson.labels(), SIZES[1]);
        let canvas = Canvas { size, language: "en".into(), labels, is_projected: false };
        let names = study::of(slug).unwrap().exercises.iter().map(|exercise| exercise.name);
        for mut task in names.flat_map(|name| exercises(slug, name, 4)).chain([walk(slug, "")]) {
            for marker in study::solve(&task).unwrap().markers {
                let picture = study::work(&task).unwrap().picture;
                task.acts.push(Act::Reveal);
                let Some(figure) = picture.map(|picture| picture.figure().unwrap()) else {
                    continue;
                };
                let drawing = twinned(&*figure, Labels(&canvas), size);
                check_tables(&drawing.tables, &format!("{task:?}"));
                let is_drawn = drawing.marks.iter().any(
                    |mark| matches!(&mark.body, Body::Text(text, _) if has(text, &marker.model)),
                );
                let mut cells = drawing.tables.iter().flat_map(|table| table.rows.concat());
                let told = cells.find(|cell| !is_drawn && has(cell, &marker.model));
                assert_eq!(told, None, "{slug}: {:?}", marker.question.prompt);
            }
        }
    }
}

#[test]
fn the_base_is_not_listed_while_it_is_asked_for() {
    let (labels, size) = (book_in("quadratic-sieve", "en").lesson.labels(), SIZES[1]);
    let canvas = Canvas { size, language: "en".into(), labels, is_projected: false };
    let picture = study::work(&walk("quadratic-sieve", "")).unwrap().picture.unwrap();
    let tables = picture.figure().unwrap().tables(Labels(&canvas));
    assert_eq!(tables.len(), 1);
    assert_eq!(tables[0].rows[0], ["69", "none", "80"]);
}
