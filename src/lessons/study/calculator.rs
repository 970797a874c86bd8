//! The calculator beside a question.

use garbell_wire::Phrase;
use garbell_wire::calculation::{Calculated, Calculation, EXPRESSION, MODULUS};
use garbell_wire::input::Refusal;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;

use super::answer::expression;
use crate::fields::refuse;

/// The causes that working in residues can remove.
const NEED_A_MODULUS: [&str; 2] = ["typed.large", "negative_exponent"];

pub fn calculate(calculation: &Calculation) -> Result<Calculated, Refusal> {
    let (typed, modulus) = (&calculation.expression, modulus(&calculation.modulus)?);
    match (expression(EXPRESSION, typed), modulus) {
        (Ok(exact), modulus) => {
            let reduced = modulus.map(|modulus| (exact.value.mod_floor(&modulus), modulus));
            let reduced = reduced.filter(|(residue, _)| *residue != exact.value);
            Ok(Calculated {
                exact: Some(exact.value.to_string()),
                reduced: reduced
                    .map(|(residue, modulus)| (residue.to_string(), modulus.to_string())),
                echo: exact.echo,
            })
        }
        (Err(refusal), Some(modulus)) if refusal.cause.key == "inexact_division" => {
            match with_inverses(typed).map(|product| in_residues(&product, &modulus)) {
                Some(Ok(calculated)) => Ok(calculated),
                Some(Err(fault)) if fault.cause.key == "no_inverse" => {
                    Err(Refusal { span: Some((0, typed.chars().count() as u32)), ..fault })
                }
                // Such as a fraction in an exponent, which is no residue.
                _ => Err(refusal),
            }
        }
        (Err(refusal), Some(modulus)) if NEED_A_MODULUS.contains(&refusal.cause.key.as_str()) => {
            in_residues(typed, &modulus)
        }
        (Err(refusal), _) => Err(refusal),
    }
}

fn modulus(typed: &str) -> Result<Option<BigInt>, Refusal> {
    if typed.trim().is_empty() {
        return Ok(None);
    }
    let modulus = expression(MODULUS, typed)?.value;
    if modulus.is_positive() {
        return Ok(Some(modulus));
    }
    let span = Some((0, typed.chars().count() as u32));
    Err(Refusal { span, ..refuse(MODULUS, Phrase::new("modulus_not_positive"), &[]) })
}

/// Plain arithmetic with each `/b` written as `*(b)^-1`.
fn with_inverses(typed: &str) -> Option<String> {
    let is_plain = |sign: char| sign.is_numeric() || " +-−*·×/^()".contains(sign);
    if !typed.chars().all(is_plain) || typed.contains("//") || typed.contains("**") {
        return None;
    }
    let mut text = typed.to_owned();
    while let Some((dividend, rest)) = text.rsplit_once('/') {
        let (divisor, rest) = rest.split_at(factor_length(rest));
        text = format!("{dividend}*(({divisor})^-1){rest}");
    }
    Some(text)
}

/// The length of the signed number, bracket or power with which `text` begins.
fn factor_length(text: &str) -> usize {
    let (mut depth, mut is_whole) = (0, false);
    for (place, sign) in text.char_indices() {
        match sign {
            ')' | '+' | '-' | '−' | '*' | '·' | '×' if depth == 0 && is_whole => return place,
            '(' => depth += 1,
            ')' => depth -= 1,
            _ => {}
        }
        if sign != ' ' {
            is_whole = sign.is_numeric() || sign == ')';
        }
    }
    text.len()
}

fn in_residues(typed: &str, modulus: &BigInt) -> Result<Calculated, Refusal> {
    let (suffix, length) = (format!(" mod {modulus}"), typed.chars().count() as u32);
    let residue = expression(EXPRESSION, &format!("({typed}){suffix}")).map_err(|refusal| {
        let unbracketed = |place: u32| place.saturating_sub(1).min(length);
        let span = refusal.span.map(|(start, end)| (unbracketed(start), unbracketed(end)));
        Refusal { span, suggestions: Vec::new(), ..refusal }
    })?;
    Ok(Calculated {
        echo: residue.echo.strip_suffix(&suffix).unwrap_or(&residue.echo).to_owned(),
        exact: None,
        reduced: Some((residue.value.to_string(), modulus.to_string())),
    })
}
