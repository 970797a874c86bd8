//! Moving about in a run: the half of the player that lives in the worker.

use garbell_engine::{Machine, Timeline};
use garbell_wire::Params;
use garbell_wire::input::Refusal;
use garbell_wire::lesson::{Move, Position, Row, Shown};

use crate::fields::Fields;
use crate::figures::Figure;
use crate::script::{Moment, Picture, Script};

const TRACE_ROWS: u64 = 5;
/// More marks than this would merge on the scrubber.
const MAX_EVENTS: usize = 120;
/// Playback takes steps singly up to here, and then an eighth more each beat.
const UNHURRIED_STEPS: u64 = 40;
/// Steps are timed in batches that grow to about this long, since reading the clock is slow.
const BATCH_MS: f64 = 0.5;

/// The time in milliseconds.
pub type Clock<'a> = &'a dyn Fn() -> f64;

/// An open lesson.
pub trait Stage {
    /// Sets out on a move.
    fn aim(&mut self, from: Position, go: Move, view: &mut Fields) -> Result<(), Refusal>;
    /// Works until the move is done, which it reports, or until the deadline.
    fn work(&mut self, clock: Clock, deadline: f64) -> bool;
    /// Describes the place reached, even in mid-move.
    fn show(&self) -> (Shown, Box<dyn Figure>);
    /// The furthest step and its row, for a run that has only gone forwards.
    fn newest_row(&self) -> (u64, Option<Row>) {
        let (mut shown, _) = self.show();
        (shown.reached, shown.trace.pop())
    }
}

impl dyn Stage {
    /// Goes to a place without a pause, so only for a short run.
    pub fn show_at(
        &mut self,
        position: Position,
        view: &Params,
    ) -> Result<(Shown, Box<dyn Figure>), Refusal> {
        self.aim(Position::default(), Move::To(position), &mut Fields::new(view))?;
        while !self.work(&|| 0.0, 1.0) {}
        Ok(self.show())
    }
}

pub fn stage<S: Script>(script: S, start: S::Machine) -> Box<dyn Stage> {
    let timeline = Timeline::new(start);
    Box::new(Run {
        script,
        timeline,
        goal: Position::default(),
        halt_after: None,
        then: None,
        ms: 0.0,
    })
}

struct Run<S: Script> {
    script: S,
    timeline: Timeline<S::Machine>,
    goal: Position,
    /// The first event after this step cuts the move short.
    halt_after: Option<u64>,
    /// A move that starts from the goal, which a fresh worker has yet to reach.
    then: Option<Move>,
    ms: f64,
}

impl<S: Script> Run<S> {
    fn reached(&self) -> u64 {
        self.timeline.frontier().steps()
    }

    fn halt_at_event(&mut self) {
        let Some(after) = self.halt_after else { return };
        let events = self.timeline.events();
        if let Some(&event) = events.get(events.partition_point(|&event| event <= after)) {
            self.goal.step = self.goal.step.min(event);
        }
    }

    /// Extends the run to the goal, unless the deadline comes first.
    fn reach_goal(&mut self, clock: Clock, deadline: f64) -> bool {
        let mut batch = 1;
        loop {
            self.halt_at_event();
            if self.timeline.frontier().is_finished() && self.goal.step > self.reached() {
                self.goal = self.goal.at(self.reached());
            }
            let missing = self.goal.step.saturating_sub(self.reached());
            if missing == 0 || clock() >= deadline {
                return missing == 0;
            }
            if batch > TRACE_ROWS {
                self.timeline.bookmark();
            }
            // Stopping at an event keeps the scrubber from marking one that has not been shown.
            let (start, events) = (clock(), self.timeline.events().len());
            for _ in 0..missing.min(batch) {
                if !self.timeline.extend()
                    || self.halt_after.is_some() && self.timeline.events().len() > events
                {
                    break;
                }
            }
            let elapsed = clock() - start;
            self.ms += elapsed;
            batch = if elapsed < BATCH_MS { batch.saturating_mul(2) } else { batch };
        }
    }

    fn substeps(&self, after: &S::Machine) -> u64 {
        if after.steps() == 0 { 0 } else { self.script.substeps(after) }
    }

