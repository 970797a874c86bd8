//! The turn of each attack, in words.

use std::f64::consts::LOG10_2;

use garbell_engine::Machine;
use garbell_engine::textbook::euclid::{Division, divisions};
use garbell_engine::textbook::rsa::{Attack, Ending, Guess, Lanes, Pair, PublicKey};
use garbell_wire::Phrase;
use num_bigint::BigUint;
use num_traits::One;

use crate::wording::division_phrase;

/// The key of an attack's texts.
pub fn name(attack: Attack) -> &'static str {
    ["shared", "wiener", "fermat", "p_minus_1", "rho"][attack as usize]
}

/// The power of ten nearest to the moves that a sound key of this size would cost.
pub fn typical_digits(attack: Attack, n: &BigUint) -> Option<u64> {
    attack.typical_cost(n).map(|bits| (bits * LOG10_2).round().max(1.0) as u64)
}

fn of_pair(key: &str, pair: &Pair) -> Phrase {
    Phrase::new(key).int("a", pair.keys.0 + 1).int("b", pair.keys.1 + 1).int("d", &pair.gcd)
}

/// The lanes, just after a turn.
pub struct Turns<'a> {
    pub key: &'a PublicKey,
    pub target: usize,
    pub lanes: &'a Lanes,
}

impl Turns<'_> {
    /// The number whose gcd with n the attack took last.
    fn suspect(&self, attack: Attack) -> Option<BigUint> {
        match attack {
            // n is odd, so no power of 2 is 0 modulo n.
            Attack::PMinus1 => Some(self.lanes.p_minus_1.frame().x - 1u32),
            Attack::Rho => {
                let frame = self.lanes.rho.frame();
                Some((&frame.ahead).max(&frame.behind) - (&frame.ahead).min(&frame.behind))
            }
            _ => None,
        }
    }

    fn divisions(&self, attack: Attack) -> impl Iterator<Item = Division> {
        divisions(self.key.n.clone(), self.suspect(attack).unwrap_or_default())
    }

    pub fn substeps(&self, attack: Attack) -> u64 {
        match attack {
            Attack::SharedPrime => self.lanes.pairs.len() as u64,
            Attack::Wiener => 1,
            _ => self.divisions(attack).count() as u64,
        }
    }

    fn substep(&self, attack: Attack, place: usize) -> Option<Phrase> {
        Some(match attack {
            Attack::SharedPrime => {
                let pair = self.lanes.pairs.get(place)?;
                of_pair(if pair.gcd.is_one() { "pair" } else { "pair_shares" }, pair)
            }
            Attack::Wiener => {
                let convergent = self.lanes.wiener.frame()?.convergent;
                let term = Phrase { key: "term".into(), ..division_phrase(&convergent.division) };
                term.int("k", convergent.numerator).int("guess", convergent.denominator)
            }
            _ => division_phrase(&self.divisions(attack).nth(place)?),
        })
    }

    pub fn beat(&self, attack: Attack, sub: Option<u64>) -> Phrase {
        if let Some(phrase) = sub.and_then(|sub| self.substep(attack, sub as usize - 1)) {
            return phrase;
        }
        let (ending, moves, n) = (self.lanes.ending(attack), self.lanes.moves(attack), &self.key.n);
        let (mut phrase, suffix) = match (attack, ending) {
            (Attack::SharedPrime, _) => return self.shared(ending),
            (Attack::Wiener, _) => return self.wiener(ending),
            (_, Some(Ending::Split(divisor))) => (self.holding(attack).int("d", divisor), "_split"),
            (_, Some(Ending::OutOfBudget)) => (self.holding(attack), "_spent"),
            (_, Some(Ending::AllPrimesAtOnce)) => (Phrase::new("collapse"), ""),
            _ => (self.holding(attack), ""),
        };
        phrase.key += suffix;
        let phrase = phrase.word("attack", name(attack)).count("moves", moves);
        phrase.int("digits", typical_digits(attack, n).unwrap_or_default())
    }

    /// The last move of a method of factoring.
    fn holding(&self, attack: Attack) -> Phrase {
        let (phrase, moves) = (Phrase::new(name(attack)), self.lanes.moves(attack));
        match self.suspect(attack) {
            Some(suspect) if attack == Attack::PMinus1 => {
                phrase.int("r", moves + 1).int("x", &suspect + 1u32).int("less", suspect)
            }
            Some(gap) => phrase.int("k", moves).int("twice", 2 * moves).int("gap", gap),
            None => {
                let frame = self.lanes.fermat.frame();
                phrase.int("x", frame.x).int("y", frame.y).int("excess", frame.excess)
            }
        }
    }

    fn shared(&self, ending: Option<&Ending>) -> Phrase {
        let mut pairs = self.lanes.pairs.iter();
        let found = match ending {
            Some(Ending::Split(divisor)) => pairs
                .find(|it| it.gcd == *divisor && [it.keys.0, it.keys.1].contains(&self.target))
                .map(|pair| of_pair("shared_split", pair)),
            _ => pairs.find(|pair| !pair.gcd.is_one()).map(|pair| of_pair("shared_others", pair)),
        };
        found.unwrap_or_else(|| Phrase::new("shared").count("pairs", self.lanes.pairs.len() as u64))
    }

    fn wiener(&self, ending: Option<&Ending>) -> Phrase {
        let Some(Guess { convergent, phi, .. }) = self.lanes.wiener.frame() else {
            return Phrase::new("wiener_end");
        };
        let key = match (ending, &phi) {
            (Some(Ending::Split(_)), _) => "wiener_split",
            (Some(Ending::OutOfBudget), _) => "wiener_spent",
            (Some(_), _) => "wiener_end",
            (None, Some(_)) => "wiener_wrong",
            (None, None) => "wiener",
        };
        let phrase = Phrase::new(key).int("k", convergent.numerator).int("e", &self.key.e);
        let phrase = phrase.int("guess", convergent.denominator);
        let phrase = phrase.count("moves", self.lanes.moves(Attack::Wiener));
        let phrase = phrase.int("phi", phi.unwrap_or_default());
        match ending {
            Some(Ending::Split(divisor)) => phrase.int("d", divisor),
            _ => phrase,
        }
    }
}
