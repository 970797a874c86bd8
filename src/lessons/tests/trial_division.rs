//! Lesson 8 in the classroom: its table twin, and its figure on a projector.

use crate::support::{END, check_projected, lesson, player, to};

const SLUG: &str = "trial-division";
const FAILURE: &str = "n=1000003*1000033";

#[test]
fn the_tables_follow_4004() {
    let (lesson, mut player) = (lesson(SLUG), player(SLUG, ""));
    player.go(to(6));
    assert_eq!(
        player.rows(&lesson),
        [
            "2² | broken off",
            "7 | broken off",
            "143 | what remains",
            "2 | hit",
            "3 | miss",
            "5 | miss",
            "7 | at the cursor: divides",
            "11 | not tried",
            "13 | not tried",
            "17 | not tried",
            "Now, at the root of what remains | 11",
            "At first, at the root of 𝑛 | 63",
        ]
    );
    player.go(END);
    assert_eq!(player.rows(&lesson)[3], "13 | what remains: proved prime");
}

#[test]
fn the_tables_count_the_misses_of_a_run_that_gives_up() {
    let mut player = player(SLUG, FAILURE);
    player.go(END);
    let rows = player.rows(&lesson(SLUG));
    assert_eq!(rows[0], "1000036000099 | what remains: gave up");
    // Of the 9592 primes below 10^5, the fiftieth is 229.
    assert!(rows.contains(&"in all, after 229 | 9,542\u{a0}misses".to_owned()), "{rows:?}");
}

#[test]
fn the_back_row_can_read_the_figure() {
    let presets = ["", "n=10007", "n=10403", FAILURE, "n=25!*631*(10^10+19)"];
    let others = ["n=1", "n=3", "n=500!", "n=10000019*10000079&bound=2*10^7"];
    presets.into_iter().chain(others).for_each(|query| check_projected(SLUG, query));
}
