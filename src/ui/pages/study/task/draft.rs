//! What a tap on the figure, an option or the calculator does to the answer being written.

use garbell_wire::study::Form;

fn members(draft: &str) -> impl Iterator<Item = &str> {
    let is_break = |sign: char| sign.is_whitespace() || ",;*·".contains(sign);
    draft.split(is_break).filter(|member| !member.is_empty())
}

/// The plain numbers in a draft. The worker alone reads it in earnest.
pub fn picked(draft: &str) -> Vec<i64> {
    members(draft).filter_map(|member| member.parse().ok()).collect()
}

/// The draft with a number in its place, or at its end if it is a list.
pub fn with(form: &Form, draft: &str, number: &str) -> String {
    let before = draft.trim_end_matches([',', ';', '*', ' ']);
    match form {
        Form::Number | Form::Choice(_) | Form::Open => number.to_owned(),
        _ if before.is_empty() => number.to_owned(),
        Form::Factors => format!("{before} * {number}"),
        _ => format!("{before}, {number}"),
    }
}

/// The same, but a number that is in a list already leaves it. Factors may repeat.
pub fn toggled(form: &Form, draft: &str, number: &str) -> String {
    let is_list = matches!(form, Form::List | Form::Set | Form::Choices(_));
    if is_list && members(draft).any(|member| member == number) {
        return Vec::from_iter(members(draft).filter(|&member| member != number)).join(", ");
    }
    with(form, draft, number)
}
