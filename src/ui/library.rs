//! The lessons' texts, fetched a lesson and a language at a time.

use std::sync::Arc;

use leptos::prelude::*;
use serde::de::DeserializeOwned;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;

use crate::language::Language;
use crate::text;

pub const SLUGS: &[&str] = include!(concat!(env!("OUT_DIR"), "/lessons.rs"));

/// The id that the build stamped on this page.
pub fn build() -> String {
    let meta = document().query_selector("meta[name=garbell-build]").ok().flatten();
    meta.and_then(|meta| meta.get_attribute("content")).unwrap_or_default()
}

async fn fetch<T: DeserializeOwned>(url: &str) -> Option<T> {
    let response: web_sys::Response =
        JsFuture::from(window().fetch_with_str(url)).await.ok()?.unchecked_into();
    serde_wasm_bindgen::from_value(JsFuture::from(response.json().ok()?).await.ok()?).ok()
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
