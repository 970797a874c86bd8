//! Lesson 15, as the page drives it.

use crate::support::{
    END, Player, check_back, check_figure, check_projected, check_texts, lesson, player, result, to,
};
use garbell_engine::textbook::rsa::Attack;
use garbell_lessons::rsa::scene::{Act, Cell, Lane, Scene, Sketch, Standing, Token};
use garbell_wire::Params;
use garbell_wire::input::Refusal;
use garbell_wire::lesson::{Move, Position};

const SLUG: &str = "rsa";
const SHARED: &str = "n=3233&others=4819,4757,6059";
const BIG: &str = "mode=attack&n=(3*2^1022+1037)*(3*2^1022+1037+2^500+304)&e=65537";
const PEM: &str = include_str!("../../../tests/keys/rsa-1024.pem");

fn preset(name: &str) -> Params {
    let spec = lesson(SLUG).spec;
    spec.preset_inputs(spec.preset.iter().position(|it| it.name == name).unwrap()).unwrap()
}

fn ended(inputs: &Params) -> Player {
    let mut player = Player::open_with(&lesson(SLUG), inputs).unwrap();
    player.go(END);
    player
}

fn refusal(query: &str) -> Refusal {
    Player::open(&lesson(SLUG), query).err().unwrap()
}

/// The numbers of the public panel, and then of the private one.
fn panels(player: &Player) -> String {
    let scene = player.scene::<Scene>();
    let text = |cell: &Cell| cell.value.as_ref().map_or("?".into(), ToString::to_string);
    scene.public.iter().chain(&scene.private).map(text).collect::<Vec<_>>().join(" ")
}

fn lanes(player: &Player) -> &[Lane] {
    let Act::Race(lanes) = &player.scene::<Scene>().act else { panic!("there is no race") };
    lanes
}

fn winner(player: &Player) -> Option<(Attack, u64)> {
    lanes(player).iter().find(|lane| lane.standing == Standing::Won).map(|it| (it.attack, it.moves))
}

fn token(player: &Player) -> (f64, Token) {
    let Act::Crossing(it) = &player.scene::<Scene>().act else { panic!("there is no message") };
    (it.level, it.token.clone())
}

fn edges(player: &Player) -> Vec<(usize, usize)> {
    let Sketch::Keys(keys) = &lanes(player)[0].sketch else { panic!("there are no keys") };
    keys.edges.iter().map(|(pair, _)| *pair).collect()
}

#[test]
fn the_message_crosses_as_fifteen_and_comes_back() {
    let mut player = player(SLUG, "");
    for (step, level, number) in [(6, 0.0, "42"), (7, 1.0, "15"), (8, 2.0, "15"), (9, 3.0, "42")] {
        player.go(to(step));
        assert_eq!(token(&player), (level, Token::Number(number.into())));
    }
    assert_eq!(panels(&player), "187 7 15 11 17 160 23");
    assert_eq!(result(SLUG, ""), "42");
}

#[test]
fn the_substeps_of_d_are_the_extended_algorithm() {
    let mut player = player(SLUG, "");
    let mut row = |sub| {
        let beat = player.go(Move::To(Position { step: 6, sub: Some(sub) })).beat;
        ["remainder", "t"].map(|name| beat.value(name).unwrap().to_string())
    };
    assert_eq!([row(1), row(2)], [["6", "-22"], ["1", "23"]]);
}

#[test]
fn a_link_needs_no_mode() {
    assert_eq!(result(SLUG, "n=5959"), "59 * 101");
    for query in ["n=61*53", "n=(2^6-3)(53)", "p=61&q=53"] {
        let mut player = player(SLUG, query);
        player.go(END);
        assert_eq!(panels(&player), "3233 7 240 61 53 3120 1783");
        assert_eq!(player.readings.of("n").unwrap().value, "3233");
    }
    let spec = lesson(SLUG).spec;
    let mode = |given: Params| spec.run_inputs(&given).get("mode").unwrap().to_owned();
    for (input, implied) in [("key", "pasted"), ("bits", "random"), ("q", "primes")] {
        let given = Params::default().with(input, "1");
        assert_eq!(mode(given.clone()), implied);
        // As the page writes it, once the reader has gone back to the first mode.
        assert_eq!(mode(given.with("n", "11*17")), "key");
    }
}

#[test]
fn a_key_too_small_for_the_default_message_sends_two() {
    assert_eq!([result(SLUG, "n=35"), result(SLUG, "n=3*11")], ["5 * 7", "2"]);
    assert_eq!(player(SLUG, "n=35").readings.of("message").unwrap().value, "2");
}

#[test]
fn the_owner_reads_a_given_ciphertext() {
    assert_eq!(result(SLUG, "n=61*53&e=17&c=2790"), "65");
}

