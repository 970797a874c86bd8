//! The lessons' module gives way to the whole page's, in the same document, so that full screen
//! and the history are kept.

use std::any::Any;
use std::cell::RefCell;

use js_sys::Promise;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

use crate::classroom::{Classroom, Tool};
use crate::pages::State;
use crate::router::Router;
use crate::worker::{self, Fault};

/// The root's attribute that tells the whole page which tool was asked for.
const WANTED: &str = "data-wanted";

#[wasm_bindgen]
extern "C" {
    /// In `public/start.js`. It calls back when the whole page is ready to be shown.
    #[wasm_bindgen(js_name = loadWholePage)]
    fn load_whole_page(make_way: JsValue) -> Promise;
}

thread_local! {
    static SHELL: RefCell<Option<Box<dyn Any>>> = RefCell::default();
}

/// Keeps the shell on show until the handover.
pub fn hold(shell: Box<dyn Any>) {
    SHELL.set(Some(shell));
}

fn begin(router: Router, classroom: Classroom) {
    let make_way = move || {
        router.flush();
        let wanted = classroom.wanted.get_untracked().zip(document().document_element());
        wanted.map(|(tool, root)| root.set_attribute(WANTED, tool.name()));
        SHELL.take();
        worker::dismiss();
    };
    let loading = JsFuture::from(load_whole_page(Closure::once_into_js(make_way)));
    wasm_bindgen_futures::spawn_local(async move {
        if loading.await.is_err() {
            classroom.wanted.try_set(None);
            worker::fault().set(Some(Fault::Unfetched));
        }
    });
}

/// Stands in for a page that the lessons' module lacks.
pub fn for_page() -> AnyView {
    worker::abandon();
    begin(expect_context(), expect_context());
    view! { <main class="page" data-state=State::Running.mark() /> }.into_any()
}

/// Stands in for the classroom's tools.
pub fn for_tools() -> AnyView {
    let (router, classroom) = (expect_context(), expect_context::<Classroom>());
    Effect::new(move |_| classroom.wanted.get().map(|_| begin(router, classroom)));
    ().into_any()
}

/// The tool that brought about the handover.
pub fn take_wanted() -> Option<Tool> {
    let root = document().document_element()?;
    let name = root.get_attribute(WANTED)?;
    root.remove_attribute(WANTED).ok()?;
    Tool::ALL.into_iter().find(|tool| tool.name() == name)
}
