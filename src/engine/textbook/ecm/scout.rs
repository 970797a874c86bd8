//! Looking ahead without dividing.
//!
//! A point is kept as (X/Z², Y/Z³). Each operation multiplies Z by its denominator, times earlier
//! values of Z, so one Z that is coprime to n vouches for every inversion before it.

use num_bigint::BigUint;

use super::curve::{Curve, Point};
use super::schedule::{Place, Schedule};
use crate::arith::{Ring, RingTask, with_ring};

/// X, Y and Z.
type Jacobian<E> = [E; 3];

/// The state of one curve at some place in the schedule.
pub(super) struct Post {
    pub place: Place,
    /// The point that the present multiplier started from.
    pub base: Jacobian<BigUint>,
    pub point: Jacobian<BigUint>,
}

impl Post {
    pub fn start() -> Self {
        let Point { x, y } = Curve::start();
        let point = [x, y, 1u32.into()];
        Self { place: Place::START, base: point.clone(), point }
    }

    /// So many operations on, or the end of the schedule if that comes first.
    pub fn onward(&self, curve: &Curve, schedule: &Schedule, operations: u32) -> Self {
        with_ring(&curve.n, Onward { from: self, a: &curve.a, schedule, operations })
    }
}

/// The point itself, for a Z that is coprime to n.
pub(super) fn affine([x, y, z]: &Jacobian<BigUint>, n: &BigUint) -> Point {
    let inverse = z.modinv(n).expect("every denominator so far had an inverse");
    let squared = &inverse * &inverse % n;
    Point { x: x * &squared % n, y: y * squared * inverse % n }
}

/// A ring behind calls that are never inlined, since the formulas are compiled for every ring.
struct Compact<R>(R);

impl<R: Ring> Compact<R> {
    #[inline(never)]
    fn mul(&self, a: &R::Element, b: &R::Element) -> R::Element {
        self.0.mul(a, b)
    }

    #[inline(never)]
    fn add(&self, a: &R::Element, b: &R::Element) -> R::Element {
        self.0.add(a, b)
    }

    #[inline(never)]
    fn sub(&self, a: &R::Element, b: &R::Element) -> R::Element {
        self.0.sub(a, b)
    }

    /// Doubles `point`, or adds `other` to it.
    fn operate(
        &self,
        [x, y, z]: &Jacobian<R::Element>,
        other: Option<&Jacobian<R::Element>>,
        a: &R::Element,
    ) -> Jacobian<R::Element> {
        let zz = self.mul(z, z);
        // Both points are brought over one Z, over which the slope is rise/(run·Z).
        let ([x1, y1, z], x2, rise, run) = match other {
            None => {
                let (xx, a) = (self.mul(x, x), self.mul(a, &self.mul(&zz, &zz)));
                let rise = self.add(&self.add(&xx, &xx), &self.add(&xx, &a));
                ([x.clone(), y.clone(), z.clone()], x.clone(), rise, self.add(y, y))
            }
            Some([u, v, w]) => {
                let ww = self.mul(w, w);
                let (x1, y1) = (self.mul(x, &ww), self.mul(y, &self.mul(&ww, w)));
                let (x2, y2) = (self.mul(u, &zz), self.mul(v, &self.mul(&zz, z)));
                let (rise, run) = (self.sub(&y2, &y1), self.sub(&x2, &x1));
                ([x1, y1, self.mul(z, w)], x2, rise, run)
            }
        };
        let squared = self.mul(&run, &run);
        let x3 = self.sub(&self.mul(&rise, &rise), &self.mul(&self.add(&x1, &x2), &squared));
        let along = self.mul(&rise, &self.sub(&self.mul(&x1, &squared), &x3));
        let y3 = self.sub(&along, &self.mul(&y1, &self.mul(&squared, &run)));
        [x3, y3, self.mul(&z, &run)]
    }
}

struct Onward<'a> {
    from: &'a Post,
    a: &'a BigUint,
    schedule: &'a Schedule,
    operations: u32,
}

impl RingTask for Onward<'_> {
    type Output = Post;

    fn run<R: Ring>(self, ring: R) -> Post {
        let enter =
            |[x, y, z]: &Jacobian<BigUint>| [ring.element(x), ring.element(y), ring.element(z)];
        let (mut base, mut point) = (enter(&self.from.base), enter(&self.from.point));
        let (a, mut place) = (ring.element(self.a), self.from.place);
        let compact = Compact(ring);
        for _ in 0..self.operations {
            if place == self.schedule.end {
                break;
            }
            place = self.schedule.after(place);
            if place.times == 2 {
                base = point.clone();
            }
            point = compact.operate(&point, place.is_sum().then_some(&base), &a);
        }
        let ring = compact.0;
        let leave =
            |[x, y, z]: &Jacobian<R::Element>| [ring.value(x), ring.value(y), ring.value(z)];
        Post { place, base: leave(&base), point: leave(&point) }
    }
}
