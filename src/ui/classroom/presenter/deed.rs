//! What Next and Back do. The strip announces the very deed that a press would carry out.

use garbell_wire::experiment::GUESS;
use garbell_wire::lesson::{Move, Position};
use leptos::prelude::*;

use super::talk::{Beat, Detour, Errand, Talk};
use super::visit::{Visit, order, plotted, without};
use super::watching::is_toiling;
use crate::pages::State;
use crate::pages::lesson::{Phase, Player};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Press {
    Next,
    Back,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Deed {
    Nothing,
    CloseQr,
    Step(Move),
    NextStop,
    PreviousStop,
    Finish,
    /// Holds the question while the room votes, or takes that back.
    Hold(Beat),
    Reveal,
    Conceal,
    Plot,
    Unplot,
    /// Leaps to a detour's result.
    Conclude,
    Resume,
}

/// Whether the run has no further step to offer: it is over, refused or stopped.
fn is_spent(player: Player) -> bool {
    matches!(player.state(), State::Done | State::Refused | State::Stopped)
        || player.shown.read().is_none()
}

fn in_detour(press: Press, detour: &Detour, player: Player) -> Deed {
    let step = player.shown.get().map_or(0, |shown| shown.position.step);
    match press {
        _ if is_toiling(player) => Deed::Resume,
        Press::Next if is_spent(player) => Deed::Resume,
        Press::Next if detour.backs > 0 && !player.playing.get() => Deed::Step(Move::Next),
        Press::Next => Deed::Conclude,
        Press::Back if step == 0 => Deed::Resume,
        Press::Back => Deed::Step(Move::Back),
    }
}

fn at_question(press: Press, beat: Beat, player: Player) -> Option<Deed> {
    player.shown.get()?;
    match (press, beat) {
        (Press::Next, Beat::Closing) | (Press::Back, Beat::Opening) => None,
        (Press::Back, Beat::Closing) => Some(Deed::Conceal),
        // A move by hand has closed the question.
        _ if !player.asking.is_open() => Some(Deed::Resume),
        (Press::Next, Beat::Opening) => Some(Deed::Hold(Beat::Vote)),
        (Press::Next, Beat::Vote) => Some(Deed::Reveal),
        (Press::Back, Beat::Vote) => Some(Deed::Hold(Beat::Opening)),
    }
}

fn in_steps(press: Press, visit: &Visit, player: Player) -> Option<Deed> {
    let place = order(player.shown.get()?.position);
    match press {
        Press::Next => (place < order(visit.last) && !is_spent(player)).then_some(Move::Next),
        Press::Back => (place > order(visit.first)).then_some(Move::Back),
    }
    .map(Deed::Step)
}

impl Talk {
    pub fn plan(self, press: Press) -> Deed {
        let (visit, detour) = (self.visit(), self.detour.get());
        if self.has_qr() && !self.is_at_qr() {
            return Deed::CloseQr;
        }
        let player = self.player().filter(|_| !self.is_overdue());
        if let Some(detour) = detour {
            return player.map_or(Deed::Resume, |player| in_detour(press, &detour, player));
        }
        let within = visit.and_then(|visit| match player {
            _ if visit.has_qr => None,
            Some(player) if visit.asks(player) => at_question(press, self.beat.get(), player),
            Some(player) => in_steps(press, &visit, player),
            None => self.at_experiment(press, &visit),
        });
        let stop = self.stop.get();
        within.unwrap_or(match press {
            Press::Next if stop + 1 < self.stops() => Deed::NextStop,
            Press::Next if stop < self.stops() => Deed::Finish,
            Press::Back if stop > 0 => Deed::PreviousStop,
            Press::Back if self.has_qr() => Deed::CloseQr,
            _ => Deed::Nothing,
        })
    }

    fn at_experiment(self, press: Press, visit: &Visit) -> Option<Deed> {
        match (press, self.router.current().params.get(GUESS)) {
            _ if !visit.invites_guess() => None,
            (Press::Next, None) => Some(Deed::Plot),
            (Press::Back, Some(_)) => Some(Deed::Unplot),
            _ => None,
        }
    }

    pub fn perform(self, deed: Deed) {
        let (stop, player) = (self.stop.get(), self.player());
        match deed {
            Deed::Nothing => {}
            Deed::CloseQr => self.close_qr(),
            Deed::Step(go) => self.step(go),
            Deed::NextStop | Deed::Finish => self.enter(stop + 1, Beat::Opening),
            Deed::PreviousStop => self.enter(stop - 1, Beat::Closing),
            Deed::Hold(beat) => self.beat.set(beat),
            Deed::Reveal => _ = player.map(|player| player.reveal(Phase::Told)),
            Deed::Conceal => self.enter(stop, Beat::Vote),
            Deed::Plot => self.open(plotted(&self.router.current())),
            Deed::Unplot => self.open(without(&self.router.current(), &[GUESS])),
            Deed::Conclude => _ = player.map(|player| player.jump(Position::END)),
            Deed::Resume => self.resume(),
        }
    }

    fn step(self, go: Move) {
        match &mut *self.detour.write() {
            Some(Detour { backs, .. }) if go == Move::Back => *backs += 1,
            Some(Detour { backs, .. }) => *backs = backs.saturating_sub(1),
            None => {}
        }
        // Steps before the stop's first or after its last, reached by hand, are walked as they are.
        let player = self.player();
        let place = player.and_then(|player| player.shown.get()).map(|shown| order(shown.position));
        let is_within = self.visit().zip(place).is_some_and(|(visit, place)| {
            (order(visit.first)..=order(visit.last)).contains(&place)
        });
        self.errand
            .set_value((is_within && self.detour.read().is_none()).then_some(Errand::KeepWithin));
        player.inspect(|player| player.go(go));
    }

    /// Returns to the lecture where it was left.
    pub fn resume(self) {
        match self.visit() {
            Some(visit) if visit.has_qr || visit.has_question() => {
                self.enter(self.stop.get(), self.beat.get());
            }
            _ => self.open(self.mark.get_value()),
        }
    }
}
