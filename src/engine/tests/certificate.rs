//! Certificates: the checker against forgeries, the text forms, the search, and PARI/GP.

use crate::gp;
mod successor;

use crate::support::{big, number, seeded};
use garbell_engine::arith::Primes;
use garbell_engine::certificate::{
    Certificate, Check, Condition, Evidence, Flaw, MAX_BYTES, MAX_DEPTH, Rejection, Unreadable,
    read,
};
use garbell_engine::textbook::certification::{
    BadList, Bases, Criterion, Failure, Outcome, Plan, Rounds, Search,
};
use garbell_engine::{Machine, Random};
use gp::gp;
use num_bigint::BigUint;
use proptest::prelude::*;

fn plan(criterion: Criterion, bases: Bases) -> Plan {
    Plan { criterion, bases, rounds: 100, budget: 10_000, whole_tree: true }
}

fn prove(n: &str, criterion: Criterion) -> Certificate {
    Search::new(&number(n), plan(criterion, Bases::From(big(2)))).finish().unwrap()
}

fn rejection(text: &str) -> Rejection {
    read(text).unwrap().check().unwrap_err()
}

fn last_condition(text: &str) -> Condition {
    Check::new(read(text).unwrap()).finished().frame().unwrap().condition
}

fn listed(certificate: &Certificate) -> Vec<BigUint> {
    certificate.primes.iter().map(|listed| listed.proof.n.clone()).collect()
}

fn divisor(divisor: u64) -> Flaw {
    Flaw::Composite(Evidence::Divisor(big(divisor)))
}

#[test]
fn the_proof_of_31_is_written_whole_and_checked_condition_by_condition() {
    let certificate = prove("31", Criterion::Lucas);
    let stored = "Garbell certificate v1:\n31 g=3 [\n  2,\n  3 g=2 [2],\n  5 g=2 [2]\n]\n";
    assert_eq!(certificate.to_string(), stored);
    assert_eq!(read(stored), Ok(certificate.clone()));

    let mut check = Check::new(certificate);
    let mut powers = vec![];
    while !check.is_finished() {
        assert!(!check.has_proved(&[]));
        check.step();
        let finding = check.frame().unwrap();
        if let Condition::Fermat { power, .. } | Condition::Order { power, .. } = finding.condition
        {
            powers.push(power);
        }
    }
    assert_eq!(powers, [1, 30, 25, 16, 1, 2, 1, 4].map(big));
    assert!(check.has_proved(&[]));
}

#[test]
fn the_search_finds_the_known_trees() {
    let certificate = prove("107", Criterion::Pocklington);
    assert_eq!((listed(&certificate), certificate.base), (vec![big(53)], Some(big(2))));

    let certificate = prove("2879", Criterion::Lucas);
    assert_eq!(certificate.base, Some(big(7)));
    let chain: Vec<_> = (1..=6).map(|depth| certificate.at(&vec![1; depth]).n.clone()).collect();
    assert_eq!(chain, [1439, 719, 359, 179, 89, 11].map(big));

    let certificate = prove("27!+1", Criterion::Lucas);
    assert_eq!(listed(&certificate), [2, 3, 5, 7, 11, 13, 17, 19, 23].map(big));
    assert_eq!(certificate.base, Some(big(37)));
}

#[test]
fn the_search_proves_exactly_the_primes() {
    let primes: Vec<u32> = Primes::new().take_while(|&p| p < 1500).collect();
    for (n, criterion) in
        (0..1500).flat_map(|n| [(n, Criterion::Lucas), (n, Criterion::Pocklington)])
    {
        let plan = plan(criterion, Bases::From(big(2)));
        let found = Search::new(&n.into(), plan).finish();
        assert_eq!(found.is_ok(), primes.contains(&n), "{n}");
        if let Ok(mut certificate) = found {
            assert_eq!(certificate.check(), Ok(()), "{n}");
            certificate.base = None;
            assert_eq!(certificate.check(), Ok(()), "{n}, with no base given");
        }
    }
}

