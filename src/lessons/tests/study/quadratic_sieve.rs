use garbell_lessons::figures::Labels;
use garbell_lessons::study;
use garbell_wire::drawing::{Area, Body, Canvas};
use garbell_wire::study::{Act, PICK};

use super::paper::{
    Paper, Stated, assert_near, book_in, check, check_answers_are_hidden, check_exercise,
    check_walks, experiment, number, walk,
};
use super::plain::{factors, is_prime};
use crate::support::SIZES;

const SLUG: &str = "quadratic-sieve";

fn roots(n: i64, p: i64) -> Vec<i64> {
    (0..p).filter(|r| (r * r - n) % p == 0).collect()
}

/// Gives the base.
fn choose_base(paper: &Paper) -> Vec<i64> {
    let primes = Vec::from_iter((2..=paper.given("bound")).filter(|&p| is_prime(p)));
    let belongs = |p: i64| !roots(paper.given("n"), p).is_empty();
    let base = Vec::from_iter(primes.iter().copied().filter(|&p| belongs(p)));
    let asked = paper.next();
    asked.are(&base).names(&base[1..], "base.slip.two");
    if base != primes {
        asked.names(&primes, "base.slip.all");
    }
    base
}

fn give_roots(paper: &Paper, p: i64) {
    let roots = roots(paper.given("n"), p);
    let asked = paper.next();
    asked.are(&[roots[0], -roots[0]]).names(&roots[1..], "roots.slip.one");
}

/// The square root of the product of the values, if it is whole.
fn root_of_product(n: i64, rows: &[i64]) -> Option<i64> {
    let product: i128 = rows.iter().map(|&x| i128::from(x * x - n)).product();
    (product.isqrt().pow(2) == product).then(|| (product.isqrt() % i128::from(n)) as i64)
}

fn subsets(rows: &[i64]) -> impl Iterator<Item = Vec<i64>> {
    let subset =
        |mask: usize| (0..rows.len()).filter(|at| mask >> at & 1 == 1).map(|at| rows[at]).collect();
    (1..1 << rows.len()).map(subset)
}

fn sides(n: i64, rows: &[i64]) -> (i64, i64) {
    (rows.iter().fold(1, |product, x| product * x % n), root_of_product(n, rows).unwrap())
}

fn splits(n: i64, rows: &[i64]) -> bool {
    let (x, y) = sides(n, rows);
    x != y && x + y != n
}

fn take_either_factor(paper: &Paper) {
    let n = paper.given("n");
    let candidates = factors(n).into_iter().flat_map(|p| [p, p + 1, 2 * p]).chain([1, n]);
    paper.next().takes(candidates, |d| 1 < d && d < n && n % d == 0);
}

/// Says whether the rows split n.
fn work_congruence(paper: &Paper, rows: &[i64]) -> bool {
    let n = paper.given("n");
    let (x, y) = sides(n, rows);
    paper.next().is(x);
    paper.next().takes([y, -y, y + n, y + 1, y * y], |it| (it - y) % n == 0 || (it + y) % n == 0);
    paper.next().is_option(if splits(n, rows) { "use.splits" } else { "use.useless" });
    if splits(n, rows) {
        take_either_factor(paper);
    }
    splits(n, rows)
}

/// The x of the table, whose other columns must be true.
fn table(paper: &Paper) -> Vec<i64> {
    let checked = |row: &Vec<&garbell_wire::Value>| {
        let (x, value) = (number(row[0]), number(row[1]));
        let garbell_wire::Value::Product(product) = row[2] else { panic!() };
        let bricks = product.factors.iter().flat_map(|it| vec![&it.base; it.exponent as usize]);
        assert_eq!(Vec::from_iter(bricks.map(|it| it.parse::<i64>().unwrap())), factors(value));
        assert_eq!(value, x * x - paper.given("n"));
        x
    };
    paper.rows().iter().map(checked).collect()
}

