//! Lesson 12, against its worked examples.

use crate::support::{
    END, Player, SIZES, check_back, check_figure, check_projected, check_texts, lesson, player,
    result,
};
use garbell_engine::textbook::factoriser::Status;
use garbell_lessons::factoriser::scene::Scene;
use garbell_wire::Standing;
use garbell_wire::drawing::Body;
use garbell_wire::lesson::Move;

const SLUG: &str = "factoriser";
const BIG: &str = "n=37!*538736922377^2*337991527361^2*304821096639811&bound=10^5";
const SQUARE: &str = "n=304821096639811^2&bound=10^5";
const SIEVED: &str = "n=1414213562389*1732050807583&bound=10^5&tries=1";
const WITHSTOOD: &str = "n=(2^61-1)*(2^89-1)&limit=5&methods=modern&b1=2000&curves=3";

fn held(player: &Player) -> Vec<(&str, u32)> {
    let Scene { nodes, held, .. } = player.scene();
    held.iter().map(|&index| (nodes[index].base.as_str(), nodes[index].exponent)).collect()
}

#[test]
fn the_default_divides_splits_refines_and_proves() {
    let mut player = player(SLUG, "");
    let mut next = |key: &str, pieces: &[(&str, u32)]| {
        assert_eq!(player.go(Move::Next).beat.key, key);
        assert_eq!(held(&player), [&[("2", 2), ("3", 1)], pieces].concat());
    };
    for key in ["divided", "witness", "no_power"] {
        next(key, &[("695789", 1)]);
    }
    next("split", &[("83", 1), ("8383", 1)]);
    for key in ["overlap", "coprime", "small", "small"] {
        next(key, &[("83", 2), ("101", 1)]);
    }
    assert_eq!(result(SLUG, ""), "2^2 * 3 * 83^2 * 101");
}

#[test]
fn the_figure_opens_each_method_on_its_own_piece() {
    let mut player = player(SLUG, "");
    player.go(END);
    let links = player.drawing(&lesson(SLUG), SIZES[1]).links;
    let links: Vec<_> =
        links.iter().map(|link| (link.lesson.as_str(), link.inputs.get("n").unwrap())).collect();
    let expected =
        [("trial-division", "8349468"), ("rho", "695789"), ("solovay-strassen", "695789")];
    assert_eq!(links, expected);
}

#[test]
fn a_list_is_refined() {
    assert_eq!(result(SLUG, "mode=refine&n=60&others=126"), "2^3 * 3^3 * 5 * 7");
    assert_eq!(result(SLUG, "mode=refine&n=36&others=210"), "6^3 * 35");
    assert_eq!(result(SLUG, "mode=refine&n=6&others=binomial(4, 2), -6, 1"), "-1 * 6^3");
}

#[test]
fn a_fault_in_the_list_is_pointed_at() {
    let refusal = |query: &str| Player::open(&lesson(SLUG), query).err().unwrap();
    assert_eq!(refusal("mode=refine&others=12, 5$").span, Some((5, 6)));
    assert_eq!(refusal("mode=refine&others=12,0").cause.key, "zero");
    assert_eq!(refusal("mode=refine&others=2,3,4,5,6,7,8,9").cause.key, "too_many_numbers");
    assert_eq!(refusal("n=10^1000").cause.key, "too_many_digits");
}

#[test]
fn a_square_resists_rho_but_not_a_root() {
    let end = player(SLUG, &format!("{SQUARE}&roots=off&tries=1")).go(END);
    assert_eq!(end.beat.value("cost").unwrap().to_string(), "1000000");
    let conclusion = end.conclusion.unwrap();
    assert_eq!(conclusion.result.to_string(), "(92915900956696996915070115721)");
    assert_eq!(conclusion.standing, Some(Standing::GaveUp));
    assert_eq!(conclusion.retry.unwrap().get("roots"), Some("on"));
    assert_eq!(result(SLUG, SQUARE), "304821096639811^2");
}

#[test]
fn next_passes_over_the_progress_of_a_long_run() {
    let mut player = player(SLUG, BIG);
    let steps = player.steps(Move::Next, 3);
    let split = player.go(Move::Next);
    assert_eq!(split.beat.value("d").unwrap().to_string(), "337991527361");
    assert_eq!(split.beat.value("cost").unwrap().to_string(), "301192");
    assert_eq!(player.go(Move::Back).position.step, steps[2]);
    assert_eq!(player.go(Move::Play).beat.key, "working");
    player.go(END);
    let large = [("337991527361", 2), ("538736922377", 2), ("304821096639811", 1)];
    assert_eq!(held(&player), [&[("2³⁴·3¹⁷·5⁸⋯37", 1)], &large[..]].concat());
    let Scene { nodes, held, .. } = player.scene();
    assert!(held[1..].iter().all(|&index| nodes[index].status == Some(Status::NoWitness)));
}

