//! Why an input is refused, where, and what might mend it.

use std::ops::Range;

/// A refused input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    /// What is wrong.
    pub cause: Cause,
    /// Where, in `char`s of the original text, counted from 0.
    pub span: Range<usize>,
    /// At most three whole replacement inputs, likeliest first. Each gets past this fault.
    pub suggestions: Vec<String>,
}

macro_rules! causes {
    ($($(#[$doc:meta])* $name:ident = $code:literal,)*) => {
        /// The reason for a refusal.
        #[non_exhaustive]
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Cause {
            $($(#[$doc])* $name,)*
        }

        impl Cause {
            /// Every cause.
            pub const ALL: &[Cause] = &[$(Cause::$name,)*];

            /// The key under which the page finds this cause's message.
            pub fn code(self) -> &'static str {
                match self {
                    $(Cause::$name => $code,)*
                }
            }
        }
    };
}

causes! {
    /// There is nothing to read.
    Empty = "empty",
    /// The text has more than [`MAX_CHARS`](super::MAX_CHARS) characters.
    TooLong = "too_long",
    /// Brackets, written or implied, nest more than [`MAX_DEPTH`](super::MAX_DEPTH) deep.
    TooDeep = "too_deep",
    /// A value has more than [`MAX_DIGITS`](super::MAX_DIGITS) digits.
    TooLarge = "too_large",
    /// `next_prime(10^1000)`.
    NextPrimeTooLarge = "next_prime_too_large",
    /// `3^(10^9999) mod (10^9999 + 1)`.
    ModularPowerTooLarge = "modular_power_too_large",
    /// `1,234`: thousands or a decimal mark.
    AmbiguousSeparator = "ambiguous_separator",
    /// `gcd(1,000, 25)`: thousands or another argument.
    AmbiguousComma = "ambiguous_comma",
    /// `6/2(1+2)`.
    AmbiguousProduct = "ambiguous_product",
    /// `10 mod 7 + 1`.
    AmbiguousModulus = "ambiguous_modulus",
    /// `Mod(2, 341)^340`.
    AmbiguousResidue = "ambiguous_residue",
    /// `7!!!`.
    AmbiguousFactorial = "ambiguous_factorial",
    /// `primorial(5)`.
    AmbiguousPrimorial = "ambiguous_primorial",
    /// `nextprime(7)`.
    AmbiguousNextPrime = "ambiguous_next_prime",
    /// `1,5`.
    NotAnInteger = "not_an_integer",
    /// `1.23457E+17`.
    RoundedFloat = "rounded_float",
    /// `2,3,5,7`.
    IrregularGroups = "irregular_groups",
    /// `2, 3, 5`.
    List = "list",
    /// `641 6700417`.
    MissingOperator = "missing_operator",
    /// A column of numbers.
    SeveralLines = "several_lines",
    /// Long lines of digits: one wrapped number, or one number to a line.
    WrappedNumber = "wrapped_number",
    /// `170141183...884105727`.
    Ellipsis = "ellipsis",
    /// `8051[1]`.
    Footnote = "footnote",
    /// `1O9`.
    LetterInNumber = "letter_in_number",
    /// `0b102`.
    DigitOutsideBase = "digit_outside_base",
    /// `2³1`.
    SuperscriptThenDigit = "superscript_then_digit",
    /// `5 @ 3`.
    UnexpectedCharacter = "unexpected_character",
    /// `2^p - 1`.
    UnknownName = "unknown_name",
    /// `8051 = 83 * 97`.
    Equation = "equation",
    /// `2 +`.
    MissingOperand = "missing_operand",
    /// `(2^31-1`.
    UnclosedBracket = "unclosed_bracket",
    /// `2^31-1)`.
    UnopenedBracket = "unopened_bracket",
    /// `sqrt 16`.
    MissingArguments = "missing_arguments",
    /// `binomial(5)`.
    ArgumentCount = "argument_count",
    /// `factor(10) + 1`.
    InnerCommand = "inner_command",
    /// `1/9`.
    InexactDivision = "inexact_division",
    /// `sqrt(2)`.
    InexactRoot = "inexact_root",
    /// `1/0`.
    DivisionByZero = "division_by_zero",
    /// `2^-1`.
    NegativeExponent = "negative_exponent",
    /// `(-3)!`.
    NegativeFactorial = "negative_factorial",
    /// `isqrt(-4)`.
    NegativeArgument = "negative_argument",
    /// `5 mod 0`.
    ModulusNotPositive = "modulus_not_positive",
    /// `2^-1 mod 4`.
    NoInverse = "no_inverse",
    /// Fifty times `next_prime(10^999)`: each step is within its limit, but not all together.
    TooMuchWork = "too_much_work",
}

/// A stretch of the original text, in `char`s.
pub(super) type Span = Range<usize>;

pub(super) type Outcome<T> = Result<T, Fault>;

/// One replacement in the original text.
#[derive(Debug)]
pub(super) struct Edit {
    pub span: Span,
    pub text: String,
}

impl Edit {
    pub fn replace(span: Span, text: impl Into<String>) -> Self {
        let text = text.into();
        Self { span, text }
    }

    pub fn insert(at: usize, text: impl Into<String>) -> Self {
        Self::replace(at..at, text)
    }

    pub fn remove(span: Span) -> Self {
        Self::replace(span, "")
    }

    pub fn bracket(span: Span) -> [Self; 2] {
        [Self::insert(span.start, "("), Self::insert(span.end, ")")]
    }
}

/// A refusal whose fixes have not yet been applied to the text and tried.
#[derive(Debug)]
pub(super) struct Fault {
    pub cause: Cause,
    pub span: Span,
    pub fixes: Vec<Vec<Edit>>,
}

impl Fault {
    pub fn new(cause: Cause, span: Span) -> Self {
        let fixes = Vec::new();
        Self { cause, span, fixes }
    }

    /// Adds a fix, less likely than the earlier ones. Its edits go from left to right.
    pub fn offer(mut self, edits: impl IntoIterator<Item = Edit>) -> Self {
        self.fixes.push(edits.into_iter().collect());
        self
    }

    /// Adds a fix that replaces the offending span.
    pub fn offer_instead(self, text: impl Into<String>) -> Self {
        let edit = Edit::replace(self.span.clone(), text);
        self.offer([edit])
    }
}
