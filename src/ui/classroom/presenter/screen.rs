//! The screen while presenting: full, awake, blank on request, and never empty between two pages.

use std::time::Duration;

use js_sys::{Function, Promise, Reflect};
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise, spawn_local};
use web_sys::{Element, Event};

use crate::preferences::Preferences;

const CURSOR_REST: Duration = Duration::from_secs(2);
/// The old page stays on show for at most this many pauses while the new one loads.
const HOLD: (u32, Duration) = (50, Duration::from_millis(15));

fn member(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}

/// Calls a method that the browser may lack.
fn call(object: &JsValue, name: &str, argument: &JsValue) -> Option<JsValue> {
    member(object, name).dyn_into::<Function>().ok()?.call1(object, argument).ok()
}

async fn outcome(promise: Option<JsValue>) -> Option<JsValue> {
    JsFuture::from(promise?.dyn_into::<Promise>().ok()?).await.ok()
}

/// The lecture goes on whether or not the browser grants a request.
fn disregard(promise: Option<JsValue>) {
    spawn_local(async { _ = outcome(promise).await });
}

fn mark_root(attribute: &str, is_on: bool) {
    document().document_element().map(|root| root.toggle_attribute_with_force(attribute, is_on));
}

pub fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok()?
}

pub fn find_all(selector: &str) -> Vec<Element> {
    let Ok(list) = document().query_selector_all(selector) else { return Vec::new() };
    (0..list.length()).filter_map(|index| list.item(index)?.dyn_into().ok()).collect()
}

/// Hears an event before anything in the page does, for as long as the present owner lives.
pub fn capture<E: JsCast>(name: &'static str, hear: impl Fn(E) + 'static) {
    let hear = move |event: Event| untrack(|| hear(event.unchecked_into()));
    let listener: Function = Closure::<dyn Fn(Event)>::new(hear).into_js_value().into();
    let _ = window().add_event_listener_with_callback_and_bool(name, &listener, true);
    let listener = StoredValue::new_local(listener);
    on_cleanup(move || {
        listener.try_with_value(|listener| {
            window().remove_event_listener_with_callback_and_bool(name, listener, true)
        });
    });
}

pub fn project(preferences: Preferences) {
    let project = move |is_on| {
        mark_root("data-presenting", is_on);
        preferences.is_projected.try_set(is_on);
    };
    project(true);
    on_cleanup(move || project(false));
}

pub fn fill() {
    let root = document().document_element().filter(|_| document().fullscreen_element().is_none());
    disregard(root.and_then(|root| call(&root, "requestFullscreen", &JsValue::UNDEFINED)));
}

pub fn release() {
    if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    }
}

/// Holds a wake lock, which the browser takes away whenever the page is hidden.
pub fn keep_awake() {
    let held = StoredValue::new_local(JsValue::UNDEFINED);
    let let_go = |lock: &JsValue| disregard(call(lock, "release", &JsValue::UNDEFINED));
    let take = move || {
        let asked = call(&member(&window().navigator(), "wakeLock"), "request", &"screen".into());
        spawn_local(async move {
            let Some(lock) = outcome(asked).await else { return };
            let spare = held.try_update_value(|held| std::mem::replace(held, lock.clone()));
            let_go(&spare.unwrap_or(lock));
        });
    };
    take();
    capture("visibilitychange", move |_: Event| _ = (!document().hidden()).then(take));
    on_cleanup(move || _ = held.try_with_value(let_go));
}

pub fn hide_idle_cursor() {
    let timer = StoredValue::new(None::<TimeoutHandle>);
    let wake = move || {
        mark_root("data-cursor-idle", false);
        timer.try_get_value().flatten().inspect(TimeoutHandle::clear);
    };
    let restart = move || {
        wake();
        timer.set_value(
            set_timeout_with_handle(|| mark_root("data-cursor-idle", true), CURSOR_REST).ok(),
        );
    };
    restart();
    capture("pointermove", move |_: Event| restart());
    on_cleanup(wake);
}

/// As a popover it covers an open drawer too, and leaves the focus where it is.
pub fn blackout() -> AnyView {
    let cover = NodeRef::<Div>::new();
    cover.on_load(|cover| _ = call(&cover, "showPopover", &JsValue::UNDEFINED));
    view! { <div class="blackout" popover="manual" node_ref=cover /> }.into_any()
}

async fn pause(duration: Duration) {
    let mut wait =
        |done: Function, _| set_timeout(move || _ = done.call0(&JsValue::NULL), duration);
    outcome(Some(Promise::new(&mut wait).into())).await;
}

/// Makes a change of page, and keeps the old picture up until the new one is ready.
pub fn hold_during(change: impl FnOnce() + 'static, is_ready: impl Fn() -> bool + 'static) {
    let update = Closure::once_into_js(move || {
        change();
        future_to_promise(async move {
            for _ in 0..HOLD.0 {
                pause(HOLD.1).await;
                if is_ready() && find("main > *").is_some() {
                    break;
                }
            }
            Ok(JsValue::UNDEFINED)
        })
    });
    match call(&document(), "startViewTransition", &update) {
        Some(transition) => disregard(Some(member(&transition, "ready"))),
        None => _ = update.unchecked_into::<Function>().call0(&JsValue::NULL),
    }
}