fn do_walk(paper: &Paper) {
    let (n, base) = (paper.given("n"), choose_base(paper));
    let bars = n.isqrt() + 1..n.isqrt() + 13;
    for &p in &base {
        if p > 2 {
            give_roots(paper, p);
        }
        let hits = Vec::from_iter(bars.clone().filter(|x| (x * x - n) % p == 0));
        if !hits.is_empty() {
            paper.next().are(&hits);
        }
    }
    let row = paper.next();
    let bricks = factors(row.given("x").pow(2) - n);
    assert!(bricks.iter().all(|p| base.contains(p)));
    let is_odd = |p: &i64| bricks.iter().filter(|&brick| brick == p).count() % 2 == 1;
    row.are(&Vec::from_iter(base.iter().copied().filter(is_odd)));
    while !work_congruence(paper, &paper.next().marker.model) {}
}

#[test]
fn runs_by_hand_sieve_pair_and_split() {
    check_walks(SLUG, |paper| {
        assert!(paper.session.markers.len() <= 18);
        do_walk(paper);
    });
    for query in ["n=1649&bound=7", "n=3013"] {
        check(&walk(SLUG, query), do_walk);
    }
}

#[test]
fn the_default_run_is_the_one_worked_in_class() {
    check(&walk(SLUG, ""), |paper| {
        paper.next().are(&[2, 3, 5, 13]).names(&[2, 3, 5, 7, 13], "base.slip.stranger");
        paper.next().names(&[70, 72], "hits.slip.multiples").names(&[69], "hits.slip.stride");
        paper.next().are(&[1, 2]);
        paper.next().names(&[70, 73, 76, 79], "hits.slip.root");
        paper.next().names(&[2, 3], "roots.slip.other");
        paper.next().are(&[69, 71, 74, 76, 79]).names(&[1, 4], "hits.slip.outside");
        paper.next().are(&[1, 12]);
        paper.next().are(&[77, 79]);
        paper.next().are(&[5]).names(&[2, 5], "row.slip.present");
        let rows = paper.next();
        let found = rows
            .takes_lists(subsets(&[69, 71, 73, 77, 79]), |it| root_of_product(4681, it).is_some());
        assert_eq!(found, [69, 71, 73]);
        rows.names(&[69, 71], "dependency.slip.odd").names(&[70], "dependency.slip.stranger");
        paper.next().is(1871).names(&[213], "sides.slip.sum");
        paper
            .next()
            .names(&[10], "sides.slip.dots")
            .names(&[80 * 360 * 648], "sides.slip.unhalved");
        paper.next().is_option("use.splits");
        paper.next().names(&[4320 - 1871], "slip.multiple");
    });
}

#[test]
fn a_useless_choice_of_rows_leads_to_another() {
    let mut task = walk(SLUG, "");
    task.acts = vec![Act::Reveal; 9];
    let answers = ["69,77,79", "3118", "3118", "1", "69,77,79"];
    task.acts.extend(answers.map(|answer| Act::Answer(answer.into())));
    task.acts.push(Act::RevealAll);
    let work = study::work(&task).unwrap().work;
    let slips = Vec::from_iter(work.turns.iter().flat_map(|turn| &turn.slips));
    assert!(
        matches!(slips[..], [slip] if slip.name.as_ref().unwrap().key == "dependency.slip.spent")
    );
    assert_eq!(work.ending.unwrap().given("d"), 31);
}

#[test]
fn special_numbers_are_explained() {
    let key = |query: &str| match study::solve(&walk(SLUG, query)) {
        Ok(session) => session.work.ending.unwrap().key,
        Err(refusal) => refusal.cause.key,
    };
    for (query, expected) in [
        ("n=1", "by_hand.range"),
        ("n=2^67-1", "by_hand.range"),
        ("n=4679", "refusal.prime"),
        ("n=5&bound=13", "refusal.prime"),
        ("n=23^3&bound=19", "refusal.power"),
        ("values=1000&bound=30", "refusal.large"),
        ("n=4682", "shortcut.small.end"),
        ("n=67^2", "shortcut.square.end"),
        ("values=3", "stuck.end"),
    ] {
        assert_eq!(key(query), expected, "{query}");
    }
}

#[test]
fn the_figure_never_shows_the_value_asked_for() {
    for query in ["", "n=1649&bound=7"] {
        check_answers_are_hidden(&walk(SLUG, query), 14);
    }
}

