//! The words of the language, in the spellings of Sage, PARI, Mathematica, Python and LaTeX.

use super::functions::Function;
use super::glyphs::{Glyph, Glyphs, is_digit};
use super::refusal::{Cause, Edit, Fault};

/// What a name followed by brackets does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Callee {
    Function(Function),
    Factorial,
    DoubleFactorial,
    /// `primorial`, which programs disagree about.
    Primorial,
    /// `pow(a, b)` or `pow(a, b, m)`.
    Power,
    PowerMod,
    Mod,
    /// `√`, which needs no brackets before a number.
    Radical,
    LatexFraction,
    LatexBinomial,
    LatexRoot,
    /// A request such as `factor`, dropped when it surrounds the whole input.
    Command,
}

const COMMANDS: &[&str] = &[
    "factor",
    "factors",
    "factorint",
    "factorinteger",
    "factorise",
    "factorize",
    "factorization",
    "ifactor",
    "ifactors",
    "primefactors",
    "isprime",
    "ispseudoprime",
    "isprobableprime",
    "primeq",
    "primep",
    "provableprimeq",
    "print",
    "bigint",
    "integer",
    "mpz",
    "zz",
];

/// Python modules whose names may come before a function's.
pub const MODULES: &[&str] = &["math.", "sympy.", "gmpy2.", "ntheory.", "sp."];

pub(super) fn is_name_part(ch: char) -> bool {
    ch.is_alphabetic() || is_digit(ch) || ch == '_'
}

/// Whether it is a request such as `factor`, which is dropped around a whole input.
pub fn is_command(name: &str) -> bool {
    callee(name) == Some(Callee::Command)
}

/// Whether it is the operator `mod`, in any of its spellings.
pub fn is_mod(word: &str) -> bool {
    ["mod", "modulo", "mòd", "mód", "mòdul", "módulo"].contains(&word.to_lowercase().as_str())
}

pub(super) fn callee(name: &str) -> Option<Callee> {
    let key = name.to_ascii_lowercase().replace('_', "");
    let function = match key.as_str() {
        "gcd" | "igcd" | "mcd" => Function::Gcd,
        "lcm" | "ilcm" | "mcm" => Function::Lcm,
        "binomial" | "binom" | "comb" | "choose" | "ncr" => Function::Binomial,
        "fibonacci" | "fib" => Function::Fibonacci,
        "isqrt" | "sqrtint" | "integersqrt" => Function::Isqrt,
        "sqrt" => Function::Sqrt,
        "abs" => Function::Abs,
        // Every program that uses one of these two spellings means "strictly greater".
        "nextprime" if name.contains('_') || name == "NextPrime" => Function::NextPrime,
        "nextprime" => Function::NextPrimeOfNonPrime,
        "factorial" | "fact" | "fac" => return Some(Callee::Factorial),
        "factorial2" | "doublefactorial" => return Some(Callee::DoubleFactorial),
        "primorial" => return Some(Callee::Primorial),
        "pow" | "power" => return Some(Callee::Power),
        "powmod" | "powermod" | "modpow" => return Some(Callee::PowerMod),
        key => return COMMANDS.contains(&key).then_some(Callee::Command),
    };
    Some(Callee::Function(function))
}

pub(super) fn latex_callee(command: &str) -> Option<Callee> {
    match command {
        "frac" | "dfrac" | "tfrac" | "cfrac" => Some(Callee::LatexFraction),
        "binom" | "dbinom" | "tbinom" => Some(Callee::LatexBinomial),
        "sqrt" => Some(Callee::LatexRoot),
        "gcd" | "lcm" => callee(command),
        _ => None,
    }
}

/// The fault for a `word` that is not a name. `follows_digit` says that it touches a number.
pub(super) fn unknown(word: &[Glyph], follows_digit: bool) -> Fault {
    let text = word.text();
    let as_digits: Option<String> = text.chars().map(digit_look_alike).collect();
    let has_digit = text.chars().any(is_digit);
    let is_in_number = follows_digit && (has_digit || as_digits.is_some());
    if is_in_number || (has_digit && as_digits.is_some()) {
        let fault = Fault::new(Cause::LetterInNumber, word[..1].span());
        return fault.offer(as_digits.map(|digits| Edit::replace(word.span(), digits)));
    }
    let fault = Fault::new(Cause::UnknownName, word.span());
    let index = word[1..].text();
    let index = index.trim_start_matches('_');
    match word.at(0) {
        _ if index.is_empty() || !index.chars().all(is_digit) => fault,
        'M' => fault.offer_instead(format!("(2^{index} - 1)")),
        'F' => fault
            .offer_instead(format!("(2^(2^{index}) + 1)"))
            .offer_instead(format!("fibonacci({index})")),
        _ => fault,
    }
}

/// The digit that a typist or a scanner may have meant by `ch`.
fn digit_look_alike(ch: char) -> Option<char> {
    match ch {
        '0'..='9' => Some(ch),
        // Latin, Greek and Cyrillic.
        'O' | 'o' | '\u{39f}' | '\u{3bf}' | '\u{41e}' | '\u{43e}' => Some('0'),
        'l' | 'I' => Some('1'),
        'S' => Some('5'),
        _ => None,
    }
}
