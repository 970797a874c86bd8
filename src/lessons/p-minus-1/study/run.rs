//! A run of p − 1 on small numbers, and its figures.

use garbell_engine::Machine;
use garbell_engine::textbook::p_minus_1::{Frame, Outcome, PMinus1};
use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use crate::figures::drawing::{Drawing, Size};
use crate::figures::{Figure, Labels, bar};
use crate::p_minus_1::scene::{Link, Scene};
use crate::p_minus_1::xray::XRay;
use crate::study::small::{big, gcd, small};

#[derive(Clone, Copy)]
pub struct Run {
    pub n: i64,
    pub g: i64,
    pub bound: i64,
}

/// A value of x, with the exponent that made it and gcd(x − 1, n).
#[derive(Clone, Copy)]
pub struct Row {
    pub r: i64,
    pub x: i64,
    pub gcd: i64,
}

impl Run {
    /// With the lesson's own bound, which no exercise comes near.
    pub fn new(n: i64, g: i64) -> Self {
        Self { n, g, bound: 10_000 }
    }

    pub fn machine(self) -> PMinus1 {
        PMinus1::new(&big(self.n), &big(self.g), self.bound as u64)
    }

    /// From r = 2 to the end.
    pub fn rows(self) -> impl Iterator<Item = Row> {
        let mut machine = self.machine();
        std::iter::from_fn(move || {
            (!machine.is_finished()).then(|| machine.step())?;
            let Frame { r, x, .. } = machine.frame();
            Some(Row { r: r as i64, x: small(&x), gcd: gcd(small(&x) - 1, self.n) })
        })
    }

    /// The last r and the factor, if the run splits n by this r.
    pub fn split_by(self, bound: i64) -> Option<(i64, i64)> {
        let Frame { r, outcome, .. } = Self { bound, ..self }.machine().finished().frame();
        let Some(Outcome::Split(divisor)) = outcome else { return None };
        Some((r as i64, small(&divisor)))
    }

    pub fn inputs(self) -> [(&'static str, i64); 3] {
        [("n", self.n), ("g", self.g), ("bound", self.bound)]
    }

    pub fn under_xray(self) -> Vec<(&'static str, i64)> {
        [&self.inputs()[..], &[("xray", 1)]].concat()
    }

    pub fn phrase(self, key: &str) -> Phrase {
        Phrase::new(key).int("n", self.n).int("g", self.g).int("bound", self.bound)
    }

    /// The row of values so far, from the base on, with n still whole.
    pub fn scene(self, rows: &[Row]) -> Scene {
        let base = Link { r: 1, x: self.g.to_string(), is_whole: true, gcd: None };
        let link = |row: &Row| Link {
            r: row.r as u64,
            x: row.x.to_string(),
            is_whole: true,
            gcd: Some(row.gcd.to_string()),
        };
        Scene {
            parts: bar::parts(&big(self.n), None),
            r: rows.len() as u64 + 1,
            links: [base].into_iter().chain(rows.iter().map(link)).collect(),
            xray: None,
        }
    }
}

/// A run at some r under the X-ray, with its primes ascending so that their places tell nothing.
pub struct Exposed(pub Run, pub i64);

impl Exposed {
    fn scene(&self) -> Scene {
        let run = Run { bound: self.1, ..self.0 };
        let (n, frame) = (big(run.n), run.machine().finished().frame());
        let mut xray = XRay::new(&n, &big(run.g));
        while !xray.prepare(|| None) {}
        let mut shadows = xray.shadows(&frame);
        shadows.sort_by_key(|shadow| shadow.prime.parse::<u64>().ok());
        let divisor = run.split_by(run.bound).map(|(_, divisor)| big(divisor));
        let (parts, rows) = (bar::parts(&n, divisor.as_ref()), Vec::from_iter(run.rows()));
        Scene { parts, xray: Some(shadows), ..run.scene(&rows) }
    }
}

impl Figure for Exposed {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        self.scene().draw(labels, size)
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        self.scene().tables(labels)
    }
}
