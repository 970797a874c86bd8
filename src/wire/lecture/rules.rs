//! What a lecture may hold. Each rule gives a text's tidy form, which both formats keep exactly.

use super::{PAGE, Stop};
use crate::route::Route;

pub const MAX_STOPS: usize = 200;
/// These three are in characters.
pub const MAX_TITLE: usize = 120;
pub const MAX_NOTE: usize = 600;
pub const MAX_VIEW: usize = 8000;

/// Link parameters that belong to the reader's visit, and not to the view.
const OF_THE_VISIT: [&str; 3] = ["lang", "present", "embed"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    NotAView,
    LectureWithin,
    NotAStep,
    LongView,
    LongNote,
    LongTitle,
    TooManyStops,
}

impl Stop {
    pub fn checked(&self) -> Result<Self, Fault> {
        Ok(Self { view: view(&self.view)?, until: until(&self.until)?, note: note(&self.note)? })
    }
}

/// The view in a link, or in the part of one after `#/`. Only the route is kept, so that a stop
/// cannot lead to another site.
pub fn view(link: &str) -> Result<String, Fault> {
    let link = link.trim();
    let before_query = link.split('?').next().unwrap_or_default();
    let is_whole_link = before_query.contains([':', '#', '.']);
    let hash = if is_whole_link { link.split_once('#').ok_or(Fault::NotAView)?.1 } else { link };
    let Route { page, params } = Route::parse(hash);
    if page.starts_with(PAGE) {
        return Err(Fault::LectureWithin);
    }
    let is_name = |byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-' | b'/');
    if !page.bytes().all(is_name) || hash.starts_with("//") {
        return Err(Fault::NotAView);
    }
    let params = params.iter().filter(|(name, _)| !OF_THE_VISIT.contains(name)).collect();
    within(Route { page, params }.to_string().split_off("#/".len()), MAX_VIEW, Fault::LongView)
}

pub fn until(text: &str) -> Result<String, Fault> {
    match text.trim().to_lowercase() {
        word if word.is_empty() || word == "end" => Ok(word),
        digits => digits.parse::<u64>().map(|step| step.to_string()).or(Err(Fault::NotAStep)),
    }
}

pub fn note(text: &str) -> Result<String, Fault> {
    let lines = Vec::from_iter(text.lines().map(one_line));
    within(lines.join("\n").trim().to_owned(), MAX_NOTE, Fault::LongNote)
}

pub fn title(text: &str) -> Result<String, Fault> {
    within(one_line(text), MAX_TITLE, Fault::LongTitle)
}

fn one_line(text: &str) -> String {
    text.replace(char::is_control, " ").trim().to_owned()
}

fn within(text: String, limit: usize, fault: Fault) -> Result<String, Fault> {
    if text.chars().count() <= limit { Ok(text) } else { Err(fault) }
}
