//! Lesson 6, as the page drives it.

use crate::support::{
    END, Player, SIZES, check_back, check_figure, check_projected, check_texts, lesson, player,
    result, to,
};
use garbell_engine::certificate::read;
use garbell_lessons::certificates::link_params;
use garbell_lessons::certificates::scene::{Scene, State};
use garbell_wire::Params;
use garbell_wire::drawing::Body;
use garbell_wire::lesson::{Move, Position};

const SLUG: &str = "certificates";
/// A prime whose predecessor has two prime factors of over twenty digits.
const HARD: &str = "2*15*(10^24+7)*(10^25+13)+1";
const STORED: &str = include_str!("../../../tests/stored/certificate-v2.txt");

fn checking(certificate: &str) -> String {
    format!("mode=check&certificate={certificate}")
}

fn checking_v2(body: &str) -> String {
    checking(&format!("Garbell certificate v2: {body}"))
}

fn presets() -> Vec<String> {
    let query = |inputs: Params| inputs.iter().map(|(name, it)| format!("{name}={it}&")).collect();
    let spec = lesson(SLUG).spec;
    (0..).map_while(|index| spec.preset_inputs(index)).map(query).collect()
}

fn numbers(scene: &Scene, state: State) -> Vec<&str> {
    scene.nodes.iter().filter(|node| node.state == state).map(|node| &node.number[..]).collect()
}

#[test]
fn the_base_2_fails_for_31_and_3_proves_it() {
    let mut player = player(SLUG, "");
    let shown = player.go(to(1));
    assert_eq!(shown.beat.key, "another_base");
    assert_eq!(shown.beat.value("e").unwrap().to_string(), "15");
    assert_eq!(player.scene::<Scene>().lap.as_ref().unwrap().orbit, [1, 2, 4, 8, 16, 1]);

    let rows = player.go(to(5)).trace.into_iter();
    let rows = rows.map(|row| row.iter().map(|(_, cell)| format!("{cell} ")).collect::<String>());
    assert!(rows.eq(["31 2 2 1 ", "31 3 1 1 ", "31 3 2 30 ", "31 3 3 25 ", "31 3 5 16 "]));
    assert_eq!(player.scene::<Scene>().lap.as_ref().unwrap().orbit.len(), 31);
}

#[test]
fn seals_go_from_the_leaves_up() {
    let mut player = player(SLUG, "");
    for (step, sealed) in [(4, ""), (5, "2"), (8, "2 3 2"), (11, "31 2 3 2 5 2")] {
        player.go(to(step));
        assert_eq!(numbers(player.scene(), State::Sealed).join(" "), sealed);
    }
}

#[test]
fn pocklington_proves_107_with_53_alone() {
    let mut player = player(SLUG, "n=107&mode=pocklington");
    let beat = player.go(to(3)).beat;
    let values = ["F", "g", "power"].map(|name| beat.value(name).unwrap().to_string());
    assert_eq!((&beat.key[..], values), ("coprime", ["53", "2", "4"].map(String::from)));
}

#[test]
fn each_preset_ends_as_it_should() {
    let results = presets().into_iter().map(|query| result(SLUG, &query)).collect::<Vec<_>>();
    let prime = "prime";
    assert_eq!(results[4..8], ["rejected", "composite", prime, "composite"]);
    assert_eq!([&results[..4], &results[8..]].concat(), [prime; 7]);
}

#[test]
fn what_is_exported_is_accepted_again() {
    for (n, base) in [("2879", 7u32), ("27!+1", 37)] {
        let exports = player(SLUG, &format!("n={n}")).go(END).conclusion.unwrap().exports;
        assert_eq!(read(&exports[0].content).unwrap().base, Some(base.into()));
        assert_eq!(exports.len(), 2);
        for export in exports {
            assert_eq!(result(SLUG, &checking(&export.content)), "prime");
        }
    }
}

#[test]
fn the_figure_points_at_the_first_fault() {
    let deep = "Garbell certificate v1: 23 g=5 [2, 11 g=2 [2, 5 g=4 [2]]]";
    for (forgery, faulty) in [("[15, true, 4, [14]]", "14"), ("[31, [2, 7]]", "7"), (deep, "5")] {
        let mut player = player(SLUG, &checking(forgery));
        assert_eq!(player.go(END).conclusion.unwrap().result.to_string(), "rejected");
        assert_eq!(numbers(player.scene(), State::Faulty), [faulty]);
        assert!(player.scene::<Scene>().fault.is_some());
    }
}

