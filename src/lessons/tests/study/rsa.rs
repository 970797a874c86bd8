use garbell_lessons::study;
use garbell_wire::study::{Act, Task};

use super::every_lesson::check_phrase;
use super::paper::{
    Paper, Stated, assert_near, book_in, check, check_answers_are_hidden, check_exercise,
    check_walks, exercises, experiment, walk,
};
use super::plain::{factors, gcd, is_prime, order, power};

const SLUG: &str = "rsa";

fn primes(n: i64) -> (i64, i64) {
    let [p, q] = factors(n)[..] else { panic!("{n} is not a product of two primes") };
    assert!(p < q);
    (p, q)
}

/// The least positive inverse. It tries the multiples of the larger number, so that it is quick.
fn inverse(e: i64, modulus: i64) -> i64 {
    (0..).map(|k| 1 + k * modulus).find(|multiple| multiple % e == 0).unwrap() / e
}

/// Every inverse modulo λ is taken, and its neighbours are not. Gives the solution's.
fn give_d(paper: &Paper, p: i64, q: i64, e: i64) -> i64 {
    let (phi, undoes) =
        ((p - 1) * (q - 1), |d| (e * d - 1) % (p - 1) == 0 && (e * d - 1) % (q - 1) == 0);
    let d = inverse(e, phi);
    let near = [0, 1, -1, phi, -phi, phi / 2, p - 1, q - 1].map(|shift| d + shift);
    assert_eq!(paper.next().takes(near, undoes), d);
    d
}

#[test]
fn the_default_run_is_the_one_worked_in_class() {
    check(&walk(SLUG, ""), |paper| {
        paper.next().is(187).names(&[28], "n.slip.added");
        paper.next().is(160).names(&[186], "phi.slip.prime").names(&[80], "phi.slip.lambda");
        let asked = paper.next();
        asked.takes(0..160, |d| d == 23 || d == 103);
        asked.names(&[107], "d.slip.modulo_n").names(&[-23], "d.slip.sign");
        asked.names(&[3], "d.slip.one_prime").names(&[22], "d.slip.divided");
        paper.next().is_option("word.e");
        let asked = paper.next();
        asked.is(15).names(&[power(42, 7, 160)], "slip.modulo_phi").names(&[294], "slip.product");
        paper.next().is_option("word.d");
        paper.next().is(88).names(&[power(11, 23, 160)], "slip.modulo_phi");
        paper.next().takes(0..160, |d| d == 103);
        paper.next().is_option("secret.fatal");
    });
}

#[test]
fn runs_by_hand_make_a_key_that_works() {
    check_walks(SLUG, |paper| {
        let [p, q, e, m] = ["p", "q", "e", "m"].map(|name| paper.given(name));
        let (n, phi) = (p * q, (p - 1) * (q - 1));
        assert!(primes(n) == (p, q) && q < 50);
        paper.next().is(n);
        paper.next().is(phi);
        let d = give_d(paper, p, q, e);
        paper.next().is_option("word.e");
        paper.next().is(power(m, e, n));
        paper.next().is_option("word.d");
        let asked = paper.next();
        let second = power(asked.given("c"), d, n);
        asked.is(second);
        assert_eq!(gcd(second, n), p);
        let undoes = |other| (e * other - 1) % (p - 1) == 0 && (e * other - 1) % (q - 1) == 0;
        paper.next().takes([d, d + 1, d + phi / 2], |other| other != d && undoes(other));
        paper.next().is_option("secret.fatal");
    });
}

fn answers(query: &str) -> Vec<i64> {
    let session = study::solve(&walk(SLUG, &format!("mode=attack&{query}"))).unwrap();
    session.markers.into_iter().flat_map(|marker| marker.model).collect()
}

#[test]
fn the_small_weak_keys_are_broken_by_hand() {
    assert_eq!(answers("n=5959&e=3"), [78, 125, 282, 441, 59, 5800, 3867, 42, 1]);
    assert_eq!(answers("n=1403"), [4, 64, 142, 794, 61, 1320, 943, 42, 1]);
    assert_eq!(answers("n=3233&others=4819, 4757, 6059"), [61, 3120, 1783, 42, 1]);
    assert_eq!(answers("n=90581&e=17993"), [1, 5, 89964, 618, 239, 42, 1]);
}

#[test]
fn special_runs_end_or_are_refused() {
    let solve = |query: &str| study::solve(&walk(SLUG, query));
    for query in ["n=2*3", "n=3*5&message=0", "mode=random&bits=16&e=2^32-1", "c=15", "n=187"] {
        assert!(solve(query).unwrap().work.ending.is_some(), "{query}");
    }
    let cause = |query| solve(query).err().unwrap().cause.key;
    for query in ["mode=pasted", "mode=random&bits=2048", "e=2^64+1", "n=2^67-1"] {
        assert_eq!(cause(query), "walk.long");
    }
    assert_eq!(cause("n=1514589841"), "walk.slow");
    assert_eq!(cause("mode=attack&n=105"), "walk.no_key");
}

#[test]
fn a_tiny_modulus_is_broken_only_if_it_makes_a_key() {
    let usual = walk(SLUG, "mode=attack&message=1");
    for (n, e) in (0..150).flat_map(|n| [1, 3, 7, 1001].map(|e| (n, e))) {
        let inputs = usual.inputs.clone().with("n", &n.to_string()).with("e", &e.to_string());
        if let Ok(session) = study::solve(&Task { inputs, ..usual.clone() }) {
            let (p, q) = primes(n);
            assert_eq!(gcd(e, (p - 1) * (q - 1)), 1);
            session.picture.unwrap().figure().unwrap();
        }
    }
}

