//! The three tests against published values, PARI/GP and their definitions.

use garbell_engine::arith::{gcd, jacobi};
use garbell_engine::textbook::primality::{
    Balance, Candidate, Chain, Evidence, Rounds, Rule, Test, multiplications, reduction, rungs,
};
use garbell_engine::{Machine, Random, expr};
use num_bigint::{BigInt, BigUint};

fn int(text: &str) -> BigUint {
    expr::read(text).unwrap().value.into_parts().1
}

fn candidate(n: u64) -> Candidate {
    Candidate::new(n.into())
}

/// How many of 1, …, n − 1 pass.
fn passing(test: Test, n: u64) -> u64 {
    let candidate = candidate(n);
    (1..n).filter(|&base| candidate.passes(test, &base.into())).count() as u64
}

/// With g uniform in 2, …, n − 2, which leaves out the liars ±1.
fn mean_rounds(test: Test, n: u64) -> f64 {
    (n - 3) as f64 / (n - 1 - passing(test, n)) as f64
}

fn is_prime(n: u64) -> bool {
    (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor))
}

fn links(n: u64, base: u64) -> Vec<String> {
    let mut chain = Chain::new(candidate(n), vec![base.into()]);
    let mut values = Vec::new();
    while !chain.is_finished() {
        chain.step();
        values.extend(chain.frame().map(|link| link.value.to_string()));
    }
    values
}

#[test]
fn chains_of_squares() {
    assert_eq!(links(65, 12), ["12", "14", "1"]);
    assert_eq!(links(97, 2), ["8", "64", "22", "96"]);
    assert_eq!(links(561, 2), ["263", "166", "67", "1"]);
    assert_eq!(links(2047, 2), ["1"]);
    assert_eq!(links(2047, 3), ["1565", "1013"]);
    for (n, twos, odd) in [(65, 6, 1u32), (561, 4, 35), (2047, 1, 1023)] {
        let candidate = candidate(n);
        assert_eq!((candidate.twos(), candidate.exponent(Test::MillerRabin)), (twos, odd.into()));
    }
}

#[test]
fn only_a_chain_that_reaches_one_gives_a_root() {
    let witness = |n: u64, base: u32| candidate(n).witness(Test::MillerRabin, &base.into());
    assert_eq!(witness(65, 12), Some(Evidence::RootOfOne(14u32.into())));
    assert_eq!(witness(561, 2), Some(Evidence::RootOfOne(67u32.into())));
    assert_eq!(witness(2047, 3), Some(Evidence::FullPower(1013u32.into())));
}

#[test]
fn the_least_strong_pseudoprime_to_eleven_prime_bases() {
    let candidate = candidate(3825123056546413051);
    for base in [2u32, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37] {
        assert_eq!(candidate.passes(Test::MillerRabin, &base.into()), base < 37);
    }
}

#[test]
fn powers_against_symbols() {
    for (n, base, power, symbol, passes) in [
        ("21", 13u32, "1", -1, false),
        ("341", 2, "1", -1, false),
        ("561", 2, "1", 1, true),
        ("561", 5, "67", 1, false),
        ("1729", 2, "1", 1, true),
        ("1729", 11, "1", -1, false),
        ("2^127-1", 3, "2^127-2", -1, true),
        ("9", 3, "0", 0, false),
    ] {
        let end = Balance::new(Candidate::new(int(n)), vec![base.into()]).finished();
        let weighing = end.frame().unwrap();
        assert_eq!((weighing.power, weighing.symbol), (int(power), Some(symbol)), "{n}");
        assert_eq!(weighing.outcome.unwrap().evidence.is_none(), passes, "{n}");
    }
    assert!(candidate(21).passes(Test::Fermat, &13u32.into()));
}

#[test]
fn counts_of_liars() {
    for (n, liars) in
        [(65, [16, 8, 6]), (91, [36, 18, 18]), (561, [320, 80, 10]), (1729, [1296, 648, 162])]
    {
        assert_eq!(Test::ALL.map(|test| passing(test, n)), liars);
    }
    assert_eq!(passing(Test::MillerRabin, 1891), 450);
}

#[test]
fn mean_rounds_to_the_first_witness() {
    for (test, n, mean) in [(Test::SolovayStrassen, 1729, 1.598), (Test::MillerRabin, 1891, 1.311)]
    {
        assert!((mean_rounds(test, n) - mean).abs() < 0.0005);
        let rounds = |seed| Rounds::new(test, n.into(), 100, Random::new(seed)).finished().steps();
        // Four standard errors.
        assert!(((0..10_000).map(rounds).sum::<u64>() as f64 / 10_000.0 - mean).abs() < 0.04);
    }
}

#[test]
fn primes_always_pass_and_composites_keep_to_the_bounds() {
    for n in (5..2000).step_by(2) {
        for (test, bound) in [(Test::SolovayStrassen, 2.0), (Test::MillerRabin, 4.0 / 3.0)] {
            match is_prime(n) {
                true => assert_eq!(passing(test, n), n - 1),
                false => assert!(mean_rounds(test, n) < bound, "{n}"),
            }
        }
    }
}

