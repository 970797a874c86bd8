//! A stop, read: the view that it opens, and the steps that belong to it.

use garbell_wire::Params;
use garbell_wire::experiment::GUESS;
use garbell_wire::lecture::Stop;
use garbell_wire::lesson::Position;
use garbell_wire::route::Route;
use leptos::prelude::*;

use crate::pages::lesson::{ASK, Player, position};
use crate::secret;

pub struct Visit {
    pub route: Route,
    pub has_qr: bool,
    pub first: Position,
    pub last: Position,
}

/// Sorts the places in a run. A step as a whole comes after its sub-steps.
pub fn order(position: Position) -> (u64, u64) {
    (position.step, position.within().unwrap_or(u64::MAX))
}

pub fn without(route: &Route, names: &[&str]) -> Route {
    Route::new(&route.page, route.params.iter().filter(|(name, _)| !names.contains(name)).collect())
}

/// The same view at another place in its run.
pub fn at(route: &Route, Position { step, sub }: Position) -> Route {
    let mut params = route.params.clone().with("step", &step.to_string());
    sub.inspect(|sub| params.set("sub", &sub.to_string()));
    Route::new(&route.page, params)
}

impl Visit {
    pub fn of(stop: &Stop) -> Self {
        let given = Route::parse(&stop.view);
        let mut route = without(&given, &["qr", "present", "lang"]);
        route.params = secret::withhold(&route.params);
        // A question has a step of its own.
        if route.params.get(ASK) == Some("1") {
            route = without(&route, &["step", "sub", "play"]);
        }
        let has_qr = given.params.get("qr") == Some("1");
        let first = position(&route.params).unwrap_or_default();
        let until = position(&Params::default().with("step", &stop.until)).filter(|_| !has_qr);
        let last =
            until.map(|until| first.at(until.step)).filter(|&last| order(last) > order(first));
        Self { route, has_qr, first, last: last.unwrap_or(first) }
    }

    pub fn has_question(&self) -> bool {
        self.route.params.get(ASK) == Some("1")
    }

    /// Whether its question can be asked, which is so only on the question's own run.
    pub fn asks(&self, player: Player) -> bool {
        player.completed_to_ask(&self.route.params).is_some()
    }

    /// Whether it is at an experiment that begins with the room's guess.
    pub fn invites_guess(&self) -> bool {
        self.route.page.ends_with("/experiment") && self.route.params.get(GUESS).is_none()
    }

    /// The view as Next leaves it, but for a question's answer.
    pub fn ending(&self) -> Route {
        if self.invites_guess() {
            plotted(&self.route)
        } else if self.last == self.first || self.has_question() {
            self.route.clone()
        } else {
            without(&at(&self.route, self.last), &["play"])
        }
    }

    /// The inputs that determine its run. A question's answer may be shown on another run.
    pub fn run(&self, player: Player, is_answered: bool) -> Params {
        let (spec, link) = (player.spec.read_value(), &self.route.params);
        let Some(asked) = player.completed_to_ask(link) else { return spec.run_inputs(link) };
        let showing = is_answered.then(|| player.asking.question.read_value().showing.clone());
        let (asked, showing) = (spec.all_inputs(&asked), showing.unwrap_or_default());
        spec.run_inputs(&asked.iter().chain(showing.iter()).collect())
    }
}

/// An experiment's view, with its plot run.
pub fn plotted(route: &Route) -> Route {
    Route::new(&route.page, route.params.clone().with(GUESS, "none"))
}
