//! The functions at their edges. The values that are not the course's are PARI/GP's.

use crate::support::*;
use garbell_notebook::CATALOGUE;

#[test]
fn primes_and_their_counts() {
    results(
        "
        [primecount(n) for n in [-1, 0, 1, 2, 3, 4, 25, 10^4]] => [0, 0, 0, 1, 2, 2, 9, 1229]
        [prime_pi(10^7), PrimePi[179424690], primepi(179424691), primecount(10^10)] => [664579, 10000000, 10000001, 455052511]
        [n for n in range(300) if primecount(n) != len(LlistaDePrimers(n))] => []
        [prime_range(11), prime_range(11, 17), prime_range(9, 3), prime_range(-5, 3)] => [[2, 3, 5, 7], [11, 13], [], [2]]
        prime_range(10^12, 10^12 + 62) => [1000000000039, 1000000000061]
        [isprime(n) for n in [-7, 0, 1, 2, 561, 2^61 - 1, 2^67 - 1]] => [neither, neither, neither, prime, composite, prime, composite]
        [isprime(2^127 - 1), is_pseudoprime(2^127 - 1), isprime(2^2203 - 1), isprime(2^523 - 1)] => [prime, no witness, prime, composite]
        [next_prime(-4), NextPrime[7], nextprime(8), previous_prime(3), prevprime(100)] => [2, 11, 11, 2, 97]
        next_prime(10^200) - 10^200 => 357
        [jacobi(13, 21), JacobiSymbol[-1, 7], jacobi(3, 9), jacobi(5, 1)] => [-1, -1, 0, 1]
        g = 2; [powmod(g, 340, 341), PowerMod[g, -1, 7], gcd(6 g, 18)] => [1, 4, 6]
        L = [12, -18]; a = 8; [gcd(L), gcd([-4]), gcd([]), gcd(a,12), 2 * gcd([12,18])] => [6, 4, 0, 4, 12]
        [FactorInteger[1], FactorInteger[-1], factor_list(1)] => [[[1, 1]], [[-1, 1]], []]
        [factor(1), factor(-1), factor(-4040)] => [1, -1, -1 * 2^3 * 5 * 101]
        [FactorInteger[-12], prime_divisors(360), factor(360)[1]] => [[[-1, 1], [2, 2], [3, 1]], [2, 3, 5], [3, 2]]",
    );
    faults(
        "
        factor(0) => fault.zero
        nextprime(7) => ambiguous_next_prime
        previous_prime(2) => fault.too_small
        jacobi(3, 8) => fault.even_modulus",
    );
    assert_eq!(remarks(&run("factor(2 * (2^89 - 1))")), ["remark.factor_unproved"]);
}

#[test]
fn factor_takes_divisors_that_are_known() {
    // Both are prime, by gp, and their product is beyond every method.
    let (p, q) = ("(10^60 + 7)", "(10^70 + 33)");
    let pairs = result(&format!("list(factor(-6 * {p} * {q}, [1, -2 * {q}]))"));
    assert_eq!(pairs, result(&format!("[[2, 1], [3, 1], [{p}, 1], [{q}, 1]]")));
    faults(
        "
        factor(12, [5]) => fault.known_divisor
        factor(12, [0]) => fault.known_divisor
        factor(12, 3) => fault.not_a_list
        factor(12, range(1000)) => too_many_known",
    );
}

#[test]
fn ranges_of_primes() {
    results(
        "
        [primecount(11, 17), primecount(12, 16), primecount(-5, 2), primecount(9, 3), primecount(10^30, 7), primecount(-9, -2)] => [3, 1, 1, 0, 0, 0]
        [primecount(10^11 - 2 * 10^7, 10^11), primecount(10^13 - 10^7, 10^13)] => [790020, 334199]
        [prime_range(1), prime_range(2), prime_range(3), prime_range(10^5) == LlistaDePrimers(10^5)] => [[], [], [2], true]
        prime_range(2^32 - 20, 2^32 + 20) => [4294967279, 4294967291, 4294967311]
        prime_range(2^32 - 200, 2^32 + 20)[-3:] => [4294967279, 4294967291, 4294967311]
        L = prime_range(10^12, 10^12 + 10^6); [len(L), L[0], L[-1]] => [36249, 1000000000039, 1000000999999]
        len(prime_range(179424691)) => 10000000",
    );
    faults("primecount([1], 5) => fault.not_an_integer");
}

