//! Saving the figure on show.

mod fonts;
mod legend;
mod png;
mod svg;

use garbell_wire::route::Route;
use leptos::prelude::*;
use wasm_bindgen::JsValue;
use web_sys::Element;

use crate::text;
use crate::widgets::{save_blob, save_file};

/// A plate's drawing, or that of the search on the factoring page. The home page has only posters.
const FIGURE: &str = "main :is(:is(.picture, .chart, .task-figure) .plate, .search) > svg";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Format {
    Svg,
    Png,
}

fn on_show() -> Option<Element> {
    document().query_selector(FIGURE).ok()?.filter(|figure| figure.child_element_count() > 0)
}

fn file_stem(route: &Route) -> String {
    let place = ["plot", "step", "sub"].map(|name| route.params.get(name));
    let parts = Vec::from_iter([Some(route.page.as_str())].into_iter().chain(place).flatten());
    parts.join("-").replace(|sign: char| !sign.is_ascii_alphanumeric(), "-")
}

async fn save(format: Format, stem: String) -> Result<(), JsValue> {
    let fonts = fonts::embedded().await?;
    let picture = svg::standalone(&on_show().ok_or("the figure has gone")?, &fonts)?;
    match format {
        Format::Svg => save_file(&format!("{stem}.svg"), &picture.text),
        Format::Png => save_blob(&format!("{stem}.png"), &png::render(&picture).await?),
    }
    Ok(())
}

pub fn view(route: Memo<Route>) -> AnyView {
    // The figure may come after the drawer has opened, as it does in a handover.
    let (has_figure, has_failed) = (RwSignal::new(on_show().is_some()), RwSignal::new(false));
    let look = move || _ = has_figure.try_set(on_show().is_some());
    let watch = set_interval_with_handle(look, std::time::Duration::from_millis(200)).ok();
    on_cleanup(move || _ = watch.inspect(IntervalHandle::clear));
    let button = move |format: Format, name: &'static str| {
        let press = move |_| {
            let stem = file_stem(&route.read_untracked());
            wasm_bindgen_futures::spawn_local(async move {
                has_failed.try_set(save(format, stem).await.is_err());
            });
        };
        view! {
            <button class="outlined" data-save=name.to_lowercase() on:click=press>{move || text::share_save(name.to_owned())}</button>
        }
    };
    view! {
        <section hidden=move || !has_figure.get()>
            <h3>{text::share_figure}</h3>
            <div class="offers">{button(Format::Svg, "SVG")} {button(Format::Png, "PNG")}</div>
            {move || has_failed.get().then(|| view! { <p role="alert">{text::share_figure_failed}</p> })}
        </section>
    }
    .into_any()
}
