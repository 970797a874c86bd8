//! Presenter mode.

use garbell_wire::lecture::Lecture;
use leptos::prelude::*;

use super::{Classroom, Tool};

/// Presents a lecture from one of its stops. Call it from the press, which full screen needs.
pub fn start(classroom: Classroom, _lecture: Lecture, _stop: usize) {
    classroom.is_presenting.set(true);
}

pub fn view() -> AnyView {
    let classroom = expect_context::<Classroom>();
    Effect::new(move || {
        if classroom.wanted.get() == Some(Tool::Present) {
            classroom.wanted.set(None);
            document().document_element().map(|root| root.set_attribute("data-presenting", ""));
            start(classroom, Lecture::default(), 0);
        }
    });
    ().into_any()
}
