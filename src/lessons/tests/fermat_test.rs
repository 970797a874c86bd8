//! Lesson 2, and the bases that all the primality tests share.

use crate::support::*;
use garbell_lessons::fermat_test::scene::Scene;
use garbell_lessons::figures::mosaic::{Mosaic, Tile};
use garbell_wire::Phrase;
use garbell_wire::drawing::at;
use garbell_wire::lesson::{Move, Position};

const SLUG: &str = "fermat-test";
const CARMICHAEL: &str = "n=6000003067*12000006133*18000009199";

fn value(phrase: &Phrase, name: &str) -> String {
    phrase.value(name).unwrap().to_string()
}

fn mosaic(query: &str, go: Move) -> Mosaic {
    let mut player = player(SLUG, query);
    player.go(go);
    player.scene::<Scene>().mosaic.clone()
}

fn bases(mosaic: &Mosaic, kind: Tile) -> Vec<usize> {
    (1..=mosaic.tiles.len()).filter(|base| mosaic.tiles[base - 1] == kind).collect()
}

#[test]
fn the_ladder_of_2_modulo_15_ends_at_4() {
    let mut player = player(SLUG, "");
    player.go(Move::To(Position { step: 0, sub: Some(0) }));
    let beats = [(); 4].map(|()| player.go(Move::Next).beat);
    assert_eq!(beats.each_ref().map(|beat| value(beat, "e")), ["1", "3", "7", "14"]);
    assert_eq!(beats.each_ref().map(|beat| value(beat, "to")), ["2", "8", "8", "4"]);
    assert_eq!(player.scene::<Scene>().mosaic.count(Tile::Hidden), 14);
    let shown = player.go(Move::Next);
    assert_eq!((&*shown.beat.key, &*value(&shown.tally, "products")), ("first_witness", "5"));
    assert_eq!(bases(&mosaic("", END), Tile::Liar), [1, 4, 11, 14]);
}

#[test]
fn a_base_is_a_liar_only_once_there_is_a_witness() {
    assert_eq!(bases(&mosaic("n=341", to(1)), Tile::Passed), [2]);
    assert_eq!(bases(&mosaic("n=341", to(2)), Tile::Liar), [2]);
    assert_eq!(mosaic("n=341", END).count(Tile::Liar), 100);
}

#[test]
fn base_3_exposes_what_base_2_lets_through() {
    for (query, power) in [("n=341", "56"), ("n=2^32+1", "3029026160")] {
        let shown = player(SLUG, query).go(Move::NextEvent);
        assert_eq!(shown.position.step, 2);
        assert_eq!([value(&shown.beat, "g"), value(&shown.beat, "x")], ["3", power]);
    }
}

#[test]
fn every_unit_lies_for_a_carmichael_number() {
    let end = mosaic("n=561", END);
    assert_eq!(
        [Tile::Liar, Tile::Shared, Tile::Witness].map(|tile| end.count(tile)),
        [320, 240, 0]
    );
    assert_eq!(mosaic(CARMICHAEL, END).tiles, [Tile::Passed; 400]);
}

#[test]
fn the_conclusion_claims_no_more_than_was_found() {
    for (query, result, reason, has_retry) in [
        ("", "composite", "result.composite", false),
        ("n=561", "composite", "result.carmichael", false),
        ("n=561&rounds=4", "composite", "result.composite", false),
        ("n=561&rounds=1", "no witness", "result.no_witness", true),
        ("n=2", "prime", "result.proved", false),
        ("n=-97", "prime", "result.proved", false),
        ("n=97&rounds=95", "no witness", "result.no_witness", true),
        (CARMICHAEL, "no witness", "result.no_witness", false),
    ] {
        let end = player(SLUG, query).go(END).conclusion.unwrap();
        let found = (&*end.result.to_string(), &*end.reason.key, end.retry.is_some());
        assert_eq!(found, (result, reason, has_retry), "{query}");
    }
}

