//! One byte of the odd-only table, written as bytes are: the highest bit on the left.

use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use crate::figures::drawing::{Area, Drawing, Size, at};
use crate::figures::{Figure, Labels};

pub struct Byte {
    pub index: i64,
    /// What its bits stand for, from bit 0 up.
    pub numbers: Vec<i64>,
    /// The number to point out.
    pub marked: i64,
    /// Its value, once that is known.
    pub value: Option<i64>,
}

impl Figure for Byte {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let (side, middle) =
            (((size.width - 4.0) / 8.0).min(60.0), at(size.width, size.height) * 0.5);
        let above = Phrase::new("byte").int("index", self.index);
        drawing.text(
            "above",
            "soft italic",
            middle - at(0.0, side / 2.0 + 44.0),
            16.0,
            labels.say(&above),
        );
        drawing.text(
            "below",
            "soft italic",
            middle + at(0.0, side / 2.0 + 44.0),
            16.0,
            labels.word("worth"),
        );
        for (bit, &number) in (0u8..).zip(&self.numbers) {
            let centre = middle + at((3.5 - f64::from(bit)) * side, 0.0);
            let (outline, margin) =
                (Area::around(centre, side, side).outline(), at(0.0, side / 2.0 + 16.0));
            let (digit, ink) = match self.value.map(|value| value >> bit & 1) {
                Some(1) => ("1", "on-ink bold"),
                Some(_) => ("0", "ink"),
                None => ("?", "soft"),
            };
            if digit == "1" {
                drawing.path(
                    format!("on-{bit}"),
                    "inked",
                    Area::around(centre, side - 6.0, side - 6.0).outline(),
                );
            }
            drawing.path(format!("box-{bit}"), "tick", outline);
            drawing.text(format!("bit-{bit}"), ink, centre, 21.0, digit);
            let ink = if number == self.marked { "factor bold" } else { "ink" };
            drawing.text(format!("number-{bit}"), ink, centre - margin, 17.0, number.to_string());
            drawing.text(
                format!("worth-{bit}"),
                "soft",
                centre + margin,
                15.0,
                (1u8 << bit).to_string(),
            );
        }
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        let row = |(bit, number): (u8, &i64)| {
            let value = self.value.map_or("?".into(), |value| (value >> bit & 1).to_string());
            vec![number.to_string(), (1u8 << bit).to_string(), value]
        };
        let caption = Phrase::new("table.byte").int("index", self.index).int("m", self.marked);
        vec![labels.table(&caption, (0..).zip(&self.numbers).map(row).collect())]
    }
}
