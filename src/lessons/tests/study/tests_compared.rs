use std::collections::BTreeSet;

use garbell_wire::Value;

use super::fermat_test::{
    check_every_base, check_tables_hide_answers, ending, passes_fermat, refusal, tables_beside,
};
use super::miller_rabin::{chain, drops, give_factor, passes_strong};
use super::paper::{
    Paper, Stated, assert_near, check, check_answers_are_hidden, check_exercise, check_walks,
    exercises, experiment, number, walk,
};
use super::plain::{is_prime, power};
use super::solovay_strassen::{jacobi, passes_euler};

const LESSON: &str = "tests-compared";
const TESTS: [&str; 3] = ["fermat", "euler", "strong"];

fn depth(n: i64, g: i64) -> i64 {
    match passes_fermat(n, g) {
        true => 1 + i64::from(passes_euler(n, g)) + i64::from(passes_strong(n, g)),
        false => 0,
    }
}

fn sit_walk(paper: &Paper) {
    let n = paper.given("n");
    for g in paper.list("bases") {
        paper.next().is(power(g, n - 1, n));
        if depth(n, g) > 0 {
            paper.next().is(power(g, n / 2, n));
            paper.next().is(jacobi(g, n));
        }
        if depth(n, g) > 1 {
            paper.next().is(chain(n, g).into_iter().take_while(|&x| x != 1).last().unwrap_or(1));
        }
        paper.next().is(depth(n, g));
    }
}

#[test]
fn a_walk_sorts_a_base_of_each_kind() {
    check_walks(LESSON, |paper| {
        sit_walk(paper);
        assert!(paper.given("n") < 500 && (11..=16).contains(&paper.session.markers.len()));
    });
    check(&walk(LESSON, ""), |paper| {
        assert_eq!(paper.list("bases"), [2, 8, 12, 14]);
        sit_walk(paper);
    });
    for (query, liars) in [
        ("mode=timing", [16, 8, 6]),
        ("n=561", [320, 80, 10]),
        ("n=1729&rounds=2", [1296, 648, 162]),
        ("n=91&g=-1", [36, 18, 18]),
        ("n=97", [96; 3]),
    ] {
        check(&walk(LESSON, query), |paper| {
            sit_walk(paper);
            assert_eq!(TESTS.map(|test| ending(paper).given(test)), liars);
            assert_eq!(ending(paper).key == "walk.proved", is_prime(paper.given("n")));
        });
    }
    assert_eq!(refusal(LESSON, "n=66"), "walk.even");
    check_answers_are_hidden(&walk(LESSON, "n=561"), 20);
}

#[test]
fn any_base_of_a_small_number_can_be_walked() {
    check_every_base(LESSON, &[5, 7, 9, 15, 25], sit_walk);
}

#[test]
fn four_bases_fill_at_least_three_places() {
    check_exercise(LESSON, "boxes", |paper| {
        let (n, mut depths) = (paper.given("n"), BTreeSet::new());
        for _ in 0..4 {
            let asked = paper.next();
            let g = asked.given("g");
            assert_eq!(asked.given("s"), jacobi(g, n));
            assert!(asked.list("terms").iter().map(|x| x.rem_euclid(n)).eq(chain(n, g)));
            match depth(n, g) {
                0 => asked.is(0).names(&[2], "place.fails.fermat"),
                1 => asked.is(1).names(&[2], "place.fails.euler"),
                2 => asked.is(2).names(&[3], "place.fails.strong"),
                _ => asked.is(3).names(&[1], "place.passes.euler"),
            };
            depths.insert(depth(n, g));
        }
        assert!(depths.len() >= 3);
    });
}

#[test]
fn any_base_that_separates_the_tests_is_accepted() {
    check_exercise(LESSON, "separate", |paper| {
        let n = paper.given("n");
        let [weak, strong] = ["weak", "strong"].map(|name| {
            1 + TESTS
                .iter()
                .position(|test| paper.value(name) == &Value::Word((*test).into()))
                .unwrap() as i64
        });
        assert!(n < 500 && weak < strong);
        paper.next().takes(0..n.min(60), |g| (weak..strong).contains(&depth(n, g)));
        paper.next().is_option("separate.reverse.never");
    });
}

