//! Lesson 10, as the page drives it.

use crate::support::{
    END, Player, check_back, check_figure, check_projected, check_texts, player, result, to,
};
use garbell_lessons::figures::bricks::finish;
use garbell_lessons::p_minus_1::scene::{Scene, Shadow};

const SLUG: &str = "p-minus-1";
const BIG: &str = "n=(27!+1)*(37!+1)*(80!+1)";

fn shadows(player: &Player) -> &[Shadow] {
    player.scene::<Scene>().xray.as_ref().unwrap()
}

/// The order of the base, as PARI/GP would print its factorisation.
fn order(shadow: &Shadow) -> String {
    let columns = shadow.bricks.chunk_by(|a, b| a.prime == b.prime);
    let powers: Vec<_> = columns.map(|same| format!("{}^{}", same[0].prime, same.len())).collect();
    powers.join(" ")
}

#[test]
fn the_order_modulo_61_runs_out_while_that_modulo_23_stays() {
    let mut player = player(SLUG, "xray=1");
    for (step, expected) in (0..).zip([60, 30, 10, 5, 1]) {
        player.go(to(step));
        let orders = shadows(&player).iter().map(|shadow| shadow.dial.as_ref().unwrap().order);
        assert_eq!(orders.collect::<Vec<_>>(), [expected, 11]);
    }
    let leaving = shadows(&player)[0].bricks.iter().map(|brick| brick.leaves_at);
    assert_eq!(leaving.collect::<Vec<_>>(), [2, 4, 3, 5]);
    let row: Vec<_> = player.scene::<Scene>().links.iter().map(|link| link.x.as_str()).collect();
    assert_eq!(row, ["2", "4", "64", "142", "794"]);
    assert_eq!(result(SLUG, ""), "23 * 61");
}

#[test]
fn each_failure_offers_its_own_cure() {
    let retry = |query| player(SLUG, query).go(END).conclusion.unwrap().retry;
    assert_eq!(retry("n=2773&bound=20").unwrap().get("bound"), Some("200"));
    assert_eq!(player(SLUG, "n=2773&bound=200").go(END).position.step, 22);
    assert_eq!(retry("n=2047").unwrap().get("g"), Some("12"));
    assert_eq!(retry("n=2^32+1").unwrap().get("g"), Some("3"));
    assert_eq!(retry("n=101"), None);
}

#[test]
fn the_big_preset_has_its_bricks_from_the_start() {
    let mut player = player(SLUG, &format!("{BIG}&xray=1"));
    player.go(to(0));
    let [first, second] = shadows(&player) else { panic!("two primes should be shown") };
    assert_eq!(first.prime, "10888869450418352160768000001");
    assert_eq!(order(first), "2^22 3^13 5^6 7^2 11^2 13^2 17^1 19^1 23^1");
    assert_eq!((finish(&first.bricks), finish(&second.bricks)), (27, 37));
    assert_eq!(player.go(END).position.step, 26);
}

#[test]
fn the_prime_672937_waits_for_2549() {
    assert_eq!(player(SLUG, "n=80!+1").go(END).position.step, 2548);
    let mut player = player(SLUG, "n=80!+1&xray=1");
    player.go(to(0));
    assert_eq!(order(&shadows(&player)[0]), "3^1 11^1 2549^1");
}

#[test]
fn a_base_that_shares_a_factor_splits_before_any_step() {
    let end = player(SLUG, "n=1403&g=46").go(END);
    assert_eq!(
        (end.position.step, end.conclusion.unwrap().result.to_string()),
        (0, "23 * 61".into())
    );
}

#[test]
fn script_and_texts_match() {
    let small = (1..=40).flat_map(|n| [2, 3].map(|g| format!("n={n}&g={g}&xray=1")));
    let others = ["n=-15", "n=10^1000", "n=2^127-1&bound=2", "n=2773&bound=20", "n=2047"];
    check_texts(SLUG, small.chain(others.map(String::from)));
}

#[test]
fn back_retraces_next() {
    check_back(SLUG, "");
    check_back(SLUG, "n=2047&xray=1");
}

#[test]
fn the_figure_holds() {
    for n in ["1403", "2773&bound=20", "2047", "3", "4&g=3", "2^32+1", "2^67-1"] {
        check_figure(SLUG, &format!("n={n}"));
        check_figure(SLUG, &format!("n={n}&xray=1"));
    }
}

#[test]
fn the_figure_holds_on_the_big_presets() {
    check_figure(SLUG, "n=80!+1");
    check_figure(SLUG, BIG);
    check_figure(SLUG, "n=80!+1&xray=1");
    check_figure(SLUG, &format!("{BIG}&xray=1"));
    check_figure(SLUG, "n=672937*351900745811&xray=1");
}

#[test]
fn the_back_row_can_read_every_preset() {
    for preset in ["", "n=2773&bound=20", "n=2047", "n=2^32+1", BIG, "n=80!+1"] {
        check_projected(SLUG, preset);
        check_projected(SLUG, &format!("{preset}&xray=1"));
    }
}

#[test]
fn the_tables_have_the_values_and_the_primes_of_the_exponent() {
    let rows = ["4 | 142 | 1", "5 | 794 | 61", "2 | 3 | 0", "5 | 1 | 1"];
    player(SLUG, "").check_rows(SLUG, END, &rows);
}

#[test]
fn the_tables_of_the_x_ray_have_the_orders() {
    let rows = [
        "Order of 𝑥 | 5 | 11",
        "Primes removed from the order | 2², 3 | none",
        "Primes left in the order | 5 | 11",
        "Found by the gcd | no | no",
    ];
    player(SLUG, "xray=1").check_rows(SLUG, to(3), &rows);
    let mut late = player(SLUG, "n=80!+1&xray=1");
    late.check_rows(SLUG, END, &["All are removed at 𝑟 | 2549", "Found by the gcd | yes"]);
}
