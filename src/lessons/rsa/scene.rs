//! The facts behind the figures of RSA.

use garbell_engine::arith::log2;
use garbell_engine::textbook::rsa::{Attack, Line, Sheet};
use garbell_wire::Phrase;
use num_bigint::BigUint;

use super::lines::written;

pub struct Scene {
    pub public: Vec<Cell>,
    pub private: Vec<Cell>,
    /// The length of n, to which the bars are scaled.
    pub bits: u64,
    pub act: Act,
    /// The message that an attack has read, if it is a text.
    pub stolen_text: Option<String>,
}

pub enum Act {
    Crossing(Crossing),
    Race(Vec<Lane>),
}

/// The place of one number in a panel.
pub struct Cell {
    pub line: Line,
    pub value: Option<BigUint>,
    /// The value is only the longest prime so far of a chain.
    pub is_growing: bool,
    /// The step on show is about it.
    pub is_now: bool,
}

pub fn cells(lines: &[Line], sheet: &Sheet, now: Option<Line>) -> Vec<Cell> {
    let cell = |&line: &Line| Cell {
        line,
        value: written(line, sheet).1.clone(),
        is_growing: false,
        is_now: now == Some(line),
    };
    lines.iter().map(cell).collect()
}

/// Where a number stands between 0 and a whole, as a fraction.
pub fn share(part: &BigUint, whole: &BigUint) -> f64 {
    (log2(part) - log2(whole)).exp2()
}

/// A message and its ciphertext, each as a share of n.
pub type Thread = (f64, f64);

/// The message on its way. Its levels are 0 at the sender, 1 once encrypted, 2 once sent and 3 once
/// decrypted.
pub struct Crossing {
    /// A sample of what raising to e does, once there is an e.
    pub threads: Vec<Thread>,
    /// The message's own, once it is encrypted.
    pub thread: Option<Thread>,
    /// The message as a share of n, or a half until there is an n.
    pub start: f64,
    pub level: f64,
    /// What it is now, and where.
    pub token: Token,
    pub place: f64,
    pub message: Token,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(String),
    Text(String),
}

pub struct Lane {
    pub attack: Attack,
    pub moves: u64,
    /// The logarithm of its moves, as a share of that of its budget.
    pub progress: f64,
    pub standing: Standing,
    pub is_now: bool,
    pub sketch: Sketch,
    /// What it hopes for, what it holds or why it gave up, in up to two lines.
    pub facts: Vec<Phrase>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Running,
    Won,
    GaveUp,
    /// Another has won.
    Beaten,
}

/// An attack's own small figure.
pub enum Sketch {
    Keys(Keys),
    /// How many convergents have closed in on e/n.
    Convergents(u64),
    /// y as a share of x, and how far x² − n is from y² towards (y + 1)².
    Square {
        corner: f64,
        surplus: f64,
    },
    /// The primes of r!.
    Wall {
        r: u64,
    },
    /// The tortoise and the hare, as shares of n.
    Runners(f64, f64),
}

pub struct Keys {
    pub moduli: Vec<String>,
    pub target: usize,
    /// A tap on a key makes it the target.
    pub is_pickable: bool,
    /// The pairs with a gcd above 1, and that gcd.
    pub edges: Vec<((usize, usize), String)>,
    /// The pair being compared, in a sub-step.
    pub on_trial: Option<(usize, usize)>,
}
