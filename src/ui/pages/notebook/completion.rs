//! What to suggest for the text before the caret.

use garbell_wire::manual::{Function, Manual};

use super::names::{is_in_name, without_comment};
use super::sheet::Sheet;

const MAX_OFFERS: usize = 6;
const MIN_TYPED: usize = 2;

#[derive(Clone)]
pub struct Offer {
    pub name: String,
    /// None for a variable.
    pub parameters: Option<String>,
    /// The first sentence of its help, as HTML.
    pub summary: String,
}

#[derive(Clone, Default)]
pub struct Suggestion {
    pub offers: Vec<Offer>,
    /// How many UTF-16 units an offer would replace. With 0, it only recalls the call being typed.
    pub typed: u32,
    pub chosen: usize,
}

impl Suggestion {
    pub fn is_choice(&self) -> bool {
        self.typed > 0
    }
}

/// Functions' names ignore case and underscores.
pub fn folded(name: &str) -> String {
    name.chars().filter(|sign| *sign != '_').map(|sign| sign.to_ascii_lowercase()).collect()
}

fn last_word(text: &str) -> &str {
    let word = text.rsplit(|sign| !is_in_name(sign)).next().unwrap_or_default();
    word.trim_start_matches(|digit: char| digit.is_ascii_digit())
}

fn offer(function: &Function, name: &str) -> Offer {
    let help = function.help.trim_start_matches("<p>");
    let summary = help.split_inclusive(". ").next().unwrap_or_default().trim().to_owned();
    Offer { name: name.to_owned(), parameters: Some(function.parameters.clone()), summary }
}

pub fn suggest(before: &str, manual: &Manual, sheet: &Sheet) -> Suggestion {
    let line = before.rsplit('\n').next().unwrap_or_default();
    if without_comment(line) != line {
        return Suggestion::default();
    }
    let word = last_word(line);
    let offers = completions(word, manual, sheet).unwrap_or_default();
    if offers.is_empty() {
        return Suggestion {
            offers: Vec::from_iter(open_call(before, manual)),
            ..Suggestion::default()
        };
    }
    Suggestion { offers, typed: word.encode_utf16().count() as u32, chosen: 0 }
}

/// Nothing is offered for a variable's whole name, so that Enter after it starts a line.
fn completions(word: &str, manual: &Manual, sheet: &Sheet) -> Option<Vec<Offer>> {
    let start = Some(folded(word)).filter(|start| start.len() >= MIN_TYPED)?;
    let mut offers: Vec<Offer> = Vec::new();
    for name in sheet.cells.iter().flat_map(|cell| &cell.names.assigned) {
        if name == word {
            return None;
        } else if name.starts_with(word) && offers.iter().all(|offer| offer.name != *name) {
            offers.push(Offer { name: name.clone(), parameters: None, summary: String::new() });
        }
    }
    for function in &manual.functions {
        let mut names = function.names.iter();
        let exact = names.clone().find(|name| folded(name) == start);
        let as_typed = || names.clone().find(|name| name.starts_with(word));
        let found =
            exact.or_else(as_typed).or_else(|| names.find(|name| folded(name).starts_with(&start)));
        if let Some(name) = found {
            offers.insert(if exact.is_some() { 0 } else { offers.len() }, offer(function, name));
        }
    }
    offers.truncate(MAX_OFFERS);
    Some(offers)
}

/// The innermost function whose bracket is still open.
fn open_call(before: &str, manual: &Manual) -> Option<Offer> {
    let mut closed = 0;
    for (at, sign) in before.char_indices().rev() {
        match sign {
            ')' | ']' => closed += 1,
            '(' | '[' if closed > 0 => closed -= 1,
            '(' | '[' => {
                let name = last_word(&before[..at]);
                let is_called = |known: &String| folded(known) == folded(name);
                let mut functions = manual.functions.iter();
                if let Some(function) =
                    functions.find(|function| function.names.iter().any(is_called))
                {
                    return Some(offer(function, name));
                }
            }
            _ => {}
        }
    }
    None
}
