//! Reading answers, marking them, replaying acts, the calculator, and drawing a mixed set.

use std::collections::BTreeSet;

use garbell_lessons::study::{self, Mark, Marker, STUDIES};
use garbell_wire::calculation::{Calculated, Calculation};
use garbell_wire::input::Refusal;
use garbell_wire::progress::{Item, Outcome, Progress};
use garbell_wire::study::mixed::{self, Candidate};
use garbell_wire::study::{Form, Task, Work};
use garbell_wire::{Value, acts};

use super::paper::{book_in, exercises, walk};

/// Rho on 91 from 2 with x² + 1: the tortoise is at 5, the hare at 26, and gcd(21, 91) = 7.
fn run() -> Task {
    walk("rho", "n=91&a=1&x0=2")
}

fn after(mut task: Task, did: &str) -> Work {
    task.acts = acts::read(did).0;
    study::work(&task).unwrap().work
}

fn marker(turn: usize) -> Marker {
    study::solve(&run()).unwrap().markers.remove(turn)
}

/// What is read in an answer of this form, which a slip records as it was given.
fn read(form: Form, typed: &str) -> Result<String, Refusal> {
    let mut marker = marker(2);
    (marker.question.form, marker.model) = (form, vec![-999]);
    match marker.mark(typed)? {
        Mark::Wrong(slip) => Ok(slip.given.to_string()),
        right => panic!("{typed} is {right:?}"),
    }
}

#[track_caller]
fn reads(form: &Form, cases: &[(&str, &[&str])]) {
    for (numbers, forms) in cases {
        for typed in *forms {
            assert_eq!(read(form.clone(), typed).as_deref(), Ok(*numbers), "{typed}");
        }
    }
}

#[test]
fn a_number_is_any_expression() {
    reads(
        &Form::Number,
        &[
            ("31", &["31", " 2^5-1 ", "2⁵ − 1", "gcd(62, 93)", "(2^1001 mod 33) + 29"]),
            ("-1", &["-1", "−1"]),
            ("1234", &["1 234"]),
        ],
    );
}

#[test]
fn a_list_is_read_as_people_type_it() {
    let usual = [
        "49, 77, 91",
        "49,77,91",
        "49 77  91",
        "49; 77; 91;",
        "49\n77\t91",
        "49, 77 and 91",
        "49, 77, and 91",
        "49, 77 i 91",
        "49 Y 77 y 91",
        "{49, 77, 91}",
        " [49 77 91] ",
        "(49,77,91)",
        "7² 7 * 11 7·13",
        "(7)^2, (7)(11), 100 - 9",
        "isqrt(2401) gcd(154, 231) lcm(7,13)",
        "49, 177 mod 100, 91.",
    ];
    reads(
        &Form::List,
        &[
            ("49, 77, 91", &usual),
            ("1, -1, 1", &["1 -1 1", "1,−1,1"]),
            ("11, 101, 103", &["11,101,103", "11 101 103"]),
            ("", &["{}", "[ ]", "∅", "None", "cap", "ninguno"]),
        ],
    );
}

#[test]
fn a_factorisation_is_read_factor_by_factor() {
    let usual = [
        "2^2·7·11",
        "2² × 7 × 11",
        "2**2*7*11",
        "2x2x7x11",
        "2, 2, 7 and 11",
        "2^2 7 11",
        "(2^2)(7)(11)",
        "2^{2} \\cdot 7 \\times 11",
        "2^2 * 3^0 * (2^3 - 1) * 11^1",
    ];
    reads(
        &Form::Factors,
        &[
            ("2, 2, 7, 11", &usual),
            ("4, 77", &["4 * 77"]),
            ("2, 3, 2, 3", &["(2*3)^2"]),
            ("95", &["3 * 2^5 - 1", "190/2"]),
            ("-1, 2, 2, 7", &["-2^2 * 7", "−1 · 2² · 7", "(-1) * 2 * 2 * 7"]),
        ],
    );
}

