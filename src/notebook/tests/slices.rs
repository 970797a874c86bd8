//! A cell in slices, on a clock that advances a millisecond whenever it is read.

use std::cell::Cell;

use crate::support::*;
use garbell_notebook::{Run, Session};
use garbell_wire::notebook::Outcome;

/// The product of two primes of 30 digits, which none of these methods splits.
const HARD: &str = "352318271991966374206381357297207829101469516648845755171761";

fn tick() -> f64 {
    thread_local!(static NOW: Cell<f64> = const { Cell::new(0.0) });
    NOW.replace(NOW.get() + 1.0)
}

fn after_slices(mut run: Run, slices: usize) -> Outcome {
    for _ in 0..slices {
        run.work(tick() + 10.0);
        run.outcome().progress.iter().for_each(check_phrase);
    }
    run.outcome()
}

#[test]
fn long_work_pauses_and_says_what_it_is_doing() {
    for (source, progress) in [
        ("LlistaDePrimers(10^7)", "sieve"),
        ("primecount(10^9)", "sieve"),
        ("primecount(0, 10^13)", "counting"),
        ("prime_range(10^8)", "found"),
        ("prime_range(10^20, 10^20 + 10^6)", "found"),
        ("MillerRabinTest(2^61 - 1, 10^30)", "rounds"),
        ("isprime(2^9689 - 1)", "testing"),
        ("isprime(10^120 + 79)", "proving"),
        ("Certifica(2 * 3 * 5 * HARD + 1, [], 9)", "certificate"),
        ("Divisio0(HARD, 10^5)", "dividing"),
        ("Fermat(HARD, 10^40)", "fermat"),
        ("PollardPM1(HARD, 10^30)", "pm1"),
        ("PollardRho(HARD, 10^30, 9)", "rho"),
        ("ECM(HARD, 10^6, 2000)", "ecm"),
        ("QuadraticSieve(1000000000000037 * 100000000000031)", "relations"),
        ("rsa_primes(2048)", "candidates"),
        ("rsa_attack(HARD, 65537, 10^8)", "race"),
        ("Wiener(HARD^20, 3^2000)", "wiener"),
        ("Refina([[p, 1] for p in [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37]])", "sorting"),
        ("[PollardRho(HARD, 10^30, 9) for i in range(9)]", "list"),
        ("range(10^7)", "writing"),
    ] {
        let mut run = Session::new(0, tick).run(&source.replace("HARD", HARD));
        let is_said = (0..8).any(|_| {
            assert!(!run.work(tick() + 10.0), "{source}");
            let said = run.outcome().progress.inspect(check_phrase);
            said.is_some_and(|said| said.key == format!("progress.{progress}"))
        });
        assert!(is_said, "{source}");
    }
}

#[test]
fn stop_keeps_the_factors_found_and_the_variables() {
    let session = Session::new(0, tick);
    for (call, found) in [
        ("factor(n)", "-1 * 2^2 * 3 * (HARD)"),
        ("FactorInteger[n]", "[[-1, 1], [2, 2], [3, 1], [HARD, 1, **]]"),
        ("Factoritza(n)", "[[-1, 1], [2, 2], [3, 1], [HARD, 1, **]]"),
    ] {
        let outcome = after_slices(session.run(&format!("n = -12 * {HARD}; f = {call}")), 4);
        assert!(!outcome.finished);
        assert_eq!(outcome.result, Some(found.replace("HARD", HARD)));
    }
    assert_eq!(result_in(&session, &format!("n / {HARD}")), "-12");
    assert_eq!(run_in(&session, "f").fault.unwrap().cause.key, "fault.unknown_name");
    let later = after_slices(session.run(&format!("factor(2^67 - 1); Fermat({HARD}, 10^40)")), 200);
    assert_eq!((later.result, later.progress.unwrap().key), (None, "progress.fermat".into()));
}

#[test]
fn slicing_changes_no_result() {
    let source =
        "[PollardRho(1000003 * 1000033, 10^4, 9), Factoritza(2^67 - 1), random_prime(10^9, 10^10)]";
    let sliced = after_slices(Session::new(5, tick).run(source), 5000);
    assert_eq!(sliced.result, Some(result_in(&session(5), source)));
}

#[test]
fn time_between_slices_does_not_count() {
    let time = |idle_ticks| {
        let mut run = Session::new(0, tick).run("%time len([k for k in range(100)])");
        while !run.work(tick() + 10.0) {
            (0..idle_ticks).for_each(|_| _ = tick());
        }
        let outcome = run.outcome();
        outcome.remarks.iter().for_each(check_phrase);
        (outcome.ms, outcome.remarks)
    };
    assert_eq!(time(0), time(1000));
    assert_eq!(time(0).1[0].key, "remark.time");
}
