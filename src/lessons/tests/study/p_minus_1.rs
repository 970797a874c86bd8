use std::collections::BTreeSet;

use garbell_lessons::study;
use num_bigint::BigUint;

use super::paper::{
    Paper, Stated, check, check_answers_are_hidden, check_exercise, check_walks, experiment, walk,
};
use super::plain::{factors, gcd, is_prime, order, power};

const SLUG: &str = "p-minus-1";

/// The least r for which m divides r!.
pub fn needs(m: i64) -> i64 {
    let mut factorial = 1;
    (1..)
        .find(|r| {
            factorial = factorial * r % m;
            factorial == 0
        })
        .unwrap()
}

/// The first r whose gcd is not 1, and that gcd.
fn stop(n: i64, g: i64) -> (i64, i64) {
    let mut x = g;
    let step = |r: i64| {
        x = power(x, r, n);
        Some((r, gcd(x - 1, n))).filter(|&(_, d)| d > 1)
    };
    (2..).find_map(step).unwrap()
}

/// Gives the last r, and the last gcd.
fn fill(paper: &Paper) -> (i64, i64) {
    let (n, mut x, mut r) = (paper.given("n"), paper.given("g"), 1);
    loop {
        r += 1;
        x = power(x, r, n);
        paper.next().is(x);
        paper.next().is(gcd(x - 1, n));
        if gcd(x - 1, n) > 1 || r == paper.given("bound") {
            return (r, gcd(x - 1, n));
        }
    }
}

#[test]
fn a_table_is_of_a_number_below_5000_that_splits_by_6() {
    let mut cases = BTreeSet::new();
    check_exercise(SLUG, "table", |paper| {
        let (n, (r, divisor)) = (paper.given("n"), fill(paper));
        assert!(n < 5000 && r <= 6 && 1 < divisor && divisor < n);
        cases.insert((n, paper.given("g")));
    });
    assert!(cases.len() > 300, "{}", cases.len());
}

#[test]
fn other_runs_by_hand_split() {
    check_walks(SLUG, |paper| assert!(fill(paper).1 < paper.given("n")));
}

#[test]
fn the_default_run_is_the_one_worked_in_class() {
    check(&walk(SLUG, ""), |paper| {
        paper.next().is(4).names(&[3], "slip.less");
        paper.next().is(1).names(&[3], "euclid.not_taken");
        let cube = paper.next();
        cube.is(64).names(&[12], "slip.multiplied").names(&[8], "slip.from_base");
        cube.names(&[16], "slip.squared").names(&[32], "slip.added");
        cube.names(&[4096], "slip.factorial").names(&[256], "slip.exponent");
        paper.next().is(1).names(&[17], "euclid.remainder");
        [142, 1, 794].into_iter().for_each(|cell| _ = paper.next().is(cell));
        paper.next().is(61).names(&[1], "slip.no_minus").names(&[23], "euclid.not_shared");
        assert_eq!(paper.session.work.ending.as_ref().unwrap().given("m"), 60);
    });
    ["", "n=2773&bound=7", "n=2047&g=12"]
        .iter()
        .for_each(|run| check_answers_are_hidden(&walk(SLUG, run), 14));
}

#[test]
fn the_two_failures_have_different_cures() {
    check(&walk(SLUG, "n=2773&bound=20"), |paper| {
        assert_eq!(fill(paper), (20, 1));
        paper.next().is_option("short.orders").names(&[1], "short.slip.rough");
    });
    for (n, r) in [(2047, 11), (65, 4), (61, 5)] {
        check(&walk(SLUG, &format!("n={n}")), |paper| {
            assert_eq!(fill(paper), (r, n));
            paper.next().is_option("collapse.base").names(&[0], "collapse.slip.bound");
            let ending = &paper.session.work.ending.as_ref().unwrap().key;
            assert_eq!(ending == "end.prime", is_prime(n));
        });
    }
    check(&walk(SLUG, "n=2047&g=12"), |paper| assert_eq!(fill(paper), (4, 89)));
}

#[test]
fn special_inputs_are_explained() {
    check(&walk(SLUG, "g=46"), |paper| _ = paper.next().is(23));
    check(&walk(SLUG, "g=-1"), |paper| {
        paper.next().is(1);
        paper.next().is(1403).names(&[0], "euclid.zero").names(&[1], "euclid.zero");
        paper.next().is_option("collapse.base");
    });
    check(&walk(SLUG, "n=1000"), |paper| _ = paper.next().is(2));
    for query in ["g=1403", "n=1", "n=-15", "n=80!+1", "n=2027*2039", "bound=1"] {
        assert!(study::solve(&walk(SLUG, query)).is_err(), "{query}");
    }
}

