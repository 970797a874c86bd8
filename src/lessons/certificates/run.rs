//! The lesson's run: the engine's search for a base, and then its checker.

use std::rc::Rc;

use garbell_engine::Machine;
use garbell_engine::certificate::{
    Certificate, Check, Condition, Evidence, Finding, Flaw, Outcome,
};
use garbell_engine::textbook::certification::{self as search, Rounds};

use super::groundwork::{Ground, Shared};

#[derive(Clone, Default)]
pub struct Run {
    ground: Shared,
    pub rounds: Option<Rounds>,
    pub check: Option<Check>,
    /// What each step found.
    pub findings: Vec<Rc<Finding>>,
    /// The modular powers that the checker has taken.
    pub checked_powers: u64,
}

/// A round that did not succeed, in the checker's terms.
fn finding(draft: &Certificate, frame: search::Frame) -> Finding {
    let search::Frame { base, divisor, power, gcd, outcome } = frame;
    let outcome = match outcome {
        search::Outcome::Composite => Outcome::Fails(Flaw::Composite(
            gcd.clone().map_or(Evidence::Witness(base.clone()), Evidence::Divisor),
        )),
        _ => Outcome::AnotherBase,
    };
    let condition = match draft.primes.iter().position(|listed| listed.proof.n == divisor) {
        Some(index) => Condition::Order { index, base, power, gcd },
        None => Condition::Fermat { base, power },
    };
    Finding { path: vec![], condition, outcome }
}

impl Run {
    /// It can take no step until the ground has been laid.
    pub fn searching(ground: Shared) -> Self {
        Self { ground, ..Self::default() }
    }

    pub fn checking(certificate: Certificate) -> Self {
        Self { check: Some(Check::new(certificate)), ..Self::default() }
    }

    /// The certificate as far as it is known.
    pub fn certificate(&self) -> Option<&Certificate> {
        let draft = || Some(&self.ground.get()?.as_ref()?.draft);
        self.check.as_ref().map(Check::certificate).or_else(draft)
    }

    pub fn has_proved(&self, path: &[usize]) -> bool {
        self.check.as_ref().is_some_and(|check| check.has_proved(path))
    }

    pub fn last(&self) -> Option<&Finding> {
        self.findings.last().map(|last| &**last)
    }

    /// Takes a whole round. A base that serves is handed to the checker, and gives no finding.
    fn try_base(&mut self, Ground { draft, rounds }: &Ground) -> Option<Finding> {
        let rounds = self.rounds.get_or_insert_with(|| rounds.clone());
        let frame = loop {
            rounds.step();
            if let Some(frame) = rounds.frame().filter(|it| it.outcome != search::Outcome::Holds) {
                break frame;
            }
        };
        if frame.outcome != search::Outcome::GoodBase {
            return Some(finding(draft, frame));
        }
        let mut check = Check::new(Certificate { base: Some(frame.base), ..draft.clone() });
        // Its first condition is the factorisation, which step 0 has shown.
        check.step();
        self.check = Some(check);
        None
    }

    /// The checker also tests each 2 of the tree, but that takes no step of the lesson.
    fn check_condition(&mut self) -> Option<Finding> {
        let check = self.check.as_mut()?;
        check.step();
        let finding = check.frame()?;
        let two = Certificate::bare(2u32.into());
        while check.upcoming().is_some_and(|path| *check.certificate().at(path) == two) {
            check.step();
        }
        let is_power =
            matches!(finding.condition, Condition::Fermat { .. } | Condition::Order { .. });
        self.checked_powers += u64::from(is_power);
        Some(finding)
    }
}

impl Machine for Run {
    type Frame = Option<Finding>;

    fn step(&mut self) {
        if self.is_finished() {
            return;
        }
        let ground = self.ground.clone();
        let failed_round = match ground.get() {
            Some(Some(ground)) if self.check.is_none() => self.try_base(ground),
            _ => None,
        };
        let finding = failed_round.or_else(|| self.check_condition());
        self.findings.extend(finding.map(Rc::new));
    }

    fn steps(&self) -> u64 {
        self.findings.len() as u64
    }

    fn is_finished(&self) -> bool {
        match (&self.check, &self.rounds) {
            (Some(check), _) => check.is_finished(),
            (None, Some(rounds)) => rounds.is_finished(),
            (None, None) => matches!(self.ground.get(), Some(None)),
        }
    }

    fn frame(&self) -> Option<Finding> {
        self.last().cloned()
    }

    fn bytes(&self) -> usize {
        size_of_val(&self.findings[..]) + self.check.as_ref().map_or(1024, Check::bytes)
    }

    /// The first step with a base that serves, and each that sets a seal.
    fn is_event(&self) -> bool {
        match &self.findings[..] {
            [.., last] if self.has_proved(&last.path) => true,
            [.., earlier, last] => {
                earlier.outcome == Outcome::AnotherBase && last.outcome == Outcome::Holds
            }
            _ => false,
        }
    }
}
