//! A place in a lesson, as a link.

use std::num::IntErrorKind;

use garbell_wire::Params;
use garbell_wire::book::Spec;
use garbell_wire::lesson::Position;

use garbell_wire::route::Route;

/// These are written even when they have their default values.
const ALWAYS_WRITTEN: [&str; 2] = ["n", "seed"];

/// The place that a link asks for, unless it cannot be read.
pub fn position(params: &Params) -> Option<Position> {
    let read = |text: &str| match text.trim().parse() {
        Ok(number) => Some(number),
        Err(fault) if IntErrorKind::PosOverflow == *std::num::ParseIntError::kind(&fault) => {
            Some(Position::END)
        }
        Err(_) => text.trim().eq_ignore_ascii_case("end").then_some(Position::END),
    };
    let sub = match params.get("sub") {
        Some(text) => Some(read(text)?),
        None => None,
    };
    Some(Position { step: params.get("step").map_or(Some(0), read)?, sub })
}

/// The inputs that a link needs.
pub fn written(spec: &Spec, inputs: &Params) -> Params {
    let is_default = |name: &str, text: &str| {
        spec.input.iter().any(|input| input.name == name && input.default == text)
    };
    inputs
        .iter()
        .filter(|(name, text)| ALWAYS_WRITTEN.contains(name) || !is_default(name, text))
        .collect()
}

pub fn route(slug: &str, spec: &Spec, inputs: &Params, position: Position) -> Route {
    let mut params = written(spec, inputs).with("step", &position.step.to_string());
    if let Some(sub) = position.sub {
        params.set("sub", &sub.to_string());
    }
    Route::new(slug, params)
}
