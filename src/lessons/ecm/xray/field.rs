//! A curve modulo a prime that fits in a word, where it is a group, and the size of that group.

use garbell_engine::arith::jacobi;
use num_integer::Integer;

use crate::ecm::scene::{Cell, Join};

/// Mestre's argument holds above 229, and up to here counting one by one is as quick.
const MAX_LISTED: u64 = 1000;

/// A point of the group: `None` is the one at infinity.
type Element = Option<Cell>;

/// The least and the most points that a curve modulo p can have.
pub fn hasse_interval(p: u64) -> (u64, u64) {
    let radius = (4 * p).isqrt();
    (p + 1 - radius, p + 1 + radius)
}

/// y² = x³ + ax + b, modulo an odd prime below 2⁶¹.
#[derive(Clone, Copy)]
pub struct FieldCurve {
    pub p: u64,
    pub a: u64,
    pub b: u64,
}

impl FieldCurve {
    fn mul(self, u: u64, v: u64) -> u64 {
        (u128::from(u) * u128::from(v) % u128::from(self.p)) as u64
    }

    fn sub(self, u: u64, v: u64) -> u64 {
        (u + 2 * self.p - v) % self.p
    }

    fn cubic(self, x: u64) -> u64 {
        (self.mul(self.mul(x, x) + self.a, x) + self.b) % self.p
    }

    pub fn is_singular(self) -> bool {
        let Self { a, b, p } = self;
        (self.mul(4 * a, self.mul(a, a)) + self.mul(27, self.mul(b, b))).is_multiple_of(p)
    }

    /// Every point but the one at infinity, for a small p.
    pub fn points(self) -> Vec<Cell> {
        let mut roots = vec![None; self.p as usize];
        (0..=self.p / 2).for_each(|y| roots[self.mul(y, y) as usize] = Some(y));
        let mut points = Vec::new();
        for x in 0..self.p {
            if let Some(y) = roots[self.cubic(x) as usize] {
                points.push((x, y));
                points.extend((y > 0).then_some((x, self.p - y)));
            }
        }
        points
    }

    /// The chord through two points, or the tangent if they are one.
    pub fn join(self, (x1, y1): Cell, (x2, y2): Cell) -> Join {
        let (rise, run) = match x1 == x2 {
            true if y1 != y2 || y1 == 0 => return Join::Vertical,
            true => (self.mul(3 * x1, x1) + self.a, 2 * y1),
            false => (self.sub(y2, y1), self.sub(x2, x1)),
        };
        let inverse = (run as i64).extended_gcd(&(self.p as i64)).x.rem_euclid(self.p as i64);
        let slope = self.mul(rise, inverse as u64);
        let x = self.sub(self.mul(slope, slope), x1 + x2);
        Join::Sloped { slope, sum: (x, self.sub(self.mul(slope, self.sub(x1, x)), y1)) }
    }

    fn add(self, one: Element, other: Element) -> Element {
        match one.zip(other).map(|(one, other)| self.join(one, other)) {
            Some(Join::Sloped { sum, .. }) => Some(sum),
            Some(_) => None,
            None => one.or(other),
        }
    }

    pub fn multiple(self, point: Cell, times: u64) -> Element {
        (0..u64::BITS - times.leading_zeros()).rev().fold(None, |sum, bit| {
            self.add(self.add(sum, sum), (times >> bit & 1 == 1).then_some(point))
        })
    }

    /// The size of the group, for a curve that is not singular.
    ///
    /// For d = x³ + ax + b, the curve with ad² and bd³ has the point (dx, d²), and it has N points
    /// if d is a square and 2p + 2 − N if not. Mestre showed that one of these points has only one
    /// multiple of its order in the Hasse interval.
    pub fn count(self) -> u64 {
        if self.p <= MAX_LISTED {
            return self.points().len() as u64 + 1;
        }
        let count_from = |x: u64| {
            let d = Some(self.cubic(x)).filter(|&d| d > 0)?;
            let dd = self.mul(d, d);
            let twin =
                Self { a: self.mul(self.a, dd), b: self.mul(self.b, self.mul(d, dd)), ..self };
            let size = twin.only_size_for((self.mul(d, x), dd))?;
            Some(if jacobi(d, &self.p.into()) == 1 { size } else { 2 * self.p + 2 - size })
        };
        (0..self.p).find_map(count_from).expect("Mestre's theorem")
    }

    /// The one number in the Hasse interval that takes a point to infinity, if there is only one,
    /// by baby steps and giant steps.
    fn only_size_for(self, point: Cell) -> Option<u64> {
        let (least, most) = hasse_interval(self.p);
        let babies = ((most - least) / 2).isqrt() + 1;
        let mut table: Vec<Option<(Cell, u64)>> = vec![None; 2 * babies as usize];
        let slot = |table: &[Option<(Cell, u64)>], x: u64| {
            let mut slot = (x % (2 * babies)) as usize;
            while table[slot].is_some_and(|((other, _), _)| other != x) {
                slot = (slot + 1) % table.len();
            }
            slot
        };
        let mut baby = None;
        for times in 1..=babies {
            baby = self.add(baby, Some(point));
            // Among multiples so small, a repeated x or a y of 0 means that the order is small too.
            let cell = baby.filter(|&(_, y)| y > 0)?;
            let slot = slot(&table, cell.0);
            if table[slot].replace((cell, times)).is_some() {
                return None;
            }
        }
        let (stride, mut centre) = (2 * babies + 1, least + babies);
        let (leap, mut giant) = (self.multiple(point, stride), self.multiple(point, centre));
        let mut found = None;
        while centre - babies <= most {
            let size = giant.map_or(Some(centre), |(x, y)| {
                let ((_, baby_y), times) = table[slot(&table, x)]?;
                Some(if y == baby_y { centre - times } else { centre + times })
            });
            if size.is_some_and(|size| size <= most && found.replace(size).is_some()) {
                return None;
            }
            (centre, giant) = (centre + stride, self.add(giant, leap));
        }
        found
    }
}
