use garbell_lessons::study;

use super::paper::{
    Paper, Stated, assert_near, check, check_exercise, check_walks, experiment, walk,
};
use super::plain::{factors, gcd, is_prime, power};

/// Gives the number of rows, and the last gcd.
fn fill_floyd(paper: &Paper) -> (u32, i64) {
    let (n, a) = (paper.given("n"), paper.given("a"));
    let next = |x: i64| (x * x + a) % n;
    let (mut x, mut y, mut rows) = (paper.given("x0"), paper.given("x0"), 0);
    loop {
        (x, y, rows) = (next(x), next(next(y)), rows + 1);
        paper.next().is(x);
        paper.next().is(y);
        paper.next().is(gcd(x - y, n));
        if gcd(x - y, n) > 1 {
            return (rows, gcd(x - y, n));
        }
    }
}

#[test]
fn a_table_is_of_a_number_below_3000_that_splits_by_the_fifth_row() {
    check_exercise("rho", "table", |paper| {
        let (n, (rows, divisor)) = (paper.given("n"), fill_floyd(paper));
        assert!(n < 3000 && rows <= 5 && divisor < n);
    });
}

#[test]
fn runs_by_hand_follow_floyd() {
    check_walks("rho", |paper| _ = fill_floyd(paper));
}

#[test]
fn slips_are_named() {
    check(&walk("rho", "n=15"), |paper| {
        paper.next().names(&[4], "slip.no_constant");
        paper.next().names(&[5], "slip.one_hop");
        paper.next().is(3);
    });
}

#[test]
fn the_default_run_is_the_one_worked_in_class() {
    check(&walk("rho", ""), |paper| {
        paper.next().is(5).names(&[9], "slip.added_first").names(&[26], "slip.two_hops");
        paper.next().is(26).names(&[25], "slip.one_constant").names(&[16], "slip.no_constant");
        paper.next().is(1).names(&[21], "slip.difference").names(&[16], "slip.remainder");
        paper.next().is(26).names(&[11], "slip.doubled");
        [336, 1, 677, 3361, 1].into_iter().for_each(|cell| _ = paper.next().is(cell));
        paper.next().is(336);
        paper.next().is(900).names(&[2092], "slip.from_tortoise");
        [1, 2092, 3171].into_iter().for_each(|cell| _ = paper.next().is(cell));
        paper.next().is(83).names(&[1], "slip.unequal").names(&[89], "slip.not_shared");
    });
}

#[test]
fn brent_compares_with_the_flag() {
    for (n, last, factor) in [(7387, 12, 83), (901, 9, 53)] {
        check(&walk("rho", &format!("n={n}&method=brent")), |paper| {
            let (mut flag, mut runner) = (2, 2);
            for k in 1..=last {
                if [1, 2, 4, 8].contains(&k) {
                    flag = runner;
                }
                match k {
                    3 => _ = paper.next().is(1).names(&[2], "slip.flag_moved"),
                    4 | 8 => _ = paper.next().is(k - 1).names(&[k / 2 - 1], "slip.flag_stayed"),
                    _ => {}
                }
                runner = (runner * runner + 1) % n;
                paper.next().is(runner);
                paper.next().is(gcd(runner - flag, n));
            }
            assert_eq!(gcd(runner - flag, n), factor);
        });
    }
}

#[test]
fn a_failed_run_asks_what_follows() {
    for n in [703, 901, 4, 97] {
        check(&walk("rho", &format!("n={n}")), |paper| {
            assert_eq!(fill_floyd(paper).1, n);
            paper.next().is_option("spent.restart").names(&[0], "spent.slip.prime");
        });
    }
}

#[test]
fn runs_that_are_not_for_hands_are_refused() {
    let cause = |query: &str| study::solve(&walk("rho", query)).err().unwrap().cause.key;
    for query in ["n=0", "n=1", "n=-15", "n=2^64+1"] {
        assert_eq!(cause(query), "by_hand.range");
    }
    assert_eq!(cause("n=999983"), "by_hand.long");
}

#[test]
fn the_figure_never_shows_the_value_asked_for() {
    for query in ["", "method=brent"] {
        super::paper::check_answers_are_hidden(&walk("rho", query), 20);
    }
}

/// The terms up to the first repeat, and the length of the tail.
fn until_repeat(p: i64, a: i64, x0: i64) -> (Vec<i64>, i64) {
    let mut terms = vec![x0];
    loop {
        let next = (terms[terms.len() - 1].pow(2) + a) % p;
        let earlier = terms.iter().position(|&term| term == next);
        terms.push(next);
        if let Some(tail) = earlier {
            return (terms, tail as i64);
        }
    }
}

/// The step at which Floyd's gcd is first not 1, and that gcd.
fn floyd(n: i64, a: i64, x0: i64) -> (i64, i64) {
    let next = |x: i64| (x * x + a).rem_euclid(n);
    let pairs = std::iter::successors(Some((x0, x0)), |&(x, y)| Some((next(x), next(next(y)))));
    (0..).zip(pairs.map(|(x, y)| gcd(x - y, n))).skip(1).find(|&(_, d)| d > 1).unwrap()
}

