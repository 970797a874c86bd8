//! The question in hand, with the verdict on the last answer, hints and tools.

use garbell_wire::study::{Act, Form, Turn};
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::answer::Answer;
use super::calculator::Calculator;
use super::{Sitting, Words, verdict};
use crate::text;

#[component]
pub fn Desk(sitting: Sitting, words: Words, closing: ViewFn) -> impl IntoView {
    let pending = Memo::new(move |_| sitting.work.get()?.pending().cloned());
    let asked = Memo::new(move |_| {
        let work = sitting.work.get()?;
        Some((work.turns.len(), work.pending()?.question.clone()))
    });
    let judged = Memo::new(move |_| {
        verdict::latest(&*sitting.work.get()?).map(|(place, turn)| (place, turn.clone()))
    });
    let ending = Memo::new(move |_| sitting.work.get()?.ending.clone());
    let prompt = move || {
        asked.get().map(|(number, question)| {
            let (key, values) = (question.prompt.key.clone(), words.shown_values(&question.prompt));
            view! {
                <div class="prompt" data-question=key data-values=values data-turn=number inner_html=words.say(&question.prompt) />
            }
        })
    };
    let hints = Memo::new(move |_| pending.get().map(|turn| turn.hints).unwrap_or_default());
    let hint = move |hint| view! { <div class="note hint" inner_html=words.say(&hint) /> };
    let is_asking = Memo::new(move |_| pending.with(Option::is_some));
    let calculator = Calculator::new(sitting, pending);
    let controls = move || {
        view! { <Answer sitting words pending /> {calculator.view(words)} <Tools sitting pending calculator /> }
    };
    view! {
        <section class="desk" on:mousedown=keep_keyboard>
            <div class="asked" tabindex="-1" aria-live="polite">
                {move || judged.get().map(|(_, turn)| verdict::view(words, &turn, sitting.is_walk()))}
                {prompt}
                <For each=move || hints.get().into_iter().enumerate() key=|(place, hint)| (*place, hint.key.clone()) children=move |(_, phrase)| hint(phrase) />
                {move || ending.get().map(|phrase| view! { <div class="ending" data-ending=phrase.key.clone() inner_html=words.say(&phrase) /> })}
            </div>
            {move || is_asking.get().then(|| untrack(controls))}
            {move || ending.with(Option::is_some).then(|| closing.run())}
        </section>
    }
    .into_any()
}

/// A button leaves the focus in the field, so that a phone's keyboard stays open.
fn keep_keyboard(event: web_sys::MouseEvent) {
    let target = event.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok());
    if target.and_then(|target| target.closest("button").ok()?).is_some() {
        event.prevent_default();
    }
}

#[component]
fn Tools(sitting: Sitting, pending: Memo<Option<Turn>>, calculator: Calculator) -> impl IntoView {
    let has = move |test: fn(&Turn) -> bool| pending.with(|turn| turn.as_ref().is_some_and(test));
    let has_hint = move || has(|turn| turn.hints_left > 0);
    let hint = move || {
        if has(|turn| turn.hints.is_empty()) { text::task_hint() } else { text::task_next_hint() }
    };
    let may_reveal = move || has(|turn| turn.hints_left == 0 && turn.question.form != Form::Open);
    // The solution is not offered where the hint was, lest a second tap give it away.
    view! {
        <div class="tools">
            <button class="link" data-action="hint" hidden=move || !has_hint() on:click=move |_| sitting.act(Act::Hint)>{hint}</button>
            <span class="reveal" hidden=move || !may_reveal()>
                {text::task_show()}
                <button class="link" data-action="reveal" on:click=move |_| sitting.act(Act::Reveal)>{text::task_show_step()}</button>
                <button class="link" data-action="solve" hidden=sitting.is_walk() on:click=move |_| sitting.act(Act::RevealAll)>{text::task_show_all()}</button>
            </span>
            {calculator.switch()}
        </div>
    }
    .into_any()
}
