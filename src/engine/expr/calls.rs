//! Parses a name with its arguments.

use std::ops::RangeInclusive;

use num_traits::ToPrimitive;

use super::functions::Function;
use super::names::Callee;
use super::parse::Parser;
use super::refusal::{Cause, Edit, Fault, Outcome, Span};
use super::token::{Bracket, Comma, Kind};
use super::tree::{Expr, Node, Scaling};
use crate::arith::Primes;

/// The product of more primes than this is over the size limit, so it is not worth suggesting.
const MAX_SUGGESTED_PRIMES: usize = 20_000;

impl Parser<'_> {
    /// Parses the call whose name, standing for `callee`, comes next.
    pub fn call(&mut self, callee: Callee) -> Outcome<Expr> {
        let name = self.index;
        self.advance();
        let mut arguments = Vec::new();
        let mut commas = Vec::new();
        match (callee, &self.peek().kind) {
            (Callee::LatexFraction | Callee::LatexBinomial | Callee::LatexRoot, _) => {
                for _ in 0..*arity(callee).end() {
                    if self.peek().kind != Kind::Open(Bracket::Curly) {
                        return Err(self.missing_arguments(name));
                    }
                    arguments.push(self.group(Bracket::Curly)?);
                }
            }
            (Callee::Radical, Kind::Number(_)) => arguments.push(self.atom()?),
            (_, &Kind::Open(bracket)) if bracket != Bracket::Raised => {
                self.open(bracket)?;
                loop {
                    arguments.push(self.expression()?);
                    if !matches!(self.peek().kind, Kind::Comma(_)) {
                        break;
                    }
                    commas.push(self.index);
                    self.advance();
                }
                self.close()?;
            }
            _ => return Err(self.missing_arguments(name)),
        }
        self.finish_call(callee, name, arguments, &commas)
    }

    #[inline(never)]
    fn missing_arguments(&self, name: usize) -> Fault {
        let name = self.tokens[name].span.clone();
        let next = self.peek();
        let fault = Fault::new(Cause::MissingArguments, name.clone());
        match next.kind {
            Kind::Number(_) => fault.offer([
                Edit::replace(name.end..next.span.start, "("),
                Edit::insert(next.span.end, ")"),
            ]),
            _ => fault,
        }
    }

    /// Checks a call that has just been read. `name` and `commas` are indices of tokens.
    #[inline(never)]
    fn finish_call(
        &self,
        callee: Callee,
        name: usize,
        arguments: Vec<Expr>,
        commas: &[usize],
    ) -> Outcome<Expr> {
        let name_span = self.tokens[name].span.clone();
        let span = name_span.start..self.previous().span.end;
        let kind = |comma: usize| &self.tokens[comma].kind;
        let like_thousands: Vec<Span> = commas
            .iter()
            .filter(|&&comma| *kind(comma) != Kind::Comma(Comma::Plain))
            .map(|&comma| self.tokens[comma].span.clone())
            .collect();
        let rewritten = |text| {
            let commas = like_thousands.iter();
            commas.map(move |comma| Edit::replace(comma.clone(), text))
        };
        if !arity(callee).contains(&arguments.len()) {
            return Err(Fault::new(Cause::ArgumentCount, span).offer(rewritten("")));
        }
        // Where fewer arguments would do, `gcd(1,000, 25)` must not become gcd(1, 0, 25).
        let hints_at_thousands = commas.iter().any(|&comma| {
            *kind(comma) == Kind::Comma(Comma::BeforeZeroLedGroup) || self.tokens[comma + 1].spaced
        });
        if let Some(comma) = like_thousands.first()
            && hints_at_thousands
            && arguments.len() > *arity(callee).start()
        {
            return Err(Fault::new(Cause::AmbiguousComma, comma.clone())
                .offer(rewritten(""))
                .offer(rewritten(", ")));
        }
        if callee == Callee::Command && !self.surrounds_everything(name) {
            return Err(Fault::new(Cause::InnerCommand, name_span).offer_instead(""));
        }
        let is_round = self.tokens[name + 1].kind == Kind::Open(Bracket::Round);
        if callee == Callee::Mod && is_round && !self.surrounds_everything(name) {
            return Err(self.ambiguous_residue(name, commas[0], &arguments[1]));
        }
        build(callee, arguments, name_span, span)
    }

    /// PARI and Sage go on computing modulo m with `Mod(a, m)`; other programs take the remainder.
    fn ambiguous_residue(&self, name: usize, comma: usize, modulus: &Expr) -> Fault {
        let span_of = |token: usize| self.tokens[token].span.clone();
        let (open, close) = (span_of(name + 1), span_of(self.index - 1));
        let mut fault = Fault::new(Cause::AmbiguousResidue, span_of(name).start..close.end);
        if let Node::Number(modulus) = &*modulus.node {
            fault = fault.offer([
                Edit::remove(span_of(name)),
                Edit::remove(span_of(comma).start..close.start),
                Edit::insert(span_of(self.tokens.len() - 2).end, format!(" mod {modulus}")),
            ]);
        }
        fault.offer([Edit::replace(open, "["), Edit::replace(close, "]")])
    }

    /// Whether only brackets and other commands surround the call just read, named at `name`.
    fn surrounds_everything(&self, name: usize) -> bool {
        let mut before = self.tokens[..name].iter().map(|token| &token.kind);
        let mut after = self.tokens[self.index..].iter().map(|token| &token.kind);
        before.all(|kind| matches!(kind, Kind::Open(_) | Kind::Name(Callee::Command)))
            && after.all(|kind| matches!(kind, Kind::Close(_) | Kind::End))
    }
}

