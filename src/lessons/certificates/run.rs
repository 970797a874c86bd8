//! The lesson's run: the engine's search for a base, and then its checker.

use std::rc::Rc;

use garbell_engine::Machine;
use garbell_engine::certificate::{
    Clause, Condition, Evidence, Finding, Flaw, Outcome, Tree, TreeCheck,
};
use garbell_engine::textbook::certification::{self as search, Rounds};

use super::groundwork::{Ground, Shared};

#[derive(Clone, Default)]
pub struct Run {
    ground: Shared,
    pub rounds: Option<Rounds>,
    pub check: Option<TreeCheck>,
    /// What each step found.
    pub findings: Vec<Rc<Finding<Clause>>>,
    /// The modular powers that the checker has taken.
    pub checked_powers: u64,
}

/// A round that did not succeed, in the checker's terms.
pub fn finding(draft: &Tree, frame: search::Frame) -> Finding<Clause> {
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
    Finding { path: vec![], condition: Clause::Plain(condition), outcome }
}

impl Run {
    /// It can take no step until the ground has been laid.
    pub fn searching(ground: Shared) -> Self {
        Self { ground, ..Self::default() }
    }

    pub fn checking(certificate: Tree) -> Self {
        Self { check: Some(TreeCheck::new(certificate)), ..Self::default() }
    }

    /// The certificate as far as it is known.
    pub fn certificate(&self) -> Option<&Tree> {
        let draft = || Some(&self.ground.get()?.as_ref()?.draft);
        self.check.as_ref().map(TreeCheck::tree).or_else(draft)
    }

    pub fn has_proved(&self, path: &[usize]) -> bool {
        self.check.as_ref().is_some_and(|check| check.has_proved(path))
    }

    pub fn last(&self) -> Option<&Finding<Clause>> {
        self.findings.last().map(|last| &**last)
    }

    /// Takes a whole round. A base that serves is handed to the checker, and gives no finding.
    fn try_base(&mut self, Ground { draft, rounds }: &Ground) -> Option<Finding<Clause>> {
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
        let mut tree = draft.clone();
        tree.base = Some(frame.base);
        let mut check = TreeCheck::new(tree);
        // Its first condition is the factorisation, which step 0 has shown.
        check.step();
        self.check = Some(check);
        None
    }

    /// The checker also tests each 2 of the tree, but that takes no step of the lesson.
    fn check_condition(&mut self) -> Option<Finding<Clause>> {
        let check = self.check.as_mut()?;
        check.step();
        let finding = check.frame()?;
        let two = Tree::bare(2u32.into());
        while check.upcoming().is_some_and(|path| *check.tree().at(path) == two) {
            check.step();
        }
        // A term of a Lucas sequence is a power of its root, and so is the whole Lucas-Lehmer test.
        let is_power = matches!(
            finding.condition,
            Clause::Plain(Condition::Fermat { .. } | Condition::Order { .. })
                | Clause::Period { .. }
                | Clause::SuccessorOrder { .. }
                | Clause::Mersenne
        );
        self.checked_powers += u64::from(is_power);
        Some(finding)
    }
}

impl Machine for Run {
    type Frame = Option<Finding<Clause>>;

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

    fn frame(&self) -> Option<Finding<Clause>> {
        self.last().cloned()
    }

    fn bytes(&self) -> usize {
        size_of_val(&self.findings[..]) + self.check.as_ref().map_or(1024, TreeCheck::bytes)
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
