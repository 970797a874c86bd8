//! Keeps a private key out of the address, and so out of the browser's history and shared links.

use garbell_keys::{WITHHELD, is_private};
use garbell_wire::input::Refusal;
use garbell_wire::{Params, Phrase};

/// The same, with a stand-in for each text that holds a private key.
pub fn withhold(params: &Params) -> Params {
    params
        .iter()
        .map(|(name, text)| (name, if is_private(text) { WITHHELD } else { text }))
        .collect()
}

/// The refusal of the first input that has been withheld.
pub fn refusal(inputs: &Params) -> Option<Refusal> {
    let (field, _) = inputs.iter().find(|&(_, text)| text == WITHHELD)?;
    let cause = Phrase::new("private_key");
    Some(Refusal { field: field.to_owned(), cause, span: None, suggestions: Vec::new() })
}