/// What is written on the marks whose keys end so.
fn written(query: &str, go: Move, ending: &str) -> Vec<String> {
    let mut player = player(SLUG, query);
    player.go(go);
    let marks = player.drawing(&lesson(SLUG), SIZES[1]).marks.into_iter();
    let texts = marks.filter(|mark| mark.key.ends_with(ending)).map(|mark| mark.body);
    texts
        .filter_map(|body| if let Body::Text(text, _) = body { Some(text) } else { None })
        .collect()
}

#[test]
fn the_lap_passes_every_residue_and_each_pillar_bears_its_condition() {
    let mut values =
        Vec::from_iter(written("", to(5), "-value").iter().flat_map(|it| it.parse::<u32>()));
    values.sort_unstable();
    assert_eq!(values, Vec::from_iter(2..=30));
    assert_eq!(written("", to(5), "-power"), ["≡ 30", "≡ 25", "≡ 16"]);
    assert_eq!(written("", to(1), "node-0-pillar-verdict"), ["too soon"]);
    let forged = checking("[561, true, 5, [2, 5]]");
    assert_eq!(written(&forged, END, "-verdict"), ["gcd = 33", "?"]);
}

#[test]
fn a_wide_tree_keeps_its_root_and_the_number_being_checked() {
    let (lesson, mut player) = (lesson(SLUG), player(SLUG, "n=2^127-1"));
    for step in 0..player.go(END).position.step {
        player.go(to(step));
        let marks = player.drawing(&lesson, SIZES[0]).marks;
        for node in player.scene::<Scene>().nodes.iter().filter(|it| it.depth == 0 || it.is_current)
        {
            assert!(marks.iter().any(|mark| mark.key == node.key), "{} at {step}", node.number);
        }
    }
}

#[test]
fn sub_steps_climb_the_power() {
    let mut player = player(SLUG, "");
    let mut power = |sub| {
        let beat = player.go(Move::To(Position { step: 1, sub: Some(sub) })).beat;
        ["e", "power"].map(|name| beat.value(name).unwrap().to_string()).join(" ")
    };
    assert_eq!([1, 2, 3].map(&mut power), ["3 8", "7 4", "15 1"]);
}

#[test]
fn a_stray_character_is_pointed_at() {
    let refusal = Player::open(&lesson(SLUG), &checking("%1 = [31, [2 3]]")).err().unwrap();
    assert_eq!((&refusal.field[..], refusal.span), ("certificate", Some((13, 14))));
}

#[test]
fn a_link_opens_a_stored_certificate_that_uses_every_kind_of_proof() {
    let link = link_params(STORED).unwrap();
    let query: String = link.iter().map(|(name, text)| format!("{name}={text}&")).collect();
    let conclusion = player(SLUG, &query).go(END).conclusion.unwrap();
    assert_eq!(conclusion.result.to_string(), "prime");
    let exported: Vec<&str> = conclusion.exports.iter().map(|it| &it.content[..]).collect();
    assert_eq!(exported, [STORED]);
    assert_eq!(link_params("Garbell certificate v1: 3*2^5000+1 g=5 [2]"), None);
}

#[test]
fn both_sides_are_checked_in_turn_and_drawn_apart() {
    let mut player = player(SLUG, &checking_v2("107 g=2 [2] P=5 [2, 3]"));
    let keys = (1..=10).map(|step| player.go(to(step)).beat.key).collect::<Vec<_>>().join(" ");
    let expected = "partial plus_factors combined fermat coprime discriminant period plus_coprime";
    assert!(keys.starts_with(expected), "{keys}");
    let scene = player.scene::<Scene>();
    let sides: Vec<bool> = scene.nodes.iter().map(|node| node.is_of_successor).collect();
    assert_eq!(sides, [false, false, true, true]);
    // 106 = 2·53 and 108 = 2²·3³, so the first brings nothing to L.
    assert_eq!(scene.ruler.as_ref().unwrap().sides.each_ref().map(Vec::len), [0, 2]);
}

