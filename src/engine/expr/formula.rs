//! Arithmetic inside a larger language, whose variables and calls stand in it as operands.

use std::cell::RefCell;
use std::rc::Rc;

use num_bigint::BigInt;

use super::glyphs::Glyph;
use super::refusal::{Cause, Fault, Refusal};
use super::token::Kind;
use super::tree::{Expr, Node, Scaling};
use super::{compute, evaluate, parse, scan};

/// Where an operand's value is put before the tree is evaluated.
pub(super) type Slot = Rc<RefCell<BigInt>>;

/// An expression with gaps, read once and evaluated for any integers in them. Its grammar, limits
/// and refusals are those of [`read`](super::read), without suggestions.
///
/// ```
/// use garbell_engine::expr::{Formula, lexicon};
///
/// let mut glyphs = lexicon::glyphs("2^p − 1").unwrap();
/// glyphs[2].ch = Formula::OPERAND;
/// let mersenne = Formula::read(&glyphs).unwrap();
/// assert_eq!(mersenne.evaluate(vec![7.into()]), Ok(127.into()));
/// ```
#[derive(Debug)]
pub struct Formula {
    tree: Expr,
    slots: Vec<Slot>,
}

impl Formula {
    /// The character that marks a gap. No text folds to it.
    pub const OPERAND: char = '\u{ff3f}';

    /// Reads glyphs that neither start nor end with a blank.
    ///
    /// # Errors
    ///
    /// Refuses what is empty, malformed or ambiguous.
    pub fn read(glyphs: &[Glyph]) -> Result<Self, Refusal> {
        if glyphs.is_empty() {
            return Err(refusal(Fault::new(Cause::Empty, 0..0)));
        }
        let tokens = scan::scan(glyphs).map_err(refusal)?;
        let tree = parse::parse(&tokens).map_err(refusal)?;
        let slots = tokens.into_iter().filter_map(|token| match token.kind {
            Kind::Operand(slot) => Some(slot),
            _ => None,
        });
        Ok(Self { tree, slots: slots.collect() })
    }

    /// Whether it is one gap, perhaps in brackets, and so computes nothing.
    pub fn is_lone_operand(&self) -> bool {
        matches!(*self.tree.node, Node::Operand(_))
    }

    /// The value with `operands` in the gaps, from left to right.
    ///
    /// # Errors
    ///
    /// Refuses a value that is not an integer or is over a limit.
    pub fn evaluate(&self, operands: Vec<BigInt>) -> Result<BigInt, Refusal> {
        self.fill(operands);
        compute(&self.tree).map_err(refusal)
    }

    /// The same as a numerator and a denominator, so that a final division need not be exact.
    ///
    /// # Errors
    ///
    /// As [`evaluate`](Self::evaluate), for everything else.
    pub fn fraction(&self, operands: Vec<BigInt>) -> Result<(BigInt, BigInt), Refusal> {
        self.fill(operands);
        let fraction = match (compute(&self.tree), &*self.tree.node) {
            (Err(fault), Node::Product(factors)) if fault.cause == Cause::InexactDivision => {
                match factors.split_last() {
                    Some(((Scaling::Divide(_), divisor), rest)) => evaluate::product(rest)
                        .and_then(|numerator| Ok((numerator, evaluate::evaluate(divisor)?))),
                    _ => Err(fault),
                }
            }
            (whole, _) => whole.map(|value| (value, 1.into())),
        };
        fraction.map_err(refusal)
    }

    fn fill(&self, operands: Vec<BigInt>) {
        for (slot, operand) in self.slots.iter().zip(operands) {
            slot.replace(operand);
        }
    }
}

pub(super) fn refusal(Fault { cause, span, .. }: Fault) -> Refusal {
    Refusal { cause, span, suggestions: Vec::new() }
}
