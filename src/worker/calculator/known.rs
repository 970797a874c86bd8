//! Words the refusal of a list of known divisors.

use garbell_calculator::{BadList, MAX_KNOWN, read_known};
use garbell_lessons::fields::{Fields, refuse};
use garbell_wire::input::Refusal;
use garbell_wire::{Params, Phrase};
use num_bigint::BigUint;

const FIELD: &str = "known";

pub fn read(text: &str, n: &BigUint) -> Result<Vec<BigUint>, Refusal> {
    Fields::new(&Params::default().with(FIELD, text)).check_lengths()?;
    read_known(text, n).map_err(|fault| match fault {
        BadList::TooLong => {
            refuse(FIELD, Phrase::new("too_many_known").count("limit", MAX_KNOWN as u64), &[])
        }
        BadList::Member(span) => {
            refuse_member(&text[..span.start], &text[span.clone()], &text[span.end..])
        }
    })
}

/// The member's own refusal, with its span and suggestions set in the whole list.
fn refuse_member(before: &str, member: &str, after: &str) -> Refusal {
    let unreadable = Fields::new(&Params::default().with(FIELD, member)).integer(FIELD).err();
    let refusal = unreadable.unwrap_or_else(|| refuse(FIELD, Phrase::new("not_a_divisor"), &[]));
    let offset = before.chars().count() as u32;
    let (from, to) = refusal.span.unwrap_or((0, member.chars().count() as u32));
    let suggestions = refusal.suggestions.iter().map(|new| [before, new, after].concat()).collect();
    Refusal { span: Some((offset + from, offset + to)), suggestions, ..refusal }
}
