use garbell_lessons::study;

use super::fermat_test::{
    check_every_base, check_tables_hide_answers, climb, ending, long_power, passes_fermat, refusal,
    tables_beside,
};
use super::paper::{
    Paper, Stated, assert_near, check, check_answers_are_hidden, check_exercise, check_walks,
    exercises, experiment, walk,
};
use super::plain::{factors, gcd, is_prime, power};

const LESSON: &str = "solovay-strassen";

fn is_square(a: i64, n: i64) -> bool {
    (0..n).any(|x| (x * x - a) % n == 0)
}

/// From its definition, with no reciprocity.
pub fn jacobi(a: i64, n: i64) -> i64 {
    let sign = |p: i64| if a % p == 0 { 0 } else { 2 * i64::from(is_square(a, p)) - 1 };
    factors(n).into_iter().map(sign).product()
}

pub fn passes_euler(n: i64, g: i64) -> bool {
    passes_fermat(n, g) && (long_power(g, n / 2, n) - jacobi(g, n)) % n == 0
}

fn reduce(paper: &Paper, g: i64, n: i64) {
    let (mut a, mut b) = (g, n);
    while a > 1 {
        if a >= b {
            a %= b;
            paper.next().is(a);
            continue;
        }
        let changes = if a % 2 == 0 {
            paper.next().is_option("rule.twos");
            let twos = 1 << a.trailing_zeros();
            a /= twos;
            jacobi(twos, b) == -1
        } else {
            paper.next().is_option("rule.flip");
            (a, b) = (b, a);
            match gcd(a, b) {
                1 => jacobi(a, b) != jacobi(b, a),
                _ => a % 4 == 3 && b % 4 == 3,
            }
        };
        paper.next().is(changes.into());
    }
    paper.next().is(jacobi(g, n));
}

/// Gives the bases tried.
fn sit_walk(paper: &Paper) -> Vec<i64> {
    let (n, first, mut tried) = (paper.given("n"), paper.given("g"), Vec::new());
    let primes = (2..n - 1).filter(|&p| is_prime(p) && n % p != 0 && p != first);
    for g in [first].into_iter().chain(primes).take(paper.given("most") as usize) {
        if g == first {
            climb(paper, n, g, n / 2);
            reduce(paper, g, n);
        } else {
            paper.next().is(power(g, n / 2, n));
            paper.next().is(jacobi(g, n));
        }
        tried.push(g);
        if passes_euler(n, g) {
            paper.next().is_option("verdict.open");
            continue;
        }
        paper.next().is_option("verdict.composite");
        if n < 100 && gcd(g, n) == 1 {
            paper.next().is_option(if passes_fermat(n, g) { "weaker.no" } else { "weaker.yes" });
            let pair = paper.next();
            assert!(passes_euler(n, pair.given("liar")));
            pair.is(pair.given("liar") * g % n);
        }
        break;
    }
    tried
}

#[test]
fn a_walk_weighs_each_base_up_to_a_witness() {
    check_walks(LESSON, |paper| {
        sit_walk(paper);
        assert!(paper.given("n") < 130 && (5..=32).contains(&paper.session.markers.len()));
    });
    for (query, tried, end) in [
        ("", &[13][..], "walk.composite"),
        ("n=561&g=2", &[2, 5], "walk.composite"),
        ("n=1729&g=2", &[2, 3, 5, 11], "walk.composite"),
        ("n=9&g=3", &[3], "walk.composite"),
        ("n=97&g=1&rounds=2", &[1, 2], "walk.no_witness"),
    ] {
        check(&walk(LESSON, query), |paper| {
            assert_eq!((&sit_walk(paper)[..], &ending(paper).key[..]), (tried, end));
        });
    }
    assert_eq!(refusal(LESSON, "n=22"), "walk.even");
    assert_eq!(refusal(LESSON, "n=2^127-1"), "by_hand.range");
    check_answers_are_hidden(&walk(LESSON, "n=1003&g=677"), 30);
}

