//! A lecture being given: where it stands, and the presses that are waiting for the page.

use std::collections::VecDeque;
use std::time::Duration;

use garbell_wire::Params;
use garbell_wire::lecture::Lecture;
use garbell_wire::route::Route;
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use super::beginning::Sequel;
use super::deed::{Deed, Press};
use super::visit::Visit;
use super::{keeping, screen};
use crate::classroom::{Classroom, Tool};
use crate::pages::lesson::Player;
use crate::router::Router;

/// How far a question has got. Any other stop passes straight from the first to the last.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Beat {
    #[default]
    Opening,
    Vote,
    Closing,
}

/// What remains to be done once the page has arrived.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Errand {
    Reveal,
    ShowQr,
    /// A step may leap, and land outside the stop.
    KeepWithin,
    Play,
}

/// A run or a page that is not the stop's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Detour {
    pub run: Params,
    /// The steps taken back, which Next takes again one by one.
    pub backs: u32,
}

#[derive(Clone, Copy)]
pub struct Talk {
    pub classroom: Classroom,
    pub router: Router,
    pub lecture: RwSignal<Lecture>,
    /// One past the last stop is the end.
    pub stop: RwSignal<usize>,
    pub beat: RwSignal<Beat>,
    pub detour: RwSignal<Option<Detour>>,
    /// A lesson's field has a text that Next would commit.
    pub is_typing: RwSignal<bool>,
    /// What Next would do.
    pub next: RwSignal<Deed>,
    /// The time at which the page began to keep the lecture waiting.
    pub waiting_since: RwSignal<Option<f64>>,
    /// The stop's view as it was last seen, which is where a detour returns to.
    pub mark: StoredValue<Route>,
    pub errand: StoredValue<Option<Errand>>,
    pub sequel: StoredValue<Sequel>,
    pub presses: StoredValue<VecDeque<Press>>,
    /// Views that have been asked for, and that their pages have yet to hear of.
    pub openings: StoredValue<u32>,
}

impl Talk {
    pub fn new(classroom: Classroom, router: Router) -> Self {
        Self {
            classroom,
            router,
            lecture: RwSignal::default(),
            stop: RwSignal::default(),
            beat: RwSignal::default(),
            detour: RwSignal::default(),
            is_typing: RwSignal::default(),
            next: RwSignal::new(Deed::Nothing),
            waiting_since: RwSignal::default(),
            mark: StoredValue::default(),
            errand: StoredValue::default(),
            sequel: StoredValue::default(),
            presses: StoredValue::default(),
            openings: StoredValue::default(),
        }
    }

    pub fn stops(self) -> usize {
        self.lecture.read().stops.len()
    }

    pub fn visit(self) -> Option<Visit> {
        self.lecture.read().stops.get(self.stop.get()).map(Visit::of)
    }

    pub fn page(self) -> String {
        self.router.arrival.read().page.clone()
    }

    /// The player of the page on show, and not of the one that it is replacing.
    pub fn player(self) -> Option<Player> {
        self.classroom
            .player
            .get()
            .filter(|player| player.slug.try_get_value() == Some(self.page()))
    }

    pub fn has_qr(self) -> bool {
        self.classroom.wanted.get() == Some(Tool::Qr)
    }

    /// Whether the QR code on show is the stop itself.
    pub fn is_at_qr(self) -> bool {
        self.has_qr() && self.detour.read().is_none() && self.visit().is_some_and(|it| it.has_qr)
    }

    pub fn close_qr(self) {
        if self.has_qr() {
            self.classroom.wanted.set(None);
        }
    }

    /// Goes to a stop, or past the last one to the end.
    pub fn enter(self, stop: usize, beat: Beat) {
        self.close_qr();
        self.stop.set(stop.min(self.stops()));
        self.beat.set(beat);
        self.detour.set(None);
        let Some(visit) = self.visit() else { return };
        let is_closing = beat == Beat::Closing;
        self.open(if is_closing { visit.ending() } else { visit.route });
        let errand = visit.has_qr.then_some(Errand::ShowQr);
        self.errand.set_value(errand.or(is_closing.then_some(Errand::Reveal)));
    }

    /// A stop chosen by hand, which no earlier press may carry further.
    pub fn jump(self, stop: usize) {
        self.presses.write_value().clear();
        untrack(|| self.enter(stop, Beat::Opening));
        self.refresh();
    }

    /// Shows a view in the present history entry.
    pub fn open(self, route: Route) {
        let is_same_page = route.page == self.page();
        self.mark.set_value(route);
        self.detour.set(None);
        self.errand.set_value(None);
        self.waiting_since.set(None);
        *self.openings.write_value() += 1;
        let arrive = move || self.arrive(self.mark.get_value());
        if is_same_page {
            arrive();
        } else {
            screen::hold_during(arrive, move || untrack(|| !self.is_busy()));
        }
    }

    /// Shows a view that is no part of the lecture, and keeps the place to return to.
    pub fn digress(self, route: Route) {
        *self.openings.write_value() += 1;
        self.arrive(route);
    }

    fn arrive(self, route: Route) {
        self.router.amend(route.clone());
        self.router.arrival.set(route);
        // The page hears of it in an effect, and effects run before any timer.
        let heard = move || {
            *self.openings.write_value() -= 1;
            self.refresh();
        };
        set_timeout(heard, Duration::ZERO);
    }

    pub fn leave(self) {
        self.presses.write_value().clear();
        self.classroom.is_presenting.set(false);
        keeping::forget();
        screen::release();
    }
}
