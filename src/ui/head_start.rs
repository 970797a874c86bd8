//! What `public/head-start.js` began while this module was on its way.

use js_sys::{Function, Reflect};
use leptos::prelude::window;
use wasm_bindgen::JsCast;

/// A text's promise by its address, or a worker by its module. Each is given once.
pub fn take<T: JsCast>(name: &str) -> Option<T> {
    let take: Function = Reflect::get(&window(), &"takeHeadStart".into()).ok()?.dyn_into().ok()?;
    take.call1(&window(), &name.into()).ok()?.dyn_into().ok()
}
