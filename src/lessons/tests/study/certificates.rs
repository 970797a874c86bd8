use garbell_lessons::figures::Labels;
use garbell_lessons::study;
use garbell_wire::Value;
use garbell_wire::drawing::{Button, Canvas};
use garbell_wire::study::{Act, Task};

use super::paper::{
    Asked, Paper, SEEDS, Stated, assert_near, book_in, check, check_answers_are_hidden,
    check_exercise, exercises, experiment, number, walk, walks,
};
use super::plain::{factors, is_prime, order, power};

use crate::support::SIZES;

const SLUG: &str = "certificates";

fn primes_of(n: i64) -> Vec<i64> {
    let mut primes = factors(n);
    primes.dedup();
    primes
}

fn raise(asked: &Asked) -> i64 {
    let [m, g, q] = ["m", "g", "q"].map(|name| asked.given(name));
    asked.is(power(g, (m - 1) / q, m));
    power(g, (m - 1) / q, m)
}

#[test]
fn the_default_run_is_the_one_worked_in_class() {
    check(&walk(SLUG, ""), |paper| {
        let primes = paper.next();
        primes.are(&[2, 3, 5]).names(&[2, 15], "primes.slip.composite");
        primes.names(&[2, 3], "primes.slip.missing").names(&[31], "primes.slip.own");
        paper.next().is(1).names(&[4], "power.slip.by_q").names(&[30], "power.slip.product");
        paper.next().is_option("verdict.open").names(&[1], "verdict.slip.bad_proof");
        paper.next().is(1);
        paper.next().is(30).names(&[1], "power.slip.whole");
        paper.next().is_option("verdict.open").names(&[0], "verdict.slip.one_prime");
        paper.next().is(25).names(&[13], "power.slip.extra");
        paper.next().is(16);
        paper.next().is_option("verdict.open").names(&[0], "verdict.slip.trusted");
        paper.next().takes(0..32, |q| q == 3 || q == 5);
        for minus_one in [2, 4] {
            paper.next().are(&[2]);
            paper.next().is(1);
            paper.next().is(minus_one);
        }
    });
}

#[test]
fn runs_by_hand_end_with_a_base_of_full_order_for_every_odd_node() {
    let sit = |paper: &Paper| {
        let (n, mut bases) = (paper.given("n"), std::collections::BTreeMap::new());
        assert!(n < 200 && paper.session.markers.len() <= 26);
        while !paper.is_over() {
            let asked = paper.next();
            match asked.phrase().key.as_str() {
                "primes.ask" => _ = asked.are(&primes_of(asked.given("m") - 1)),
                "verdict.ask" | "verdict.failed" => _ = asked.is_option("verdict.open"),
                "next.ask" => _ = asked.takes(1..20, |q| q > 2 && primes_of(n - 1).contains(&q)),
                _ => {
                    raise(&asked);
                    bases.insert(asked.given("m"), asked.given("g"));
                }
            }
        }
        assert!(bases.contains_key(&n));
        for (&m, &g) in &bases {
            assert_eq!(order(g, m), m - 1);
            assert!(primes_of(m - 1)[1..].iter().all(|q| bases.contains_key(q)));
        }
    };
    // Many seeds draw the same run.
    let mut seen = std::collections::BTreeSet::new();
    let is_new = |task: &Task| seen.insert(format!("{:?}", task.inputs));
    walks(SLUG, SEEDS).filter(is_new).for_each(|task| check(&task, sit));
}

#[test]
fn pocklington_asks_for_the_part_and_the_gcd() {
    let session = study::solve(&walk(SLUG, "n=107&mode=pocklington")).unwrap();
    let answers = Vec::from_iter(session.markers.iter().map(|marker| &marker.model[..]));
    assert_eq!(answers[..5], [&[2, 53][..], &[53], &[1], &[4], &[1]]);
}

#[test]
fn the_forgeries_are_caught() {
    check(&walk(SLUG, "mode=check&certificate=[15, true, 4, [14]]"), |paper| {
        [1, 1, 4].into_iter().for_each(|answer| _ = paper.next().is(answer));
        paper.next().is_option("verdict.open");
        paper.next().takes([14, 15], |q| q == 14);
        paper.next().is(2).names(&[14], "bare.slip.trusted");
        paper.next().is_option("verdict.open");
    });
    check(&walk(SLUG, "mode=check&certificate=[561, true, 5, [2, 5]]"), |paper| {
        paper.next().is(7).names(&[56], "part.slip.once");
        paper.next().is(80).names(&[7], "part.slip.rest");
        paper.next().is(1);
        paper.next().is(67);
        paper.next().is(33).names(&[1], "gcd.slip.one");
        paper.next().is_option("verdict.composite");
    });
}