#[test]
fn long_factors_are_not_called_proved() {
    let reason = |name| ended(&preset(name)).go(END).conclusion.unwrap().reason.key;
    assert_eq!([reason("small"), reason("reused")], ["result.broken", "result.broken_tested"]);
}

#[test]
fn each_weak_preset_falls_to_the_attack_that_it_is_named_for() {
    for (name, attack, moves, numbers) in [
        ("close", Attack::Fermat, 3, "5959 3 2580 59 101 5800 3867 42"),
        ("smooth", Attack::PMinus1, 4, "1403 7 728 61 23 1320 943 42"),
        ("shared", Attack::SharedPrime, 1, "3233 7 240 61 53 3120 1783 42"),
        ("wiener", Attack::Wiener, 1, "90581 17993 82677 239 379 89964 5 42"),
    ] {
        let player = ended(&preset(name));
        assert_eq!((winner(&player), panels(&player)), (Some((attack, moves)), numbers.into()));
    }
    assert_eq!(edges(&ended(&preset("shared"))), [(0, 1)]);
    assert_eq!(winner(&ended(&preset("small"))), Some((Attack::Rho, 272)));
    let (big, mut specified) = (ended(&preset("big")), player(SLUG, BIG));
    specified.go(END);
    assert_eq!((winner(&big), big.scene::<Scene>().bits), (Some((Attack::Fermat, 1)), 2048));
    assert_eq!(panels(&big), panels(&specified));
}

#[test]
fn the_winner_uncovers_one_secret_at_a_time() {
    let mut player = player(SLUG, SHARED);
    for step in 0..=5 {
        player.go(to(step));
        assert_eq!(panels(&player).matches('?').count() as u64, 5 - step);
    }
}

#[test]
fn every_lane_gives_up_on_the_sound_key() {
    let mut player = ended(&preset("sound").with("budget", "700"));
    assert!(lanes(&player).iter().all(|lane| lane.standing == Standing::GaveUp));
    let cost = |lane: &Lane| (lane.moves, lane.facts[1].value("digits").unwrap().to_string());
    let costs: Vec<_> = lanes(&player)[2..].iter().map(cost).collect();
    assert_eq!(costs, ["³⁰⁶", "¹⁸⁵", "¹⁵⁴"].map(|digits| (700, digits.to_owned())));
    assert_eq!(player.go(END).conclusion.unwrap().result.to_string(), "gave up");
}

#[test]
fn a_key_that_resists_points_to_one_that_does_not() {
    let mut player = ended(&preset("reused").with("target", "2").with("budget", "5"));
    assert_eq!((winner(&player), edges(&player)), (None, vec![(0, 3), (2, 5)]));
    assert_eq!(player.go(END).conclusion.unwrap().retry.unwrap().get("target"), Some("1"));
    assert_eq!(winner(&ended(&preset("reused"))), Some((Attack::SharedPrime, 1)));
}

#[test]
fn a_text_comes_back_as_a_text() {
    assert_eq!(token(&ended(&preset("text"))), (3.0, Token::Text("Bon dia!".into())));
    assert_eq!(result(SLUG, "mode=random&message=Hi"), "18537");
    assert_eq!(result(SLUG, "mode=random&message=\"42\""), "13362");
    let mut player = player(SLUG, "n=100043000000572145917&e=17&c=56650551207192464922");
    player.go(END);
    assert_eq!(player.scene::<Scene>().stolen_text.as_deref(), Some("RSA"));
}

#[test]
fn a_seed_always_gives_the_same_key() {
    let mut player = player(SLUG, "mode=random&seed=1");
    assert_eq!(player.steps(Move::Next, 1), [3]);
    player.go(END);
    let public = "11712944695175157757 7 230539333248";
    let private = "2976559933 3935060929 11712944688263536896 3346555625218153399";
    assert_eq!(panels(&player), format!("{public} {private}"));
}

#[test]
fn bad_parameters_are_explained_and_mended() {
    for (query, field, cause, offer) in [
        ("e=5", "e", "not_coprime", Some("7")),
        ("mode=primes&p=17", "q", "equal", Some("19")),
        ("mode=primes&p=15", "p", "not_prime", Some("19")),
        ("n=11*15", "n", "not_prime", Some("11*17")),
        ("message=187", "message", "long_message", Some("2")),
        ("message=hello", "message", "long_text", None),
        ("mode=random&e=4", "e", "even_exponent", Some("5")),
        ("n=5959&c=5959", "c", "long_ciphertext", None),
        ("n=2^4096+1", "n", "too_long", None),
        ("n=5959&others=15,2^4096+1", "others", "long_key", None),
        ("c=187", "c", "long_ciphertext", None),
        ("n=35&message=43", "message", "long_message", Some("2")),
    ] {
        let refusal = refusal(query);
        assert_eq!((&*refusal.field, refusal.cause.key), (field, format!("hopeless.{cause}")));
        assert_eq!(refusal.suggestions.first().map(String::as_str), offer, "{query}");
    }
}

