use garbell_lessons::study::{self, Mark};
use garbell_wire::study::{Act, Work};
use garbell_wire::{Phrase, Value};

use super::paper::{
    Paper, Stated, assert_near, check, check_answers_are_hidden, check_exercise, check_walks,
    experiment, walk,
};
use super::plain::{factors, gcd, is_prime};

const SLUG: &str = "factoriser";

fn powers(value: &Value) -> Vec<(i64, u32)> {
    let Value::Product(product) = value else { panic!("{value:?} is no product") };
    product.factors.iter().map(|it| (it.base.parse().unwrap(), it.exponent)).collect()
}

fn spelt_out(value: &Value) -> Vec<i64> {
    powers(value).into_iter().flat_map(|(base, times)| vec![base; times as usize]).collect()
}

fn ending(paper: &Paper) -> &Phrase {
    paper.session.work.ending.as_ref().unwrap()
}

/// The walk after these answers.
fn played(query: &str, answers: &[&str]) -> Work {
    let mut task = walk(SLUG, query);
    task.acts.extend(answers.iter().map(|&answer| Act::Answer(answer.into())));
    study::work(&task).unwrap().work
}

#[test]
fn the_default_run_is_the_one_worked_in_class() {
    check(&walk(SLUG, ""), |paper| {
        let first = paper.next();
        assert_eq!(first.takes(0..6, |place| place < 4), 0);
        first.names(&[4], "slip.alone").names(&[5], "slip.unproved");
        paper.next().is(695_789).names(&[2 * 695_789], "slip.again");
        paper.next().names(&[0], "slip.divided").names(&[4], "slip.coprime");
        paper.next().names(&[1], "slip.tested").names(&[5], "slip.has_witness");
        paper.next().is_option("move.rho").names(&[2], "slip.rooted");
        let after = paper.next();
        after.is_option("move.refine").names(&[3], "slip.gcd_first");
        after.names(&[5], "slip.split_is_prime");
        paper.next().is(83).names(&[101], "overlap.slip.quotient");
        paper.next().is(2).names(&[1], "overlap.slip.lost");
        paper.next().is_option("move.declare").names(&[1], "slip.needless");
        paper.next().is_option("move.declare");
        assert_eq!(ending(paper).value("pieces").unwrap().to_string(), "2^2 * 3 * 83^2 * 101");
    });
}

#[test]
fn walks_reach_the_primes_within_their_budget() {
    check_walks(SLUG, |paper| {
        assert!(paper.session.markers.len() <= 24);
        while !paper.is_over() {
            let asked = paper.next();
            match asked.phrase().key.as_str() {
                "walk.rest" => {
                    let large = factors(asked.given("m")).into_iter().filter(|&p| p > 10);
                    asked.is(large.product())
                }
                "walk.exponent" => asked.is(asked.given("e") * asked.given("degree")),
                "overlap.gcd" => asked.is(gcd(asked.given("x"), asked.given("y"))),
                "overlap.exponent" => asked.is(spelt_out(asked.value("before")).len() as i64),
                _ => {
                    let may_declare = matches!(asked.marker.mark("5"), Ok(Mark::Right(_)));
                    assert!(!may_declare || is_prime(asked.given("m")));
                    &asked
                }
            };
        }
        let end = ending(paper);
        assert_eq!(end.key, "end.proved");
        assert_eq!(spelt_out(end.value("pieces").unwrap()), factors(paper.given("n")));
        assert!(end.given("spent") < paper.given("budget"));
    });
}

#[test]
fn any_order_of_moves_keeps_the_product_and_calls_only_primes_prime() {
    let usual = walk(SLUG, "");
    for seed in 0..120 {
        let mut dice = study::Dice::new(seed);
        let n = dice.within(2..=60).pow(dice.within(1..=3) as u32) * dice.within(1..=3000);
        let mut task = usual.clone();
        task.inputs.set("n", &n.to_string());
        task.inputs.set("bound", &dice.within(2..=20).to_string());
        let end = loop {
            match study::work(&task).unwrap().work.ending {
                Some(end) => break end,
                None => task.acts.push(Act::Answer(dice.within(0..=5).to_string())),
            }
        };
        let Some(value @ Value::Product(pieces)) = end.value("pieces") else { panic!() };
        assert_eq!(spelt_out(value).iter().product::<i64>(), n);
        assert!(
            pieces.factors.iter().all(|it| it.unfinished || is_prime(it.base.parse().unwrap()))
        );
    }
}