#[test]
fn a_tap_on_a_prime_a_bar_or_a_row_gives_the_number_under_it() {
    let labels = book_in(SLUG, "en").lesson.labels();
    let canvas = Canvas { size: SIZES[0], language: "en".into(), labels, is_projected: false };
    let mut task = walk(SLUG, "");
    let (bars, rows) = (Vec::from_iter(69..=80), vec![69, 71, 73, 77, 79]);
    for (answered, numbers) in [(0, vec![2, 3, 5, 7, 11, 13]), (1, bars), (9, rows)] {
        task.acts = vec![Act::Reveal; answered];
        let figure = study::work(&task).unwrap().picture.unwrap().figure().unwrap();
        let drawing = figure.draw(Labels(&canvas), canvas.size);
        assert_eq!(drawing.buttons.len(), numbers.len());
        for (button, number) in drawing.buttons.iter().zip(numbers.iter().map(i64::to_string)) {
            assert_eq!(button.sets.get(PICK), Some(number.as_str()));
            assert!(drawing.marks.iter().any(|mark| {
                matches!(&mark.body, Body::Text(text, _) if *text == number)
                    && button.area.contains(Area::around(mark.at, 0.0, 0.0))
            }));
        }
    }
}

#[test]
fn a_base_is_for_a_number_below_ten_thousand() {
    check_exercise(SLUG, "base", |paper| {
        assert!(paper.given("n") < 10_000 && factors(paper.given("n"))[0] > paper.given("bound"));
        choose_base(paper)[1..].iter().for_each(|&p| give_roots(paper, p));
    });
}

#[test]
fn any_dependency_among_five_to_seven_rows_is_accepted() {
    let mut cases = std::collections::BTreeSet::new();
    check_exercise(SLUG, "dependency", |paper| {
        let (n, rows) = (paper.given("n"), table(paper));
        cases.insert((n, rows.clone()));
        assert!((5..=7).contains(&rows.len()));
        let model = paper.next().takes_lists(subsets(&rows), |it| root_of_product(n, it).is_some());
        assert!(model.len() >= 3);
    });
    assert!(cases.len() >= 200, "{}", cases.len());
}

#[test]
fn a_dependency_gives_a_factor_or_is_useless() {
    let (mut useless, mut cases) = (0, std::collections::BTreeSet::new());
    check_exercise(SLUG, "congruence", |paper| {
        assert!((2..=4).contains(&table(paper).len()));
        cases.insert((paper.given("n"), table(paper)));
        useless += i32::from(!work_congruence(paper, &table(paper)));
    });
    assert!((250..=420).contains(&useless) && cases.len() >= 200, "{}", cases.len());
}

#[test]
fn three_of_the_notes_at_most_split_the_number() {
    check_exercise(SLUG, "residues", |paper| {
        let (n, rows) = (paper.given("n"), table(paper));
        let mut handy =
            subsets(&rows).filter(|it| it.len() <= 3 && root_of_product(n, it).is_some());
        assert!(handy.any(|it| splits(n, &it)));
        assert_eq!(factors(n).len(), 2);
        take_either_factor(paper);
    });
}

#[test]
fn the_work_falls_and_then_rises_with_the_bound() {
    let data = experiment(SLUG, "bound", 0.1);
    let [total, sieving, matrix] = [0, 1, 2].map(|series| data.summaries(series));
    let least = total.iter().min_by(|a, b| a.median.total_cmp(&b.median)).unwrap();
    // √L is 178 at 14 digits, and the true best is a few times more.
    assert!((300.0..=2500.0).contains(&least.x), "{least:?}");
    assert!([total[0], total[total.len() - 1]].iter().all(|end| end.median > 2.0 * least.median));
    assert!(matrix[0].median < sieving[0].median / 50.0);
    assert!(matrix[matrix.len() - 1].median > 100.0 * matrix[0].median);
}

#[test]
fn the_least_work_grows_like_l() {
    let data = experiment(SLUG, "growth", 0.07);
    let ln_l = |digits: f64| {
        let ln_n = (digits - 0.5) * 10f64.ln();
        (ln_n * ln_n.ln()).sqrt()
    };
    assert!(data.at(0, 26.0).is_some());
    data.of(0).for_each(|run| assert_near(run.y.ln(), ln_l(run.x), 0.15));
}
