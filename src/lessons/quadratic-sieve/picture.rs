//! What is on show at one place: the run's own act, unless the reader has taken over.

use std::cell::LazyCell;

use garbell_engine::Machine;
use garbell_engine::textbook::quadratic_sieve::{Action, Outcome, QuadraticSieve, Sum};
use garbell_wire::Phrase;

use super::scene::{Act, Progress, Scene, Showing, Sieving, View};
use super::sieving::Pass;
use super::{SieveScript, beats};
use crate::script::Moment;

fn pass<'a>(moment: &Moment<'a, QuadraticSieve>) -> Pass<'a> {
    let (frame, base) = (moment.after.frame(), moment.after.base());
    let (used, cuts) = match (frame.action, moment.sub) {
        (Action::Start, _) => (0, None),
        (Action::Prime(place), cuts) => (place + 1, cuts),
        (Action::Block, Some(primes)) => (primes as usize, None),
        _ => (base.primes.len(), None),
    };
    Pass::new(base, frame.block, used, cuts)
}

impl SieveScript {
    fn sieving(&self, moment: &Moment<QuadraticSieve>, pass: &Pass) -> Sieving {
        let sieve = moment.after;
        let (frame, primes) = (sieve.frame(), &sieve.base().primes);
        let is_at_work = match frame.action {
            Action::Block => moment.sub.is_some(),
            action => matches!(action, Action::Prime(_)),
        };
        let earlier = sieve.relations().partition_point(|relation| relation.x < frame.block.start);
        let window = pass.window(self.first);
        Sieving {
            bound: self.bound,
            used: pass.used,
            at_work: is_at_work.then(|| primes[pass.used - 1].prime),
            strip: pass.strip(&window),
            bars: window.map(|x| pass.bar(x)).collect(),
            found: earlier + pass.found(),
            wanted: self.values.map_or(frame.wanted, |_| primes.len() + 1),
            values: frame.values,
        }
    }

    /// The reader's choices, the sum of their rows, and whether any is no row.
    fn choices(&self, known: &QuadraticSieve) -> (View, Sum, bool) {
        let (mut sum, mut has_stranger) = (Sum::default(), false);
        let relations = known.relations();
        for &x in &self.view.rows {
            match relations.binary_search_by_key(&x, |relation| relation.x) {
                Ok(row) if sum.rows.bit(row as u64) => {}
                Ok(row) => sum.add(&Sum::of(row, &relations[row])),
                Err(_) => has_stranger = true,
            }
        }
        let rows = sum.members().map(|row| relations[row].x).collect();
        (View { rows, ..self.view.clone() }, sum, has_stranger)
    }

    pub(super) fn compose(&self, moment: &Moment<QuadraticSieve>) -> (Phrase, Scene) {
        let (sieve, sub, n) = (moment.after, moment.sub, &self.subject.n);
        let (frame, pass) = (sieve.frame(), LazyCell::new(|| pass(moment)));
        let (mut beat, mut sum, running) = match frame.action {
            Action::Start => (beats::start(sieve, n, self.bound), Sum::default(), Act::Sieve),
            Action::Prime(_) | Action::Block => {
                (beats::sieve(moment, &pass), Sum::default(), Act::Sieve)
            }
            Action::Row(row) => {
                let (beat, sum) = beats::row(sieve, row, sub);
                (beat, sum, Act::Matrix)
            }
            Action::Try => {
                let congruence = sieve.congruence(&frame.sum).expect("only a dependency is tried");
                (beats::square(n, &frame.sum, &congruence, sub), (*frame.sum).clone(), Act::Square)
            }
        };
        let known = if running == Act::Sieve && sub.is_some() { moment.before } else { sieve };
        let (view, picked, has_stranger) = self.choices(known);
        let is_by_hand = !view.rows.is_empty();
        if is_by_hand {
            sum = picked;
        }
        let congruence = sieve.congruence(&sum).filter(|_| is_by_hand || running == Act::Square);
        if is_by_hand {
            beat = beats::hand(sieve, n, &sum, congruence.as_ref());
        }
        let shortcut = frame.outcome.as_ref().filter(|_| sieve.steps() == 0);
        let act = view.act.unwrap_or(if is_by_hand { Act::Matrix } else { running });
        let showing = match (shortcut.and_then(Outcome::divisor), act) {
            (Some(divisor), _) => Showing::Shortcut(divisor),
            (_, Act::Square) if congruence.is_some() => Showing::Square(match sub {
                Some(1) if !is_by_hand => Progress::X,
                Some(_) if !is_by_hand => Progress::Y,
                _ => Progress::Gcd,
            }),
            (_, Act::Matrix | Act::Square) if !known.relations().is_empty() => {
                Showing::Matrix(frame.reduced)
            }
            _ => Showing::Sieve(self.sieving(moment, &pass)),
        };
        let (base, relations) = (sieve.base().clone(), known.relations().to_vec());
        (
            beat,
            Scene {
                n: n.clone(),
                base,
                view,
                has_stranger,
                running,
                showing,
                relations,
                sum,
                congruence,
            },
        )
    }
}
