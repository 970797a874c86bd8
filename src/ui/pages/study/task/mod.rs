//! The pages on which a task is worked: Do it, Practise and the mixed set.

mod answer;
mod calculator;
mod closing;
mod credit;
mod desk;
mod draft;
mod ledger;
mod mixed;
mod practise;
mod sheet;
mod sight;
mod sitting;
mod unchecked;
mod verdict;
mod walk;
mod words;

use leptos::prelude::*;

pub use mixed::page as mixed;
pub use practise::page as practise;
pub use walk::page as walk;

use super::Books;
use crate::widgets::RefusalNotice;
use sitting::Sitting;
use words::Words;

/// Seeds are drawn below this, to keep links short.
const SEEDS: u32 = 1_000_000;

fn fresh_seed() -> u64 {
    (getrandom::u32().unwrap_or_default() % SEEDS).into()
}

/// Why an exercise could not be set.
fn refusal(sitting: Sitting, words: Words) -> Option<AnyView> {
    let refusal = sitting.refusal.get()?;
    let (own_words, accept) = (words.say(&refusal.cause), Callback::new(drop));
    Some(
        view! { <RefusalNotice refusal typed=String::new() label=None own_words accept /> }
            .into_any(),
    )
}
