//! A figure's table twin, and the switch that shows it in the figure's place.

use std::sync::Arc;

use garbell_wire::drawing::{Drawing, Table};
use leptos::prelude::*;

use crate::classroom::Classroom;
use crate::text;
use crate::widgets::on_letter;

fn toggle(classroom: Classroom) {
    classroom.shows_tables.update(|shows| *shows = !*shows);
}

#[component]
pub fn TwinSwitch(class: &'static str) -> impl IntoView {
    let classroom = expect_context::<Classroom>();
    let pressed = move || classroom.shows_tables.get().to_string();
    view! {
        <button class=class data-action="twin" title=text::twin_explained aria-pressed=pressed on:click=move |_| toggle(classroom)>
            {text::twin_switch}
        </button>
    }
}

fn cell(tag: &str, scope: &str, text: &str) -> String {
    format!("<{tag}{scope}>{}</{tag}>", garbell_wire::template::escape(text))
}

fn html(Table { caption, columns, rows }: &Table) -> String {
    let mut html = format!("<table>{}", cell("caption", "", caption));
    if !columns.is_empty() {
        html += "<thead><tr>";
        html.extend(columns.iter().map(|column| cell("th", " scope=col", column)));
        html += "</thead>";
    }
    for row in rows {
        html += "<tr>";
        html.extend(row.first().map(|heading| cell("th", " scope=row", heading)));
        html.extend(row.iter().skip(1).map(|text| cell("td", "", text)));
    }
    html + "</table>"
}

#[component]
pub fn Twin(drawing: RwSignal<Arc<Drawing>>, is_shown: Memo<bool>) -> impl IntoView {
    let classroom = expect_context::<Classroom>();
    let has_tables = move || !drawing.get_untracked().tables.is_empty();
    on_letter("t", Box::new(move || _ = has_tables().then(|| toggle(classroom))));
    let tables = move || {
        let drawing = if is_shown.get() { drawing.get() } else { Arc::default() };
        drawing.tables.iter().filter(|table| !table.rows.is_empty()).map(html).collect::<String>()
    };
    view! { <div class="twin" role="region" tabindex="0" aria-label=text::twin_explained hidden=move || !is_shown.get() inner_html=tables /> }
}
