//! The facts behind the figure of Fermat's factoring.

use garbell_engine::arith::{log2, root};
use garbell_engine::textbook::fermat_factoring::Frame;
use num_bigint::BigUint;

const ROWS: u64 = 3;

/// How far a step has come.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Phase {
    /// No x has been tried.
    Start,
    /// The corner is known, but has not been tested.
    Grown,
    /// The corner is not a square.
    Measured,
    /// The corner is a square.
    Square,
    /// The L has become a rectangle.
    Swung,
    /// The rectangle's sides are proper factors of n.
    Split,
}

/// One x that has been tried.
pub struct Row {
    /// How far x is above the first.
    pub rise: u64,
    pub x: String,
    pub excess: String,
    pub is_square: bool,
}

pub struct Scene {
    pub phase: Phase,
    /// The area of the L: n, or a multiple of it.
    pub area: String,
    pub is_multiple: bool,
    /// x has too many digits for its changes to be seen.
    pub is_long: bool,
    /// The last few x, ending with the present one.
    pub rows: Vec<Row>,
    /// x, which is infinite beyond the range of a float.
    pub side: f64,
    /// The side of the corner as a share of x, now and one step ago.
    pub corner: f64,
    pub last_corner: f64,
    /// The roots and squares on either side of the corner's area. The first is y.
    pub squares: [(String, String); 2],
    /// How far the corner's area is from the lower square to the higher, from 0 to 1.
    pub level: f64,
    /// x − y and x + y.
    pub sides: [String; 2],
}

pub(super) fn is_long(x: &BigUint) -> bool {
    *x >= BigUint::from(1_000_000_000u32)
}

impl Scene {
    pub(super) fn new(
        area: &BigUint,
        is_multiple: bool,
        frame: &Frame,
        rise: u64,
        phase: Phase,
    ) -> Self {
        let Frame { x, y, excess, .. } = frame;
        let excess_at = |x: &BigUint| x * x - area;
        let row = |back: u64| {
            let x = x - back;
            let excess = excess_at(&x);
            let is_square = root(&excess, 2).pow(2) == excess;
            Row { rise: rise - back, x: x.to_string(), excess: excess.to_string(), is_square }
        };
        let share = |excess: &BigUint| (log2(excess) / 2.0 - log2(x)).exp2();
        Self {
            phase,
            area: area.to_string(),
            is_multiple,
            is_long: is_long(x),
            rows: (0..ROWS.min(rise + 1)).rev().map(row).collect(),
            side: log2(x).exp2(),
            corner: share(excess),
            last_corner: if rise > 0 { share(&excess_at(&(x - 1u32))) } else { 0.0 },
            squares: [y.clone(), y + 1u32].map(|y| (y.to_string(), y.pow(2).to_string())),
            level: (log2(&(excess - y * y)) - log2(&(y + y + 1u32))).exp2(),
            sides: [x - y, x + y].map(|side| side.to_string()),
        }
    }

    pub fn now(&self) -> &Row {
        &self.rows[self.rows.len() - 1]
    }

    /// How many leading digits the two factors have in common.
    pub fn shared_digits(&self) -> usize {
        let [short, long] = &self.sides;
        let pairs = short.bytes().zip(long.bytes()).filter(|_| short.len() == long.len());
        pairs.take_while(|(a, b)| a == b).count()
    }
}
