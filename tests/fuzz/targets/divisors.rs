//! The factoring page's known divisors. Whatever is taken from the list divides n.

use garbell_calculator::{BadList, read_known};
use num_bigint::BigUint;

use crate::samples;

pub fn check(input: &[u8]) {
    let text = &String::from_utf8_lossy(input);
    let n = BigUint::from(u64::MAX) * 360u32;
    match read_known(text, &n) {
        Ok(divisors) => assert!(divisors.iter().all(|divisor| &n % divisor == BigUint::ZERO)),
        Err(BadList::Member(span)) => assert!(text.get(span).is_some_and(|it| !it.is_empty())),
        Err(BadList::TooLong) => {}
    }
}

pub fn seeds() -> Vec<Vec<u8>> {
    samples::bytes(["3; 5\n17", "[3, 2^2+1]", "-1 * 2^3 * (641)(6700417)", "{6,700,417} 65537×3"])
}
