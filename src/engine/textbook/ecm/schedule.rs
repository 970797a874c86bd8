//! The doublings and additions that every curve is put through.

use crate::arith::Primes;

/// What the point is multiplied by, up to a bound B.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum By {
    /// 2, 3, …, B, whose product is B!.
    Factorial,
    /// The highest power of each prime that is at most B. Their product is lcm(1, …, B).
    Primes,
}

/// A place in the schedule: so many multipliers are done, and the point is `times` what they made.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Place {
    pub done: u32,
    pub times: u32,
}

impl Place {
    pub const START: Self = Self { done: 0, times: 1 };

    /// Whether the operation that led here was an addition.
    pub fn is_sum(self) -> bool {
        self.times % 2 == 1
    }
}

pub(super) struct Schedule {
    bound: u32,
    /// `None` for a factorial.
    primes: Option<Vec<u32>>,
    pub end: Place,
}

impl Schedule {
    pub fn new(by: By, bound: u32) -> Self {
        let primes: Option<Vec<u32>> =
            (by == By::Primes).then(|| Primes::new().take_while(|&p| p <= bound).collect());
        let done = primes.as_ref().map_or(bound - 1, |primes| primes.len() as u32) - 1;
        let schedule = Self { bound, primes, end: Place::START };
        Self { end: Place { done, times: schedule.multiplier(done) }, ..schedule }
    }

    /// The multiplier that comes after so many, or the prime that it is a power of.
    pub fn reach(&self, done: u32) -> u32 {
        self.primes.as_ref().map_or(done + 2, |primes| primes[done as usize])
    }

    pub fn multiplier(&self, done: u32) -> u32 {
        let reach = self.reach(done);
        match self.primes {
            Some(_) if reach <= self.bound / reach => reach.pow(self.bound.ilog(reach)),
            _ => reach,
        }
    }

    /// The product of the first multipliers, while it fits.
    pub fn product(&self, done: u32) -> Option<u64> {
        (0..done).try_fold(1u64, |product, done| product.checked_mul(self.multiplier(done).into()))
    }

    /// One operation on from a place before the end, reading each multiplier's bits from the left.
    pub fn after(&self, Place { done, times }: Place) -> Place {
        let r = self.multiplier(done);
        match r >> (r.ilog2() - times.ilog2()) {
            _ if times == r => Place { done: done + 1, times: 2 },
            leading if leading > times => Place { done, times: leading },
            _ => Place { done, times: 2 * times },
        }
    }
}
