//! The address bar and the browser's history.
//!
//! New inputs get a history entry of their own; steps only amend the present one. So Back returns
//! to the previous number at the step where it was left.

use std::time::Duration;

use garbell_wire::Params;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use crate::embedded::{self, EMBED};
use crate::language::Language;
use crate::preferences::Preferences;
use crate::{places, secret};
use garbell_wire::route::Route;

/// Safari allows 100 changes of address in 10 to 30 seconds. After a burst, they are spaced out.
const BURST: f64 = 30.0;
const SPACING_MS: f64 = 500.0;

#[derive(Clone, Copy)]
pub struct Router {
    /// Changes when the reader follows a link or goes back, not when a page writes the address.
    pub arrival: RwSignal<Route>,
    /// Why the link of that arrival was read only in part, if it was.
    pub damage: RwSignal<Option<Damage>>,
    /// Tells of any change to the view on show.
    pub moved: Trigger,
    preferences: Preferences,
    address: StoredValue<Address>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Damage {
    CutOff,
    Overfull,
}

#[derive(Default)]
struct Address {
    route: Route,
    /// The time until which past changes have used up the allowance.
    spent_until: f64,
    delayed: Option<TimeoutHandle>,
    /// The reader has picked a language during this visit.
    has_switched: bool,
}

/// The state of the history entries that a page has written, as opposed to links followed.
const OWN_ENTRY: &JsValue = &JsValue::TRUE;

fn is_own_entry() -> bool {
    window().history().and_then(|history| history.state()).is_ok_and(|state| state == *OWN_ENTRY)
}

/// A private key is taken out of a link as soon as it arrives.
fn in_address_bar(damage: RwSignal<Option<Damage>>) -> Route {
    let hash = window().location().hash().unwrap_or_default();
    let given = Route::parse(&hash);
    // A lecture's link has checks of its own, which say more.
    let salvaged = Route::salvage(&hash).filter(|_| given.page != "lecture");
    let is_overfull = Route::is_overfull(&hash);
    damage.set(if is_overfull {
        Some(Damage::Overfull)
    } else {
        salvaged.as_ref().map(|_| Damage::CutOff)
    });
    let route =
        Route::new(&given.page, secret::withhold(&salvaged.as_ref().unwrap_or(&given).params));
    // What lies past the limit has not been searched for a key.
    if is_overfull || secret::withhold(&given.params) != given.params {
        replace(&route);
    }
    route
}

impl Router {
    pub fn new(preferences: Preferences) -> Self {
        let router = Self {
            arrival: RwSignal::default(),
            damage: RwSignal::default(),
            moved: Trigger::new(),
            preferences,
            address: StoredValue::default(),
        };
        router.arrive();
        // Unlike hashchange, this also fires between two entries that have the same address.
        let listener = window_event_listener(leptos::ev::popstate, move |_| router.arrive());
        on_cleanup(move || listener.remove());
        router
    }

    fn arrive(self) {
        let route = in_address_bar(self.damage);
        self.address.update_value(|address| {
            address.delayed.take().inspect(TimeoutHandle::clear);
            places::remember(&std::mem::replace(&mut address.route, route.clone()));
        });
        embedded::follow(&route);
        self.moved.notify();
        // Going back must not undo a choice of language made since.
        if self.address.with_value(|address| address.has_switched) && is_own_entry() {
            self.amend(route.clone());
        } else {
            let named = route.params.get("lang").and_then(Language::from_tag);
            named.unwrap_or_else(|| untrack(|| self.preferences.language())).show();
        }
        self.arrival.set(route);
    }

    /// Calls `open` now, and whenever the reader arrives at this page with other parameters.
    pub fn on_arrival(self, page: &str, open: impl Fn(Params) + 'static) {
        let page = page.to_owned();
        open(self.arrival.get_untracked().params);
        let reopen = move |route: &Route, _: Option<&Route>, _: Option<()>| {
            if route.page == page {
                open(route.params.clone());
            }
        };
        Effect::watch(move || self.arrival.get(), reopen, false);
    }

    /// The view on show, with any change of address that is being held back.
    pub fn current(self) -> Route {
        self.address.with_value(|address| address.route.clone())
    }

    /// A link that stays in the language on show.
    pub fn link(self, mut route: Route) -> String {
        if Language::current() != self.preferences.language() {
            route.params.set("lang", Language::current().code());
        }
        route.to_string()
    }

    /// Makes a new history entry for what the page already shows.
    pub fn push(self, route: Route) {
        let route = completed(Route::new(&route.page, secret::withhold(&route.params)));
        // A frame shares its host's history.
        if embedded::is_on() {
            self.amend(route);
        } else if self.address.with_value(|address| address.route != route) {
            self.flush();
            let _ = window().history().and_then(|history| {
                history.push_state_with_url(OWN_ENTRY, "", Some(&route.to_string()))
            });
            self.address.update_value(|address| address.route = route);
            self.moved.notify();
        }
    }

    /// Amends the present history entry.
    pub fn amend(self, route: Route) {
        let now = js_sys::Date::now();
        self.moved.notify();
        let (route, mut address) = (completed(route), self.address.write_value());
        if std::mem::replace(&mut address.route, route.clone()) == route
            || address.delayed.is_some()
        {
            return;
        }
        address.spent_until = address.spent_until.max(now) + SPACING_MS;
        if address.spent_until - now > BURST * SPACING_MS {
            let pause = Duration::from_secs_f64(SPACING_MS / 1000.0);
            address.delayed = set_timeout_with_handle(move || self.flush(), pause).ok();
        } else {
            replace(&route);
        }
    }

    /// Writes any change that is being held back.
    pub fn flush(self) {
        let mut address = self.address.write_value();
        if let Some(timer) = address.delayed.take() {
            timer.clear();
            replace(&address.route);
        }
    }

    pub fn switch_to(self, language: Language) {
        self.preferences.choose(|choices| choices.language = Some(language.code().to_owned()));
        language.show();
        self.address.update_value(|address| address.has_switched = true);
        self.amend(self.current());
    }
}

/// With what every address keeps: the language, and being embedded.
fn completed(mut route: Route) -> Route {
    if embedded::is_on() {
        route.params.set(EMBED, "1");
    }
    Route { params: route.params.with("lang", untrack(Language::current).code()), ..route }
}

fn replace(route: &Route) {
    let url = route.to_string();
    let _ = window()
        .history()
        .and_then(|history| history.replace_state_with_url(OWN_ENTRY, "", Some(&url)));
}
