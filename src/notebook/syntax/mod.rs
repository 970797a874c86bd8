//! From a cell's text to its statements.

mod arithmetic;
mod brackets;
mod idioms;
mod lexer;
mod nearest;
mod parser;
mod tree;

use garbell_engine::expr::{self, lexicon};

pub use nearest::unknown_name;
pub use tree::{Clause, Expr, Node, Origin, Relation};

use crate::fault::{Fallible, refused};
use crate::functions;
use crate::list::too_deep;
use crate::value::Value;

/// The statements of `source`. The names of the `variables` tell `L[0]` from `F[0]`.
pub fn read(source: &str, variables: Vec<String>) -> Fallible<Vec<Expr>> {
    let glyphs = lexicon::glyphs(source).map_err(refused)?;
    let (statements, variables) = match lexer::lex(source, glyphs) {
        Ok(lexed) => parser::parse(&lexed, variables),
        // Nothing is known of what it assigns.
        Err(fault) if source.contains('=') => return Err(fault),
        Err(fault) => (Err(fault), variables),
    };
    let may_be_pasted = match statements.as_deref() {
        Ok([only]) => matches!(only.node, Node::Constant(Value::Text(_))),
        Ok(_) => false,
        Err(fault) => fault.cause != too_deep(),
    };
    match may_be_pasted.then(|| pasted_integer(source, &variables)).flatten() {
        Some(integer) => Ok(vec![integer]),
        None => statements,
    }
}

/// An integer in a wrapping that only a field's reader knows, such as `$2^{61} - 1$`. That reader
/// drops commands and assignments, so a source that may have one is not offered to it.
fn pasted_integer(source: &str, variables: &[String]) -> Option<Expr> {
    let words = source.split(|ch| !lexicon::is_name_part(ch));
    let mut names = words.map(|word| word.trim_start_matches(|ch: char| ch.is_ascii_digit()));
    let has_meaning = |name: &str| {
        lexicon::is_command(name)
            || variables.iter().any(|variable| variable == name)
            || (functions::find(name).is_some() && !lexicon::is_function(name))
    };
    if names.any(has_meaning) {
        return None;
    }
    let value = expr::read(source).ok()?.value.into();
    Expr::new(Node::Constant(value), 0..source.chars().count()).ok()
}
