//! A figure as pixels.

use js_sys::Promise;
use leptos::prelude::*;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

use super::svg::Picture;

/// Pixels to a unit, which is enough for print and over twice what a 1080-line screen shows.
const SCALE: f64 = 4.0;
/// Safari makes no larger canvas, and other browsers none with a longer side.
const MAX_PIXELS: f64 = 16e6;
const MAX_SIDE: f64 = 32_000.0;

/// A canvas that is not on the page.
pub fn canvas(
    width: f64,
    height: f64,
) -> Result<(HtmlCanvasElement, CanvasRenderingContext2d), JsValue> {
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context = canvas.get_context("2d")?.ok_or("no canvas")?.unchecked_into();
    Ok((canvas, context))
}

pub async fn render(picture: &Picture) -> Result<Blob, JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(&format!("data:image/svg+xml,{}", js_sys::encode_uri_component(&picture.text)));
    JsFuture::from(image.decode()).await?;
    let most = (MAX_PIXELS / picture.width / picture.height).sqrt().min(MAX_SIDE / picture.height);
    let [width, height] =
        [picture.width, picture.height].map(|side| (side * SCALE.min(most)).floor());
    let (canvas, context) = canvas(width, height)?;
    context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)?;
    let encoded = Promise::new(&mut |resolve, reject| {
        let _ = canvas.to_blob(&resolve).map_err(|fault| reject.call1(&JsValue::NULL, &fault));
    });
    JsFuture::from(encoded).await?.dyn_into()
}
