//! The arithmetic, against num-bigint and published tables.

use std::cell::Cell;
use std::rc::Rc;

use crate::support::{big, seeded};
use garbell_engine::Random;
use garbell_engine::arith::*;
use num_bigint::BigUint;
use num_integer::Integer;
use proptest::prelude::*;

/// Checks a chain of operations, so that results in either representation are used as operands.
struct AgreesWithOracle(Vec<BigUint>);

impl RingTask for AgreesWithOracle {
    type Output = ();
    fn run<R: Ring>(self, ring: R) {
        let n = ring.modulus().clone();
        let mut pool: Vec<_> =
            self.0.iter().map(|value| (ring.element(value), value % &n)).collect();
        for i in 0..60 {
            let (a, x) = pool[(7 * i + i / 9) % pool.len()].clone();
            let (b, y) = pool[pool.len() - 1 - i % 5].clone();
            let (element, value) = match i % 6 {
                0 if i % 30 == 0 => {
                    let exponent = &y % 1000u32;
                    (ring.power(&a, exponent.clone()), x.modpow(&exponent, &n))
                }
                1 if i % 30 == 1 => {
                    let next = |z: &BigUint| (z * z + &x) % &n;
                    let (once, addend) = (next(&y), ring.addend(&a));
                    let (end, product) = ring.walk_comparing(&b, &addend, &a, 2);
                    assert_eq!(ring.value(&end), next(&once));
                    assert!(ring.equal(&end, &ring.walk(&b, &addend, 2)));
                    (product, (next(&once) + &n - &x) * (once + &n - &x) % &n)
                }
                0 => (ring.add(&a, &b), (x + y) % &n),
                1 => (ring.sub(&a, &b), (x + &n - y) % &n),
                2 => (ring.mul(&a, &b), x * y % &n),
                3 => (ring.square(&b), &y * &y % &n),
                4 => (ring.square_plus(&b, &ring.addend(&a)), (&y * &y + x) % &n),
                _ => {
                    let mut terms = pool.iter().rev();
                    let product =
                        ring.product_of_differences(&a, 4, || terms.next().unwrap().0.clone());
                    (
                        product,
                        pool.iter()
                            .rev()
                            .take(4)
                            .fold(big(1), |product, (_, z)| product * (z + &n - &x) % &n),
                    )
                }
            };
            pool.push((element, value));
        }
        for (element, value) in pool {
            assert_eq!(ring.value(&element), value, "modulo {n}");
            assert_eq!(ring.is_zero(&element), value == BigUint::ZERO, "modulo {n}");
            assert!(ring.equal(&element, &ring.element(&value)), "modulo {n}");
            if n.bits() < 400 {
                assert_eq!(ring.shared_factor(&element).unwrap_or(big(1)), value.gcd(&n));
            }
        }
    }
}

fn check_ring(bits: u64, seed: u64) {
    let mut random = Random::new(seed);
    let top = big(1) << (bits - 1);
    let typical = &top + random.below(&top);
    for n in [&top | big(1), &top * 2u32 - 1u32, &typical | big(1), typical] {
        let mut operands = vec![big(0), big(1), &n - 1u32, n.clone(), &n >> 1, &top - 1u32];
        operands.extend((0..3).map(|_| random.below(&(&n * &n))));
        with_ring(&n, AgreesWithOracle(operands));
    }
}

#[test]
fn lent_integers_serve_long_moduli_alone() {
    struct Counted(OwnRegisters, Rc<Cell<u32>>);
    impl Registers for Counted {
        fn write(&self, to: u32, value: &BigUint) {
            self.0.write(to, value);
        }
        fn read(&self, from: u32) -> BigUint {
            self.0.read(from)
        }
        fn is_zero(&self, register: u32) -> bool {
            self.0.is_zero(register)
        }
        fn apply(&self, operation: Operation, to: u32, operands: [u32; 3], n: u32) {
            self.1.set(self.1.get().max(to));
            self.0.apply(operation, to, operands, n);
        }
    }
    let highest = Rc::new(Cell::new(0));
    lend(Box::new(Counted(OwnRegisters::default(), highest.clone())));
    check_ring(256, 1);
    assert_eq!(highest.get(), 0);
    (0..10).for_each(|seed| check_ring(1024 + seed, seed));
    // Registers are used again: thousands of operations touch no more than one chain holds.
    assert!((60..100).contains(&highest.get()), "{}", highest.get());
}

