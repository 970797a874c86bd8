//! Lesson 3, as the page drives it.

use std::collections::BTreeSet;

use crate::fermat_test::assert_rows;
use crate::support::{
    END, check_back, check_figure, check_projected, check_texts, player, result, to,
};
use garbell_lessons::figures::mosaic::Tile;
use garbell_lessons::solovay_strassen::scene::{Census, Weighing};

const SLUG: &str = "solovay-strassen";

#[test]
fn scripts_and_texts_match() {
    let small = (0..=23).map(|n| format!("n={n}&rounds=4"));
    let others = ["n=9&g=3", "n=-15", "n=10001", "n=2^89-1&then=random&rounds=2", "n=10^700+1"];
    check_texts(SLUG, small.chain(others.map(String::from)));
}

#[test]
fn back_undoes_next() {
    for query in ["", "n=65&g=14"] {
        check_back(SLUG, query);
    }
}

#[test]
fn figures_keep_to_their_plates() {
    for query in ["", "n=3", "n=9&g=3", "n=1729&g=2", "n=7919&g=4893", "n=2^127-1&g=?", "n=2^67-1"]
    {
        check_figure(SLUG, query);
    }
}

#[test]
fn the_pans_hold_the_power_and_the_symbol() {
    for (query, step, base, power, symbol, passed) in [
        ("", 3, "13", "1", -1, false),
        ("n=341&g=2", 3, "2", "1", -1, false),
        ("n=561&g=2", 3, "2", "1", 1, true),
        ("n=561&g=2", 6, "5", "67", 1, false),
        ("n=1729&g=2", 3, "2", "1", 1, true),
        ("n=1729&g=2", 12, "11", "1", -1, false),
        ("n=2^127-1&g=3", 3, "3", "-1", -1, true),
        ("n=9&g=3", 3, "3", "0", 0, false),
    ] {
        let mut player = player(SLUG, query);
        player.go(to(step));
        let scene: &Weighing = player.scene();
        assert_eq!((scene.record.base(), scene.record.passed), (base, Some(passed)));
        assert_eq!((scene.power.as_deref(), scene.symbol), (Some(power), Some(symbol)));
    }
}

#[test]
fn a_witness_sends_the_liars_to_as_many_witnesses() {
    for (query, liars, units, multiplier) in [
        ("", 2, 12, 13),
        ("n=561&g=2", 80, 320, 5),
        ("n=1729&g=2", 648, 1296, 11),
        ("n=9&g=3", 2, 6, 2),
    ] {
        let mut player = player(SLUG, query);
        assert_eq!(player.go(END).conclusion.unwrap().result.to_string(), "composite");
        let scene @ Census { mosaic, .. } = player.scene();
        assert_eq!(scene.multiplier, Some(multiplier));
        assert_eq!((mosaic.count(Tile::Liar), mosaic.count(Tile::Witness)), (liars, units - liars));
        for mosaic in [mosaic, &mosaic.in_bands()] {
            let landings: BTreeSet<usize> = mosaic.counters.iter().map(|&(_, tile)| tile).collect();
            assert_eq!(landings.len(), liars);
            assert!(landings.iter().all(|&tile| mosaic.tiles[tile] == Tile::Witness));
            assert!(mosaic.counters.iter().all(|&(liar, _)| mosaic.tiles[liar] == Tile::Liar));
        }
    }
}

#[test]
fn a_large_number_ends_with_a_sample() {
    let mut player = player(SLUG, "n=2^67-1&g=3");
    assert_eq!(player.go(END).position.step, 4);
    let mosaic = &player.scene::<Census>().mosaic;
    assert_eq!((mosaic.is_sample, mosaic.tiles.len()), (true, 400));
}

#[test]
fn passing_is_never_a_proof() {
    for query in ["n=3", "n=2^127-1", "n=1729&g=2&rounds=3"] {
        assert_eq!(result(SLUG, query), "no witness");
    }
}

#[test]
fn the_back_row_can_read_every_preset() {
    let big = "n=2^127-1&g=3&then=random&rounds=5";
    for query in ["", "n=341&g=2", "n=561&g=2", "n=1729&g=2", big, "n=9&g=3", "n=2^67-1&g=3"] {
        check_projected(SLUG, query);
    }
}

#[test]
fn the_tables_weigh_the_power_against_the_symbol() {
    assert_rows(SLUG, "", to(1), &["the power | 1", "the Jacobi symbol | not computed"]);
    let verdict = ["the Jacobi symbol | −1", "the beam | tipped: they differ", "witness | 1 | 13"];
    assert_rows(SLUG, "", to(3), &verdict);
    assert_rows(SLUG, "", to(2), &["flip | (21/13) | ", "reduce | (8/13) | "]);
    assert_rows(SLUG, "n=9&g=3", to(3), &["the beam | level, but 0 is not ±1"]);
    assert_rows(SLUG, "", END, &["liars | 2 | 1, 20", "1 | 13", "20 | 8"]);
}
