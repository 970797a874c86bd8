//! A copy of a figure that needs nothing from the page.

use leptos::prelude::*;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, HtmlCanvasElement, XmlSerializer};

use super::legend::{self, INDENT, LEADING, Line, TYPE_SIZE};
use super::png;

const SVG: Option<&str> = Some("http://www.w3.org/2000/svg");
const XLINK: Option<&str> = Some("http://www.w3.org/1999/xlink");
/// The paper around a figure, in its own units.
const MARGIN: f64 = 12.0;
/// A grid's image is enlarged to about this many pixels a side, since some viewers blur any image.
const GRID_PIXELS: u32 = 2000;

/// What the style sheets may give a mark, and its parts inherit.
const INHERITED: [&str; 14] = [
    "fill",
    "fill-opacity",
    "stroke",
    "stroke-width",
    "stroke-opacity",
    "stroke-dasharray",
    "stroke-linecap",
    "stroke-linejoin",
    "paint-order",
    "font-family",
    "font-size",
    "font-style",
    "font-weight",
    "text-anchor",
];

pub struct Picture {
    pub text: String,
    pub width: f64,
    pub height: f64,
}

/// Reads an element's styles, in forms that SVG 1.1 has.
fn styles(element: &Element) -> Result<impl Fn(&str) -> String, JsValue> {
    let computed = window().get_computed_style(element)?.ok_or("no style")?;
    Ok(move |name: &str| {
        let value = computed.get_property_value(name).unwrap_or_default();
        if let Some(mixed) = value.strip_prefix("color(srgb ") {
            let levels = mixed.split(' ').map(|level| (255.0 * js_sys::parse_float(level)).round());
            let levels = Vec::from_iter(levels.take(3).map(|level| level.to_string()));
            return format!("rgb({})", levels.join(", "));
        }
        match value.strip_prefix("url(").and_then(|address| address.rsplit_once('#')) {
            Some((_, id)) => format!("url(#{})", id.trim_end_matches(['"', ')'])),
            // Some editors ignore an embedded font. These have nearly its widths.
            None => {
                value.replace("px", "").replace("Georgia", "'STIX Two Text', 'Times New Roman'")
            }
        }
    })
}

fn add(parent: &Element, name: &str, attributes: &[(&str, String)]) -> Result<Element, JsValue> {
    let element = document().create_element_ns(SVG, name)?;
    attributes.iter().try_for_each(|(name, value)| element.set_attribute(name, value))?;
    parent.append_child(&element)?;
    Ok(element)
}

/// Copies an element and all that it holds, with attributes for the styles that it does not inherit.
fn copy(source: &Element, parent: &Element, inherited: &[String]) -> Result<(), JsValue> {
    let (style, own): (_, Element) = (styles(source)?, source.clone_node()?.unchecked_into());
    if style("display") == "none" {
        return Ok(());
    }
    ["class", "style"].iter().try_for_each(|name| own.remove_attribute(name))?;
    let values = INHERITED.map(&style);
    for (index, name) in INHERITED.iter().enumerate() {
        if inherited.get(index) != Some(&values[index]) {
            own.set_attribute(name, &values[index])?;
        }
    }
    if let Some(transform) = transform(source, &style) {
        own.set_attribute("transform", &transform)?;
    }
    parent.append_child(&own)?;
    copy_parts(source, &own, &values)
}

fn copy_parts(source: &Element, parent: &Element, inherited: &[String]) -> Result<(), JsValue> {
    for part in std::iter::successors(source.first_child(), |part| part.next_sibling()) {
        match part.dyn_ref::<Element>() {
            Some(element) => copy(element, parent, inherited)?,
            None => drop(parent.append_child(&part.clone_node()?)?),
        }
    }
    Ok(())
}

/// A mark's place is read from the mark itself, which has it even in mid-glide or out of sight.
fn transform(source: &Element, style: &dyn Fn(&str) -> String) -> Option<String> {
    let place = source.dyn_ref::<web_sys::SvgElement>()?.style().get_property_value("transform");
    let place = place.ok().filter(|place| !place.is_empty()).unwrap_or_else(|| style("transform"));
    let turn = style("rotate").strip_suffix("deg").map(|angle| format!("rotate({angle})"));
    let place = (place != "none" && !place.is_empty()).then(|| place.replace("px", ""));
    Some(Vec::from_iter(turn.into_iter().chain(place)).join(" ")).filter(|both| !both.is_empty())
}

