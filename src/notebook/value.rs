//! What an expression can be worth.

use std::rc::Rc;

use garbell_wire::Product;
use num_bigint::{BigInt, BigUint};

use crate::list::List;

#[derive(Clone)]
pub enum Value {
    Int(BigInt),
    Word(Word),
    Text(Rc<str>),
    List(Rc<List>),
    /// A factorisation, which prints as a product and is otherwise its list of `[p, e]`.
    Product(Rc<Product>, Rc<List>),
}

/// The verdicts and marks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Word {
    True,
    False,
    Indeterminate,
    NoRounds,
    /// The mark of a base that survived a test and is not proved prime.
    Unproved,
    /// The mark of a composite base.
    Unsplit,
    /// The mark of a base that Stop left untested. The course names it and never gives it.
    Untested,
    Prime,
    Composite,
    NoWitness,
    Neither,
    /// What a function gives that is called for its effect.
    Nothing,
}

/// The first spelling of each word is the one that is printed.
const SPELLINGS: &[(Word, &[&str])] = &[
    (Word::True, &["true", "True"]),
    (Word::False, &["false", "False"]),
    (Word::Indeterminate, &["indeterminate", "Indeterminate", "Indeterminat"]),
    (Word::NoRounds, &["no_rounds"]),
    (Word::Unproved, &["?"]),
    (Word::Unsplit, &["**"]),
    (Word::Untested, &["*"]),
    (Word::Prime, &["prime"]),
    (Word::Composite, &["composite"]),
    (Word::NoWitness, &["no witness"]),
    (Word::Neither, &["neither"]),
    (Word::Nothing, &["none", "None", "Null"]),
];

impl Word {
    pub fn read(text: &str) -> Option<Self> {
        SPELLINGS.iter().find(|(_, spellings)| spellings.contains(&text)).map(|(word, _)| *word)
    }

    pub fn spelling(self) -> &'static str {
        SPELLINGS.iter().find(|(word, _)| *word == self).map_or("", |(_, spellings)| spellings[0])
    }

    /// The text that it was read from, if there is no doubt of that.
    pub fn only_spelling(self) -> Option<&'static str> {
        let is_sure = |(word, spellings): &(Word, &[&str])| *word == self && spellings.len() == 1;
        SPELLINGS.iter().any(is_sure).then(|| self.spelling())
    }

    /// What it counts as in a condition. `indeterminate` is neither.
    pub fn truth(self) -> Option<bool> {
        match self {
            Self::True | Self::Prime | Self::NoWitness => Some(true),
            Self::False | Self::Composite | Self::Neither => Some(false),
            _ => None,
        }
    }

    fn is_boolean(self) -> bool {
        matches!(self, Self::True | Self::False)
    }
}

/// About what a value takes before its digits.
const VALUE_BYTES: u64 = 16;

impl Value {
    /// A list that is known to be within the limits, such as a function's pair of factors.
    pub fn list(items: Vec<Value>) -> Self {
        List::of(items).into()
    }

    /// A text in quotes. One that spells a verdict is that verdict.
    pub fn quoted(text: &str) -> Self {
        Word::read(text).map_or_else(|| Self::Text(text.into()), Self::Word)
    }

    pub fn as_list(&self) -> Option<&Rc<List>> {
        match self {
            Self::List(list) | Self::Product(_, list) => Some(list),
            _ => None,
        }
    }

    pub fn is(&self, word: Word) -> bool {
        matches!(self, Self::Word(own) if *own == word)
    }

    /// About how many bytes it takes to keep or to print, whichever is more. A shared part counts
    /// each time it appears, since it is printed each time.
    pub fn weight(&self) -> u64 {
        VALUE_BYTES
            + match self {
                Self::Int(n) => n.bits() / 3,
                Self::Word(_) => 0,
                Self::Text(text) => text.len() as u64,
                Self::List(list) | Self::Product(_, list) => 4 * VALUE_BYTES + list.weight(),
            }
    }
}

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Int(a), Self::Int(b)) => a == b,
            // So that `isprime(n) == true` means what it does in Sage.
            (Self::Word(a), Self::Word(b)) if a.is_boolean() || b.is_boolean() => {
                a.truth() == b.truth()
            }
            (Self::Word(a), Self::Word(b)) => a == b,
            (Self::Text(a), Self::Text(b)) => a == b,
            _ => match (self.as_list(), other.as_list()) {
                (Some(a), Some(b)) => a.len() == b.len() && a.iter().eq(b.iter()),
                _ => false,
            },
        }
    }
}

impl From<Word> for Value {
    fn from(word: Word) -> Self {
        Self::Word(word)
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        Self::Word(if truth { Word::True } else { Word::False })
    }
}

impl From<List> for Value {
    fn from(list: List) -> Self {
        Self::List(Rc::new(list))
    }
}

macro_rules! from_integers {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Value {
            fn from(n: $integer) -> Self {
                Self::Int(n.into())
            }
        }
    )*};
}

from_integers!(BigInt, BigUint, i32, u32, u64, usize);

/// A short list of anything that converts to a value.
macro_rules! list {
    ($($item:expr),* $(,)?) => {
        $crate::value::Value::list(vec![$($crate::value::Value::from($item)),*])
    };
}

pub(crate) use list;
