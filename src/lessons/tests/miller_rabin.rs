//! Lesson 4, as the page drives it.

use crate::fermat_test::assert_rows;
use crate::support::{
    END, Player, check_back, check_figure, check_projected, check_texts, lesson, player, result, to,
};
use garbell_lessons::miller_rabin::scene::{Ending, Lane, Path, Scene};
use garbell_wire::lesson::{Move, Position};

const SLUG: &str = "miller-rabin";
const BIG: &str = "n=3825123056546413051&g=2";

fn values(path: &Path) -> Vec<&str> {
    path.terms.iter().map(|term| term.value.as_str()).collect()
}

#[test]
fn scripts_and_texts_match() {
    let small = (0..=35).map(|n| format!("n={n}&rounds=3"));
    let others = ["", "n=561&g=2", "n=-15", "n=2^89-1&then=random&rounds=2", "n=10^700+1"];
    check_texts(SLUG, small.chain(others.map(String::from)));
}

#[test]
fn back_undoes_next() {
    for query in ["xray=1", "n=2047&g=2"] {
        check_back(SLUG, query);
    }
}

#[test]
fn figures_keep_to_their_plates() {
    let queries =
        ["", "n=3", "n=9&g=2", "n=97&g=2", "n=561&g=2", "n=2047&g=2", BIG, "n=2^128+1&g=2"];
    for query in queries.into_iter().chain(["n=2^127-1&g=?&then=random", "n=7681&g=1234"]) {
        check_figure(SLUG, query);
        check_figure(SLUG, &format!("{query}&xray=1"));
    }
}

#[test]
fn a_drop_to_one_gives_a_factor() {
    for (query, chain, factor) in
        [("", &["12", "14", "1"][..], "13"), ("n=561&g=2", &["263", "166", "67", "1"], "33")]
    {
        let mut player = player(SLUG, query);
        assert_eq!(player.go(END).conclusion.unwrap().result.to_string(), "composite");
        let scene: &Scene = player.scene();
        assert_eq!(values(&scene.path), chain);
        assert_eq!(scene.ending, Some(Ending::Dropped(Some(factor.into()))));
    }
}

#[test]
fn a_prime_comes_down_through_minus_one_and_is_never_called_prime() {
    let mut player = player(SLUG, "n=97&g=2");
    assert_eq!(player.go(Move::NextEvent).beat.value("x").unwrap().to_string(), "-1");
    assert_eq!(values(&player.scene::<Scene>().path), ["8", "64", "22", "96"]);
    for query in ["n=3", "n=5&then=random", "n=97"] {
        assert_eq!(result(SLUG, query), "no witness");
    }
}

#[test]
fn small_primes_lie_until_one_does_not() {
    for (query, bases) in [("n=2047&g=2", "2 3"), (BIG, "2 3 5 7 11 13 17 19 23 29 31 37")] {
        let mut player = player(SLUG, query);
        player.go(END);
        let record = &player.scene::<Scene>().record;
        assert_eq!((record.recent.join(" ").as_str(), record.passed), (bases, Some(false)));
    }
    assert_eq!(result(SLUG, &format!("{BIG}&rounds=11")), "no witness");
}

#[test]
fn only_drawn_bases_count_towards_the_bound() {
    let reason = |query| player(SLUG, query).go(END).conclusion.unwrap().reason;
    assert_eq!(reason("n=97&rounds=5").key, "result.fixed");
    assert_eq!(reason("n=97&rounds=5&then=random").value("drawn").unwrap().to_string(), "4");
}

#[test]
fn before_the_bolt_one_half_reads_one_and_the_other_minus_one() {
    for (query, step, primes, lanes) in [
        ("xray=1", 3, ["5", "13"], [Lane::MinusOne, Lane::One]),
        // 67 is 1 modulo both 3 and 11.
        ("n=561&g=2&xray=1", 4, ["3", "17"], [Lane::One, Lane::MinusOne]),
    ] {
        let mut player = player(SLUG, query);
        player.go(to(step));
        let shadows = player.scene::<Scene>().xray.as_ref().unwrap();
        assert_eq!([0, 1].map(|which| shadows[which].modulus.as_str()), primes);
        assert_eq!([0, 1].map(|which| shadows[which].terms.last().unwrap().lane), lanes);
    }
}

#[test]
fn numbers_that_the_test_cannot_take_are_refused() {
    let lesson = lesson(SLUG);
    for (n, cause) in [("0", "neither"), ("1", "neither"), ("64", "even"), ("10^700+1", "long")] {
        let refusal = Player::open(&lesson, &format!("n={n}")).err().unwrap();
        assert_eq!(refusal.cause.key, format!("refusal.{cause}"));
    }
}

#[test]
fn the_back_row_can_read_every_preset() {
    let prime = "n=97&g=2&then=random&rounds=5&seed=1";
    for query in ["", prime, "n=561&g=2", "n=2047&g=2", BIG, "n=2^32+1&g=3"] {
        check_projected(SLUG, query);
        check_projected(SLUG, &format!("{query}&xray=1"));
    }
}

#[test]
fn the_table_follows_the_chain_and_has_the_primes_only_under_the_xray() {
    let chain = [
        "1 | 12 | ",
        "2 | 14 | a square root of 1 other than ±1",
        "4 | 1 | drops to 1 without passing −1, which gives the factor 13",
        "64 | not computed | it must be 1",
    ];
    assert_rows(SLUG, "", END, &chain);
    assert_rows(SLUG, "xray=1", END, &["1 | 2 | −1", "2, out of step | −1 | 1"]);
    let mut plain = player(SLUG, "");
    plain.go(END);
    assert!(plain.rows(&lesson(SLUG)).iter().all(|row| !row.contains("out of step")));
    assert_rows(SLUG, "n=97&g=2", to(5), &["12 | 22 | ", "24 | −1 | the base passes"]);
    assert_rows(SLUG, "n=2047&g=2", END, &["liars | 1 | 2", "witness | 1 | 3"]);
    let climbing = Move::To(Position { step: 2, sub: Some(2) });
    assert_rows(SLUG, "n=561&g=2", climbing, &["2 | 0 | 2² ≡ 4", "35 | 1 | not computed"]);
}
