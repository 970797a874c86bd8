//! How the inputs were read.

use garbell_wire::input::Reading;
use leptos::prelude::*;

use crate::{markup, text};

/// The most characters of an expression that are repeated back.
const ECHO_ROOM: usize = 160;
/// From this length on, the digits are counted for the reader.
const COUNTED_FROM: u64 = 10;

/// `readings` pairs each with its symbol. The one for the field `n` carries the page's mark.
#[component]
pub fn Echo(readings: Vec<(String, Reading)>, room: usize) -> impl IntoView {
    let item = move |(symbol, Reading { field, value, echo }): (String, Reading)| {
        let expression =
            (echo != value).then(|| format!("{} = ", markup::shorten(&echo, ECHO_ROOM)));
        let digits = markup::digit_count(&value);
        let length = (COUNTED_FROM..=room as u64)
            .contains(&digits)
            .then(|| format!(" ({})", text::shell_digits(digits)));
        let html = markup::integer(&value, room);
        view! {
            " "
            <span class="reading" data-read=(field == "n").then_some(value)>
                <i>{symbol}</i> "\u{a0}= " {expression} <span inner_html=html /> {length}
            </span>
        }
    };
    let lead = (!readings.is_empty()).then(text::input_read_as);
    view! { <p class="echo">{lead} {readings.into_iter().map(item).collect_view()}</p> }
}
