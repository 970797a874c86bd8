//! The two ways to begin: with a lecture, or with the view on show and then its lesson's lecture.

use garbell_wire::Params;
use garbell_wire::lecture::{self, Lecture, Ready, Stop};
use garbell_wire::lesson::Position;
use js_sys::Date;
use leptos::prelude::*;

use super::screen;
use super::talk::{Beat, Talk};
use super::visit::{Visit, at, without};
use crate::library::{self, Published};
use crate::pages::lesson::{Player, position};
use crate::router::Router;

/// Presses wait this long for the ready lectures, and then go on without them.
const READY_WAIT_MS: f64 = 4000.0;

/// The ready lecture that is to follow the view on show.
#[derive(Clone, Default)]
pub enum Sequel {
    #[default]
    None,
    Wanted {
        since: f64,
    },
    Found(Lecture),
}

/// Whether a lesson stands as it does when it is opened with no parameters.
fn is_untouched(player: Player, router: Router) -> bool {
    player.inputs.get() == player.spec.read_value().all_inputs(&Params::default())
        && position(&router.current().params) == Some(Position::default())
        && !player.asking.is_open()
}

fn slug(page: &str) -> &str {
    page.split('/').next().unwrap_or_default()
}

impl Talk {
    fn reset(self, lecture: Lecture) {
        self.classroom.wanted.set(None);
        self.lecture.set(lecture);
        self.stop.set(0);
        self.beat.set(Beat::Opening);
        self.detour.set(None);
        self.errand.set_value(None);
        self.sequel.set_value(Sequel::None);
        self.presses.write_value().clear();
        self.classroom.is_presenting.set(true);
    }

    pub fn begin(self, lecture: Lecture, stop: usize) {
        let Some(first) = lecture.stops.get(stop).or(lecture.stops.last()) else { return };
        // The whole lecture takes one history entry, so the browser's Back returns to its page.
        self.router.push(Visit::of(first).route);
        let stop = stop.min(lecture.stops.len() - 1);
        self.reset(lecture);
        self.jump(stop);
    }

    pub fn begin_here(self) {
        // A lecture's page presents its own lecture.
        if self.page().starts_with(lecture::PAGE) {
            return self.classroom.wanted.set(None);
        }
        // Full screen needs a press, which a link is not.
        if self.router.current().params.get("present").is_none() {
            screen::fill();
        }
        let here = without(&self.router.current(), &["present", "qr", "lang"]);
        let is_lesson = library::module_of(&here.page).is_some();
        let start = position(&here.params).filter(|_| is_lesson).map(|place| place.at(0));
        let view = start.map_or_else(|| here.clone(), |start| at(&here, start)).to_string();
        let stop = Stop { view, until: "end".to_owned(), note: String::new() };
        self.reset(Lecture { title: String::new(), stops: vec![stop] });
        if library::module_of(slug(&here.page)).is_some() {
            self.sequel.set_value(Sequel::Wanted { since: Date::now() });
        }
        // A reload must find the lecture where it has got to, and not begin again.
        self.router.amend(here.clone());
        self.mark.set_value(here);
        self.refresh();
    }

    pub fn awaits_sequel(self) -> bool {
        matches!(*self.sequel.read_value(), Sequel::Wanted { since } if Date::now() - since < READY_WAIT_MS)
    }

    /// Puts the ready lecture after the first view, or in its place if that is only the default.
    pub fn add_sequel(self) {
        let Sequel::Found(ready) = self.sequel.get_value() else { return };
        if self.is_busy() && !self.is_overdue() {
            return;
        }
        self.sequel.set_value(Sequel::None);
        let first = self.lecture.read().stops.first().map(|stop| Visit::of(stop).route.page);
        let has_stayed = first == Some(self.page());
        if has_stayed && self.player().is_some_and(|player| is_untouched(player, self.router)) {
            self.lecture.set(ready);
            self.enter(0, Beat::Opening);
        } else if self.stop.get() == 0 {
            self.lecture.update(|lecture| {
                lecture.title = ready.title;
                lecture.stops.extend(ready.stops);
            });
        }
    }
}

pub fn fetch_ready(talk: Talk) {
    let published = Published::<Vec<Ready>>::new("lectures".to_owned());
    Effect::new(move |_| {
        let (all, view) = (published.content.get()?, Visit::of(talk.lecture.read().stops.first()?));
        if matches!(*talk.sequel.read_value(), Sequel::Wanted { .. }) {
            let ready = all.iter().find(|ready| ready.name == slug(&view.route.page));
            talk.sequel.set_value(
                ready.map_or(Sequel::None, |ready| Sequel::Found(ready.lecture.clone())),
            );
            talk.refresh();
        }
        Some(())
    });
}
