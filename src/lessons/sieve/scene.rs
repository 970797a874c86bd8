//! The facts that the figure draws.

/// Numbers to a row of the bitmap: 2·3·5·7, so that the first four primes strike whole columns.
pub const BITMAP_COLUMNS: u32 = 210;

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub limit: u32,
    pub odd_only: bool,
    pub columns: u32,
    /// The prime at work.
    pub prime: Option<u32>,
    /// The number to keep in sight.
    pub focus: u32,
    /// A single strike is on show, at the focus.
    pub single_strike: bool,
    /// The whole table if it is small, and otherwise the stretch under the magnifier.
    pub cells: Vec<Cell>,
    pub bitmap: Option<Bitmap>,
    /// When the bitmap is only a window: the share standing in each stretch of the whole table.
    pub density: Vec<f32>,
    /// The same before the prime at work began.
    pub density_before: Vec<f32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    pub number: u32,
    pub state: State,
    /// Its least prime, or 0 if it has not been struck.
    pub struck_by: u32,
    pub hits: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    /// Not in the table: 1, or an even number when only odd ones are kept.
    Absent,
    Standing,
    Prime,
    /// A composite that a faulty sieve calls prime.
    Impostor,
    Struck,
    /// Struck for the first time by the prime at work.
    StruckNow,
    /// Struck by the prime at work, and by another before.
    StruckAgain,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Bitmap {
    pub first: u32,
    /// A [`State`] for each number from the first on.
    pub states: Vec<u8>,
}
