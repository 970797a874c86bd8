//! Reads an answer as it was typed.

use garbell_wire::input::Refusal;
use garbell_wire::study::Form;
use garbell_wire::{Params, Phrase};
use num_bigint::BigInt;

use crate::fields::{Fields, refuse};

const FIELD: &str = "answer";

pub fn read(form: &Form, typed: &str) -> Result<Vec<BigInt>, Refusal> {
    match form {
        Form::Open => Ok(Vec::new()),
        Form::Number => Ok(vec![number(typed)?]),
        Form::List | Form::Set | Form::Factors => typed.split(',').map(number).collect(),
        Form::Choice(options) | Form::Choices(options) => {
            let place =
                |text: &str| text.trim().parse().ok().filter(|&at: &usize| at < options.len());
            let places = typed.split(',').filter(|text| !text.trim().is_empty());
            let places: Option<Vec<_>> = places.map(|text| place(text).map(BigInt::from)).collect();
            places
                .filter(|places| matches!(form, Form::Choices(_)) || places.len() == 1)
                .ok_or_else(|| refuse(FIELD, Phrase::new("unknown_choice"), &[]))
        }
    }
}

fn number(typed: &str) -> Result<BigInt, Refusal> {
    Fields::new(&Params::default().with(FIELD, typed)).integer(FIELD)
}
