//! The leading worker's side of the pool: it starts helpers as workers of its own, so that they end
//! with it and the page need not know of them.

use std::cell::RefCell;

use garbell_calculator::pool::{self, MAX_WORKERS, Post};
use garbell_lessons::fields::Fields;
use garbell_lessons::figures::Figure;
use garbell_wire::input::{Readings, Refusal};
use garbell_wire::{Job, Update};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker, WorkerOptions};

use crate::desk::{Slice, Task};
use crate::{helper, scope};

/// Unasked, no more workers than this: each holds its own sieve.
const MOST_BY_DEFAULT: usize = 16;
/// While helpers work, a slice ends this soon, since they are heard and fed only between slices.
const SHARED_SLICE_MS: f64 = 2.0;

/// Serves the task with a pool, unless this worker was itself started as a helper.
pub fn serve_with_pool(task: impl Task + 'static) {
    if helper::is_helper() {
        return helper::serve();
    }
    pool::lend(Box::new(Workers));
    crate::serve(Leading(task));
}

/// Sizes the pool by the field `workers`, or by the device if that is blank.
pub fn resize(fields: &mut Fields) -> Result<(), Refusal> {
    pool::resize(match fields.text("workers").trim() {
        "" => offered(),
        _ => fields.within("workers", 1..=MAX_WORKERS as u64)? as usize,
    });
    Ok(())
}

/// The WebAssembly memory of this worker and its helpers.
pub fn memory_bytes() -> f64 {
    let helpers =
        HIRED.with_borrow(|hired| hired.iter().map(|each| each.memory_bytes).sum::<f64>());
    scope::memory_bytes() + helpers
}

fn offered() -> usize {
    (scope::global().navigator().hardware_concurrency() as usize).min(MOST_BY_DEFAULT)
}

struct Leading<T>(T);

impl<T: Task> Task for Leading<T> {
    fn start(&mut self, job: Job, echo: &dyn Fn(Readings)) -> Option<Update> {
        // A job that is answered at once may leave an earlier one's chores behind.
        pool::pause();
        self.0.start(job, echo)
    }

    fn work(&mut self, deadline: f64) -> Slice {
        let soon = scope::now() + SHARED_SLICE_MS;
        self.0.work(if pool::is_busy() { deadline.min(soon) } else { deadline })
    }

    fn stop(&mut self) {
        pool::pause();
        self.0.stop();
    }

    fn report(&self) -> (Update, Option<Box<dyn Figure>>) {
        self.0.report()
    }
}

struct Hired {
    number: usize,
    /// Names the lock that it holds for as long as it lives.
    name: String,
    worker: Worker,
    memory_bytes: f64,
    _on_message: Closure<dyn Fn(MessageEvent)>,
    _on_error: Closure<dyn Fn(web_sys::Event)>,
}

thread_local! {
    static HIRED: RefCell<Vec<Hired>> = RefCell::default();
}

impl Drop for Hired {
    fn drop(&mut self) {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        self.worker.terminate();
    }
}

struct Workers;

impl Post for Workers {
    /// Where a worker cannot start another, the seat just stays empty.
    fn hire(&self, number: usize) {
        self.dismiss(number);
        let (name, options) = (helper::name(number), WorkerOptions::new());
        options.set_name(&name);
        let address = scope::global().location().href();
        let Ok(worker) = Worker::new_with_options(&address, &options) else { return };
        let on_message = Closure::new(move |event: MessageEvent| hear(number, event.data()));
        let on_error = Closure::new(move |event: web_sys::Event| {
            // Otherwise it would reach the page, as if the leader had failed.
            event.prevent_default();
            pool::lost(number);
        });
        worker.set_onmessage(Some(on_message.as_ref().unchecked_ref()));
        worker.set_onerror(Some(on_error.as_ref().unchecked_ref()));
        let (_on_message, _on_error) = (on_message, on_error);
        let hired = Hired { number, name, worker, memory_bytes: 0.0, _on_message, _on_error };
        HIRED.with_borrow_mut(|all| all.push(hired));
    }

    fn dismiss(&self, number: usize) {
        HIRED.with_borrow_mut(|hired| hired.retain(|each| each.number != number));
    }

    fn send(&self, number: usize, message: &[u8]) {
        with_hired(number, |hired| {
            hired.worker.post_message(&Uint8Array::from(message)).expect("bytes can be posted");
        });
    }
}

fn with_hired(number: usize, act: impl FnOnce(&mut Hired)) {
    HIRED.with_borrow_mut(|hired| hired.iter_mut().find(|each| each.number == number).map(act));
}

/// A helper that the browser kills would otherwise keep its seat, and be counted, for good.
fn watch(number: usize, name: String) {
    scope::on_release(&name.clone(), move || {
        if HIRED.with_borrow(|hired| hired.iter().any(|each| each.name == name)) {
            pool::lost(number);
        }
    });
}

/// A helper first says its build, and then sends each outcome with the size of its memory.
fn hear(number: usize, message: JsValue) {
    match message.as_string() {
        Some(build) if build == scope::build() => {
            pool::joined(number);
            with_hired(number, |hired| watch(number, hired.name.clone()));
        }
        Some(_) => pool::lost(number),
        None => {
            let pair: Array = message.unchecked_into();
            with_hired(number, |hired| hired.memory_bytes = pair.get(1).as_f64().unwrap_or(0.0));
            pool::heard(&pair.get(0).unchecked_into::<Uint8Array>().to_vec());
        }
    }
}
