//! A number as a pile of bricks, each as tall as the logarithm of its prime.

use super::super::scene::bits;
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, at, text_width};

/// On a projector, a number of so many digits that is too wide for its brick stands on end.
const MAX_ON_END: usize = 5;

/// Where piles stand and how large they are.
#[derive(Clone, Copy)]
pub struct Piles<'a> {
    pub floor: f64,
    pub width: f64,
    /// The height of one bit.
    pub scale: f64,
    pub labels: Labels<'a>,
}

impl Piles<'_> {
    /// One brick on top of so many bits, with its number if that fits. Gives the bits with it.
    pub fn brick(
        self,
        drawing: &mut Drawing,
        key: &str,
        class: &str,
        foot: Point,
        number: u128,
    ) -> f64 {
        let height = bits(number) * self.scale;
        let centre = at(foot.x, self.floor - foot.y * self.scale - height / 2.0);
        let outline = Area::around(Point::default(), self.width, height).outline();
        drawing.shape(key, &format!("slab {class}"), centre, outline);
        let text = number.to_string();
        let (least, most) = (self.labels.legible(9.0), self.labels.legible(15.0));
        let size = (height + 1.0).min(most).min((self.width - 2.0) / text_width(&text, 1.0));
        let (key, class) = (format!("{key}-n"), format!("on-slab {class}"));
        let can_stand = self.labels.is_projected() && text.len() <= MAX_ON_END;
        if size >= least {
            drawing.text(key, &class, centre, size, text);
        } else if can_stand && text_width(&text, most) + most < height {
            drawing.text(key, &(class + " on-end"), centre, most, text);
        }
        foot.y + bits(number)
    }
}
