//! Makes a lesson fit the screen by leaving things out, since its text may not shrink.

use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event};

use super::screen::{capture, find, find_all};
use super::talk::Talk;

/// The style sheet hides what has this mark, or in the margin itself sets the prose at the least size.
const SPARED: &str = "data-spared";

const ROWS: [&str; 2] = [".trace tbody tr:not(:last-child)", ".trace"];
/// What the margin gives up after the trace, in order.
const REST: [&str; 4] = [
    ".narration .note",
    ".narration",
    ".narration:has(.conclusion, [data-prediction]) .equation",
    ".narration:has(.conclusion) .caption",
];

fn is_too_wide(element: &Element) -> bool {
    element.scroll_width() > element.client_width()
}

fn overflows(element: &Element) -> bool {
    is_too_wide(element) || element.scroll_height() > element.client_height()
}

fn spare(selectors: &[&str], is_needed: impl Fn() -> bool) {
    for element in
        selectors.iter().flat_map(|selector| find_all(selector)).take_while(|_| is_needed())
    {
        let _ = element.set_attribute(SPARED, "");
    }
}

/// The QR code stands clear of the strip, whose height follows its note.
fn measure_strip() -> Option<()> {
    let height = find(".strip")?.get_bounding_client_rect().height();
    document().body()?.style().set_property("--strip", &format!("{}px", height.ceil() as u32)).ok()
}

fn fit() -> Option<()> {
    measure_strip();
    for element in find_all(&format!("[{SPARED}]")) {
        let _ = element.remove_attribute(SPARED);
    }
    let (margin, ask, title) =
        (find(".narration")?, find(".lesson > .ask")?, find(".lesson > h1")?);
    spare(&[".lesson .echo"], || ask.client_height() > 2 * title.client_height());
    let trace = find(".trace");
    let is_trace_too_wide = || {
        trace.as_ref().is_some_and(|trace| {
            trace.get_bounding_client_rect().right()
                > margin.get_bounding_client_rect().right() + 0.5
        })
    };
    // A line that is too wide gains nothing from the loss of the trace.
    spare(&ROWS, is_trace_too_wide);
    spare(&[".narration"], || is_too_wide(&margin));
    spare(&ROWS, || margin.scroll_height() > margin.client_height());
    spare(&REST[..1], || margin.scroll_height() > margin.client_height());
    spare(&REST[1..], || overflows(&margin));
    Some(())
}

pub fn keep_fitted(talk: Talk) {
    let refit = || request_animation_frame(|| _ = fit());
    Effect::new(move |_| {
        talk.stop.track();
        talk.beat.track();
        talk.detour.track();
        if let Some(player) = talk.classroom.player.get() {
            player.shown.track();
            player.readings.track();
            player.asking.phase.track();
        }
        refit();
    });
    capture("resize", move |_: Event| refit());
    // Fonts arrive after the first text that uses them, and change its size.
    let listener = StoredValue::new_local(Closure::<dyn Fn()>::new(refit).into_js_value());
    let _ = document()
        .fonts()
        .add_event_listener_with_callback("loadingdone", listener.get_value().unchecked_ref());
    on_cleanup(move || {
        listener.try_with_value(|listener| {
            document()
                .fonts()
                .remove_event_listener_with_callback("loadingdone", listener.unchecked_ref())
        });
    });
}