#[test]
fn the_listed_counts_hold_with_and_without_sieving() {
    let rows = include_str!("../../../tests/cases/numbers.tsv").lines();
    let rows = rows.map(|row| row.split('\t').collect::<Vec<_>>());
    let counts: Vec<_> = rows.filter(|row| row.get(1) == Some(&"primecount")).collect();
    assert!(counts.len() >= 10);
    for row in counts {
        assert_eq!(result(&format!("primecount({})", row[2])), row[3]);
        assert_eq!(result(&format!("primecount(0, {})", row[2])), row[3]);
    }
}

#[test]
fn isprime_gives_each_listed_answer() {
    let rows = include_str!("../../../tests/cases/numbers.tsv").lines();
    let rows = rows.map(|row| row.split('\t').collect::<Vec<_>>());
    let rows: Vec<_> = rows.filter(|row| row.get(1) == Some(&"isprime")).collect();
    assert!(rows.len() >= 50);
    for row in rows {
        assert_eq!(result(&format!("isprime({})", row[2])), row[3], "{}", row[0]);
    }
}

#[test]
fn draws_cover_their_range_and_no_more() {
    for (draw, values) in [
        ("randint(1, 3)", "[1, 2, 3]"),
        ("RandomInteger[{-1, 1}]", "[-1, 0, 1]"),
        ("RandomInteger[2]", "[0, 1, 2]"),
        ("ZZ.random_element(2, 4)", "[2, 3]"),
        ("random(2)", "[0, 1]"),
        ("random_prime(7)", "[2, 3, 5, 7]"),
        ("RandomPrime[{5, 13}]", "[5, 7, 11, 13]"),
    ] {
        let cell =
            format!("L = [{draw} for i in range(200)]; [v for v in range(-20, 20) if v in L]");
        assert_eq!(result(&cell), values);
    }
    assert_eq!(result("RandomInteger[{4, 4}, 3]"), "[4, 4, 4]");
    faults(
        "
        randint(3, 2) => fault.empty_range
        random_prime(114, 126) => fault.no_prime
        random_prime(1) => fault.no_prime
        set_random_seed(-1) => fault.seed",
    );
}

#[test]
fn one_stream_runs_through_a_session() {
    let draws = |seed| {
        let session = session(seed);
        [0; 2].map(|_| result_in(&session, "[randint(10^30), MillerRabinCert(10^30 + 1, 9)]"))
    };
    assert_eq!(draws(1), draws(1));
    assert_ne!(draws(1)[0], draws(1)[1]);
    assert_ne!(draws(1)[0], draws(2)[0]);
    assert_eq!(
        result("SeedRandom[1]; [randint(10^30), MillerRabinCert(10^30 + 1, 9)]"),
        draws(1)[0]
    );
}

