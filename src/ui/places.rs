//! Where each tab of a lesson was left. It outlasts a reload and the handover.

use garbell_wire::Params;
use garbell_wire::route::Route;

use crate::{library, storage};

pub fn remember(left: &Route) -> Option<()> {
    library::module_of(left.page.split('/').next()?)?;
    let place =
        Route::new(&left.page, left.params.iter().filter(|(name, _)| *name != "lang").collect());
    storage::tab()?.set_item(&key(&left.page), &place.to_string()).ok()
}

pub fn left_at(page: &str) -> Option<Params> {
    Some(Route::parse(&storage::tab()?.get_item(&key(page)).ok()??).params)
}

fn key(page: &str) -> String {
    format!("garbell.tab.{page}")
}
