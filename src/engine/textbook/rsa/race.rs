//! The attacks take turns at one key, and the first to split it reads the message.

use num_bigint::BigUint;

use super::key::{Fault, PublicKey, check_primes};
use super::{Attack, Ending, Lanes, Line, MAX_BITS, MAX_BUDGET, MAX_KEYS, Sheet};
use crate::Machine;
use crate::arith::gcd;

/// A turn is one move at first, and then this fraction of the moves already made.
const GROWTH: u64 = 4;
/// The moves in a turn times the square of the bits of n, so that no turn takes long.
const TURN_COST: u64 = 1 << 28;
const LONGEST_TURN: u64 = 2048;

/// What a step did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// An attack had its turn. If it split n, the divisor is now the sheet's p.
    Turn(Attack),
    /// One more line of the private key was worked out, or the message itself.
    Uncovered(Line),
}

/// A race of [`Attack::ALL`]. In each round they may all make the same number of moves.
///
/// ```
/// use garbell_engine::Machine;
/// use garbell_engine::textbook::rsa::{Attack, DEFAULT_BUDGET, PublicKey, Race};
///
/// let key = PublicKey { n: 5959u32.into(), e: 3u32.into() };
/// let end = Race::new(&[key], 0, &2580u32.into(), DEFAULT_BUDGET).unwrap().finished();
/// assert_eq!(end.winner(), Some(Attack::Fermat));
/// assert_eq!(end.frame().decrypted, Some(42u32.into()));
/// ```
#[derive(Clone)]
pub struct Race {
    lanes: Lanes,
    budget: u64,
    bits: u64,
    sheet: Sheet,
    fault: Option<Fault>,
    last: Option<Event>,
    steps: u64,
}

impl Race {
    /// Attacks `keys[target]`, to read a ciphertext. The other keys may share a prime with it.
    /// Each attack has a `budget` of moves, from 1 to [`MAX_BUDGET`].
    pub fn new(
        keys: &[PublicKey],
        target: usize,
        ciphertext: &BigUint,
        budget: u64,
    ) -> Result<Self, Fault> {
        let key = keys.get(target).ok_or(Fault::PastLimit)?;
        if keys.len() > MAX_KEYS
            || keys.iter().any(|key| key.n.bits() > MAX_BITS)
            || !(1..=MAX_BUDGET).contains(&budget)
        {
            return Err(Fault::PastLimit);
        }
        key.check_sizes()?;
        let moduli: Vec<BigUint> = keys.iter().map(|key| key.n.clone()).collect();
        let lanes = Lanes::new(key, &moduli, target).ok_or(Fault::TrivialModulus)?;
        key.admit(ciphertext)?;
        let [n, e, c] = [&key.n, &key.e, ciphertext].map(|number| Some(number.clone()));
        let sheet = Sheet { n, e, c, ..Sheet::default() };
        Ok(Self { lanes, budget, bits: key.n.bits(), sheet, fault: None, last: None, steps: 0 })
    }

    /// Where each attack stands.
    pub fn lanes(&self) -> &Lanes {
        &self.lanes
    }

    /// `None` before the first step.
    pub fn event(&self) -> Option<Event> {
        self.last
    }

    /// The attack that split n, once one has.
    pub fn winner(&self) -> Option<Attack> {
        let has_won =
            |&attack: &Attack| matches!(self.lanes.ending(attack), Some(Ending::Split(_)));
        Attack::ALL.into_iter().find(has_won)
    }

    /// What showed, once n was split, that this was never an RSA key. It ends the run.
    pub fn fault(&self) -> Option<&Fault> {
        self.fault.as_ref()
    }

    /// Whoever is still running and has made the fewest moves, the first if there are several.
    fn next_runner(&self) -> Option<Attack> {
        let running = Attack::ALL.into_iter().filter(|&attack| self.lanes.ending(attack).is_none());
        running.min_by_key(|&attack| self.lanes.moves(attack))
    }

    fn take_turn(&mut self, attack: Attack) -> Event {
        let longest = (TURN_COST / self.bits.pow(2)).min(LONGEST_TURN);
        let moves = (self.lanes.moves(attack) / GROWTH).clamp(1, longest);
        self.lanes.advance(attack, moves, self.budget);
        if let Some(Ending::Split(divisor)) = self.lanes.ending(attack) {
            self.sheet.p = Some(divisor.clone());
        }
        Event::Turn(attack)
    }

    fn uncover(&mut self) -> Event {
        let line = match self.last {
            Some(Event::Uncovered(Line::Q)) => Line::Phi,
            Some(Event::Uncovered(Line::Phi)) => Line::D,
            Some(Event::Uncovered(_)) => Line::Decrypt,
            _ => Line::Q,
        };
        self.sheet.derive(line);
        self.fault = match (line, &self.sheet) {
            (Line::Q, Sheet { p: Some(p), q: Some(q), .. }) => check_primes(p, q).err(),
            (Line::D, Sheet { e: Some(e), phi: Some(phi), d: None, .. }) => {
                Some(Fault::NotCoprime(gcd(e, phi)))
            }
            _ => None,
        };
        Event::Uncovered(line)
    }
}

impl Machine for Race {
    type Frame = Sheet;

    fn step(&mut self) {
        if self.is_finished() {
            return;
        }
        self.last = Some(match self.next_runner().filter(|_| self.sheet.p.is_none()) {
            Some(attack) => self.take_turn(attack),
            None => self.uncover(),
        });
        self.steps += 1;
    }

    fn steps(&self) -> u64 {
        self.steps
    }

    fn is_finished(&self) -> bool {
        match self.sheet.p {
            Some(_) => self.fault.is_some() || self.sheet.decrypted.is_some(),
            None => self.next_runner().is_none(),
        }
    }

    fn frame(&self) -> Sheet {
        self.sheet.clone()
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + self.lanes.bytes() + self.bits as usize
    }

    fn is_event(&self) -> bool {
        match self.last {
            Some(Event::Turn(attack)) => self.lanes.ending(attack).is_some(),
            last => last.is_some(),
        }
    }
}
