//! The five attacks, behind one way of moving them.

use std::rc::Rc;

use num_bigint::BigUint;
use num_traits::One;

use super::{PublicKey, Wiener};
use crate::Machine;
use crate::arith::{gcd, log2};
use crate::textbook::fermat_factoring::{self, FermatFactoring};
use crate::textbook::p_minus_1::{self, PMinus1};
use crate::textbook::rho::{self, CycleFinder, Rho};

/// An attack, and what one move of it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attack {
    /// The gcds of every pair of moduli, all in its only move.
    SharedPrime,
    /// One convergent of e/n.
    Wiener,
    /// One x of Fermat's factoring.
    Fermat,
    /// One exponent of Pollard's p−1, from the base 2.
    PMinus1,
    /// One of Floyd's comparisons in Pollard's rho, on x² + 1 from 2.
    Rho,
}

impl Attack {
    /// The order of their turns. The two that are sure to end soon go first.
    pub const ALL: [Self; 5] =
        [Self::SharedPrime, Self::Wiener, Self::Fermat, Self::PMinus1, Self::Rho];

    /// log₂ of the moves that it would typically need if n were two random primes of one length.
    /// This is heuristic, and `None` for an attack that no number of moves would help.
    pub fn typical_cost(self, n: &BigUint) -> Option<f64> {
        let prime_bits = log2(n) / 2.0;
        match self {
            Self::SharedPrime | Self::Wiener => None,
            // (q − p)²/(8√n), for a gap of a fifth of √n.
            Self::Fermat => Some((prime_bits - 7.6).max(0.0)),
            // The largest prime of a random m has the median m^(1/√e), by Dickman's law.
            Self::PMinus1 => Some(0.6 * prime_bits),
            Self::Rho => Some(prime_bits / 2.0),
        }
    }
}

/// How an attack ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ending {
    /// It found this divisor, other than 1 and n.
    Split(BigUint),
    /// It made all the moves that it was allowed.
    OutOfBudget,
    /// It has nothing left to try.
    Exhausted,
    /// Its gcd went from 1 straight to n.
    AllPrimesAtOnce,
}

/// Two moduli and their gcd.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pair {
    /// Their places among the moduli, the lower first.
    pub keys: (usize, usize),
    /// It gives both away, unless it is 1 or they are equal.
    pub gcd: BigUint,
}

/// Where each attack stands.
#[derive(Clone)]
pub struct Lanes {
    /// Every pair of moduli, once they have been compared.
    pub pairs: Rc<[Pair]>,
    /// Wiener's attack.
    pub wiener: Wiener,
    /// Fermat's factoring.
    pub fermat: FermatFactoring,
    /// Pollard's p−1.
    pub p_minus_1: PMinus1,
    /// Pollard's rho.
    pub rho: Rho,
    moduli: Rc<[BigUint]>,
    target: usize,
    endings: [Option<Ending>; 5],
}

impl Lanes {
    /// `None` unless the key's modulus, which is `moduli[target]`, is odd and above 1.
    pub(super) fn new(key: &PublicKey, moduli: &[BigUint], target: usize) -> Option<Self> {
        let (n, two) = (&key.n, BigUint::from(2u32));
        let fermat = FermatFactoring::new(n)?;
        let mut endings = [const { None }; 5];
        endings[Attack::SharedPrime as usize] = (moduli.len() < 2).then_some(Ending::Exhausted);
        Some(Self {
            pairs: Rc::new([]),
            wiener: Wiener::new(key),
            fermat,
            p_minus_1: PMinus1::new(n, &two, u64::MAX),
            rho: Rho::new(n, &BigUint::one(), &two, CycleFinder::Floyd),
            moduli: moduli.into(),
            target,
            endings,
        })
    }

    /// The moves that an attack has made.
    pub fn moves(&self, attack: Attack) -> u64 {
        match attack {
            Attack::SharedPrime => u64::from(!self.pairs.is_empty()),
            Attack::Wiener => self.wiener.steps(),
            Attack::Fermat => self.fermat.steps(),
            Attack::PMinus1 => self.p_minus_1.steps(),
            Attack::Rho => self.rho.steps(),
        }
    }

    /// `None` while the attack could go on.
    pub fn ending(&self, attack: Attack) -> Option<&Ending> {
        self.endings[attack as usize].as_ref()
    }

    /// Makes up to so many moves, of a `budget` in all.
    pub(super) fn advance(&mut self, attack: Attack, moves: u64, budget: u64) {
        let moves = moves.min(budget - self.moves(attack));
        let ending = match attack {
            Attack::SharedPrime => Some(self.compare()),
            Attack::Wiener => run(&mut self.wiener, moves).map(|guess| {
                let factors = guess.and_then(|guess| guess.factors);
                factors.map_or(Ending::Exhausted, |(p, _)| Ending::Split(p))
            }),
            Attack::Fermat => run(&mut self.fermat, moves).map(|end| match end.outcome {
                Some(fermat_factoring::Outcome::Split(p, _)) => Ending::Split(p),
                _ => Ending::Exhausted,
            }),
            Attack::PMinus1 => run(&mut self.p_minus_1, moves).map(|end| match end.outcome {
                Some(p_minus_1::Outcome::Split(p)) => Ending::Split(p),
                _ => Ending::AllPrimesAtOnce,
            }),
            Attack::Rho => {
                self.rho.leap(moves);
                run(&mut self.rho, 0).map(|end| match end.outcome {
                    Some(rho::Outcome::Split(p)) => Ending::Split(p),
                    _ => Ending::AllPrimesAtOnce,
                })
            }
        };
        let is_spent = self.moves(attack) == budget;
        self.endings[attack as usize] = ending.or(is_spent.then_some(Ending::OutOfBudget));
    }

    fn compare(&mut self) -> Ending {
        let (moduli, target) = (&self.moduli, self.target);
        let places = (0..moduli.len()).flat_map(|a| (a + 1..moduli.len()).map(move |b| (a, b)));
        let pair = |(a, b): (usize, usize)| Pair { keys: (a, b), gcd: gcd(&moduli[a], &moduli[b]) };
        self.pairs = places.map(pair).collect();
        let splits = |Pair { keys: (a, b), gcd }: &&Pair| {
            (*a == target || *b == target) && !gcd.is_one() && *gcd != moduli[target]
        };
        self.pairs.iter().find(splits).map_or(Ending::Exhausted, |it| Ending::Split(it.gcd.clone()))
    }

    pub(super) fn bytes(&self) -> usize {
        self.wiener.bytes() + self.fermat.bytes() + self.p_minus_1.bytes() + self.rho.bytes()
    }
}

/// Takes so many steps, and gives the last frame if the run has ended.
fn run<M: Machine>(machine: &mut M, steps: u64) -> Option<M::Frame> {
    (0..steps).for_each(|_| machine.step());
    machine.is_finished().then(|| machine.frame())
}
