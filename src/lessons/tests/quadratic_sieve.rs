//! Lesson 14, as the page drives it.

use crate::support;
use crate::support::{
    END, Player, SIZES, check_back, check_figure, check_projected, check_texts, lesson, player,
    result, to,
};
use garbell_lessons::quadratic_sieve::scene::{Act, Scene, Showing, Sieving};
use garbell_wire::drawing::Button;
use garbell_wire::lesson::{Move, Position, Shown};

const SLUG: &str = "quadratic-sieve";
const PRESETS: [&str; 5] =
    ["", "n=1649&bound=7", "n=3013", "n=23^3&bound=19&values=340", "n=2^67-1"];

fn sieving(player: &Player) -> &Sieving {
    let Showing::Sieve(sieving) = &player.scene::<Scene>().showing else { panic!("another act") };
    sieving
}

/// The key of a beat, and some of its values.
fn said(shown: &Shown, names: &[&str]) -> String {
    let values = names.iter().map(|name| format!(" {}", shown.beat.value(name).unwrap()));
    shown.beat.key.clone() + &values.collect::<String>()
}

/// The buttons on a phone at a step.
fn buttons(query: &str, step: u64) -> Vec<Button> {
    let mut player = player(SLUG, query);
    player.go(to(step));
    player.drawing(&lesson(SLUG), SIZES[0]).buttons
}

/// The link after a press on the button whose label starts so.
fn press(query: &str, step: u64, label: &str) -> String {
    let button = buttons(query, step).into_iter().find(|button| button.label.starts_with(label));
    let changes = button.unwrap().sets;
    changes.iter().fold(query.to_owned(), |link, (name, text)| format!("{link}&{name}={text}"))
}

#[test]
fn four_primes_cut_five_bars_of_4681_to_the_floor() {
    let mut player = player(SLUG, "");
    let found = [1, 2, 3, 4].map(|step| (player.go(to(step)), sieving(&player).found).1);
    assert_eq!(found, [0, 1, 3, 5]);
    let rests: Vec<_> = sieving(&player).bars.iter().map(|bar| bar.rest).collect();
    assert_eq!(rests, [1, 73, 1, 503, 1, 53, 59, 73, 1, 1403, 1, 191]);
    assert_eq!(sieving(&player).bars[10].bricks, [2, 2, 2, 3, 5, 13]);
    let beats = [5, 6, 7].map(|step| said(&player.go(to(step)), &["x", "others"]));
    assert_eq!(beats, ["kept 69 0", "reduced 71 1", "blank 73 2"]);
    assert_eq!(said(&player.go(END), &["X", "Y", "d"]), "split 1871 4320 31");
}

#[test]
fn a_prime_walks_along_one_root_and_then_the_other() {
    let mut player = player(SLUG, "");
    let cut =
        |sub| said(&player.go(Move::To(Position { step: 3, sub: Some(sub) })), &["x", "rest"]);
    let cuts: Vec<_> = (1..=5).map(cut).collect();
    assert_eq!(cuts, ["floor 71 1", "cut 76 73", "floor 69 1", "cut 74 53", "cut 79 13"]);
}

#[test]
fn each_preset_ends_as_it_should() {
    let results = ["31 * 151", "17 * 97", "23 * 131", "(12167)", "193707721 * 761838257287"];
    assert_eq!(PRESETS.map(|query| result(SLUG, query)), results);
    let mut big = player(SLUG, "n=2^67-1&act=sieve");
    big.go(END);
    assert_eq!((sieving(&big).found, sieving(&big).values), (166, 207_452));
}

#[test]
fn rows_picked_by_hand_give_their_own_congruence() {
    let gives = |query, names: &[&str]| said(&player(SLUG, query).go(END), names);
    assert_eq!(gives("rows=69,71", &["odd", "p"]), "hand_open 1 2");
    assert_eq!(gives("rows=73, 69,71,69", &["X", "Y", "d"]), "hand_split 1871 4320 31");
    assert_eq!(gives("rows=69,77,79", &["X", "Y"]), "hand_same 3118 3118");
    assert_eq!(gives("n=1649&bound=7&rows=41,43", &["X", "Y", "d"]), "hand_split 114 80 17");
    assert_eq!(gives("n=3013&rows=55,58,59", &["X", "Y"]), "hand_same 1404 1404");
    assert_eq!(gives("n=3013&rows=55,71", &["X", "Y", "d"]), "hand_split 892 156 23");
    assert_eq!(gives("rows=69,70,many", &["odd", "p"]), "hand_open 1 5");
}

#[test]
fn buttons_pick_and_drop_rows_and_open_their_square() {
    let link = ["Row 69", "Row 77", "Row 71", "Row 77", "Row 73", "III"]
        .iter()
        .fold(String::new(), |link, label| press(&link, 5, label));
    let mut player = player(SLUG, &link);
    assert_eq!(player.go(to(5)).beat.key, "hand_split");
    assert_eq!(player.scene::<Scene>().view.rows, [69, 71, 73]);
    assert_eq!(player.scene::<Scene>().showing.act(), Act::Square);
    let cleared = press(&press(&link, 5, "II."), 5, "Clear");
    assert_eq!(support::player(SLUG, &cleared).go(to(5)).beat.key, "kept");
}

