//! The textbook elliptic curve method, against values from PARI/GP and the plain affine formulas.

use crate::support::{big, number, seeded};
use garbell_engine::Machine;
use garbell_engine::textbook::ecm::{By, Curve, Ecm, Failure, Operation, Plan, Point};
use num_bigint::BigUint;
use proptest::prelude::*;

fn start(n: u64, a: u64, bound: u32, curves: u32) -> Ecm {
    Ecm::new(&big(n), &big(a), Plan { by: By::Factorial, bound, curves })
}

fn point(x: u64, y: u64) -> Point {
    Point { x: big(x), y: big(y) }
}

fn operations(mut machine: Ecm) -> Vec<Operation> {
    let mut operations = Vec::new();
    while !machine.is_finished() {
        machine.step();
        operations.extend(machine.frame().operation);
    }
    operations
}

#[test]
fn adding_4p_to_2p_needs_the_inverse_of_1081() {
    let [twice, four_times, six_times] = &operations(start(2773, 1, 20, 1))[..] else { panic!() };
    assert_eq!(twice.line.sum.as_ref().unwrap().point, point(2080, 1732));
    assert_eq!(four_times.line.sum.as_ref().unwrap().point, point(999, 1934));
    assert_eq!((&six_times.line.denominator, &six_times.line.sum), (&big(1081), &Err(big(47))));
}

#[test]
fn the_third_curve_fails_on_doubling_12p() {
    let last = operations(start(2773, 3, 5, 1)).pop().unwrap();
    assert_eq!((last.base_multiple, last.times, last.from), (Some(6), 4, point(1698, 1081)));
    assert_eq!((last.line.denominator, last.line.sum), (big(2162), Err(big(47))));
}

#[test]
fn a_curve_ends_in_one_of_four_ways() {
    let found = start(2773, 2, 5, 1);
    assert_eq!((found.is_finished(), found.divisor()), (true, Some(&big(59))));
    assert_eq!(start(2773, 4, 5, 1).finished().failures(), [Failure::BoundReached]);
    // 4·5³ + 27 = 527, and P has order 6 modulo 47.
    assert_eq!(start(527, 5, 5, 1).failures(), [Failure::Singular]);
    assert_eq!(start(47, 1, 5, 1).finished().failures(), [Failure::AllPrimesAtOnce]);
}

#[test]
fn prime_powers_are_the_highest_up_to_the_bound() {
    let plan = Plan { by: By::Primes, bound: 25, curves: 1 };
    let operations = operations(Ecm::new(&number("2^61-1"), &big(1), plan));
    let whole = operations.iter().filter(|operation| operation.times == operation.r);
    let multipliers: Vec<u32> = whole.map(|operation| operation.r).collect();
    assert_eq!(multipliers, [16, 9, 25, 7, 11, 13, 17, 19, 23]);
}

#[test]
fn the_44th_curve_splits_the_102_digits_at_8221() {
    let n = number("(80!+1)/(672937*351900745811)");
    let end = Ecm::new(&n, &big(1), Plan { by: By::Primes, bound: 11_000, curves: 100 }).finished();
    assert_eq!(end.failures(), [Failure::BoundReached; 43]);
    assert_eq!(end.divisor(), Some(&big(1_374_851_388_985_363)));
    assert_eq!((end.frame().curve.a, end.frame().operation.unwrap().r), (big(44), 8221));
}

/// The last point reached and the gcd that stopped it, with an inversion at every operation.
fn plainly(curve: &Curve, bound: u32) -> (Point, Option<BigUint>) {
    let mut point = Curve::start();
    for r in 2..=bound {
        let base = point.clone();
        let bits = (0..r.ilog2()).rev().map(|bit| r >> bit & 1 == 1);
        for adds in bits.flat_map(|is_set| [Some(false), is_set.then_some(true)]).flatten() {
            match if adds { curve.chord(&point, &base) } else { curve.tangent(&point) }.sum {
                Ok(sum) => point = sum.point,
                Err(divisor) => return (point, Some(divisor)),
            }
        }
    }
    (point, None)
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn scouting_changes_nothing(p in 1..40_000u64, q in 1..1u64 << 40, a in 0..99u64, bound in 2..90u32) {
        let end = start((2 * p + 1) * (q | 1), a, bound, 1).finished();
        let frame = end.frame();
        if let Some(Operation { from, line, .. }) = frame.operation {
            let reached = match line.sum {
                Ok(sum) => (sum.point, None),
                Err(divisor) => (from, Some(divisor)),
            };
            let (Curve { n, a }, Point { x, y }) = (&frame.curve, &reached.0);
            prop_assert_eq!(y * y % n, (x * x * x + a * x + 1u32) % n);
            prop_assert_eq!(end.divisor(), reached.1.as_ref().filter(|&divisor| divisor != n));
            prop_assert_eq!(reached, plainly(&frame.curve, bound));
        }
    }
}

#[test]
fn every_small_composite_but_9_ends_with_a_true_divisor() {
    let mut unsplit = Vec::new();
    for n in 2..300 {
        let divisors: Vec<BigUint> = (2..n).filter(|d| n % d == 0).map(big).collect();
        match start(n, 1, 6, 30).finished().divisor() {
            Some(divisor) => assert!(divisors.contains(divisor), "{n}"),
            None => unsplit.extend(divisors.first().map(|_| n)),
        }
    }
    assert_eq!(unsplit, [9]);
}
