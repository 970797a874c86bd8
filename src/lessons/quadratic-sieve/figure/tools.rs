//! The line under the matrix: its pages, what the reader's rows give, and the way to drop them.

use std::ops::Range;

use garbell_wire::Phrase;

use super::super::beats::verdict;
use super::super::scene::View;
use super::{Sheet, short};
use crate::figures::drawing::{Area, at, text_width};

pub const HEIGHT: f64 = 40.0;
const ARROW: f64 = 36.0;

/// `rows` are those on show, if they can be picked.
pub fn draw(sheet: &mut Sheet, rows: Option<Range<usize>>, mut area: Area) {
    let (scene, count) = (sheet.scene, sheet.scene.relations.len());
    let can_pick = rows.is_some();
    if let Some(rows) = rows.filter(|rows| rows.len() < count) {
        let earlier = (rows.start > 0).then(|| rows.start.saturating_sub(rows.len()));
        let later = (rows.end < count).then(|| rows.end.min(count - rows.len()));
        for (key, top, sign) in
            [("earlier", earlier, "M-7 4l7-8l7 8"), ("later", later, "M-7-4l7 8l7-8")]
        {
            let face = Area { width: ARROW, ..area };
            let class = if top.is_some() { "stroke" } else { "ruled" };
            sheet.drawing.shape(key, class, face.centre(), sign.into());
            let view = top.map(|top| View { top: Some(top), ..scene.view.clone() });
            sheet.button(face, sheet.labels.word(key), None, view);
            (area.left, area.width) = (area.left + ARROW, area.width - ARROW);
        }
    }
    let is_by_hand = !scene.view.rows.is_empty();
    let (name, em) = (sheet.labels.word("clear"), sheet.labels.legible(14.0));
    let width = text_width(&name, em) + 14.0;
    let face = Area { left: area.right() - width, width, ..area };
    let can_clear = is_by_hand || scene.has_stranger;
    let class = if can_clear { "offered" } else { "faint" };
    sheet.drawing.text("clear", class, face.centre(), em, &name);
    sheet.button(face, name, None, can_clear.then(View::default));

    let room = area.width - width - 8.0;
    let say = |key: &str| sheet.labels.word(key);
    let lines = match &scene.congruence {
        _ if scene.has_stranger => [(say("stranger"), "italic"), (say("left_out"), "italic")],
        Some(congruence) if is_by_hand => {
            let digits = ((room / em) as usize).saturating_sub(6).max(5);
            let [x, y] = [&congruence.x, &congruence.y].map(|side| short(side, digits));
            let phrase = Phrase::new(verdict(congruence)).int("d", short(&congruence.gcd, digits));
            let class = if congruence.splits() { "hit bold" } else { "bold" };
            [(format!("𝑋 = {x}, 𝑌 = {y}"), ""), (sheet.labels.say(&phrase), class)]
        }
        _ if can_pick => [(say("pick"), "soft italic"), (say("goal"), "soft italic")],
        _ => return,
    };
    for (index, (words, class)) in lines.into_iter().enumerate() {
        let spot = at(area.left + 6.0, area.top + 13.0 + 17.0 * index as f64);
        let size = sheet.labels.legible((room / text_width(&words, 0.95)).min(em));
        sheet.drawing.text(format!("gives-{index}"), &format!("start {class}"), spot, size, words);
    }
}
