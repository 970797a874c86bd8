//! The few kinds of view that the notebook is built from. Each is compiled once, which keeps small
//! the module that every visitor downloads.

use std::sync::Arc;

use leptos::html::custom;
use leptos::prelude::*;

use crate::widgets::Icon;

/// Follows whatever `draw` reads.
pub fn live(draw: impl Fn() -> AnyView + Send + Sync + 'static) -> AnyView {
    fn erased(draw: Arc<dyn Fn() -> AnyView + Send + Sync>) -> AnyView {
        (move || draw()).into_any()
    }
    erased(Arc::new(draw))
}

pub fn nothing() -> AnyView {
    ().into_any()
}

pub fn text(text: impl Into<String>) -> AnyView {
    text.into().into_any()
}

pub fn element(tag: &'static str, class: &'static str, children: Vec<AnyView>) -> AnyView {
    custom(tag).class(class).child(children).into_any()
}

/// For the manual's HTML, and never for what the reader has typed.
pub fn typeset(tag: &'static str, class: &'static str, html: String) -> AnyView {
    custom(tag).class(class).inner_html(html).into_any()
}

pub fn link(href: String, children: Vec<AnyView>) -> AnyView {
    view! { <a href=href>{children}</a> }.into_any()
}

pub fn alert(words: String) -> AnyView {
    view! { <p class="notice" role="alert">{words}</p> }.into_any()
}

pub struct Button {
    pub class: &'static str,
    pub action: &'static str,
    /// Its text, or with an icon its name.
    pub label: String,
    pub icon: Option<Icon>,
}

impl Button {
    pub fn link(action: &'static str, label: String) -> Self {
        Self { class: "link", action, label, icon: None }
    }

    pub fn on(self, press: impl Fn() + 'static) -> AnyView {
        self.erased(Box::new(press))
    }

    fn erased(self, press: Box<dyn Fn()>) -> AnyView {
        let name = self.icon.map(|_| self.label.clone());
        let face = self.icon.map_or_else(|| text(self.label), Icon::view);
        view! {
            <button class=self.class data-action=self.action aria-label=name.clone() title=name on:click=move |_| press()>
                {face}
            </button>
        }
        .into_any()
    }
}

/// The first `room` characters.
pub fn head(text: &str, room: usize) -> &str {
    text.char_indices().nth(room).map_or(text, |(end, _)| &text[..end])
}

/// A line of text under its label.
pub fn input(
    name: &'static str,
    label: String,
    value: String,
    typed: Box<dyn Fn(String)>,
) -> AnyView {
    view! {
        <label class="line">
            {label}
            <input
                name=name
                autocapitalize="off"
                autocomplete="off"
                spellcheck="false"
                prop:value=value
                on:input=move |event| typed(event_target_value(&event))
            />
        </label>
    }
    .into_any()
}
