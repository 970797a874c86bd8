//! The figure as tables: the row of values, and then the wall or the X-ray.

use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use super::{has_dials, wall};
use crate::figures::fact_sheet::{FactSheet, by_prime, cell, product, text};
use crate::figures::{Labels, bricks};
use crate::p_minus_1::scene::{Link, Scene, Shadow};

pub fn tables(scene: &Scene, labels: Labels) -> Vec<Table> {
    let row = |link: &Link| {
        let mut x = cell(&link.x);
        if !link.is_whole {
            x += &format!(" ({})", text(labels, "partial"));
        }
        vec![link.r.to_string(), x, link.gcd.as_deref().map_or("–".into(), cell)]
    };
    let rows = scene.links.iter().map(row).collect();
    let mut values = labels.table(&Phrase::new("table.values"), rows);
    values.caption = format!("𝑛 = {}. {}", product(&scene.parts), values.caption);
    let Some(shadows) = &scene.xray else {
        return vec![values, wall::table(scene.r, labels)];
    };
    let column = |shadow: &Shadow| {
        let mut sheet = FactSheet::new(labels);
        let dial = shadow.dial.as_ref().filter(|_| has_dials(shadows));
        if let Some(dial) = dial {
            let count = dial.powers.len();
            let power = |times: usize| cell(&dial.powers[dial.place * times % count]);
            sheet.add("residue", &power(1));
            sheet.add("order", &dial.order.to_string());
            sheet.list("powers", &Vec::from_iter((1..=dial.order).map(power)));
        }
        bricks::describe(&mut sheet, &shadow.bricks, scene.r, dial.is_none());
        let is_found = scene.parts.len() > 1 && bricks::finish(&shadow.bricks) <= scene.r;
        sheet.word("found", if is_found { "yes" } else { "no" });
        (shadow.prime.clone(), sheet)
    };
    vec![values, by_prime(labels, shadows.iter().map(column).collect())]
}