#[test]
fn what_is_ambiguous_or_malformed_is_refused_in_its_place() {
    for (typed, cause, fault, suggestions) in [
        ("5 -1", "typed.space", "5 -1", &["5, -1", "5-1"][..]),
        ("2 (3+4)", "typed.space", "2 (3", &["2, (3+4)", "2 * (3+4)"]),
        ("1,024", "typed.thousands", "1,024", &["1024", "1, 024"]),
        ("7, 1 234", "typed.thousands", "1 234", &["7, 1234", "7, 1, 234"]),
        ("2², 7/2", "inexact_division", "7/2", &["2², 7//2"]),
        ("3, p", "unknown_name", "p", &[]),
    ] {
        let refusal = read(Form::Set, typed).unwrap_err();
        let (start, end) = refusal.span.unwrap();
        let at_fault = String::from_iter(typed.chars().take(end as usize).skip(start as usize));
        assert_eq!((refusal.cause.key.as_str(), at_fault.as_str()), (cause, fault));
        assert_eq!(refusal.suggestions, suggestions);
    }
}

#[test]
fn huge_answers_are_refused_by_name() {
    let book = book_in("rho", "en").lesson;
    for (typed, cause) in [
        ("9^9^9", "typed.large"),
        ("next_prime(10^999) - next_prime(10^999)", "typed.large"),
        ("3^(10^2999) mod (10^2999 + 1)", "typed.large"),
        ("2^300, 2^300", "typed.many"),
        (&"1+".repeat(400), "typed.long"),
    ] {
        assert_eq!(read(Form::Factors, typed).unwrap_err().cause.key, cause, "{typed}");
        assert_ne!(book.text(cause), "");
    }
}

#[test]
fn any_short_text_is_read_or_refused_within_itself() {
    let signs = ["2", "100", " ", ",", "-", "*", "^", "²", "(", ")", "i", "x", "\u{200b}"];
    let mut marker = marker(2);
    marker.question.form = Form::Factors;
    for code in 0..signs.len().pow(4) {
        let typed: String =
            (0..4).map(|place| signs[code / signs.len().pow(place) % signs.len()]).collect();
        if let Err(Refusal { span: Some((start, end)), .. }) = marker.mark(&typed) {
            assert!(start <= end && end as usize <= typed.chars().count(), "{typed}");
        }
    }
}

#[test]
fn a_residue_may_be_any_of_its_class_but_a_gcd_may_not() {
    for typed in ["5", "96", "−86", "2²+1"] {
        assert_eq!(marker(0).mark(typed), Ok(Mark::Right(vec![5])));
    }
    for typed in ["98", "-7", "10^100"] {
        assert!(matches!(marker(2).mark(typed), Ok(Mark::Wrong(_))), "{typed}");
    }
}

#[test]
fn a_slip_in_a_run_is_named_and_repaired_and_the_run_goes_on() {
    let work = after(run(), "4_26_7");
    let (slip, repair) = (&work.turns[0].slips[0], work.turns[0].settled.as_ref().unwrap());
    assert_eq!(slip.given, Value::List(vec!["4".into()]));
    assert_eq!(slip.name.as_ref().unwrap().key, "slip.no_constant");
    assert_eq!((&repair.answer[..], repair.is_own), (&[5][..], false));
    assert!(work.ending.is_some() && work.has_miss() && work.is_mostly_own());
    assert!(!after(run(), "s_0_7").is_mostly_own());
}

#[test]
fn an_exercise_waits_for_another_try_and_a_shown_answer_is_not_the_students() {
    let task = exercises("rho", "apart", 1).next().unwrap();
    let factor = study::solve(&task).unwrap().markers[0].model[0];
    assert_eq!(after(task.clone(), "1_2").pending().unwrap().slips.len(), 2);
    let mended = after(task.clone(), &format!("1_h_{factor}"));
    assert!(mended.ending.is_some() && mended.is_own() && mended.has_miss());
    let shown = after(task, "w");
    assert!(shown.ending.is_some() && !shown.is_own());
}

#[test]
fn hints_come_one_at_a_time_until_there_are_none() {
    let counts = ["5", "5_h", "5_h_h", "5_h_h_h"].map(|did| {
        let turn = after(run(), did).turns.remove(1);
        (turn.hints.len(), turn.hints_left)
    });
    assert_eq!(counts, [(0, 2), (1, 1), (2, 0), (2, 0)]);
}

#[test]
fn unreadable_answers_and_acts_past_the_end_are_not_heard() {
    let work = after(run(), "5_26+");
    assert_eq!(work.unread.as_ref().unwrap().cause.key, "missing_operand");
    assert!(work.heard == 1 && !work.has_miss());
    assert_eq!(after(run(), "5_26_7_h_1").heard, 3);
}

