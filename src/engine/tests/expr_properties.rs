//! Seeded properties of the input parser.

use garbell_engine::expr::{Cause, read};
use num_bigint::BigInt;
use num_integer::Integer;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

const TYPED: &str = include_str!("../../../tests/cases/typed.tsv");

/// Separated by `|`.
const PIECES: &str = "0|1|2|7|12|000|345|+|-|*|/|//|%|^|**|!|#|(|(|)|)|[|]|{|}|,|.|'|_| | |\n|\t|\\|\
    e|E+|x|n|L|O|0x|²|⁻|⁽|⁾|ⁿ|√|=|;|:|$|\"|\u{200b}|\u{a0}| mod |(mod |gcd(|pow(|sqrt(|factor(|\
    binomial(|primorial(|\\frac{|}{|\\left(|\\,|{,}|\\pmod|\\text{|sp.";

fn piece() -> impl Strategy<Value = &'static str> {
    select(PIECES.split('|').collect::<Vec<_>>())
}

/// What must hold whatever the text.
fn check(text: &str) {
    match read(text) {
        Ok(reading) => assert_eq!(read(&reading.echo), Ok(reading), "{text:?}"),
        Err(refusal) => {
            let span = &refusal.span;
            assert!(span.end <= text.chars().count(), "{text:?}: {refusal:?}");
            assert!(span.start < span.end || text.is_empty(), "{text:?}: {refusal:?}");
            assert!(refusal.suggestions.len() <= 3);
            for next in refusal.suggestions.iter().filter_map(|text| read(text).err()) {
                assert_ne!((next.cause, &next.span), (refusal.cause, span), "{text:?}");
            }
        }
    }
}

/// A fully bracketed expression and its value.
fn expression() -> impl Strategy<Value = (String, BigInt)> {
    let number = (0..30u32).prop_map(|n| (n.to_string(), BigInt::from(n)));
    number.prop_recursive(5, 24, 2, |part| {
        (0..7, part.clone(), part, 0..4u32).prop_map(|(operator, (a, x), (b, y), k)| match operator
        {
            0 => (format!("({a})+({b})"), x + y),
            1 => (format!("({a})-({b})"), x - y),
            2 => (format!("({a})*({b})"), x * y),
            3 => (format!("({a})^{k}"), x.pow(k)),
            4 if y != BigInt::ZERO => (format!("({a})//({b})"), x.div_floor(&y)),
            5 if y > BigInt::ZERO => (format!("({a})%({b})"), x.mod_floor(&y)),
            _ => (format!("-({a})"), -x),
        })
    })
}

proptest! {
    #![proptest_config(Config {
        cases: 3000,
        rng_seed: RngSeed::Fixed(8051),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn arbitrary_text(chars in prop::collection::vec(any::<char>(), 0..12)) {
        check(&chars.into_iter().collect::<String>());
    }

    #[test]
    fn arbitrary_pieces(pieces in prop::collection::vec(piece(), 1..9)) {
        check(&pieces.concat());
    }

    #[test]
    fn mutated_rows(
        row in select(TYPED.lines().skip(1).filter(|row| !row.contains("prime(1")).collect::<Vec<_>>()),
        edits in prop::collection::vec((any::<Index>(), 0..3usize, piece()), 1..3),
    ) {
        let input: String = serde_json::from_str(row.split('\t').next().unwrap()).unwrap();
        let mut chars: Vec<char> = input.chars().collect();
        for (index, removed, piece) in edits {
            let start = index.index(chars.len() + 1);
            chars.splice(start..(start + removed).min(chars.len()), piece.chars());
        }
        check(&chars.into_iter().collect::<String>());
    }

    #[test]
    fn expressions_have_their_value((text, value) in expression()) {
        prop_assert_eq!(read(&text).map(|reading| reading.value), Ok(value));
        check(&text);
    }

    #[test]
    fn size_forecasts_never_refuse_what_fits((text, value) in expression()) {
        // The exponent is 1, but only bounds that are sound all the way allow for that.
        let power = format!("1/0 + (10^60000)^(({text}) - ({value}) + 1)");
        prop_assert_eq!(read(&power).unwrap_err().cause, Cause::DivisionByZero);
    }

    #[test]
    fn grouped_forms_read_as_the_number(
        number in 1_000_000..u128::MAX,
        shift in 0..100u32,
        separator in select(&[",", ".", " ", "\u{a0}", "\u{202f}", "'", "’", "_", "{,}", "\\,"][..]),
    ) {
        let digits = (number >> shift).max(1_000_000).to_string();
        let groups = digits.as_bytes().rchunks(3).rev().map(|group| str::from_utf8(group).unwrap());
        let grouped = groups.collect::<Vec<_>>().join(separator);
        prop_assert_eq!(read(&grouped).map(|reading| reading.echo), Ok(digits));
    }

    #[test]
    fn binomials_follow_pascals_rule(n in 1..400u32, k in 0..400u32) {
        let rule = format!("comb({n}, {k}) - comb({n}-1, {k}-1) - comb({n}-1, {k})");
        prop_assert_eq!(read(&rule).unwrap().value, BigInt::ZERO);
    }
}
