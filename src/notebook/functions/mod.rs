//! The functions, and how a name finds one.

mod attacks;
mod call;
mod catalogue;
mod certificates;
mod checking;
mod curves;
mod division;
mod factoring;
mod factoriser;
mod lists;
mod primality;
mod primes;
mod random;
mod rsa;
mod sieve;
mod splitting;
mod watch;

use std::rc::Rc;

use garbell_wire::Phrase;

pub use call::Argument;
use call::Call;
pub use catalogue::CATALOGUE;

use crate::context::{Context, Task};
use crate::fault::{Fallible, Span};
use crate::value::Value;

type Body = for<'a> fn(&'a Call<'a>) -> Task<'a, Fallible<Value>>;

pub struct Function {
    /// The course's name first, if it has one. Case and underscores do not matter.
    pub names: &'static [&'static str],
    /// Such as `n, B, base?`, where `?` marks one that may be left out and `…` any number more.
    pub parameters: &'static str,
    /// `None` for a function of the input language, which a formula computes.
    body: Option<Body>,
}

/// What matters of a function's name: neither its case nor its underscores.
pub fn letters(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter(|&ch| ch != '_').map(|ch| ch.to_ascii_lowercase())
}

pub fn find(name: &str) -> Option<&'static Function> {
    CATALOGUE
        .iter()
        .find(|function| function.names.iter().any(|own| letters(own).eq(letters(name))))
}

/// A function as a cell calls it.
pub struct Callee {
    parameters: &'static str,
    body: Body,
    spelling: String,
    is_mathematica: bool,
}

impl Callee {
    pub fn named(name: &str, bracket: char) -> Option<Self> {
        let &Function { parameters, body, .. } = find(name)?;
        Some(Self {
            parameters,
            body: body?,
            spelling: name.into(),
            is_mathematica: bracket == '[',
        })
    }

    /// What gives a `Table` the values of its counter.
    pub fn table_range() -> Self {
        let body: Body = |call| Box::pin(lists::table_range(call));
        Self { parameters: "a?, b, step?", body, spelling: String::new(), is_mathematica: true }
    }

    /// The gcd of a list. That of several arguments is a formula's.
    pub fn list_gcd(name: &str) -> Self {
        let body: Body = |call| Box::pin(lists::gcd(call));
        Self { parameters: "L", body, spelling: name.into(), is_mathematica: false }
    }

    pub fn check_count(&self, arguments: usize) -> Result<(), Phrase> {
        let listed = self.parameters.split(',').count();
        let least = listed - self.parameters.matches(['?', '…']).count();
        if arguments >= least && (arguments <= listed || self.parameters.ends_with('…')) {
            return Ok(());
        }
        let parameters = self.parameters.split(", ").map(|name| match name.strip_suffix('?') {
            Some(optional) => format!("[{optional}]"),
            None => name.to_owned(),
        });
        let usage = format!("{}({})", self.spelling, parameters.collect::<Vec<_>>().join(", "));
        Err(Phrase::new("fault.argument_count").int("usage", usage))
    }

    /// Whether this argument may be a fraction.
    pub fn counts_rounds(&self, index: usize) -> bool {
        self.parameters.split(',').nth(index) == Some(" k")
    }

    pub fn ends_with_rounds(&self) -> bool {
        self.parameters.ends_with(" k")
    }

    pub async fn call(
        &self,
        context: &Rc<Context>,
        arguments: Vec<Argument>,
        span: &Span,
    ) -> Fallible<Value> {
        let Self { spelling, is_mathematica, .. } = self;
        let call = Call { context, spelling, is_mathematica: *is_mathematica, arguments, span };
        let value = (self.body)(&call).await;
        let mut outcome = context.outcome.borrow_mut();
        outcome.result = None;
        if !context.is_repeating() {
            outcome.progress = None;
        }
        value
    }
}
