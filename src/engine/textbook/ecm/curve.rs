//! The chord-and-tangent formulas on y² = x³ + ax + 1 modulo n, where a division may fail.

use num_bigint::BigUint;

use crate::arith::gcd;

/// A solution of the curve's equation modulo n.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the equation names the fields")]
pub struct Point {
    pub x: BigUint,
    pub y: BigUint,
}

/// What a line gives when its slope exists.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sum {
    /// The inverse of the denominator.
    pub inverse: BigUint,
    /// The numerator times that inverse.
    pub slope: BigUint,
    /// The mirror image of the line's third point on the curve.
    pub point: Point,
}

/// A chord or a tangent, by its slope as a fraction modulo n.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    /// y₂ − y₁ for a chord, and 3x² + a for a tangent.
    pub numerator: BigUint,
    /// x₂ − x₁ for a chord, and 2y for a tangent.
    pub denominator: BigUint,
    /// The sum, or the gcd of n with a denominator that has no inverse.
    pub sum: Result<Sum, BigUint>,
}

/// The curve y² = x³ + ax + 1 modulo n ≥ 2, which passes through (0, 1).
///
/// ```
/// use garbell_engine::textbook::ecm::Curve;
///
/// let curve = Curve { n: 2773u32.into(), a: 1u32.into() };
/// let twice = curve.tangent(&Curve::start()).sum.unwrap().point;
/// let four_times = curve.tangent(&twice).sum.unwrap().point;
/// assert_eq!(curve.chord(&four_times, &twice).sum, Err(47u32.into()));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the equation names the fields")]
pub struct Curve {
    pub n: BigUint,
    pub a: BigUint,
}

impl Curve {
    /// The point P = (0, 1).
    pub fn start() -> Point {
        Point { x: BigUint::ZERO, y: 1u32.into() }
    }

    /// 4a³ + 27 modulo n. The curve is singular modulo any prime of n that divides it.
    pub fn discriminant(&self) -> BigUint {
        (&self.a * &self.a * &self.a * 4u32 + 27u32) % &self.n
    }

    /// Doubles a point.
    pub fn tangent(&self, point: &Point) -> Line {
        let numerator = (&point.x * &point.x * 3u32 + &self.a) % &self.n;
        self.line(point, point, numerator, &point.y * 2u32 % &self.n)
    }

    /// Adds two points. It fails if they have the same x modulo a prime of n.
    pub fn chord(&self, first: &Point, second: &Point) -> Line {
        self.line(first, second, self.less(&second.y, &first.y), self.less(&second.x, &first.x))
    }

    fn less(&self, from: &BigUint, taken: &BigUint) -> BigUint {
        (from + &self.n - taken % &self.n) % &self.n
    }

    fn line(&self, one: &Point, other: &Point, numerator: BigUint, denominator: BigUint) -> Line {
        let inverse = denominator.modinv(&self.n).ok_or_else(|| gcd(&denominator, &self.n));
        let sum = inverse.map(|inverse| {
            let slope = &numerator * &inverse % &self.n;
            let x = self.less(&(&slope * &slope), &(&one.x + &other.x));
            let y = self.less(&(&slope * self.less(&one.x, &x)), &one.y);
            Sum { inverse, slope, point: Point { x, y } }
        });
        Line { numerator, denominator, sum }
    }
}