#[test]
fn a_piece_has_no_prime_below_the_one_that_settles_it() {
    let mut task = walk(SLUG, "");
    for n in 2..400 {
        task.inputs.set("n", &n.to_string());
        let turns = study::solve(&task).unwrap().work.turns;
        let reports = turns.iter().flat_map(|turn| &turn.settled.as_ref().unwrap().explanation);
        for report in reports.filter(|report| report.key == "found.small") {
            let (m, p) = (report.given("m"), report.given("p"));
            assert!(factors(m)[0] >= p && m < p * p, "{report:?}");
        }
    }
}

#[test]
fn rho_on_a_prime_spends_the_budget() {
    let end = played("n=2*1000003", &["0", "1000003", "3"]).ending.unwrap();
    assert_eq!(end.key, "end.spent");
    assert_eq!(end.value("pieces").unwrap().to_string(), "2 * (1000003)");
}

#[test]
fn endings_say_no_more_than_is_known() {
    let end = |query: &str| study::solve(&walk(SLUG, query)).unwrap().work.ending.unwrap().key;
    assert_eq!(end("n=10000000019"), "end.unproved");
    assert_eq!(end("n=2"), "end.proved");
    check(&walk(SLUG, "n=1009^2&roots=off&limit=3&tries=1"), |paper| {
        assert_eq!(paper.next().options().len(), 5);
        paper.next();
        paper.next().is_option("move.rho");
        paper.next().is_option("resist.composite").names(&[0], "resist.slip.prime");
        assert_eq!(ending(paper).key, "end.resisted");
    });
}

#[test]
fn runs_that_are_not_for_hands_are_refused() {
    for query in ["n=0", "n=1", "n=-6", "n=2^64+1", "bound=1000", "mode=refine&others=6,1"] {
        assert_eq!(study::solve(&walk(SLUG, query)).err().unwrap().cause.key, "by_hand.range");
    }
}

#[test]
fn a_list_is_refined_one_overlap_at_a_time() {
    for (query, pieces) in [("n=60", "2^3 * 3^3 * 5 * 7"), ("n=36&others=210", "6^3 * 35")] {
        check(&walk(SLUG, &format!("mode=refine&{query}")), |paper| {
            for _ in 0..paper.session.markers.len() / 2 {
                let asked = paper.next();
                asked.is(gcd(asked.given("x"), asked.given("y")));
                let asked = paper.next();
                asked.is(spelt_out(asked.value("before")).len() as i64);
            }
            paper.next().is_option("lift.unknown").names(&[0], "lift.slip.prime");
            assert_eq!(ending(paper).value("pieces").unwrap().to_string(), pieces);
        });
    }
}

#[test]
fn the_figure_never_shows_the_value_asked_for() {
    // The gcd 83 is one of the two pieces.
    check_answers_are_hidden(&walk(SLUG, ""), 84);
    check_answers_are_hidden(&walk(SLUG, "mode=refine&n=61*67&others=61*71"), 10);
}

fn is_coprime_base(numbers: &[i64], bases: &[i64]) -> bool {
    fn is_made(number: i64, bases: &[i64]) -> bool {
        number == 1 || bases.iter().any(|base| number % base == 0 && is_made(number / base, bases))
    }
    bases.iter().all(|&x| x > 1 && bases.iter().all(|&y| x == y || gcd(x, y) == 1))
        && numbers.iter().all(|&number| is_made(number, bases))
}

#[test]
fn any_coprime_base_that_makes_the_numbers_is_accepted() {
    check_exercise(SLUG, "refine", |paper| {
        let numbers = paper.list("numbers");
        assert!((2..=3).contains(&numbers.len()) && numbers.iter().all(|&it| it < 20_000));
        let primes: Vec<i64> = numbers.iter().flat_map(|&number| factors(number)).collect();
        let asked = paper.next();
        let model = &asked.marker.model;
        let merged = [&[model[0] * model[1]], &model[2..]].concat();
        let candidates = [primes.clone(), numbers.clone(), model[1..].into(), merged];
        asked.takes_lists(candidates, |bases| is_coprime_base(&numbers, bases));
        assert!(is_coprime_base(&numbers, &primes));
        asked.names(&model[1..], "refine.slip.missed").names(&numbers, "refine.slip.shared");
        let exponent = |&base: &i64| {
            let count = |primes: &[i64]| primes.iter().filter(|&&p| p == factors(base)[0]).count();
            (count(&primes) / count(&factors(base))) as i64
        };
        paper.next().are(&Vec::from_iter(model.iter().map(exponent)));
    });
}

#[test]
fn two_splits_give_four_primes() {
    check_exercise(SLUG, "twice", |paper| {
        let [n, a, b, c, d] = ["n", "a", "b", "c", "d"].map(|name| paper.given(name));
        assert!(a * b == n && c * d == n && is_prime(gcd(a, c)));
        assert!(factors(n).len() == 4 && factors(n)[0] > 200);
        paper.next().are(&factors(n)).names(&[a, b], "twice.slip.composite");
    });
}

