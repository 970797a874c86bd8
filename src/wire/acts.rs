//! What a student has done in a task, as the link parameter `did`.
//!
//! Acts stand between underscores: `h` is a hint, `s` shows one step and `w` the whole solution.
//! An answer is as typed, after an `a` unless it starts with a digit or a minus sign. In it a full
//! stop stands for a comma and a space, and `~d`, `~u` and `~t` for a full stop, `_` and `~`.

use crate::study::Act;

pub const PARAMETER: &str = "did";
/// A link is read up to this many acts, and this many bytes.
const MAX_ACTS: usize = 1000;
const MAX_BYTES: usize = 20_000;
const ESCAPES: [(&str, &str); 4] = [("~", "~t"), ("_", "~u"), (".", "~d"), (", ", ".")];

fn starts_as_number(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_digit() || first == '-')
}

/// ```
/// # use garbell_wire::{acts, study::Act};
/// let done = [Act::Answer("26".into()), Act::Hint, Act::Answer("2, 7".into()), Act::Reveal];
/// assert_eq!(acts::write(&done), "26_h_2.7_s");
/// ```
pub fn write(acts: &[Act]) -> String {
    let word = |act: &Act| match act {
        Act::Hint => "h".to_owned(),
        Act::Reveal => "s".to_owned(),
        Act::RevealAll => "w".to_owned(),
        Act::Answer(typed) => {
            let text =
                ESCAPES.iter().fold(typed.clone(), |text, (from, to)| text.replace(from, to));
            if starts_as_number(&text) { text } else { format!("a{text}") }
        }
    };
    Vec::from_iter(acts.iter().map(word)).join("_")
}

/// The acts up to the first damage or the limit, and whether that is all of them.
pub fn read(text: &str) -> (Vec<Act>, bool) {
    let act = |word: &str| match word {
        "h" => Some(Act::Hint),
        "s" => Some(Act::Reveal),
        "w" => Some(Act::RevealAll),
        _ => {
            let text = word.strip_prefix('a').or(starts_as_number(word).then_some(word))?;
            let restore = |text: String, (to, from): &(&str, &str)| text.replace(from, to);
            Some(Act::Answer(ESCAPES.iter().rev().fold(text.to_owned(), restore)))
        }
    };
    let (words, mut bytes) = (text.split_terminator('_'), 0);
    let within = words.clone().take(MAX_ACTS).take_while(|word| {
        bytes += word.len() + 1;
        bytes <= MAX_BYTES
    });
    let acts: Vec<Act> = within.map_while(act).collect();
    let is_whole = acts.len() == words.count();
    (acts, is_whole)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_answer_survives() {
        let typed = ["", "h", "a", "-1", "1.000, 2,3", "next_prime(7)", "~d~t_~u", "2²·7", "1_"];
        let mut acts = Vec::from(typed.map(|text| Act::Answer(text.to_owned())));
        acts.extend([Act::Hint, Act::Reveal, Act::RevealAll]);
        assert_eq!(read(&write(&acts)), (acts, true));
        assert_eq!(read(""), (Vec::new(), true));
    }

    #[test]
    fn a_damaged_or_oversized_link_gives_what_it_can() {
        assert_eq!(read("h_?_5"), (vec![Act::Hint], false));
        assert_eq!(read(&format!("h_{}", "9".repeat(MAX_BYTES))), (vec![Act::Hint], false));
        assert_eq!(read(&"h_".repeat(MAX_ACTS + 1)), (vec![Act::Hint; MAX_ACTS], false));
    }
}
