//! Any field. An echo reads back as itself, and a suggestion gets past its fault.

use garbell_engine::expr::{self, Cause};

use super::check_span;
use crate::samples;

/// A search for a prime, or a long text of huge steps, is within its limit but too slow for a fuzzer.
const QUICK_DIGITS: usize = 150;
const QUICK_BYTES: usize = 100;

fn is_large(text: &str) -> bool {
    expr::read_within(text, QUICK_DIGITS).is_err_and(|refusal| refusal.cause == Cause::TooLarge)
}

fn is_quick(text: &str) -> bool {
    text.len() <= QUICK_BYTES && !text.to_lowercase().contains("next") || !is_large(text)
}

pub fn check(input: &[u8]) {
    let text = &String::from_utf8_lossy(input);
    if !is_quick(text) {
        return;
    }
    let small = expr::read_within(text, QUICK_DIGITS);
    match expr::read(text) {
        Ok(reading) => {
            assert_eq!(expr::check(text), Ok(()));
            assert!(small.as_ref() == Ok(&reading) || is_large(text));
            assert_eq!(expr::read(&reading.echo), Ok(reading));
        }
        Err(refusal) => {
            check_span(Some((refusal.span.start as u32, refusal.span.end as u32)), text);
            assert!(small.is_err() && refusal.suggestions.len() <= 3);
            let quick = refusal.suggestions.iter().filter(|text| is_quick(text));
            for next in quick.filter_map(|text| expr::read(text).err()) {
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
