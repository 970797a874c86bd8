//! A lecture as a text that can be edited by hand. The device stores it in this form too.
//!
//! ```text
//! Garbell lecture 1
//! title: Pollard's rho
//!
//! view: rho?n=7387&step=0
//! until: end
//! note: Why did a gcd work?
//! note: A second line.
//!
//! end
//! ```
//!
//! A count or a check would get in an editor's way, so the last line alone shows that it is whole.

use super::{Fault, Lecture, Loss, MAX_STOPS, Opened, Stop, VERSION};

/// Room for a lecture that is at every other limit, even in UTF-16.
pub const MAX_BYTES: u32 = 5_000_000;
const HEADING: &str = "Garbell lecture";

pub fn write(lecture: &Lecture) -> String {
    let line = |name: &str, text: &str| format!("{name}: {text}").trim_end().to_owned() + "\n";
    let mut text = format!("{HEADING} {VERSION}\n") + &line("title", &lecture.title);
    for Stop { view, until, note } in &lecture.stops {
        text += "\n";
        text += &line("view", view);
        text.extend(until.lines().map(|until| line("until", until)));
        text.extend(note.lines().map(|note| line("note", note)));
    }
    text + "\nend\n"
}

#[derive(Default)]
struct Reader {
    title: Option<String>,
    stops: Vec<Stop>,
    /// The last stop takes the fields that follow.
    is_in_stop: bool,
    follows_blank: bool,
    has_ended: bool,
    unread: Vec<usize>,
}

impl Reader {
    /// `None` for a line that has no place here.
    fn take(&mut self, line: &str) -> Option<()> {
        if self.has_ended {
            return None;
        }
        if line.eq_ignore_ascii_case("end") {
            self.has_ended = true;
            return Some(());
        }
        let (name, text) = line.split_once(':')?;
        let stop = self.stops.last_mut().filter(|_| self.is_in_stop);
        match name.trim().to_lowercase().as_str() {
            "title" if self.title.is_none() => self.title = Some(text.to_owned()),
            "view" => {
                self.stops.push(Stop { view: text.to_owned(), ..Stop::default() });
                self.is_in_stop = true;
            }
            "until" => stop.filter(|stop| stop.until.is_empty())?.until = text.to_owned(),
            "note" => stop?.note.extend([text, "\n"]),
            _ => return None,
        }
        Some(())
    }
}

fn version(heading: &str) -> Option<u32> {
    let words = Vec::from_iter(heading.split_whitespace());
    let (digits, name) = words.split_last()?;
    digits.parse().ok().filter(|_| name.join(" ").eq_ignore_ascii_case(HEADING))
}

/// Lines that begin with `#` are comments.
pub fn read(text: &str) -> Opened {
    let lines = (1..).zip(text.trim_start_matches('\u{feff}').lines().map(str::trim));
    let mut lines = lines.filter(|(_, line)| !line.starts_with('#'));
    let heading = lines.find(|(_, line)| !line.is_empty());
    let Some(version) = heading.and_then(|(_, line)| version(line)) else {
        return Opened::nothing(Loss::NotALecture);
    };
    let mut reader = Reader::default();
    for (number, line) in lines {
        if !line.is_empty() && reader.take(line).is_none() {
            reader.unread.push(number);
            // It may have been a stop's first line, whose note must not go to the stop before.
            // Within a stop, it may instead be a cut line or a later version's field.
            let is_misspelt = version <= VERSION && line.contains(':');
            reader.is_in_stop &= !(reader.follows_blank || is_misspelt);
        }
        reader.follows_blank = line.is_empty();
        if reader.stops.len() > MAX_STOPS {
            return Opened::nothing(Loss::Refused(Fault::TooManyStops));
        }
    }
    let mut opened = Opened::default();
    opened.losses.extend((version > VERSION).then_some(Loss::Newer { version }));
    if !reader.has_ended {
        opened.losses.push(Loss::FileCutOff);
        if reader.is_in_stop && !reader.follows_blank {
            reader.stops.pop();
        }
    }
    if !reader.unread.is_empty() {
        opened.losses.push(Loss::Lines(reader.unread));
    }
    opened.take_title(&reader.title.unwrap_or_default());
    (1..).zip(&reader.stops).for_each(|(number, stop)| opened.take_stop(number, stop));
    opened
}
