use std::collections::BTreeSet;

use garbell_lessons::figures::Labels;
use garbell_lessons::study;
use garbell_wire::drawing::Canvas;
use garbell_wire::study::{Act, Task};

use super::paper::{
    Paper, Stated, assert_near, book_in, check, check_answers_are_hidden, check_exercise,
    check_walks, exercises, experiment, walk,
};
use super::plain::{factors, gcd, is_prime, power};
use crate::support::{SIZES, check_tables};

const LESSON: &str = "fermat-test";

/// For exponents too large to count up to. It reads the bits from the other end than the engine.
pub fn long_power(g: i64, exponent: i64, n: i64) -> i64 {
    match exponent {
        0 => 1,
        _ => long_power(g * g % n, exponent / 2, n) * if exponent % 2 == 1 { g } else { 1 } % n,
    }
}

pub fn passes_fermat(n: i64, g: i64) -> bool {
    long_power(g, n - 1, n) == 1
}

fn exponents(last: i64) -> Vec<i64> {
    (0..=last.ilog2()).rev().map(|halvings| last >> halvings).collect()
}

pub fn climb(paper: &Paper, n: i64, g: i64, exponent: i64) {
    for &e in &exponents(exponent)[1..] {
        paper.next().is(power(g, e, n));
    }
}

pub fn refusal(slug: &str, query: &str) -> String {
    study::solve(&walk(slug, query)).err().expect("a refusal").cause.key
}

pub fn ending(paper: &Paper) -> &garbell_wire::Phrase {
    paper.session.work.ending.as_ref().unwrap()
}

/// Every base of small primes, prime powers and composites: each is marked, and has its figures.
pub fn check_every_base(slug: &str, numbers: &[i64], sit: impl Fn(&Paper)) {
    let mut task = walk(slug, "");
    for (n, g) in numbers.iter().flat_map(|&n| (1..n).map(move |g| (n, g))) {
        task.inputs = task.inputs.with("n", &n.to_string()).with("g", &g.to_string());
        check(&task, &sit);
        let mut task = task.clone();
        for _ in 0..=study::solve(&task).unwrap().markers.len() {
            assert!(study::work(&task).unwrap().picture.unwrap().figure().is_ok(), "{task:?}");
            task.acts.push(Act::Reveal);
        }
    }
    for n in ["0", "1", "2", "-7"] {
        task.inputs = task.inputs.with("n", n);
        assert_eq!(study::solve(&task).err().unwrap().cause.key, "by_hand.range");
    }
}

fn judge(paper: &Paper, n: i64, g: i64) {
    paper.next().is_option(if passes_fermat(n, g) { "verdict.open" } else { "verdict.composite" });
}

fn find_liar(paper: &Paper, n: i64) -> i64 {
    paper.next().takes(0..n, |g| 1 < g && g < n - 1 && passes_fermat(n, g))
}

/// Gives the bases tried.
fn sit_walk(paper: &Paper) -> Vec<i64> {
    let (n, mut tried) = (paper.given("n"), vec![paper.given("g")]);
    paper.next().are(&exponents(n - 1));
    climb(paper, n, tried[0], n - 1);
    judge(paper, n, tried[0]);
    if !passes_fermat(n, tried[0]) && n < 100 && (2..n - 1).any(|g| passes_fermat(n, g)) {
        find_liar(paper, n);
    }
    while let Some(&last) = tried.last().filter(|&&g| passes_fermat(n, g) && tried.len() < 3) {
        let g = last % (n - 1) + 1;
        paper.next().is(power(g, n - 1, n));
        judge(paper, n, g);
        tried.push(g);
    }
    tried
}

#[test]
fn a_walk_stops_at_the_first_witness_or_the_third_base() {
    check_walks(LESSON, |paper| {
        sit_walk(paper);
        assert!(paper.given("n") < 100 && (5..=20).contains(&paper.session.markers.len()));
    });
    for (query, tried, end) in [
        ("n=341", &[2, 3][..], "walk.composite"),
        ("n=561", &[2, 3], "walk.shared"),
        ("n=97&g=-1", &[96, 1, 2], "walk.no_witness"),
        ("n=28&g=9", &[9, 10], "walk.shared"),
    ] {
        check(&walk(LESSON, query), |paper| {
            assert_eq!((&sit_walk(paper)[..], &ending(paper).key[..]), (tried, end));
        });
    }
    assert_eq!(refusal(LESSON, "n=2^32+1"), "by_hand.range");
    assert_eq!(refusal(LESSON, "g=30"), "walk.zero");
    check_answers_are_hidden(&walk(LESSON, "n=1003&g=7"), 2);
}

#[test]
fn any_base_of_a_small_number_can_be_walked() {
    check_every_base(LESSON, &[5, 6, 8, 9, 15, 25], |paper| _ = sit_walk(paper));
}

#[test]
fn slips_on_the_ladder_and_in_the_verdict_are_named() {
    check(&walk(LESSON, ""), |paper| {
        paper.next().names(&[1, 2, 4, 8], "exponents.slip.doublings");
        paper.next().names(&[4], "rung.slip.no_base").names(&[1], "rung.slip.base_first");
        paper.next().is(8);
        paper.next().names(&[8], "rung.slip.extra_base").names(&[1], "rung.slip.doubled");
        paper.next().names(&[3], "verdict.slip.factor");
        let liar = paper.next();
        liar.names(&[14], "liar.slip.trivial").names(&[5], "liar.slip.shared");
        liar.names(&[7], "liar.slip.witness");
    });
}

