//! Lesson 7, as the page drives it.

use crate::support::{
    END, Player, check_back, check_figure, check_projected, check_texts, lesson, player, result, to,
};
use garbell_engine::certificate::read;
use garbell_lessons::building_primes::scene::Scene;

const SLUG: &str = "building-primes";
const PRESETS: [&str; 5] =
    ["", "bits=22", "mode=single&n=31&k=11", "mode=single&n=5&k=34", "bits=40, 72, 130, 256"];
const ODD_CASES: [&str; 7] = [
    "bits=6",
    "n=3&bits=9",
    "mode=single&k=2",
    "mode=single&k=9",
    "mode=single&n=67&k=17",
    "mode=single&n=3&k=7133",
    "mode=single&n=59&k=475020",
];

#[test]
fn seven_candidates_fall_before_3083() {
    let mut player = player(SLUG, "");
    assert_eq!(player.go(to(1)).beat.value("n").unwrap().to_string(), "67");
    assert_eq!(player.go(END).position.step, 9);
    let rejects = &player.scene::<Scene>().rejects;
    let fallen = rejects.each_ref().map(|gate| gate.iter().map(|it| &it.k[..]).collect::<Vec<_>>());
    assert_eq!(fallen, [vec!["16", "19", "20", "21", "22"], vec!["17", "18"], vec![]]);
}

#[test]
fn each_preset_ends_as_it_should() {
    let results = PRESETS.map(|query| result(SLUG, query));
    assert_eq!(results[..4], ["3083", "2108773", "683", "not proved"]);
    assert!(results[4].ends_with("618806179"));
}

#[test]
fn the_built_prime_comes_with_its_certificate() {
    let conclusion = player(SLUG, "bits=160&mode=random").go(END).conclusion.unwrap();
    assert_eq!(conclusion.exports.len(), 2);
    for export in conclusion.exports {
        let certificate = read(&export.content).unwrap();
        assert_eq!(certificate.n.to_string(), conclusion.result.to_string());
        assert_eq!((certificate.n.bits(), certificate.check()), (160, Ok(())));
    }
}

#[test]
fn the_seed_decides_a_random_run() {
    let built = |seed| result(SLUG, &format!("bits=64&mode=random&seed={seed}"));
    assert_eq!(built(1), built(1));
    assert_ne!(built(1), built(2));
}

#[test]
fn bad_inputs_are_refused_with_the_cause() {
    for (query, cause) in [
        ("n=2", "small"),
        ("n=-7", "small"),
        ("n=49", "composite"),
        ("n=2^89-1", "large"),
        ("bits=4", "sizes"),
        ("bits=40,30", "sizes"),
        ("bits=many", "sizes"),
        ("bits=4096", "long"),
        ("bits=7,12,20,30,40,50,60,70,80,90,100,110,120", "stages"),
    ] {
        let refusal = Player::open(&lesson(SLUG), query).err().unwrap();
        assert_eq!(refusal.cause.key, format!("refusal.{cause}"));
        assert_ne!(lesson(SLUG).text(&refusal.cause.key), "");
    }
}

#[test]
fn every_text_is_said() {
    check_texts(SLUG, PRESETS.into_iter().chain(ODD_CASES).map(String::from));
}

#[test]
fn back_retraces_every_step() {
    check_back(SLUG, "");
    check_back(SLUG, PRESETS[2]);
}

#[test]
fn figures_stay_on_their_plates() {
    let others = ["bits=6", "n=2^61-1&bits=100", "mode=single&n=3&k=2^63"];
    PRESETS.into_iter().chain(others).for_each(|query| check_figure(SLUG, query));
}

#[test]
fn the_back_row_can_read_the_figures() {
    let others = ["mode=random&bits=64", "n=2^61-1&bits=100", "mode=single&n=3&k=2^63"];
    PRESETS.into_iter().chain(ODD_CASES).chain(others).for_each(|it| check_projected(SLUG, it));
}

#[test]
fn the_tables_tell_what_fell_and_what_was_built() {
    let (lesson, mut default) = (lesson(SLUG), player(SLUG, ""));
    default.go(to(2));
    let rows = default.rows(&lesson);
    assert_eq!(rows[0], "small primes | fell here | 1");
    assert_eq!(rows[3], "2145 | 16 | small primes | 3 divides it");
    default.go(END);
    assert_eq!(
        default.rows(&lesson)[3 + 7..],
        [
            "4 | 11 | the starting prime |  | ",
            "7 | 67 | proved prime | 11, over half its length | 6",
            "12 | 3083 | proved prime | 67, over half its length | 46",
        ]
    );
    let mut stride = player(SLUG, PRESETS[3]);
    stride.go(END);
    assert_eq!(stride.rows(&lesson)[4], "9 | 341 | not proved | 5, under half its length | 68");
}