#[test]
fn an_orbit_is_modulo_a_prime_below_100() {
    check_exercise("rho", "orbit", |paper| {
        let [p, a, x0] = ["p", "a", "x0"].map(|name| paper.given(name));
        let ((terms, tail), (meeting, _)) = (until_repeat(p, a, x0), floyd(p, a, x0));
        let period = terms.len() as i64 - 1 - tail;
        assert!(p < 100 && is_prime(p) && terms.len() <= 11);
        paper.next().are(&terms).names(&terms[..3], "orbit.slip.short");
        paper.next().is(tail).names(&[tail + 1], "orbit.slip.entry");
        paper.next().is(period).names(&[period + 1], "orbit.slip.twice");
        let asked = paper.next();
        asked.is(meeting).names(&[meeting + period], "orbit.slip.later");
        if meeting != tail {
            asked.names(&[tail], "orbit.slip.loop_start");
        }
    });
}

fn take_either_factor(paper: &Paper, n: i64) {
    let candidates = factors(n).into_iter().flat_map(|p| [p, p + 1, 2 * p]).chain([0, 1, n]);
    let asked = paper.next();
    asked.takes(candidates, |d| 1 < d && d < n && n % d == 0);
    asked.names(&[n], "slip.trivial");
}

#[test]
fn any_constant_that_splits_rescues_a_run() {
    check_exercise("rho", "rescue", |paper| {
        let [n, a, x0] = ["n", "a", "x0"].map(|name| paper.given(name));
        assert!(n < 3000 && floyd(n, a, x0) == (paper.given("k"), n));
        paper.next().is_option("spent.restart");
        let asked = paper.next();
        let model = asked.takes(-2..8, |a| floyd(n, a, x0).1 < n);
        asked.names(&[a + n], "rescue.slip.same");
        assert!(floyd(n, model, x0).0 <= 4);
        take_either_factor(paper, n);
    });
}

#[test]
fn awkward_primes_are_as_stated_and_fall_within_eight_steps() {
    check_exercise("rho", "apart", |paper| {
        let n = paper.given("n");
        let [p, q] = factors(n)[..] else { panic!("{n} is not a product of two primes") };
        assert!(p > 100 && q >= 3 * p && matches!(floyd(n, 1, 2), (..=8, d) if d < n));
        assert!([p, q].iter().all(|prime| factors(prime - 1).last() > Some(&15)));
        take_either_factor(paper, n);
    });
}

#[test]
fn effort_follows_the_root_of_the_least_prime() {
    check_exercise("rho", "effort", |paper| {
        paper
            .next()
            .is(paper.given("least") / 2)
            .names(&[paper.given("size") / 2], "effort.slip.root_n");
        paper.next().is_option("effort.heuristic");
        let share = paper.next();
        let pairs =
            |at: &usize| 2 * share.options()[*at].given("t") + share.options()[*at].given("k");
        share.is((0..3).max_by_key(pairs).unwrap() as i64);
        let reach = paper.next();
        let primes = [672_937.0, 351_900_745_811.0, 1.374e15, 1.088e28_f64];
        let t = 10f64.powi(reach.given("t") as i32);
        reach.are(&Vec::from_iter((0..4).filter(|&at| primes[at as usize].sqrt() < t)));
        paper.next();
    });
}

#[test]
fn tail_and_period_fit_in_the_set() {
    check_exercise("rho", "bounds", |paper| {
        let [p, a, x0] = ["p", "a", "x0"].map(|name| paper.given(name));
        paper.next().is(until_repeat(p, a, x0).0.len() as i64 - 1);
        paper.next().is(p - 1).names(&[p], "bounds.slip.no_loop");
        paper.next();
    });
}

#[test]
fn the_polynomial_takes_the_values_of_the_map() {
    check_exercise("rho", "polynomial", |paper| {
        let [p, a, c, value] = ["p", "a", "c", "value"].map(|name| paper.given(name));
        paper.next().are(&Vec::from_iter((0..p).map(|x| 1 - power(x - c, p - 1, p))));
        let asked = paper.next();
        let coefficients = &asked.marker.model;
        for x in 0..p {
            let at_x = coefficients.iter().fold(0, |sum, coefficient| (sum * x + coefficient) % p);
            assert_eq!(at_x, if x == c { value } else { (x * x + a) % p });
        }
        asked.are(coefficients);
        paper.next();
    });
}

#[test]
fn evaluations_grow_like_the_root_of_the_prime() {
    let data = experiment("rho", "evaluations", 0.1);
    assert_near(data.exponent(0).unwrap(), 0.5, 0.05);
    assert_near(data.exponent(1).unwrap(), 0.5, 0.05);
    assert_near(data.ratio(0, f64::sqrt).unwrap(), 3.1, 0.08);
    assert_near(data.ratio(1, f64::sqrt).unwrap(), 2.0, 0.08);
}

#[test]
fn tail_and_period_are_alike_on_average() {
    let data = experiment("rho", "shape", 0.2);
    for series in [0, 1] {
        assert_near(data.ratio(series, |_| 1.0).unwrap(), 0.63, 0.06);
    }
}

#[test]
fn brent_takes_twice_the_gcds_unless_they_are_batched() {
    let data = experiment("rho", "gcds", 0.05);
    let mean = |series| data.ratio(series, |_| 1.0).unwrap();
    assert_near(mean(0) / mean(1), 1.92, 0.06);
    assert_near(data.at(0, 1e8).unwrap().mean / data.at(2, 1e8).unwrap().mean, 100.0, 0.02);
}
