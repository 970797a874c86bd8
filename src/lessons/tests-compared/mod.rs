//! Lesson 5: the three tests compared, by the bases that fool them or by the time that they take.

mod figure;
mod liars;
pub(crate) mod prediction;
pub mod scene;
pub(crate) mod study;
mod timing;

use garbell_wire::input::Refusal;

use crate::fields::Fields;
use crate::stage::Stage;

pub fn open(fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    let is_timed = fields.choice("mode", &[("liars", false), ("timing", true)])?;
    if is_timed { timing::open(fields) } else { liars::open(fields) }
}
