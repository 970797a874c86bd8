//! Lesson 11's figure, as tables and on a projector.

use garbell_wire::drawing::Body;

use crate::support::{END, SIZES, check_figure, check_projected, lesson, player, to};

const SLUG: &str = "rho";
const BIG: &str = "n=538736922377*304821096639811";

#[test]
fn the_back_row_can_read_every_preset() {
    for preset in ["", "n=8051", "n=703", "n=901", "n=101*103&a=7", "n=10007*10009"] {
        for view in ["", "xray=1", "method=brent", "method=brent&xray=1"] {
            check_projected(SLUG, &format!("{preset}&{view}"));
        }
    }
}

#[test]
fn the_back_row_can_read_the_big_preset() {
    check_projected(SLUG, BIG);
    check_projected(SLUG, &format!("{BIG}&xray=1"));
}

#[test]
fn the_figure_holds() {
    for n in ["2", "4", "7387", "7387&x0=0", "1000003*1000033", "83*(2^521-1)"] {
        check_figure(SLUG, &format!("n={n}"));
        check_figure(SLUG, &format!("n={n}&method=brent"));
    }
}

#[test]
fn a_bead_stands_as_high_as_its_term() {
    let mut player = player(SLUG, "");
    player.go(END);
    let marks = player.drawing(&lesson(SLUG), SIZES[1]).marks;
    let level = |key: &str| marks.iter().find(|mark| mark.key == key).unwrap().at.y;
    let (floor, ceiling) = (level("edge-0-name"), level("edge-𝑛-name"));
    for (index, term) in [(0, 2.0), (2, 26.0), (3, 677.0), (5, 2092.0), (10, 3171.0)] {
        let share = (floor - level(&format!("bead-{index}"))) / (floor - ceiling);
        assert_eq!((share * 7387.0).round(), term);
    }
    let is_gcd = |body: &Body| matches!(body, Body::Text(text, _) if text == "gcd(1079, 𝑛) = 83");
    assert!(marks.iter().any(|mark| is_gcd(&mark.body)));
}

#[test]
fn the_reach_grows_as_the_square_of_the_steps() {
    let row = |size: &str| format!("size of prime that so many steps tend to find | {size}");
    let mut floyd = player(SLUG, BIG);
    for (go, size) in [(to(99), "= 9801"), (to(999), "≈ 1·10⁶"), (END, "≈ 7·10¹¹")] {
        floyd.check_rows(SLUG, go, &[&row(&format!("𝑘² {size}"))]);
    }
    player(SLUG, "method=brent").check_rows(SLUG, END, &[&row("⌊𝑘/2⌋² = 36")]);
}

#[test]
fn the_tables_have_the_terms_but_no_prime_until_the_gcd_finds_it() {
    let (lesson, mut player) = (lesson(SLUG), player(SLUG, ""));
    player.go(to(4));
    let rows = player.rows(&lesson);
    assert_eq!(
        rows[..3],
        ["tortoise | 𝑥₄ = 336", "hare | 𝑥₈ = 900", "gcd | 1, not a proper factor"]
    );
    assert!(rows.contains(&"𝑥₃ | 677 | ".into()), "{rows:?}");
    assert!(!rows.iter().any(|row| row.contains("83") || row.contains("loop")), "{rows:?}");
    player.go(END);
    assert_eq!(player.rows(&lesson)[2], "gcd | 83, a proper factor of 𝑛");
}

#[test]
fn the_tables_of_the_x_ray_have_the_tail_and_the_loop() {
    player(SLUG, "xray=1").check_rows(
        SLUG,
        END,
        &[
            "tail, 𝐾 | 4 | 0",
            "period, 𝑇 | 5 | 14",
            "the two are equal | yes | no",
            "13 | on the tail | 𝑥₃ | ",
            "4 | on the loop | 𝑥₄, 𝑥₉ | ",
            "17 | on the loop | 𝑥₅, 𝑥₁₀ | tortoise, hare",
        ],
    );
}

#[test]
fn brents_tables_have_the_flag_and_the_runner() {
    let rows = ["flag | 𝑥₇ = 1599", "runner | 𝑥₁₂ = 7160", "the flag’s next stop | 𝑥₁₅"];
    player(SLUG, "method=brent").check_rows(SLUG, END, &rows);
}
