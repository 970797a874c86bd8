//! The control for each form of answer.

use garbell_wire::study::{Act, Form, Turn};
use garbell_wire::{Phrase, Value};
use leptos::prelude::*;

use super::{Sitting, Words, draft};
use crate::widgets::{Field, RefusalNotice};
use crate::{markup, text};

/// What a number pad lacks.
const NUMBER_KEYS: &[&str] = &["-", "+", "*", "^", "(", ")"];
const LIST_KEYS: &[&str] = &[", ", "-", "*", "^", "(", ")"];

#[component]
pub fn Answer(sitting: Sitting, words: Words, pending: Memo<Option<Turn>>) -> impl IntoView {
    let form = Memo::new(move |_| pending.get().map(|turn| turn.question.form));
    // One field serves all typed answers in a row, so that a phone's keyboard stays open.
    let untyped = Memo::new(move |_| form.get().filter(|form| !form.is_typed()));
    let control = move || {
        let untyped = untyped.get();
        untrack(|| match untyped {
            None => typed(sitting, words, form),
            Some(Form::Choice(options)) => choices(sitting, words, pending, options, false),
            Some(Form::Choices(options)) => choices(sitting, words, pending, options, true),
            Some(_) => open(sitting),
        })
    };
    view! { <div class="answer">{control}</div> }.into_any()
}

fn check(sitting: Sitting, is_ready: impl Fn() -> bool + Copy + Send + 'static) -> AnyView {
    let answer = move |_| {
        if untrack(is_ready) {
            sitting.answer();
        }
    };
    view! {
        <button class="solid" data-action="check" aria-disabled=move || (!is_ready()).to_string() on:click=answer>
            {text::task_check()}
        </button>
    }
    .into_any()
}

fn typed(sitting: Sitting, words: Words, form: Memo<Option<Form>>) -> AnyView {
    let is_ready = move || !sitting.draft.read().trim().is_empty();
    let commit = Callback::new(move |_| _ = untrack(is_ready).then(|| sitting.answer()));
    let invalid = Signal::derive(move || sitting.unread.with(Option::is_some));
    let keys =
        Signal::derive(
            move || if form.get() == Some(Form::Number) { NUMBER_KEYS } else { LIST_KEYS },
        );
    let placeholder = Signal::derive(move || match form.get() {
        Some(Form::List) => text::form_list(),
        Some(Form::Set) => text::form_set(),
        Some(Form::Factors) => text::form_factors(),
        _ => text::form_number(),
    });
    let unread = move || {
        let (typed, refusal) = sitting.unread.get()?;
        let (own_words, accept) =
            (words.say(&refusal.cause), Callback::new(move |text| sitting.draft.set(text)));
        Some(view! { <RefusalNotice refusal typed label=None own_words accept /> })
    };
    view! {
        {unread}
        <div class="answer-line">
            <Field name="answer" label=text::task_answer() draft=sitting.draft invalid commit keys placeholder />
            {check(sitting, is_ready)}
        </div>
    }
    .into_any()
}

fn choices(
    sitting: Sitting,
    words: Words,
    pending: Memo<Option<Turn>>,
    options: Vec<Phrase>,
    are_many: bool,
) -> AnyView {
    let form = move || if are_many { Form::Choices(Vec::new()) } else { Form::Choice(Vec::new()) };
    let is_ready = move || are_many || !sitting.draft.read().is_empty();
    let option = |(place, option): (usize, &Phrase)| {
        let was_tried = move || {
            let alone = Value::List(vec![place.to_string()]);
            !are_many
                && pending
                    .get()
                    .is_some_and(|turn| turn.slips.iter().any(|slip| slip.given == alone))
        };
        let is_chosen = move || draft::picked(&sitting.draft.read()).contains(&(place as i64));
        let choose = move |_| {
            sitting.draft.update(|text| *text = draft::toggled(&form(), text, &place.to_string()))
        };
        view! {
            <label class:tried=was_tried data-option=option.key.clone() data-values=words.shown_values(option)>
                <input type=if are_many { "checkbox" } else { "radio" } name="option" prop:checked=is_chosen on:change=choose />
                <span inner_html=words.say(option) />
            </label>
        }
    };
    let on_key = move |event: web_sys::KeyboardEvent| {
        let is_option = event_target::<web_sys::Element>(&event).tag_name() == "INPUT";
        if event.key() == "Enter" && is_option && untrack(is_ready) {
            sitting.answer();
        }
    };
    let across = columns(&Vec::from_iter(options.iter().map(|option| words.say(option))));
    let advice = if are_many { text::form_choices() } else { text::form_choice() };
    view! {
        <div class="task-options" data-across=across role=if are_many { "group" } else { "radiogroup" } aria-label=text::task_answer() on:keydown=on_key>
            {options.iter().enumerate().map(option).collect_view()}
        </div>
        <div class="answer-line"><span class="advice">{advice}</span> {check(sitting, is_ready)}</div>
    }
    .into_any()
}

/// How many of these options fit side by side on a phone.
fn columns(options: &[String]) -> usize {
    let length = |html: &str| markup::plain(html).chars().count();
    // Words may take a second line, but a formula cannot be broken.
    let fits_half = |html: &String| {
        let may_wrap = options.len() > 3 && !html.contains("<math");
        length(html) <= if may_wrap { 26 } else { 14 }
    };
    match options.len() {
        3 | 5.. if options.iter().all(|html| length(html) <= 7) => 3,
        2 | 4.. if options.iter().all(fits_half) => 2,
        _ => 1,
    }
}

fn open(sitting: Sitting) -> AnyView {
    view! {
        <div class="answer-line">
            <span class="advice">{text::form_open()}</span>
            <button class="solid" data-action="compare" on:click=move |_| sitting.act(Act::Answer(String::new()))>
                {text::task_compare()}
            </button>
        </div>
    }
    .into_any()
}
