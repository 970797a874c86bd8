//! What the Fermat test's figure shows.

use crate::figures::ladder::Ladder;
use crate::figures::mosaic::Mosaic;

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub mosaic: Mosaic,
    /// The power of the base being tried.
    pub ladder: Ladder,
}
