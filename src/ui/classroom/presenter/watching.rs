//! The talk keeps up with the page: it takes presses in turn, and notices a detour.

use garbell_wire::lesson::Move;
use js_sys::Date;
use leptos::prelude::*;

use super::deed::Press;
use super::keeping;
use super::talk::{Beat, Detour, Errand, Talk};
use super::visit::{Visit, order};
use crate::classroom::Tool;
use crate::library;
use crate::pages::lesson::{Phase, Player};

/// A press waits its turn, unless the worker has been toiling for this long when it is made.
const PATIENCE_MS: f64 = 1500.0;
/// The same, for a page or a worker that gives no sign of life.
const SILENCE_MS: f64 = 6000.0;

pub fn is_toiling(player: Player) -> bool {
    player.is_hurrying() && !player.playing.get()
}

fn change<T: PartialEq + Send + Sync + 'static>(signal: RwSignal<T>, value: T) {
    if *signal.read() != value {
        signal.set(value);
    }
}

impl Talk {
    /// Whether the page has yet to show what was last asked of it.
    pub fn is_busy(self) -> bool {
        let is_moving = |player: Player| player.is_moving() && !player.playing.get();
        self.openings.get_value() > 0
            || self.player().map_or_else(|| library::module_of(&self.page()).is_some(), is_moving)
    }

    pub fn is_overdue(self) -> bool {
        let limit = if self.player().is_some_and(is_toiling) { PATIENCE_MS } else { SILENCE_MS };
        self.waiting_since.get().is_some_and(|since| Date::now() - since > limit)
    }

    fn takes_presses(self) -> bool {
        let toils_in_detour = self.detour.read().is_some() && self.player().is_some_and(is_toiling);
        toils_in_detour || !self.is_busy() && !self.awaits_sequel()
    }

    pub fn press(self, press: Press) {
        untrack(|| {
            if self.is_overdue() {
                self.presses.write_value().clear();
                self.perform(self.plan(press));
            } else {
                self.presses.write_value().push_back(press);
            }
        });
        self.refresh();
    }

    pub fn refresh(self) {
        untrack(|| {
            if !self.classroom.is_presenting.get() {
                return;
            }
            self.observe();
            while self.takes_presses() {
                let Some(press) = self.presses.write_value().pop_front() else { break };
                change(self.waiting_since, None);
                self.perform(self.plan(press));
                self.observe();
            }
            let since = self.waiting_since.get().unwrap_or_else(Date::now);
            change(self.waiting_since, (!self.takes_presses()).then_some(since));
            if self.takes_presses() || self.is_overdue() {
                change(self.next, self.plan(Press::Next));
            }
            keeping::save(self);
        });
    }

    fn observe(self) {
        let player = self.player();
        player.inspect(|player| player.asking.settle());
        if self.openings.get_value() > 0 {
            return;
        }
        self.add_sequel();
        let Some(visit) = self.visit().filter(|_| self.openings.get_value() == 0) else { return };
        self.notice_detour(&visit, player);
        if self.is_busy() {
            return;
        }
        let errand = self.errand.write_value().take();
        errand.inspect(|&errand| self.run(errand, &visit));
        if self.detour.read().is_none() && !self.is_busy() {
            self.mark.set_value(self.router.current());
        }
    }

    fn notice_detour(self, visit: &Visit, player: Option<Player>) {
        let is_away = self.page() != visit.route.page;
        let stray = match player {
            None => is_away.then(Default::default),
            Some(player) => {
                // The question may have been answered by hand.
                if matches!(player.asking.phase.get(), Phase::Right | Phase::Wrong | Phase::Told)
                    && !is_away
                    && self.detour.read().is_none()
                {
                    change(self.beat, Beat::Closing);
                }
                let is_answered = self.beat.get() == Beat::Closing
                    && self.errand.get_value() != Some(Errand::Reveal);
                let run = player.spec.read_value().run_inputs(&player.inputs.get());
                (is_away || run != visit.run(player, is_answered)).then_some(run)
            }
        };
        if stray != self.detour.get().map(|detour| detour.run) {
            self.errand.set_value(stray.as_ref().map(|_| Errand::Play));
            self.detour.set(stray.map(|run| Detour { run, backs: 0 }));
            change(self.waiting_since, None);
        }
    }

    fn run(self, errand: Errand, visit: &Visit) {
        if errand == Errand::ShowQr {
            return self.classroom.open(Tool::Qr);
        }
        let Some((player, shown)) =
            self.player().and_then(|player| Some((player, player.shown.get()?)))
        else {
            return;
        };
        let (place, is_over) = (order(shown.position), shown.conclusion.is_some());
        match errand {
            Errand::Reveal if visit.asks(player) => player.reveal(Phase::Told),
            Errand::KeepWithin if place > order(visit.last) => player.go(Move::To(visit.last)),
            Errand::KeepWithin if place < order(visit.first) && !is_over => {
                player.go(Move::To(visit.first));
            }
            Errand::Play if shown.position.step == 0 && !is_over && !player.playing.get() => {
                player.toggle_play();
            }
            _ => {}
        }
    }
}
