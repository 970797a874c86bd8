//! Lesson 13, as the page drives it. Sizes and orders of curves are from PARI/GP.

use crate::gp;

use crate::support::{
    END, Player, SIZES, check_back, check_figure, check_projected, check_texts, lesson, player,
    result, to,
};
use garbell_lessons::ecm::scene::{Join, Scene, Shadow};
use garbell_wire::drawing::Body;
use garbell_wire::lesson::{Move, Position};

const SLUG: &str = "ecm";
const BIG: &str = "n=(80!+1)/(672937*351900745811)&bound=11000&by=primes";

fn shadows(player: &Player) -> &[Shadow] {
    player.scene::<Scene>().xray.as_ref().unwrap()
}

/// The points of the last curve and the order of P, modulo each prime.
fn censuses(query: &str) -> Vec<Option<(u64, u64)>> {
    let mut player = player(SLUG, &format!("{query}&xray=1"));
    player.go(END);
    let censuses = shadows(&player).iter().map(|shadow| shadow.census.as_ref());
    censuses.map(|census| census.map(|census| (census.points, census.order))).collect()
}

#[test]
fn the_chord_through_4p_and_2p_is_vertical_modulo_47_only() {
    let mut player = player(SLUG, "xray=1");
    let end = player.go(END);
    assert_eq!((end.position.step, end.beat.key.as_str()), (3, "vertical_chord"));
    let said =
        ["first", "second", "run", "d"].map(|name| end.beat.value(name).unwrap().to_string());
    assert_eq!(said, ["4𝑃", "2𝑃", "1081", "47"]);
    let [p, q] = [0, 1].map(|index| shadows(&player)[index].grid.as_ref().unwrap());
    assert_eq!((p.ends, p.join), ([(12, 7), (12, 40)], Some(Join::Vertical)));
    assert!(matches!(q.join, Some(Join::Sloped { sum, .. }) if q.points.contains(&sum)));
    assert_eq!((p.points.len(), q.points.len()), (59, 62));
    assert_eq!(result(SLUG, ""), "47 * 59");
}

#[test]
fn each_curve_has_its_own_orders() {
    assert_eq!(censuses("a=1"), [Some((60, 6)), Some((63, 63))]);
    assert_eq!(censuses("a=2"), [Some((50, 50)), None]);
    assert_eq!(censuses("a=3&bound=5"), [Some((48, 8)), Some((48, 16))]);
    assert_eq!(censuses("a=4&bound=5&curves=1"), [Some((52, 52)), Some((49, 49))]);
}

#[test]
fn the_sizes_in_the_hasse_interval_are_those_that_gp_counts() {
    for p in [3, 5, 233, 1009, 1013, 65_537, 1_000_003, 99_999_999_977_u64] {
        let mut player = player(SLUG, &format!("n={p}&a=0&bound=2&curves=40&xray=1"));
        player.go(END);
        let sizes: Vec<_> =
            shadows(&player)[0].pins.iter().map(|pin| pin.points.to_string()).collect();
        let script =
            format!("for(a = 0, 39, if((4*a^3 + 27) % {p}, print(ellcard(ellinit([a, 1], {p})))))");
        assert_eq!(sizes, gp::gp(&script), "{p}");
    }
}

#[test]
fn only_the_44th_pin_of_the_big_preset_is_within_the_bound() {
    let mut player = player(SLUG, &format!("{BIG}&xray=1"));
    player.go(to(0));
    assert_eq!(shadows(&player)[0].pins[0].points, 1_374_851_401_684_809);
    let end = player.go(END);
    assert!(end.conclusion.unwrap().result.to_string().starts_with("1374851388985363 * "));
    let [Shadow { census: Some(census), pins, .. }] = shadows(&player) else { panic!() };
    let primes: Vec<_> = census.bricks.iter().map(|brick| brick.prime.as_str()).collect();
    assert_eq!(primes, ["3", "5", "43", "193", "431", "1039", "8221"]);
    assert_eq!((pins.iter().position(|pin| pin.needs <= 11_000), pins.len()), (Some(43), 44));
}

#[test]
fn about_seven_curves_in_a_hundred_suit_a_bound_of_2048_for_a_32_bit_prime() {
    let mut player = player(SLUG, "n=2^32-5&bound=2&curves=1000&xray=1");
    player.go(END);
    let pins = &shadows(&player)[0].pins;
    assert_eq!((pins.iter().filter(|pin| pin.needs <= 2048).count(), pins.len()), (68, 1000));
}

#[test]
fn the_x_ray_shows_the_prime_that_the_run_finds() {
    for n in ["1000003*1000033*1000037", "1009*1013*1019*1021", "2*1009"] {
        let mut player = player(SLUG, &format!("n={n}&bound=100&xray=1"));
        player.go(END);
        let divisor = player.scene::<Scene>().divisor.clone().unwrap();
        let is_shown = shadows(&player).iter().any(|shadow| (&divisor % shadow.prime).bits() == 0);
        assert_eq!(is_shown, divisor.bit(0), "{n}");
    }
}

#[test]
fn each_failure_offers_its_own_cure() {
    let end = |query| player(SLUG, query).go(END).conclusion.unwrap();
    assert_eq!(end("a=4&bound=5&curves=1").retry.unwrap().get("curves"), Some("50"));
    assert_eq!(result(SLUG, "a=4&bound=5"), "47 * 59");
    let higher = end("n=2^67-1").retry.unwrap();
    assert_eq!((higher.get("bound"), higher.get("by")), (Some("200"), Some("primes")));
    assert_eq!(end("n=527&a=5&curves=1").reason.key, "result.singular");
    assert_eq!((end("n=9").retry, end("n=101").retry), (None, None));
}