#[test]
fn drawn_bases_certify_the_courses_primes_with_primitive_roots() {
    for (n, count) in [("27!+1", 9), ("37!+1", 12)] {
        let bases = Bases::Drawn { random: Random::new(1), margin: 2 };
        let search = Search::with_primes(&number(n), &[], plan(Criterion::Lucas, bases));
        let certificate = search.finish().unwrap();
        assert_eq!(certificate.primes.len(), count);
        let base = certificate.base.unwrap();
        assert_eq!(gp(&format!("print(znorder(Mod({base}, {n})) + 1 == {n})")), ["1"]);
    }
}

#[test]
fn a_search_says_why_it_found_nothing() {
    let result = Search::new(&number("nextprime(10^120)"), Plan::within(50)).finish();
    assert!(matches!(result, Err(Failure::OutOfBudget { .. })));

    let once = Plan { rounds: 1, ..plan(Criterion::Lucas, Bases::From(big(2))) };
    assert_eq!(
        Search::with_primes(&big(31), &[], once.clone()).finish(),
        Err(Failure::OutOfRounds)
    );
    assert!(matches!(Search::with_primes(&big(15), &[], once).finish(), Err(Failure::Caught(_))));
    assert_eq!(Search::new(&big(1), Plan::within(9)).finish(), Err(Failure::BelowTwo));
}

#[test]
fn d4_a_listed_prime_is_not_believed() {
    for (forgery, member) in [("[15, true, 4, [14]]", 14), ("[561, true, 2, [560]]", 560)] {
        let rejection = rejection(forgery);
        assert_eq!((&rejection.path[..], &rejection.number), (&[0][..], &big(member)));
        assert_eq!(rejection.flaw, divisor(2));
        assert_eq!(rejection.evidence(), None);
    }
    assert_eq!(rejection("[45, true, 8, [2, 22]]").flaw, Flaw::NotADivisor(1));
    // The least composite to pass Miller-Rabin for every prime base up to 23.
    assert!(matches!(rejection("3825123056546413051").flaw, Flaw::Composite(_)));
    assert_eq!(rejection("2^89-1").flaw, Flaw::Unproved);
    assert_eq!(rejection("1").flaw, Flaw::BelowTwo);
    assert_eq!(read("[2, true, 1, [1]]").unwrap().check(), Ok(()));
}

#[test]
fn d5_a_given_list_is_vetted() {
    let fault = |n, primes: &[u64], base, criterion| {
        let primes: Vec<_> = primes.iter().copied().map(big).collect();
        Search::with_primes(&big(n), &primes, plan(criterion, Bases::From(big(base)))).finish()
    };
    let bad = |fault| Err(Failure::BadList(fault));
    assert_eq!(fault(85, &[2], 13, Criterion::Lucas), bad(BadList::Unfactored(big(21))));
    assert_eq!(fault(31, &[3, 5], 15, Criterion::Lucas), bad(BadList::Unfactored(big(2))));
    assert_eq!(fault(31, &[2, 7], 3, Criterion::Lucas), bad(BadList::NotADivisor(big(7))));
    assert_eq!(fault(85, &[2, 42], 13, Criterion::Pocklington), bad(BadList::NotPrime(big(42))));
    assert_eq!(listed(&fault(107, &[53], 2, Criterion::Pocklington).unwrap()), [2, 53].map(big));

    assert_eq!(rejection("[85, true, 13, [2]]").flaw, Flaw::TooLittleFactored);
    assert_eq!(rejection("[85, true, 13, [2, 42]]").flaw, Flaw::NotADivisor(1));
    assert_eq!(rejection("[31, true, 15, [2, 3, 5]]").flaw, Flaw::BadBase);
}

