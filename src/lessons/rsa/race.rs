//! The attacker's story: five lanes take turns, and the winner uncovers the private panel.

use garbell_engine::Machine;
use garbell_engine::textbook::rsa::{
    Attack, Event, Fault, Line, MAX_BUDGET, PublicKey, Race, Sheet,
};
use garbell_wire::lesson::Conclusion;
use garbell_wire::{Factor, Params, Phrase, Product, Standing, Value};
use num_bigint::BigUint;
use num_traits::One;

use super::lanes::lane;
use super::lines::{Inside, about, written};
use super::message::spelt;
use super::refusals::next_exponent;
use super::scene::{Act, Scene, cells};
use super::turns::{Turns, name};
use crate::script::{Moment, Picture, Script, conclude};
use crate::split::is_unfinished;

/// By this step the turns have begun to grow, and Next goes from one lane's end to the next.
const WATCHED_TURNS: u64 = 32;

pub struct RaceScript {
    pub keys: Vec<PublicKey>,
    pub target: usize,
    pub is_pasted: bool,
    pub budget: u64,
    /// Whether the message was typed as a text. `None` if only its ciphertext was given.
    pub is_text: Option<bool>,
}

impl RaceScript {
    pub fn key(&self) -> &PublicKey {
        &self.keys[self.target]
    }

    fn turns<'a>(&'a self, race: &'a Race) -> Turns<'a> {
        Turns { key: self.key(), target: self.target, lanes: race.lanes() }
    }

    fn beat(&self, after: &Race, sheet: &Sheet, sub: Option<u64>) -> Phrase {
        let line = match after.event() {
            None => return about("race", sheet),
            Some(Event::Turn(attack)) => return self.turns(after).beat(attack, sub),
            Some(Event::Uncovered(line)) => line,
        };
        let working = sub.and_then(|sub| Inside::of(line, sheet, None).working(sub));
        match (working, after.fault(), line) {
            (Some(working), ..) => working.beat,
            (_, Some(Fault::NotCoprime(shared)), _) => about("no_inverse", sheet).int("g", shared),
            (_, Some(_), _) => about("not_a_key", sheet),
            (_, _, Line::Q) => about("cofactor", sheet),
            (_, _, Line::Phi) => about("stolen_phi", sheet),
            (_, _, Line::Decrypt) => about("read", sheet),
            _ => about("d", sheet),
        }
    }

    /// Another pasted key that a shared prime would break, or else a larger budget.
    fn retry(&self, end: &Race) -> Option<Params> {
        let mut pairs = end.lanes().pairs.iter().filter(|_| self.is_pasted);
        let weak = pairs.find(|pair| !pair.gcd.is_one() && pair.gcd != self.keys[pair.keys.0].n);
        let (input, value) = match weak {
            Some(pair) => ("target", pair.keys.0 as u64 + 1),
            None if self.budget < MAX_BUDGET => ("budget", (10 * self.budget).min(MAX_BUDGET)),
            None => return None,
        };
        Some(Params::default().with(input, &value.to_string()))
    }
}

impl Script for RaceScript {
    type Machine = Race;

    fn skips_from(&self, _: &Race) -> u64 {
        WATCHED_TURNS
    }

    fn substeps(&self, after: &Race) -> u64 {
        match after.event() {
            None => 0,
            Some(Event::Turn(attack)) => self.turns(after).substeps(attack),
            Some(Event::Uncovered(line)) => Inside::of(line, &after.frame(), None).substeps(),
        }
    }

    fn picture(&self, &Moment { before, after, sub }: &Moment<Race>) -> Picture {
        let settled = if sub.is_some() { before } else { after };
        let sheet = settled.frame();
        let now = match after.event() {
            Some(Event::Uncovered(line)) => Some(line),
            _ => settled.winner().map(|_| Line::P),
        };
        let secrets = [Line::P, Line::Q, Line::Phi, Line::D, Line::Decrypt];
        let lanes = Attack::ALL.map(|attack| lane(self, attack, settled, after, sub));
        let moves: u64 = lanes.iter().map(|lane| lane.moves).sum();
        Picture {
            beat: self.beat(after, &after.frame(), sub),
            tally: Phrase::new("tally").count("moves", moves),
            scene: Box::new(Scene {
                public: cells(&[Line::N, Line::E, Line::Encrypt], &sheet, None),
                private: cells(&secrets, &sheet, now),
                stolen_text: sheet
                    .decrypted
                    .as_ref()
                    .and_then(|message| spelt(message, self.is_text)),
                bits: self.key().n.bits(),
                act: Act::Race(lanes.into()),
            }),
        }
    }

    fn row(&self, after: &Race) -> Option<Phrase> {
        let (row, sheet) = (Phrase::new("row"), after.frame());
        let (row, found, otherwise) = match after.event()? {
            Event::Turn(attack) => {
                let lanes = after.lanes();
                let row = row.word("what", name(attack)).count("move", lanes.moves(attack));
                (row, &sheet.p, if lanes.ending(attack).is_some() { "gave_up" } else { "nothing" })
            }
            Event::Uncovered(line) => {
                let (name, number) = written(line, &sheet);
                (row.word("what", name).word("move", "blank"), number, "nothing")
            }
        };
        Some(match found {
            Some(number) => row.int("found", number),
            None => row.word("found", otherwise),
        })
    }

    fn conclusion(&self, end: &Race) -> Conclusion {
        let sheet = end.frame();
        let (Some(p), Some(q), Some(winner)) = (&sheet.p, &sheet.q, end.winner()) else {
            let reason = Phrase::new("result.gave_up").count("budget", self.budget);
            let gave_up = conclude(Value::Standing(Standing::GaveUp), reason);
            return Conclusion { retry: self.retry(end), ..gave_up };
        };
        let (key, retry) = match (end.fault(), &sheet.phi) {
            (None, _) if p.max(q).bits() > u64::BITS.into() => ("result.broken_tested", None),
            (None, _) => ("result.broken", None),
            (Some(_), None) => ("result.not_a_key", None),
            (Some(_), Some(phi)) => {
                let retry = Params::default().with("e", &next_exponent(&self.key().e, phi));
                ("result.no_inverse", (!self.is_pasted).then_some(retry))
            }
        };
        let factor = |base: &BigUint| Factor {
            base: base.to_string(),
            exponent: 1,
            unfinished: sheet.phi.is_none() && is_unfinished(base),
        };
        let product = Product { negative: false, factors: [p.min(q), p.max(q)].map(factor).into() };
        let reason = about(key, &sheet).word("attack", name(winner));
        let reason = reason.count("moves", end.lanes().moves(winner));
        Conclusion { retry, ..conclude(Value::Product(product), reason) }
    }
}
