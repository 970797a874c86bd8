//! The tuned methods, each alone and then together, against tests/cases and published lists.

use crate::support::{big, number, seeded};
use garbell_engine::arith::Primes;
use garbell_engine::tuned::*;
use garbell_engine::{Proof, Random, Verdict, Witness, expr};
use num_bigint::BigUint;
use proptest::prelude::*;

/// The inputs and expected answers for one operation.
fn cases(operation: &str) -> impl Iterator<Item = (&'static str, &'static str)> {
    let rows = include_str!("../../../tests/cases/numbers.tsv").lines();
    let rows = rows.map(|row| row.split('\t').collect::<Vec<_>>());
    rows.filter(move |row| row[1] == operation).map(|row| (row[2], row[3]))
}

fn factored(n: &BigUint) -> Vec<Part> {
    let mut factoriser = Factoriser::new(n, 0);
    while factoriser.round() {}
    factoriser.parts()
}

fn powers(parts: &[Part]) -> Vec<(BigUint, u32)> {
    parts.iter().map(|part| (part.base.clone(), part.exponent)).collect()
}

fn parse_product(product: &str) -> Vec<(BigUint, u32)> {
    let factors = product.split(" * ").filter(|factor| !matches!(*factor, "1" | "-1"));
    let powers = factors.map(|factor| factor.split_once('^').unwrap_or((factor, "1")));
    powers.map(|(base, exponent)| (number(base), exponent.parse().unwrap())).collect()
}

fn search(mut splitter: Box<dyn Splitter>) -> (Search, Effort) {
    let end = std::iter::repeat_with(|| splitter.round()).find(|end| *end != Search::Ongoing);
    (end.unwrap(), splitter.effort())
}

#[test]
fn baillie_psw_answers_every_case() {
    for (input, expected) in cases("isprime").filter(|(_, expected)| *expected != "neither") {
        let n = number(input);
        let verdict = baillie_psw(&n);
        assert_eq!(verdict.is_composite(), expected == "composite", "{input}");
        assert_eq!(verdict == Verdict::NoWitness, expected == "prime" && n.bits() > 64, "{input}");
    }
}

#[test]
fn the_lucas_round_catches_exactly_the_strong_pseudoprimes_to_base_2() {
    let primes: Vec<u32> = Primes::new().take_while(|&p| p < 100_000).collect();
    let mut past_base_2 = Vec::new();
    for n in (3..100_000u32).step_by(2) {
        let verdict = BailliePsw::new(&n.into()).finish();
        assert_eq!(verdict.is_composite(), primes.binary_search(&n).is_err(), "{n}");
        if verdict.is_composite() && verdict != Verdict::Composite(Witness::StrongBase(2)) {
            past_base_2.push(n);
        }
    }
    // OEIS A001262.
    let published = [
        2047, 3277, 4033, 4681, 8321, 15841, 29341, 42799, 49141, 52633, 65281, 74665, 80581,
        85489, 88357, 90751,
    ];
    assert_eq!(past_base_2, published);
}

#[test]
fn squares_of_wieferich_primes_do_not_hang_the_lucas_round() {
    for p in [1093, 3511] {
        assert_eq!(baillie_psw(&big(p * p)), Verdict::Composite(Witness::Divisor(big(p))));
    }
}

#[test]
fn next_prime_gives_published_values() {
    for (n, prime) in
        [("0", "2"), ("2", "3"), ("7", "11"), ("2^64", "2^64+13"), ("10^100", "10^100+267")]
    {
        assert_eq!(next_prime(&number(n)), number(prime));
    }
}

#[test]
fn rho_alone_splits_numbers_whose_first_sequence_fails() {
    for (n, p) in [(703, 19), (4_309_131_487, 65_587), (4_082_946_167_803, 1_052_287)] {
        let (found, _) = search(brent_rho(&big(n), &big(1), &big(2)));
        assert!([p, n / p].map(|factor| Search::Found(big(factor))).contains(&found), "{n}");
    }
}

#[test]
fn p_minus_1_alone_finds_the_primes_of_the_course() {
    let (found, effort) = search(p_minus_1(&number("(27!+1)(37!+1)(80!+1)")));
    // By gp, the order of 3 modulo 27! + 1 has no prime above 19.
    assert_eq!((found, effort), (Search::Found(number("27!+1")), Effort::PMinus1 { bound: 19 }));
    let (found, effort) = search(p_minus_1(&number("80!+1")));
    assert_eq!((found, effort), (Search::Found(big(672_937)), Effort::PMinus1 { bound: 2549 }));
}

#[test]
fn p_minus_1_alone_separates_primes_that_appear_together() {
    let primes = ["170481347128386440392091", "571132388393902657583699"].map(number);
    let (found, _) = search(p_minus_1(&(&primes[0] * &primes[1])));
    assert!(primes.map(Search::Found).contains(&found));
}

#[test]
fn the_factoriser_answers_every_case_within_reach_of_rho() {
    let mut checked = 0;
    for (input, expected) in cases("factor").filter(|(input, _)| *input != "0") {
        let expected = parse_product(expected);
        let second_largest = expected.iter().rev().nth(1);
        if second_largest.is_none_or(|(prime, _)| prime.bits() <= 48) {
            assert_eq!(powers(&factored(expr::read(input).unwrap().value.magnitude())), expected);
            checked += 1;
        }
    }
    assert!(checked > 50);
}

#[test]
fn each_factor_says_how_it_was_found_and_why_it_is_prime() {
    let parts = factored(&number("631 * 1000003^2"));
    let evidence: Vec<_> = parts.iter().map(|part| (part.origin, part.verdict.clone())).collect();
    let by_division = Some(Verdict::Prime(Proof::TrialDivision));
    let origins = [Origin::TrialDivision { divisions: 115 }, Origin::Root { degree: 2 }];
    assert_eq!(evidence, origins.map(|origin| (origin, by_division.clone())));
}

#[test]
fn a_large_factorial_falls_to_trial_division() {
    let legendre = |p: u32| (1..).map(|i| 3000 / p.pow(i)).take_while(|&count| count > 0).sum();
    let expected: Vec<_> =
        Primes::new().take_while(|&p| p <= 3000).map(|p| (p.into(), legendre(p))).collect();
    assert_eq!(powers(&factored(&number("3000!"))), expected);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn products_of_known_primes_come_apart_and_no_round_loses_anything(
        seed: u64, shape in prop::collection::vec((1..34u32, 1..4u32), 0..5)
    ) {
        let mut random = Random::new(seed);
        let mut expected = std::collections::BTreeMap::new();
        for (bits, exponent) in shape {
            *expected.entry(next_prime(&random.below(&(big(1) << bits)))).or_insert(0) += exponent;
        }
        let n: BigUint = expected.iter().map(|(prime, exponent)| prime.pow(*exponent)).product();
        let mut factoriser = Factoriser::new(&n, seed);
        while factoriser.round() {
            let product: BigUint = factoriser.parts().iter().map(|part| part.base.pow(part.exponent)).product();
            prop_assert_eq!(&product, &n);
        }
        prop_assert_eq!(powers(&factoriser.parts()), Vec::from_iter(expected));
    }
}
