//! Lesson 1's figure, for the back row and as tables.

use garbell_lessons::sieve::scene::State;

use crate::fermat_test::assert_rows;
use crate::support::{END, SIZES, check_projected, lesson, player, to};

const SLUG: &str = "sieve";

#[test]
fn the_back_row_can_read_every_form_of_the_table() {
    let presets = ["", "n=30", "n=120", "n=121&test=faulty", "n=10^7"];
    let layouts = ["table=odd", "columns=6", "n=400&columns=30", "n=90&columns=30", "n=400"];
    for query in presets.into_iter().chain(layouts).chain(["n=0", "n=5000", "n=10^6&table=odd"]) {
        check_projected(SLUG, query);
    }
}

#[test]
fn the_tables_group_the_numbers_by_the_prime_that_struck_them() {
    let after_seven = [
        "the prime at work | 1 | 7",
        "first struck by 2 | 49 | 4, 6, 8, …, 100",
        "first struck by 3 | 16 | 9, 15, 21, …, 99",
        "first struck by 5 | 6 | 25, 35, 55, 65, 85, 95",
        "first struck by 7 | 3 | 49, 77, 91",
        "struck again by the prime at work | 5 | 56, 63, 70, 84, 98",
    ];
    assert_rows(SLUG, "", to(4), &after_seven);
    let primes = "known to be prime | 10 | 2, 3, 5, 7, 11, 13, 17, 19, 23, 29";
    assert_rows(SLUG, "n=30", END, &[primes, "struck 3 times | 1 | 30"]);
    assert_rows(SLUG, "n=121&test=faulty", END, &["composite, but taken for a prime | 1 | 121"]);
    assert_rows(SLUG, "columns=6", END, &["remainders modulo 6 of those left above 6 | 2 | 1, 5"]);
}

#[test]
fn a_large_table_is_counted() {
    assert_rows(SLUG, "n=10^4", END, &["known to be prime | 1,229"]);
    // The second million has 70,435 primes.
    let second_tenth = "2,000,000 | 7.0% | 7.0%";
    assert_rows(SLUG, "n=10^7", END, &["known to be prime | 1 | 9999991", second_tenth]);
}

#[test]
fn in_the_bitmap_a_cell_just_struck_is_half_as_tall_as_one_standing() {
    let mut player = player(SLUG, "n=1000");
    player.go(to(1));
    let cells = player.drawing(&lesson(SLUG), SIZES[0]).raster.unwrap().cells;
    let halves = |number: usize| [cells[number - 1], cells[number + 209]];
    assert_eq!(halves(4), [State::Struck as u8, State::StruckNow as u8]);
    assert_eq!(halves(5), [State::Standing as u8; 2]);
}
