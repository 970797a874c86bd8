//! A number as a pile of bricks, each as tall as the logarithm of its prime.

use super::super::scene::bits;
use crate::figures::drawing::{Area, Drawing, Point, at, text_width};

/// Where piles stand and how large they are.
#[derive(Clone, Copy)]
pub struct Piles {
    pub floor: f64,
    pub width: f64,
    /// The height of one bit.
    pub scale: f64,
}

impl Piles {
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
        let size = (height + 1.0).min(15.0).min((self.width - 2.0) / text_width(&text, 1.0));
        if size >= 9.0 {
            drawing.text(format!("{key}-n"), &format!("on-slab {class}"), centre, size, text);
        }
        foot.y + bits(number)
    }
}