proptest! {
    #![proptest_config(seeded(4))]

    /// Every length takes in each fixed ring's limit, and every limb boundary of every width.
    #[test]
    fn rings_agree_with_num_bigint_at_every_length(seed: u64) {
        (1..=520).for_each(|bits| check_ring(bits, seed ^ bits));
    }

    #[test]
    fn wide_ring_agrees_where_it_must_carry_in_mid_product(seed: u64) {
        for limbs in [63, 64, 65, 128, 129, 300] {
            (28 * limbs - 3..=28 * limbs + 1).for_each(|bits| check_ring(bits, seed));
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn gcd_agrees_with_num_bigint(seed: u64, lengths in [0..700u32, 0..700, 0..200]) {
        let mut random = Random::new(seed);
        let [a, b, shared] = lengths.map(|bits| random.below(&(big(1) << bits)));
        let (a, b) = (a * (&shared + 1u32), b * (shared + 1u32));
        prop_assert_eq!(gcd(&a, &b), a.gcd(&b));
    }

    #[test]
    fn pow_mod_agrees_with_num_bigint(seed: u64, lengths in [0..500u32, 0..200, 0..500]) {
        let mut random = Random::new(seed);
        let [base, exponent, modulus] = lengths.map(|bits| random.below(&(big(1) << bits)));
        let modulus = modulus + 1u32;
        prop_assert_eq!(pow_mod(&base, &exponent, &modulus), base.modpow(&exponent, &modulus));
    }

    #[test]
    fn roots_are_exact_on_both_sides_of_a_power(seed: u64, bits in 0..130u32, k in 1..60u32) {
        let x = Random::new(seed).below(&(big(1) << bits)) + 1u32;
        let roots = [x.pow(k) - 1u32, x.pow(k), (&x + 1u32).pow(k) - 1u32].map(|n| root(&n, k));
        prop_assert_eq!(roots, [&x - 1u32, x.clone(), x]);
    }

    #[test]
    fn powers_are_recognised_and_their_neighbours_are_not(half in 3..u64::MAX, exponent in 2..40u32) {
        // Twice an odd number is no power; by Mihăilescu's theorem, nor is a neighbour of one above 9.
        let root = big(half | 1) * 2u32;
        let mut power = root.pow(exponent);
        prop_assert_eq!(perfect_power(&power, 2), Some((root.clone(), exponent)));
        prop_assert_eq!(perfect_power(&(&power + 1u32), 2), None);
        power *= 4u32 * 4 + 1;
        prop_assert_eq!(remove_factor(&mut power, &root), exponent);
        prop_assert_eq!(power, big(17));
    }

    #[test]
    fn refinement_keeps_the_product_and_leaves_coprime_bases(
        powers in prop::collection::vec((1..2000u64, 1..4u32), 0..6)
    ) {
        let product = |powers: &[(BigUint, u32)]| powers.iter().map(|(x, e)| x.pow(*e)).product::<BigUint>();
        let powers: Vec<_> = powers.into_iter().map(|(base, exponent)| (big(base), exponent)).collect();
        let refined = refine(powers.clone());
        prop_assert_eq!(product(&refined), product(&powers));
        for (i, (x, _)) in refined.iter().enumerate() {
            prop_assert!(refined[..i].iter().all(|(y, _)| y < x && x.gcd(y) == big(1)));
        }
    }
}

#[test]
fn refinement_gives_the_examples_of_the_course() {
    let of = |x, y| refine(vec![(big(x), 1), (big(y), 1)]);
    assert_eq!(of(12, 18), [(big(2), 3), (big(3), 3)]);
    assert_eq!(of(4, 9), [(big(4), 1), (big(9), 1)]);
    assert_eq!(of(60, 126), [(big(2), 3), (big(3), 3), (big(5), 1), (big(7), 1)]);
}

#[test]
fn powers_of_high_prime_degree_are_recognised() {
    for (prime, degree) in [(65_537, 20_011), ((1 << 61) - 1, 4999)] {
        assert_eq!(perfect_power(&big(prime).pow(degree), 65_536), Some((big(prime), degree)));
    }
}

#[test]
fn there_are_1110_perfect_powers_from_4_to_a_million() {
    // OEIS A070428 gives 1111, counting 1.
    assert_eq!((2..=1_000_000).filter(|&n| perfect_power(&big(n), 2).is_some()).count(), 1110);
}

#[test]
fn primes_have_the_published_counts() {
    for (bound, count) in [(100, 25), (65_536, 6542), (1_000_000, 78_498), (10_000_000, 664_579)] {
        assert_eq!(Primes::new().take_while(|&p| p <= bound).count(), count);
    }
}

#[test]
fn jacobi_symbol_is_the_product_of_eulers_criteria() {
    let legendre = |a: i32, p: u32| {
        let power = big(a.rem_euclid(p as i32) as u64).modpow(&((p - 1) / 2).into(), &p.into());
        [0, 1].into_iter().find(|&small| power == big(small as u64)).unwrap_or(-1)
    };
    let odd_primes: Vec<u32> = Primes::new().skip(1).take(12).collect();
    for a in (-40..=40).filter(|&a| a != 0) {
        for (&p, &q) in odd_primes.iter().flat_map(|p| odd_primes.iter().map(move |q| (p, q))) {
            assert_eq!(
                jacobi(a, &(p * q).into()),
                legendre(a, p) * legendre(a, q),
                "({a}/{p}·{q})"
            );
        }
    }
}

#[test]
fn a_seed_gives_the_reference_stream_of_xoshiro() {
    // The first outputs of the authors' xoshiro256++ after seeding by SplitMix64 from 0.
    let mut random = Random::new(0);
    let words = [5987356902031041503, 7051070477665621255, 6633766593972829180].map(big);
    assert_eq!([(); 3].map(|()| random.below(&(big(1) << 64))), words);
    assert_eq!(Random::new(0).below(&big(7387)), big(5987356902031041503 % 8192));
}