#[test]
fn a_link_picks_its_rows_at_any_step_that_has_them() {
    let mut player = player(SLUG, "rows=69,71,73");
    let beats = [3, 4, 5, 6, 7, 8].map(|step| player.go(to(step)).beat.key);
    assert_eq!(beats[0], "prime");
    assert_eq!(beats[1..], ["hand_split"; 5]);
}

#[test]
fn every_column_of_a_wide_matrix_has_its_prime_on_a_phone() {
    let mut player = player(SLUG, "n=100003*1009&bound=170&act=matrix");
    player.go(END);
    let marks = player.drawing(&lesson(SLUG), SIZES[0]).marks;
    let names = marks.iter().filter(|mark| mark.key.starts_with("column-"));
    let on_end = names.filter(|mark| mark.class.contains("on-end")).count();
    assert_eq!(on_end, player.scene::<Scene>().base.primes.len());
}

#[test]
fn every_row_of_a_long_matrix_can_be_reached_by_a_finger() {
    let (mut link, mut rows) = ("n=23^3&bound=19&values=340".to_owned(), Vec::new());
    for _ in 0..2 {
        for button in buttons(&link, 6).into_iter().filter(|it| it.label.starts_with("Row")) {
            assert!(button.area.height >= 38.0);
            rows.push(button.label[4..7].to_owned());
        }
        link = press(&link, 6, "Later");
    }
    rows.sort();
    rows.dedup();
    assert_eq!(rows, ["111", "122", "125", "155", "239", "296", "450"]);
}

#[test]
fn a_failure_offers_a_cure_unless_there_is_none() {
    let ending = |query| {
        let conclusion = player(SLUG, query).go(END).conclusion.unwrap();
        let retry = conclusion.retry.unwrap_or_default();
        retry.iter().fold(conclusion.reason.key, |all, (name, text)| format!("{all} {name}={text}"))
    };
    assert_eq!(ending("bound=2"), "result.too_few bound=13");
    assert_eq!(ending("values=4"), "result.too_few values=auto");
    assert_eq!(ending("n=3013&values=5"), "result.useless values=auto");
    assert_eq!(ending("n=2^67-1&bound=100"), "result.too_few bound=2000");
    assert_eq!(ending(PRESETS[3]), "result.power");
    assert_eq!(ending("n=10007"), "result.no_factor");
}

#[test]
fn a_small_factor_or_a_square_needs_no_sieve() {
    for (query, beat) in
        [("bound=40", "divides 31"), ("n=4682", "divides 2"), ("n=101^2", "perfect 101")]
    {
        let end = player(SLUG, query).go(END);
        assert_eq!((end.position.step, said(&end, &["d"])), (0, beat.into()));
    }
}

#[test]
fn script_and_texts_match() {
    let others = [
        "n=-15",
        "n=10^30",
        "n=10^29+319&values=1&bound=2",
        "n=10007",
        "n=5959",
        "bound=2",
        "n=3013&values=5",
        "rows=69",
        "rows=70",
        "rows=69,71,73",
        "rows=69,77,79",
        "n=23^3&bound=19&values=340&rows=111,122,125",
        "n=23^3&bound=19&values=340&rows=122,296,450",
    ];
    let named = PRESETS[..4].iter().chain(&others).map(|&query| query.to_owned());
    check_texts(SLUG, (1..=40).map(|n| format!("n={n}")).chain(named));
}

#[test]
fn back_retraces_next() {
    check_back(SLUG, "");
    check_back(SLUG, "n=3013");
}

#[test]
fn the_figure_holds() {
    let others = ["n=3", "n=4", "bound=40", "n=10007", "n=1009*9973", "n=10^29+319&values=9"];
    for query in PRESETS.iter().chain(&others) {
        check_figure(SLUG, query);
        check_figure(SLUG, &format!("{query}&act=matrix"));
    }
    check_figure(SLUG, "rows=69,77,79");
}

#[test]
fn the_back_row_can_read_every_preset() {
    for query in PRESETS.iter().chain(&["rows=69,77,79", "rows=70", "n=1009*9973", "bound=40"]) {
        check_projected(SLUG, query);
        check_projected(SLUG, &format!("{query}&act=matrix"));
    }
}

#[test]
fn the_tables_follow_the_three_acts() {
    let mut player = player(SLUG, "");
    let sieve = ["69 | 2⁴, 5 | 1, a relation", "Left out, as 𝑛 is no square modulo them | 7, 11"];
    player.check_rows(SLUG, to(4), &sieve);
    let matrix = [
        "71 | 2³ · 3² · 5 | 2, 5 | yes",
        "77 | 2⁵ · 3 · 13 | 2, 3, 13 | not reached",
        "total | – | blank: a square | 3\u{a0}rows",
    ];
    player.check_rows(SLUG, to(7), &matrix);
    player.check_rows(SLUG, END, &["𝑋 | 1871", "𝑌 | 4320", "𝑛 | 31 · 151"]);
}

#[test]
fn the_tables_say_what_the_readers_rows_give() {
    let rows = ["𝑋 | 3118", "𝑌 | 3118", "Result | 𝑋 ≡ 𝑌: useless"];
    player(SLUG, "rows=69,77,79").check_rows(SLUG, END, &rows);
}
