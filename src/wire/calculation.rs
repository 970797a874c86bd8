//! The calculator beside a question.

use serde::{Deserialize, Serialize};

use crate::Int;

/// The names under which its two texts are refused.
pub const EXPRESSION: &str = "expression";
pub const MODULUS: &str = "modulus";

/// As typed. With a blank modulus nothing is reduced.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Calculation {
    pub expression: String,
    pub modulus: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Calculated {
    /// The expression as it was understood.
    pub echo: String,
    /// The value before it is reduced, if it is an integer within reach.
    pub exact: Option<Int>,
    /// The residue and the modulus, unless the value is exact and reducing would not change it.
    pub reduced: Option<(Int, Int)>,
}