#[test]
fn script_and_texts_match() {
    let small = (0..=125).map(|n| format!("n={n}&message=2"));
    let many = format!("n=5959&others={}", ["15"; 16].join(","));
    let others = [
        "",
        "n=-5",
        "n=2^5000",
        "n=2^127-1",
        "n=1403",
        "n=35",
        "c=15",
        "mode=pasted&target=4&budget=1",
        "n=15&others=2^4096",
        "mode=attack&n=(2^64+13)*(2^64+37)&e=65537",
        "n=8051&e=5",
        "n=1022117&e=65537",
        "n=90581&e=17993",
        "n=90581&e=17993&others=91,65",
        "n=90581&e=40003&budget=2&others=91",
        "n=5959&others=x",
        "n=5959&c=10^9",
        "n=10403&e=1",
        "n=10007*20011&e=7&message=hi",
        "n=11*15",
        "n=11*11",
        "p=2^89-1&message=17",
        "e=5",
        "message=200",
        "message=hello",
        "mode=random&e=2",
        "mode=random&e=105&bits=16",
        "n=2^32+1",
        "n=90581&e=40003",
        "mode=attack&n=83*100043",
        SHARED,
        &many,
    ];
    let keys = [
        PEM,
        &PEM[..100],
        "hello",
        "-----BEGIN PRIVATE KEY-----",
        "-----BEGIN PGP PUBLIC KEY BLOCK-----",
        include_str!("../../../tests/keys/ed25519.pub"),
        // An empty key for the algorithm 1.2.3.4.
        "-----BEGIN PUBLIC KEY-----\nMAswBQYDKgMEAwIAAA==\n-----END PUBLIC KEY-----",
    ];
    let pasted = keys.map(|key| format!("mode=pasted&budget=2&key={key}"));
    check_texts(SLUG, small.chain(others.map(String::from)).chain(pasted));
}

#[test]
fn back_retraces_next() {
    check_back(SLUG, "");
    check_back(SLUG, "n=1403&others=15,35");
}

#[test]
fn the_figure_holds() {
    let crowd = format!("n=5959&others={}", ["3233"; 15].join(","));
    for query in [
        "",
        "n=2*3&message=0",
        "message=186",
        "n=1403",
        "n=105",
        "n=90581&e=2^100+1",
        "mode=random&bits=256&message=A rather long text, to see it cut short",
        "mode=random&bits=256&message=WWWWWWWW😀😀😀😀😀😀😀😀😀😀😀😀",
        "mode=pasted&budget=9",
        SHARED,
        BIG,
        &crowd,
    ] {
        check_figure(SLUG, query);
    }
}

#[test]
fn the_back_row_can_read_the_figure() {
    let query = |inputs: Params| inputs.iter().map(|(name, it)| format!("{name}={it}&")).collect();
    let spec = lesson(SLUG).spec;
    let presets = (0..).map_while(|index| spec.preset_inputs(index)).map(query);
    let others = ["mode=primes".to_owned(), format!("n=5959&others={}", ["3233"; 15].join(","))];
    // A lane that gives up looks the same after a smaller budget.
    let short = |query: String| query.replace("budget=10000", "budget=1000");
    presets.chain(others).for_each(|query| check_projected(SLUG, &short(query)));
}

#[test]
fn the_tables_tell_the_panels_and_keep_covered_numbers_hidden() {
    let lesson = lesson(SLUG);
    let has = |rows: &[String], row: &str| assert!(rows.iter().any(|it| it == row), "{rows:#?}");
    let rows = ended(&preset("default")).rows(&lesson);
    for row in
        ["𝑛 | 187 | 8", "𝑐 | 15 | 4", "𝜑 | 160 | 8", "𝑑 | 23 | 5", "Decrypted, in private | 42"]
    {
        has(&rows, row);
    }
    let mut race = Player::open_with(&lesson, &preset("shared")).unwrap();
    race.go(to(0));
    let rows = race.rows(&lesson);
    assert!(rows[3..8].iter().all(|row| row.ends_with(" | hidden | ")), "{rows:#?}");
    assert!(!rows.concat().contains("61"), "{rows:#?}");
    race.go(END);
    let rows = race.rows(&lesson);
    has(&rows, "1, the target | 3233 | 61 with key 2");
    has(&rows, "3 | 4757 | none found");
    has(&ended(&preset("wiener")).rows(&lesson), "𝜑 | 89964 | 17");
}