#[test]
fn every_small_number_gets_its_true_verdict() {
    let usual = walk(SLUG, "");
    for (n, mode) in (3..110).chain([561, 1729]).flat_map(|n| [(n, "lucas"), (n, "pocklington")]) {
        let inputs = usual.inputs.clone().with("n", &n.to_string()).with("mode", mode);
        let work = study::solve(&Task { inputs, ..usual.clone() }).unwrap().work;
        let expected = if is_prime(n) { "walk.end.proved" } else { "walk.end.composite" };
        assert_eq!(work.ending.unwrap().key, expected, "{n}");
    }
}

#[test]
fn no_base_and_no_list_leads_to_a_false_verdict() {
    let usual = walk(SLUG, "");
    let ending = |changes: &[(&str, &str)]| {
        let inputs = usual.inputs.iter().chain(changes.iter().copied()).collect();
        study::solve(&Task { inputs, ..usual.clone() }).ok()?.work.ending.map(|end| end.key)
    };
    for (n, g) in (3..34).flat_map(|n| [0, 1, 3, n - 1, n].map(|g| (n, g))) {
        let truth = if is_prime(n) { "walk.end.proved" } else { "walk.end.composite" };
        assert_eq!(ending(&[("n", &n.to_string()), ("g", &g.to_string())]).unwrap(), truth);
        for list in [vec![2], vec![n - 1], vec![3, 2], vec![2, 2, 4], primes_of(n - 1)] {
            let text = format!("[{n}, true, {g}, {list:?}]");
            if let Some(end) = ending(&[("mode", "check"), ("certificate", &text)]) {
                assert!(end == truth || end == "walk.end.rejected", "{text}");
            }
        }
    }
}

#[test]
fn the_lap_tells_the_order_of_a_base_only_once_it_has_failed_or_the_run_is_over() {
    let labels = book_in(SLUG, "en").lesson.labels();
    let canvas = Canvas { size: SIZES[0], language: "en".into(), labels, is_projected: false };
    let has_arches = |&answered: &usize| {
        let task = Task { acts: vec![Act::Reveal; answered], ..walk(SLUG, "") };
        let figure = study::work(&task).unwrap().picture.unwrap().figure().unwrap();
        figure
            .draw(Labels(&canvas), canvas.size)
            .marks
            .iter()
            .any(|it| it.key.starts_with("arches"))
    };
    assert_eq!(Vec::from_iter((0..=16).filter(has_arches)), [2, 16]);
}

#[test]
fn runs_that_are_not_for_hands_are_refused() {
    let cause = |query: &str| study::solve(&walk(SLUG, query)).err().unwrap().cause.key;
    for query in ["n=0", "n=2", "n=-31", "n=27!+1"] {
        assert_eq!(cause(query), "by_hand.range");
    }
    let given = |text: &str| cause(&format!("mode=check&certificate={text}"));
    assert_eq!(given("[2^127+1, [2]]"), "walk.refusal.large");
    assert_eq!(given("[31, true, 3, [0, 2]]"), "walk.refusal.large");
    assert_eq!(given("Garbell certificate v2: 43 P=3 [2, 11]"), "walk.refusal.other");
    assert_eq!(given("[31, true"), "refusal.cut_short");
}

#[test]
fn the_figure_never_shows_the_value_asked_for() {
    for query in
        ["n=2311", "n=3361&mode=pocklington", "mode=check&certificate=[561, true, 5, [2, 5]]"]
    {
        check_answers_are_hidden(&walk(SLUG, query), 20);
    }
}

#[test]
fn any_primitive_root_proves_a_prime_below_200() {
    check_exercise(SLUG, "base", |paper| {
        let (n, bad) = (paper.given("m"), paper.given("g"));
        let primes = primes_of(n - 1);
        assert!(n < 200 && is_prime(n));
        paper.next().are(&primes);
        let fails = |q: i64| primes.contains(&q) && (n - 1) / q % order(bad, n) == 0;
        paper.next().takes(primes.iter().copied().chain([1, 4]), fails);
        let asked = paper.next();
        asked.takes(-3..12, |g| g % n != 0 && order(g, n) == n - 1);
        asked.names(&[bad], "base.slip.fails");
    });
}

/// Which of a node's three conditions fail.
fn faults(row: &[&Value]) -> Vec<i64> {
    let (m, g, Value::List(list)) = (number(row[0]), number(row[1]), row[2]) else { panic!() };
    let list = Vec::from_iter(list.iter().map(|q| q.parse::<i64>().unwrap()));
    let divide = |rest: i64, q: &i64| (0..12).fold(rest, |r, _| if r % q == 0 { r / q } else { r });
    let failed = [
        list.iter().fold(m - 1, divide) > 1,
        power(g, m - 1, m) != 1,
        list.iter().any(|q| power(g, (m - 1) / q, m) == 1),
    ];
    (0..3).filter(|&place| failed[place as usize]).collect()
}

