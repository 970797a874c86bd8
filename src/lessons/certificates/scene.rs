//! The facts that the figure shows: the tree as far as it is checked, the root's powers, and one
//! factorisation.

use std::iter::successors;

use garbell_engine::arith::remainder;
use garbell_engine::certificate::{Clause, Condition, Finding, Flaw, Outcome, Successor, Tree};
use garbell_wire::Phrase;
use num_bigint::BigUint;
use num_traits::ToPrimitive;

pub use super::bars::{Bar, Brick, Mark, Ruler};
use super::beats::Power;
use super::run::Run;

/// Above this n the lap of powers is left out.
const MAX_LAP: u32 = 200;
/// A taller tree needs the room of a bar that only lists its primes.
const MAX_DEPTH_UNDER_BAR: usize = 4;
/// Past this many nodes, only the way to the current one is opened.
const MAX_NODES: usize = 200;
/// Of a long list, only so many primes on each side of the current one are kept.
const NEIGHBOURS: usize = 24;

pub struct Scene {
    /// Each before those beneath it.
    pub nodes: Vec<Node>,
    pub lap: Option<Lap>,
    pub bar: Option<Bar>,
    /// It takes the place of the bar for a number whose proof uses n + 1.
    pub ruler: Option<Ruler>,
    /// The words of the step, if its condition fails.
    pub fault: Option<Phrase>,
}

pub struct Node {
    pub key: String,
    pub depth: usize,
    pub number: String,
    pub base: Option<String>,
    /// What its proof names for n + 1.
    pub sequence: Option<Sequence>,
    /// It is listed as a prime of n + 1.
    pub is_of_successor: bool,
    /// What the base or the sequence above it gave for this prime.
    pub power: Option<String>,
    /// The gcd that goes with that power, if its condition asks for one.
    pub gcd: Option<String>,
    /// That condition does not hold.
    pub fails: bool,
    pub state: State,
    /// It is the number being checked, or above it.
    pub is_on_path: bool,
    pub is_current: bool,
    /// The step is about the edge that leads to it.
    pub is_tested: bool,
    /// It has a proof that is not among the nodes.
    pub is_folded: bool,
}

pub enum Sequence {
    Parameter(String),
    LucasLehmer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    Unproved,
    Sealed,
    Faulty,
}

pub struct Lap {
    pub n: u32,
    pub base: Option<u32>,
    /// 1, g, g², … up to the first repeat, which is included, or to the last before 0.
    pub orbit: Vec<u32>,
    /// The power that the step took.
    pub power: Option<u32>,
}

struct Gatherer<'a> {
    run: &'a Run,
    /// The conditions that have held, and the one on show.
    findings: Vec<&'a Finding<Clause>>,
    current: Option<&'a Finding<Clause>>,
    /// The way to the number whose condition fails.
    faulty: Option<Vec<usize>>,
    opened: Vec<&'a Tree>,
    nodes: Vec<Node>,
}

impl Scene {
    /// `settled` is the run as far as its findings may be shown, and `beat` is `None` in a sub-step.
    pub(super) fn new(
        root: &Tree,
        settled: &Run,
        current: Option<&Finding<Clause>>,
        beat: Option<&Phrase>,
    ) -> Self {
        let shown = current.filter(|_| beat.is_some());
        // A finished proof is shown from its root.
        let current = current.filter(|_| !settled.has_proved(&[]));
        let faulty = shown.and_then(|finding| match finding.outcome {
            Outcome::Fails(Flaw::NotADivisor(index)) => {
                Some([&finding.path[..], &[index]].concat())
            }
            Outcome::Fails(_) => Some(finding.path.clone()),
            _ => None,
        });
        let fault = beat.filter(|_| faulty.is_some()).cloned();
        let held =
            settled.findings.iter().map(|it| &**it).filter(|it| it.outcome == Outcome::Holds);
        let findings = held.chain(shown).collect();
        let mut gatherer =
            Gatherer { run: settled, findings, current, faulty, opened: vec![], nodes: vec![] };
        gatherer.gather(root, &mut vec![], false);
        let power = shown.filter(|finding| finding.path.is_empty());
        let power = power.and_then(|finding| Power::of(root, &finding.condition));
        let path = current.map_or(&[][..], |finding| &finding.path);
        let ruler = Ruler::for_path(root, path, shown);
        let lap = Lap::new(&root.n, gatherer.base(root, &[]), power.map(|power| power.value));
        let is_tall = gatherer.nodes.iter().any(|node| node.depth > MAX_DEPTH_UNDER_BAR);
        let bar = Bar::for_path(root, path, lap.is_none() && !is_tall).filter(|_| ruler.is_none());
        let lap = lap.filter(|_| root.successor == Successor::Unused);
        let lap = lap.filter(|_| bar.is_none() && ruler.is_none());
        Self { nodes: gatherer.nodes, lap, bar, ruler, fault }
    }
}