    /// Turns a move from the present goal into a new goal.
    fn resolve(&mut self, go: Move) {
        let from = self.goal;
        let stride =
            |done: u64| if go == Move::Play && done >= UNHURRIED_STEPS { done / 8 } else { 1 };
        let substeps = || self.substeps(&self.timeline.at(from.step));
        let skips_from = self.script.skips_from(self.timeline.frontier());
        let inside = |step: u64, sub: u64| Position { step, sub: Some(sub) };
        self.goal = match (go, from.sub) {
            (Move::To(position), _) => position,
            (Move::NextEvent, Some(1..)) => from.at(from.step),
            (Move::NextEvent, _) => from.at(Position::END),
            (Move::Next, None) if from.step >= skips_from => from.at(Position::END),
            (Move::Next | Move::Play, None) => from.at(from.step + stride(from.step)),
            (Move::Next | Move::Play, Some(0)) => inside(from.step + 1, 1),
            (Move::Next | Move::Play, Some(sub)) => {
                inside(from.step, sub.saturating_add(stride(sub)))
            }
            (Move::Back, None) if from.step > skips_from => {
                let earlier = self.timeline.events().iter().rfind(|&&event| event < from.step);
                from.at(earlier.map_or(skips_from, |&event| event.max(skips_from)))
            }
            (Move::Back, Some(sub @ 2..)) => inside(from.step, sub - 1),
            (Move::Back, Some(0)) if substeps() > 0 => inside(from.step, substeps()),
            (Move::Back, _) => from.at(from.step.saturating_sub(1)),
        };
        self.halt_after = Some(from.step);
    }
}

impl<S: Script> Stage for Run<S> {
    fn aim(&mut self, from: Position, go: Move, view: &mut Fields) -> Result<(), Refusal> {
        view.check_lengths()?;
        self.script.set_view(view)?;
        self.halt_after = None;
        (self.goal, self.then) =
            if let Move::To(goal) = go { (goal, None) } else { (from, Some(go)) };
        Ok(())
    }

    fn work(&mut self, clock: Clock, deadline: f64) -> bool {
        loop {
            // Preparing comes first too, so that the pictures along a long move are whole.
            while !self.script.prepare(self.timeline.frontier()) {
                if clock() >= deadline {
                    return false;
                }
            }
            if !self.reach_goal(clock, deadline) {
                return false;
            }
            match self.then.take() {
                Some(go) => self.resolve(go),
                None if self.script.prepare(self.timeline.frontier()) => return true,
                None => {}
            }
        }
    }

    fn show(&self) -> (Shown, Box<dyn Figure>) {
        let mut position =
            if self.goal.step > self.reached() { self.goal.at(self.reached()) } else { self.goal };
        let recent =
            self.timeline.stretch(position.step.saturating_sub(TRACE_ROWS - 1)..=position.step);
        let (before, after) = (&recent[recent.len().saturating_sub(2)], &recent[recent.len() - 1]);
        let substeps = position.sub.map_or(0, |_| self.substeps(after));
        position.sub = position.sub.map(|sub| if sub > substeps { 0 } else { sub });
        let sub = position.within();
        let completed = &recent[..recent.len() - usize::from(sub.is_some())];
        let events = self.timeline.events();
        let Picture { beat, tally, scene } = self.script.picture(&Moment { before, after, sub });
        let shown = Shown {
            position,
            substeps,
            reached: self.reached(),
            complete: self.timeline.frontier().is_finished(),
            events: events
                .iter()
                .rev()
                .step_by(events.len() / MAX_EVENTS + 1)
                .rev()
                .copied()
                .collect(),
            ms: self.ms,
            beat,
            tally,
            trace: completed
                .iter()
                .filter_map(|machine| self.script.row(machine))
                .map(|row| row.values)
                .collect(),
            conclusion: (after.is_finished() && sub.is_none())
                .then(|| self.script.conclusion(after)),
        };
        (shown, scene)
    }

    fn newest_row(&self) -> (u64, Option<Row>) {
        (self.reached(), self.script.row(self.timeline.frontier()).map(|row| row.values))
    }
}
