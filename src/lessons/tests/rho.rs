//! Lesson 11's figure, as tables and on a projector.

use crate::support::{END, check_projected, lesson, player, to};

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
