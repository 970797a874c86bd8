//! Lesson 9, as the page drives it.

use crate::support::{
    END, Player, check_back, check_figure, check_projected, check_texts, lesson, player, result,
};
use garbell_lessons::fermat_factoring::scene::Scene;
use garbell_wire::Standing;
use garbell_wire::lesson::{Move, Position};

const SLUG: &str = "fermat-factoring";
const CLOSE: &str = "n=32875210195602465200111111089*32875210195602465200111111207";

#[test]
fn the_presets_end_as_worked_by_hand() {
    let close = "32875210195602465200111111089 * 32875210195602465200111111207";
    for (query, steps, product) in [
        ("", 3, "59 * 101"),
        ("n=1002001", 1, "(1001)^2"),
        ("n=303", 35, "3 * 101"),
        ("n=10007*20011", 859, "10007 * 20011"),
        ("n=10007*20011&multiplier=8", 1, "10007 * 20011"),
        (CLOSE, 1, close),
    ] {
        let end = player(SLUG, query).go(END);
        let result = end.conclusion.unwrap().result.to_string();
        assert_eq!((end.position.step, result.as_str()), (steps, product));
        check_figure(SLUG, query);
    }
}

#[test]
fn the_next_corner_comes_by_addition() {
    let beat = player(SLUG, "").go(Move::To(Position { step: 3, sub: Some(1) })).beat;
    let values = ["before", "strip", "excess"].map(|name| beat.value(name).unwrap().to_string());
    assert_eq!(values, ["282", "159", "441"]);
}

#[test]
fn close_factors_share_their_leading_digits() {
    let mut player = player(SLUG, CLOSE);
    player.go(END);
    let scene: &Scene = player.scene();
    assert_eq!((scene.squares[0].0.as_str(), scene.shared_digits()), ("59", 26));
}

#[test]
fn only_the_last_rectangle_proves_a_prime() {
    let standing = |query| player(SLUG, query).go(END).conclusion.unwrap().standing;
    assert_eq!(standing("n=101&bound=41"), Some(Standing::Proved));
    assert_eq!(standing("n=101&bound=40"), Some(Standing::GaveUp));
    assert_eq!(result(SLUG, "n=-15"), "-1 * 3 * 5");
}

#[test]
fn a_failure_offers_a_multiplier_and_then_a_higher_bound() {
    let retry = |query| player(SLUG, query).go(END).conclusion.unwrap().retry;
    assert_eq!(retry("n=10007*20011&bound=100").unwrap().get("multiplier"), Some("8"));
    let again = retry("n=10007*70001&bound=100&multiplier=8").unwrap();
    assert_eq!((again.get("multiplier"), again.get("bound")), (Some("1"), Some("10000")));
    assert_eq!(retry("n=2^61-1&bound=100"), None);
}

#[test]
fn unsuitable_inputs_are_refused_with_a_way_out() {
    let lesson = lesson(SLUG);
    for (query, cause, offers) in [
        ("n=60", "hopeless.even", &["15"][..]),
        ("n=64", "hopeless.even", &[]),
        ("multiplier=2", "hopeless.multiplier", &["8"]),
        ("n=10^1000+1", "hopeless.too_long", &[]),
        ("n=-1", "note.unit", &[]),
    ] {
        let refusal = Player::open(&lesson, query).err().unwrap();
        assert_eq!(refusal.cause.key, cause);
        assert_eq!(refusal.suggestions, offers);
    }
}

#[test]
fn script_and_texts_match() {
    let small = (1..=45).flat_map(|n| [1, 3].map(|k| format!("n={n}&multiplier={k}")));
    let others = [
        "n=-15",
        "multiplier=2",
        "n=10^1000",
        "n=2^127-1&bound=2",
        "n=303&bound=2",
        "n=303&bound=2&multiplier=8",
        // Its first corner is 1 to every small modulus, but is no square.
        "n=10^60-(24*47#+1)&bound=1",
    ];
    check_texts(SLUG, small.chain(others.map(String::from)));
}

#[test]
fn back_retraces_next() {
    check_back(SLUG, "");
    check_back(SLUG, "n=17&multiplier=15");
}

#[test]
fn the_figure_holds_at_the_extremes() {
    for query in ["n=3", "n=9", "n=10007", "n=10^999+1&bound=5", "n=(10^499+1)*(10^499+451)"] {
        check_figure(SLUG, query);
    }
}

#[test]
fn the_back_row_can_read_the_figure() {
    let presets = ["", "n=1002001", "n=303", "n=10007*20011", "n=10007*20011&multiplier=8", CLOSE];
    let others = ["n=3", "n=10007", "n=10^999+1&bound=5"];
    presets.into_iter().chain(others).for_each(|query| check_projected(SLUG, query));
}

#[test]
fn the_tables_follow_5959() {
    let (lesson, mut player) = (lesson(SLUG), player(SLUG, ""));
    player.go(Move::To(Position { step: 2, sub: None }));
    assert_eq!(
        player.rows(&lesson)[2..5],
        [
            "Area of the empty corner | 𝑥² − 𝑛 = 282",
            "The square just below it | 16² = 256",
            "The square just above it | 17² = 289",
        ]
    );
    player.go(END);
    assert_eq!(
        player.rows(&lesson)[3..],
        [
            "Side of the corner, a square | 𝑦 = 21",
            "Height of the rectangle | 𝑥 − 𝑦 = 59",
            "Length of the rectangle | 𝑥 + 𝑦 = 101",
            "The two sides | factors of 𝑛",
            "78 | 125 | no",
            "79 | 282 | no",
            "80 | 441 | yes",
        ]
    );
}