#[test]
fn two_orders_foretell_the_run() {
    let mut outcomes = [0; 3];
    check_exercise(SLUG, "orders", |paper| {
        let [n, g, p, q] = ["n", "g", "p", "q"].map(|name| paper.given(name));
        assert_eq!(factors(n), [p, q]);
        for (prime, name) in [(p, "one"), (q, "other")] {
            let (m, asked) = (order(g, prime), paper.next());
            assert_eq!(paper.given(name), m);
            asked.is(stop(prime, g).0).names(&[m], "needs.slip.late");
            let largest = *factors(m).last().unwrap();
            if largest < needs(m) {
                asked.names(&[largest], "needs.slip.largest");
            }
        }
        let (r, divisor) = stop(n, g);
        paper.next().is(r);
        let place = [p, q, n].iter().position(|&d| d == divisor).unwrap();
        let outcome = paper.next();
        outcome.is(place as i64);
        match place {
            1 => _ = outcome.names(&[0], "orders.slip.smaller"),
            2 => _ = paper.next().is_option("collapse.base"),
            _ => {}
        }
        outcomes[place] += 1;
    });
    assert!(outcomes.iter().all(|&count| count > 200), "{outcomes:?}");
}

#[test]
fn just_one_of_four_primes_resists() {
    let (mut places, mut by_repeats) = ([0; 4], 0);
    check_exercise(SLUG, "resists", |paper| {
        let (primes, bound) = (paper.list("all"), paper.given("bound"));
        assert!(
            primes.is_sorted_by(|a, b| a < b) && primes.iter().all(|&p| is_prime(p) && p < 5000)
        );
        let resisting = Vec::from_iter((0..4).filter(|&at| stop(primes[at], 2).0 > bound));
        let [place] = resisting[..] else { panic!("{primes:?}") };
        paper.next().is(place as i64);
        paper.next().is(needs(primes[place] - 1));
        places[place] += 1;
        by_repeats += i32::from(factors(primes[place] - 1).last() <= Some(&bound));
    });
    assert!(places.iter().all(|&count| count > 80) && by_repeats > 400, "{places:?}");
}

#[test]
fn the_clue_is_true_and_either_prime_answers() {
    check_exercise(SLUG, "clue", |paper| {
        let (n, k) = (paper.given("n"), paper.given("k"));
        let [p, q] = factors(n)[..] else { panic!("{n}") };
        assert!(p > 500 && q > 2 * p && k <= 9 && needs(p - 1).min(needs(q - 1)) <= k);
        let found = paper.next().takes([1, p, p + 1, q, q - 1, 2 * p, n], |d| d == p || d == q);
        assert_eq!(gcd((2..=k).fold(2, |x, r| power(x, r, n)) - 1, n), found);
    });
}

#[test]
fn the_course_exercise_goes_by_orders_and_not_by_the_rule_of_thumb() {
    check_exercise(SLUG, "reach", |paper| {
        paper.next().is_option("rule.order");
        let which = paper.next();
        let kind = |pair: &garbell_wire::Phrase| {
            let (p, q) = (pair.given("p"), pair.given("q"));
            assert_eq!([pair.given("one"), pair.given("other")], [order(2, p), order(2, q)]);
            (stop(p * q, 2).1 < p * q, factors(p - 1).last() == factors(q - 1).last())
        };
        let kinds = Vec::from_iter(which.options().iter().map(kind));
        assert_eq!(BTreeSet::from_iter(&kinds).len(), 4);
        which.are(&Vec::from_iter((0..4).filter(|&at| kinds[at as usize].0)));

        let useless = paper.next();
        let is_useless = |at: &i64| useless.options()[*at as usize].given("g").abs() <= 1;
        useless.are(&Vec::from_iter((0..5).filter(is_useless)));
        let base = paper.next();
        let n = base.given("n");
        assert_eq!(stop(n, 2), (base.given("r"), n));
        base.takes(-1..8, |g| gcd(g, n) == 1 && stop(n, g.rem_euclid(n)).1 < n);
        paper.next().is(27).names(&[23], "reach.slip.largest");
    });
}

#[test]
fn the_order_of_2_needs_every_3_of_27_factorial() {
    let factorial: BigUint = (1..=27u32).product();
    let threes = |exponent: u32| &factorial % 3u32.pow(exponent) == BigUint::ZERO;
    assert!(threes(13) && !threes(14));
    assert_ne!(BigUint::from(2u32).modpow(&(&factorial / 3u32), &(&factorial + 1u32)), 1u32.into());
}

#[test]
fn the_share_found_is_a_little_above_dickmans() {
    let data = experiment(SLUG, "share", 0.15);
    for (bound, sample) in [(256.0, 0.01_f64), (2048.0, 0.08), (65536.0, 0.36)] {
        let found = data.at(0, bound).unwrap();
        let error = (sample * (1.0 - sample) / found.count as f64).sqrt();
        assert!((found.mean - sample).abs() < 3.0 * error, "{found:?}");
    }
    let plot = &study::of(SLUG).unwrap().experiments[0];
    let reading = study::experiment::Reading::new(plot, &data);
    let (name, curve) = plot.guesses[reading.ranking()[0].0];
    // Up to u = 2, ρ(u) is 1 − ln u.
    assert!(name == "smooth" && (curve(65536.0) - (1.0 - 1.972_f64.ln())).abs() < 0.002);
}