#[test]
fn d6_pocklington_needs_the_gcd() {
    let primes = [2, 5, 7].map(big);
    let rounds = Rounds::new(&big(2871), &primes, Criterion::Pocklington, Bases::From(big(35)), 1);
    assert_eq!(rounds.finished().frame().unwrap().outcome, Outcome::Composite);
    assert!(rejection("[2871, true, 35, [2, 5, 7]]").evidence().is_some());

    for (primes, index, power, gcd) in [("2, 5", 0, 67, 33), ("5, 2", 0, 256, 51)] {
        let (base, power, gcd) = (big(5), big(power), Some(big(gcd)));
        let failed = last_condition(&format!("[561, true, 5, [{primes}]]"));
        assert_eq!(failed, Condition::Order { index, base, power, gcd });
    }
}

#[test]
fn no_base_and_no_list_certifies_a_small_composite() {
    let primes: Vec<u64> = Primes::new().map(u64::from).take_while(|&p| p < 600).collect();
    for n in (4..600).filter(|n| !primes.contains(n)) {
        let of_n_minus_1: Vec<u64> = primes.iter().copied().filter(|q| (n - 1) % q == 0).collect();
        for subset in 1..1 << of_n_minus_1.len() {
            let chosen = of_n_minus_1.iter().enumerate().filter(|(i, _)| subset >> i & 1 == 1);
            let list: Vec<BigUint> = chosen.map(|(_, &q)| big(q)).collect();
            for base in 0..n {
                assert!(Certificate::of_course(big(n), big(base), list.clone()).check().is_err());
            }
        }
    }
}

#[test]
fn the_cube_root_condition_tells_a_prime_from_a_product() {
    // 1649 = (16 + 1)(6·16 + 1), and 16³ > 1649.
    assert_eq!(last_condition("[1649, [2]]"), Condition::CubeRoot);
    assert_eq!(rejection("[1649, [2]]").flaw, divisor(17));
    assert_eq!(read("[1201, [2]]").unwrap().check(), Ok(()));
}

#[test]
fn a_multiple_of_three_that_pari_accepts_is_rejected() {
    assert!(rejection("[2^127+1, [2]]").evidence().is_some());
}

#[test]
fn we_accept_paris_certificates() {
    let written = gp("setrand(1); \
        foreach([2, 31, 2^61-1, 2^127-1, 27!+1, 3*2^189+1, nextprime(2^64), nextprime(10^50)], \
            n, print(primecert(n, 1))); \
        for(i = 1, 40, print(primecert(randomprime(2^(64 + 2*i)), 1)))");
    assert_eq!(written.len(), 48);
    assert!(written.iter().any(|text| text.ends_with("]]]]]")), "none is nested");
    let mut rests_on_cube_root = false;
    for text in &written {
        let certificate = read(text).unwrap();
        assert_eq!(certificate.to_pari().as_ref(), Some(text));
        assert_eq!(read(&certificate.to_string()).as_ref(), Ok(&certificate));
        let mut check = Check::new(certificate);
        while !check.is_finished() {
            check.step();
            rests_on_cube_root |= check.frame().unwrap().condition == Condition::CubeRoot;
        }
        assert_eq!(check.rejection(), None, "{text}");
    }
    assert!(rests_on_cube_root);
    let elliptic = &gp("print(primecert(nextprime(2^64)))")[0];
    assert_eq!(read(elliptic), Err(Unreadable::Elliptic));
}

#[test]
fn pari_accepts_our_certificates() {
    let primes = ["2", "31", "2^89-1", "2^127-1", "27!+1", "nextprime(10^50)", "nextprime(10^40)"];
    let mut written = primes.map(|n| prove(n, Criterion::Pocklington).to_pari().unwrap()).to_vec();
    written.push(prove("37!+1", Criterion::Lucas).to_pari().unwrap());
    assert!(written.iter().any(|text| text.ends_with("]]]]]")), "none is nested");
    let script: Vec<_> =
        written.iter().map(|it| format!("print(primecertisvalid({it}))")).collect();
    assert_eq!(gp(&script.join("\n")), ["1"; 8]);
}

