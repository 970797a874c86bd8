//! A notebook's memory, and the run of one cell in it.

use std::cell::RefCell;
use std::rc::Rc;
use std::task::{self, Poll, Waker};

use garbell_engine::Random;
use garbell_wire::Phrase;
use garbell_wire::notebook::Outcome;

use crate::context::{Clock, Context, Memory, Task};
use crate::fault::Fallible;
use crate::print::plain_text;
use crate::value::{Value, Word};
use crate::{evaluate, syntax};

/// The variables and the random stream that a notebook's cells share.
pub struct Session(Rc<Memory>);

/// A cell being evaluated. Dropping it stops it, and keeps what it has assigned.
pub struct Run {
    context: Rc<Context>,
    task: Option<Task<'static, Fallible<()>>>,
}

impl Session {
    pub fn new(seed: u64, clock: Clock) -> Self {
        let random = RefCell::new(Random::new(seed));
        Self(Rc::new(Memory { variables: RefCell::default(), random, clock }))
    }

    pub fn run(&self, source: &str) -> Run {
        let context = Rc::new(Context::new(self.0.clone()));
        Run { task: Some(Box::pin(cell(context.clone(), source.to_owned()))), context }
    }
}

impl Run {
    /// Computes until the clock reaches `deadline`, and says whether the cell has finished.
    pub fn work(&mut self, deadline: f64) -> bool {
        let Some(task) = &mut self.task else { return true };
        self.context.resume(deadline, self.context.outcome.borrow().ms);
        let poll = task.as_mut().poll(&mut task::Context::from_waker(Waker::noop()));
        let mut outcome = self.context.outcome.borrow_mut();
        // A finished computation has set its own time, which leaves out the printing.
        if !matches!(poll, Poll::Ready(Ok(()))) {
            outcome.ms = self.context.elapsed();
        }
        if let Poll::Ready(ending) = poll {
            (outcome.finished, outcome.progress, self.task) = (true, None, None);
            if let Err(fault) = ending {
                (outcome.fault, outcome.result, outcome.watch) = (Some(fault), None, None);
            }
        }
        outcome.finished
    }

    pub fn outcome(&self) -> Outcome {
        self.context.outcome.borrow().clone()
    }

    /// Runs to the end in one slice.
    pub fn finish(mut self) -> Outcome {
        while !self.work(f64::INFINITY) {}
        self.context.outcome.take()
    }
}

async fn cell(context: Rc<Context>, source: String) -> Fallible<()> {
    let names = context.memory.variables.borrow().iter().map(|(name, _)| name.clone()).collect();
    let statements = syntax::read(&source, names)?;
    let value = evaluate::statements(&context, &statements).await?;
    let ms = context.elapsed();
    context.outcome.borrow_mut().progress = Some(Phrase::new("progress.writing"));
    let text = match value.is(Word::Nothing) {
        true => take_last_printed_line(&mut context.outcome.borrow_mut()),
        false => Some(plain_text(&context, &value).await),
    };
    let mut outcome = context.outcome.borrow_mut();
    (outcome.result, outcome.ms) = (text, ms);
    if let Value::List(list) = value {
        outcome.entries = Some(list.len() as u64);
    }
    Ok(())
}

/// A cell that ends by printing has that line as its result.
fn take_last_printed_line(outcome: &mut Outcome) -> Option<String> {
    let remark = outcome.remarks.pop_if(|remark| remark.key == "remark.print")?;
    remark.value("line").map(ToString::to_string)
}
