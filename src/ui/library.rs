//! The lessons' texts, fetched a lesson and a language at a time.

use std::sync::Arc;

use leptos::prelude::*;
use serde::de::DeserializeOwned;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;

use crate::language::Language;
use crate::{head_start, text};

/// What the build stamped on this page under a name.
fn stamp(name: &str) -> String {
    let meta = document().query_selector(&format!("meta[name=garbell-{name}]")).ok().flatten();
    meta.and_then(|meta| meta.get_attribute("content")).unwrap_or_default()
}

pub fn build() -> String {
    stamp("build")
}

/// The worker module that runs a lesson, if there is such a lesson.
pub fn module_of(slug: &str) -> Option<String> {
    let lessons = stamp("lessons");
    let mut pairs = lessons.split(' ').filter_map(|pair| pair.split_once(':'));
    pairs.find(|(lesson, _)| *lesson == slug).map(|(_, module)| module.to_owned())
}

pub fn slugs() -> Vec<String> {
    stamp("lessons")
        .split(' ')
        .filter_map(|pair| Some(pair.split_once(':')?.0.to_owned()))
        .collect()
}

/// Brings a file into the browser's cache. Firefox holds `rel=prefetch` to `default-src`, which allows nothing.
pub fn prefetch(file: &str) {
    let asked = window().fetch_with_str(&format!("{file}?v={}", build()));
    wasm_bindgen_futures::spawn_local(async move {
        let Ok(response) = JsFuture::from(asked).await else { return };
        let Ok(body) = response.unchecked_into::<web_sys::Response>().array_buffer() else {
            return;
        };
        _ = JsFuture::from(body).await;
    });
}

async fn fetch<T: DeserializeOwned>(url: &str) -> Option<T> {
    let json = match head_start::take(url) {
        Some(begun) => begun,
        None => {
            let response = JsFuture::from(window().fetch_with_str(url)).await.ok()?;
            response.unchecked_into::<web_sys::Response>().json().ok()?
        }
    };
    serde_wasm_bindgen::from_value(JsFuture::<wasm_bindgen::JsValue>::from(json).await.ok()?).ok()
}

/// A published file that follows the language on show. The old text stays until the new arrives.
pub struct Published<T> {
    pub content: RwSignal<Option<Arc<T>>>,
    failed: RwSignal<bool>,
    again: Trigger,
}

impl<T: DeserializeOwned + Send + Sync + 'static> Published<T> {
    pub fn new(name: String) -> Self {
        let Self { content, failed, again } = Self {
            content: RwSignal::new(None),
            failed: RwSignal::new(false),
            again: Trigger::new(),
        };
        Effect::new(move || {
            again.track();
            let language = Language::current();
            let url = format!("text/{}/{name}.json?v={}", language.code(), build());
            wasm_bindgen_futures::spawn_local(async move {
                let fetched = fetch::<T>(&url).await;
                if untrack(Language::current) == language {
                    failed.try_set(fetched.is_none());
                    fetched.map(|fetched| content.try_set(Some(Arc::new(fetched))));
                }
            });
        });
        Self { content, failed, again }
    }

    /// Says so if the file could not be fetched.
    pub fn failure(&self) -> AnyView {
        let Self { failed, again, .. } = *self;
        let notice = move || {
            view! {
                <p class="notice" role="alert">
                    {text::shell_no_text()} " "
                    <button class="link" on:click=move |_| again.notify()>{text::shell_try_again()}</button>
                </p>
            }
        };
        (move || failed.get().then(notice)).into_any()
    }
}
