//! The browser's `BigInt`, as registers for the engine. The other half is `public/bigint.js`.
//!
//! Only their numbers cross, which costs far less than handing over a JavaScript value.

use garbell_engine::arith::{Operation, Registers};
use num_bigint::BigUint;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = garbellRegisters)]
extern "C" {
    fn write(to: u32, hex: &str);
    fn read(from: u32) -> String;
    #[wasm_bindgen(js_name = isZero)]
    fn is_zero(register: u32) -> bool;
    fn apply(operation: u8, steps: u32, to: u32, a: u32, b: u32, c: u32, n: u32);
}

pub struct BigInts;

impl Registers for BigInts {
    fn write(&self, to: u32, value: &BigUint) {
        write(to, &value.to_str_radix(16));
    }

    fn read(&self, from: u32) -> BigUint {
        BigUint::parse_bytes(read(from).as_bytes(), 16).expect("a register holds a natural number")
    }

    fn is_zero(&self, register: u32) -> bool {
        is_zero(register)
    }

    fn apply(&self, operation: Operation, to: u32, [a, b, c]: [u32; 3], n: u32) {
        let (code, steps) = match operation {
            Operation::Copy => (0, 0),
            Operation::Add => (1, 0),
            Operation::Subtract => (2, 0),
            Operation::Multiply => (3, 0),
            Operation::Power => (4, 0),
            Operation::Walk(steps) => (5, steps),
            Operation::WalkComparing(steps) => (6, steps),
        };
        apply(code, steps, to, a, b, c, n);
    }
}
