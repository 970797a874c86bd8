//! The table twins of the figures beside the tasks of the lessons on proofs and plain factoring.

use garbell_lessons::figures::{Labels, twinned};
use garbell_lessons::study;
use garbell_wire::drawing::{Canvas, Drawing};
use garbell_wire::study::{Act, Task};

use super::paper::{book_in, exercises, walk};
use crate::support::{SIZES, check_tables};

/// The figure beside each question that has one, with its tables and the question's answer.
fn questions(task: &Task) -> Vec<(Drawing, Vec<i64>)> {
    let (mut task, labels) = (task.clone(), book_in(&task.lesson, "en").lesson.labels());
    let canvas = Canvas { size: SIZES[0], language: "en".into(), labels, is_projected: false };
    let mut questions = Vec::new();
    for marker in study::solve(&task).unwrap().markers {
        if let Some(picture) = study::work(&task).unwrap().picture {
            let drawing = twinned(&*picture.figure().unwrap(), Labels(&canvas), canvas.size);
            questions.push((drawing, marker.model));
        }
        task.acts.push(Act::Reveal);
    }
    questions
}

#[test]
fn every_task_has_tables() {
    for slug in [
        "certificates",
        "building-primes",
        "trial-division",
        "fermat-factoring",
        "factoriser",
        "rsa",
    ] {
        let named = study::of(slug).unwrap().exercises.iter();
        let tasks = named.flat_map(|exercise| exercises(slug, exercise.name, 1));
        for task in tasks.chain([walk(slug, "")]) {
            let whose = format!("{task:?}");
            questions(&task).iter().for_each(|(drawing, _)| check_tables(&drawing.tables, &whose));
        }
    }
}

#[test]
fn no_table_writes_out_the_answer() {
    // Answers below the number beside each task may be there by chance.
    let tasks = [
        (walk("certificates", "n=2311"), 20),
        (walk("certificates", "n=3361&mode=pocklington"), 20),
        (walk("building-primes", ""), 13),
        (walk("trial-division", ""), 20),
        (walk("fermat-factoring", ""), 4),
        (walk("factoriser", ""), 84),
        (walk("rsa", ""), 43),
    ];
    for (task, least) in tasks.into_iter().chain(exercises("rsa", "decrypt", 5).map(|it| (it, 100)))
    {
        for (drawing, answer) in questions(&task) {
            for cell in drawing.tables.iter().flat_map(|table| table.rows.concat()) {
                let mut numbers =
                    cell.split(|c: char| !c.is_ascii_digit()).flat_map(str::parse::<i64>);
                let is_shown = numbers.any(|shown| shown >= least && answer == [shown]);
                assert!(!is_shown, "{cell} gives {answer:?} away in {task:?}");
            }
        }
    }
}

#[test]
fn a_table_goes_when_the_marks_that_it_tells_of_do() {
    let decrypting = exercises("rsa", "decrypt", 1).next().unwrap();
    for (task, key, caption) in [
        (walk("trial-division", ""), "wall", "The wall"),
        (walk("rsa", ""), "exponent-0", "The two powers"),
        (decrypting, "token", "The message"),
    ] {
        let questions = questions(&task);
        let is_drawn = |drawing: &Drawing| drawing.marks.iter().any(|mark| mark.key == key);
        assert!(questions.iter().any(|(drawing, _)| !is_drawn(drawing)), "{key} is never hidden");
        for (drawing, _) in &questions {
            let is_told = drawing.tables.iter().any(|table| table.caption.starts_with(caption));
            assert_eq!(is_told, is_drawn(drawing), "{caption}");
        }
    }
}