#[test]
fn pasted_text_reads_like_clean_text() {
    let clean = read("[221360928884514619393, [2, 3]]").unwrap();
    for pasted in [
        "%1 = [221360928884514619393, [2, 3]]",
        "? n = 3*2^66+1\n%1 = 221360928884514619393\n? primecert(n,1)\ntime = 1 ms.\n%2 = [221360928884514619393, [2, 3]]\n? ",
        "(12:30) gp > primecert(3*2^66+1, 1)\r\n[221360928884514619393, [2, 3]]\r\n(12:31) gp >",
        "? c = [3*2^66 + 1,\n[2, 3]];",
        "\u{feff}[221360928884514619393,\r\n\t[2,\u{a0}3]];\r\n",
        "[2213609288845\n   14619393, [2, 3]]",
        "Out[7]= {2213609288845\\\n14619393, {2, 3}}",
        "\u{1b}[0;35m[221360928884514619393, [2, 3]]\u{1b}[0m",
        "```\n\\\\ saved from gp\ncert = [221360928884514619393, [2, 3]]\n```",
        "Garbell certificate v1: 221360928884514619393 [2, 3]",
    ] {
        assert_eq!(read(pasted).as_ref(), Ok(&clean), "{pasted}");
    }
    assert_eq!(read("{31, True, 3, {2, 3, 5}}"), read("[31,true,3,[2,3,5]]"));
}

#[test]
fn what_is_no_certificate_is_refused_with_the_cause() {
    let nested = |levels| format!("Garbell certificate v1: {}", "3 [".repeat(levels));
    for (text, cause) in [
        (" \r\n? ", Unreadable::Empty),
        ("[31, [2, 3", Unreadable::CutShort),
        ("[31,\n[2 3 5]]", Unreadable::Unexpected { line: 2, offset: 8 }),
        ("[31, [2, 3, 5]]\n[7, [2, 3]]", Unreadable::Unexpected { line: 2, offset: 16 }),
        ("%1 = [31, [2, 3.5]]", Unreadable::Unexpected { line: 1, offset: 15 }),
        ("[-31, [2]]", Unreadable::NotANumber { line: 1 }),
        ("Garbell certificate v2: 31", Unreadable::UnknownVersion),
        ("{True, 3, {2, 3, 5}}", Unreadable::NoNumber),
        ("[15, false, 2]", Unreadable::NoProof),
        ("%1 = 0", Unreadable::NoProof),
        ("[107, [[53, 2, 59]]]", Unreadable::WrongNumber),
        ("[2^4096+1, [2]]", Unreadable::NumberTooLarge),
        ("[10^10^10, [2]]", Unreadable::NumberTooLarge),
        (&nested(MAX_DEPTH + 1), Unreadable::TooDeep),
        (&"[3, [[3, 2, ".repeat(10_000), Unreadable::TooDeep),
        (&" ".repeat(MAX_BYTES + 1), Unreadable::TooLong),
    ] {
        assert_eq!(read(text), Err(cause), "{:.60}", text);
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn a_damaged_text_never_proves_a_composite(place in 0..60usize, patch in "[0-9\\[\\], g=é\n]{0,2}") {
        let text = prove("2879", Criterion::Lucas).to_string();
        let damaged = format!("{}{patch}{}", &text[..20 + place], &text[21 + place..]);
        if let Some(accepted) = read(&damaged).ok().filter(|it| it.check().is_ok()) {
            prop_assert!(!garbell_engine::tuned::baillie_psw(&accepted.n).is_composite());
        }
    }
}

#[test]
fn a_number_may_not_pass_through_huge_steps() {
    let n = |text| read(text).map(|certificate| certificate.n);
    assert_eq!(n("1000!/999!-3"), Ok(997u32.into()));
    assert_eq!(n("9999!/9998!+8"), Err(Unreadable::NumberTooLarge));
}
