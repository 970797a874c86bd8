//! The lessons as the page drives them, with the published texts.

use std::collections::BTreeSet;
use std::path::Path;

use garbell_lessons::{Stage, fields::Fields};
use garbell_wire::book::{LANGUAGES, Lesson};
use garbell_wire::input::{Readings, Refusal};
use garbell_wire::lesson::{Move, Position, Shown};
use garbell_wire::scene::Scene;
use garbell_wire::{Params, Phrase, template};

const END: Move = Move::To(Position { step: Position::END, sub: None });

fn book(language: &str) -> Vec<Lesson> {
    garbell_press::lessons(Path::new(env!("CARGO_MANIFEST_DIR")), language).unwrap()
}

fn lesson(slug: &str) -> Lesson {
    book("en").into_iter().find(|lesson| lesson.slug == slug).unwrap()
}

struct Player {
    stage: Box<dyn Stage>,
    view: Params,
    readings: Readings,
    at: Position,
}

impl Player {
    fn open(lesson: &Lesson, query: &str) -> Result<Self, Refusal> {
        let given = query.split('&').filter_map(|pair| pair.split_once('=')).collect();
        let inputs = lesson.spec.run_inputs(&given);
        let mut fields = Fields::new(&inputs);
        let stage = garbell_lessons::open(&lesson.slug, &mut fields)?;
        Ok(Self {
            stage,
            view: lesson.spec.view_inputs(&given),
            readings: fields.readings,
            at: Position::default(),
        })
    }

    fn go(&mut self, go: Move) -> Shown {
        self.stage.aim(self.at, go, &mut Fields::new(&self.view)).unwrap();
        assert!(self.stage.work(&|| 0.0, 1.0));
        let shown = self.stage.show();
        self.at = shown.position;
        shown
    }

    fn steps(&mut self, go: Move, count: usize) -> Vec<u64> {
        (0..count).map(|_| self.go(go).position.step).collect()
    }
}

fn player(slug: &str, query: &str) -> Player {
    Player::open(&lesson(slug), query).unwrap()
}

fn result(slug: &str, query: &str) -> String {
    player(slug, query).go(END).conclusion.unwrap().result.to_string()
}

#[test]
fn every_language_has_every_lesson() {
    for language in LANGUAGES {
        let slugs: Vec<String> = book(language).into_iter().map(|lesson| lesson.slug).collect();
        assert_eq!(slugs, ["sieve", "trial-division", "rho"]);
    }
}

/// Walks small runs sub-step by sub-step. Whatever is said must have a text with no unfilled
/// placeholder, and every text must be said at some point.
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
        let lesson = lesson(slug);
        let mut said = BTreeSet::new();
        let mut say = |prefix: &str, phrase: &Phrase| {
            let key = format!("{prefix}{}", phrase.key);
            let text = lesson.texts.get(&key).unwrap_or_else(|| panic!("{slug} has no {key}"));
            assert!(
                template::names(text).iter().all(|name| phrase.value(name).is_some()),
                "{slug}: {key}"
            );
            said.insert(key);
        };
        let numbers = (1..=50).map(|n| n.to_string()).chain(specials.iter().map(|&n| n.to_owned()));
        for query in
            numbers.flat_map(|n| variants.iter().map(move |variant| format!("{variant}&n={n}")))
        {
            let Ok(mut player) =
                Player::open(&lesson, &query).inspect_err(|refusal| say("", &refusal.cause))
            else {
                continue;
            };
            player.readings.notes.iter().for_each(|note| say("", note));
            let mut shown = player.go(Move::To(Position { step: 0, sub: Some(0) }));
            loop {
                say("caption.", &shown.picture.beat);
                say("equation.", &shown.picture.beat);
                say("", &shown.picture.tally);
                shown
                    .trace
                    .iter()
                    .flatten()
                    .for_each(|(column, _)| say("column.", &Phrase::new(column)));
                if let Some(conclusion) = &shown.conclusion {
                    break say("", &conclusion.reason);
                }
                shown = player.go(Move::Next);
            }
        }
        let spoken = ["caption.", "equation.", "column.", "result.", "note.", "hopeless."];
        let unsaid = |key: &&String| {
            spoken.iter().any(|prefix| key.starts_with(prefix)) && !said.contains(*key)
        };
        assert_eq!(lesson.texts.keys().filter(unsaid).collect::<Vec<_>>(), [""; 0], "{slug}");
    }
}

#[test]
fn back_undoes_next_at_every_sub_step() {
    for (slug, query) in
        [("sieve", "n=30"), ("trial-division", ""), ("rho", ""), ("rho", "method=brent")]
    {
        let mut player = player(slug, query);
        let mut path = vec![player.go(Move::To(Position { step: 0, sub: Some(0) }))];
        while path.last().unwrap().conclusion.is_none() {
            path.push(player.go(Move::Next));
        }
        assert_eq!(player.go(Move::Next).position, path.pop().unwrap().position);
        for earlier in path.iter().rev() {
            let shown = player.go(Move::Back);
            assert_eq!((shown.position, &shown.picture), (earlier.position, &earlier.picture));
        }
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
    let Scene::Rho(scene) = player("rho", "n=8051&xray=1").go(Move::Next).picture.scene else {
        panic!()
    };
    let shadows = scene.xray.unwrap();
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
            let Scene::Rho(scene) = player.go(Move::Next).picture.scene else { panic!() };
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
