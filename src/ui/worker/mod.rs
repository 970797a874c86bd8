//! The page's line to the worker: one job at a time, Stop, and a new worker when one is lost.

mod process;

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use garbell_wire::drawing::{Canvas, Drawing};
use garbell_wire::{Job, Reply, Request, Update};
use leptos::prelude::*;

pub use process::Process;

/// After Stop, the page waits this long for the worker's last word before it shows what it has.
const STOP_WAIT: Duration = Duration::from_millis(50);
/// A busy worker that does not answer in this time is in one long operation, and is replaced.
const STUCK_WAIT: Duration = Duration::from_millis(500);
/// Workers lost in a row, with no job finished between them, before a job is given up.
const MAX_LOSSES: u32 = 3;

pub enum Event {
    Update {
        update: Update,
        drawing: Arc<Drawing>,
        last: bool,
    },
    /// The job will get no further, or not soon: it was stopped, or no worker can be kept alive.
    Halted,
    /// The worker died and another is starting. Submit again to go on.
    Interrupted,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Died,
    Missing,
    Outdated,
    /// The whole page could not be downloaded.
    Unfetched,
}

type Listener = Rc<dyn Fn(Event)>;

#[derive(Default)]
struct Line {
    module: String,
    /// Where figures are shown, and who hears of one that is drawn again.
    frame: Option<(Canvas, Callback<Drawing>)>,
    process: Option<Process>,
    /// Tells a worker from those that came before it.
    generation: u32,
    ready: bool,
    /// The worker has a job that it has not ended.
    busy: bool,
    id: u32,
    /// The job, until the worker has acknowledged it.
    unheard: Option<Job>,
    listener: Option<Listener>,
    watchdog: Option<TimeoutHandle>,
    losses: u32,
}

thread_local! {
    static LINE: RefCell<Line> = RefCell::default();
    static FAULT: ArcRwSignal<Option<Fault>> = ArcRwSignal::default();
}

/// What has gone wrong with the worker, for the shell to say.
pub fn fault() -> ArcRwSignal<Option<Fault>> {
    FAULT.with(Clone::clone)
}

/// Clears the line for a new page, and starts its module ahead of the first job.
pub fn employ(module: &str) {
    abandon();
    LINE.with_borrow_mut(|line| {
        line.frame = None;
        if line.module != module {
            line.module = module.to_owned();
            line.restart();
        }
    });
}

/// Has figures drawn for this canvas from now on, starting with the last one.
pub fn frame(canvas: Canvas, redrawn: Callback<Drawing>) {
    LINE.with_borrow_mut(|line| {
        line.frame = Some((canvas, redrawn));
        if line.ready {
            line.post(Job::Redraw);
        }
    });
}

/// A number that changes whenever the worker is replaced, and forgets all that it held.
pub fn generation() -> u32 {
    LINE.with_borrow(|line| line.generation)
}

/// Replaces the job in hand, whose listener hears no more.
pub fn submit(job: Job, listener: impl Fn(Event) + 'static) {
    LINE.with_borrow_mut(|line| {
        line.id += 1;
        line.unheard = Some(job);
        line.listener = Some(Rc::new(listener));
        if line.process.is_none() {
            line.restart();
        }
        line.send_unheard();
    });
}

/// Ends the job in hand. Its listener hears a last update, or `Halted`, or that and then the update.
pub fn stop() {
    let id = LINE.with_borrow_mut(|line| {
        line.unheard = None;
        if line.busy {
            line.send(Job::Stop);
        }
        line.id
    });
    let give_up_waiting = move || {
        let listener = LINE.with_borrow(|line| line.listener.clone().filter(|_| line.id == id));
        listener.inspect(|listener| listener(Event::Halted));
    };
    set_timeout(give_up_waiting, STOP_WAIT);
}

/// Ends the job in hand and forgets its listener.
pub fn abandon() {
    LINE.with_borrow_mut(|line| line.listener = None);
    stop();
}

