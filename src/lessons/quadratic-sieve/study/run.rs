//! A finished run on small numbers, and what a task asks of it.

use garbell_engine::Machine;
use garbell_engine::arith::Primes;
use garbell_engine::textbook::quadratic_sieve::{Action, Congruence, QuadraticSieve, Sum};
use garbell_wire::{Phrase, Value};

use crate::study::small::{big, product};
use crate::study::{Dice, Tutor};

#[derive(Clone)]
pub struct Run {
    pub n: i64,
    pub bound: u32,
    values: Option<u64>,
    /// ⌈√n⌉.
    pub first: u64,
    pub end: QuadraticSieve,
    /// The dependencies that it tried, each as its x.
    pub tried: Vec<Vec<i64>>,
}

impl Run {
    pub fn new(n: i64, bound: u32, values: Option<u64>) -> Self {
        let mut end = QuadraticSieve::new(&big(n), bound, values);
        let (first, mut tried) = (end.frame().block.start, Vec::new());
        while !end.is_finished() {
            end.step();
            let frame = end.frame();
            if frame.action == Action::Try {
                tried.push(frame.sum.members().map(|row| end.relations()[row].x as i64).collect());
            }
        }
        Self { n, bound, values, first, end, tried }
    }

    /// On two different primes, neither of which the base can reach.
    pub fn drawn(dice: &mut Dice, largest: i64, values: Option<u64>) -> Self {
        let n = dice.until(|dice| {
            let p = dice.prime(29..=largest.isqrt());
            let q = dice.prime(p..=largest / 29);
            // Primes too close would make one of the first values a square.
            Some(p * q).filter(|&n| n < largest && q > p + 20)
        });
        Self::new(n, dice.pick(&[13, 17, 19, 23]), values)
    }

    pub fn solve(&self, tutor: &mut Tutor) {
        let values = self.values.map_or("auto".to_owned(), |values| values.to_string());
        let (n, bound) = (self.n.to_string(), self.bound.to_string());
        tutor.solution(&[("n", n), ("bound", bound), ("values", values)]);
    }

    pub fn phrase(&self, key: &str) -> Phrase {
        Phrase::new(key).int("n", self.n).int("bound", self.bound)
    }

    pub fn candidates(&self) -> Vec<i64> {
        Primes::new().take_while(|&prime| prime <= self.bound).map(i64::from).collect()
    }

    pub fn base(&self) -> Vec<i64> {
        self.end.base().primes.iter().map(|it| it.prime.into()).collect()
    }

    pub fn rows(&self) -> Vec<i64> {
        self.end.relations().iter().map(|relation| relation.x as i64).collect()
    }

    pub fn value(&self, x: i64) -> i64 {
        x * x - self.n
    }

    /// The exponent of each prime of the base in the product of these values.
    pub fn exponents(&self, rows: &[i64]) -> Vec<u32> {
        let mut exponents = vec![0; self.end.base().primes.len()];
        for (place, times) in rows.iter().flat_map(|&x| self.end.base().factors(x as u64)) {
            exponents[place] += times;
        }
        exponents
    }

    pub fn product(&self, exponents: &[u32]) -> Value {
        let powers = self.base().into_iter().zip(exponents).filter(|(_, times)| **times > 0);
        product(powers.map(|(prime, &exponent)| (prime, exponent, false)))
    }

    /// The total of these rows, unless one is no relation.
    pub fn sum(&self, rows: &[i64]) -> Option<Sum> {
        let (relations, mut sum) = (self.end.relations(), Sum::default());
        for &x in rows {
            let row = relations.iter().position(|relation| relation.x as i64 == x)?;
            sum.add(&Sum::of(row, &relations[row]));
        }
        Some(sum)
    }

    pub fn congruence(&self, rows: &[i64]) -> Option<Congruence> {
        self.end.congruence(&self.sum(rows)?)
    }

    pub fn splits(&self) -> bool {
        self.tried.last().and_then(|rows| self.congruence(rows)).is_some_and(|it| it.splits())
    }
}
