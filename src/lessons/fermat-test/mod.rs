//! Lesson 2: the Fermat test. A step is one base; its sub-steps are the bits of n − 1.

mod figure;
pub(crate) mod prediction;
pub mod scene;
pub(crate) mod study;

use garbell_engine::Machine;
use garbell_engine::arith::gcd;
use garbell_engine::textbook::comparison::Survey;
use garbell_engine::textbook::primality::{Test, multiplications};
use garbell_wire::Phrase;
use garbell_wire::input::Refusal;
use garbell_wire::lesson::Conclusion;
use num_bigint::BigUint;
use num_traits::One;

use crate::bases::Bases;
use crate::fields::Fields;
use crate::figures::ladder::Ladder;
use crate::figures::mosaic::Tile;
use crate::script::{Moment, Picture, Script};
use crate::stage::{Stage, stage};
use scene::Scene;

pub fn open(fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    let bases = Bases::read(fields, &[Test::Fermat])?;
    let survey = bases.survey();
    Ok(stage(FermatScript { bases }, survey))
}

struct FermatScript {
    bases: Bases,
}

impl FermatScript {
    /// A run that ends on the base 1 has nothing to show there, and looks back at its first witness.
    fn recalled(&self, moment: &Moment<Survey>) -> Option<usize> {
        let (base, _) = moment.after.frame()?;
        let is_over = moment.after.is_finished() && moment.sub.is_none();
        moment.after.first_witness(Test::Fermat).filter(|_| is_over && base.is_one())
    }

    /// What the last base has shown.
    fn outcome(&self, after: &Survey, base: &BigUint, tile: Tile) -> Phrase {
        let key = match tile {
            Tile::Witness if after.is_event() => "first_witness",
            Tile::Shared if after.is_event() => "first_shared",
            Tile::Witness => "witness",
            Tile::Shared => "shared",
            _ if after.candidate().sign(base).is_some() => "trivial",
            Tile::Liar => "lies",
            _ => "passes",
        };
        Phrase::new(key).int("d", gcd(base, &self.bases.n))
    }
}

impl Script for FermatScript {
    type Machine = Survey;

    fn substeps(&self, after: &Survey) -> u64 {
        after.candidate().minus_one().bits()
    }

    fn picture(&self, moment: &Moment<Survey>) -> Picture {
        let (n, exponent) = (&self.bases.n, moment.after.candidate().minus_one());
        let recalled = self.recalled(moment);
        let place = recalled.unwrap_or(moment.after.fates().len().saturating_sub(1));
        let base = &self.bases.order[place];
        let climbed = if moment.after.steps() == 0 { Some(0) } else { moment.sub };
        // The tile turns over only with the step as a whole.
        let done = if climbed.is_some() { moment.before } else { moment.after };
        let mosaic = self.bases.mosaic(done.fates(), Test::Fermat, Some(place));
        let tile = mosaic.tiles[self.bases.tile(place)];
        let mut ladder = Ladder::new(base, exponent, n, climbed);
        ladder.ending = match tile {
            Tile::Witness | Tile::Shared => "hit bold",
            Tile::Liar => "liar-text bold",
            _ => "bold",
        };
        let beat = match climbed {
            Some(_) => ladder.beat(base, n).unwrap_or(Phrase::new("start")),
            None if recalled.is_some() => Phrase::new("recall"),
            None => self.outcome(done, base, tile),
        };
        let rung = ladder.current();
        let under_way = climbed.and(rung).map_or(0, |rung| multiplications(&rung.exponent));
        let power = rung.map_or(base, |rung| &rung.power);
        Picture {
            beat: beat.int("g", base).int("whole", exponent).int("n", n).int("x", power),
            tally: Phrase::new("tally")
                .count("bases", done.steps())
                .count("products", done.steps() * multiplications(exponent) + under_way),
            scene: Box::new(Scene { mosaic, ladder }),
        }
    }

    fn row(&self, after: &Survey) -> Option<Phrase> {
        let (base, fate) = after.frame()?;
        let verdict = if fate.passed(Test::Fermat) { "passes" } else { "witness" };
        let power = after.candidate().power(Test::Fermat, &base);
        Some(Phrase::new("row").int("g", base).int("power", power).word("verdict", verdict))
    }

    fn conclusion(&self, end: &Survey) -> Conclusion {
        let mut conclusion = self.bases.conclusion(end, Test::Fermat);
        let mosaic = self.bases.mosaic(end.fates(), Test::Fermat, None);
        if self.bases.are_all()
            && mosaic.count(Tile::Witness) == 0
            && mosaic.count(Tile::Shared) > 0
        {
            conclusion.reason.key = "result.carmichael".into();
        }
        conclusion
    }
}
