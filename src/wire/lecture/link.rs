//! A lecture as one link: `#/lecture?v=1&s=` and then fields with full stops between them.
//!
//! | Part      | Fields                           |
//! | --------- | -------------------------------- |
//! | Head      | count of stops, title, check     |
//! | Each stop | number, until, view, note, check |
//! | End       | `z`                              |
//!
//! Nothing is compressed, so that damage to one stop spares all the others.

use std::collections::BTreeMap;

use percent_encoding::percent_decode_str;

use super::spelling::{read as unspell, spell};
use super::{Fault, Lecture, Loss, MAX_STOPS, Opened, PAGE, Stop, VERSION};
use crate::Params;
use crate::route::Route;

const END: &str = "z";
/// The check is a residue modulo this prime, so it notices any one wrong character.
const MODULUS: u32 = 65521;
/// How many times over a link may have been percent-encoded on its way.
const ENCODINGS: usize = 4;

fn check(fields: &[&str]) -> String {
    let sum = fields.join(".").bytes().fold(1, |sum, byte| (sum * 257 + u32::from(byte)) % MODULUS);
    format!("{sum:04x}")
}

fn sealed(fields: &[&str]) -> String {
    format!("{}.{}.", fields.join("."), check(fields))
}

/// The fields before the last, if the last is their check.
fn unsealed<'a>(fields: &'a [&'a str]) -> Option<&'a [&'a str]> {
    let (last, rest) = fields.split_last()?;
    (last.len() == 4 && *last == check(rest)).then_some(rest)
}

pub fn write(lecture: &Lecture) -> Route {
    let mut text = sealed(&[&lecture.stops.len().to_string(), &spell(&lecture.title)]);
    for (number, Stop { view, until, note }) in (1..).zip(&lecture.stops) {
        text += &sealed(&[&format!("{number}"), &spell(until), &spell(view), &spell(note)]);
    }
    Route::new(PAGE, Params::default().with("v", &VERSION.to_string()).with("s", &(text + END)))
}

/// Undoes what mail and chat programs do to a link: encoding it again, and breaking its lines.
pub fn mend(route: &Route) -> Route {
    let mut text = route.to_string();
    for _ in 0..ENCODINGS {
        text = percent_decode_str(&text).decode_utf8_lossy().replace("&amp;", "&");
    }
    text.retain(|sign| sign.is_ascii_alphanumeric() || "#/?&=._-".contains(sign));
    Route::parse(&text)
}

/// Reads the parameters of a mended link.
pub fn read(params: &Params) -> Opened {
    let version = params.get("v").and_then(|digits| digits.parse().ok());
    let newer = version.filter(|&it| it > VERSION).map(|version| Loss::Newer { version });
    // Mail ends a line that it has broken with `=`.
    let text = params.get("s").unwrap_or_default().replace(['=', '/', '?', '#'], "");
    let fields = Vec::from_iter(text.split('.'));
    let (head, stops) = (head(&fields), BTreeMap::from_iter(fields.windows(5).filter_map(stop)));
    let last = stops.keys().last().copied().unwrap_or_default();
    let total = last.max(head.as_ref().map_or(0, |(count, _)| *count));
    if total > MAX_STOPS {
        return Opened::nothing(Loss::Refused(Fault::TooManyStops));
    }
    let missing = Vec::from_iter((1..=total).filter(|number| !stops.contains_key(number)));
    let mut opened = Opened { losses: Vec::from_iter(newer), ..Opened::default() };
    if opened.losses.is_empty() && (head.is_none() || !missing.is_empty()) {
        let has_end = fields.iter().rev().find(|field| !field.is_empty()) == Some(&END);
        let is_cut = !has_end && (last < total || stops.is_empty());
        opened.losses.push(if is_cut { Loss::LinkCutOff } else { Loss::LinkDamaged });
    }
    match head {
        Some((_, title)) => opened.take_title(&title),
        None if stops.is_empty() => {}
        None => opened.losses.push(Loss::Title),
    }
    if !missing.is_empty() {
        opened.losses.push(Loss::Stops { missing, total });
    }
    stops.iter().for_each(|(&number, stop)| opened.take_stop(number, stop));
    opened
}

fn head(fields: &[&str]) -> Option<(usize, String)> {
    let [count, title] = unsealed(fields.get(..3)?)? else { return None };
    Some((count.parse().ok()?, unspell(title)?))
}

fn stop(fields: &[&str]) -> Option<(usize, Stop)> {
    let [number, until, view, note] = unsealed(fields)? else { return None };
    let stop = Stop { view: unspell(view)?, until: unspell(until)?, note: unspell(note)? };
    Some((number.parse().ok()?, stop))
}
