//! Any field. An echo reads back as itself, and a suggestion gets past its fault.

use garbell_engine::expr::{self, Cause};

use super::check_span;
use crate::samples;

/// A search for a prime is within its limit long after it has become too slow for a fuzzer.
const QUICK_DIGITS: usize = 150;

pub fn check(input: &[u8]) {
    let text = &String::from_utf8_lossy(input);
    let small = expr::read_within(text, QUICK_DIGITS);
    let is_large = small.as_ref().is_err_and(|refusal| refusal.cause == Cause::TooLarge);
    if is_large && text.to_lowercase().contains("next") {
        return;
    }
    match expr::read(text) {
        Ok(reading) => {
            assert_eq!(expr::check(text), Ok(()));
            assert!(is_large || small.as_ref() == Ok(&reading));
            assert_eq!(expr::read(&reading.echo), Ok(reading));
        }
        Err(refusal) => {
            check_span(Some((refusal.span.start as u32, refusal.span.end as u32)), text);
            assert!(small.is_err() && refusal.suggestions.len() <= 3);
            for next in refusal.suggestions.iter().filter_map(|text| expr::read(text).err()) {
                assert_ne!((next.cause, &next.span), (refusal.cause, &refusal.span));
            }
        }
    }
}

pub fn seeds() -> Vec<Vec<u8>> {
    let functions = [
        "gcd(12, lcm(18, 4)) + binomial(10, 3) * fibonacci(20) // isqrt(99)",
        "powmod(2, -3, 101) - abs(-7)!! + 13# % sqrt(49) + next_prime(90)",
        r"$\frac{\binom{6}{2}}{\sqrt{9}} \cdot \left(2^{5}\right) \pmod{7}$",
        "In[1]:= PrimeQ[Mod[0x1f, 0b101]];",
    ];
    [samples::bytes(samples::typed()), samples::bytes(functions)].concat()
}