#[test]
fn limits_are_refused_at_once() {
    for (query, field) in [
        ("n=10^500", "n"),
        ("bound=1", "bound"),
        ("bound=10^6+1", "bound"),
        ("curves=0", "curves"),
        ("curves=2001", "curves"),
        ("by=x", "by"),
    ] {
        assert_eq!(Player::open(&lesson(SLUG), query).err().unwrap().field, field);
    }
}

#[test]
fn a_step_opens_into_its_slope_its_divisions_and_its_third_point() {
    let mut player = player(SLUG, "");
    player.go(Move::To(Position { step: 0, sub: Some(0) }));
    let keys = [(); 6].map(|()| player.go(Move::Next).beat.key);
    assert_eq!(keys, ["tangent", "euclid", "euclid_last", "inverse", "third", "double"]);
}

#[test]
fn the_warm_up_adds_doubles_and_counts() {
    let mut player = player(SLUG, "mode=warmup");
    let mut sum = |step| {
        let beat = player.go(to(step)).beat;
        ["x", "mirrored"].map(|name| beat.value(name).unwrap().to_string()).join(", ")
    };
    let script = "E = ellinit([-4, 4]); print(elladd(E, [-2, -2], [1, 1])); print(ellmul(E, [0, 2], 2)); print(ellcard(E, 13))";
    let ours = [format!("[{}]", sum(2)), format!("[{}]", sum(4)), result(SLUG, "mode=warmup")];
    assert_eq!(gp::gp(script), ours);
}

#[test]
fn script_and_texts_match() {
    let small = (1..=35).map(|n| format!("n={n}&curves=3&bound=5&xray=1"));
    let others = [
        "",
        "mode=warmup",
        "a=0",
        "a=2",
        "a=3",
        "a=4&bound=5&curves=1",
        "n=-15",
        "n=10007&bound=9&curves=1",
        "n=10^500",
        "n=527&a=5&curves=1",
        "n=2^127-1&bound=2&curves=1",
        "n=35&a=0&curves=1",
    ];
    check_texts(SLUG, small.chain(others.map(String::from)));
}

#[test]
fn back_retraces_next() {
    check_back(SLUG, "");
    check_back(SLUG, "mode=warmup");
    check_back(SLUG, "a=5&bound=3&xray=1");
}

#[test]
fn the_figure_holds() {
    check_figure(SLUG, "mode=warmup");
    check_figure(SLUG, "mode=warmup&xray=1");
    let numbers = [
        "2",
        "3",
        "9",
        "2773",
        "2773&a=2",
        "2773&a=3",
        "2773&a=-1",
        "197*199",
        "28307*38603",
        "2^67-1&curves=300",
        "2^127-1&bound=3&a=?",
    ];
    for n in numbers {
        check_figure(SLUG, &format!("n={n}"));
        check_figure(SLUG, &format!("n={n}&xray=1&prime=q"));
    }
    check_figure(SLUG, &format!("{BIG}&a=44"));
    check_figure(SLUG, &format!("{BIG}&a=44&xray=1"));
}

#[test]
fn in_the_race_each_spent_curve_has_reached_the_bound_and_the_winner_stops_short() {
    let mut player = player(SLUG, "n=28307*38603");
    player.go(END);
    let marks = player.drawing(&lesson(SLUG), SIZES[1]).marks;
    let body = |key: &str| match &marks.iter().find(|mark| mark.key == key).unwrap().body {
        Body::Path(words) | Body::Text(words, _) => words.as_str(),
    };
    assert_eq!((body("lanes-spent").matches('z').count(), body("race-2")), (25, "25 in vain"));
    assert_eq!((body("curve-25-label"), body("tag-words")), ("𝑎 = 26", "a factor at 𝑟 = 19"));
}

#[test]
fn the_back_row_can_read_every_preset() {
    let big = format!("{BIG}&a=44");
    let presets = ["", "mode=warmup", "a=4&bound=5&curves=1", "n=28307*38603", &big];
    for preset in presets.into_iter().chain(["a=3&bound=5", "a=2&bound=5", "n=197*199"]) {
        check_projected(SLUG, preset);
        check_projected(SLUG, &format!("{preset}&xray=1"));
    }
}

#[test]
fn the_tables_follow_the_denominator_through_the_gate() {
    let mut player = player(SLUG, "");
    player.check_rows(SLUG, to(2), &["Result | 4𝑃 = (999, 1934)", "1 | in hand"]);
    let rows = [
        "𝑛 | 47 · 59",
        "By a chord | 4𝑃 + 2𝑃 = 6𝑃",
        "Denominator | 𝑥₂ − 𝑥₁ ≡ 1081",
        "Its gcd with 𝑛 | 47",
        "1 | found a factor",
    ];
    player.check_rows(SLUG, END, &rows);
}

#[test]
fn the_tables_of_the_x_ray_have_the_line_that_is_vertical_modulo_one_prime() {
    let rows = [
        "Number of points | 60 | 63",
        "Order of 𝑃 | 6 | 63",
        "Chord or tangent | is vertical, and leads to ∞ | has a slope",
    ];
    player(SLUG, "xray=1").check_rows(SLUG, END, &rows);
}

#[test]
fn curves_that_end_alike_share_a_row() {
    let rows = ["from 42 to 43 | no factor within the bound", "44 | found a factor"];
    player(SLUG, &format!("{BIG}&a=42")).check_rows(SLUG, END, &rows);
}
