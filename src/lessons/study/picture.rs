//! The figure beside a question. It is worked out only for the question on show.

use garbell_wire::Params;
use garbell_wire::drawing::{Area, Button, Drawing, Size, Table};
use garbell_wire::input::Refusal;
use garbell_wire::lesson::Position;
use garbell_wire::study::PICK;

use crate::figures::{Figure, Labels, twinned};

type Retouch = Box<dyn Fn(&mut Drawing, Labels)>;
type Made = Result<Box<dyn Figure>, Refusal>;

pub struct Picture {
    make: Box<dyn FnOnce() -> Made>,
    retouches: Vec<Retouch>,
}

/// A button over an area, a tap on which answers with a number or an option's place.
pub fn pick(area: Area, label: impl ToString, value: i64) -> Button {
    let sets = Params::default().with(PICK, &value.to_string());
    Button { area, label: label.to_string(), pressed: None, sets }
}

impl Picture {
    pub(super) fn of(figure: impl Figure) -> Self {
        Self { make: Box::new(|| Ok(Box::new(figure))), retouches: Vec::new() }
    }

    pub(super) fn of_lesson(slug: &str, inputs: Params, position: Position) -> Self {
        let slug = slug.to_owned();
        let make = move || Ok(crate::open_any(&slug, &inputs)?.show_at(position, &inputs)?.1);
        Self { make: Box::new(make), retouches: Vec::new() }
    }

    pub(super) fn adorned(mut self, retouch: impl Fn(&mut Drawing, Labels) + 'static) -> Self {
        self.retouches.push(Box::new(retouch));
        self
    }

    pub fn figure(self) -> Made {
        Ok(Box::new(Retouched((self.make)()?, self.retouches)))
    }
}

struct Retouched(Box<dyn Figure>, Vec<Retouch>);

impl Figure for Retouched {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing { size, ..twinned(&*self.0, labels, size) };
        self.1.iter().for_each(|retouch| retouch(&mut drawing, labels));
        // The lesson's own buttons and links would lead away from the task.
        drawing.links.clear();
        drawing.targets.retain(|target| target.input == PICK);
        drawing.buttons.retain(|button| button.sets.get(PICK).is_some());
        drawing
    }

    /// A retouch that hides an answer in the drawing must hide it in the tables too.
    fn tables(&self, labels: Labels) -> Vec<Table> {
        self.draw(labels, labels.0.size).tables
    }
}
