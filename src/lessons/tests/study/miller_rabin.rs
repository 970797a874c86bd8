use garbell_lessons::figures::Labels;
use garbell_lessons::study;
use garbell_wire::drawing::Canvas;

use super::fermat_test::{
    check_every_base, check_tables_hide_answers, climb, ending, long_power, refusal, tables_beside,
};
use super::paper::{
    Paper, Stated, assert_near, book_in, check, check_answers_are_hidden, check_exercise,
    check_walks, experiment, walk,
};
use super::plain::{factors, gcd, is_prime, power};
use crate::support::SIZES;

const LESSON: &str = "miller-rabin";

fn split(n: i64) -> (i64, i64) {
    let v = (0..).find(|v| ((n - 1) >> v) % 2 == 1).unwrap();
    (v, (n - 1) >> v)
}

/// Each term is a power of its own, and not the square of the last.
pub fn chain(n: i64, g: i64) -> Vec<i64> {
    let (v, m) = split(n);
    (0..=v).map(|j| long_power(g, m << j, n)).collect()
}

pub fn passes_strong(n: i64, g: i64) -> bool {
    let chain = chain(n, g);
    chain[0] == 1 || chain[..chain.len() - 1].contains(&(n - 1))
}

pub fn drops(n: i64, g: i64) -> bool {
    !passes_strong(n, g) && chain(n, g).contains(&1)
}

pub fn give_factor(paper: &Paper, n: i64) {
    let near = factors(n).into_iter().flat_map(|p| [p - 1, p, p + 1, 2 * p, n / p]);
    paper.next().takes(near.chain([0, 1, n]), |d| 1 < d && d < n && n % d == 0);
}

/// Gives the bases tried.
fn sit_walk(paper: &Paper) -> Vec<i64> {
    let (n, first, mut tried) = (paper.given("n"), paper.given("g"), Vec::new());
    let (v, m) = split(n);
    paper.next().is(m);
    paper.next().is(v);
    let primes = (2..n - 1).filter(|&p| is_prime(p) && n % p != 0 && p != first);
    for g in [first].into_iter().chain(primes).take(paper.given("most") as usize) {
        if g == first {
            climb(paper, n, g, m);
        } else if m > 1 {
            paper.next().is(power(g, m, n));
        }
        for (j, x) in (0..).zip(chain(n, g)) {
            if j > 0 {
                paper.next().is(x);
            }
            if x == 1 || x == n - 1 || j == v {
                paper.next().is(if passes_strong(n, g) { 1 } else { 2 });
                break;
            }
            paper.next().takes(0..3, |place| place == 0 || (place == 2 && j == v - 1));
        }
        tried.push(g);
        if drops(n, g) {
            give_factor(paper, n);
        }
        if !passes_strong(n, g) {
            break;
        }
    }
    tried
}

#[test]
fn a_walk_follows_each_chain_until_it_is_settled() {
    check_walks(LESSON, |paper| {
        sit_walk(paper);
        assert!(paper.given("n") < 300 && (5..=26).contains(&paper.session.markers.len()));
    });
    for (query, tried, end) in [
        ("", &[12][..], "walk.split"),
        ("n=561&g=2", &[2], "walk.split"),
        ("n=2047&g=2", &[2, 3], "walk.missed"),
        ("n=97&g=2", &[2, 3, 5, 7], "walk.no_witness"),
        ("n=9&g=3", &[3], "walk.composite"),
    ] {
        check(&walk(LESSON, query), |paper| {
            assert_eq!((&sit_walk(paper)[..], &ending(paper).key[..]), (tried, end));
        });
    }
    assert_eq!(refusal(LESSON, "n=64"), "walk.even");
    check_answers_are_hidden(&walk(LESSON, "n=561&g=2"), 10);
}

#[test]
fn any_base_of_a_small_number_can_be_walked() {
    check_every_base(LESSON, &[5, 7, 9, 15, 25], |paper| _ = sit_walk(paper));
}

