//! Opens the worked example behind a term, over whatever is on show.

use leptos::prelude::*;

use super::Texts;
use crate::markup;
use crate::widgets::{Drawer, last_clicked};

#[component]
pub fn Prerequisite(lesson: Texts) -> impl IntoView {
    let name = last_clicked("data-prerequisite");
    let text = move |part: &str| {
        let key = format!("prerequisite.{part}.{}", name.get()?);
        Some(lesson.read_value().text(&key).to_owned())
    };
    let title = Signal::derive(move || text("title").map(|html| markup::plain(&html)));
    view! {
        <Drawer title close=Callback::new(move |()| name.set(None))>
            <div class="prose prerequisite" inner_html=move || text("section").unwrap_or_default() />
        </Drawer>
    }
}
