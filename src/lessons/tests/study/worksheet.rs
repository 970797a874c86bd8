//! Sheets for a class.

use std::collections::BTreeSet;

use garbell_lessons::study::worksheet::Dealer;
use garbell_lessons::study::{self, STUDIES};
use garbell_wire::Params;
use garbell_wire::input::Refusal;
use garbell_wire::study::{Kind, Work};
use garbell_wire::worksheet::{Problem, Report, Sheet};

use super::paper::exercises;

pub fn deal(query: &str) -> Result<Report, Refusal> {
    let inputs: Params = query.split('&').filter_map(|pair| pair.split_once('=')).collect();
    let mut dealer = Dealer::new(&inputs)?;
    while !dealer.is_finished() {
        dealer.deal();
    }
    Ok(dealer.report())
}

fn sheets(query: &str) -> Vec<Sheet> {
    deal(query).unwrap().sheets
}

fn kinds(sheet: &Sheet) -> Vec<(&str, &str)> {
    sheet.problems.iter().map(|problem| (&*problem.lesson, &*problem.exercise)).collect()
}

fn wording(work: &Work) -> String {
    let questions = Vec::from_iter(work.turns.iter().map(|turn| &turn.question));
    format!("{:?}", (&work.statement, &work.table, questions))
}

#[test]
fn any_lesson_gives_a_class_of_60_sheets_alike_in_kind_and_distinct_in_numbers() {
    for (slug, _) in STUDIES {
        let class = sheets(&format!("lessons={slug}&count=3&seed=1&variants=60"));
        assert!(class.iter().all(|sheet| kinds(sheet) == kinds(&class[0])), "{slug}");
        let face = |sheet: &Sheet| -> BTreeSet<String> {
            sheet.problems.iter().map(|problem| wording(&problem.work)).collect()
        };
        let faces: BTreeSet<_> = class.iter().map(face).collect();
        assert_eq!(faces.len(), 60, "{slug}");
        assert!(faces.iter().all(|problems| problems.len() == 3), "{slug} repeats a problem");
    }
}

#[test]
fn the_lessons_share_a_sheet_evenly_in_the_order_of_the_course() {
    let class = sheets("lessons=rho, 1;Miller-Rabin&count=6&seed=4&variants=1");
    let lessons = Vec::from_iter(kinds(&class[0]).into_iter().map(|(lesson, _)| lesson));
    assert_eq!(lessons, ["sieve", "sieve", "miller-rabin", "miller-rabin", "rho", "rho"]);
    assert_eq!(BTreeSet::from_iter(kinds(&class[0])).len(), 6);
}

#[test]
fn a_student_gets_the_sheet_that_the_lecturer_printed_however_large_the_class() {
    let link = "lessons=rho,rsa&count=4&seed=77";
    let class = sheets(&format!("{link}&variants=12"));
    assert_eq!(sheets(&format!("{link}&variants=5")), class[..5]);
    assert_eq!(sheets(&format!("{link}&variant=9")), class[8..9]);
    assert_ne!(sheets("lessons=rho,rsa&count=4&seed=78&variants=12"), class);
}

#[test]
fn a_problem_is_the_exercise_that_its_link_opens() {
    let all = Vec::from_iter(STUDIES.iter().map(|(slug, _)| *slug)).join(",");
    for sheet in sheets(&format!("lessons={all}&count=20&seed=2&variants=2")) {
        for Problem { lesson, exercise, seed, work } in sheet.problems {
            let mut task = exercises(&lesson, &exercise, 1).next().unwrap();
            task.kind = Kind::Exercise { name: exercise, seed };
            assert_eq!(study::solve(&task).unwrap().work, work);
        }
    }
}

#[test]
fn what_is_past_a_limit_is_refused_by_name() {
    for (change, field) in [
        ("lessons=rho,16", "lessons"),
        ("lessons=,", "lessons"),
        ("count=0", "count"),
        ("count=21", "count"),
        ("variants=501", "variants"),
        ("variant=0", "variant"),
        ("seed=soon", "seed"),
    ] {
        let refusal = deal(&format!("lessons=rho&count=2&seed=1&variants=3&{change}")).unwrap_err();
        assert_eq!(refusal.field, field);
    }
}