fn arity(callee: Callee) -> RangeInclusive<usize> {
    match callee {
        Callee::Function(Function::Gcd | Function::Lcm) => 2..=usize::MAX,
        Callee::Function(Function::Binomial)
        | Callee::LatexBinomial
        | Callee::LatexFraction
        | Callee::Mod => 2..=2,
        Callee::Power => 2..=3,
        Callee::PowerMod => 3..=3,
        _ => 1..=1,
    }
}

/// The tree for a call with the right number of arguments.
fn build(callee: Callee, mut arguments: Vec<Expr>, name: Span, span: Span) -> Outcome<Expr> {
    let mut take = || arguments.remove(0);
    let node = match callee {
        Callee::Function(function) => Node::Call(function, arguments),
        Callee::Factorial => Node::Call(Function::Factorial, arguments),
        Callee::DoubleFactorial => Node::Call(Function::DoubleFactorial, arguments),
        Callee::LatexBinomial => Node::Call(Function::Binomial, arguments),
        Callee::Radical | Callee::LatexRoot => Node::Call(Function::Sqrt, arguments),
        Callee::LatexFraction => {
            Node::Product(vec![(Scaling::Times, take()), (Scaling::Divide(None), take())])
        }
        Callee::Mod => Node::Mod(take(), take()),
        Callee::Power | Callee::PowerMod => {
            let power = Node::Power(take(), take());
            match arguments.pop() {
                Some(modulus) => Node::Mod(Expr::new(power, span.clone())?, modulus),
                None => power,
            }
        }
        Callee::Primorial => return Err(ambiguous_primorial(&take(), name, span)),
        Callee::Command => return Ok(take()),
    };
    Expr::new(node, span)
}

fn ambiguous_primorial(argument: &Expr, name: Span, span: Span) -> Fault {
    let fault = Fault::new(Cause::AmbiguousPrimorial, span.clone());
    let Node::Number(n) = &*argument.node else {
        return fault.offer([Edit::remove(name), Edit::insert(span.end, "#")]);
    };
    let count = n.to_usize().filter(|&count| count <= MAX_SUGGESTED_PRIMES);
    let nth_prime = count.and_then(|count| Primes::new().take(count).last());
    fault
        .offer_instead(format!("{n}#"))
        .offer(nth_prime.map(|prime| Edit::replace(span, format!("{prime}#"))))
}