#[test]
fn any_base_of_a_small_number_can_be_walked() {
    check_every_base(LESSON, &[5, 7, 9, 15, 25], |paper| _ = sit_walk(paper));
}

#[test]
fn the_misconceptions_are_named() {
    let names = |query: &str, prompt: &str, wrong: i64, key: &str| {
        check(&walk(LESSON, query), |paper| {
            let all = Vec::from_iter(paper.session.markers.iter().map(|_| paper.next()));
            all.iter().find(|asked| asked.phrase().key == prompt).unwrap().names(&[wrong], key);
        });
    };
    names("", "verdict.ask", 1, "balance.slip.opposite");
    names("", "flip.ask", 1, "flip.slip.stays");
    names("", "twos.ask", 0, "twos.slip.changes");
    names("", "pair.ask", 20, "pair.slip");
    names("n=9&g=3", "verdict.ask", 1, "balance.slip.zeros");
    names("n=561&g=2", "verdict.ask", 2, "balance.slip.converse");
}

#[test]
fn a_symbol_is_marked_rule_by_rule() {
    check_exercise(LESSON, "jacobi", |paper| {
        let (n, g) = (paper.given("n"), paper.given("g"));
        assert!(n < 500 && n % 2 == 1 && (0..g).all(|root| root * root != g));
        reduce(paper, g, n);
        let square = paper.next();
        match jacobi(g, n) {
            -1 => square.is_option("square.no"),
            0 => square.is_option("square.open"),
            _ => square.is_option("square.open").names(&[0], "square.slip.plus"),
        };
    });
}

#[test]
fn half_of_the_bases_to_classify_are_liars() {
    let mut liars = 0;
    check_exercise(LESSON, "classify", |paper| {
        let (n, g) = (paper.given("n"), paper.given("g"));
        assert!(n < 500 && !is_prime(n) && 1 < g && g < n - 1);
        paper.next().is(power(g, n / 2, n));
        paper.next().is(jacobi(g, n));
        paper.next().is(passes_euler(n, g).into());
        liars += i32::from(passes_euler(n, g));
    });
    assert_near(liars.into(), 500.0, 0.1);
}

#[test]
fn the_rounds_are_the_fewest_that_meet_the_bound() {
    check_exercise(LESSON, "rounds", |paper| {
        let k = (1..).find(|k| 1i64 << k >= paper.given("odds")).unwrap();
        paper.next().is(k).names(&[k - 1], "rounds.slip.down");
        paper.next().is_option("meaning.bases");
    });
}

#[test]
fn the_squares_are_those_that_have_a_root() {
    check_exercise(LESSON, "squares", |paper| {
        let (p, asked) = (paper.given("n"), paper.next());
        let squares =
            (0..).zip(asked.options()).filter(|(_, option)| is_square(option.given("g"), p));
        let places = Vec::from_iter(squares.map(|(place, _)| place));
        assert!(is_prime(p) && (1..=2).contains(&places.len()));
        asked.are(&places);
    });
}

#[test]
fn the_wait_for_a_witness_against_1729_is_geometric() {
    let data = experiment(LESSON, "survival", 1.0);
    for share in data.summaries(0) {
        assert!((share.mean - (646.0f64 / 1726.0).powf(share.x)).abs() < 0.025, "{share:?}");
    }
    let finding = (study::of(LESSON).unwrap().experiments[0].finding)(&data).unwrap();
    assert_eq!(finding.value("exact").unwrap().to_string(), "1.598");
    assert_near(finding.value("mean").unwrap().to_string().parse().unwrap(), 1.598, 0.04);
}

#[test]
fn the_tables_hide_the_powers_and_the_verdict() {
    check_tables_hide_answers(walk(LESSON, "n=1003&g=677"), 30);
    for (_, rows) in exercises(LESSON, "classify", 4).flat_map(tables_beside) {
        assert_eq!(rows[2], "the beam | propped: they are not yet compared");
    }
    let (_, first) = &exercises(LESSON, "jacobi", 1).flat_map(tables_beside).next().unwrap();
    assert!(matches!(&first[..], [row] if row.starts_with("start")), "{first:?}");
}
