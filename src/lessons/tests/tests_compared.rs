//! Lesson 5, in both its modes. The experiment runs on a made-up clock.

use crate::support;
use std::any::Any;
use std::cell::Cell;

use crate::fermat_test::assert_rows;
use crate::support::*;
use garbell_lessons::fields::Fields;
use garbell_lessons::tests_compared::scene::{Liars, Timings, spread};
use garbell_lessons::{Stage, tests_compared};
use garbell_wire::lesson::{Move, Position, Shown};
use garbell_wire::{Params, Phrase};

const SLUG: &str = "tests-compared";
const CARMICHAEL: &str = "n=6000003067*12000006133*18000009199";
const SHORT_EXPERIMENT: &str = "mode=timing&count=1000&runs=2&bound=10^9";

fn values<const N: usize>(phrase: &Phrase, names: [&str; N]) -> [String; N] {
    names.map(|name| phrase.value(name).unwrap().to_string())
}

#[test]
fn each_base_is_shown_with_the_power_that_decides() {
    for (query, key, exponent, power) in [
        ("g=2", "fools_none", "64", "16"),
        ("g=12", "fools_one", "32", "1"),
        ("g=14", "fools_two", "1", "14"),
        ("g=8", "passes_all", "2", "-1"),
        ("g=1&rounds=1", "passes_all", "1", "1"),
        ("n=561", "fools_two", "140", "67"),
    ] {
        let beat = player(SLUG, query).go(to(1)).beat;
        assert_eq!(beat.key, key);
        assert_eq!(values(&beat, ["e", "x"]), [exponent, power], "{query}");
    }
    let mut player = player(SLUG, CARMICHAEL);
    assert_eq!([1, 2].map(|step| player.go(to(step)).beat.key), ["fools_two", "fools_all"]);
}

#[test]
fn the_presets_end_with_their_counts_of_liars() {
    for (query, liars) in [
        ("", ["16", "8", "6"]),
        ("n=561", ["320", "80", "10"]),
        ("n=1729", ["1296", "648", "162"]),
        ("n=91", ["36", "18", "18"]),
    ] {
        let end = player(SLUG, query).go(END).conclusion.unwrap();
        assert_eq!(values(&end.reason, ["fermat", "euler", "strong"]), liars);
    }
}

#[test]
fn a_tile_goes_one_box_deeper_with_each_test_it_passes() {
    let mut player = player(SLUG, "g=14");
    player.go(Move::To(Position { step: 0, sub: Some(0) }));
    let boxes = [(); 3].map(|()| {
        player.go(Move::Next);
        player.scene::<Liars>().boxes.iter().position(|tiles| *tiles == [13])
    });
    assert_eq!(boxes, [Some(0), Some(1), Some(1)]);
}

/// The experiment, on a clock that gains `tick` at each reading.
struct Lab {
    stage: Box<dyn Stage>,
    now: Cell<f64>,
    tick: f64,
}

impl Lab {
    fn new() -> Self {
        let given = SHORT_EXPERIMENT.split('&').filter_map(|pair| pair.split_once('=')).collect();
        let inputs = lesson(SLUG).spec.run_inputs(&given);
        let stage = tests_compared::open(&mut Fields::new(&inputs)).unwrap();
        Self { stage, now: Cell::new(0.0), tick: 1.0 }
    }

    /// Heads for a step, and stops there or after so many milliseconds.
    fn go(&mut self, step: u64, ms: f64) -> (Shown, Timings) {
        let view = Params::default();
        self.stage.aim(Position::default(), to(step), &mut Fields::new(&view)).unwrap();
        self.stage.work(&|| self.now.replace(self.now.get() + self.tick), self.now.get() + ms);
        let (shown, figure) = self.stage.show();
        (shown, (&*figure as &dyn Any).downcast_ref::<Timings>().unwrap().clone())
    }
}