fn calculate(expression: &str, modulus: &str) -> Result<Calculated, Refusal> {
    study::calculate(&Calculation { expression: expression.into(), modulus: modulus.into() })
}

#[test]
fn the_calculator_gives_the_value_and_its_residue() {
    // The residues are PARI/GP's.
    for (expression, modulus, exact, residue) in [
        ("26^2 + 1", "91", Some("677"), Some("40")),
        ("26^2 + 1", " ", Some("677"), None),
        ("5 − 26", "7*13", Some("-21"), Some("70")),
        ("mcd(21, 91)", "91", Some("7"), None),
        ("17^-1", "3120", None, Some("2753")),
        ("1/17", "3120", None, Some("2753")),
        ("(3*2² + 1) / (2*5) - 4", "23", None, Some("18")),
        ("1/2/-3 + 5/2^-2 + 1/(1 + 1/2)", "23", None, Some("9")),
        ("12/4", "8", Some("3"), None),
        ("3^(2^32)", "2^32+1", None, Some("3029026160")),
    ] {
        let found = calculate(expression, modulus).unwrap();
        assert_eq!(found.exact.as_deref(), exact, "{expression}");
        assert_eq!(found.reduced.map(|(residue, _)| residue).as_deref(), residue, "{expression}");
    }
    assert_eq!(calculate("17⁻¹", "3120").unwrap().echo.replace(['(', ')'], ""), "17^-1");
}

#[test]
fn the_calculator_names_the_field_and_the_fault() {
    for (expression, modulus, fault) in [
        ("1 + 7^-1", "91", ("expression", "no_inverse", (4, 8))),
        ("1 + 2/7", "91", ("expression", "no_inverse", (0, 7))),
        ("2^(1/3)", "91", ("expression", "inexact_division", (3, 6))),
        ("7^-1", "", ("expression", "negative_exponent", (0, 4))),
        ("9^9^9", "", ("expression", "typed.large", (0, 5))),
        ("2^9^9^9", "91", ("expression", "typed.large", (2, 7))),
        ("5", "-3", ("modulus", "modulus_not_positive", (0, 2))),
    ] {
        let refusal = calculate(expression, modulus).unwrap_err();
        assert_eq!((&*refusal.field, &*refusal.cause.key, refusal.span.unwrap()), fault);
    }
}

fn candidates() -> Vec<Candidate<'static>> {
    let of_lesson = |(lesson, study): &'static (&str, study::Study)| {
        let unnamed = study.exercises.iter().filter(|exercise| exercise.unnamed);
        unnamed.map(|exercise| Candidate { lesson, exercise: exercise.name })
    };
    STUDIES.iter().flat_map(of_lesson).collect()
}

#[test]
fn a_mixed_set_takes_each_lesson_once_and_favours_what_went_wrong() {
    let all = STUDIES.iter().map(|(lesson, _)| Candidate { lesson, exercise: "one" });
    let all = Vec::from_iter(all);
    let sets_with_rho = |progress: &Progress| {
        let has_rho = |&seed: &u64| {
            let lessons = BTreeSet::from_iter(
                mixed::draw(&all, progress, seed).iter().map(|drawn| drawn.lesson),
            );
            assert_eq!(lessons.len(), mixed::SIZE);
            lessons.contains("rho")
        };
        (0..500).filter(has_rho).count()
    };
    let mut progress = Progress::default();
    assert!((165..235).contains(&sets_with_rho(&progress)), "6 in 15 of 500");
    progress.record("rho", Item::Exercise("one"), Outcome::Missed);
    assert!(sets_with_rho(&progress) > 475);
    (0..30).for_each(|_| progress.record("rho", Item::Exercise("one"), Outcome::Done));
    assert!(sets_with_rho(&progress) < 235);
    assert_eq!(mixed::draw(&all[..1], &progress, 0), [all[0]; mixed::SIZE]);
}

#[test]
fn each_exercise_has_its_own_code_in_a_link() {
    let all = candidates();
    assert_eq!(BTreeSet::from_iter(all.iter().map(|one| one.code())).len(), all.len());
    // Links in use depend on these.
    assert_eq!(Candidate { lesson: "rho", exercise: "apart" }.code(), "340032");
    assert_eq!(mixed::seed_at(7, 2), 120_139);
}