#[test]
fn a_fermat_liar_can_hide_a_factor() {
    check_exercise(LESSON, "closer", |paper| {
        let (n, g) = (paper.given("n"), paper.given("g"));
        assert!(passes_fermat(n, g) && drops(n, g));
        give_factor(paper, n);
    });
}

#[test]
fn disagreements_are_counted_base_by_base() {
    let mut counted = std::collections::BTreeMap::new();
    check_exercise(LESSON, "agree", |paper| {
        let n = paper.given("n");
        let (same, pairs) = *counted.entry(n).or_insert_with(|| {
            let depths = Vec::from_iter((2..n - 1).map(|g| depth(n, g)));
            let strong = depths.iter().filter(|&&depth| depth == 3).count();
            let against = |&depth: &i64| if depth >= 2 { depths.len() - strong } else { strong };
            (
                depths.iter().filter(|&&depth| depth == 2).count(),
                depths.iter().map(against).sum::<usize>(),
            )
        });
        paper.next().is(same as i64).names(&[0], "agree.slip.equal");
        paper.next().is(pairs as i64);
        paper.next().is_option("agree.none.rare");
    });
    assert!(counted.len() > 100);
}

#[test]
fn a_round_costs_the_same_in_both_tests() {
    fn cost(exponent: i64) -> i64 {
        match exponent {
            1 => 0,
            _ if exponent % 2 == 0 => 1 + cost(exponent / 2),
            _ => 1 + cost(exponent - 1),
        }
    }
    check_exercise(LESSON, "slower", |paper| {
        let (n, t) = (paper.given("n"), paper.given("t"));
        assert!(is_prime(n) && t % 2 == 0);
        let round = cost(n / 2);
        paper.next().is(round);
        paper.next().is(round).names(&[round + 1], "slower.slip.last");
        paper.next().are(&[t * round, t * round / 2]).names(&[t, t / 2], "slower.slip.rounds");
        paper.next().is_option("slower.sift.alike");
    });
}

#[test]
fn times_are_ranked_only_if_they_do_not_overlap() {
    check_exercise(LESSON, "design", |paper| {
        let [a, b] =
            [1, 2].map(|column| Vec::from_iter(paper.rows().iter().map(|row| number(row[column]))));
        let median = |times: &[i64]| {
            let reaches = |time: &&i64| times.iter().filter(|other| other <= time).count() >= 3;
            *times.iter().filter(reaches).min().unwrap()
        };
        paper.next().are(&[median(&a), median(&b)]);
        let beats = |a: &[i64], b: &[i64]| a.iter().all(|x| b.iter().all(|y| x < y));
        paper
            .next()
            .is([beats(&a, &b), beats(&b, &a), true].iter().position(|&is| is).unwrap() as i64);
        let repeat = paper.next();
        repeat.is((1..).find(|runs| 2 * repeat.given("odds") <= 1 << runs).unwrap());
        paper.next();
    });
}

#[test]
fn primes_pay_for_every_round_and_composites_for_one() {
    let data = experiment(LESSON, "cost", 0.1);
    for (series, rounds) in [1.0, 20.0, 40.0].into_iter().enumerate() {
        assert_near(data.at(series, 512.0).unwrap().mean, rounds * 768.0, 0.04);
        assert_near(data.ratio(series, |bits| 1.5 * bits).unwrap(), rounds, 0.1);
    }
}

#[test]
fn the_composites_that_pass_base_2_are_the_known_ones() {
    let data = experiment(LESSON, "pseudoprimes", 1.0);
    for (x, counts) in [(1e4, [22, 12, 5, 7]), (1e5, [78, 36, 16, 16]), (1e6, [245, 114, 46, 43])] {
        assert_eq!([0, 1, 2, 3].map(|series| data.at(series, x).unwrap().mean as i64), counts);
    }
}

#[test]
fn the_tables_give_a_base_its_group_only_once_it_is_placed() {
    check_tables_hide_answers(walk(LESSON, "n=561"), 20);
    let seen = tables_beside(exercises(LESSON, "boxes", 1).next().unwrap());
    assert_eq!(seen.len(), 4);
    for (placed, (_, rows)) in seen.iter().enumerate() {
        assert!(rows[placed].ends_with("on trial"));
        assert!(rows[placed + 1..].iter().all(|row| row.ends_with("not yet tried")));
    }
}