#[test]
fn a_ladder_is_of_an_odd_number_below_100() {
    check_exercise(LESSON, "ladder", |paper| {
        let (n, g) = (paper.given("n"), paper.given("g"));
        assert!(n < 100 && n % 2 == 1);
        climb(paper, n, g, n - 1);
        judge(paper, n, g);
    });
}

#[test]
fn any_liar_but_the_trivial_ones_is_accepted() {
    check_exercise(LESSON, "liar", |paper| {
        let (n, witness) = (paper.given("n"), paper.given("g"));
        assert!(n < 200 && !is_prime(n) && gcd(n, witness) == 1);
        let liar = find_liar(paper, n);
        paper.next().is(power(witness * liar, n - 1, n)).names(&[1], "liar.slip.both");
        let liars = (1..n).filter(|&g| passes_fermat(n, g)).count();
        assert_eq!(ending(paper).given("liars"), liars as i64);
    });
}

#[test]
fn korselt_agrees_with_the_bases_themselves() {
    let (mut numbers, mut verdicts) = (BTreeSet::new(), [0; 3]);
    check_exercise(LESSON, "korselt", |paper| {
        let n = paper.given("n");
        let primes = BTreeSet::from_iter(factors(n));
        paper.next().are(&Vec::from_iter(primes.iter().map(|p| (n - 1) % (p - 1))));
        let all_lie = (2..100).all(|g| gcd(g, n) > 1 || passes_fermat(n, g));
        let verdict = match primes.iter().position(|p| (n - 1) % (p - 1) != 0) {
            _ if all_lie => 0,
            None => 1,
            Some(place) => 2 + place,
        };
        assert_eq!(verdict == 1, primes.len() < factors(n).len());
        paper.next().is(verdict as i64);
        paper.next().takes(0..45, |g| g > 0 && !passes_fermat(n, g));
        numbers.insert(n);
        verdicts[verdict.min(2)] += 1;
    });
    assert!(numbers.len() > 200 && verdicts.iter().all(|&count| count > 150), "{}", numbers.len());
}

#[test]
fn one_suspect_is_composite_and_base_2_shows_it() {
    check_exercise(LESSON, "suspects", |paper| {
        let numbers = paper.list("numbers");
        assert!(numbers.iter().all(|&n| factors(n)[0] > 300 && is_prime(n) == passes_fermat(n, 2)));
        let composites = (0..3).filter(|&place| !is_prime(numbers[place as usize]));
        paper.next().are(&Vec::from_iter(composites));
        paper.next().is_option("suspects.others.open").names(&[0], "verdict.slip.converse");
    });
}

#[test]
fn a_base_costs_three_multiplications_for_two_bits() {
    let data = experiment(LESSON, "cost", 0.15);
    assert_near(data.ratio(0, |bits| 1.5 * bits - 2.0).unwrap(), 1.0, 0.02);
    // π(2^15.5) and π(2^16), from PARI/GP.
    assert!((4792.0..=6542.0).contains(&data.at(1, 32.0).unwrap().mean));
}

/// For each question that has a figure: its model answer, and the rows of the figure's tables.
pub fn tables_beside(mut task: Task) -> Vec<(Vec<i64>, Vec<String>)> {
    let labels = book_in(&task.lesson, "en").lesson.labels();
    let canvas = Canvas { size: SIZES[0], language: "en".into(), labels, is_projected: false };
    let mut seen = Vec::new();
    for marker in study::solve(&task).unwrap().markers {
        if let Some(picture) = study::work(&task).unwrap().picture {
            let tables = picture.figure().unwrap().tables(Labels(&canvas));
            check_tables(&tables, &task.lesson);
            let rows = tables.iter().flat_map(|table| &table.rows).map(|row| row.join(" | "));
            seen.push((marker.model, rows.collect()));
        }
        task.acts.push(Act::Reveal);
    }
    seen
}

/// No table has the number that its question asks for. One under `least` may be there by chance.
pub fn check_tables_hide_answers(task: Task, least: i64) {
    let seen = tables_beside(task);
    assert!(seen.iter().any(|(answer, _)| answer[0] >= least));
    for (answer, rows) in seen {
        let words = rows.iter().flat_map(|row| row.split(|c: char| !c.is_ascii_digit()));
        let mut numbers = words.flat_map(str::parse::<i64>);
        assert!(!numbers.any(|shown| shown >= least && answer == [shown]), "{rows:#?}");
    }
}

#[test]
fn the_tables_hide_the_exponents_the_powers_and_the_liars() {
    check_tables_hide_answers(walk(LESSON, "n=1003&g=7"), 4);
    let (exponents, rows) = &tables_beside(walk(LESSON, ""))[0];
    assert_eq!(exponents, &[1, 3, 7, 14]);
    assert_eq!(rows[..4], [1, 1, 1, 0].map(|bit| format!("? | {bit} | not computed")));
    for (_, rows) in exercises(LESSON, "liar", 3).flat_map(tables_beside) {
        assert!(matches!(&rows[..], [row] if row.starts_with("not yet tried")), "{rows:?}");
    }
}
