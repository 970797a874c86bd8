//! The test, followed by the argument that its witness was no stroke of luck.

use garbell_engine::Machine;
use garbell_engine::textbook::primality::{Balance, Round};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Act {
    Test,
    /// Every base is tried.
    Census,
    /// Every liar is multiplied by one witness.
    Pairing,
}

#[derive(Clone)]
pub struct Run {
    pub balance: Balance,
    act: Act,
    /// The act with which a run that finds a witness ends.
    last: Act,
}

impl Run {
    pub fn new(balance: Balance, last: Act) -> Self {
        Self { balance, act: Act::Test, last }
    }

    pub fn witness(&self) -> Option<Round> {
        self.balance.frame()?.outcome.filter(|round| round.evidence.is_some())
    }
}

impl Machine for Run {
    type Frame = Act;

    fn step(&mut self) {
        if !self.balance.is_finished() {
            self.balance.step();
        } else if !self.is_finished() {
            self.act = if self.act == Act::Test { Act::Census } else { Act::Pairing };
        }
    }

    fn steps(&self) -> u64 {
        self.balance.steps() + self.act as u64
    }

    fn is_finished(&self) -> bool {
        self.balance.is_finished() && (self.act == self.last || self.witness().is_none())
    }

    fn frame(&self) -> Act {
        self.act
    }

    fn bytes(&self) -> usize {
        self.balance.bytes()
    }

    fn is_event(&self) -> bool {
        self.balance.is_event()
    }
}