#[test]
fn the_first_figure_does_not_show_how_long_the_chain_is() {
    let labels = book_in(LESSON, "en").lesson.labels();
    let canvas = Canvas { size: SIZES[0], language: "en".into(), labels, is_projected: false };
    let [six_squarings, one] = ["n=65&g=2", "n=2047&g=2"].map(|query| {
        let picture = study::work(&walk(LESSON, query)).unwrap().picture.unwrap();
        picture.figure().unwrap().draw(Labels(&canvas), canvas.size).marks
    });
    assert_eq!(six_squarings, one);
}

#[test]
fn slips_in_a_chain_are_named() {
    check(&walk(LESSON, ""), |paper| {
        paper.next().names(&[32], "split.slip.even").names(&[65], "split.slip.n");
        paper.next().names(&[64], "split.slip.power").names(&[7], "split.slip.terms");
        paper.next().names(&[2], "move.slip.early");
        paper.next().names(&[24], "rung.slip.doubled");
        paper.next().names(&[1], "move.slip.not_yet");
        paper.next().is(1);
        paper.next().names(&[1], "fate.slip.drops").names(&[0], "move.slip.settled");
        paper.next().names(&[14], "factor.slip.root").names(&[15], "slip.multiple");
    });
}

#[test]
fn a_chain_is_of_a_number_below_300() {
    check_exercise(LESSON, "chain", |paper| {
        let (n, g) = (paper.given("n"), paper.given("g"));
        assert!(n < 300);
        paper.next().is(split(n).1);
        paper.next().is(split(n).0);
        paper.next().are(&chain(n, g)).names(&chain(n, g)[..2], "chain.slip.length");
        paper.next().is((!passes_strong(n, g)).into());
    });
}

#[test]
fn four_chains_hold_every_kind() {
    check_exercise(LESSON, "sort", |paper| {
        let (n, mut bases) = (paper.given("n"), Vec::new());
        for _ in 0..4 {
            let asked = paper.next();
            let g = asked.given("g");
            assert!(asked.list("terms").iter().map(|x| x.rem_euclid(n)).eq(chain(n, g)));
            asked.is((!passes_strong(n, g)).into());
            bases.push(g);
        }
        let dropping = Vec::from_iter((0..4).filter(|&place| drops(n, bases[place as usize])));
        let missing = bases.iter().position(|&g| !chain(n, g).contains(&1)).unwrap();
        assert!(!dropping.is_empty() && bases.iter().any(|&g| passes_strong(n, g)));
        paper.next().are(&dropping).names(&[missing as i64], "sort.slip.misses");
    });
}

#[test]
fn a_root_of_1_splits_its_number() {
    check_exercise(LESSON, "root", |paper| {
        let (n, x) = (paper.given("n"), paper.given("g"));
        assert!(x * x % n == 1 && 1 < x && x < n - 1 && factors(n).len() == 2);
        give_factor(paper, n);
        paper.next().is(gcd(x + 1, n));
    });
}

#[test]
fn each_mean_is_that_of_the_geometric_law() {
    let data = experiment(LESSON, "exposure", 0.15);
    let exact =
        |n: i64| (n - 3) as f64 / (2..n - 1).filter(|&g| !passes_strong(n, g)).count() as f64;
    assert_near(exact(1891), 1.311, 0.001);
    data.of(0).for_each(|sample| assert_near(sample.y, exact(sample.x as i64), 0.025));
    assert!(data.of(0).filter(|sample| sample.y < 1.02).count() > data.samples.len() * 3 / 4);
}

#[test]
fn the_tables_hide_the_split_the_squares_and_the_verdict() {
    check_tables_hide_answers(walk(LESSON, "n=561&g=2"), 10);
    let [six_squarings, one] = ["n=65&g=2", "n=2047&g=2"].map(|n| tables_beside(walk(LESSON, n)));
    assert_eq!(six_squarings[0].1, one[0].1);
    let rows = tables_beside(walk(LESSON, "")).into_iter().flat_map(|(_, rows)| rows);
    assert_eq!(rows.filter(|row| row.contains("factor")).count(), 0);
}
