use garbell_lessons::study;
use garbell_wire::study::Task;

use super::paper::{
    Paper, Stated, assert_near, check, check_answers_are_hidden, check_exercise, check_walks,
    experiment, walk,
};
use super::plain::{factors, gcd, is_prime};

const SLUG: &str = "fermat-factoring";

fn root_of(square: i64) -> Option<i64> {
    Some(square.isqrt()).filter(|root| root * root == square)
}

/// Every x tried, and the y of the last.
fn search(n: i64) -> (Vec<i64>, i64) {
    let mut tried = Vec::new();
    for x in (1..).skip_while(|x| x * x < n) {
        tried.push(x);
        if let Some(y) = root_of(x * x - n) {
            return (tried, y);
        }
    }
    unreachable!()
}

fn two_primes(n: i64) -> [i64; 2] {
    factors(n).try_into().unwrap()
}

/// Answers as far as the first rectangle, and gives its sides.
fn search_by_hand(paper: &Paper) -> [i64; 2] {
    let m = paper.given("m");
    let (tried, y) = search(m);
    let last = tried[tried.len() - 1];
    paper.next().is(tried[0]);
    for x in tried {
        paper.next().is(x * x - m);
        paper.next().is_option(if x == last { "walk.yes" } else { "walk.no" });
    }
    paper.next().is(y);
    paper.next().are(&[last - y, last + y]);
    [last - y, last + y]
}

fn ending(paper: &Paper) -> &str {
    &paper.session.work.ending.as_ref().unwrap().key
}

#[test]
fn runs_by_hand_split_in_two_to_five_steps() {
    check_walks(SLUG, |paper| {
        assert!((8..=14).contains(&paper.session.markers.len()));
        assert_eq!(search_by_hand(paper), two_primes(paper.given("n")));
        paper.next().is_option("meaning.composite");
    });
}

#[test]
fn the_default_run_names_the_slips() {
    check(&walk(SLUG, ""), |paper| {
        paper.next().is(78).names(&[77], "slip.floor").names(&[3], "slip.small_first");
        paper.next().is(125).names(&[6084], "slip.no_subtraction").names(&[-125], "slip.sign");
        paper.next().names(&[0], "slip.no_square");
        paper.next().is(282).names(&[126], "slip.plus_one").names(&[157], "slip.strip");
        paper.next().is_option("walk.no");
        paper.next().is(441).names(&[443], "slip.new_side").names(&[440], "slip.no_unit");
        paper.next().names(&[1], "slip.is_square");
        paper.next().is(21).names(&[441], "slip.area");
        paper.next().are(&[101, 59]).names(&[80, 21], "slip.roots").names(&[1, 5959], "slip.other");
        paper.next().names(&[1], "meaning.slip.parts").names(&[3], "meaning.slip.split");
    });
    check_answers_are_hidden(&walk(SLUG, ""), 4);
}

#[test]
fn squares_primes_multipliers_and_bounds_end_honestly() {
    for (n, meaning, end) in [
        (1_002_001, "meaning.composite", "end.parts"),
        (105, "meaning.composite", "end.parts"),
        (303, "meaning.composite", "end.primes"),
        (13, "meaning.prime", "end.prime"),
        (3, "meaning.prime", "end.prime"),
    ] {
        check(&walk(SLUG, &format!("n={n}")), |paper| {
            search_by_hand(paper);
            paper.next().is_option(meaning);
            assert_eq!(ending(paper), end);
        });
    }
    check(&walk(SLUG, "n=10007*20011&multiplier=8"), |paper| {
        assert_eq!(search_by_hand(paper), [40022, 40028]);
        paper.next().is(gcd(40022, 10007 * 20011)).names(&[40022], "slip.whole_side");
        paper.next().is_option("meaning.composite");
    });
    check(&walk(SLUG, "bound=1"), |paper| {
        [78, 125, 1].into_iter().for_each(|answer| _ = paper.next().is(answer));
        paper.next().is_option("meaning.nothing").names(&[2], "meaning.slip.bound");
        assert_eq!(ending(paper), "end.gave_up");
    });
}

#[test]
fn no_multiplier_makes_a_composite_prime() {
    let usual = walk(SLUG, "");
    for (n, k) in (3..28).step_by(2).flat_map(|n| [3, 4, 5, 8].map(|k| (n, k))) {
        let inputs = usual.inputs.clone().with("n", &n.to_string());
        let task = Task { inputs: inputs.with("multiplier", &k.to_string()), ..usual.clone() };
        let end = study::solve(&task).unwrap().work.ending.unwrap().key;
        assert_eq!(end, ["end.prime", "end.primes", "end.parts"][factors(n).len() - 1], "{n} {k}");
    }
}

