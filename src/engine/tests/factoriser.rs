//! The general algorithm, rho with restarts and refinement, against the course's examples.

use crate::support::{big, number, seeded};
use garbell_engine::arith::{Primes, gcd};
use garbell_engine::textbook::ecm::{self, By};
use garbell_engine::textbook::factoriser::{
    Extended, Factoriser, Finding, Piece, Plan, PollardRho, Sequences, Status, Version, rounds_for,
    sieve_bound,
};
use garbell_engine::tuned::baillie_psw;
use garbell_engine::{Machine, Random};
use num_bigint::BigUint;
use proptest::prelude::*;
use serde_json::{Value, json};

fn factor(n: &str, plan: Plan) -> Factoriser {
    Factoriser::new(number(n), plan, Random::new(1)).finished()
}

fn marked(pieces: &[Piece]) -> Value {
    let entry = |Piece { base, exponent, status }: &Piece| match status {
        Status::NoWitness => json!([base.to_string(), exponent, "?"]),
        Status::Pending | Status::Resisted => json!([base.to_string(), exponent, "**"]),
        Status::Proved | Status::Untested => json!([base.to_string(), exponent]),
    };
    pieces.iter().map(entry).collect()
}

fn cases(function: &str) -> Vec<Value> {
    let course: Value =
        serde_json::from_str(include_str!("../../../tests/cases/course.json")).unwrap();
    let all = course["cases"].as_array().unwrap();
    let cases: Vec<Value> = all.iter().filter(|c| c["function"] == function).cloned().collect();
    assert!(!cases.is_empty());
    cases
}

fn argument(case: &Value) -> &str {
    case["args"][0].as_str().unwrap()
}

fn fixed(bound: u32) -> Plan {
    Plan { bound: Some(bound), source: Sequences::Fixed, ..Plan::course(Version::Split) }
}

fn product(pieces: &[Piece]) -> BigUint {
    pieces.iter().map(|piece| piece.base.pow(piece.exponent)).product()
}

#[test]
fn the_interim_step_and_version_2_give_the_printed_lists() {
    for case in cases("Factoritza:bound") {
        let run = factor(argument(&case), Plan::course(Version::Test));
        assert_eq!(marked(&run.result()), case["expect"]["factors"]);
        let bound = sieve_bound(&number(argument(&case)));
        assert_eq!(bound, case["expect"]["bound"]);
        assert_eq!(Primes::new().take_while(|&p| p <= bound).count(), case["expect"]["count"]);
    }
    for case in cases("Factoritza:v2") {
        let run = factor(argument(&case), Plan::course(Version::Divide));
        assert_eq!(marked(&run.result()), case["expect"]["factors"], "{}", case["id"]);
    }
}

#[test]
fn version_3_gives_the_printed_list() {
    let case = &cases("Factoritza:v3")[0];
    let run = factor(argument(case), Plan::course(Version::Split));
    assert_eq!(marked(&run.result()), case["expect"]["sample"]);
}

#[test]
fn d1_a_fixed_point_ends_its_sequence() {
    // No sequence splits a prime or 4, and many reach a fixed point.
    for (n, seed) in [4, 101].into_iter().flat_map(|n| (0..50).map(move |seed| (n, seed))) {
        let run = PollardRho::new(big(n), 100, 15, Sequences::Drawn, Random::new(seed)).finished();
        assert_eq!((run.divisor(), run.frame().number), (None, 15));
        assert!(run.steps() < 15 * 100);
    }
}

#[test]
fn d10_a_perfect_power_is_found_before_rho() {
    let run = factor("304821096639811^2", Plan::course(Version::Split));
    assert_eq!(marked(&run.result()), json!([["304821096639811", 2, "?"]]));
    let printed = Plan { roots: false, sequences: 1, ..fixed(100_000) };
    let run = factor("304821096639811^2", printed);
    assert_eq!(marked(&run.result()), json!([["92915900956696996915070115721", 1, "**"]]));
    assert_eq!(run.deeds().last().unwrap().cost, 1_000_000);
}

#[test]
fn d11_small_primes_are_never_in_doubt() {
    for version in [Version::Test, Version::Divide, Version::Split] {
        for p in ["2", "3", "11", "103", "2311", "100003"] {
            assert_eq!(marked(&factor(p, Plan::course(version)).result()), json!([[p, 1]]));
        }
    }
}

#[test]
fn sorting_out_keeps_the_order() {
    let list = [561, 7, 1, 10_000_000_019, 4, 2].map(|base| (big(base), 2)).to_vec();
    let run = Factoriser::sorting_out(list, Random::new(1)).finished();
    let statuses: Vec<Status> = run.pieces().iter().map(|piece| piece.status).collect();
    use Status::{NoWitness, Pending, Proved, Untested};
    assert_eq!(statuses, [Pending, Proved, Untested, NoWitness, Pending, Proved]);
}