#[test]
fn going_back_keeps_the_times_already_taken() {
    let mut lab = Lab::new();
    let (_, before) = lab.go(10, f64::MAX);
    assert!(before.panels.iter().flat_map(|panel| &panel.times).all(|times| times.len() == 1));
    lab.tick = 2.0;
    assert_eq!(lab.go(4, f64::MAX).1.panels[1].times, [[0.0; 0]; 3]);
    assert_eq!(lab.go(10, f64::MAX).1, before);
}

#[test]
fn an_interrupted_step_shows_its_progress_and_is_not_charged_for_the_pause() {
    let mut lab = Lab::new();
    let (shown, scene) = lab.go(1, 10.0);
    assert!(shown.position.step == 0 && (1..1000).contains(&scene.panels[0].drawn));
    lab.go(5, f64::MAX);
    assert!(lab.go(6, 10.0).1.panels[0].running.is_some());
    lab.now.set(1e6);
    let [whole, interrupted, _] = &lab.go(6, f64::MAX).1.panels[0].times;
    assert_eq!(whole, interrupted);
}

#[test]
fn the_tests_are_ranked_only_if_their_runs_do_not_overlap() {
    for (tick, winner, gap) in
        [(1.0, "strong wins", "apart"), (2.0, "no winner", "overlap"), (3.0, "euler wins", "apart")]
    {
        let mut lab = Lab::new();
        for step in 1..=16 {
            // Miller-Rabin takes the primes at steps 10 and 15.
            lab.tick = if [10, 15].contains(&step) { tick } else { 2.0 };
            lab.go(step, f64::MAX);
        }
        let end = lab.go(Position::END, f64::MAX).0.conclusion.unwrap();
        assert_eq!(end.result.to_string(), winner);
        assert_eq!(values(&end.reason, ["gap"]), [gap]);
    }
    assert_eq!(spread(&[9.0, 1.0, 4.0, 2.0]), Some([1.0, 3.0, 9.0]));
}

#[test]
fn the_experiment_has_an_event_at_each_repetition_and_finds_no_disagreement() {
    let mut player = player(SLUG, SHORT_EXPERIMENT);
    assert_eq!(player.steps(Move::NextEvent, 4), [4, 10, 16, 16]);
    let found = |player: &mut Player| values(&player.go(to(3)).beat, ["found"]);
    assert_eq!(found(&mut player), ["0"]);
    assert_ne!(found(&mut support::player(SLUG, "mode=timing&count=1000&bound=100")), ["0"]);
}

#[test]
fn script_texts_and_figure_agree() {
    let queries = ["", "n=1", "n=2", "n=7&g=14", "n=-9", "n=10^640+1", "n=2^127-1&rounds=1"];
    let timed = [SHORT_EXPERIMENT, "mode=timing&bound=9"];
    check_texts(SLUG, queries.into_iter().chain(timed).map(str::to_owned));
    for query in ["n=21", SHORT_EXPERIMENT] {
        check_back(SLUG, query);
    }
    for query in ["", "n=3", "n=1729", "n=8911", CARMICHAEL, SHORT_EXPERIMENT] {
        check_figure(SLUG, query);
    }
}

#[test]
fn the_back_row_can_read_every_preset() {
    for query in ["", "n=561", "n=1729", "n=91", CARMICHAEL, SHORT_EXPERIMENT] {
        check_projected(SLUG, query);
    }
}

#[test]
fn the_tables_count_the_liars_of_each_test() {
    let rows = [
        "Fermat | 16 liars | 25.0% | 48",
        "Solovay-Strassen | 8 liars | 12.5% | 56",
        "Miller-Rabin | 6 liars | 9.4% | 58",
        "passed Fermat and Solovay-Strassen only | 2 | 14, 51",
        "passed all three tests | 6 | 1, 8, 18, 47, 57, 64",
    ];
    assert_rows(SLUG, "", END, &rows);
    assert_rows(SLUG, "", to(0), &["on trial | 1 | 2", "not yet tried | 64 | 1, 2, 3, …, 64"]);
    assert_rows(SLUG, "n=1729", END, &["Solovay-Strassen | 648 liars | 37.5% | 1,080"]);
    assert_rows(SLUG, SHORT_EXPERIMENT, to(0), &["Miller-Rabin, 2 rounds | no run yet |  | "]);
}
