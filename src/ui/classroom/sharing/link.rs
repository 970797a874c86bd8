//! The short link to the view on show.

use garbell_wire::Params;
use garbell_wire::export::link::shortest;
use garbell_wire::route::Route;
use leptos::prelude::*;

use crate::classroom::{Classroom, Tool};
use crate::embedded::EMBED;
use crate::language::Language;
use crate::pages::lesson::Player;
use crate::pages::notebook;
use crate::router::Router;
use crate::secret;

/// The parameters that name a notebook and a batch that are kept on this device.
const SAVED: &str = "saved";
pub const KEPT: &str = "kept";

/// It follows the address, and always names the language, which a phone would otherwise choose.
pub fn short_route(router: Router, classroom: Classroom) -> Route {
    router.moved.track();
    let Route { page, params } = router.current();
    let player = classroom.player.get();
    let params = match player.filter(|player| player.slug.try_get_value().as_ref() == Some(&page)) {
        Some(player) => of_lesson(player, params),
        None if page == "notebook" && params.get(SAVED).is_some() => notebook::link_params(),
        None => {
            let private = [Tool::Qr.name(), Tool::Present.name(), EMBED, KEPT, "lang"];
            params.iter().filter(|(name, _)| !private.contains(name)).collect()
        }
    };
    Route::new(&page, secret::withhold(&params).with("lang", Language::current().code()))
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
