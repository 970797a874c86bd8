//! The canvas under a figure, for grids of more cells than SVG can bear.

use leptos::html::Canvas;
use leptos::prelude::*;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use crate::preferences::Preferences;
use garbell_wire::drawing::{Raster, Size};

#[component]
pub fn RasterLayer(raster: Memo<Option<Raster>>, extent: Memo<Size>) -> impl IntoView {
    let (canvas, preferences) = (NodeRef::<Canvas>::new(), expect_context::<Preferences>());
    // Reading a colour makes the browser work out every style, so it is not done at each step.
    let mut known = (false, Vec::new(), None);
    Effect::new(move |_| {
        let (canvas, extent, is_dark) = (canvas.get()?, extent.get(), preferences.is_dark());
        raster.with(|raster| {
            canvas.set_hidden(raster.is_none());
            let raster = raster.as_ref()?;
            if (known.0, &known.1) != (is_dark, &raster.palette) {
                known = (is_dark, raster.palette.clone(), colours(&raster.palette));
            }
            paint(&canvas, raster, known.2.as_ref()?, extent)
        })
    });
    view! { <canvas node_ref=canvas hidden /> }
}

/// The RGBA values of some of the theme's variables.
fn colours(variables: &[String]) -> Option<Vec<[u8; 4]>> {
    let theme = window().get_computed_style(&document().document_element()?).ok()??;
    let colour = |variable: &String| {
        let hex = theme.get_property_value(variable).ok()?;
        Some(
            (u32::from_str_radix(hex.trim().strip_prefix('#')?, 16).ok()? << 8 | 0xff)
                .to_be_bytes(),
        )
    };
    variables.iter().map(colour).collect()
}

fn paint(
    canvas: &HtmlCanvasElement,
    raster: &Raster,
    palette: &[[u8; 4]],
    extent: Size,
) -> Option<()> {
    let rows = (raster.cells.len() as u32).div_ceil(raster.columns);
    let mut pixels: Vec<u8> =
        raster.cells.iter().flat_map(|&cell| palette[usize::from(cell)]).collect();
    pixels.resize((4 * rows * raster.columns) as usize, 0);
    canvas.set_width(raster.columns);
    canvas.set_height(rows);
    web_sys::HtmlElement::style(canvas).set_css_text(&super::covering(raster.area, extent));
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context
        .put_image_data(
            &ImageData::new_with_u8_clamped_array(Clamped(&pixels), raster.columns).ok()?,
            0.0,
            0.0,
        )
        .ok()
}
