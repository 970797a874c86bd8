//! Turns a fault's fixes into whole inputs, and keeps those that help.

use super::refusal::{Cause, Edit, Fault, Refusal, Span};

const MAX_SUGGESTIONS: usize = 3;

/// The refusal for `fault`. `attempt` reads a candidate and returns what is still wrong with it.
pub(super) fn refusal(
    text: &str,
    fault: Fault,
    attempt: impl Fn(&str) -> Option<Fault>,
) -> Refusal {
    let mut suggestions = Vec::new();
    for edits in &fault.fixes {
        let Some((candidate, edited)) = apply(text, edits) else {
            continue;
        };
        if suggestions.len() < MAX_SUGGESTIONS
            && !suggestions.contains(&candidate)
            && attempt(&candidate).is_none_or(|next| is_unrelated(&next, &fault, &edited))
        {
            suggestions.push(candidate);
        }
    }
    Refusal { cause: fault.cause, span: fault.span, suggestions }
}

/// The edited text, and the stretch of it from the first edit to the last.
fn apply(text: &str, edits: &[Edit]) -> Option<(String, Span)> {
    let original: Vec<char> = text.chars().collect();
    let mut edited = String::new();
    let mut copied = 0;
    for edit in edits {
        edited.extend(original.get(copied..edit.span.start)?);
        edited.push_str(&edit.text);
        copied = edit.span.end;
    }
    let span = edits.first()?.span.start..edited.chars().count();
    edited.extend(original.get(copied..)?);
    Some((edited, span))
}

/// Whether `next` is a separate mistake, neither `fault` again nor a result of the edit.
fn is_unrelated(next: &Fault, fault: &Fault, edited: &Span) -> bool {
    let is_after = next.span.start >= edited.end;
    match next.cause {
        Cause::Empty | Cause::TooLong => false,
        cause if cause == fault.cause => is_after && next.span.start > fault.span.start,
        _ => is_after || next.span.end <= edited.start,
    }
}
