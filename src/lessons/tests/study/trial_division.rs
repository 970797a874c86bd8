use garbell_lessons::study;

use super::paper::{
    Paper, Stated, assert_near, check, check_answers_are_hidden, check_exercise, check_walks,
    experiment, walk,
};
use super::plain::{factors, is_prime, order, power};

const SLUG: &str = "trial-division";

fn prime_after(n: i64) -> i64 {
    (n + 1..).find(|&next| is_prime(next)).unwrap()
}

/// Each division as its dividend and divisor, then what remains and whose turn it is.
fn divide(n: i64, bound: i64) -> (Vec<(i64, i64)>, i64, i64) {
    let (mut made, mut m, mut p) = (Vec::new(), n, 2);
    while p * p <= m && p <= bound {
        made.push((m, p));
        if m % p == 0 { m /= p } else { p = prime_after(p) }
    }
    (made, m, p)
}

fn count(n: i64) -> i64 {
    divide(n, n).0.len() as i64
}

fn divide_by_hand(paper: &Paper) {
    let (made, rest, turn) = divide(paper.given("n"), paper.given("bound"));
    for (index, &(m, p)) in made.iter().enumerate() {
        paper.next().is(m % p);
        if m % p == 0 {
            paper.next().is(m / p);
        }
        let next = made.get(index + 1).map(|&(_, next)| next);
        if m % p == 0
            || next.is_none_or(|next| prime_after(next) > m.isqrt().min(paper.given("bound")))
        {
            let key = |next: i64| if next == p { "walk.again" } else { "walk.onward" };
            paper.next().is_option(next.map_or("walk.stop", key));
        }
    }
    paper.next().is_option(if rest < turn * turn { "known.prime" } else { "known.nothing" });
}

#[test]
fn runs_by_hand_follow_the_rule() {
    check_walks(SLUG, |paper| {
        assert!(paper.session.markers.len() <= 20);
        divide_by_hand(paper);
    });
    for query in
        ["n=4", "n=5", "n=49", "n=1024", "n=10007", "n=10403", "n=10403&bound=10", "n=254&bound=2"]
    {
        check(&walk(SLUG, query), divide_by_hand);
    }
}

#[test]
fn the_default_run_names_the_misconceptions() {
    check(&walk(SLUG, ""), |paper| {
        paper.next().names(&[2002], "slip.quotient").names(&[2], "slip.unreduced");
        paper.next().names(&[1001], "slip.twice").names(&[4002], "slip.subtracted");
        paper.next().names(&[1], "slip.once").names(&[2], "slip.soon");
        [0, 1001, 0, 1].into_iter().for_each(|answer| _ = paper.next().is(answer));
        paper.next().names(&[1], "slip.above").names(&[0], "slip.divides");
        paper.next().names(&[4], "slip.original");
        [0, 143, 0, 3].into_iter().for_each(|answer| _ = paper.next().is(answer));
        paper.next().is_option("walk.onward").names(&[0], "slip.missed");
        [0, 13].into_iter().for_each(|answer| _ = paper.next().is(answer));
        paper.next().is_option("walk.stop").names(&[1], "slip.old_wall");
        paper.next().is_option("known.prime").names(&[2], "known.slip.nothing");
        let ending = paper.session.work.ending.as_ref().unwrap();
        assert_eq!(ending.given("divisions"), 8);
        assert_eq!(ending.value("product").unwrap().to_string().replace(' ', ""), "2^2*7*11*13");
    });
    check_answers_are_hidden(&walk(SLUG, ""), 20);
}

#[test]
fn runs_that_are_not_for_hands_are_refused() {
    let cause = |query: &str| study::solve(&walk(SLUG, query)).err().unwrap().cause.key;
    for query in ["n=0", "n=1", "n=-15", "n=1000003*1000033"] {
        assert_eq!(cause(query), "by_hand.range");
    }
    assert_eq!(cause("n=999983"), "by_hand.long");
}

#[test]
fn a_number_below_ten_thousand_is_factored_and_its_divisions_counted() {
    check_exercise(SLUG, "count", |paper| {
        let n = paper.given("n");
        assert!(n < 10_000 && count(n) <= 12);
        let asked = paper.next();
        asked.are(&factors(n)).names(&[n], "count.slip.composite");
        asked.names(&[factors(n), vec![2]].concat(), "count.slip.product");
        paper.next().is(count(n)).names(&[count(n) + 1], "count.slip.extra");
    });
}

