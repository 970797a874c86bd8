//! The textbook quadratic sieve. The values of the examples were checked with PARI/GP.

use crate::support::{big, number, seeded};
use garbell_engine::arith::perfect_power;
use garbell_engine::textbook::quadratic_sieve::{
    Action, MAX_USELESS, Outcome, QuadraticSieve, Sum, bound_for,
};
use garbell_engine::{Machine, tuned::baillie_psw};
use num_bigint::BigUint;
use proptest::prelude::*;

fn run(n: u64, bound: u32, values: Option<u64>) -> QuadraticSieve {
    QuadraticSieve::new(&big(n), bound, values).finished()
}

fn base(sieve: &QuadraticSieve) -> Vec<u32> {
    sieve.base().primes.iter().map(|prime| prime.prime).collect()
}

/// X, Y and the gcd, if the values of these x multiply to a square.
fn picked(sieve: &QuadraticSieve, xs: &[u64]) -> Option<String> {
    let mut sum = Sum::default();
    for x in xs {
        let row = sieve.relations().iter().position(|relation| relation.x == *x).unwrap();
        sum.add(&Sum::of(row, &sieve.relations()[row]));
    }
    sieve.congruence(&sum).map(|found| format!("{} {} {}", found.x, found.y, found.gcd))
}

/// The x of each dependency that a run tries.
fn dependencies(mut sieve: QuadraticSieve) -> Vec<Vec<u64>> {
    let mut tried = Vec::new();
    while !sieve.is_finished() {
        sieve.step();
        let frame = sieve.frame();
        if frame.action == Action::Try {
            tried.push(frame.sum.members().map(|row| sieve.relations()[row].x).collect());
        }
    }
    tried
}

fn divisor_unaided(n: &BigUint) -> Option<BigUint> {
    QuadraticSieve::new(n, bound_for(n), None).finished().frame().outcome?.divisor()
}

#[test]
fn five_of_twelve_values_are_relations_for_4681() {
    let end = run(4681, bound_for(&big(4681)), None);
    assert_eq!((base(&end), end.frame().block), (vec![2, 3, 5, 13], 69..81));
    assert!(end.base().primes.iter().all(|prime| prime.root == 1));
    let relations: Vec<_> = end.relations().iter().map(|it| (it.x, &it.factors[..])).collect();
    let expected: [(u64, &[(usize, u32)]); 5] = [
        (69, &[(0, 4), (2, 1)]),
        (71, &[(0, 3), (1, 2), (2, 1)]),
        (73, &[(0, 3), (1, 4)]),
        (77, &[(0, 5), (1, 1), (3, 1)]),
        (79, &[(0, 3), (1, 1), (2, 1), (3, 1)]),
    ];
    assert_eq!(relations, expected);
    assert_eq!(picked(&end, &[69, 71, 73]).unwrap(), "1871 4320 31");
    assert_eq!(picked(&end, &[69, 77, 79]).unwrap(), "3118 3118 4681");
    assert_eq!((end.steps(), end.frame().outcome), (8, Some(Outcome::Split(big(31)))));
}

#[test]
fn only_73_completes_69_and_71() {
    let end = run(4681, 13, None);
    let completes = |x: &u64| picked(&end, &[69, 71, *x]).is_some();
    assert_eq!([73, 77, 79].into_iter().filter(completes).collect::<Vec<_>>(), [73]);
    assert_eq!(picked(&end, &[]), None);
}

#[test]
fn two_relations_split_1649() {
    let end = run(1649, 7, Some(3));
    assert_eq!(base(&end), [2, 5, 7]);
    assert_eq!([41, 43].map(|x| end.base().value(x)), [32, 200]);
    assert_eq!(picked(&end, &[41, 43]).unwrap(), "114 80 17");
    assert_eq!(end.frame().outcome, Some(Outcome::Split(big(17))));
}

#[test]
fn the_first_dependency_of_3013_is_useless() {
    for values in [None, Some(17)] {
        let tried = dependencies(QuadraticSieve::new(&big(3013), 13, values));
        assert_eq!(tried, [vec![55, 58, 59], vec![55, 71]]);
    }
    let end = run(3013, 13, None);
    assert_eq!(base(&end), [2, 3, 13]);
    assert_eq!(picked(&end, &[55, 58, 59]).unwrap(), "1404 1404 3013");
    assert_eq!(picked(&end, &[55, 71]).unwrap(), "892 156 23");
}

#[test]
fn the_second_dependency_splits_the_67th_mersenne_number() {
    let n = number("2^67-1");
    assert_eq!(bound_for(&n), 2000);
    let end = QuadraticSieve::new(&n, 2000, None).finished();
    let frame = end.frame();
    assert_eq!((base(&end).len(), end.relations().len(), frame.values), (156, 166, 207_452));
    assert_eq!((frame.tried, frame.outcome), (2, Some(Outcome::Split(big(193_707_721)))));
}

#[test]
fn each_dead_end_is_named() {
    let outcome = |n, bound, values| run(n, bound, values).frame().outcome.unwrap();
    assert_eq!(outcome(23 * 23 * 23, 19, None), Outcome::Useless);
    assert_eq!(outcome(4681, 31, None), Outcome::SmallFactor(31));
    assert_eq!(outcome(4682, 13, None), Outcome::SmallFactor(2));
    assert_eq!(outcome(101 * 101, 13, None), Outcome::Square(101));
    assert_eq!(outcome(4681, 2, None), Outcome::TooFewRelations);
    assert_eq!(outcome(4681, 13, Some(4)), Outcome::TooFewRelations);
    assert_eq!(outcome(2, 13, None), Outcome::TooFewRelations);
    assert_eq!(run(1_000_000_007, 200, None).frame().tried, MAX_USELESS);
}

#[test]
fn every_small_number_but_a_prime_power_splits_unaided() {
    for n in (2..12_000).map(big) {
        let root = perfect_power(&n, 2).map_or(n.clone(), |(root, _)| root);
        match divisor_unaided(&n) {
            Some(divisor) => assert!(divisor > big(1) && divisor < n && &n % divisor == big(0)),
            None => assert!(!baillie_psw(&root).is_composite(), "{n}"),
        }
    }
}

#[test]
fn the_longest_number_splits() {
    let (p, q) = (big(999_999_999_999_989), big(999_999_000_000_047));
    assert!([p.clone(), q.clone()].contains(&divisor_unaided(&(p * q)).unwrap()));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_product_of_two_primes_splits_unaided(a: u32, b: u32, shift in 0..25) {
        let prime = |from: u64| (from + 3..).find(|&p| !baillie_psw(&big(p)).is_composite());
        let [p, q] = [a, b].map(|from| big(prime(u64::from(from >> shift)).unwrap()));
        prop_assert!([p.clone(), q.clone()].contains(&divisor_unaided(&(p * q)).unwrap()));
    }

    #[test]
    fn the_sieve_finds_what_trial_division_does(from in 1000..1u64 << 24, bound in 2..200u64) {
        let n = (from..).find(|n| (2..=bound).all(|d| n % d != 0) && n.isqrt().pow(2) != *n).unwrap();
        let sieve = QuadraticSieve::new(&big(n), bound as u32, None);
        let block = sieve.frame().block;
        let rest = |x: u64| (2..=bound).fold(x * x - n, |mut rest, divisor| {
            while rest % divisor == 0 {
                rest /= divisor;
            }
            rest
        });
        let expected: Vec<u128> = block.clone().map(|x| rest(x).into()).collect();
        prop_assert_eq!(sieve.base().sieve(block, base(&sieve).len()), expected);
    }
}