#[test]
fn the_rounds_grow_with_the_logarithm() {
    let rounds = ["11", "2^19", "2^19+1", "2^100", "2^2000"].map(|m| rounds_for(&number(m)));
    assert_eq!(rounds, [20, 20, 21, 101, 1024]);
}

#[test]
fn the_default_example_splits_refines_and_proves() {
    let run = factor("8349468", fixed(10));
    let deeds = run.deeds();
    let divided = Finding::Divided { found: vec![(2, 2), (3, 1)], cofactor: big(695_789) };
    assert_eq!(deeds[0].finding, divided);
    assert!(matches!(&deeds[3].finding, Finding::Split(d, _) if *d == big(83)));
    assert_eq!(deeds[3].cost, 5);
    assert!(matches!(&deeds[4].finding, Finding::Overlap(overlap) if overlap.shared == big(83)));
    assert!(deeds[6..].iter().all(|deed| deed.finding == Finding::BelowSquare(11)));
    assert_eq!(marked(&run.result()), json!([["2", 2], ["3", 1], ["83", 2], ["101", 1]]));
}

#[test]
fn a_long_run_of_rho_takes_many_steps() {
    let n = number("37!*538736922377^2*337991527361^2*304821096639811");
    assert_eq!(n.to_string().len(), 105);
    let mut run = Factoriser::new(n, fixed(100_000), Random::new(1));
    while run.deeds().len() < 4 {
        run.step();
        assert_eq!(run.is_event(), run.frame().is_none());
    }
    let split = &run.deeds()[3];
    assert!(matches!(&split.finding, Finding::Split(d, _) if *d == big(337_991_527_361)));
    assert_eq!(split.cost, 301_192);
    assert!(run.steps() > 10);
}

#[test]
fn refinement_gives_coprime_bases_which_need_not_be_prime() {
    let refine = |x, y| Factoriser::refining(vec![(big(x), 1), (big(y), 1)]).finished().pieces();
    assert_eq!(marked(&refine(60, 126)), json!([["2", 3], ["3", 3], ["5", 1], ["7", 1]]));
    assert_eq!(marked(&refine(36, 210)), json!([["6", 3], ["35", 1]]));
    assert_eq!(marked(&refine(9, 4)), json!([["4", 1], ["9", 1]]));
    assert_eq!(marked(&refine(1, 1)), json!([]));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_step_keeps_the_product_and_every_mark_is_true(
        parts in prop::collection::vec((1..3000u64, 1..4u32), 0..5),
        bound in 1..40u32,
        roots: bool,
        comparisons in 0..200u64,
    ) {
        let n: BigUint = parts.iter().map(|&(base, exponent)| big(base).pow(exponent)).product();
        let plan = Plan { roots, comparisons, source: Sequences::Drawn, ..fixed(bound) };
        let mut run = Factoriser::new(n.clone(), plan, Random::new(comparisons));
        while !run.is_finished() {
            run.step();
            prop_assert_eq!(&product(&run.pieces()), &n);
        }
        let pieces = run.result();
        for (i, Piece { base, status, .. }) in pieces.iter().enumerate() {
            prop_assert!(!matches!(status, Status::Untested | Status::Pending));
            prop_assert_eq!(status.is_composite(), baillie_psw(base).is_composite());
            prop_assert!(pieces[..i].iter().all(|other| gcd(&other.base, base) == big(1)));
        }
    }

    #[test]
    fn rho_runs_alike_in_slices_of_any_length(n in 0..1u64 << 40, limit in 0..600u64, slice in 2..900u64) {
        let start = PollardRho::new(big(n), limit, 4, Sequences::Drawn, Random::new(n));
        let (singly, mut sliced) = (start.clone().finished(), start);
        while !sliced.is_finished() {
            sliced.advance(slice);
        }
        prop_assert_eq!(sliced.divisor(), singly.divisor());
        prop_assert_eq!((sliced.steps(), sliced.frame()), (singly.steps(), singly.frame()));
    }
}

#[test]
fn the_further_methods_only_add_to_the_run_of_the_course() {
    let curves = ecm::Plan { by: By::Primes, bound: 200, curves: 200 };
    for n in ["1", "8349468", "10007^2*10009*10037^3", "1000003^2*1000033*(2^89-1)*(2^19-1)"] {
        let start =
            Factoriser::new(number(n), Plan { comparisons: 3, ..fixed(10) }, Random::new(1));
        let course = start.clone().finished();
        let plain = Extended::new(start.clone(), None).finished();
        assert_eq!((plain.steps(), plain.course().deeds()), (course.steps(), course.deeds()));

        let mut run = Extended::new(start, Some(curves));
        while !run.is_finished() {
            run.step();
            assert_eq!(product(&run.course().pieces()), number(n));
        }
        assert!(run.course().deeds().starts_with(course.deeds()));
        assert!(
            run.course().pieces().iter().all(|it| !baillie_psw(&it.base).is_composite()),
            "{n}"
        );
    }
}
