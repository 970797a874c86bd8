//! The lesson's question, and then its verdict. Either stands in the caption's place.

use garbell_wire::prediction::{Form, numbers};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::asking::{Phase, listed};
use super::{Player, Texts};
use crate::text;
use crate::widgets::{Field, Icon};

#[component]
pub fn Prediction(player: Player, lesson: Texts) -> impl IntoView {
    let phase = player.asking.phase;
    // An answer that cannot be read must leave the field as it is.
    let stage = Memo::new(move |_| if phase.get().is_open() { Phase::Open } else { phase.get() });
    let body = move || {
        let body = match stage.get() {
            Phase::Closed | Phase::Sought => return None,
            Phase::Open | Phase::Unread => question(player, lesson),
            told => verdict(player, lesson, told),
        };
        bring_into_view();
        Some(body)
    };
    view! { <div class="prediction" aria-live="polite">{body}</div> }
}

fn bring_into_view() {
    request_animation_frame(|| {
        let frame = document().query_selector(".prediction").ok().flatten();
        frame.inspect(|frame| frame.scroll_into_view_with_bool(false));
    });
}

/// Puts the cursor in the answer's field, if one is on show.
pub fn focus_answer() -> bool {
    let field = document().query_selector(".prediction textarea").ok().flatten();
    field.is_some_and(|field| field.unchecked_into::<HtmlElement>().focus().is_ok())
}

fn words(lesson: Texts, name: &str) -> String {
    lesson.read_value().text(&format!("predict.{name}")).to_owned()
}

fn button(class: &'static str, action: String, html: String, press: Box<dyn Fn()>) -> AnyView {
    view! { <button class=class data-predict=action inner_html=html on:click=move |_| press() /> }
        .into_any()
}

fn panel(state: &'static str, heading: Vec<AnyView>, html: String, rest: Vec<AnyView>) -> AnyView {
    view! {
        <section data-prediction=state>
            <header>{heading}</header>
            <p inner_html=html />
            <div class="replies">{rest}</div>
        </section>
    }
    .into_any()
}

fn title(html: String) -> AnyView {
    view! { <h2 inner_html=html /> }.into_any()
}

fn question(player: Player, lesson: Texts) -> AnyView {
    let (asking, question) = (player.asking, player.asking.question.get_value());
    let mut replies = Vec::new();
    for name in question.options {
        let (html, action) = (words(lesson, &format!("option.{name}")), format!("option-{name}"));
        let choose = Box::new(move || player.answer(name.clone()));
        replies.push(button("outlined", action, html, choose));
    }
    if question.form != Form::Choice {
        let invalid = Signal::derive(move || asking.phase.get() == Phase::Unread);
        let commit = Callback::new(move |typed| player.answer(typed));
        let (keys, needed): (&'static [&'static str], _) = match question.form {
            Form::Cells => (&[","], text::predict_needs_cells()),
            _ => (&[], text::predict_needs_number()),
        };
        let field = view! {
            <Field name="prediction" label=text::predict_label() draft=asking.draft invalid commit keys=Signal::stored(keys) placeholder=Signal::stored(text::predict_label()) />
        };
        let check = Box::new(move || player.answer(asking.draft.get_untracked()));
        let complaint = move || invalid.get().then(bring_into_view).map(|()| needed.clone());
        replies.push(field.into_any());
        replies.push(button("solid", "check".into(), text::predict_check(), check));
        replies.push(view! { <p class="complaint">{complaint}</p> }.into_any());
    }
    let tell = Box::new(move || player.reveal(Phase::Told));
    let skip = Box::new(move || player.dismiss_question());
    let heading = vec![
        title(text::predict_title()),
        button("link", "tell".into(), text::predict_tell(), tell),
        button("link", "skip".into(), text::predict_skip(), skip),
    ];
    panel("open", heading, words(lesson, "prompt"), replies)
}

fn verdict(player: Player, lesson: Texts, phase: Phase) -> AnyView {
    let question = player.asking.question.get_value();
    // What was typed is shown only as the numbers that were read from it.
    let written = |answer: &str| match question.form {
        Form::Choice => words(lesson, &format!("option.{answer}")),
        _ => listed(&numbers(answer).unwrap_or_default()),
    };
    let (state, icon, heading) = match phase {
        Phase::Right => ("right", Some(Icon::Tick), text::predict_right()),
        Phase::Wrong => {
            let given = written(&player.asking.draft.get_untracked());
            (
                "wrong",
                Some(Icon::Close),
                text::predict_wrong(format!("<span class=\"given\">{given}</span>")),
            )
        }
        _ => ("told", None, text::predict_told()),
    };
    let mut heading = Vec::from_iter(icon.map(Icon::view).into_iter().chain([title(heading)]));
    let close = Box::new(move || player.dismiss_question());
    heading.push(button("link", "close".into(), text::predict_close(), close));
    let html = format!("<b>{}.</b> {}", written(&question.answer), words(lesson, "reason"));
    panel(state, heading, html, Vec::new())
}
