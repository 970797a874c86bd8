//! Sheets of exercises for a class, with their key. A link that names a variant shows that sheet alone.

mod form;
mod paper;
mod run;

use garbell_wire::route::Route;
use leptos::html::Div;
use leptos::prelude::*;

use super::Books;
use crate::language::Language;
use crate::pages::{State, entitle};
use crate::router::Router;
use crate::widgets::{CopyButton, stop_or_continue};
use crate::{text, worker};
use paper::Press;
use run::{PAGE, Run};

/// Sheets are put on the page for so long at a time, since a class may have hundreds.
const TYPESETTING_MS: f64 = 12.0;

/// Keeps the sheets on the page. It gives whether all that have been dealt are there.
fn typeset(run: Run, books: Books, is_key: Memo<bool>, holder: NodeRef<Div>) -> RwSignal<bool> {
    let (router, again, is_level) =
        (expect_context::<Router>(), Trigger::new(), RwSignal::new(true));
    let first = Memo::new(move |_| {
        run.sheets.read().first().map(|sheet| (run.inputs.get_untracked(), sheet.clone()))
    });
    Effect::new(move || {
        first.track();
        is_key.track();
        books.all();
        holder.get().inspect(|holder| holder.set_inner_html(""));
        again.notify();
    });
    Effect::new(move |_| {
        again.track();
        let (holder, sheets) = (holder.get()?, run.sheets.get());
        let until = js_sys::Date::now() + TYPESETTING_MS;
        untrack(|| {
            let press = Press {
                books: &books.all(),
                router,
                seed: run.standing.get().seed,
                is_key: is_key.get(),
            };
            let waiting = sheets.iter().skip(holder.child_element_count() as usize);
            for sheet in waiting.take_while(|_| js_sys::Date::now() < until) {
                let _ = holder.insert_adjacent_html("beforeend", &press.sheet(sheet));
            }
        });
        is_level.set(holder.child_element_count() as usize >= sheets.len());
        (!is_level.get_untracked())
            .then(|| set_timeout(move || again.notify(), std::time::Duration::ZERO))
    });
    is_level
}

fn link_for_students(run: Run) -> impl IntoView {
    let inputs = run.inputs.get();
    let shared = inputs.iter().filter(|(name, _)| ["lessons", "count", "seed"].contains(name));
    let params = shared.chain([("variant", "1"), ("lang", Language::current().code())]).collect();
    let here = window().location().href().unwrap_or_default();
    let link =
        format!("{}{}", here.split('#').next().unwrap_or_default(), Route::new(PAGE, params));
    view! {
        <p class="share">
            <a data-action="share" href=link.clone()>{text::worksheet_link()}</a> " " <CopyButton content=link.clone() />
            <small>{text::worksheet_link_note()}</small>
        </p>
    }
}

pub fn page(books: Books) -> AnyView {
    entitle(text::worksheet_title);
    let (run, holder) = (Run::new(), NodeRef::<Div>::new());
    let is_student = Memo::new(move |_| run.inputs.read().get("variant").is_some());
    let is_key = Memo::new(move |_| run.input("show") == "key" && !is_student.get());
    let is_level = typeset(run, books, is_key, holder);
    let state = Memo::new(move |_| if is_level.get() { run.state.get() } else { State::Running });
    let is_busy = Memo::new(move |_| run.state.get() == State::Running);
    let has_sheets = Memo::new(move |_| !run.sheets.read().is_empty());

    let choices = move || match is_student.get() {
        true => view! { <div class="numbers">{form::number(run, "variant")}</div> }.into_any(),
        false => form::choices(run, books).into_any(),
    };
    let side = move |name: &'static str, words: fn() -> String| {
        let is_shown = move || (is_key.get() == (name == "key")).to_string();
        view! { <button class="outlined" data-action=name hidden=is_student aria-pressed=is_shown on:click=move |_| run.set("show", name)>{words}</button> }
    };
    let status = move || match (run.state.get(), run.standing.get()) {
        (State::Idle, _) => text::worksheet_choose(),
        (State::Running | State::Stopped, standing) if standing.wanted > 0 => {
            text::worksheet_made(standing.made, standing.wanted)
        }
        _ => String::new(),
    };
    let shortfall = move || {
        let standing = Some(run.standing.get()).filter(|standing| standing.is_exhausted)?;
        Some(
            view! { <p class="notice" role="alert">{text::worksheet_exhausted(standing.made)}</p> },
        )
    };
    let is_settled = move || !matches!(run.state.get(), State::Running | State::Stopped);
    view! {
        <main class="page worksheet" data-state=move || state.get().mark()>
            <div class="choices">
                <h1>{text::worksheet_title}</h1>
                {choices}
                {move || form::refusal(run)}
                {shortfall}
                <div class="offers">
                    <span class="sides" hidden=move || !has_sheets.get()>
                        {side("sheets", text::worksheet_sheets)} {side("key", text::worksheet_key)}
                    </span>
                    <button class="solid" data-action="print" hidden=move || !has_sheets.get() disabled=move || state.get() == State::Running on:click=|_| _ = window().print()>
                        {text::worksheet_print}
                    </button>
                    {stop_or_continue(is_busy, is_settled, move |was_busy| if was_busy { worker::stop() } else { run.start() })}
                    <span role="status">{status}</span>
                </div>
                {move || (has_sheets.get() && !is_student.get()).then(|| link_for_students(run))}
            </div>
            <div class="sheets" node_ref=holder />
        </main>
    }
    .into_any()
}