#[test]
fn a_cofactor_is_proved_only_below_the_least_composite_that_escapes() {
    let mut kinds = [0; 4];
    check_exercise(SLUG, "verdict", |paper| {
        let (m, bound) = (paper.given("m"), paper.given("bound"));
        let escapes = |&c: &i64| (2..=bound).all(|d| c % d != 0);
        let least = (bound * bound..).filter(escapes).find(|&c| !is_prime(c)).unwrap();
        assert!(escapes(&m) && bound <= 100);
        paper.next().is(least).names(&[bound * bound], "verdict.slip.bound");
        if m < least {
            assert!(is_prime(m));
            paper.next().is_option("known.prime");
            kinds[usize::from(m > bound * bound)] += 1;
        } else {
            paper.next().is_option("known.nothing").names(&[0], "known.slip.prime");
            kinds[2 + usize::from(is_prime(m))] += 1;
        }
    });
    assert!(kinds.iter().all(|&count| count > 150), "{kinds:?}");
}

#[test]
fn any_four_digit_number_with_so_many_divisions_will_do() {
    check_exercise(SLUG, "build", |paper| {
        let asked = paper.next();
        let [least, most, k] = ["least", "most", "k"].map(|name| asked.given(name));
        assert!(least >= 1000 && most <= 9999);
        let near = asked.marker.model[0];
        let candidates = (near - 5..near + 5).chain([least - 1, most + 1, 0, -near]);
        asked.takes(candidates, |n| (least..=most).contains(&n) && count(n) == k);
        let recipe = asked.marker.hints.last().unwrap();
        let primes = (recipe.given("from")..=recipe.given("to")).filter(|&q| is_prime(q));
        let built = Vec::from_iter(primes.map(|q| q << recipe.given("twos")));
        for n in [built[0], built[built.len() - 1]] {
            assert!((least..=most).contains(&n) && count(n) == k);
        }
    });
}

/// Answers the first question of a course exercise, with a cofactor that the divisions leave open.
fn open_cofactor(paper: &Paper) -> i64 {
    let (_, m, turn) = divide(paper.given("n"), paper.given("bound"));
    assert!((turn * turn..1500).contains(&m));
    paper.next().is(m).names(&[paper.given("n")], "cofactor.slip");
    m
}

#[test]
fn a_tested_cofactor_is_composite_or_has_no_witness() {
    let mut liars = 0;
    check_exercise(SLUG, "test", |paper| {
        let (m, asked) = (open_cofactor(paper), paper.next());
        let g = asked.given("g");
        let legendre = |p: i64| if (1..p).any(|x| x * x % p == g % p) { 1 } else { -1 };
        let (value, symbol) =
            (power(g, m / 2, m), factors(m).into_iter().map(legendre).product::<i64>());
        asked.is(value);
        let asked = paper.next();
        assert_eq!(asked.given("symbol"), symbol);
        if (value - symbol) % m == 0 {
            asked.is_option("test.no_witness").names(&[2], "test.slip.proof");
            liars += i32::from(!is_prime(m));
        } else {
            asked.is_option("test.composite").names(&[1], "test.slip.witness");
        }
        paper.next();
    });
    assert!((200..300).contains(&liars), "{liars}");
}

#[test]
fn any_primitive_root_certifies_the_cofactor() {
    check_exercise(SLUG, "certify", |paper| {
        let m = open_cofactor(paper);
        assert!(is_prime(m));
        let primes = Vec::from_iter((2..m).filter(|&q| (m - 1) % q == 0 && is_prime(q)));
        paper.next().are(&primes).names(&[m - 1], "certify.slip.member");
        let asked = paper.next();
        let model = asked.takes(-2..8, |g| g != 0 && order(g, m) == m - 1);
        asked.names(&[4], "certify.slip.order").names(&[m], "certify.slip.zero");
        assert!([2, 3, 5, 6].contains(&model));
        paper.next();
    });
}

#[test]
fn balanced_products_follow_the_count_of_primes_and_random_integers_fall_far_below() {
    let data = experiment(SLUG, "divisions", 0.2);
    let theory = |bits: f64| 2.0 * bits.exp2().sqrt() / bits.exp2().ln();
    assert_near(data.ratio(0, theory).unwrap(), 1.03, 0.1);
    data.of(0)
        .filter(|sample| sample.x > 20.0)
        .for_each(|sample| assert_near(sample.y, theory(sample.x), 0.3));
    let random = Vec::from_iter(data.of(1).filter(|sample| sample.x > 32.0));
    let easy = random.iter().filter(|sample| 3.0 * sample.y < theory(sample.x)).count();
    assert!(random.len() > 30 && 2 * easy > random.len());
}
