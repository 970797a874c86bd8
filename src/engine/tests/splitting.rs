//! Fermat's factoring and p−1, against worked examples, the course's cases and plain arithmetic.

use crate::support::{big, number, seeded};
use garbell_engine::Machine;
use garbell_engine::textbook::fermat_factoring::{self as fermat, FermatFactoring};
use garbell_engine::textbook::p_minus_1::{Outcome, PMinus1};
use num_bigint::BigUint;
use num_integer::Integer;
use proptest::prelude::*;
use serde_json::Value;

fn split(a: u64, b: u64) -> Option<fermat::Outcome> {
    Some(fermat::Outcome::Split(big(a), big(b)))
}

fn search(n: u64) -> FermatFactoring {
    FermatFactoring::new(&big(n)).unwrap()
}

fn course_cases(function: &str) -> Vec<Value> {
    let all: Value =
        serde_json::from_str(include_str!("../../../tests/cases/course.json")).unwrap();
    all["cases"]
        .as_array()
        .unwrap()
        .iter()
        .filter(|case| case["function"] == function)
        .cloned()
        .collect()
}

fn pair(values: &Value) -> [BigUint; 2] {
    [0, 1].map(|index| number(values[index].as_str().unwrap()))
}

#[test]
fn fermat_splits_5959_at_its_third_x() {
    let mut machine = search(5959);
    for (x, excess, y, is_square) in
        [(78, 125, 11, false), (79, 282, 16, false), (80, 441, 21, true)]
    {
        assert!(!machine.is_finished());
        machine.step();
        let frame = machine.frame();
        assert_eq!([frame.x, frame.excess, frame.y], [x, excess, y].map(big));
        assert_eq!((frame.is_square, frame.ruled_out_by), (is_square, (!is_square).then_some(16)));
    }
    assert_eq!(machine.frame().outcome, split(59, 101));
}

#[test]
fn fermat_takes_longer_the_further_apart_the_factors() {
    for (a, b, steps) in
        [(1001, 1001, 1), (7, 7, 1), (15, 15, 1), (3, 101, 35), (10007, 20011, 859)]
    {
        let end = search(a * b).finished();
        assert_eq!((end.steps(), end.frame().outcome), (steps, split(a, b)));
    }
    let n = number("32875210195602465200111111089*32875210195602465200111111207");
    let end = FermatFactoring::new(&n).unwrap().finished();
    assert_eq!((end.steps(), end.frame().y), (1, big(59)));
}

#[test]
fn a_multiplier_brings_the_factors_together() {
    let end = FermatFactoring::with_multiplier(&big(10007 * 20011), 8).unwrap().finished();
    let frame = end.frame();
    assert_eq!([&frame.x - &frame.y, &frame.x + &frame.y], [40022, 40028].map(big));
    assert_eq!((end.steps(), frame.outcome), (1, split(10007, 20011)));
}

#[test]
fn fermat_tells_a_proof_from_an_exhausted_bound() {
    let outcome = |bound: u64| search(101).up_to_y(&big(bound)).finished().frame().outcome;
    assert_eq!(outcome(49), Some(fermat::Outcome::BoundReached));
    assert_eq!(outcome(50), Some(fermat::Outcome::Prime));
    assert_eq!(search(49).up_to_y(&big(0)).finished().frame().outcome, split(7, 7));
    let outcome = |steps: u64| search(303).up_to_steps(steps).finished().frame().outcome;
    assert_eq!((outcome(34), outcome(35)), (Some(fermat::Outcome::BoundReached), split(3, 101)));
}

#[test]
fn fermat_refuses_what_it_cannot_split() {
    for (n, k) in [(0, 1), (1, 1), (6, 1), (12, 1), (15, 0), (15, 2), (15, 6)] {
        assert!(FermatFactoring::with_multiplier(&big(n), k).is_none(), "{k}·{n}");
    }
}

#[test]
fn fermat_is_right_on_every_small_number_and_multiplier() {
    for n in (3..600u64).step_by(2) {
        let closest = (2..=n.isqrt()).rfind(|a| n % a == 0);
        let expected = closest.map_or(Some(fermat::Outcome::Prime), |a| split(a, n / a));
        assert_eq!(search(n).finished().frame().outcome, expected, "{n}");
        for k in [3, 4, 8, 9, 15, 24] {
            match FermatFactoring::with_multiplier(&big(n), k).unwrap().finished().frame().outcome {
                Some(fermat::Outcome::Split(a, b)) => assert!(a > big(1) && a * b == big(n)),
                outcome => assert_eq!((outcome, closest), (Some(fermat::Outcome::Prime), None)),
            }
        }
    }
}

