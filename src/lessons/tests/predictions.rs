//! The lessons' predictions, as the press publishes them.

use garbell_wire::book::{LANGUAGES, Lesson};
use garbell_wire::prediction::{Form, Prediction};
use garbell_wire::template::plain;

use crate::support::{Player, SIZES, lesson_in, to};

/// Each lesson, what its prompt must state, and its answer as the reader sees it.
const EXPECTED: [(&str, &[&str], &str); 15] = [
    ("sieve", &["7 will be the first"], "49, 77, 91"),
    ("fermat-test", &["561", "2, 5 and 7"], "None"),
    ("solovay-strassen", &["13 is 1", "21"], "−1"),
    ("miller-rabin", &["at 67", "561"], "It fails"),
    ("tests-compared", &["base, 8,", "65"], "It cannot"),
    ("certificates", &["base 2", "exponent 15", "31"], "No conclusion"),
    ("building-primes", &["67 is proved"], "33"),
    ("trial-division", &["11, will divide 143 and leave 13"], "None"),
    ("fermat-factoring", &["792−n=282", "802−n"], "441"),
    ("p-minus-1", &["5 modulo 61 and 11 modulo 23"], "61 at r=5"),
    ("rho", &["K=4", "T=5"], "5"),
    ("factoriser", &["83 and 8383"], "A gcd"),
    ("ecm", &["4𝑃 and 2𝑃", "modulo 47, but not modulo 59"], "No inverse: the gcd is 47"),
    ("quadratic-sieve", &["69 and 71"], "Row 73"),
    ("rsa", &["=160", "n=187"], "28"),
];

fn published(slug: &str, language: &str) -> (Lesson, Prediction) {
    let mut lesson = lesson_in(slug, language);
    garbell_press::prediction::add(&mut lesson).unwrap();
    let prediction = Prediction::of(&lesson).unwrap();
    (lesson, prediction)
}

#[test]
fn each_run_gives_the_known_answer() {
    for (slug, givens, expected) in EXPECTED {
        let (lesson, prediction) = published(slug, "en");
        let prompt = plain(lesson.text("predict.prompt"));
        givens.iter().for_each(|given| assert!(prompt.contains(given), "{slug}: {prompt}"));
        let answer = match prediction.form {
            Form::Choice => plain(lesson.text(&format!("predict.option.{}", prediction.answer))),
            _ => prediction.answer,
        };
        assert_eq!(answer, expected, "{slug}");
    }
}

#[test]
fn the_translations_ask_the_same() {
    for (slug, ..) in EXPECTED {
        let [english, others @ ..] = LANGUAGES.map(|language| published(slug, language).1);
        assert!(others.iter().all(|other| *other == english), "{slug}");
    }
}

#[test]
fn next_and_play_both_come_to_the_question_before_the_end() {
    use garbell_wire::lesson::Move;
    for (slug, ..) in EXPECTED {
        let (lesson, prediction) = published(slug, "en");
        for go in [Move::Next, Move::Play] {
            let mut player = Player::open_with(&lesson, &prediction.inputs).unwrap();
            let steps = player.steps(go, prediction.asked_at as usize);
            assert_eq!(steps.last(), Some(&prediction.asked_at), "{slug}");
            assert_eq!(player.go(to(prediction.asked_at)).conclusion, None, "{slug}");
        }
    }
}

#[test]
fn a_tap_on_a_cell_of_the_sieve_gives_its_number() {
    let (lesson, prediction) = published("sieve", "en");
    let mut player = Player::open_with(&lesson, &prediction.inputs).unwrap();
    player.go(to(prediction.asked_at));
    for drawing in SIZES.map(|size| player.drawing(&lesson, size)) {
        for number in 1..=100 {
            let key = format!("cell-{number}-label");
            let label = drawing.marks.iter().find(|mark| mark.key == key).unwrap();
            assert_eq!(drawing.targets[0].number_at(label.at), Some(number));
        }
    }
}

#[test]
fn answers_are_judged_and_unreadable_ones_are_not() {
    for (slug, given, verdict) in [
        ("sieve", "91,49  77", Some(true)),
        ("sieve", "49, 77", Some(false)),
        ("sieve", "49, 63, 77, 91", Some(false)),
        ("sieve", "", None),
        ("sieve", "49, x", None),
        ("rho", " 05 ", Some(true)),
        ("rho", "4", Some(false)),
        ("rho", "5, 5", None),
        ("rho", "5.0", None),
        ("ecm", "59", Some(false)),
        ("ecm", "48", None),
    ] {
        assert_eq!(published(slug, "en").1.judge(given), verdict, "{slug}: {given}");
    }
}
