//! The liars among all the bases, and where one witness sends them.

use garbell_engine::textbook::comparison::Survey;
use garbell_engine::textbook::primality::Candidate;
use garbell_engine::{Machine, Random};
use garbell_wire::Phrase;
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{TEST, scene};
use crate::bases::Bases;
use crate::figures::mosaic::{Mosaic, Tile};

/// The size of a sample, and of one for an n so long that each base takes a noticeable time.
const SAMPLES: [usize; 2] = [400, 64];
const LONG_BITS: u64 = 400;

pub struct Census {
    bases: Bases,
    survey: Survey,
}

fn places(mosaic: &Mosaic, kind: Tile) -> impl Iterator<Item = usize> {
    (0..mosaic.tiles.len()).filter(move |&place| mosaic.tiles[place] == kind)
}

impl Census {
    /// Every base of n or, if there are too many, a random sample.
    pub fn new(mut bases: Bases, candidate: &Candidate, random: &mut Random) -> Self {
        let order: Vec<BigUint> = match bases.n.to_u32().filter(|_| !bases.is_sample) {
            Some(n) => (1..n).map(BigUint::from).collect(),
            None => {
                let size = SAMPLES[usize::from(bases.n.bits() > LONG_BITS)];
                (0..size).map(|_| candidate.random_base(random)).collect()
            }
        };
        bases.order = order.into();
        Self { survey: bases.survey(), bases }
    }

    /// Tries one more base, and says whether there was none left.
    pub fn prepare(&mut self) -> bool {
        self.survey.step();
        self.survey.is_finished()
    }

    pub fn liars(&self) -> u64 {
        self.survey.passes(TEST)
    }

    fn mosaic(&self) -> Mosaic {
        let mut mosaic = self.bases.mosaic(self.survey.fates(), TEST, None);
        // The run has its witness, even if the sample has none.
        mosaic
            .tiles
            .iter_mut()
            .filter(|tile| **tile == Tile::Passed)
            .for_each(|tile| *tile = Tile::Liar);
        mosaic
    }

    /// The mosaic, with a counter on each liar.
    pub fn count(&self) -> (Phrase, scene::Census) {
        let mut mosaic = self.mosaic();
        let key = if mosaic.is_sample { "sample" } else { "census" };
        if !mosaic.is_sample {
            mosaic.counters = places(&mosaic, Tile::Liar).map(|liar| (liar, liar)).collect();
        }
        let phrase = Phrase::new(key)
            .count("liars", self.liars())
            .count("units", self.liars() + mosaic.count(Tile::Witness) as u64)
            .count("size", mosaic.tiles.len() as u64);
        (phrase, scene::Census { mosaic, multiplier: None })
    }

    /// The same after the first so many counters, or all, have been multiplied by a witness. That is
    /// the run's own, unless it shares a factor with n and so would send two liars to one tile.
    pub fn pair(&self, found: &BigUint, moved: Option<u64>) -> (Phrase, scene::Census) {
        let (counted, scene::Census { mut mosaic, .. }) = self.count();
        let (n, found) = (mosaic.tiles.len() + 1, found.to_usize().unwrap_or(1));
        let is_coprime = mosaic.tiles[found - 1] == Tile::Witness;
        let least = places(&mosaic, Tile::Witness).next().map(|place| place + 1);
        let witness = least.filter(|_| !is_coprime).unwrap_or(found);
        let mut last = (1, witness);
        for (liar, tile) in mosaic.counters.iter_mut().take(moved.map_or(n, |moved| moved as usize))
        {
            last = (*liar + 1, (*liar + 1) * witness % n);
            *tile = last.1 - 1;
        }
        mosaic.current = Some(moved.map_or(witness, |_| last.1) - 1);
        mosaic.highlighted.extend(moved.map(|_| last.0 - 1));
        let key = match moved {
            Some(_) => "pair",
            None if is_coprime => "pairing",
            None => "pairing_other",
        };
        let phrase = Phrase { key: key.into(), ..counted }.int("w", witness);
        let scene = scene::Census { mosaic, multiplier: Some(witness) };
        (phrase.int("liar", last.0).int("product", last.1), scene)
    }
}
