//! Arithmetic by division: for the even moduli that Montgomery's method cannot serve, and for the
//! long ones on which the host's integers are faster.

use std::rc::Rc;

use num_bigint::BigUint;

use super::registers::{Bank, Operation, Register};
use super::{Ring, gcd::gcd_unless_one};

pub(super) struct Plain {
    modulus: BigUint,
    n: Register,
}

fn holding(bank: &Rc<Bank>, value: &BigUint) -> Register {
    let register = bank.take();
    bank.registers.write(register.index, value);
    register
}

impl Plain {
    pub fn new(modulus: &BigUint, bank: &Rc<Bank>) -> Self {
        Self { modulus: modulus.clone(), n: holding(bank, modulus) }
    }

    #[inline(never)]
    fn apply(&self, operation: Operation, a: &Register, b: &Register, c: &Register) -> Register {
        let (result, operands) = (self.n.bank.take(), [a.index, b.index, c.index]);
        self.n.bank.registers.apply(operation, result.index, operands, self.n.index);
        result
    }
}

impl Ring for Plain {
    type Element = Register;

    fn modulus(&self) -> &BigUint {
        &self.modulus
    }

    fn element(&self, value: &BigUint) -> Register {
        holding(&self.n.bank, &(value % &self.modulus))
    }

    fn value(&self, a: &Register) -> BigUint {
        a.bank.registers.read(a.index)
    }

    fn add(&self, a: &Register, b: &Register) -> Register {
        self.apply(Operation::Add, a, b, b)
    }

    fn sub(&self, a: &Register, b: &Register) -> Register {
        self.apply(Operation::Subtract, a, b, b)
    }

    fn mul(&self, a: &Register, b: &Register) -> Register {
        self.apply(Operation::Multiply, a, b, b)
    }

    fn square(&self, a: &Register) -> Register {
        self.mul(a, a)
    }

    fn is_zero(&self, a: &Register) -> bool {
        a.bank.registers.is_zero(a.index)
    }

    fn shared_factor(&self, a: &Register) -> Option<BigUint> {
        gcd_unless_one(&self.value(a), &self.modulus)
    }

    fn square_plus(&self, a: &Register, addend: &Register) -> Register {
        self.walk(a, addend, 1)
    }

    fn walk(&self, from: &Register, addend: &Register, steps: u32) -> Register {
        self.apply(Operation::Walk(steps), from, addend, addend)
    }

    fn walk_comparing(
        &self,
        from: &Register,
        addend: &Register,
        fixed: &Register,
        steps: u32,
    ) -> (Register, Register) {
        let x = from.clone();
        let product = self.apply(Operation::WalkComparing(steps), &x, addend, fixed);
        (x, product)
    }

    fn power(&self, base: &Register, exponent: BigUint) -> Register {
        self.apply(Operation::Power, base, &holding(&self.n.bank, &exponent), base)
    }
}
