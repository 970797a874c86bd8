//! Certificates that use n + 1: true ones, forgeries, and the second version of the text.

use garbell_engine::Machine;
use garbell_engine::arith::Primes;
use garbell_engine::certificate::{
    Clause, Evidence, Flaw, Successor, Tree, TreeCheck, Unreadable, one_line, read, read_tree,
};
use num_bigint::BigUint;

use super::{divisor, gp};
use crate::support::{big, number};

const STORED_V1: &str = include_str!("../../../../tests/stored/certificate-v1.txt");
const STORED_V2: &str = include_str!("../../../../tests/stored/certificate-v2.txt");

fn tree(body: &str) -> Tree {
    read_tree(&format!("Garbell certificate v2: {body}")).unwrap()
}

fn clauses(tree: Tree, products: u64) -> Vec<Clause> {
    let (mut check, mut clauses) = (TreeCheck::new(tree), vec![]);
    while !check.is_finished() {
        check.advance(products);
        if check.steps() > clauses.len() as u64 {
            clauses.push(check.frame().unwrap().condition);
        }
    }
    clauses
}

/// The condition that fails, and why.
fn fault(body: &str) -> (Clause, Flaw) {
    let check = TreeCheck::new(tree(body)).finished();
    (check.frame().unwrap().condition, check.rejection().expect(body).flaw)
}

fn claim(n: u64, minus: &[u64], parameter: u64, plus: &[u64]) -> Tree {
    let bare = |&q: &u64| Tree::bare(big(q));
    let mut tree = bare(&n);
    tree.primes = minus.iter().map(|q| bare(q).into()).collect();
    let primes = plus.iter().map(bare).collect();
    tree.successor = Successor::Factored { parameter: big(parameter), primes };
    tree
}

fn primes_of(n: u64) -> Vec<u64> {
    Primes::new().map(u64::from).take_while(|&q| q <= n).filter(|&q| n.is_multiple_of(q)).collect()
}

fn subsets(all: &[u64]) -> impl Iterator<Item = Vec<u64>> {
    (0..1 << all.len())
        .map(|mask| (0..all.len()).filter(|i| mask >> i & 1 == 1).map(|i| all[i]).collect())
}

#[test]
fn both_stored_versions_are_read_checked_and_written_back() {
    for stored in [STORED_V1, STORED_V2] {
        let tree = read_tree(stored).unwrap();
        assert_eq!((tree.check(), &tree.to_string()[..]), (Ok(()), stored));
        assert_eq!(read_tree(&one_line(stored).unwrap()).as_ref(), Ok(&tree));
        assert_eq!(tree.to_certificate(), read(stored).ok());
    }
    assert_eq!(read_tree(STORED_V2).unwrap().to_pari(), None);
}

#[test]
fn the_terms_are_those_that_pari_computes() {
    let n = "3*2^94-1";
    let found = clauses(tree(&format!("{n} P=9 [3, 2]")), u64::MAX);
    let terms = found.iter().filter_map(|clause| match clause {
        Clause::Period { term } | Clause::SuccessorOrder { term, .. } => Some(term.to_string()),
        _ => None,
    });
    let terms: Vec<String> = terms.collect();
    let term = format!("lift(trace(Mod([9, -1; 1, 0], {n})^(({n} + 1) / q)))");
    let expected = gp(&format!("foreach([1, 3, 2], q, print({term}))"));
    assert_eq!(terms, expected);
}

#[test]
fn a_check_that_pauses_finds_the_same() {
    for tree in [
        read_tree(STORED_V2).unwrap(),
        tree("2^521-1 Lucas-Lehmer"),
        tree("2^128+51 [2, 3, 17, 89, 6481] P=3 [11, 223]"),
    ] {
        let whole = clauses(tree.clone(), u64::MAX);
        assert_eq!(clauses(tree.clone(), 1), whole);
        assert_eq!(clauses(tree, 37), whole);
    }
}

#[test]
fn lucas_lehmer_accepts_exactly_the_mersenne_primes() {
    let is_accepted = |p: &u32| tree(&format!("2^{p}-1 Lucas-Lehmer")).check().is_ok();
    let exponents: Vec<u32> = (0..620).filter(is_accepted).collect();
    assert_eq!(exponents, [2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607]);

    let terms = [14, 67, 42, 111, 0].into_iter().zip(1..);
    let terms = terms.map(|(term, index)| Clause::LucasLehmer { index, term: big(term) });
    assert_eq!(clauses(tree("127 Lucas-Lehmer"), 9)[1..], terms.collect::<Vec<_>>());
    // 97 has seven bits, and divides s₂ = 194; 18817 = 31·607 is half of s₃.
    for n in [97, 18817] {
        assert_eq!(
            fault(&format!("{n} Lucas-Lehmer")),
            (Clause::Mersenne, Flaw::TooLittleFactored)
        );
    }
}

#[test]
fn some_list_and_sequence_certifies_a_small_number_just_when_it_is_prime() {
    for n in 2..260 {
        let (minus, plus) = (primes_of(n - 1), primes_of(n + 1));
        let mut accepted = subsets(&minus).flat_map(|minus| {
            subsets(&plus).filter(move |plus| {
                let is_accepted = |parameter| {
                    let mut claim = claim(n, &minus, parameter, plus);
                    claim.base = Some(big(parameter % 5 + 2));
                    claim.check().is_ok()
                };
                (0..n).any(is_accepted)
            })
        });
        assert_eq!(accepted.next().is_some(), primes_of(n) == [n], "{n}");
    }
}