#[test]
fn runs_that_are_not_for_hands_are_refused() {
    for (query, cause) in [
        ("n=1", "by_hand.range"),
        ("n=-15", "by_hand.range"),
        ("n=2^64+1", "by_hand.range"),
        ("n=30", "walk.even"),
        ("multiplier=6", "walk.multiplier"),
        ("n=10007*20011", "by_hand.long"),
    ] {
        assert_eq!(study::solve(&walk(SLUG, query)).err().unwrap().cause.key, cause);
    }
}

#[test]
fn a_product_of_two_primes_takes_two_to_five_steps() {
    check_exercise(SLUG, "search", |paper| {
        let (n, (tried, _)) = (paper.given("n"), search(paper.given("n")));
        let corners = Vec::from_iter(tried.iter().map(|x| x * x - n));
        assert!((2..=5).contains(&tried.len()));
        paper.next().is(tried[0]);
        paper.next().are(&corners).names(&corners[..1], "search.slip.short");
        paper.next().are(&two_primes(n));
    });
}

#[test]
fn the_steps_are_those_of_the_search() {
    check_exercise(SLUG, "steps", |paper| {
        let (n, (tried, y)) = (paper.given("n"), search(paper.given("n")));
        let steps = tried.len() as i64;
        assert_eq!(two_primes(n), [paper.given("p"), paper.given("q")]);
        paper.next().is(tried[0]);
        paper.next().is(tried[tried.len() - 1]).names(&[y], "steps.slip.y");
        paper
            .next()
            .is(steps)
            .names(&[steps - 1], "steps.slip.ends")
            .names(&[y], "steps.slip.count_y");
    });
}

#[test]
fn six_of_eight_values_are_ruled_out_modulo_16() {
    check_exercise(SLUG, "residues", |paper| {
        let (n, xs) = (paper.given("n"), paper.given("first")..=paper.given("to"));
        let (kept, struck): (Vec<i64>, Vec<i64>) =
            xs.clone().partition(|x| (0..16).any(|y| (x * x - n - y * y) % 16 == 0));
        let [x] = Vec::from_iter(xs.filter(|x| root_of(x * x - n).is_some()))[..] else {
            panic!("{n}")
        };
        assert_eq!((kept.len(), struck.len()), (2, 6));
        paper.next().are(&[0, 1, 4, 9]).names(&[1, 4, 9], "residues.slip.zero");
        paper
            .next()
            .are(&struck)
            .names(&kept, "residues.slip.kept")
            .names(&struck[1..], "residues.slip.missing");
        paper.next().is(x).names(&[kept[0] + kept[1] - x], "residues.slip.no_square");
    });
}

#[test]
fn either_of_two_close_primes_will_do() {
    check_exercise(SLUG, "close", |paper| {
        let n = paper.given("n");
        let [p, q] = two_primes(n);
        assert!(p > 300 && p < q && search(n).0.len() <= 2);
        paper.next().takes([0, 1, n, p, q, -p, p + 1, q - 1, 2 * p], |d| d == p || d == q);
    });
}

#[test]
fn a_bound_on_y_reaches_factors_of_one_parity_up_to_twice_as_far_apart() {
    let least_y =
        |n: i64, bound: i64| (1..=bound).find(|y| root_of(n + y * y).is_some_and(|x| x - y > 1));
    let product = |phrase: &garbell_wire::Phrase| {
        assert!(is_prime(phrase.given("r")) && is_prime(phrase.given("s")));
        phrase.given("r") * phrase.given("s")
    };
    check_exercise(SLUG, "bound", |paper| {
        paper.next().is_option("bound.apart");
        let asked = paper.next();
        let splits = |&at: &i64| {
            least_y(product(&asked.options()[at as usize]), asked.given("bound")).is_some()
        };
        asked.are(&Vec::from_iter((0..5).filter(splits))).names(&[], "bound.slip.near");
        let asked = paper.next();
        asked.is(least_y(product(asked.phrase()), 1).unwrap()).names(&[2], "bound.slip.whole_gap");
        let asked = paper.next();
        asked.is(least_y(asked.given("n"), 14).unwrap());
        paper.next();
    });
}

#[test]
fn steps_stay_at_one_and_then_follow_the_square_of_the_gap() {
    let data = experiment(SLUG, "gap", 0.3);
    assert!(data.of(0).any(|sample| sample.x < 300.0) && data.of(0).any(|sample| sample.x > 6e6));
    for sample in data.of(0) {
        let estimate = sample.x.powi(2) / 8e8;
        match sample.x {
            ..28_000.0 => assert_eq!(sample.y, 1.0),
            ..3e5 => {
                assert!((sample.y - estimate).abs() <= 1.1 && (sample.y > 1.0 || estimate < 1.01))
            }
            _ => assert_near(sample.y, estimate, 0.012),
        }
    }
}
