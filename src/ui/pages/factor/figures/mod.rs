//! The work as pictures: the split tree, and the search on the part in hand.

mod curves;
mod label;
mod layout;
mod links;
mod sieve;
mod svg;
mod tree;

use leptos::prelude::*;

use super::run::Run;
use sieve::Growth;
pub use tree::Tree;

/// The width of a search's figure in its own units, which are pixels on a phone.
const WIDTH: f64 = 336.0;

/// The curves, and then the sieve.
#[component]
pub fn Search(run: Run) -> impl IntoView {
    let outlook = run.watch(|report| report.outlook.clone().filter(|_| report.activity.is_some()));
    let growth = StoredValue::new(Growth::default());
    let html = Memo::new(move |_| {
        let outlook = outlook.get()?;
        match outlook.sieve {
            Some(sieving) => {
                growth.write_value().add(sieving);
                Some(sieve::figure(sieving, &growth.read_value(), curves::verdict(&outlook)))
            }
            None => {
                growth.set_value(Growth::default());
                curves::figure(&outlook)
            }
        }
    });
    let is_absent = Memo::new(move |_| html.read().is_none());
    view! { <figure class="search" hidden=is_absent inner_html=move || html.get().unwrap_or_default() /> }
}
