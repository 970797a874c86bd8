//! The player's state: where the lesson stands, and the moves waiting for the worker.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use garbell_wire::book::Spec;
use garbell_wire::drawing::Drawing;
use garbell_wire::input::{Readings, Refusal};
use garbell_wire::lesson::{Move, Position, Setup, Show, Shown};
use garbell_wire::prediction::Prediction;
use garbell_wire::{Job, Params, Update};
use leptos::prelude::*;

use super::address;
use super::asking::{ASK, Asking, Phase};
use crate::pages::State;
use crate::router::Router;
use crate::secret;
use crate::worker::{self, Event};

/// The pause between steps at normal speed: time to read a caption's numbers.
const BEAT_MS: f64 = 1200.0;
/// Sub-steps are smaller, and pass this much faster.
const SUBSTEP_HASTE: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Activity {
    Resting,
    /// The worker has a move.
    Moving,
    /// The worker has a move and has had to report progress on it.
    Toiling,
    Stopping,
    Stopped,
}

#[derive(Clone, Copy)]
pub struct Player {
    router: Router,
    pub slug: StoredValue<String>,
    pub spec: StoredValue<Spec>,
    /// Every input and view option, as typed.
    pub inputs: RwSignal<Params>,
    pub readings: RwSignal<Readings>,
    pub refusal: RwSignal<Option<Refusal>>,
    pub shown: RwSignal<Option<Arc<Shown>>>,
    pub drawing: RwSignal<Arc<Drawing>>,
    pub playing: RwSignal<bool>,
    pub speed: RwSignal<f64>,
    /// The link named a step that could not be read.
    pub lost_step: RwSignal<bool>,
    pub asking: Asking,
    activity: RwSignal<Activity>,
    position: StoredValue<Position>,
    /// The move that the worker has, and then those pressed since.
    moves: StoredValue<VecDeque<Move>>,
    next_beat: StoredValue<Option<TimeoutHandle>>,
}

impl Player {
    pub fn new(slug: &str, spec: Spec, question: Prediction) -> Self {
        let player = Self {
            router: expect_context(),
            slug: StoredValue::new(slug.to_owned()),
            spec: StoredValue::new(spec),
            inputs: RwSignal::default(),
            readings: RwSignal::default(),
            refusal: RwSignal::default(),
            shown: RwSignal::default(),
            drawing: RwSignal::default(),
            playing: RwSignal::default(),
            speed: RwSignal::new(1.0),
            lost_step: RwSignal::default(),
            asking: Asking::new(question),
            activity: RwSignal::new(Activity::Resting),
            position: StoredValue::default(),
            moves: StoredValue::default(),
            next_beat: StoredValue::default(),
        };
        player.router.on_arrival(slug, move |params| {
            let asked = player.completed_to_ask(&params);
            let (asks, params) = (asked.is_some(), asked.unwrap_or(params));
            let position = address::position(&params);
            player.open(&params, position.unwrap_or_default());
            player.lost_step.set(position.is_none());
            player.playing.set(params.get("play") == Some("1") && player.is_moving());
            if asks {
                player.asking.phase.set(Phase::Sought);
            }
        });
        player
    }

    pub fn state(self) -> State {
        match self.activity.get() {
            _ if self.refusal.with(Option::is_some) => State::Refused,
            Activity::Moving | Activity::Toiling | Activity::Stopping => State::Running,
            _ if self.playing.get() => State::Running,
            _ if self.is_at_end() => State::Done,
            Activity::Stopped => State::Stopped,
            Activity::Resting => State::Paused,
        }
    }

    pub fn is_at_end(self) -> bool {
        self.shown.with(|shown| shown.as_ref().is_some_and(|shown| shown.conclusion.is_some()))
    }

    /// Whether steps are passing too fast for their captions to be read out.
    pub fn is_hurrying(self) -> bool {
        self.playing.get() || self.activity.get() == Activity::Toiling
    }

    pub fn is_moving(self) -> bool {
        self.move_in_hand().is_some()
    }

    fn move_in_hand(self) -> Option<Move> {
        self.moves.with_value(|moves| moves.front().copied())
    }

    pub fn input(self, name: &str) -> String {
        self.inputs.with(|inputs| inputs.get(name).unwrap_or_default().to_owned())
    }

    fn clear(self) {
        self.shown.set(None);
        self.drawing.set(Arc::default());
    }

