//! The experiment itself: two samples, and the tasks done on them a few numbers at a time.

use garbell_engine::Random;
use garbell_engine::textbook::comparison::{disagree, survives};
use num_bigint::BigUint;

use crate::stage::Clock;
use crate::tests_compared::scene::{ENTRANTS, SAMPLES};

/// Numbers between two readings of the clock.
const BATCH: u64 = 16;
/// Each sample is drawn, and then compared.
pub const PREPARATIONS: u64 = 4;
/// The timed runs of one repetition: each entrant on each sample.
pub const HEAT: u64 = 6;

/// One step's work on one sample.
#[derive(Clone, Copy, PartialEq)]
pub enum Task {
    Draw,
    Compare,
    /// A run of this entrant.
    Time(usize),
}

/// The sample and the task that follow so many steps.
pub fn task_after(steps: u64) -> (usize, Task) {
    let Some(run) = steps.checked_sub(PREPARATIONS) else {
        return (steps as usize % 2, if steps < 2 { Task::Draw } else { Task::Compare });
    };
    // Each repetition starts one entrant later, so that none always runs first.
    ((run % HEAT / 3) as usize, Task::Time(((run + run / HEAT) % 3) as usize))
}

/// How a task went, or has gone so far.
#[derive(Clone, Copy, Default)]
pub struct Record {
    pub numbers: u64,
    /// The disagreements found, or the survivors of a run.
    pub found: u64,
    pub ms: f64,
}

pub struct Bench {
    pub bound: BigUint,
    pub count: u64,
    pub samples: [Vec<BigUint>; 2],
    /// One for each step done.
    pub records: Vec<Record>,
    pub under_way: Record,
    random: Random,
}

impl Bench {
    pub fn new(bound: BigUint, count: u64, random: Random) -> Self {
        let (samples, records, under_way) = Default::default();
        Self { bound, count, samples, records, under_way, random }
    }

    pub fn steps(&self) -> u64 {
        self.records.len() as u64
    }

    /// Works on the next task until it is done, or until the deadline.
    pub fn advance(&mut self, clock: Clock, deadline: f64) {
        let (sample, task) = task_after(self.steps());
        // Time between slices is left out, so that a pause does not count against an entrant.
        let start = clock();
        let mut now = start;
        while self.under_way.numbers < self.count && now < deadline {
            for _ in 0..BATCH.min(self.count - self.under_way.numbers) {
                self.under_way.found += u64::from(self.take_next(sample, task));
                self.under_way.numbers += 1;
            }
            now = clock();
        }
        self.under_way.ms += now - start;
        if self.under_way.numbers == self.count {
            self.records.push(std::mem::take(&mut self.under_way));
        }
    }

    /// Does a task's work on one number, and says whether that number counts as found.
    fn take_next(&mut self, sample: usize, task: Task) -> bool {
        let (numbers, random) = (&mut self.samples[sample], &mut self.random);
        let index = self.under_way.numbers as usize;
        match task {
            Task::Draw => {
                numbers.extend(SAMPLES[sample].1.draw(&self.bound, random));
                false
            }
            Task::Compare => disagree(&numbers[index], random),
            Task::Time(entrant) => {
                let (_, test, rounds) = ENTRANTS[entrant];
                survives(test, &numbers[index], rounds, random)
            }
        }
    }
}
