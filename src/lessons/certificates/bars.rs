//! The facts of the bar above the tree: one number's n − 1, or what both sides bring to L.

use garbell_engine::arith::log2;
use garbell_engine::certificate::{Clause, Finding, Successor, Tree, mersenne_exponent};
use num_bigint::BigUint;
use num_traits::One;

use super::beats::Factored;

/// A prime, its exponent, and the bits of that power.
pub type Brick = (String, u32, f64);

pub struct Ruler {
    /// The powers that n − 1 and n + 1 each bring to L.
    pub sides: [Vec<Brick>; 2],
    pub mark: Mark,
}

pub enum Mark {
    /// The bits that L must pass.
    CubeRoot(f64),
    /// How far the Lucas-Lehmer test has come. Each term doubles the index, and so takes in a bit.
    Term(u64),
}

/// One number's n − 1.
pub struct Bar {
    pub n: String,
    pub powers: Vec<Brick>,
    /// F and U, each with its bits, unless U is 1.
    pub parts: Option<[(String, f64); 2]>,
}

fn brick((prime, exponent): &(BigUint, u32)) -> Brick {
    (prime.to_string(), *exponent, log2(prime) * f64::from(*exponent))
}

impl Bar {
    /// The nearest number on the way up that is only partly factored. Failing that, the root if
    /// it `may_be_whole`.
    pub fn for_path(root: &Tree, path: &[usize], may_be_whole: bool) -> Option<Self> {
        let upwards = (0..=path.len()).rev().map(|depth| &path[..depth]);
        let mut listing = upwards.filter(|path| !root.at(path).primes.is_empty());
        let is_whole =
            |it: &Tree| it.successor != Successor::Unused || Factored::of(it).rest.is_one();
        let partial = listing.find(|path| !is_whole(root.at(path)));
        let path = partial.or((may_be_whole && !root.primes.is_empty()).then_some(&[]))?;
        let node = root.at(path);
        let Factored { powers, part, rest } = Factored::of(node);
        let parts = partial.map(|_| [part, rest].map(|it| (it.to_string(), log2(&it))));
        let powers: Vec<_> = powers.iter().map(brick).collect();
        (!powers.is_empty() || parts.is_some()).then(|| Self {
            n: node.n.to_string(),
            powers,
            parts,
        })
    }
}

impl Ruler {
    /// For the nearest number on the way up that has a proof, if that proof uses n + 1.
    pub fn for_path(root: &Tree, path: &[usize], shown: Option<&Finding<Clause>>) -> Option<Self> {
        let node =
            (0..=path.len()).rev().map(|it| root.at(&path[..it])).find(|it| !it.is_bare())?;
        if node.successor == Successor::LucasLehmer {
            let exponent = mersenne_exponent(&node.n).filter(|&it| it > 2)?;
            let term = match shown.map(|finding| &finding.condition) {
                Some(Clause::LucasLehmer { index, .. }) => *index,
                _ => 0,
            };
            let sides = [vec![], vec![brick(&(2u32.into(), exponent as u32))]];
            return Some(Self { sides, mark: Mark::Term(term) });
        }
        if node.successor == Successor::Unused || node.n.bits() < 3 {
            return None;
        }
        let mut sides = [Factored::of(node).powers, Factored::of_successor(node).powers];
        let is_two = |(prime, _): &(BigUint, u32)| *prime == 2u32.into();
        if sides.iter().all(|side| side.iter().any(is_two)) {
            // One side has a lone 2, which the other's higher power takes in.
            sides[usize::from(!node.n.bit(1))].retain(|power| !is_two(power));
        }
        let sides = sides.map(|side| side.iter().map(brick).collect());
        Some(Self { sides, mark: Mark::CubeRoot(log2(&node.n) / 3.0) })
    }
}
