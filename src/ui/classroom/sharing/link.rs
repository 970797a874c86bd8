//! The short link to the view on show.

use garbell_wire::Params;
use garbell_wire::book::{Lesson, Spec};
use garbell_wire::export::link::shortest;
use garbell_wire::route::Route;
use leptos::prelude::*;

use crate::classroom::{Classroom, Tool};
use crate::embedded::EMBED;
use crate::language::Language;
use crate::library::{self, Published};
use crate::pages::lesson::Player;
use crate::pages::notebook;
use crate::router::Router;
use crate::secret;

/// The parameters that name a notebook and a batch that are kept on this device.
const SAVED: &str = "saved";
pub const KEPT: &str = "kept";

/// It follows the address, and always names the language, which a phone would otherwise choose.
pub fn short_route(router: Router, classroom: Classroom) -> Memo<Route> {
    // Do it has no player to tell its defaults.
    let arrived_at = Memo::new(move |_| router.arrival.read().page.clone());
    let walked = Memo::new(move |_| {
        let page = arrived_at.get();
        let slug = page.strip_suffix("/do").filter(|slug| library::module_of(slug).is_some())?;
        Some(Published::<Lesson>::new(slug.to_owned()).content)
    });
    Memo::new(move |_| {
        router.moved.track();
        let Route { page, params } = router.current();
        let is_here = |player: &Player| player.slug.try_get_value().as_ref() == Some(&page);
        let walked =
            walked.get().filter(|_| page == arrived_at.get()).and_then(|lesson| lesson.get());
        let params = match (classroom.player.get().filter(is_here), walked) {
            (Some(player), _) => of_lesson(player, params),
            (_, Some(lesson)) => of_walk(&lesson.spec, &without_tools(&params)),
            _ if page == "notebook" && params.get(SAVED).is_some() => notebook::link_params(),
            _ => without_tools(&params),
        };
        Route::new(&page, secret::withhold(&params).with("lang", Language::current().code()))
    })
}

fn without_tools(params: &Params) -> Params {
    let unshared = [Tool::Qr.name(), Tool::Present.name(), EMBED, KEPT, "lang"];
    params.iter().filter(|(name, _)| !unshared.contains(name)).collect()
}

fn of_walk(spec: &Spec, params: &Params) -> Params {
    let (inputs, needed) = (spec.all_inputs(params), shortest(spec, &Params::default(), params));
    params
        .iter()
        .filter(|(name, _)| inputs.get(name).is_none() || needed.get(name).is_some())
        .collect()
}

fn of_lesson(player: Player, mut params: Params) -> Params {
    let question = player.asking.question.get_value();
    // The address leaves out a default, which the question would replace with its own choice.
    if player.asking.is_open() {
        for (name, _) in question.inputs.iter() {
            params.set(name, &player.input(name));
        }
    }
    let question = question.inputs.with("step", &question.asked_at.to_string());
    shortest(&player.spec.read_value(), &question, &params)
}