#[test]
fn lucas_pseudoprimes_are_never_certified() {
    // Extra strong Lucas pseudoprimes (OEIS A217719), Lucas-Carmichael numbers (A006972) and
    // Fibonacci pseudoprimes (A081264).
    let composites = [
        989, 3239, 5777, 10877, 27971, 29681, 30739, 31631, 39059, 72389, 73919, 75077, 399, 935,
        2015, 2915, 4991, 5719, 7055, 8855, 323, 377, 1891, 3827, 4181,
    ];
    let mut passed_the_period = 0;
    for n in composites {
        for plus in subsets(&primes_of(n + 1)) {
            for parameter in 3..60 {
                let found = TreeCheck::new(claim(n, &[], parameter, &plus)).finished();
                assert!(found.rejection().is_some(), "{n} P={parameter} {plus:?}");
                let last = found.frame().unwrap().condition;
                passed_the_period += u32::from(matches!(last, Clause::SuccessorOrder { .. }));
            }
        }
    }
    assert!(passed_the_period > 100);
}

/// Each forgery is (aL + 1)(bL − 1), with a P of order L modulo both primes and with L³ > n.
#[test]
fn a_product_that_passes_every_other_condition_is_split_by_the_last() {
    let forgeries = gp("setrand(2); for(i = 1, 150, \
        until(n < L^3 && (n + 1) % L^2 && ispseudoprime(p) && ispseudoprime(q), \
            L = nextprime(2^(5 + i % 40) + random(2^(5 + i % 40))); \
            a = 2 + 2 * random(2^random(logint(L, 2) - 1)); b = 2 + 2 * random(L \\ (2 * a)); \
            p = a * L + 1; q = b * L - 1; n = p * q); \
        until(x != 1, x = Mod(1 + random(p - 1), p)^a); \
        until(kronecker(t^2 - 4, q) == -1 && v != 2, t = random(q); v = trace(Mod([t, -1; 1, 0], q)^b)); \
        print(n, \" P=\", lift(chinese(x + 1 / x, v)), \" [\", L, \"];\", p, \";\", q))");
    assert_eq!(forgeries.len(), 150);
    for line in forgeries {
        let [body, p, q] = line.split(';').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let (Clause::NoDivisor { .. }, Flaw::Composite(Evidence::Divisor(found))) = fault(body)
        else {
            panic!("{line}");
        };
        assert!([p, q].map(number).contains(&found), "{line}");
    }
}

#[test]
fn each_condition_catches_its_own_forgery() {
    assert_eq!(fault("43 P=3 [2, 7]").1, Flaw::NotADivisor(1));
    assert_eq!(fault("43 g=3 [7] P=5 [2, 2]").1, Flaw::NotADivisor(2));
    assert_eq!(fault("43 P=3 [1]").1, Flaw::NotADivisor(0));
    assert_eq!(fault("43 P=3 []"), (Clause::Size { modulus: big(1) }, Flaw::TooLittleFactored));
    // The 2 that n − 1 and n + 1 share counts once: 4³ < 107 < 8³.
    let too_little = (Clause::Size { modulus: big(4) }, Flaw::TooLittleFactored);
    assert_eq!(fault("107 g=2 [2] P=3 [2]"), too_little);
    assert_eq!(fault("43 P=4 [2, 11]").1, Flaw::BadBase);
    assert_eq!(fault("43 P=2 [11]"), (Clause::Discriminant { symbol: 0 }, Flaw::BadBase));
    assert_eq!(fault("43 P=8 [11]"), (Clause::Discriminant { symbol: 1 }, Flaw::BadBase));
    assert_eq!(fault("35 P=3 [2, 3]").1, divisor(5));
    assert_eq!(fault("12 P=3 [13]").1, divisor(2));
    assert_eq!(fault("33 P=3 [17]").1, Flaw::Composite(Evidence::Witness(big(3))));
    // The sequence is right for 43, but 44 is no prime.
    let rejection = tree("43 P=3 [44]").check().unwrap_err();
    assert_eq!((rejection.number, rejection.flaw), (big(44), divisor(2)));
    assert_eq!(fault("3*2^94-1 P=9 [3*2^94]").1, Flaw::Unproved);
}

#[test]
fn the_text_allows_one_sequence_for_a_number_and_none_in_version_1() {
    for text in [
        "v2: 43 P=3 [2] P=4 [11]",
        "v2: 43 P=3 [2 a=3, 11]",
        "v2: 43 P=3 [2, 11] Lucas-Lehmer",
        "v1: 43 P=3 [2, 11]",
        "v1: 127 Lucas-Lehmer",
    ] {
        let refusal = read_tree(&format!("Garbell certificate {text}"));
        assert!(matches!(refusal, Err(Unreadable::Unexpected { .. })), "{text}");
    }
    for (text, cause) in [
        ("v3: 31", Unreadable::UnknownVersion),
        ("v2: 43 P=3", Unreadable::CutShort),
        ("v2: 2^4423-1 P=4 [2]", Unreadable::NumberTooLarge),
        ("v2: 2^86243-1 Lucas-Lehmer", Unreadable::NumberTooLarge),
        (&format!("v2: {}", "3 P=1 [".repeat(10_000)), Unreadable::TooDeep),
    ] {
        assert_eq!(read_tree(&format!("Garbell certificate {text}")), Err(cause));
    }
    assert_eq!(tree("2^44497-1 Lucas-Lehmer").n, (BigUint::from(1u32) << 44497) - 1u32);
}