#[test]
fn wieners_lane_is_not_shown_while_d_is_asked_for() {
    let asks_for_d = |task| Task { acts: vec![Act::Reveal; 2], ..task };
    for task in exercises(SLUG, "weak", 20).map(asks_for_d) {
        let session = study::work(&task).unwrap();
        let has_small_d = session.markers[2].model[0] < 20;
        assert_eq!(session.picture.is_none(), has_small_d);
    }
}

#[test]
fn the_lessons_own_refusals_can_be_put_in_words() {
    let book = book_in(SLUG, "en").lesson;
    for query in ["n=11*11", "e=1", "e=5", "message=187"] {
        check_phrase(&book, &study::solve(&walk(SLUG, query)).err().unwrap().cause);
    }
}

#[test]
fn the_figure_never_shows_the_value_asked_for() {
    for query in ["", "mode=attack&n=5959&e=3", "n=1403", "n=90581&e=17993", "n=3233&others=4819"] {
        check_answers_are_hidden(&walk(SLUG, query), 20);
    }
    exercises(SLUG, "decrypt", 5).for_each(|task| check_answers_are_hidden(&task, 100));
}

#[test]
fn any_inverse_modulo_lambda_decrypts() {
    check_exercise(SLUG, "decrypt", |paper| {
        let [n, e, c] = ["n", "e", "c"].map(|name| paper.given(name));
        let (p, q) = primes(n);
        assert!(q < 100);
        paper.next().is((p - 1) * (q - 1));
        let m = power(c, give_d(paper, p, q, e), n);
        paper.next().is(m);
        assert!(power(m, e, n) == c && m != c);
    });
}

#[test]
fn phi_gives_the_primes_away() {
    check_exercise(SLUG, "leak", |paper| {
        let (p, q) = primes(paper.given("n"));
        assert!(q < 1000 && paper.given("phi") == (p - 1) * (q - 1));
        paper.next().is(p + q).names(&[p + q - 1], "sum.slip");
        paper.next().are(&[q, p]).names(&[p - 2, q + 2], "leak.slip.product");
        paper
            .next()
            .is_option("leak.suffices")
            .names(&[1 - paper.session.markers[2].model[0]], "leak.slip.needs");
    });
}

fn fermat_moves(p: i64, q: i64) -> i64 {
    (p + q) / 2 - (p * q).isqrt()
}

#[test]
fn a_weak_key_has_just_one_fault() {
    let mut seen = [0; 4];
    check_exercise(SLUG, "weak", |paper| {
        let [n, e, c] = ["n", "e", "c"].map(|name| paper.given(name));
        let (p, q) = primes(n);
        let faults = [
            paper.list("others").iter().any(|&other| gcd(other, n) > 1),
            (3 * inverse(e, (p - 1) * (q - 1)).min(999)).pow(4) <= n,
            fermat_moves(p, q) <= 15,
            [p, q].iter().any(|prime| factors(prime - 1).last() < Some(&20)),
        ];
        let [fault] = Vec::from_iter((0..4).filter(|&at| faults[at]))[..] else { panic!("{n}") };
        seen[fault] += 1;
        assert!(n < 10_000_000);
        paper.next().takes([1, p, q, p + 1, 2 * q, n], |d| d == p || d == q);
        paper.next().is(fault as i64);
        let d = give_d(paper, p, q, e);
        let asked = paper.next();
        let m = asked.marker.model[0];
        assert!([p, q].iter().all(|&prime| power(c, d % (prime - 1), prime) == m % prime));
        asked.is(m);
        paper.next().is_option("length.unsafe");
    });
    assert!(seen.iter().all(|&count| count > 200));
}

#[test]
fn any_prime_that_the_attack_finds_in_time_makes_a_weak_key() {
    check_exercise(SLUG, "weaken", |paper| {
        let [p, floor, moves] = ["p", "floor", "moves"].map(|name| paper.given(name));
        let falls = |q: i64| match paper.phrase().key.as_str() {
            "weaken.fermat.statement" => fermat_moves(p, q) <= moves,
            _ => {
                let turn = |prime| {
                    let order = order(2, prime);
                    (2..=moves + 1).find(|&r| (1..=r).product::<i64>() % order == 0)
                };
                turn(p) != turn(q)
            }
        };
        let candidates = (floor - 1..floor + 12).chain([p, 337, 1009, 1153, 6007]);
        paper.next().takes(candidates, |q| q > floor && q != p && is_prime(q) && falls(q));
    });
}

#[test]
fn making_grows_like_the_bits_and_breaking_like_the_sieves_curve() {
    let data = experiment(SLUG, "cost", 0.2);
    assert_near(data.ratio(1, |bits| bits * 2f64.ln()).unwrap(), 1.0, 0.35);
    for dot in data.summaries(0) {
        let logarithm = dot.x * 2f64.ln();
        let ratio = dot.median / (logarithm * logarithm.ln()).sqrt().exp();
        assert!((0.02..1.0).contains(&ratio), "{dot:?}");
    }
}

#[test]
fn wiener_never_fails_below_its_bound_and_soon_fails_above() {
    let data = experiment(SLUG, "wiener", 0.4);
    assert!(data.of(0).all(|sample| sample.x > 62.0 || sample.y == 1.0));
    assert_near(data.at(0, 64.0).unwrap().mean, 0.55, 0.25);
    assert!(data.at(0, 67.0).unwrap().mean < 0.07);
}
