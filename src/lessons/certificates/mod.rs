//! Lesson 6: certificates. A step is one base that fails, or one condition checked; its sub-steps
//! are those of the power and of the gcd.

mod bars;
mod beats;
mod figure;
mod groundwork;
pub(crate) mod prediction;
mod run;
pub mod scene;
mod script;
pub(crate) mod study;
mod successor;

use garbell_engine::Random;
use garbell_engine::certificate::{self, Tree, Unreadable};
use garbell_engine::textbook::certification::Criterion;
use garbell_wire::input::Refusal;
use garbell_wire::{Params, Phrase};
use num_bigint::Sign;

use crate::fields::{Fields, refuse};
use crate::notes::Traits;
use crate::stage::{Stage, stage};
use groundwork::Groundwork;
use run::Run;
use script::CertificateScript;
pub(crate) use script::exports;

// The page refuses a longer text itself, and cannot ask the engine.
const _: () = assert!(garbell_wire::lesson::MAX_TEXT_BYTES == certificate::MAX_BYTES);

/// A base that fails may take a power for each prime of n − 1, all in one step.
const MAX_SEARCH_BITS: u64 = 1024;
const MODES: [(&str, Option<Criterion>); 3] = [
    ("lucas", Some(Criterion::Lucas)),
    ("pocklington", Some(Criterion::Pocklington)),
    ("check", None),
];

/// The inputs with which this lesson checks a certificate that Garbell wrote. It is `None` if the
/// certificate is past the reader's limits, so that no link leads to a refusal.
pub fn link_params(certificate_text: &str) -> Option<Params> {
    let line = certificate::one_line(certificate_text)?;
    Some(Params::default().with("mode", "check").with("certificate", &line))
}

pub fn open(fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    match fields.choice("mode", &MODES)? {
        Some(criterion) => open_search(fields, criterion),
        None => open_check(fields),
    }
}

fn open_search(fields: &mut Fields, criterion: Criterion) -> Result<Box<dyn Stage>, Refusal> {
    let (sign, n) = fields.integer("n")?.into_parts();
    if n.bits() < 2 {
        return Err(refuse("n", Phrase::new("refusal.neither"), &[]));
    }
    if n.bits() > MAX_SEARCH_BITS {
        return Err(refuse("n", Phrase::new("refusal.large").count("limit", MAX_SEARCH_BITS), &[]));
    }
    let mut random = Random::new(fields.seed()?);
    let g = fields.residue("g", &n, &mut random)?;
    if n == 2u32.into() {
        return Ok(checking(Tree::bare(n)));
    }
    let traits = Traits::of(&n);
    let is_composite = traits.power.is_some() || traits.verdict.iter().any(|it| it.is_composite());
    // That n is prime is what the lesson sets out to show, so it gets no note.
    let traits = Traits { verdict: None, ..traits };
    fields.readings.notes = traits.notes(&n, sign == Sign::Minus);
    if g.bits() < 2 {
        fields.readings.notes.push(Phrase::new("note.trivial_base"));
    }
    let groundwork = Groundwork::new(n, g, criterion, is_composite);
    let run = Run::searching(groundwork.result());
    Ok(stage(CertificateScript { groundwork: Some(groundwork) }, run))
}

fn open_check(fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    let certificate = certificate::read_tree(fields.text("certificate")).map_err(refusal)?;
    fields.supply("n", &certificate.n);
    Ok(checking(certificate))
}

fn checking(certificate: Tree) -> Box<dyn Stage> {
    stage(CertificateScript { groundwork: None }, Run::checking(certificate))
}

fn refusal(cause: Unreadable) -> Refusal {
    let (key, number) = match cause {
        Unreadable::Empty => ("blank", 0),
        Unreadable::TooLong => ("long_text", certificate::MAX_BYTES),
        Unreadable::TooDeep => ("deep", certificate::MAX_DEPTH),
        Unreadable::NumberTooLarge => ("long_number", certificate::MAX_BITS as usize),
        Unreadable::CutShort => ("cut_short", 0),
        Unreadable::Unexpected { line, .. } => ("unexpected", line),
        Unreadable::NotANumber { line } => ("not_a_number", line),
        Unreadable::UnknownVersion => ("version", 0),
        Unreadable::Elliptic => ("elliptic", 0),
        Unreadable::NoNumber => ("no_number", 0),
        Unreadable::NoProof => ("no_proof", 0),
        Unreadable::WrongNumber => ("wrong_number", 0),
    };
    let span = match cause {
        Unreadable::Unexpected { offset, .. } => Some((offset as u32, offset as u32 + 1)),
        _ => None,
    };
    let cause = Phrase::new(&format!("refusal.{key}")).count("number", number as u64);
    let cause = cause.count("mersenne", certificate::MAX_MERSENNE_BITS);
    Refusal { span, ..refuse("certificate", cause, &[]) }
}