#[test]
fn a_sample_starts_above_ten_thousand_and_follows_its_seed() {
    assert_eq!(mosaic("n=10000", to(0)).tiles.len(), 9999);
    assert_eq!(mosaic("n=10001", to(0)).tiles.len(), 400);
    let third = |query| value(&player(SLUG, query).go(to(3)).beat, "g");
    assert_eq!(third("n=10001"), third("n=10001&rounds=3"));
    assert_ne!(third("n=10001"), third("n=10001&seed=1"));
}

#[test]
fn a_long_ladder_keeps_its_ends_and_the_rung_being_climbed() {
    let mut player = player(SLUG, "n=2^32+1");
    player.go(Move::To(Position { step: 1, sub: Some(17) }));
    let places: Vec<u64> = player.scene::<Scene>().ladder.rungs.iter().map(|rung| rung.0).collect();
    assert_eq!(places, [0, 1, 2, 3, 16, 29, 30, 31, 32]);
}

#[test]
fn a_tap_picks_the_base_on_that_tile() {
    let mut player = player(SLUG, "");
    player.go(to(0));
    let drawing = player.drawing(&lesson(SLUG), SIZES[0]);
    let centre = |key: &str| drawing.marks.iter().find(|mark| mark.key == key).unwrap().at;
    let tap = |point| drawing.targets.iter().find_map(|target| target.number_at(point));
    assert_eq!([tap(centre("tile-0")), tap(centre("tile-13"))], [Some(1), Some(14)]);
    assert_eq!(tap(at(centre("tile-2").x, centre("tile-13").y)), None);
}

#[test]
fn script_texts_and_figure_agree() {
    let specials = ["-15", "10^640", "561&rounds=1", "561", "2^127-1&rounds=1"].map(str::to_owned);
    check_texts(SLUG, (0..=28).map(|n| n.to_string()).chain(specials).map(|n| format!("n={n}")));
    check_back(SLUG, "");
    for query in ["", "n=2", "n=199", "n=561", "n=9240", CARMICHAEL, "n=2^521-1&g=?&rounds=4"] {
        check_figure(SLUG, query);
    }
}

/// After this move the figure's tables have these rows, among others.
#[track_caller]
pub fn assert_rows(slug: &str, query: &str, go: Move, expected: &[&str]) {
    let mut player = player(slug, query);
    player.go(go);
    let rows = player.rows(&lesson(slug));
    for row in expected {
        assert!(
            rows.iter().any(|other| other.replace('\u{a0}', " ") == *row),
            "no {row:?} in {rows:#?}"
        );
    }
}

#[test]
fn the_back_row_can_read_every_preset() {
    for query in ["", "n=91", "n=199", "n=341", "n=561", "n=2^32+1", CARMICHAEL] {
        check_projected(SLUG, query);
    }
}

#[test]
fn the_tables_have_the_ladder_and_the_bases_turned_over_so_far() {
    let ladder = ["1 | 1 | 2", "3 | 1 | 2² · 2 ≡ 8", "7 | 1 | 8² · 2 ≡ 8", "14 | 0 | 8² ≡ 4"];
    assert_rows(SLUG, "", to(1), &ladder);
    let untried = ["14 | 0 | not computed", "not yet tried | 14 | 1, 2, 3, …, 14"];
    assert_rows(SLUG, "", to(0), &untried);
    assert_rows(SLUG, "", END, &["liars | 4 | 1, 4, 11, 14"]);
    assert_rows(SLUG, "n=2^32+1", to(2), &["4294967296 | 0 | 3029026160", "liars | 1"]);
    let mut player = player(SLUG, "n=561");
    player.go(END);
    let liars = player.rows(&lesson(SLUG)).pop().unwrap();
    assert!(liars.starts_with("liars | 320 | 1, 2, 4, 5,") && liars.ends_with("and 300 more"));
}
