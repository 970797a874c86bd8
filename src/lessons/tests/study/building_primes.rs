use garbell_lessons::study;
use garbell_wire::study::Task;

use super::every_lesson::check_phrase;
use super::paper::{
    Paper, Stated, assert_near, book_in, check, check_answers_are_hidden, check_exercise,
    check_walks, experiment, walk,
};
use super::plain::{factors, gcd, is_prime, power};

const SLUG: &str = "building-primes";

fn bits(n: i64) -> i64 {
    format!("{n:b}").len() as i64
}

/// Answers the two questions on the range of k, and gives it.
fn give_range(paper: &Paper, q: i64, size: i64) -> Vec<i64> {
    let range = Vec::from_iter((1..q).filter(|k| 2 * k < q && bits(2 * k * q + 1) == size));
    paper.next().is(range[0]).names(&[range[0] - 1], "range.slip.rounded");
    let (last, asked) = (range[range.len() - 1], paper.next());
    let is_long = bits(2 * (last + 1) * q + 1) > size;
    asked
        .is(last)
        .names(&[last + 1], if is_long { "range.slip.length" } else { "range.slip.stride" });
    range
}

/// Works a stage from the base 2, and gives its prime.
fn work_stage(paper: &Paper, q: i64, size: i64, is_first: bool) -> i64 {
    let range = give_range(paper, q, size);
    paper.next().is(2 * range[0] * q + 1).names(&[2 * range[0] * q], "candidate.slip.no_one");
    for k in range {
        let n = 2 * k * q + 1;
        for g in 2.. {
            if factors(n)[0] < size.max(10) {
                paper.next().is(0).names(&[2], "gate.slip.divisible");
                break;
            } else if power(g, n - 1, n) != 1 {
                paper.next().is(1).names(&[2], "gate.slip.witness");
                break;
            }
            paper
                .next()
                .is(2)
                .names(&[0], "gate.slip.no_divisor")
                .names(&[1], "gate.slip.no_witness");
            let common = gcd(power(g, 2 * k, n) - 1, n);
            paper.next().is(power(g, 2 * k, n));
            paper.next().is(common);
            if common == 1 {
                if is_first {
                    paper.next().is_option("verdict.prime").names(&[2], "verdict.slip.likely");
                }
                return n;
            } else if common < n {
                paper.next().is_option("verdict.composite");
                break;
            }
            paper.next().is_option("verdict.open");
        }
    }
    panic!("no prime of {size} bits from {q}")
}

#[test]
fn the_default_run_goes_from_11_through_67_to_3083() {
    check(&walk(SLUG, ""), |paper| {
        assert_eq!(work_stage(paper, 11, 7, true), 67);
        assert_eq!(work_stage(paper, 67, 12, false), 3083);
    });
}

#[test]
fn runs_by_hand_end_in_a_prime_of_the_size() {
    check_walks(SLUG, |paper| {
        let mut q = paper.given("q");
        for (stage, size) in paper.list("sizes").into_iter().enumerate() {
            q = work_stage(paper, q, size, stage == 0);
            assert!(is_prime(q) && bits(q) == size);
        }
        assert!(paper.session.markers.len() <= 20);
    });
}

#[test]
fn an_unlucky_base_and_a_long_stride_prove_nothing() {
    check(&walk(SLUG, "mode=single&n=31&k=11"), |paper| {
        [15, 683, 2, 1].into_iter().for_each(|answer| _ = paper.next().is(answer));
        paper.next().is(683).names(&[0], "last.slip.zero");
        paper.next().is_option("verdict.open").names(&[0], "verdict.slip.fermat_only");
        paper.next().is(2);
        paper.next().is(347).names(&[power(3, 11, 683)], "last.slip.half");
        paper.next().is(1);
        paper.next().is_option("verdict.prime");
    });
    check(&walk(SLUG, "mode=single&n=5&k=34"), |paper| {
        [2, 341, 2, 256, 1].into_iter().for_each(|answer| _ = paper.next().is(answer));
        paper.next().is_option("verdict.open").names(&[0], "verdict.slip.stride");
    });
}

#[test]
fn special_runs_end_or_are_refused() {
    let solve = |query: &str| study::solve(&walk(SLUG, query));
    let ending = |query| solve(query).unwrap().work.ending.unwrap().key;
    assert_eq!(ending("bits=22"), "walk.end.proved");
    assert_eq!(ending("mode=random&seed=3&g=2^63"), "walk.end.proved");
    assert_eq!(ending("n=5&bits=5"), "walk.end.stuck");
    assert_eq!(ending("mode=single&k=2"), "walk.end.composite");
    let cause = |query| solve(query).err().unwrap().cause.key;
    assert_eq!(cause("bits=40"), "walk.long");
    assert_eq!(cause("mode=single&k=2^63"), "walk.long");
    assert_eq!(cause("n=15"), "refusal.composite");
    assert_eq!(cause("n=2"), "by_hand.range");
}

