//! The lesson that a result offers accepts its inputs, and ends as the call did.

use std::path::Path;

use crate::support::*;
use garbell_wire::lesson::{Conclusion, Position};
use garbell_wire::notebook::Watch;

fn conclusion(Watch { lesson: slug, inputs: given }: &Watch) -> Conclusion {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../lessons").join(slug);
    let spec = garbell_press::lesson(&folder, "en").unwrap().spec;
    let (inputs, view) = (spec.run_inputs(given), spec.view_inputs(given));
    for (name, text) in given.iter() {
        assert_eq!(inputs.get(name), Some(text), "{slug} has no input {name}");
    }
    let opened = garbell_lessons::open_any(slug, &inputs);
    let mut stage = opened.unwrap_or_else(|refusal| panic!("{slug}: {refusal:?}"));
    stage.show_at(Position { step: Position::END, sub: None }, &view).unwrap().0.conclusion.unwrap()
}

#[test]
fn each_lesson_reaches_the_same_end() {
    for (source, lesson, end) in [
        ("len(LlistaDePrimers(100))", "sieve", "25"),
        ("MillerRabinTest(2^61 - 1, 7)", "miller-rabin", "no witness"),
        ("SolovayStrassen[561, 20]", "solovay-strassen", "composite"),
        ("Certifica(27! + 1, [], 100)", "certificates", "prime"),
        ("Pocklington(2^61 - 1, [1321, 331, 151, 61], 50)", "certificates", "prime"),
        ("isprime(2^127 - 1)", "certificates", "prime"),
        ("isprime(2^128 + 51)", "certificates", "prime"),
        ("Divisio0(-4004, 100)", "trial-division", "-1 * 2^2 * 7 * 11 * 13"),
        ("Fermat(5959, 21)", "fermat-factoring", "59 * 101"),
        ("Timing[PollardPM1[65, 10^30, 3]]", "p-minus-1", "5 * 13"),
        ("pair = PollardRho(8051, 100, 9)", "rho", "83 * 97"),
        ("Factoritza(12 * 1000003 * 1000033)", "factoriser", "2^2 * 3 * 1000003 * 1000033"),
        ("Refina([[12, 1], [18, 1]])", "factoriser", "2^3 * 3^3"),
        ("ECM(28307 * 38603, 30, 50, -3)", "ecm", "28307 * 38603"),
        ("QuadraticSieve(3013)", "quadratic-sieve", "23 * 131"),
        ("rsa_attack([3233, 4819], 17, 1)", "rsa", "53 * 61"),
        ("rsa_attack(35, 5)", "rsa", "5 * 7"),
        ("Wiener(90581, 17993)", "rsa", "239 * 379"),
    ] {
        let watch = run(source).watch.expect(source);
        assert_eq!(watch.lesson, lesson);
        assert_eq!(conclusion(&watch).result.to_string(), end, "{source}");
    }
}

#[test]
fn the_rsa_lesson_has_the_same_key() {
    // The lesson ends by offering to attack the modulus that it made.
    for (source, n) in [
        ("rsa_key(11, 17, 7)", "187"),
        ("rsa_key(3, 5, 3)", "15"),
        ("rsa_primes(16)", &result("prod(rsa_primes(16))")),
    ] {
        assert_eq!(conclusion(&run(source).watch.unwrap()).retry.unwrap().get("n"), Some(n));
    }
}

#[test]
fn a_test_s_lesson_meets_the_same_witness() {
    // Half of all bases lie for 1729 in one test, and a quarter for 1891 in the other.
    let (session, mut most_rounds) = (session(0), 0);
    for source in ["SolovayStrassenTest(1729, 50)", "MillerRabinTest(1891, 50)"].repeat(20) {
        let outcome = run_in(&session, source);
        let (witness, watch) = (outcome.remarks[0].value("g"), outcome.watch.unwrap());
        assert_eq!(conclusion(&watch).reason.value("g"), witness, "{watch:?}");
        most_rounds = most_rounds.max(watch.inputs.get("rounds").unwrap().parse().unwrap());
    }
    assert!(most_rounds > 2);
}

#[test]
fn nothing_is_offered_for_a_run_that_is_not_the_result_s() {
    for source in ["Fermat(15, 9); 1", "[Fermat(n, 9) for n in [15]]", "Eratostenes(10^7 + 1)[0]"] {
        assert_eq!(run(source).watch, None, "{source}");
    }
}
