//! The links of self-study, with what the student has typed: a run by hand, an exercise, a worksheet,
//! and the calculator's two fields. Asking for the solution always ends a task.

use garbell_lessons::study::worksheet::Dealer;
use garbell_lessons::study::{self, STUDIES};
use garbell_wire::book::Lesson;
use garbell_wire::calculation::{Calculation, EXPRESSION, MODULUS};
use garbell_wire::route::Route;
use garbell_wire::study::{Act, Kind, Task};
use garbell_wire::{Params, acts};
use num_bigint::BigUint;

use super::check_span;
use super::lesson::{check_drawing, query};
use crate::samples::{self, LESSONS};

pub fn check(input: &[u8]) {
    let Route { page, params } = Route::parse(&String::from_utf8_lossy(input));
    let text = |name| params.get(name).unwrap_or_default().to_owned();
    let (slug, tab) = page.split_once('/').unwrap_or(("", &page));
    match (LESSONS.iter().find(|lesson| lesson.slug == slug), tab) {
        (Some(lesson), "do") => work(lesson, Kind::Walk, &params),
        (Some(lesson), "practise") => {
            let (name, seed) = (text("exercise"), text("seed").parse().unwrap_or(0));
            work(lesson, Kind::Exercise { name, seed }, &params);
        }
        (_, "worksheet") => deal(&params),
        _ => calculate(&Calculation { expression: text(EXPRESSION), modulus: text(MODULUS) }),
    }
}

fn work(lesson: &Lesson, kind: Kind, link: &Params) {
    let inputs =
        lesson.spec.all_inputs(&if kind == Kind::Walk { link.clone() } else { Params::default() });
    let (acts, _) = acts::read(link.get(acts::PARAMETER).unwrap_or_default());
    let mut task = Task { lesson: lesson.slug.clone(), kind, inputs, acts };
    let Ok(session) = study::work(&task) else { return };
    assert!(session.work.heard <= task.acts.len());
    assert_eq!(session.work.ending.is_none(), session.work.pending().is_some());
    if let Some(Ok(figure)) = session.picture.map(study::Picture::figure) {
        check_drawing(&*figure, lesson.labels());
    }
    task.acts.push(Act::RevealAll);
    assert!(study::work(&task).is_ok_and(|solved| solved.work.ending.is_some()));
}

fn deal(link: &Params) {
    let Ok(mut dealer) = Dealer::new(link) else { return };
    dealer.deal();
    let count = garbell_engine::expr::read(link.get("count").unwrap()).unwrap().value;
    assert!(dealer.report().sheets.iter().all(|sheet| count == sheet.problems.len().into()));
}

fn calculate(typed: &Calculation) {
    match study::calculate(typed).map(|calculated| calculated.reduced) {
        Ok(Some((residue, modulus))) => {
            assert!(residue.parse::<BigUint>().unwrap() < modulus.parse().unwrap());
        }
        Ok(None) => {}
        Err(refusal) if refusal.field == MODULUS => check_span(refusal.span, &typed.modulus),
        Err(refusal) => check_span(refusal.span, &typed.expression),
    }
}

pub fn seeds() -> Vec<Vec<u8>> {
    const DID: &str = "did=26_h_2.7_s_-1*2^2*3_a{}_1_s_0";
    let walks = LESSONS.iter().map(|Lesson { slug, spec, .. }| {
        format!("{slug}/do?{}&{DID}", query(&spec.all_inputs(&Params::default())))
    });
    let exercises = STUDIES.iter().flat_map(|(slug, study)| {
        let names = study.exercises.iter().map(|exercise| exercise.name);
        names.map(move |name| format!("{slug}/practise?exercise={name}&seed=1&{DID}"))
    });
    let others = [
        "worksheet?lessons=4,rho&count=3&seed=7&variants=30",
        "worksheet?lessons=9;1&count=2&seed=0&variant=1",
        "calculator?expression=(3+4)/5-2^-1*7^(10^30)&modulus=101",
        "calculator?expression=gcd(12,18)/4&modulus=7",
    ];
    [samples::bytes(walks.chain(exercises)), samples::bytes(others)].concat()
}
