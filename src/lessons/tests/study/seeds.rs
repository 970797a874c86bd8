//! Links hold seeds, so what a seed gives is frozen in `tests/stored/seeds-v1.txt`.

use garbell_lessons::study::{self, STUDIES};
use garbell_wire::study::Task;

use super::paper::exercises;
use super::worksheet::deal;

const FROZEN: &str = include_str!("../../../../tests/stored/seeds-v1.txt");

/// FNV-1a, since the standard library's hash may change between releases.
fn digest(text: &str) -> u32 {
    text.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// The run that solves a task, and its answers. The wording is free to change.
fn substance(task: Task) -> String {
    let session = study::solve(&task).unwrap();
    let run = session.work.solution.unwrap_or_default();
    let answers = Vec::from_iter(session.markers.iter().map(|marker| &marker.model));
    format!("{:?} {answers:?}", Vec::from_iter(run.iter()))
}

fn sheets(lessons: &str) -> String {
    let class = deal(&format!("lessons={lessons}&count=5&seed=1&variants=8")).unwrap().sheets;
    let problems = class.iter().flat_map(|sheet| &sheet.problems);
    problems.map(|problem| format!("{} {} ", problem.exercise, problem.seed)).collect()
}

#[test]
fn a_seed_gives_the_exercise_and_the_sheets_that_it_always_gave() {
    let mut lines = Vec::new();
    for (slug, study) in STUDIES {
        for name in study.exercises.iter().map(|exercise| exercise.name) {
            let all = String::from_iter(exercises(slug, name, 20).map(substance));
            lines.push(format!("{slug}/practise?exercise={name} {:08x}", digest(&all)));
        }
        lines.push(format!("worksheet?lessons={slug} {:08x}", digest(&sheets(slug))));
    }
    lines.push(format!("worksheet?lessons=1,4,11 {:08x}", digest(&sheets("1,4,11"))));
    let now = lines.join("\n");
    assert!(now == FROZEN.trim_end(), "the seeds now give:\n{now}");
}