#[test]
fn the_course_s_shapes() {
    results(
        r#"
        [Eratostenes(0), Eratostenes(2), eratosthenes(9)] => [[], [1], [1, 1, 1, 1, 0]]
        [SolovayStrassenTest(11, 3/2), MillerRabinCert(11, 0), MillerRabinCert(-4, 1)] => [indeterminate, no_rounds, [-4, false, 2]]
        [SolovayStrassen[-2, 1], MillerRabinTest(-2, 1)] => [true, false]
        [Certifica(p, [], 1) for p in [0, 1, 2, 3]] => [[0, false, "g=2"], [1, false, "p=1"], [2, true, 1, [1]], [3, true, 2, [2]]]
        [Certifica(5, [], 1/2), Certifica(5, [2], 1), Certifica(9, [2], 9)[1]] => [[no_rounds], [5, true, 2, [2]], false]
        [Certificat[p, {}, 1] for p in [-3, 1, 2, 4]] => [[true, 2, [2]], [false, 2], [true, 1, [1]], [false, 2]]
        [Pocklington(p, [], 0) for p in [1, 3, 4, 5]] => [[1, false, 1], [3, true, 2, [2]], [4, false, 2], no_rounds]
        c = Pocklington(2^61 - 1, [1321, 331, 151, 61], 50); [c[1], c[3]] => [true, [2, 61, 151, 331, 1321]]
        [Comprova(2, [true, 1, [1]]), Comprova(3, [true, 5, [2]]), Comprova[31, {True, 3, {5, 3, 2}}]] => [true, false, true]
        p = 136 * (2^89 - 1) + 1; Comprova(p, Certificat(p, [], 99)) => true
        [Comprova(n, 'Garbell certificate v2: 43 P=3 [2, 11]') for n in [43, 47]] => [true, false]
        [Comprova(127, 'Garbell certificate v2: 2^7-1 Lucas-Lehmer'), Comprova(43, '43 P=')] => [true, false]
        Comprova(127, “Garbell certificate v2: 2ˆ7−1 Lucas–Lehmer”) => true
        [Divisio0(1, 9), Divisio0(-1, 9), Divisio0(-98, 9), Divisio0(6, 1)] => [[[1, 1]], [[-1, 1]], [[-1, 1], [2, 1], [7, 2]], [[], 6]]
        [Divisio0(4 * 103, 10), Divisio0(4 * 47, [7, 5, 3, 2]), Divisio1(14, 2)] => [[[[2, 2]], 103], [[2, 2], [47, 1]], [[2, 1], [7, 1]]]
        [Refina([[12, 1], [18, 1]]), Refina([[9, 1], [4, 1]]), Refina([[1, 3]])] => [[[2, 3], [3, 3]], [[4, 1], [9, 1]], [[1, 3]]]
        Reparteix([[15, 2], [10^10 + 19, 1], [1, 1], [7, 3]]) => [[[10000000019, 1, ?], [7, 3]], [[15, 2], [1, 1]]]
        [Factoritza(n) for n in [0, 1, -1, -12]] => [[0], [1], [[-1, 1]], [[-1, 1], [2, 2], [3, 1]]]
        [Factoritza1(15), Factoritza1(7), FactoritzaFita(7)] => [[[15, 1, **]], [[7, 1]], [[7, 1]]]"#,
    );
    faults(
        "
        MillerRabin[2, 1/2] => fault.no_rounds 1/2
        Certificat[2, {}, 0] => fault.no_rounds 0
        Factoritza(1/2) => inexact_division
        Pocklington(0, [], 1) => fault.too_small 0
        Pocklington(31, [7], 1) => fault.listed_not_a_divisor [7]
        Pocklington(31, [], 1) => fault.list_too_short []
        Divisio0(9, [2^89 - 1]) => fault.divisor_too_large
        PollardPM1(15, 9, -1) => fault.base -1
        Refina([[0, 1], [2, 1]]) => fault.not_powers
        Refina([[2, 2^31], [2, 2^31]]) => fault.powers_too_large",
    );
}

#[test]
fn square_brackets_sort_rho_s_pair() {
    let firsts = |call: &str| {
        result(&format!("L = [{call}[0] for i in range(50)]; [p for p in [83, 97] if p in L]"))
    };
    assert_eq!(firsts("PollardRho(8051, 100, 9)"), "[83, 97]");
    assert_eq!(firsts("PollardRho[8051, 100, 9]"), "[83]");
}

#[test]
fn every_function_answers_any_small_arguments() {
    let values =
        ["-3", "0", "1", "2", "4", "9", "31", "[]", "[2]", "[-1, 0]", "[[4, 1], [6, 2]]", "true"];
    for function in CATALOGUE {
        let mut calls = vec![String::new()];
        for _ in function.parameters.split(',') {
            let longer = |call: &String| values.map(|value| format!("{call}{value}, "));
            calls = calls.iter().flat_map(longer).collect();
            for (open, close) in [('(', ')'), ('[', ']')] {
                for call in &calls {
                    let source = format!(
                        "{}{open}{}{close}",
                        function.names[0],
                        call.trim_end_matches(", ")
                    );
                    let outcome = run(&source);
                    let is_silent = function.names[0] == "set_random_seed";
                    assert!(
                        outcome.result.is_some() || outcome.fault.is_some() || is_silent,
                        "{source}"
                    );
                }
            }
        }
    }
}
