//! Big integers that are kept elsewhere and known by number, so that a host can lend its own.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use num_bigint::BigUint;
use num_traits::Zero;

/// What to compute from three registers a, b and c, modulo n. Each call to the host costs a
/// good part of a multiplication, so the long loops are operations of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    /// a.
    Copy,
    /// a + b.
    Add,
    /// a − b.
    Subtract,
    /// a·b.
    Multiply,
    /// a to the power b, which alone need not be below n.
    Power,
    /// Where x ↦ x² + b leads from a, in so many steps.
    Walk(u32),
    /// The product of x − c along that walk. It alone also changes a, to where the walk ends.
    WalkComparing(u32),
}

/// Numbered registers of any size, with values in `0..n`. Each is written before it is read.
pub trait Registers {
    /// Sets a register.
    fn write(&self, to: u32, value: &BigUint);
    /// A register's value.
    fn read(&self, from: u32) -> BigUint;
    /// Whether that is 0.
    fn is_zero(&self, register: u32) -> bool;
    /// Sets a register to a residue modulo the register `n`.
    fn apply(&self, operation: Operation, to: u32, operands: [u32; 3], n: u32);
}

thread_local! {
    static LENT: RefCell<Option<Rc<Bank>>> = const { RefCell::new(None) };
}

/// Lends this thread the host's big integers, for moduli so long that they are the faster.
/// A browser's `BigInt` has the 64-bit multiplication that WebAssembly lacks.
pub fn lend(registers: Box<dyn Registers>) {
    LENT.set(Some(Bank::new(registers)));
}

/// Registers, and which of them are free.
pub(super) struct Bank {
    pub registers: Box<dyn Registers>,
    free: RefCell<Vec<u32>>,
    count: Cell<u32>,
}

impl Bank {
    fn new(registers: Box<dyn Registers>) -> Rc<Self> {
        Rc::new(Self { registers, free: RefCell::default(), count: Cell::new(0) })
    }

    pub fn lent() -> Option<Rc<Self>> {
        LENT.with_borrow(Clone::clone)
    }

    pub fn own() -> Rc<Self> {
        Self::new(Box::new(OwnRegisters::default()))
    }

    pub fn take(self: &Rc<Self>) -> Register {
        let unused = || self.count.replace(self.count.get() + 1);
        Register { index: self.free.borrow_mut().pop().unwrap_or_else(unused), bank: self.clone() }
    }
}

/// A register in use, until it is dropped.
pub(super) struct Register {
    pub bank: Rc<Bank>,
    pub index: u32,
}

impl Clone for Register {
    fn clone(&self) -> Self {
        let copy = self.bank.take();
        self.bank.registers.apply(Operation::Copy, copy.index, [self.index; 3], self.index);
        copy
    }
}

impl Drop for Register {
    #[inline(never)]
    fn drop(&mut self) {
        self.bank.free.borrow_mut().push(self.index);
    }
}

/// The engine's own registers, on `num-bigint`.
#[derive(Default)]
pub struct OwnRegisters(RefCell<Vec<BigUint>>);

impl OwnRegisters {
    fn set(&self, to: u32, value: BigUint) {
        let mut values = self.0.borrow_mut();
        let length = values.len().max(to as usize + 1);
        values.resize(length, BigUint::ZERO);
        values[to as usize] = value;
    }
}

impl Registers for OwnRegisters {
    fn write(&self, to: u32, value: &BigUint) {
        self.set(to, value.clone());
    }

    fn read(&self, from: u32) -> BigUint {
        self.0.borrow()[from as usize].clone()
    }

    fn is_zero(&self, register: u32) -> bool {
        self.0.borrow()[register as usize].is_zero()
    }

    fn apply(&self, operation: Operation, to: u32, [first, b, c]: [u32; 3], n: u32) {
        let (values, mut walked) = (self.0.borrow(), None);
        let [a, b, c, n] = [first, b, c, n].map(|register| &values[register as usize]);
        let value = match operation {
            Operation::Copy => a.clone(),
            Operation::Add => (a + b) % n,
            Operation::Subtract => (a + n - b) % n,
            Operation::Multiply => a * b % n,
            Operation::Walk(steps) => (0..steps).fold(a.clone(), |x, _| (&x * &x + b) % n),
            Operation::WalkComparing(steps) => {
                let x = walked.insert(a.clone());
                (0..steps).fold(BigUint::from(1u32) % n, |product, _| {
                    *x = (&*x * &*x + b) % n;
                    &product * &(&*x + n - c) % n
                })
            }
            Operation::Power => (0..b.bits()).rev().fold(BigUint::from(1u32) % n, |power, bit| {
                let square = &power * &power % n;
                if b.bit(bit) { &square * a % n } else { square }
            }),
        };
        drop(values);
        self.set(to, value);
        if let Some(x) = walked {
            self.set(first, x);
        }
    }
}