#[test]
fn fermat_agrees_with_the_course() {
    let cases = course_cases("Fermat");
    assert_eq!(cases.len(), 6);
    for case in cases {
        let ([n, bound], [a, b]) = (pair(&case["args"]), pair(&case["expect"]["pair"]));
        let expected =
            if b == big(1) { fermat::Outcome::BoundReached } else { fermat::Outcome::Split(a, b) };
        let end = FermatFactoring::new(&n).unwrap().up_to_y(&bound).finished();
        assert_eq!(end.frame().outcome, Some(expected), "{}", case["id"]);
    }
}

fn p_minus_1(n: &str, base: u64, bound: u64) -> (u64, Outcome) {
    let end = PMinus1::new(&number(n), &big(base), bound).finished().frame();
    (end.r, end.outcome.unwrap())
}

#[test]
fn p_minus_1_splits_1403_at_5() {
    let mut machine = PMinus1::new(&big(1403), &big(2), 100);
    for x in [4, 64, 142, 794] {
        assert!(!machine.is_finished());
        machine.step();
        assert_eq!(machine.frame().x, big(x));
    }
    assert_eq!((machine.frame().r, machine.frame().outcome), (5, Some(Outcome::Split(big(61)))));
}

#[test]
fn p_minus_1_tells_its_two_failures_apart() {
    assert_eq!(p_minus_1("2773", 2, 20), (20, Outcome::BoundReached));
    assert_eq!(p_minus_1("2773", 2, 23), (23, Outcome::Split(big(47))));
    for (n, base, r) in [("2047", 2, 11), ("2047", 3, 11), ("65", 2, 4), ("2^32+1", 2, 8)] {
        assert_eq!(p_minus_1(n, base, 1000), (r, Outcome::AllPrimesAtOnce));
    }
    assert_eq!(p_minus_1("2047", 12, 1000), (4, Outcome::Split(big(89))));
    assert_eq!(p_minus_1("65", 3, 1000), (3, Outcome::Split(big(13))));
    assert_eq!(p_minus_1("2^32+1", 3, 1000), (8, Outcome::Split(big(641))));
    assert_eq!(p_minus_1("1403", 2, 0), (1, Outcome::BoundReached));
}

fn agrees_with_the_course(case: &Value) {
    let [n, bound] = pair(&case["args"]);
    let end =
        PMinus1::new(&n, &big(2), bound.try_into().unwrap()).outcome_only().finished().frame();
    match case["expect"]["step"].as_u64() {
        Some(r) => {
            let [divisor, _] = pair(&case["expect"]["pair"]);
            assert_eq!((end.r, end.outcome), (r, Some(Outcome::Split(divisor))));
        }
        None => assert_eq!(end.outcome, Some(Outcome::BoundReached), "{}", case["id"]),
    }
}

#[test]
fn p_minus_1_agrees_with_the_course() {
    let cases = course_cases("PollardPM1");
    assert_eq!(cases.len(), 5);
    // The bound of a million takes seconds, and the notebook's tests run it.
    cases.iter().filter(|case| case["id"] != "f-pm1-1e6").for_each(agrees_with_the_course);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn spent_primes_change_no_outcome(n in 2..1u64 << 26, base in 0..50u64, bound in 2..3000u64) {
        let whole = PMinus1::new(&big(n), &big(base), bound);
        let [quick, whole] = [whole.clone().outcome_only(), whole].map(|run| run.finished().frame());
        prop_assert_eq!((quick.r, quick.outcome), (whole.r, whole.outcome));
    }

    #[test]
    fn looking_ahead_changes_no_step(n in 2..1u64 << 24, base in 0..50u64, bound in 2..300u64) {
        let (n, mut x) = (big(n), big(base));
        let mut machine = PMinus1::new(&n, &x, bound);
        for r in 2..=bound {
            machine.step();
            x = x.modpow(&big(r), &n);
            let expected = match (&x + &n - 1u32).gcd(&n) {
                d if d == n => Some(Outcome::AllPrimesAtOnce),
                d if d > big(1) => Some(Outcome::Split(d)),
                _ => (r == bound).then_some(Outcome::BoundReached),
            };
            let frame = machine.frame();
            prop_assert_eq!((frame.r, &frame.x, &frame.outcome), (r, &x, &expected));
            if expected.is_some() {
                break;
            }
        }
    }
}
