//! Moving about in a run, shown on the sieve, trial division and rho.

use crate::support::{Player, check_back, check_figure, check_texts, lesson, player, result};
use garbell_lessons::fields::Fields;
use garbell_lessons::rho::scene::Scene;
use garbell_wire::Params;
use garbell_wire::lesson::{Move, Position};

#[test]
fn scripts_and_texts_match() {
    for (slug, variants, specials) in [
        ("sieve", &["", "table=odd", "test=faulty"][..], &[][..]),
        ("trial-division", &["", "bound=3"], &["-4", "2^127-1&bound=2", "2^4423-1&bound=2"]),
        (
            "rho",
            &["xray=1", "method=brent&xray=1"],
            &["-15", "2^61-1", "2^127-1", "(2^61-1)^2", "2^4423", "7387"],
        ),
    ] {
        let numbers = (1..=50).map(|n| n.to_string()).chain(specials.iter().map(|&n| n.to_owned()));
        let queries = |n: String| variants.iter().map(move |variant| format!("{variant}&n={n}"));
        check_texts(slug, numbers.flat_map(queries));
    }
}

#[test]
fn back_undoes_next_and_figures_keep_to_their_plates() {
    for (slug, query) in
        [("sieve", "n=30"), ("trial-division", ""), ("rho", "xray=1"), ("rho", "method=brent")]
    {
        check_back(slug, query);
        check_figure(slug, query);
    }
}

#[test]
fn after_fifty_primes_trial_division_goes_from_hit_to_hit() {
    // 25! has 47 prime factors, and 631 is the 115th prime.
    let mut player = player("trial-division", "n=25!*631*(10^10+19)");
    player.go(Move::To(Position { step: 96, sub: None }));
    assert_eq!(player.steps(Move::Next, 3), [97, 162, 9640]);
    assert_eq!(player.steps(Move::Back, 3), [162, 97, 96]);
}

#[test]
fn next_event_stops_at_each_move_of_brents_flag() {
    assert_eq!(player("rho", "method=brent").steps(Move::NextEvent, 5), [2, 4, 8, 12, 12]);
}

#[test]
fn a_fresh_stage_can_take_a_move_from_a_step_it_has_not_reached() {
    let mut player = player("rho", "n=538736922377*304821096639811");
    player.at.step = 1000;
    assert_eq!(player.steps(Move::Back, 1), [999]);
}

#[test]
fn the_newest_row_is_that_of_the_furthest_step() {
    let (lesson, to) = (lesson("rho"), Move::To(Position { step: Position::END, sub: None }));
    let inputs = lesson.spec.run_inputs(&Params::default());
    let view = lesson.spec.view_inputs(&Params::default());
    let mut stage = garbell_lessons::open_any("rho", &inputs).unwrap();
    assert_eq!(stage.newest_row(), (0, None));
    stage.aim(Position::default(), to, &mut Fields::new(&view)).unwrap();
    assert!(stage.work(&|| 0.0, 1.0));
    let (step, row) = stage.newest_row();
    let cells = Vec::from_iter(row.unwrap().iter().map(|(_, value)| value.to_string()));
    assert_eq!((step, cells.join(" ")), (5, "5 2092 3171 83".to_owned()));
}

#[test]
fn results_are_products_that_equal_n() {
    assert_eq!(result("trial-division", "n=-8"), "-1 * 2^3");
    assert_eq!(result("trial-division", "n=1"), "1");
    assert_eq!(result("trial-division", "n=3*8051&bound=50"), "3 * (8051)");
    assert_eq!(result("rho", "n=-7387"), "-1 * 83 * 89");
    assert_eq!(result("rho", "n=703"), "(703)");
    assert_eq!(result("sieve", "n=121&test=faulty"), "30");
}

#[test]
fn the_xray_puts_first_the_prime_that_rho_meets_first() {
    let mut player = player("rho", "n=8051&xray=1");
    player.go(Move::Next);
    let shadows = player.scene::<Scene>().xray.as_ref().unwrap();
    let orbits: Vec<_> =
        shadows.iter().map(|shadow| (shadow.prime.as_str(), shadow.orbit)).collect();
    assert_eq!(orbits, [("97", Some((1, 3))), ("83", Some((4, 5)))]);
    assert_eq!(shadows[1].nodes, ["2", "5", "26", "13", "4", "17", "41", "22", "70"]);
}

#[test]
fn beads_of_a_long_run_include_both_markers_once() {
    for method in ["floyd", "brent"] {
        let mut player = player("rho", &format!("n=1000003*1000033&method={method}"));
        player.go(Move::To(Position { step: 38, sub: Some(0) }));
        while player.at.step < 135 {
            player.go(Move::Next);
            let scene = player.scene::<Scene>();
            let indices: Vec<u64> = scene.beads.iter().map(|(index, _)| *index).collect();
            assert!(indices.is_sorted_by(|a, b| a < b), "{indices:?}");
            assert!(
                indices.contains(&scene.behind) && indices.contains(&scene.ahead),
                "{indices:?}"
            );
        }
    }
}

#[test]
fn out_of_range_inputs_are_refused_with_an_offer() {
    for (slug, query, field, cause, offer) in [
        ("sieve", "n=10^7+1", "n", "above_maximum", "10000000"),
        ("sieve", "n=-30", "n", "below_minimum", "30"),
        ("sieve", "table=even", "table", "unknown_choice", "all"),
        ("trial-division", "bound=1", "bound", "below_minimum", "2"),
        ("rho", "seed=2^64", "seed", "above_maximum", "18446744073709551615"),
    ] {
        let refusal = Player::open(&lesson(slug), query).err().unwrap();
        assert_eq!(
            (&*refusal.field, &*refusal.cause.key, &*refusal.suggestions[0]),
            (field, cause, offer)
        );
    }
}