impl<'a> Gatherer<'a> {
    /// The base last used for a number, or else the one that its certificate gives.
    fn base(&self, node: &'a Tree, path: &[usize]) -> Option<&'a BigUint> {
        let own = self.findings.iter().copied().chain(self.current).filter(|it| it.path == path);
        let used = own.filter_map(|finding| Power::of(node, &finding.condition)).next_back();
        used.map(|power| power.base).or(node.base.as_ref())
    }

    fn gather(&mut self, node: &'a Tree, path: &mut Vec<usize>, is_of_successor: bool) {
        let edge = |finding: &'a Finding<Clause>| {
            let (index, power, gcd) = match &finding.condition {
                Clause::Plain(Condition::Order { index, power, gcd, .. }) => {
                    (index, power, gcd.as_ref())
                }
                Clause::SuccessorOrder { index, term, gcd } => (index, term, Some(gcd)),
                _ => return None,
            };
            let fails = finding.outcome != Outcome::Holds;
            (path.split_last() == Some((index, &finding.path))).then_some((power, gcd, fails))
        };
        let found = self.findings.iter().rev().find_map(|it| edge(it));
        let focus = self.faulty.as_ref().or(self.current.map(|finding| &finding.path));
        let onward = focus.map_or(&[][..], |focus| focus).strip_prefix(&path[..]);
        let is_current = self.current.is_some_and(|finding| finding.path == *path);
        let is_repeat = self.opened.contains(&node);
        let is_open = !is_repeat && (onward.is_some() || self.nodes.len() < MAX_NODES);
        self.nodes.push(Node {
            key: path.iter().fold("node".to_owned(), |key, index| format!("{key}-{index}")),
            depth: path.len(),
            number: node.n.to_string(),
            base: self.base(node, path).filter(|_| !is_repeat).map(BigUint::to_string),
            sequence: match &node.successor {
                _ if is_repeat => None,
                Successor::Factored { parameter, .. } => {
                    Some(Sequence::Parameter(parameter.to_string()))
                }
                Successor::LucasLehmer => Some(Sequence::LucasLehmer),
                _ => None,
            },
            is_of_successor,
            power: found.map(|(power, ..)| power.to_string()),
            gcd: found.and_then(|(_, gcd, _)| gcd).map(BigUint::to_string),
            fails: found.is_some_and(|(.., fails)| fails),
            state: match self.faulty.as_ref() == Some(path) {
                true => State::Faulty,
                false if self.run.has_proved(path) => State::Sealed,
                false => State::Unproved,
            },
            is_on_path: onward.is_some(),
            is_current,
            is_tested: self.current.and_then(edge).is_some(),
            is_folded: !is_open && !node.is_bare(),
        });
        if !is_open || node.is_bare() {
            return;
        }
        self.opened.push(node);
        let middle = match self.current.map(|finding| &finding.condition) {
            Some(
                Clause::Plain(Condition::Order { index, .. })
                | Clause::SuccessorOrder { index, .. },
            ) if is_current => *index,
            _ => onward.and_then(|onward| onward.first().copied()).unwrap_or(0),
        };
        let listed = node.listed().enumerate().skip(middle.saturating_sub(NEIGHBOURS));
        for (index, listed) in listed.take(2 * NEIGHBOURS + 1) {
            path.push(index);
            self.gather(listed, path, index >= node.primes.len());
            path.pop();
        }
    }
}

impl Lap {
    /// How many different residues the powers of the base take.
    pub fn visited(&self) -> usize {
        (1..self.n).filter(|residue| self.orbit.contains(residue)).count()
    }

    fn new(n: &BigUint, base: Option<&BigUint>, power: Option<&BigUint>) -> Option<Self> {
        let n = n.to_u32().filter(|n| (3..=MAX_LAP).contains(n))?;
        let base = base.map(|base| remainder(base, n));
        let mut orbit = vec![];
        let powers = successors(base.map(|_| 1), |power| Some(power * base? % n));
        for power in powers.take_while(|&power| power != 0) {
            let is_repeat = orbit.contains(&power);
            orbit.push(power);
            if is_repeat {
                break;
            }
        }
        Some(Self { n, base, orbit, power: power.and_then(BigUint::to_u32) })
    }
}