#[test]
fn every_base_of_every_small_number() {
    for n in (3..300).step_by(2) {
        let candidate = candidate(n);
        for base in (1..n).map(BigUint::from) {
            let [fermat, euler, strong] = Test::ALL.map(|test| candidate.witness(test, &base));
            assert!(strong.is_some() >= euler.is_some() && euler.is_some() >= fermat.is_some());
            assert!(fermat.is_some() || gcd(&base, candidate.n()) == 1u32.into());
            if let Some(Evidence::RootOfOne(root)) = &strong {
                let divisor = gcd(&(root - 1u32), candidate.n());
                assert!(divisor > 1u32.into() && divisor < n.into());
            }
            let chain = Chain::new(candidate.clone(), vec![base.clone()]).finished();
            assert_eq!(chain.frame().unwrap().outcome.unwrap().evidence, strong);
            let balance = Balance::new(candidate.clone(), vec![base]).finished();
            assert_eq!(balance.frame().unwrap().outcome.unwrap().evidence, euler);
        }
    }
}

#[test]
fn lists_of_bases_end_at_the_first_witness() {
    let bases = |list: &[u32]| list.iter().map(|&base| base.into()).collect();
    let chain = Chain::new(candidate(2047), bases(&[2, 3, 5])).finished();
    assert_eq!((chain.steps(), chain.frame().unwrap().round), (4, 1));
    assert_eq!(Balance::new(candidate(561), bases(&[2, 5, 7])).finished().steps(), 6);
    assert!(Chain::new(candidate(9), vec![]).is_finished());
    assert!(Balance::new(candidate(9), vec![]).is_finished());
}

#[test]
fn rounds_draw_from_two_to_n_minus_two_and_hand_back_the_stream() {
    let mut rounds = Rounds::new(Test::MillerRabin, 7u32.into(), 200, Random::new(0));
    let (mut stream, mut seen) = (Random::new(0), [false; 7]);
    while !rounds.is_finished() {
        rounds.step();
        let base = rounds.frame().unwrap().base;
        assert_eq!(base, stream.below(&4u32.into()) + 2u32);
        seen[usize::try_from(base).unwrap()] = true;
    }
    assert_eq!(seen, [false, false, true, true, true, true, false]);
    assert_eq!(rounds.random().clone().below(&int("2^64")), stream.below(&int("2^64")));
    assert!(Rounds::new(Test::Fermat, 3u32.into(), 5, Random::new(0)).is_finished());
    assert!(Rounds::new(Test::Fermat, 9u32.into(), 0, Random::new(0)).is_finished());
}

#[test]
fn a_ladder_ends_at_the_power() {
    let [base, exponent, n] = ["3", "2^32", "2^32+1"].map(int);
    assert_eq!(rungs(&base, &exponent, &n).last().unwrap().power, int("3029026160"));
    assert_eq!([1u32, 14, 340].map(|exponent| multiplications(&exponent.into())), [0, 5, 11]);
}

#[test]
fn the_rules_for_thirteen_over_twenty_one() {
    let rows: Vec<_> = reduction(13u32.into(), 21u32.into())
        .map(|(rule, symbol)| (rule, format!("{} {}/{}", symbol.sign, symbol.top, symbol.bottom)))
        .collect();
    let expected =
        [(Rule::Flip, "1 21/13"), (Rule::Reduce, "1 8/13"), (Rule::RemoveTwos(3), "-1 1/13")];
    assert_eq!(rows, expected.map(|(rule, symbol)| (rule, symbol.to_owned())));
    assert_eq!(jacobi(2, &15u32.into()), 1);
}

#[test]
fn long_symbols_are_products_of_eulers_criteria() {
    let primes = ["3", "2^61-1", "2^64+13", "2^127-1", "2^128+51", "2^255-19"].map(int);
    let euler = |a: &BigUint, p: &BigUint| {
        Candidate::new(p.clone()).sign(&a.modpow(&(p >> 1), p)).unwrap_or(0)
    };
    let mut random = Random::new(3);
    for (p, q) in primes.iter().flat_map(|p| primes.iter().map(move |q| (p, q))) {
        let n = p * q;
        let drawn = [&n, &(&n << 70), &int("1000"), p].map(|bound| random.below(bound));
        for a in drawn.into_iter().chain([q * 6u32, n.clone()]) {
            let expected = euler(&a, p) * euler(&a, q);
            assert_eq!(jacobi(a.clone(), &n), expected);
            let of_minus_one = euler(&(&n - 1u32), p) * euler(&(&n - 1u32), q);
            assert_eq!(jacobi(-BigInt::from(a.clone()), &n), expected * of_minus_one);
            if let Some((_, last)) = reduction(a, n.clone()).last() {
                assert_eq!(last.value(), Some(expected));
            }
        }
    }
}