#[test]
fn a_base_that_is_0_or_plus_or_minus_1_leads_to_no_false_verdict() {
    let usual = walk(SLUG, "mode=single");
    for (q, k) in [3, 5, 11].into_iter().flat_map(|q| (1..12).map(move |k| (q, k))) {
        let n = 2 * k * q + 1;
        for g in [n - 1, n, n + 1] {
            let inputs = usual.inputs.clone().with("n", &q.to_string()).with("k", &k.to_string());
            let task = Task { inputs: inputs.with("g", &g.to_string()), ..usual.clone() };
            let end = study::solve(&task).unwrap().work.ending.unwrap().key;
            assert_eq!(end == "walk.end.proved", is_prime(n) && 2 * k < q, "{n} {g}");
            assert!(end != "walk.end.composite" || !is_prime(n), "{n} {g}");
        }
    }
}

#[test]
fn the_lessons_own_refusals_can_be_put_in_words() {
    let book = book_in(SLUG, "en").lesson;
    for query in ["n=15", "bits=3"] {
        check_phrase(&book, &study::solve(&walk(SLUG, query)).err().unwrap().cause);
    }
}

#[test]
fn the_figure_never_shows_the_value_asked_for() {
    check_answers_are_hidden(&walk(SLUG, ""), 3);
}

#[test]
fn any_multiplier_and_base_that_certify_are_accepted() {
    check_exercise(SLUG, "build", |paper| {
        let (q, floor) = (paper.given("q"), paper.given("floor"));
        assert!((11..=97).contains(&q) && is_prime(q));
        let suits = |k: i64| 2 * k < q && 2 * k * q + 1 > floor && is_prime(2 * k * q + 1);
        let asked = paper.next();
        let k = asked.takes(-1..q / 2 + 4, suits);
        asked.names(&[q / 2 + 1], "build.slip.stride");
        let n = 2 * k * q + 1;
        paper.next().is(n);
        let proves =
            |g| power(power(g, 2 * k, n), q, n) == 1 && gcd(power(g, 2 * k, n) - 1, n) == 1;
        let asked = paper.next();
        asked.takes((-2..5).chain([power(2, q, n)]), proves);
        asked.names(&[-1], "build.slip.unlucky");
    });
}

#[test]
fn a_range_ends_at_the_size_or_at_half_of_q() {
    let mut strides = 0;
    check_exercise(SLUG, "range", |paper| {
        let q = paper.given("q");
        assert!(q < 1000 && is_prime(q));
        strides += i64::from(give_range(paper, q, paper.given("bits")).last() == Some(&(q / 2)));
    });
    assert!((300..700).contains(&strides));
}

#[test]
fn any_plan_that_keeps_to_the_rule_is_accepted() {
    check_exercise(SLUG, "sizes", |paper| {
        let goal = paper.given("bits");
        assert_eq!(bits(paper.given("q")), 8);
        let is_valid = |plan: &[i64]| {
            let chain = if plan[0] == 8 { plan.to_vec() } else { [&[8], plan].concat() };
            let climbs = |pair: &[i64]| pair[0] < pair[1] && pair[1] + 2 <= 2 * pair[0];
            chain.windows(2).all(climbs) && chain.last() == Some(&goal)
        };
        let up_to_goal = |sizes: &[i64]| {
            Vec::from_iter(sizes.iter().copied().filter(|&size| size < goal).chain([goal]))
        };
        let longest = up_to_goal(&[14, 26, 50, 98, 194, 386]);
        let doubling = up_to_goal(&[16, 32, 64, 128, 256]);
        let slow = up_to_goal(&[8, 12, 20, 36, 60, 100, 180, 300]);
        let asked = paper.next();
        asked.takes_lists(
            [longest.clone(), doubling.clone(), slow, vec![14, 26], vec![14, 14]],
            is_valid,
        );
        asked.names(&doubling, "sizes.slip.leap").names(&[14, 26], "sizes.slip.goal");
        paper.next().is(longest.len() as i64);
    });
}

#[test]
fn a_claim_is_a_proof_only_under_all_three_conditions() {
    check_exercise(SLUG, "claim", |paper| {
        let [n, q, twice, g] = ["n", "q", "twice", "g"].map(|name| paper.given(name));
        let part = power(g, twice, n);
        let facts = [part, power(part, q, n), gcd(part - 1, n)];
        assert_eq!(facts, ["part", "whole", "d"].map(|name| paper.given(name)));
        assert!(is_prime(q) && n == twice * q + 1 && is_prime(n) == (facts[1] == 1));
        paper.next().is_option(match facts {
            [_, 1, 1] if twice < q => "verdict.prime",
            [_, 1, _] => "verdict.open",
            _ => "verdict.composite",
        });
    });
}

#[test]
fn a_prime_takes_about_half_its_logarithm_in_candidates() {
    let data = experiment(SLUG, "candidates", 0.4);
    for (bits, theory) in [(64.0, 22.0), (128.0, 44.0), (256.0, 89.0)] {
        assert_near(data.at(0, bits).unwrap().mean, theory, 0.2);
    }
    assert_near(data.ratio(0, |bits| bits * 2f64.ln() / 2.0).unwrap(), 1.0, 0.07);
}
