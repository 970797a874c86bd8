//! The facts that the figure draws.

use garbell_wire::Int;

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub n: Int,
    pub brent: bool,
    /// The index of the tortoise or flag.
    pub behind: u64,
    /// The index of the hare or runner.
    pub ahead: u64,
    /// Terms by index, ascending: all of them early on, and later a stretch at each marker.
    pub beads: Vec<(u64, Int)>,
    /// Between the two markers' terms. It is shown with the gcd.
    pub difference: Int,
    /// The gcd of this step, once it is known.
    pub gcd: Option<Int>,
    /// `None` when the X-ray is off, and empty while no prime of n is known.
    pub xray: Option<Vec<Shadow>>,
    /// Which shadow to draw where only one fits.
    pub chosen: usize,
}

/// The sequence modulo one prime of n.
#[derive(Clone, Debug, PartialEq)]
pub struct Shadow {
    pub prime: Int,
    /// K and T, unless they are too large to find.
    pub orbit: Option<(u64, u64)>,
    /// The K + T distinct terms, if they are few.
    pub nodes: Vec<Int>,
    pub behind: Int,
    pub ahead: Int,
}