/// Ends the worker for good, before another module takes over the page.
pub fn dismiss() {
    LINE.with_borrow_mut(|line| {
        line.calm_watchdog();
        *line = Line { generation: line.generation + 1, ..Line::default() };
    });
}

impl Line {
    fn restart(&mut self) {
        self.generation += 1;
        let generation = self.generation;
        self.calm_watchdog();
        (self.ready, self.busy) = (false, false);
        self.process = Process::spawn(&self.module, move |reply| hear(generation, reply));
        if self.process.is_none() {
            self.losses = MAX_LOSSES;
            set_timeout(
                move || hear(generation, Reply::Crashed("no worker".to_owned())),
                Duration::ZERO,
            );
        }
    }

    fn calm_watchdog(&mut self) {
        self.watchdog.take().inspect(TimeoutHandle::clear);
    }

    fn send_unheard(&mut self) {
        if let Some(job) = self.unheard.clone().filter(|_| self.ready) {
            self.send(job);
        }
    }

    fn send(&mut self, job: Job) {
        if self.busy && self.watchdog.is_none() {
            self.watchdog =
                set_timeout_with_handle(|| LINE.with_borrow_mut(Self::restart), STUCK_WAIT).ok();
        }
        self.busy = true;
        self.post(job);
    }

    fn post(&self, job: Job) {
        let canvas = self.frame.as_ref().map(|(canvas, _)| canvas.clone());
        self.process
            .as_ref()
            .inspect(|process| process.send(&Request { id: self.id, job, canvas }));
    }

    /// Takes a reply from the present worker, and says what the listener should hear of it.
    fn take(&mut self, reply: Reply) -> Option<(Listener, Event)> {
        match reply {
            Reply::Ready { build } if build != crate::library::build() => {
                return self.give_up(Fault::Outdated);
            }
            Reply::Ready { .. } => {
                self.ready = true;
                // A worker that starts disproves the other faults, but a death must still be told.
                fault().write().take_if(|fault| *fault != Fault::Died);
                let generation = self.generation;
                self.process
                    .as_ref()?
                    .on_end(move || hear(generation, Reply::Crashed("it was ended".to_owned())));
                self.send_unheard();
            }
            Reply::Heard { id, stop } if id == self.id && stop == self.unheard.is_none() => {
                self.calm_watchdog();
                self.unheard = None;
            }
            Reply::Update { id, update, drawing, last } if id == self.id => {
                self.busy = !last;
                self.losses *= u32::from(!last);
                let listener = if last { self.listener.take() } else { self.listener.clone() };
                let drawing = Arc::new(drawing.map(|packed| packed.unpack()).unwrap_or_default());
                return Some((listener?, Event::Update { update, drawing, last }));
            }
            Reply::Redrawn { id, drawing } if id == self.id => {
                self.frame.as_ref()?.1.try_run(drawing.unpack());
            }
            Reply::Heard { .. } | Reply::Update { .. } | Reply::Redrawn { .. } => {}
            Reply::Crashed(reason) => return self.recover(&reason),
        }
        None
    }

    fn recover(&mut self, reason: &str) -> Option<(Listener, Event)> {
        leptos::logging::warn!("The worker was lost: {reason}");
        self.losses += 1;
        if self.losses >= MAX_LOSSES {
            return self.give_up(Fault::Missing);
        }
        if self.ready {
            fault().set(Some(Fault::Died));
        }
        self.restart();
        self.unheard = None;
        Some((self.listener.take()?, Event::Interrupted))
    }

    fn give_up(&mut self, cause: Fault) -> Option<(Listener, Event)> {
        fault().set(Some(cause));
        self.calm_watchdog();
        self.generation += 1;
        (self.process, self.unheard) = (None, None);
        (self.ready, self.busy, self.losses) = (false, false, 0);
        Some((self.listener.take()?, Event::Halted))
    }
}

fn hear(generation: u32, reply: Reply) {
    // The listener runs outside the borrow, since it may well submit another job.
    let heard =
        LINE.with_borrow_mut(|line| (line.generation == generation).then(|| line.take(reply))?);
    if let Some((listener, event)) = heard {
        listener(event);
    }
}
