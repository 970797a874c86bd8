//! Going back in a run without keeping its trace.
//!
//! The timeline keeps clones of the machine, evenly spaced in work. When there are too many it
//! drops every other one and doubles the spacing, so memory is flat however long the run. A step
//! already reached is replayed from the checkpoint before it.

use std::ops::RangeInclusive;

use crate::Machine;

/// The most checkpoints kept. After 10⁹ steps of rho, a return replays about 10⁵ of them at worst.
pub const MAX_CHECKPOINTS: usize = 16_384;
/// The memory they may take: enough for two dozen tables of the sieve at 10⁷.
const MAX_BYTES: usize = 32 << 20;

/// A run of a machine, open at any step it has reached.
///
/// ```
/// use garbell_engine::{Machine, Timeline, textbook::TrialDivision};
///
/// let mut timeline = Timeline::new(TrialDivision::new(4004u32.into(), 100_000));
/// while timeline.extend() {}
/// assert_eq!(timeline.frontier().steps(), 8);
/// assert_eq!(timeline.events(), [1, 2, 6, 8]);
/// assert_eq!(timeline.at(2).frame().cofactor, 1001u32.into());
/// let steps: Vec<u64> = timeline.stretch(6..=20).iter().map(Machine::steps).collect();
/// assert_eq!(steps, [6, 7, 8]);
/// ```
pub struct Timeline<M: Machine> {
    checkpoints: Vec<M>,
    stride: u64,
    next_checkpoint: u64,
    frontier: M,
    bookmark: M,
    events: Vec<u64>,
}

impl<M: Machine> Timeline<M> {
    /// Starts from a machine that has taken no step.
    pub fn new(start: M) -> Self {
        let (checkpoints, bookmark) = (vec![start.clone()], start.clone());
        Self {
            checkpoints,
            stride: 1,
            next_checkpoint: 0,
            frontier: start,
            bookmark,
            events: Vec::new(),
        }
    }

    /// Takes one step never taken before, and returns false if the run had already ended.
    pub fn extend(&mut self) -> bool {
        if self.frontier.is_finished() {
            return false;
        }
        self.frontier.step();
        if self.frontier.is_event() || self.frontier.is_finished() {
            self.events.push(self.frontier.steps());
        }
        if self.frontier.work() >= self.next_checkpoint {
            self.checkpoints.push(self.frontier.clone());
            let room = (MAX_BYTES / self.frontier.bytes().max(1)).clamp(2, MAX_CHECKPOINTS);
            while self.checkpoints.len() > room {
                self.thin_out();
            }
            self.next_checkpoint = (self.frontier.work() / self.stride + 1) * self.stride;
        }
        true
    }

    /// Doubles the stride, and keeps the first checkpoint in each stretch of that length.
    fn thin_out(&mut self) {
        self.stride *= 2;
        let stride = self.stride;
        self.checkpoints.dedup_by_key(|machine| machine.work() / stride);
    }

    /// Keeps the frontier as one spare checkpoint, so that the steps just after it replay cheaply.
    pub fn bookmark(&mut self) {
        self.bookmark = self.frontier.clone();
    }

    /// The machine at the furthest step reached.
    pub fn frontier(&self) -> &M {
        &self.frontier
    }

    /// The steps reached so far that were events, in order.
    pub fn events(&self) -> &[u64] {
        &self.events
    }

    /// The machine as it stood after `step` steps, or the frontier if that is further than it went.
    pub fn at(&self, step: u64) -> M {
        self.replay(&self.bookmark, step)
    }

    /// The machine at each of these steps that has been reached, in order.
    pub fn stretch(&self, steps: RangeInclusive<u64>) -> Vec<M> {
        let mut machines: Vec<M> = Vec::new();
        for step in steps.take_while(|&step| step <= self.frontier.steps()) {
            machines.push(self.replay(machines.last().unwrap_or(&self.bookmark), step));
        }
        machines
    }

    /// Replays from the checkpoint before `step`, or from `known` if that is nearer.
    fn replay(&self, known: &M, step: u64) -> M {
        if step >= self.frontier.steps() {
            return self.frontier.clone();
        }
        let after = self.checkpoints.partition_point(|machine| machine.steps() <= step);
        let checkpoint = &self.checkpoints[after - 1];
        let known_is_nearer = (checkpoint.steps()..=step).contains(&known.steps());
        let mut machine = if known_is_nearer { known } else { checkpoint }.clone();
        while machine.steps() < step {
            machine.step();
        }
        machine
    }

    /// How many clones are held now.
    pub fn checkpoints(&self) -> usize {
        self.checkpoints.len()
    }
}
