use super::paper::{Paper, Stated, check, check_exercise, check_walks, walk};
use super::plain::gcd;

/// Gives the number of rows, and the last gcd.
fn fill_floyd(paper: &Paper) -> (u32, i64) {
    let (n, a) = (paper.given("n"), paper.given("a"));
    let next = |x: i64| (x * x + a) % n;
    let (mut x, mut y, mut rows) = (paper.given("x0"), paper.given("x0"), 0);
    loop {
        (x, y, rows) = (next(x), next(next(y)), rows + 1);
        paper.next().is(x);
        paper.next().is(y);
        paper.next().is(gcd(x - y, n));
        if gcd(x - y, n) > 1 {
            return (rows, gcd(x - y, n));
        }
    }
}

#[test]
fn a_table_is_of_a_number_below_3000_that_splits_by_the_fifth_row() {
    check_exercise("rho", "table", |paper| {
        let (n, (rows, divisor)) = (paper.given("n"), fill_floyd(paper));
        assert!(n < 3000 && rows <= 5 && divisor < n);
    });
}

#[test]
fn runs_by_hand_follow_floyd() {
    check_walks("rho", |paper| _ = fill_floyd(paper));
}

#[test]
fn slips_are_named() {
    check(&walk("rho", "n=15"), |paper| {
        paper.next().names(&[4], "slip.no_constant");
        paper.next().names(&[5], "slip.one_hop");
        paper.next().is(3);
    });
}
