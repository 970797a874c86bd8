//! Lists, kept as compactly as their entries allow, and their limits.

use garbell_engine::textbook::Sieve;
use garbell_wire::Phrase;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::value::Value;

pub const MAX_ENTRIES: usize = 10_000_000;
/// The most that one value may [weigh](Value::weight).
pub const MAX_WEIGHT: u64 = 256 << 20;
/// The deepest nesting of lists, and of anything but arithmetic in a cell.
pub const MAX_NESTING: usize = 50;

/// The characters of a 32-bit entry and its comma.
const SMALL_ENTRY_WEIGHT: u64 = 12;

pub enum List {
    /// A finished sieve of the odd numbers, as this many zeros and ones.
    Slots(Sieve, usize),
    Small(Vec<u32>),
    Range {
        first: BigInt,
        step: BigInt,
        len: usize,
    },
    Mixed {
        items: Vec<Value>,
        weight: u64,
        depth: usize,
    },
}

pub fn too_long() -> Phrase {
    Phrase::new("fault.list_too_long").count("limit", MAX_ENTRIES as u64)
}

pub fn too_deep() -> Phrase {
    Phrase::new("fault.too_deep").count("limit", MAX_NESTING as u64)
}

impl List {
    pub fn empty() -> Self {
        Self::Small(Vec::new())
    }

    pub fn of(items: Vec<Value>) -> Self {
        let weight = items.iter().map(Value::weight).sum();
        let depth = items.iter().map(depth_around).max().unwrap_or(1);
        Self::Mixed { items, weight, depth }
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Slots(_, len) | Self::Range { len, .. } => *len,
            Self::Small(items) => items.len(),
            Self::Mixed { items, .. } => items.len(),
        }
    }

    /// The entry at an index below the length.
    pub fn entry(&self, index: usize) -> Value {
        match self {
            Self::Slots(sieve, _) => u32::from(slot(sieve, index)).into(),
            Self::Small(items) => items[index].into(),
            Self::Range { first, step, .. } => (step * index + first).into(),
            Self::Mixed { items, .. } => items[index].clone(),
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = Value> {
        (0..self.len()).map(|index| self.entry(index))
    }

    pub fn weight(&self) -> u64 {
        let each = match self {
            Self::Mixed { weight, .. } => return *weight,
            Self::Slots(..) => "0, ".len() as u64,
            Self::Small(_) => SMALL_ENTRY_WEIGHT,
            Self::Range { first, len, .. } => {
                Value::from(first.clone()).weight().max(self.entry(*len).weight())
            }
        };
        each * self.len() as u64
    }

    fn depth(&self) -> usize {
        if let Self::Mixed { depth, .. } = self { *depth } else { 1 }
    }

    /// Adds an entry, and fails if that passes a limit.
    pub fn push(&mut self, item: Value) -> Result<(), Phrase> {
        let small = if let Value::Int(n) = &item { n.to_u32() } else { None };
        match (&mut *self, small) {
            (Self::Small(items), Some(small)) => items.push(small),
            (Self::Mixed { items, weight, depth }, _) => {
                *weight += item.weight();
                *depth = depth_around(&item).max(*depth);
                items.push(item);
            }
            _ => *self = Self::of(self.iter().chain([item]).collect()),
        }
        self.check()
    }

    pub fn check(&self) -> Result<(), Phrase> {
        if self.len() > MAX_ENTRIES {
            Err(too_long())
        } else if self.depth() > MAX_NESTING {
            Err(too_deep())
        } else {
            check_weight(self.weight())
        }
    }
}

pub fn check_weight(weight: u64) -> Result<(), Phrase> {
    if weight > MAX_WEIGHT {
        return Err(Phrase::new("fault.list_too_heavy").count("megabytes", MAX_WEIGHT >> 20));
    }
    Ok(())
}

/// Slot 0 stands for the prime 2 whatever the bound, as in the course.
pub fn slot(sieve: &Sieve, index: usize) -> bool {
    index == 0 || sieve.is_standing(2 * index as u32 + 1)
}

fn depth_around(item: &Value) -> usize {
    1 + item.as_list().map_or(0, |list| list.depth())
}