    fn open(self, given: &Params, position: Position) {
        let inputs = self.spec.with_value(|spec| spec.all_inputs(given));
        let is_same_run = self.spec.with_value(|spec| {
            self.inputs.with_untracked(|old| {
                old.get("n").is_some() && spec.run_inputs(old) == spec.run_inputs(&inputs)
            })
        });
        if !is_same_run {
            self.clear();
            self.readings.set(Readings::default());
        }
        self.inputs.set(inputs);
        self.refusal.set(None);
        self.lost_step.set(false);
        self.asking.close();
        self.pause();
        self.position.set_value(position.at(0));
        self.start(Move::To(position));
    }

    /// Changes some inputs. A new run starts at step 0 in a history entry of its own; a change of
    /// view keeps the step.
    pub fn change(self, changes: &Params) {
        let old = self.inputs.get_untracked();
        // A key's stand-in lasts until the next change, which may take its field out of sight.
        let kept = old.iter().filter(|&(_, text)| text != garbell_keys::WITHHELD);
        let given = secret::withhold(&kept.chain(changes.iter()).collect());
        let inputs = self.spec.with_value(|spec| spec.all_inputs(&given));
        if self.spec.with_value(|spec| spec.run_inputs(&old) != spec.run_inputs(&inputs)) {
            let position = self.position.get_value().at(0);
            let inputs = self.without_picks(inputs);
            self.router.push(self.route(&inputs, position));
            self.open(&inputs, position);
        } else if inputs != old {
            // A pick is about the step on show, so the run stays there.
            if self.spec.read_value().picked().any(|input| changes.get(&input.name).is_some()) {
                self.pause();
                self.moves.update_value(VecDeque::clear);
            }
            self.inputs.set(inputs);
            self.refusal.set(None);
            self.start(self.move_in_hand().unwrap_or(Move::To(self.position.get_value())));
        }
    }

    fn without_picks(self, mut inputs: Params) -> Params {
        self.spec.read_value().picked().for_each(|input| inputs.set(&input.name, &input.default));
        inputs
    }

    pub fn set(self, name: &str, text: &str) {
        self.change(&Params::default().with(name, text));
    }

    pub fn open_preset(self, index: usize) {
        if let Some(inputs) = self.spec.with_value(|spec| spec.preset_inputs(index)) {
            self.change(&inputs);
            self.jump(0);
        }
    }

    fn route(self, inputs: &Params, position: Position) -> garbell_wire::route::Route {
        self.spec.with_value(|spec| address::route(&self.slug.read_value(), spec, inputs, position))
    }

    /// A move by hand. It ends playback, drops what was picked in the figure, and waits its turn
    /// behind any quick move. Behind a long one only a move forwards waits; any other takes its place.
    pub fn go(self, go: Move) {
        if self.refusal.with_untracked(Option::is_some) {
            return;
        }
        let was_playing = self.playing.get_untracked();
        self.asking.close();
        self.pause();
        let inputs = self.without_picks(self.inputs.get_untracked());
        if self.inputs.with_untracked(|old| *old != inputs) {
            self.inputs.set(inputs);
        }
        match (self.activity.get_untracked(), go) {
            (Activity::Toiling, Move::Next | Move::NextEvent) if !was_playing => {
                self.moves.update_value(|moves| moves.push_back(go))
            }
            (Activity::Moving, Move::To(_)) => self.moves.update_value(|moves| {
                moves.truncate(1);
                moves.push_back(go);
            }),
            (Activity::Moving, _) => self.moves.update_value(|moves| moves.push_back(go)),
            _ => self.start(go),
        }
    }

    pub fn jump(self, step: u64) {
        self.go(Move::To(self.position.get_value().at(step)));
    }

    /// Opens the step on show into its sub-steps, or closes it again.
    pub fn toggle_substeps(self) {
        let Position { step, sub } = self.position.get_value();
        self.go(Move::To(Position { step, sub: if sub.is_some() { None } else { Some(1) } }));
    }

    pub fn toggle_play(self) {
        if self.playing.get_untracked() {
            return match self.activity.get_untracked() {
                Activity::Toiling => self.go(Move::To(self.position.get_value())),
                _ => self.pause(),
            };
        }
        let go = if untrack(|| self.is_at_end()) {
            Move::To(self.position.get_value().at(0))
        } else {
            Move::Play
        };
        self.go(go);
        self.playing.set(self.refusal.with_untracked(Option::is_none));
    }

