//! The SVG of a figure, patched from one drawing to the next.
//!
//! A view for each mark would be shorter to write, but a grid has a thousand marks, and keeping
//! that many signals up to date costs several frames.

use std::collections::HashMap;
use std::mem::discriminant;
use std::sync::Arc;

use leptos::prelude::*;
use leptos::svg::Svg;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Element;

use garbell_wire::drawing::{Body, Drawing, Mark, Size, at};

const NAMESPACE: Option<&str> = Some("http://www.w3.org/2000/svg");
/// With more marks than this a figure cuts instead of gliding, which would only stutter.
const MAX_ANIMATED: usize = 450;

/// The marks on show, by key, each with its group.
type Shown = HashMap<String, (Mark, Element)>;

#[component]
pub fn VectorLayer(drawing: RwSignal<Arc<Drawing>>, extent: Memo<Size>) -> impl IntoView {
    let svg = NodeRef::<Svg>::new();
    Effect::new(move |shown: Option<Shown>| {
        let (marks, shown) = (&drawing.get().marks, shown.unwrap_or_default());
        svg.get().and_then(|svg| patch(&svg, shown, marks).ok()).unwrap_or_default()
    });
    view! {
        <svg
            node_ref=svg
            class:crowded=move || { drawing.get().marks.len() > MAX_ANIMATED }
            viewBox=move || format!("0 0 {}", at(extent.get().width, extent.get().height))
        />
    }
}

fn patch(svg: &Element, mut before: Shown, marks: &[Mark]) -> Result<Shown, JsValue> {
    // A view that is rebuilt, as in a change of language, inherits the old one's element.
    if before.is_empty() {
        svg.set_text_content(None);
    }
    let claim = |mark: &Mark| {
        let is_same_kind = discriminant(&before.get(&mark.key)?.0.body) == discriminant(&mark.body);
        is_same_kind.then(|| before.remove(&mark.key))?
    };
    let kept: Vec<_> = marks.iter().map(claim).collect();
    before.values().for_each(|(_, group)| group.remove());

    let (mut shown, mut next) = (Shown::new(), svg.first_element_child());
    for (mark, kept) in marks.iter().zip(kept) {
        let (old, group) = match kept {
            Some((old, group)) => (Some(old), group),
            None => (None, create(mark)?),
        };
        update(&group, old.as_ref(), mark)?;
        // A group that is put in again fades in again, so those in order are left alone.
        if next.as_ref() == Some(&group) {
            next = group.next_element_sibling();
        } else {
            svg.insert_before(&group, next.as_deref())?;
        }
        if let Some((_, twin)) = shown.insert(mark.key.clone(), (mark.clone(), group)) {
            twin.remove();
        }
    }
    Ok(shown)
}

fn create(mark: &Mark) -> Result<Element, JsValue> {
    let group = document().create_element_ns(NAMESPACE, "g")?;
    let is_text = matches!(mark.body, Body::Text(..));
    let body = document().create_element_ns(NAMESPACE, if is_text { "text" } else { "path" })?;
    if is_text {
        body.set_attribute("y", "0.33em")?;
    }
    group.append_child(&body)?;
    Ok(group)
}

fn update(group: &Element, old: Option<&Mark>, mark: &Mark) -> Result<(), JsValue> {
    if old.is_none_or(|old| old.class != mark.class) {
        group.set_attribute("class", &mark.class)?;
    }
    if old.is_none_or(|old| old.at != mark.at) {
        let place = format!("translate({:.1}px,{:.1}px)", mark.at.x, mark.at.y);
        group.unchecked_ref::<web_sys::SvgElement>().style().set_property("transform", &place)?;
    }
    if old.is_none_or(|old| old.body != mark.body)
        && let Some(body) = group.first_element_child()
    {
        match &mark.body {
            Body::Path(path) => body.set_attribute("d", path)?,
            Body::Text(text, size) => {
                body.set_attribute("font-size", &format!("{size:.1}"))?;
                body.set_text_content(Some(text));
            }
        }
    }
    Ok(())
}