#[test]
fn a_log_goes_wrong_in_one_exponent_on_one_line() {
    let mut faulty_moves = std::collections::BTreeSet::new();
    check_exercise(SLUG, "log", |paper| {
        let (n, rows) = (paper.given("n"), paper.rows());
        let products =
            Vec::from_iter(rows.iter().map(|row| spelt_out(row[2]).iter().product::<i64>()));
        let line = products.iter().position(|&product| product != n).unwrap();
        assert!(rows.len() <= 6 && products[line..].iter().all(|&it| it == products[line]));
        faulty_moves.insert(rows[line][1].to_string());
        let pieces = powers(rows[line][2]);
        let mut mends = pieces.iter().flat_map(|&(base, written)| {
            let mending =
                (1..=4).filter(|&more| i128::from(base).pow(more) == (n / products[line]).into());
            Vec::from_iter(mending.map(|more| (base, written, written + more)))
        });
        let (base, written, right) = mends.next().unwrap();
        assert_eq!(mends.next(), None, "two bases could mend {pieces:?}");
        paper.next().is(line as i64 + 1);
        paper.next().is(base);
        paper.next().is(right.into()).names(&[written.into()], "log.slip.written");
    });
    assert_eq!(faulty_moves.len(), 4);
}

/// The natural logarithm of the operations that a method should need on a described number.
fn cost(method: &str, kind: &str, digits: f64, k: f64) -> f64 {
    let ln_large = (digits - 0.5) * 10f64.ln();
    let (ln_p, ln_n) = match kind {
        "division" => (k.ln(), k.ln() + ln_large),
        "rho" | "curves" => ((k - 0.5) * 10f64.ln(), (k - 0.5) * 10f64.ln() + ln_large),
        "root" => (ln_large, k * ln_large),
        _ => (ln_large, 2.0 * ln_large),
    };
    match (method, kind) {
        ("root", "root") => 0.0,
        ("fermat", "fermat") => ((digits - 2.0 * k) * 10f64.ln()).max(0.0),
        ("p_minus_1", "p_minus_1") => (k * k.log2()).ln(),
        ("root" | "fermat" | "p_minus_1", _) => f64::INFINITY,
        ("division", _) => ln_p - ln_p.ln(),
        ("rho", _) => 4f64.ln() + ln_p / 2.0,
        ("curves", _) => (2.0 * ln_p * ln_p.ln()).sqrt().max(8.0),
        // At 40 digits the race measures 5·10⁵, which is L/e^7.
        _ => ((ln_n * ln_n.ln()).sqrt() - 7.0).max(10.0),
    }
}

#[test]
fn each_described_number_goes_to_its_cheapest_method() {
    check_exercise(SLUG, "match", |paper| {
        let name = |phrase: &Phrase| phrase.key.rsplit('.').next().unwrap().to_owned();
        for _ in 0..4 {
            let asked = paper.next();
            let [digits, k] = ["digits", "k"].map(|value| asked.given(value) as f64);
            let cost = |place: &usize| {
                cost(&name(&asked.options()[*place]), &name(asked.phrase()), digits, k)
            };
            asked.is((0..4).min_by(|a, b| cost(a).total_cmp(&cost(b))).unwrap() as i64);
        }
    });
}

#[test]
fn each_method_follows_its_law_and_the_lead_changes_hands() {
    let data = experiment(SLUG, "race", 0.07);
    let (sieve, division, rho, curves) = (0, 1, 2, 3);
    let work = |series: usize, digits: f64| data.at(series, digits).unwrap();
    let p = |digits: f64| 10f64.powf(digits - 0.5);
    // π(p)·ln p / p is between 1.06 and 1.25 here.
    assert_near(data.ratio(division, |x| p(x) / p(x).ln()).unwrap(), 1.15, 0.15);
    assert_near(data.ratio(rho, |x| 4.0 * p(x).sqrt()).unwrap(), 1.03, 0.45);
    let level = data.ratio(sieve, |_| 1.0).unwrap();
    assert!(data.of(sieve).all(|run| !run.capped && (level / 2.5..level * 2.5).contains(&run.y)));
    for (digits, ahead, behind) in
        [(6.0, rho, division), (4.0, rho, curves), (12.0, curves, rho), (18.0, sieve, curves)]
    {
        assert!(work(ahead, digits).median < work(behind, digits).median, "at {digits} digits");
    }
    assert!(work(curves, 8.0).median < level);
}
