//! The worker: runs one job at a time, in slices, and listens between them.
//!
//! Each file in `bin` is a module that is downloaded on its own, and links only what it serves.

mod bench;
mod bigint;
pub mod calculator;
mod desk;
pub mod lesson;
pub mod notebook;
mod scope;

use std::cell::RefCell;
use std::rc::Rc;

use garbell_wire::Reply;
use wasm_bindgen::prelude::*;
use web_sys::{MessageChannel, MessageEvent};

use desk::{Desk, Task};

pub fn serve(task: impl Task + 'static) {
    std::panic::set_hook(Box::new(|panic| scope::post(&Reply::Crashed(panic.to_string()))));
    garbell_engine::arith::lend(Box::new(bigint::BigInts));
    // A message to oneself yields to the event loop at once, where a timer would wait 4 ms.
    let channel = MessageChannel::new().expect("workers have message channels");
    let wake = channel.port2();
    let desk = Rc::new(RefCell::new(Desk::new(
        task,
        Box::new(move || {
            wake.post_message(&JsValue::NULL).expect("null can be posted");
        }),
    )));

    let on_wake = Closure::<dyn Fn()>::new({
        let desk = desk.clone();
        move || desk.borrow_mut().wake()
    });
    channel.port1().set_onmessage(Some(on_wake.into_js_value().unchecked_ref()));

    let on_request = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        let request =
            serde_wasm_bindgen::from_value(event.data()).expect("the page sends requests");
        desk.borrow_mut().take(request);
    });
    scope::global().set_onmessage(Some(on_request.into_js_value().unchecked_ref()));
    scope::post(&Reply::Ready { build: scope::build() });
}
