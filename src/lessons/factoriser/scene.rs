//! The pieces of n, and how each came about.

use garbell_engine::textbook::factoriser::Status;
use garbell_wire::{Params, Phrase};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    /// What the pieces multiply to.
    pub whole: String,
    /// Every piece there has been, oldest first. The others refer to them by index.
    pub nodes: Vec<Node>,
    /// The pieces now held. The parts of a piece stand where it stood.
    pub held: Vec<usize>,
    /// In the order that they happened.
    pub junctions: Vec<Junction>,
    /// The piece that this step worked on, if it is still held.
    pub focus: Option<usize>,
    /// The method of this step.
    pub station: Option<Station>,
    /// Whether a list is being refined, with no other method.
    pub refines_only: bool,
    /// Whether the sieve and the curves follow rho.
    pub is_modern: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Station {
    Divide,
    Test,
    Root,
    Split,
    Sieve,
    Curves,
    Refine,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Node {
    /// An integer, or the small primes written as a product.
    pub base: String,
    pub exponent: u32,
    /// Of the whole power.
    pub bits: f64,
    /// `None` once it is split, and when nothing is being tested.
    pub status: Option<Status>,
    /// Whether it has been through Solovay-Strassen.
    pub tested: bool,
}

/// A method, with the pieces that went in and those that came out. None come out of one that gave
/// up or is still at work.
#[derive(Clone, Debug, PartialEq)]
pub struct Junction {
    /// The method and its cost.
    pub label: Phrase,
    pub parents: Vec<usize>,
    pub children: Vec<usize>,
    /// The lesson that shows the same run, and its inputs.
    pub lesson: Option<(&'static str, Params)>,
    /// For a refinement of x and y: x/d, d and y/d.
    pub overlap: Option<[Node; 3]>,
}

impl Junction {
    /// The pieces held after it. What it made stands where the first piece that it took stood.
    pub fn applied_to(&self, held: &[usize]) -> Vec<usize> {
        let mut after = held.to_vec();
        if !self.children.is_empty() {
            let place = held.iter().take_while(|index| !self.parents.contains(index)).count();
            after.retain(|index| !self.parents.contains(index));
            after = [&after[..place], &self.children, &after[place..]].concat();
        }
        after
    }
}
