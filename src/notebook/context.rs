//! What a running cell can reach: its session's memory, its slice of time and its outcome so far.

use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::Rc;
use std::task::Poll;

use garbell_engine::{Machine, Random};
use garbell_wire::Phrase;
use garbell_wire::notebook::Outcome;

use crate::list::MAX_WEIGHT;
use crate::value::Value;

/// Milliseconds since any fixed moment.
pub type Clock = fn() -> f64;

/// A computation that can pause.
pub type Task<'a, T> = Pin<Box<dyn Future<Output = T> + 'a>>;

/// The most that a session's variables may weigh together.
const MAX_SESSION_WEIGHT: u64 = 2 * MAX_WEIGHT;
const MAX_REMARKS: usize = 200;
/// A machine's batch of work doubles until it takes this long.
const BATCH_MS: f64 = 0.25;
const PASSES_PER_BREATH: usize = 256;
const MAX_BATCH: u64 = 1 << 12;

pub type Bindings = Vec<(String, Value)>;

/// What outlives a cell.
pub struct Memory {
    pub variables: RefCell<Bindings>,
    pub random: RefCell<Random>,
    pub clock: Clock,
}

pub struct Context {
    pub memory: Rc<Memory>,
    pub outcome: RefCell<Outcome>,
    /// The variables of the comprehensions now running, innermost last.
    pub locals: RefCell<Bindings>,
    /// The passes that the outermost comprehension has made, and has to make.
    pub repetitions: Cell<(usize, usize)>,
    deadline: Cell<f64>,
    /// What the clock would read had the cell run without a pause from zero, less what it reads.
    clock_offset: Cell<f64>,
}

impl Context {
    pub fn new(memory: Rc<Memory>) -> Self {
        Self {
            memory,
            outcome: RefCell::default(),
            locals: RefCell::default(),
            repetitions: Cell::default(),
            deadline: Cell::new(0.0),
            clock_offset: Cell::new(0.0),
        }
    }

    pub fn variable(&self, name: &str) -> Option<Value> {
        let (variables, locals) = (self.memory.variables.borrow(), self.locals.borrow());
        let mut innermost_first = variables.iter().chain(locals.iter()).rev();
        innermost_first.find(|(own, _)| own == name).map(|(_, value)| value.clone())
    }

    pub fn assign(&self, name: &str, value: Value) -> Result<(), Phrase> {
        let mut variables = self.memory.variables.borrow_mut();
        let others = variables.iter().filter(|(own, _)| own != name);
        if others.map(|(_, value)| value.weight()).sum::<u64>() + value.weight()
            > MAX_SESSION_WEIGHT
        {
            return Err(Phrase::new("fault.memory").count("megabytes", MAX_SESSION_WEIGHT >> 20));
        }
        variables.retain(|(own, _)| own != name);
        variables.push((name.to_owned(), value));
        Ok(())
    }

    /// Whether a comprehension is running, whose many calls should say nothing.
    pub fn is_repeating(&self) -> bool {
        !self.locals.borrow().is_empty()
    }

    pub fn remark(&self, remark: Phrase) {
        let remarks = &mut self.outcome.borrow_mut().remarks;
        match remarks.len() {
            ..MAX_REMARKS => remarks.push(remark),
            MAX_REMARKS => remarks.push(Phrase::new("remark.more")),
            _ => {}
        }
    }

    /// Starts a slice, after `ms` of computing in earlier ones.
    pub fn resume(&self, deadline: f64, ms: f64) {
        self.deadline.set(deadline);
        self.clock_offset.set(ms - (self.memory.clock)());
    }

    /// The milliseconds of computing so far.
    pub fn elapsed(&self) -> f64 {
        (self.memory.clock)() + self.clock_offset.get()
    }

    pub fn is_due(&self) -> bool {
        (self.memory.clock)() >= self.deadline.get()
    }

    /// Ends the slice if its time is spent.
    pub async fn breathe(&self) {
        if self.is_due() {
            if self.is_repeating() {
                let (done, all) = self.repetitions.get();
                let progress = Phrase::new("progress.list").count("done", done as u64);
                self.outcome.borrow_mut().progress = Some(progress.count("all", all as u64));
            }
            pause().await;
        }
    }

    /// The same in a loop whose passes cost less than a look at the clock.
    pub async fn breathe_at(&self, pass: usize) {
        if pass.is_multiple_of(PASSES_PER_BREATH) {
            self.breathe().await;
        }
    }

    /// The same, saying what is going on. A comprehension says that for all its calls.
    pub async fn report(&self, progress: &dyn Fn() -> Phrase) {
        if self.is_due() {
            self.outcome.borrow_mut().progress = Some(progress());
            self.breathe().await;
        }
    }

    /// Runs a machine to its end. `progress` is called only when a slice ends.
    pub async fn drive<M: Machine>(&self, machine: M, progress: fn(&M) -> Phrase) -> M {
        self.drive_by(machine, work_through, progress).await
    }

    /// The same for a machine with a quicker way to do a batch of work.
    pub async fn drive_by<M: Machine>(
        &self,
        mut machine: M,
        advance: fn(&mut M, u64),
        progress: fn(&M) -> Phrase,
    ) -> M {
        let (mut batch, mut looked_at) = (1, (self.memory.clock)());
        loop {
            advance(&mut machine, batch);
            if machine.is_finished() {
                return machine;
            }
            let now = (self.memory.clock)();
            batch = if now - looked_at < BATCH_MS { 2 * batch } else { batch / 2 };
            (batch, looked_at) = (batch.clamp(1, MAX_BATCH), now);
            if now >= self.deadline.get() {
                self.report(&|| progress(&machine)).await;
                looked_at = (self.memory.clock)();
            }
        }
    }
}

/// Steps a machine until it has done so much more work, or has finished.
pub fn work_through<M: Machine>(machine: &mut M, work: u64) {
    let target = machine.work() + work;
    while machine.work() < target && !machine.is_finished() {
        machine.step();
    }
}

/// Hands control back once. Whoever polls a cell polls it again unasked, so nothing is woken.
async fn pause() {
    let mut has_paused = false;
    poll_fn(|_| match std::mem::replace(&mut has_paused, true) {
        true => Poll::Ready(()),
        false => Poll::Pending,
    })
    .await;
}
