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
