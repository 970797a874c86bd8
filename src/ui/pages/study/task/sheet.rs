//! A task as a page of an exercise book. Do it, Practise and the mixed set all show this.

use garbell_wire::Params;
use garbell_wire::study::PICK;
use leptos::prelude::*;

use super::desk::Desk;
use super::ledger::{Ledger, Table};
use super::{Sitting, Words, draft, sight};
use crate::pages::lesson::prerequisite::Prerequisite;
use crate::plate::{Plate, TwinSwitch};
use crate::{markup, text};

/// `closing` follows the task's last words. While `is_veiled`, the figure is kept back.
#[component]
pub fn Sheet(
    sitting: Sitting,
    words: Words,
    #[prop(into)] closing: ViewFn,
    #[prop(optional, into)] is_veiled: Signal<bool>,
) -> impl IntoView {
    let statement = Memo::new(move |_| sitting.work.get()?.statement.clone());
    let has_figure = Memo::new(move |_| {
        !is_veiled.get() && sitting.work.get().is_some_and(|work| work.has_figure)
    });
    let sheet = NodeRef::new();
    sight::follow(sitting, sheet);
    let stated = move || {
        statement.get().map(|phrase| {
            view! { <div class="statement" data-values=words.shown_values(&phrase) inner_html=words.say(&phrase) /> }
        })
    };
    let is_absent =
        move || sitting.work.with(Option::is_none) || sitting.refusal.with(Option::is_some);
    view! {
        <Troubles sitting />
        <div class="exercise-book" class:illustrated=has_figure hidden=is_absent node_ref=sheet>
            {stated}
            {move || has_figure.get().then(|| untrack(|| figure(sitting, words)))}
            <div class="written">
                <Table sitting words />
                <Ledger sitting words />
            </div>
            <Desk sitting words closing />
        </div>
        <Prerequisite lesson=words.0 />
    }
    .into_any()
}

fn figure(sitting: Sitting, words: Words) -> AnyView {
    let pick = Callback::new(move |sets: Params| {
        let work = sitting.work.get_untracked();
        if let (Some(turn), Some(number)) =
            (work.as_ref().and_then(|work| work.pending()), sets.get(PICK))
        {
            sitting.draft.update(|text| *text = draft::toggled(&turn.question.form, text, number));
        }
    });
    let picked = Signal::derive(move || draft::picked(&sitting.draft.read()));
    let label = text::task_figure(markup::plain(&words.text("title")));
    let labels = words.0.read_value().labels();
    view! { <div class="task-figure"><Plate drawing=sitting.drawing labels pick picked label /> <TwinSwitch class="link" /></div> }
        .into_any()
}

#[component]
pub fn Troubles(sitting: Sitting) -> impl IntoView {
    let damage = || view! { <p class="notice" role="alert">{text::task_damaged()}</p> };
    let halt = move || {
        view! {
            <p class="notice" role="alert">
                {text::task_halted()} " "
                <button class="link" data-action="retry" on:click=move |_| sitting.replay()>{text::shell_try_again()}</button>
            </p>
        }
    };
    view! {
        {move || sitting.is_damaged.get().then(damage)}
        {move || sitting.is_halted.get().then(halt)}
    }
    .into_any()
}
