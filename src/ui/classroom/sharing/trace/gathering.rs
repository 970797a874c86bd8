//! The rows of a range of steps. They come from a worker of their own, so that the lesson on show
//! keeps its step, and its scrubber gives away no events.

use garbell_wire::lesson::{Move, Position, Row, Setup, Show};
use garbell_wire::{Job, Params, Reply, Request, Update};
use leptos::prelude::*;

use crate::pages::lesson::Player;
use crate::worker::Process;
use crate::{library, text};

/// About a hundred pages.
pub const MAX_STEPS: u64 = 5000;
const MAX_DIGITS: u64 = 2_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trouble {
    NotAStep,
    Backwards,
    TooLong,
    TooWide,
    PastTheEnd(u64),
    Empty,
    Failed,
}

impl Trouble {
    pub fn words(self) -> String {
        match self {
            Self::NotAStep => text::trace_not_a_step(),
            Self::Backwards => text::trace_backwards(),
            Self::TooLong => text::trace_too_long(MAX_STEPS),
            Self::TooWide => text::trace_too_wide(MAX_DIGITS),
            Self::PastTheEnd(last) => text::trace_past_the_end(last),
            Self::Empty => text::trace_empty(),
            Self::Failed => text::trace_failed(),
        }
    }
}

pub type Outcome = Result<Vec<(u64, Row)>, Trouble>;

struct Errand {
    process: Process,
    show: Show,
    first: u64,
    rows: Vec<(u64, Row)>,
    digits: u64,
}

#[derive(Clone, Copy)]
pub struct Gathering {
    /// The step that the worker has come to, while there is one.
    pub reached: RwSignal<Option<u64>>,
    errand: StoredValue<Option<Errand>, LocalStorage>,
    finished: Callback<Outcome>,
}

impl Gathering {
    pub fn new(finished: Callback<Outcome>) -> Self {
        Self { reached: RwSignal::new(None), errand: StoredValue::new_local(None), finished }
    }

    /// With no last step it goes to the end of the run, if that is within the limit.
    pub fn start(self, player: Player, first: u64, last: Option<u64>) -> Result<(), Trouble> {
        let first = first.max(1);
        let shown = player.shown.get_untracked();
        let end = shown.as_ref().filter(|shown| shown.complete).map(|shown| shown.reached);
        let at_least = match last {
            Some(last) => end.map_or(last, |end| end.min(last)),
            None => shown.map_or(0, |shown| shown.reached),
        };
        match last {
            Some(last) if last < first => return Err(Trouble::Backwards),
            _ if at_least.saturating_sub(first) >= MAX_STEPS => return Err(Trouble::TooLong),
            _ => {}
        }
        let (spec, at) = (player.spec.read_value(), |step| Position { step, sub: None });
        let inputs = spec.run_inputs(&player.inputs.read_untracked());
        let show = Show {
            setup: Setup { lesson: player.slug.get_value(), inputs },
            view: spec.view_inputs(&Params::default()),
            from: at(first),
            // Reaching one step past the limit shows that the run is too long.
            go: Move::To(at(last.unwrap_or(first.saturating_add(MAX_STEPS)))),
        };
        let process = Process::spawn(&spec.module, move |reply| self.hear(reply));
        let process = process.ok_or(Trouble::Failed)?;
        self.errand.set_value(Some(Errand { process, show, first, rows: Vec::new(), digits: 0 }));
        self.reached.set(Some(0));
        Ok(())
    }

    pub fn stop(self) {
        self.errand.set_value(None);
        self.reached.set(None);
    }

    fn hear(self, reply: Reply) {
        let outcome =
            self.errand.try_update_value(|errand| errand.as_mut()?.take(reply, self.reached));
        if let Some(outcome) = outcome.flatten() {
            self.stop();
            self.finished.run(outcome);
        }
    }
}

impl Errand {
    fn take(&mut self, reply: Reply, progress: RwSignal<Option<u64>>) -> Option<Outcome> {
        match reply {
            Reply::Ready { build } if build == library::build() => {
                let job = Job::Trace(self.show.clone());
                self.process.send(&Request { id: 0, job, canvas: None });
                None
            }
            Reply::Update { update: Update::Trace { reached, steps, rows }, last, .. } => {
                progress.set(Some(reached));
                let lengths =
                    rows.iter().flatten().map(|(_, value)| value.to_string().len() as u64);
                self.digits += lengths.sum::<u64>();
                self.rows.extend(steps.into_iter().zip(rows));
                Some(match reached.checked_sub(self.first) {
                    Some(MAX_STEPS..) => Err(Trouble::TooLong),
                    _ if self.digits > MAX_DIGITS => Err(Trouble::TooWide),
                    _ if !last => return None,
                    None => Err(Trouble::PastTheEnd(reached)),
                    _ if self.rows.is_empty() => Err(Trouble::Empty),
                    _ => Ok(std::mem::take(&mut self.rows)),
                })
            }
            Reply::Ready { .. } | Reply::Crashed(_) | Reply::Update { last: true, .. } => {
                Some(Err(Trouble::Failed))
            }
            _ => None,
        }
    }
}
