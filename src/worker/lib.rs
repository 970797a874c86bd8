//! The worker: runs one job at a time, in slices, and listens between them.
//!
//! Each file in `bin` is a module that is downloaded on its own, and links only what it serves.

mod batch;
mod bench;
mod bigint;
pub mod calculator;
mod desk;
mod experiment;
mod helper;
pub mod lesson;
pub mod notebook;
mod pool;
mod scope;
pub mod study;

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use garbell_wire::Reply;

use desk::{Desk, Task};
pub use pool::serve_with_pool;

pub fn serve<T: Task + 'static>(task: T) {
    std::panic::set_hook(Box::new(|panic| scope::post(&Reply::Crashed(panic.to_string()))));
    lend_big_integers();
    let desk = Rc::new_cyclic(|desk: &Weak<RefCell<Desk<T>>>| {
        let desk = desk.clone();
        let wake = move || desk.upgrade().map_or((), |desk| desk.borrow_mut().wake());
        RefCell::new(Desk::new(task, scope::waker(wake)))
    });
    scope::listen(move |message| {
        let request = serde_wasm_bindgen::from_value(message).expect("the page sends requests");
        desk.borrow_mut().take(request);
    });
    scope::post(&Reply::Ready { build: scope::build() });
}

fn lend_big_integers() {
    garbell_engine::arith::lend(Box::new(bigint::BigInts));
}