    fn pause(self) {
        self.playing.set(false);
        self.next_beat.update_value(|timer| _ = timer.take().inspect(TimeoutHandle::clear));
    }

    pub fn stop(self) {
        match (self.activity.get_untracked(), self.playing.get_untracked()) {
            (Activity::Moving | Activity::Toiling, _) => {
                self.activity.set(Activity::Stopping);
                worker::stop();
            }
            (Activity::Resting, true) => self.activity.set(Activity::Stopped),
            _ => {}
        }
        self.pause();
    }

    fn start(self, go: Move) {
        self.moves.set_value(VecDeque::from([go]));
        self.send_next();
    }

    fn send_next(self) {
        let Some(go) = self.move_in_hand() else { return };
        self.activity.set(Activity::Moving);
        let inputs = self.inputs.get_untracked();
        if let Some(refusal) = secret::refusal(&inputs) {
            worker::abandon();
            return self.refuse(refusal);
        }
        let (inputs, view) =
            self.spec.with_value(|spec| (spec.run_inputs(&inputs), spec.view_inputs(&inputs)));
        let show = Show {
            setup: Setup { lesson: self.slug.get_value(), inputs },
            view,
            from: self.position.get_value(),
            go,
        };
        worker::submit(Job::Show(show), move |event| self.hear(event));
    }

    fn hear(self, event: Event) {
        let is_stopping =
            matches!(self.activity.get_untracked(), Activity::Stopping | Activity::Stopped);
        match event {
            Event::Interrupted if !is_stopping => self.send_next(),
            Event::Interrupted | Event::Halted => self.rest(Activity::Stopped),
            Event::Update { update, drawing, last } => match update {
                Update::Read(readings) if self.readings.with_untracked(|old| *old != readings) => {
                    self.readings.set(readings)
                }
                Update::Refused(refusal) => self.refuse(refusal),
                // The worker's last word came too late: the step that Stop left on show stays.
                Update::Lesson(_)
                    if self.activity.get_untracked() == Activity::Stopped
                        && self.shown.with_untracked(Option::is_some) => {}
                Update::Lesson(shown) => {
                    self.position.set_value(shown.position);
                    self.shown.set(Some(Arc::from(shown)));
                    self.drawing.set(drawing);
                    match (last, is_stopping) {
                        (true, true) => self.rest(Activity::Stopped),
                        (true, false) => self.arrive(),
                        (false, true) => {}
                        (false, false) => self.activity.set(Activity::Toiling),
                    }
                }
                _ => {}
            },
        }
    }

    fn refuse(self, refusal: Refusal) {
        // The step that was asked for is still wanted once a view option is mended.
        if let Some(Move::To(goal)) = self.move_in_hand() {
            self.position.set_value(goal);
        }
        self.clear();
        self.refusal.set(Some(refusal));
        self.rest(Activity::Resting);
    }

    fn rest(self, activity: Activity) {
        self.pause();
        self.moves.update_value(VecDeque::clear);
        self.activity.set(activity);
        if self.shown.with_untracked(Option::is_some) {
            self.write_address();
        }
    }

    pub(super) fn write_address(self) {
        let mut route =
            self.inputs.with_untracked(|inputs| self.route(inputs, self.position.get_value()));
        if self.asking.is_open() {
            route.params.set(ASK, "1");
        }
        self.router.amend(route);
    }

    fn arrive(self) {
        let made = self.moves.write_value().pop_front();
        if self.is_moving() {
            return self.send_next();
        }
        if self.stops_to_ask(made, self.position.get_value())
            || !self.playing.get_untracked()
            || untrack(|| self.is_at_end())
        {
            return self.rest(Activity::Resting);
        }
        self.activity.set(Activity::Resting);
        self.write_address();
        let haste = if self.position.get_value().sub.is_some() { SUBSTEP_HASTE } else { 1.0 };
        let wait = Duration::from_secs_f64(BEAT_MS / 1000.0 / haste / self.speed.get_untracked());
        let beat = move || {
            if self.playing.try_get_untracked() == Some(true) {
                self.start(Move::Play);
            }
        };
        let timer = set_timeout_with_handle(beat, wait).ok();
        self.next_beat
            .update_value(|old| _ = std::mem::replace(old, timer).inspect(TimeoutHandle::clear));
    }
}
