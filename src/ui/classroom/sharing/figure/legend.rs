//! A chart's legend, which the page sets in HTML beside it, as lines to set beneath it.

use garbell_wire::export::plain;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, XmlSerializer};

pub const TYPE_SIZE: f64 = 15.0;
pub const LEADING: f64 = 22.0;
/// The room for a line's mark.
pub const INDENT: f64 = 38.0;
/// A generous guess at a letter's width, in ems.
const LETTER: f64 = 0.5;

pub struct Line {
    /// Only an entry's first line has one.
    pub mark: Option<Element>,
    pub words: String,
}

/// None, unless the figure is a chart with a legend on show.
pub fn lines(width: f64) -> Vec<Line> {
    let room = ((width - INDENT) / (LETTER * TYPE_SIZE)) as usize;
    let Ok(entries) = document().query_selector_all(".experiment .legend li > div") else {
        return Vec::new();
    };
    let entries = (0..entries.length()).filter_map(|index| entries.item(index)?.dyn_into().ok());
    entries.filter_map(|entry| entry_lines(&entry, room)).flatten().collect()
}

fn entry_lines(entry: &Element, room: usize) -> Option<Vec<Line>> {
    let part = |selector| entry.query_selector(selector).ok().flatten();
    let name = XmlSerializer::new().ok()?.serialize_to_string(&part("span > span")?.into()).ok()?;
    let (name, aside) =
        (plain(&name).replace("sqrt", "√"), part("span > span + i")?.text_content()?);
    let text = match name.is_empty() || aside.is_empty() {
        true => name + &aside,
        false => format!("{name} ({aside})"),
    };
    let mut lines = vec![Line { mark: part("svg > g"), words: String::new() }];
    for word in text.split_inclusive(' ') {
        if lines.last()?.words.chars().count() + word.chars().count() > room {
            lines.push(Line { mark: None, words: String::new() });
        }
        lines.last_mut()?.words += word;
    }
    Some(lines)
}