#[test]
fn the_sieve_finishes_what_the_course_gives_up_on() {
    assert_eq!(result(SLUG, SIEVED), "(2449489742830698804795787)");
    let mut player = player(SLUG, &format!("{SIEVED}&methods=modern"));
    let keys = [(); 6].map(|()| player.go(Move::Next).beat.key);
    assert_eq!(keys, ["undivided", "witness", "no_power", "resisted", "sieve_split", "coprime"]);
    let result = player.go(END).conclusion.unwrap().result;
    assert_eq!(result.to_string(), "1414213562389 * 1732050807583");
}

#[test]
fn a_long_piece_goes_to_the_curves_and_links_to_the_one_that_won() {
    let mut player = player(SLUG, "n=1000003*(2^89-1)&limit=5&methods=modern&b1=200");
    player.go(END);
    assert_eq!(held(&player), [("1000003", 1), ("618970019642690137449562111", 1)]);
    let Scene { junctions, .. } = player.scene();
    let (slug, inputs) = junctions.last().unwrap().lesson.as_ref().unwrap();
    assert_eq!((*slug, inputs.get("curves")), ("ecm", Some("1")));
    let end = Player::open_with(&lesson(slug), inputs).unwrap().go(END).conclusion.unwrap();
    assert_eq!(end.result.to_string(), "1000003 * 618970019642690137449562111");
}

#[test]
fn a_piece_can_resist_every_method() {
    let end = player(SLUG, WITHSTOOD).go(END).conclusion.unwrap();
    assert_eq!((end.standing, &*end.reason.key), (Some(Standing::GaveUp), "result.withstood"));
    assert_eq!(end.retry.unwrap().get("b1"), Some("10000"));
}

const VARIED: [&str; 18] = [
    WITHSTOOD,
    "n=1000003*(2^89-1)*12&limit=5&methods=modern&b1=200",
    "n=1000000007*100000000003&limit=5&methods=modern",
    "n=10007^3&roots=off&limit=1&methods=modern&b1=50",
    "",
    "n=1",
    "n=-97",
    "n=1024",
    "n=1009^3",
    "n=2^89-1",
    "n=(2^61-1)*(2^89-1)&limit=10^5&tries=1",
    "n=18!&bound=2",
    "n=100!&bound=100",
    "n=1000003*1000033&limit=5",
    "mode=refine&n=60",
    "mode=refine&n=1&others=1",
    "mode=refine&n=2^20&others=2",
    "mode=refine&n=10!&others=30,77,10^20+39,2^12-1,221,1001,36",
];

#[test]
fn every_text_is_said() {
    check_texts(SLUG, VARIED.map(str::to_owned));
}

#[test]
fn every_figure_stays_on_its_plate() {
    let failure = format!("{SQUARE}&roots=off&tries=1");
    for query in VARIED.into_iter().chain([BIG, &failure, "mode=refine&n=36&others=210"]) {
        check_figure(SLUG, query);
    }
}

#[test]
fn a_prime_keeps_its_place_down_the_rows_and_the_gcd_is_named() {
    let mut player = player(SLUG, "");
    player.go(END);
    let marks = player.drawing(&lesson(SLUG), SIZES[1]).marks;
    let places = |words: &str| {
        let named =
            marks.iter().filter(|it| matches!(&it.body, Body::Text(text, _) if text == words));
        Vec::from_iter(named.map(|mark| mark.at.x.round()))
    };
    assert_eq!(places("3"), [places("3")[0]; 3]);
    assert_eq!(places("8349468"), [SIZES[1].width / 2.0]);
    assert_eq!(places("gcd = 83"), places("83²"));
}

#[test]
fn back_retraces_every_sub_step() {
    check_back(SLUG, "");
    check_back(SLUG, "mode=refine&n=60");
}

#[test]
fn the_back_row_can_read_every_figure() {
    let (failure, sieved) =
        (format!("{SQUARE}&roots=off&tries=1"), format!("{SIEVED}&methods=modern"));
    let curves = "n=(80!+1)/(672937*351900745811)&bound=10^5&tries=1&methods=modern";
    let presets = [BIG, &failure, &sieved, curves, "mode=refine&n=36&others=210"];
    VARIED.into_iter().chain(presets).for_each(|query| check_projected(SLUG, query));
}

#[test]
fn the_tables_tell_the_pieces_and_how_they_came_about() {
    let mut player = player(SLUG, "");
    player.go(END);
    let rows = player.rows(&lesson(SLUG));
    for (row, piece) in rows.iter().zip(["2² | 2.0", "3 | 1.6", "83² | 12.8", "101 | 6.7"]) {
        assert!(row.starts_with(&format!("{piece} | proved prime")), "{rows:#?}");
    }
    assert_eq!(
        rows[5..7],
        ["695789 | rho, 5\u{a0}steps | 83, 8383", "83, 8383 | gcd = 83 | 83², 101"]
    );
}