/// The canvas under a figure, as an image. Its style gives its place in hundredths of the width.
fn add_grid(grid: &HtmlCanvasElement, root: &Element, figure_width: f64) -> Result<(), JsValue> {
    let zoom = (GRID_PIXELS / grid.width().max(grid.height()).max(1)).max(1);
    let [width, height] = [grid.width(), grid.height()].map(|side| f64::from(side * zoom));
    let (large, context) = png::canvas(width, height)?;
    context.set_image_smoothing_enabled(false);
    context.draw_image_with_html_canvas_element_and_dw_and_dh(grid, 0.0, 0.0, width, height)?;
    let style = web_sys::HtmlElement::style(grid);
    let length = |name: &str| {
        let share = js_sys::parse_float(&style.get_property_value(name).unwrap_or_default());
        format!("{:.2}", share * figure_width / 100.0)
    };
    let attributes = [
        ("x", length("left")),
        ("y", length("top")),
        ("width", length("width")),
        ("height", length("height")),
        ("preserveAspectRatio", "none".to_owned()),
    ];
    add(root, "image", &attributes)?.set_attribute_ns(XLINK, "xlink:href", &large.to_data_url()?)
}

fn add_legend(lines: &[Line], parent: &Element, top: f64, ink: &str) -> Result<(), JsValue> {
    for (index, Line { mark, words }) in (0..).zip(lines) {
        let place = format!("translate(0 {})", top + LEADING * f64::from(index));
        let row = add(parent, "g", &[("transform", place)])?;
        mark.iter().try_for_each(|mark| copy(mark, &row, &[]))?;
        let attributes = [
            ("x", INDENT.to_string()),
            ("y", (TYPE_SIZE - 1.0).to_string()),
            ("font-size", TYPE_SIZE.to_string()),
            ("text-anchor", "start".to_owned()),
            ("fill", ink.to_owned()),
            ("stroke", "none".to_owned()),
        ];
        add(&row, "text", &attributes)?.set_text_content(Some(words));
    }
    Ok(())
}

/// `fonts` is a style sheet.
pub fn standalone(figure: &Element, fonts: &str) -> Result<Picture, JsValue> {
    let frame = figure.parent_element().ok_or("no frame")?;
    let view_box = figure.get_attribute("viewBox").unwrap_or_default();
    let numbers = Vec::from_iter(view_box.split([' ', ',']).map(js_sys::parse_float));
    let [_, _, inner_width, inner_height] = numbers[..] else { return Err("no size".into()) };
    let legend = legend::lines(inner_width);
    let legend_top = inner_height + if legend.is_empty() { 0.0 } else { MARGIN };
    let bottom = legend_top + LEADING * legend.len() as f64;
    let [width, height] = [inner_width, bottom].map(|side| side.ceil() + 2.0 * MARGIN);
    let size = [("width", width.to_string()), ("height", height.to_string())];

    let root = document().create_element_ns(SVG, "svg")?;
    size.iter().try_for_each(|(name, value)| root.set_attribute(name, value))?;
    root.set_attribute("viewBox", &format!("-{MARGIN} -{MARGIN} {width} {height}"))?;
    root.set_attribute("role", "img")?;
    let caption = document().query_selector("main .caption")?.and_then(|it| it.text_content());
    let description = Vec::from_iter(frame.get_attribute("aria-label").into_iter().chain(caption));
    add(&root, "title", &[])?.set_text_content(Some(&document().title()));
    add(&root, "desc", &[])?.set_text_content(Some(&description.join(" ")));
    let definitions = add(&root, "defs", &[])?;
    let sheet = format!("{fonts} text {{ font-variant-numeric: lining-nums tabular-nums; }}");
    add(&definitions, "style", &[])?.set_text_content(Some(&sheet));
    if let Some(patterns) = document().query_selector("svg:has(> pattern)")? {
        copy_parts(&patterns, &definitions, &[])?;
    }

    let corner = (-MARGIN).to_string();
    let paper = styles(&frame)?("--paper");
    let sheet = [("x", corner.clone()), ("y", corner), ("fill", paper)];
    add(&root, "rect", &[&sheet[..], &size].concat())?;
    if let Some(grid) = frame.query_selector("canvas:not([hidden])")? {
        add_grid(grid.unchecked_ref(), &root, inner_width)?;
    }
    let (style, marks) = (styles(figure)?, add(&root, "g", &[])?);
    let inherited = INHERITED.map(style);
    INHERITED
        .iter()
        .zip(&inherited)
        .try_for_each(|(name, value)| marks.set_attribute(name, value))?;
    copy_parts(figure, &marks, &inherited)?;
    add_legend(&legend, &marks, legend_top, &styles(&frame)?("--ink"))?;
    let text = XmlSerializer::new()?.serialize_to_string(&root)?;
    Ok(Picture {
        text: format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{text}\n"),
        width,
        height,
    })
}