#[test]
fn a_spoilt_tree_has_one_fault_at_one_node() {
    let mut seen = [0; 3];
    check_exercise(SLUG, "faulty", |paper| {
        let rows = paper.rows();
        let faulty = Vec::from_iter(rows.iter().filter(|row| !faults(row).is_empty()));
        let [row] = faulty[..] else { panic!("{rows:?}") };
        let [fault] = faults(row)[..] else { panic!("{rows:?}") };
        assert!((3..=4).contains(&rows.len()) && is_prime(paper.given("n")));
        let sound = rows.iter().find(|other| *other != row).unwrap();
        paper.next().is(number(row[0])).names(&[number(sound[0])], "faulty.slip.sound");
        paper.next().is(fault);
        paper.next().is_option("verdict.open");
        seen[fault as usize] += 1;
    });
    assert!(seen.iter().all(|&count| count > 250));
}

#[test]
fn every_node_that_could_be_faulty_shows_its_base_and_can_be_tapped_on_a_phone() {
    let labels = book_in(SLUG, "en").lesson.labels();
    let canvas = Canvas { size: SIZES[0], language: "en".into(), labels, is_projected: false };
    for task in exercises(SLUG, "faulty", 120) {
        let session = study::work(&task).unwrap();
        let figure = session.picture.unwrap().figure().unwrap();
        let drawing = figure.draw(Labels(&canvas), canvas.size);
        let buttons = drawing.buttons;
        assert_eq!(buttons.len(), session.work.table.cells.len() / 3, "{task:?}");
        let bases = drawing.marks.iter().filter(|mark| mark.key.ends_with("-means"));
        assert_eq!(bases.count(), buttons.len(), "{task:?}");
        for (place, button) in buttons.iter().enumerate() {
            let is_apart = |other: &Button| other.area.distance_to(button.area) > 0.0;
            assert!(buttons[..place].iter().all(is_apart), "{task:?}");
        }
    }
}

#[test]
fn any_fewest_primes_that_pass_the_square_root_will_do() {
    check_exercise(SLUG, "half", |paper| {
        let n = paper.given("m");
        let (all, primes) = (factors(n - 1), primes_of(n - 1));
        let part = |chosen: &[i64]| all.iter().filter(|q| chosen.contains(q)).product::<i64>();
        let subset = |set: u32| (0..primes.len()).filter(move |at| set >> at & 1 == 1);
        let subsets =
            (1..1 << primes.len()).map(|set| Vec::from_iter(subset(set).map(|at| primes[at])));
        let enough = subsets.clone().filter(|chosen| part(chosen).pow(2) > n);
        let fewest = enough.map(|chosen| chosen.len()).min().unwrap();
        assert!(is_prime(n) && n < 200_000 && fewest >= 2);
        let chosen =
            paper.next().takes_lists(subsets, |it| it.len() == fewest && part(it).pow(2) > n);
        paper.next().is(part(&chosen));
        // The exponents are too long to take one multiplication at a time.
        let raised = |g: i64, e: i64| factors(e).into_iter().fold(g, |x, q| power(x, q, n));
        let serves = |g| chosen.iter().all(|q| raised(g, (n - 1) / q) > 1);
        paper.next().takes(0..6, serves);
    });
}

fn weigh(paper: &Paper) -> &'static str {
    let (n, g) = (paper.given("m"), paper.given("g"));
    let rows = Vec::from_iter(paper.rows().iter().map(|row| (number(row[0]), number(row[1]))));
    assert!(n < 10_000 && rows.iter().all(|&(e, x)| power(g, e, n) == x));
    if !rows.contains(&(n - 1, 1)) {
        return "verdict.composite";
    }
    assert!(is_prime(n));
    let passes = |q: &i64| rows.iter().any(|&(e, x)| e * q == n - 1 && x != 1);
    match factors(n - 1).into_iter().filter(passes).product::<i64>() {
        part if part == n - 1 => "verdict.prime",
        part if part.pow(3) <= n => "verdict.open",
        part => panic!("the part {part} might prove {n}"),
    }
}

#[test]
fn powers_prove_only_what_the_theorem_says() {
    check_exercise(SLUG, "evidence", |paper| _ = paper.next().is_option(weigh(paper)));
}

#[test]
fn checking_is_steady_and_finding_is_not() {
    let data = experiment(SLUG, "cost", 0.3);
    for summary in data.summaries(0) {
        assert_near(summary.mean, 1.1 * summary.x * summary.x.ln().powi(2), 0.2);
    }
    let worst = |series| data.of(series).map(|sample| sample.y).fold(0.0, f64::max);
    assert!(worst(0) < 96f64.powi(2) && worst(1) > 50.0 * worst(0));
}

#[test]
fn a_tree_has_about_half_the_nodes_that_the_bound_allows() {
    let data = experiment(SLUG, "size", 0.4);
    assert!(data.of(0).all(|sample| sample.y < sample.x));
    assert_near(data.at(0, 32.0).unwrap().mean, 15.0, 0.08);
    assert_near(data.at(0, 64.0).unwrap().mean, 31.0, 0.08);
}
