//! A run of rho on small numbers, and the figures of it that keep an answer hidden.

use garbell_engine::Machine;
use garbell_engine::textbook::orbit::{Orbit, OrbitSearch};
use garbell_engine::textbook::rho::{self, CycleFinder, Outcome, Rho};
use garbell_wire::Phrase;

use crate::rho::scene::{Scene, Shadow};
use crate::study::small::{big, small};

#[derive(Clone, Copy)]
pub struct Run {
    pub n: i64,
    pub a: i64,
    pub x0: i64,
    pub finder: CycleFinder,
}

impl Run {
    pub fn floyd(n: i64, a: i64, x0: i64) -> Self {
        Self { n, a, x0, finder: CycleFinder::Floyd }
    }

    pub fn machine(self) -> Rho {
        Rho::new(&big(self.n), &big(self.a), &big(self.x0), self.finder)
    }

    /// The last step, and the factor that it finds.
    pub fn end(self) -> (u64, Option<i64>) {
        let end = self.machine().finished();
        match end.frame().outcome {
            Some(Outcome::Split(divisor)) => (end.steps(), Some(small(&divisor))),
            _ => (end.steps(), None),
        }
    }

    /// x₀ to x_last.
    pub fn terms(self, last: u64) -> Vec<i64> {
        let terms = rho::terms(&big(self.n), &big(self.a), &big(self.x0));
        terms.take(last as usize + 1).map(|term| small(&term)).collect()
    }

    pub fn orbit(self) -> Orbit {
        let mut search = OrbitSearch::new(&big(self.n), &big(self.a), &big(self.x0));
        search.advance(u64::MAX).expect("every sequence has a loop")
    }

    pub fn inputs(self) -> [(&'static str, i64); 3] {
        [("n", self.n), ("a", self.a), ("x0", self.x0)]
    }

    pub fn phrase(self, key: &str) -> Phrase {
        Phrase::new(key).int("n", self.n).int("a", self.a).int("x0", self.x0)
    }

    /// A phrase about the two terms that a step compares.
    pub fn comparing(self, step: u64) -> impl Fn(&str) -> Phrase {
        let (i, j) = self.finder.indices(step);
        let terms = self.terms(j);
        let (x, y) = (terms[i as usize], terms[j as usize]);
        move |key| {
            let phrase = self.phrase(key).int("k", step).int("i", i).int("j", j);
            phrase.int("x", x).int("y", y).int("difference", (x - y).abs())
        }
    }

    /// The markers after a step, with "?" for the terms yet to be given and no gcd.
    pub fn scene(self, step: u64, unknown: &[u64]) -> Scene {
        let (behind, ahead) = self.finder.indices(step);
        let brent = self.finder == CycleFinder::Brent;
        // The tortoise has still to work out the terms that the hare jumped over.
        let label = |(index, term): (u64, i64)| match index {
            _ if unknown.contains(&index) => (index, "?".to_owned()),
            _ if !brent && index > behind && index % 2 == 1 => (index, String::new()),
            _ => (index, term.to_string()),
        };
        let beads = (0..).zip(self.terms(ahead)).map(label).collect();
        Scene {
            n: self.n.to_string(),
            brent,
            behind,
            ahead,
            beads,
            difference: String::new(),
            gcd: None,
            xray: None,
            chosen: 0,
        }
    }

    /// The letter ρ of a run modulo a prime, after a step.
    pub fn letter(self, step: u64) -> Scene {
        let (Orbit { tail, period }, mut scene) = (self.orbit(), self.scene(step, &[]));
        let term = |index: u64| scene.beads[index as usize].1.clone();
        let shadow = Shadow {
            prime: self.n.to_string(),
            orbit: Some((tail, period)),
            nodes: self.terms(tail + period - 1).iter().map(i64::to_string).collect(),
            behind: term(scene.behind),
            ahead: term(scene.ahead),
        };
        scene.xray = Some(vec![shadow]);
        scene
    }
}