/// Each fails at a different condition on n + 1.
fn forgeries() -> Vec<String> {
    let bodies = [
        "43 P=3 [2, 7]",
        "43 P=3 []",
        "43 P=5 [11]",
        "43 P=4 [2, 11]",
        "33 P=3 [17]",
        "35 P=3 [2, 3]",
        "209 P=4 [2, 5]",
        "209 P=15 [2, 5]",
        "97 Lucas-Lehmer",
        "2^11-1 Lucas-Lehmer",
        "0 Lucas-Lehmer",
        "1 P=3 [2]",
    ];
    bodies.map(checking_v2).into()
}

#[test]
fn no_forgery_is_sealed() {
    for query in forgeries() {
        let mut player = player(SLUG, &query);
        assert_ne!(player.go(END).conclusion.unwrap().result.to_string(), "prime");
        assert_eq!(numbers(player.scene(), State::Faulty).len(), 1, "{query}");
    }
}

fn odd_cases() -> Vec<String> {
    let searches = ["2", "3", "4", "-31&g=1", "9", "15", "561&mode=pocklington"];
    let checks = [
        "0+1",
        "2^89-1",
        "3215031751",
        "[31, [1]]",
        "[85, true, 13, [2]]",
        "[1649, [2]]",
        "[31, true, 62, [2, 3, 5]]",
        "[31, true, 2, [2, 3, 5]]",
    ];
    searches.map(|n| format!("n={n}")).into_iter().chain(checks.map(checking)).collect()
}

#[test]
fn every_text_is_said() {
    let rare = [
        format!("n={HARD}"),
        "n=2^200+3".to_owned(),
        // A Carmichael number for which every base below its least prime, 1531, gives 1.
        "n=1531*3061*4591".to_owned(),
        "n=1".to_owned(),
        "n=2^1024".to_owned(),
    ];
    let unreadable = ["", "[31", "[31 2]", "[-1]", "0", "[true, 3, [2]]", "[2^5000, [2]]"];
    check_texts(
        SLUG,
        [presets(), odd_cases(), forgeries(), rare.into(), unreadable.map(checking).into()]
            .concat(),
    );
}

#[test]
fn back_retraces_every_step() {
    check_back(SLUG, "");
    check_back(SLUG, &checking("[561, true, 5, [2, 5]]"));
}

#[test]
fn figures_stay_on_their_plates() {
    let long_list = format!("[31, [{}2]]", "2, ".repeat(100));
    let others = vec!["n=2".to_owned(), checking("2^89-1"), checking(&long_list)];
    [presets(), others, forgeries(), vec![checking(STORED)]]
        .concat()
        .iter()
        .for_each(|query| check_figure(SLUG, query));
}

#[test]
fn the_back_row_can_read_the_figures() {
    let others = vec!["n=2".to_owned(), "n=199".to_owned(), checking(STORED)];
    [presets(), others, forgeries()].concat().iter().for_each(|query| check_projected(SLUG, query));
}

#[test]
fn the_tables_tell_the_tree_the_lap_and_the_bar() {
    let rows = |query: &str, go| {
        let mut player = player(SLUG, query);
        player.go(go);
        player.rows(&lesson(SLUG))
    };
    let has = |rows: &[String], row: &str| assert!(rows.iter().any(|it| it == row), "{rows:#?}");
    has(&rows("", to(1)), "The powers in order | 1, 2, 4, 8, 16, 1");
    let proved = rows("", END);
    has(&proved, "31 | the root |  | 3 | proved prime");
    has(&proved, "3 | 31 − 1 | 25 | 2 | proved prime");
    has(&proved, "5 | 31 − 1 | 16 | 2 | proved prime");
    has(&proved, "The lap | 𝑔 = 3 visits 30 of 30");
    let half = rows("n=107&mode=pocklington", END);
    has(&half, "𝐹, factored | 53 | 5.7");
    has(&half, "𝑈, not factored | 2 | 1.0");
    let forged = rows(&checking("[15, true, 4, [14]]"), END);
    has(&forged, "14 | 15 − 1 | 4 |  | fails: 14 is not prime, being checked");
}
