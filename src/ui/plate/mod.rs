//! Tells the worker the size that the layout gives a figure, and shows what it draws.

mod raster;
mod twin;
mod vector;

use std::sync::Arc;

use garbell_wire::Params;
use garbell_wire::drawing::{Area, Button, Canvas, Drawing, Link, Size, at};
use garbell_wire::study::PICK;
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use crate::classroom::Classroom;
use crate::language::Language;
use crate::router::Router;
use crate::worker;
use garbell_wire::route::Route;
use raster::RasterLayer;
use twin::Twin;
pub use twin::TwinSwitch;
use vector::VectorLayer;

/// Figures are laid out for at least this width, and shrunk to fit a narrower plate.
const LEAST_WIDTH: f64 = 330.0;

/// `labels` are the figure's texts. `pick` hears what a tap on a target or a button sets, and
/// those that give a task the numbers `picked` are outlined.
#[component]
pub fn Plate(
    drawing: RwSignal<Arc<Drawing>>,
    #[prop(into)] label: Signal<String>,
    labels: Params,
    pick: Callback<Params>,
    #[prop(optional)] picked: Option<Signal<Vec<i64>>>,
) -> impl IntoView {
    let frame = NodeRef::<Div>::new();
    let (measured, classroom) = (measure(frame), expect_context::<Classroom>());
    let redrawn = Callback::new(move |redrawn| drawing.set(Arc::new(redrawn)));
    Effect::new(move |_| {
        let (language, labels) = (Language::current().code().to_owned(), labels.clone());
        let ((size, _), is_projected) = (measured.get()?, classroom.is_presenting.get());
        worker::frame(Canvas { size, language, labels, is_projected }, redrawn);
        Some(())
    });
    let is_table =
        Memo::new(move |_| classroom.shows_tables.get() && !drawing.get().tables.is_empty());
    let extent = Memo::new(move |_| {
        let Drawing { size, overflow, .. } = *drawing.get();
        Size { height: overflow.map_or(size.height, |(height, _)| height), ..size }
    });
    let followed = Memo::new(move |_| {
        drawing.get().overflow.filter(|_| !is_table.get()).map(|(_, level)| level)
    });
    Effect::new(move |_| {
        let ((size, scale), level) = (measured.get()?, followed.get()?);
        let (frame, top) = (frame.get()?, (level - size.height / 2.0) * scale);
        // Until the drawing has grown to its new height, there is nowhere to scroll to.
        request_animation_frame(move || frame.set_scroll_top(top as i32));
        Some(())
    });
    let on_click = move |event: web_sys::MouseEvent| {
        let (Some(frame), Some((_, scale)), false) =
            (frame.get_untracked(), measured.get_untracked(), is_table.get_untracked())
        else {
            return;
        };
        let corner = frame.get_bounding_client_rect();
        let point = at(
            f64::from(event.client_x()) - corner.left(),
            f64::from(event.client_y() + frame.scroll_top()) - corner.top(),
        ) * (1.0 / scale);
        let targets = drawing.get_untracked().targets.clone();
        if let Some((input, number)) =
            targets.iter().find_map(|target| Some((&target.input, target.number_at(point)?)))
        {
            pick.run(Params::default().with(input, &number.to_string()));
        }
    };
    let router = expect_context::<Router>();
    let links = Memo::new(move |_| drawing.get().links.clone());
    let anchor = move |link: Link| {
        let href = router.link(Route::new(&link.lesson, link.inputs));
        view! { <a href=href title=link.label style=covering(link.area, extent.get()) /> }
    };
    let buttons = Memo::new(move |_| drawing.get().buttons.clone());
    let button = move |Button { area, label, pressed, sets }| {
        let is_disabled = sets == Params::default();
        view! {
            <button
                aria-label=label
                aria-pressed=pressed.map(|is_on| is_on.to_string())
                aria-disabled=is_disabled.to_string()
                style=covering(area, extent.get())
                on:click=move |_| pick.run(sets.clone())
            />
        }
    };
    let outlines = move || {
        let (numbers, drawing) = (picked?.get(), drawing.get());
        let areas = numbers.into_iter().flat_map(|number| areas_of(&drawing, number));
        let outline =
            |area| view! { <span class="picked-area" style=covering(area, extent.get()) /> };
        Some(areas.map(outline).collect_view())
    };
    let is_inert =
        move || !is_table.get() && links.with(Vec::is_empty) && buttons.with(Vec::is_empty);
    view! {
        <div
            class="plate"
            class:as-table=is_table
            class:scrolls=move || followed.get().is_some()
            class:pickable=move || !drawing.get().targets.is_empty()
            tabindex=move || followed.get().map(|_| "0")
            role=move || if is_inert() { "img" } else { "group" }
            aria-label=label
            node_ref=frame
            on:click=on_click
        >
            <RasterLayer raster=Memo::new(move |_| drawing.get().raster.clone()) extent />
            <VectorLayer drawing extent />
            {move || links.get().into_iter().map(anchor).collect_view()}
            {move || buttons.get().into_iter().map(button).collect_view()}
            {outlines}
            <Twin drawing is_shown=is_table />
        </div>
    }
}

/// The places where a tap picks a number.
fn areas_of(drawing: &Drawing, number: i64) -> Vec<Area> {
    let text = number.to_string();
    let buttons = drawing.buttons.iter().filter(|button| button.sets.get(PICK) == Some(&text));
    let cells = drawing.targets.iter().filter_map(|target| target.area_of(number.try_into().ok()?));
    buttons.map(|button| button.area).chain(cells).collect()
}

/// The style that lays an element over an area. Its lengths are shares of the plate's width.
fn covering(area: Area, extent: Size) -> String {
    let [left, top, width, height] =
        [area.left, area.top, area.width, area.height].map(|length| 100.0 * length / extent.width);
    format!("left:{left:.3}cqw;top:{top:.3}cqw;width:{width:.3}cqw;height:{height:.3}cqw")
}

/// The plate's size in drawing units, and the pixels to a unit, which follow its font size.
pub fn measure(frame: NodeRef<Div>) -> Memo<Option<(Size, f64)>> {
    let resized = Trigger::new();
    let notify = Closure::<dyn Fn()>::new(move || resized.notify());
    let observer = web_sys::ResizeObserver::new(notify.as_ref().unchecked_ref()).ok();
    let held = StoredValue::new_local((observer, notify));
    frame.on_load(move |frame| {
        held.with_value(|(observer, _)| {
            _ = observer.as_ref().map(|observer| observer.observe(&frame))
        })
    });
    on_cleanup(move || {
        _ = held
            .try_with_value(|(observer, _)| observer.as_ref().map(|observer| observer.disconnect()))
    });
    Memo::new(move |_| {
        resized.track();
        let frame = frame.get()?;
        let font =
            window().get_computed_style(&frame).ok()??.get_property_value("font-size").ok()?;
        let (width, height) = (f64::from(frame.client_width()), f64::from(frame.client_height()));
        // Rust's own reader of decimals would add 13 kB to the download.
        let scale = (js_sys::parse_float(&font) / 16.0).min(width / LEAST_WIDTH);
        (scale > 0.0 && !font.is_empty())
            .then(|| (Size { width: width / scale, height: height / scale }, scale))
    })
}
