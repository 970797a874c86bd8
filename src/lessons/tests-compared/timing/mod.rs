//! The course's experiment: do Solovay-Strassen and Miller-Rabin agree, and which is faster?
//!
//! A time cannot be replayed, so this is no machine: it keeps a record of each step, and going back
//! only shows fewer of them.

mod bench;

use garbell_engine::Random;
use garbell_wire::input::Refusal;
use garbell_wire::lesson::{Conclusion, Move, Position, Shown};
use garbell_wire::{Phrase, Value};
use num_bigint::BigInt;

use super::scene::{ENTRANTS, Panel, SAMPLES, Timings, spread};
use crate::fields::{Fields, refuse};
use crate::figures::Figure;
use crate::script::conclude;
use crate::stage::{Clock, Stage};
use bench::{Bench, HEAT, PREPARATIONS, Record, Task, task_after};

const TRACE_ROWS: u64 = 5;

pub fn open(fields: &mut Fields) -> Result<Box<dyn Stage>, Refusal> {
    // A smaller sample would be over between two ticks of a browser's clock.
    let count = fields.within("count", 1000..=100_000)?;
    let bound = fields.integer("bound")?;
    if bound < 10.into() || bound > BigInt::from(10).pow(100) {
        return Err(refuse("bound", Phrase::new("refusal.bound"), &["10^30"]));
    }
    let last = PREPARATIONS + HEAT * fields.within("runs", 2..=20)?;
    let bench = Bench::new(bound.into_parts().1, count, Random::new(fields.seed()?));
    Ok(Box::new(Experiment { bench, last, goal: Position::default() }))
}

struct Experiment {
    bench: Bench,
    last: u64,
    goal: Position,
}

/// The end of the preparations, and of each repetition.
fn is_event(step: u64) -> bool {
    step % HEAT == PREPARATIONS
}

fn whole_ms(ms: f64) -> u64 {
    ms.round() as u64
}

impl Experiment {
    fn scene(&self, step: u64) -> Timings {
        let mut panels: [Panel; 2] = Default::default();
        let under_way = (self.goal.step > step).then_some(&self.bench.under_way);
        for (steps, record) in
            (0..).zip(self.bench.records[..step as usize].iter().chain(under_way))
        {
            let (sample, task) = task_after(steps);
            let panel = &mut panels[sample];
            match task {
                Task::Draw => panel.drawn = record.numbers,
                Task::Compare => {
                    (panel.compared, panel.disagreements) = (record.numbers, record.found)
                }
                Task::Time(entrant) if steps < step => panel.times[entrant].push(record.ms),
                Task::Time(entrant) => panel.running = Some((entrant, record.ms)),
            }
        }
        let latest = match step.checked_sub(1).map(task_after) {
            Some((sample, Task::Time(entrant))) => Some((sample, entrant)),
            _ => None,
        };
        Timings { count: self.bench.count, panels, latest }
    }

    /// The phrase for the step that follows so many.
    fn beat(&self, steps: u64) -> Phrase {
        let ((sample, task), Record { found, ms, .. }) =
            (task_after(steps), self.bench.records[steps as usize]);
        let (name, numbers) = (SAMPLES[sample].0, &self.bench.samples[sample]);
        let phrase = match task {
            Task::Draw => Phrase::new(&format!("draw_{name}")).int("first", &numbers[0]),
            Task::Compare => {
                Phrase::new(&format!("compare_{name}")).count("agreed", self.bench.count - found)
            }
            Task::Time(entrant) => Phrase::new(&format!("time_{name}"))
                .word("test", ENTRANTS[entrant].0)
                .count("k", ENTRANTS[entrant].2),
        };
        phrase.count("found", found).count("ms", whole_ms(ms))
    }

    fn row(&self, steps: u64) -> Option<Vec<(String, Value)>> {
        let (sample, Task::Time(entrant)) = task_after(steps) else { return None };
        let (name, _, rounds) = ENTRANTS[entrant];
        let row = Phrase::new("row").word("sample", SAMPLES[sample].0);
        let row = row.word("test", &format!("short_{name}")).count("k", rounds);
        Some(row.count("ms", whole_ms(self.bench.records[steps as usize].ms)).values)
    }
}

/// Ranks the two entrants with the same error bound on the primes, unless their runs overlap.
fn conclusion(scene: &Timings) -> Conclusion {
    let [_, euler, strong] =
        scene.panels[1].times.each_ref().map(|times| spread(times).unwrap_or_default());
    let (winner, gap) = match (strong[2] < euler[0], euler[2] < strong[0]) {
        (true, _) => ("strong_wins", "apart"),
        (_, true) => ("euler_wins", "apart"),
        _ => ("no_winner", "overlap"),
    };
    let reason = Phrase::new("result.times")
        .word("gap", gap)
        .count("euler", whole_ms(euler[1]))
        .count("strong", whole_ms(strong[1]));
    conclude(Value::Word(winner.to_owned()), reason)
}

impl Stage for Experiment {
    fn aim(&mut self, from: Position, go: Move, _: &mut Fields) -> Result<(), Refusal> {
        let step = from.step.min(self.last);
        let goal = match go {
            Move::To(position) => position,
            Move::Next | Move::Play => from.at(step + 1),
            Move::Back => from.at(step.saturating_sub(1)),
            Move::NextEvent => from.at((step + 1..).find(|&step| is_event(step)).unwrap_or(step)),
        };
        self.goal = goal.at(goal.step.min(self.last));
        Ok(())
    }

    fn work(&mut self, clock: Clock, deadline: f64) -> bool {
        while self.bench.steps() < self.goal.step && clock() < deadline {
            self.bench.advance(clock, deadline);
        }
        self.bench.steps() >= self.goal.step
    }

    fn show(&self) -> (Shown, Box<dyn Figure>) {
        let reached = self.bench.steps();
        let step = self.goal.step.min(reached);
        let scene = self.scene(step);
        let beat = step.checked_sub(1).map_or(Phrase::new("experiment"), |steps| self.beat(steps));
        let shown = Shown {
            position: self.goal.at(step),
            substeps: 0,
            reached,
            complete: reached == self.last,
            events: (0..=reached).filter(|&step| is_event(step)).collect(),
            ms: self.bench.records.iter().map(|record| record.ms).sum(),
            beat: beat.count("count", self.bench.count).int("bound", &self.bench.bound),
            tally: Phrase::new("timed")
                .count("done", step.saturating_sub(PREPARATIONS))
                .count("all", self.last - PREPARATIONS),
            trace: (step.saturating_sub(TRACE_ROWS)..step)
                .filter_map(|steps| self.row(steps))
                .collect(),
            conclusion: (step == self.last).then(|| conclusion(&scene)),
        };
        (shown, Box::new(scene))
    }
}
