//! The three tests against one another, and the course's experiment.

use crate::support::{big, number};
use garbell_engine::arith::Primes;
use garbell_engine::textbook::comparison::{Sample, Survey, disagree, random_prime, survives};
use garbell_engine::textbook::primality::{Candidate, Test};
use garbell_engine::tuned::baillie_psw;
use garbell_engine::{Machine, Random, Timeline};
use num_bigint::BigUint;

fn every_base(n: u64) -> Survey {
    Survey::new(big(n), &Test::ALL, (1..n).map(big).collect())
}

fn verdicts(n: &BigUint, base: u64) -> [bool; 3] {
    let survey = Survey::new(n.clone(), &Test::ALL, [big(base)].into()).finished();
    Test::ALL.map(|test| survey.fates()[0].passed(test))
}

#[test]
fn liars_are_counted_for_each_test() {
    for (n, liars) in
        [(65, [16, 8, 6]), (561, [320, 80, 10]), (1729, [1296, 648, 162]), (91, [36, 18, 18])]
    {
        let survey = every_base(n).finished();
        assert_eq!(Test::ALL.map(|test| survey.passes(test)), liars, "{n}");
    }
}

#[test]
fn some_base_separates_each_test_from_the_next() {
    let carmichael = number("6000003067*12000006133*18000009199");
    for (n, base, fooled) in [
        (big(65), 2, [false, false, false]),
        (big(65), 12, [true, false, false]),
        (big(65), 14, [true, true, false]),
        (big(65), 8, [true, true, true]),
        (carmichael.clone(), 2, [true, true, false]),
        (carmichael, 3, [true, true, true]),
    ] {
        assert_eq!(verdicts(&n, base), fooled, "{n}, {base}");
    }
}

#[test]
fn liars_nest_and_the_inner_two_sets_agree_when_n_is_3_modulo_4() {
    for n in (3..400).step_by(2) {
        for fate in every_base(n).finished().fates() {
            let [fermat, euler, strong] = Test::ALL.map(|test| fate.passed(test));
            assert!(fermat >= euler && euler >= strong, "{n}");
            assert!(n % 4 == 1 || euler == strong, "{n}");
        }
    }
}

#[test]
fn the_first_witness_of_each_test_is_an_event() {
    let mut timeline =
        Timeline::new(Survey::new(big(65), &Test::ALL, [8, 14, 18, 12, 2, 3, 5].map(big).into()));
    while timeline.extend() {}
    assert_eq!(timeline.events(), [2, 4, 5, 7]);
    assert!(timeline.frontier().frame().unwrap().1.shares_factor);
}

/// Composites that pass each test, and the Carmichael numbers among them.
#[test]
fn pseudoprimes_to_base_2_below_a_million() {
    let mut primes = Primes::new().skip(1).peekable();
    let (mut counts, mut carmichael) = ([0; 3], 0);
    for n in (3..1_000_000).step_by(2).filter(|n| primes.next_if_eq(n).is_none()) {
        let candidate = Candidate::new(n.into());
        let fooled = Test::ALL.iter().take_while(|&&test| candidate.passes(test, &big(2))).count();
        counts[..fooled].iter_mut().for_each(|count| *count += 1);
        // The primes below n generate its units, and those below 1000 already do at this size.
        let lies = |p: u32| n % p == 0 || candidate.passes(Test::Fermat, &p.into());
        let mut bases = Primes::new().take_while(|&p| p < n.min(1000));
        carmichael += u32::from(fooled > 0 && bases.all(lies));
    }
    assert_eq!((counts, carmichael), ([245, 114, 46], 43));
}

#[test]
fn random_primes_are_uniform_and_stay_below_the_bound() {
    let mut random = Random::new(1);
    let mut counts = [0u32; 29];
    for _ in 0..9000 {
        counts[usize::try_from(random_prime(&big(29), &mut random).unwrap()).unwrap()] += 1;
    }
    for (n, count) in counts.into_iter().enumerate() {
        // Four standard deviations of a binomial count with mean 1000.
        let is_prime = [2, 3, 5, 7, 11, 13, 17, 19, 23].contains(&n);
        assert!(if is_prime { count.abs_diff(1000) < 120 } else { count == 0 }, "{n}: {count}");
    }
    assert_eq!(random_prime(&big(3), &mut random), Some(big(2)));
    assert_eq!(Sample::Integers.draw(&big(2), &mut random), Some(big(1)));
    assert_eq!(Sample::Integers.draw(&big(1), &mut random), None);
}

#[test]
fn small_and_even_numbers_need_no_round() {
    let survivors: Vec<u64> =
        (0..14).filter(|&n| survives(Test::MillerRabin, &big(n), 9, &mut Random::new(n))).collect();
    assert_eq!(survivors, [2, 3, 5, 7, 11, 13]);
}

fn disagreements(sample: Sample, count: u64, bound: &BigUint) -> Vec<BigUint> {
    let mut random = Random::new(0);
    let numbers: Vec<_> = (0..count).map(|_| sample.draw(bound, &mut random).unwrap()).collect();
    assert!(numbers.iter().all(|n| n < bound));
    numbers.into_iter().filter(|n| disagree(n, &mut random)).collect()
}

#[test]
fn the_courses_experiment_finds_no_disagreement() {
    let course: serde_json::Value =
        serde_json::from_str(include_str!("../../../tests/cases/course.json")).unwrap();
    for (id, sample) in
        [("c1-compare-integers", Sample::Integers), ("c1-compare-primes", Sample::Primes)]
    {
        let case =
            course["cases"].as_array().unwrap().iter().find(|case| case["id"] == id).unwrap();
        let [count, bound] = [1, 2].map(|index| number(case["args"][index].as_str().unwrap()));
        let found = disagreements(sample, count.try_into().unwrap(), &bound);
        assert_eq!(found.len(), case["expect"]["sample"], "{id}");
    }
}

#[test]
fn among_small_numbers_the_tests_disagree_only_on_composites() {
    let found = disagreements(Sample::Integers, 10_000, &big(100));
    assert!(!found.is_empty() && found.iter().all(|n| baillie_psw(n).is_composite()));
    assert_eq!(disagreements(Sample::Primes, 10_000, &big(100)), []);
}
