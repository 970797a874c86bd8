//! A lesson's inputs: the sentence that holds them, their echo, and their refusal.

use garbell_wire::book::Input;
use garbell_wire::input::is_auto;
use garbell_wire::template::{self, Piece};
use leptos::prelude::*;

use super::long_text::LongText;
use super::{Player, Texts};
use crate::markup;
use crate::widgets::{Echo, Field, RefusalNotice};

const ROOM: usize = 30;
/// The choice that may change the sentence, and which other inputs matter.
pub const MODE: &str = "mode";

#[component]
pub fn Sentence(player: Player, lesson: Texts) -> impl IntoView {
    let texts = lesson.get_value();
    let mode = Memo::new(move |_| player.input(MODE));
    let piece = move |piece: Piece| match piece {
        Piece::Text(html) => Some(view! { <span inner_html=html.to_owned() /> }.into_any()),
        Piece::Placeholder(placeholder) => {
            let texts = lesson.get_value();
            let input = texts.spec.input.iter().find(|input| input.name == placeholder.name);
            input.map(|input| untrack(|| control(player, lesson, input)))
        }
    };
    let pieces = move || template::pieces(texts.sentence(&mode.get())).map(piece).collect_view();
    view! { <div class="sentence">{pieces}</div> }
}

/// A field for an integer, a menu for a choice, or a button for a long text.
pub fn control(player: Player, lesson: Texts, input: &Input) -> AnyView {
    let texts = lesson.get_value();
    let (name, label) = (
        StoredValue::new(input.name.clone()),
        markup::plain(texts.text(&format!("label.{}", input.name))),
    );
    let committed = Memo::new(move |_| player.input(&name.read_value()));
    let commit = Callback::new(move |typed: String| player.set(&name.get_value(), &typed));
    if input.text {
        let hint = texts.text(&format!("hint.{}", input.name)).to_owned();
        return view! { <LongText name=input.name.clone() label hint committed commit /> }
            .into_any();
    }
    if input.choices.is_empty() {
        let given = move || field_text(player, &name.read_value());
        let draft = RwSignal::new(untrack(given));
        // Any change of the inputs, such as by Back, also drops a text that was never committed.
        Effect::watch(given, move |typed, _, _| draft.set(typed.clone()), false);
        let invalid = move || {
            player.refusal.with(|refusal| {
                refusal.as_ref().is_some_and(|refusal| refusal.field == *name.read_value())
            })
        };
        return view! { <Field name=input.name.clone() label draft invalid=Signal::derive(invalid) commit on_leaving=true /> }.into_any();
    }
    let option = |choice: &String| {
        let (words, value) =
            (markup::plain(texts.text(&format!("choice.{}.{choice}", input.name))), choice.clone());
        view! { <option value=choice.clone() prop:selected=move || committed.get().eq_ignore_ascii_case(&value)>{words}</option> }
    };
    view! {
        <select name=input.name.clone() aria-label=label on:change=move |event| commit.run(event_target_value(&event))>
            {input.choices.iter().map(option).collect_view()}
        </select>
    }
    .into_any()
}

/// What was typed, or the value that the lesson chose if it was left to.
fn field_text(player: Player, name: &str) -> String {
    let typed = player.input(name);
    let chosen = || Some(player.readings.read().of(name)?.value.clone());
    is_auto(&typed).then(chosen).flatten().unwrap_or(typed)
}

/// Always n, and any other input that was not typed as plain digits.
#[component]
pub fn InputEcho(player: Player, lesson: Texts) -> impl IntoView {
    move || {
        let fields = player.readings.get().fields.into_iter();
        let worth_saying = fields.filter(|reading| {
            reading.field == "n" || field_text(player, &reading.field).trim() != reading.value
        });
        let symbol =
            |field: &str| markup::plain(lesson.read_value().text(&format!("symbol.{field}")));
        let readings: Vec<_> =
            worth_saying.map(|reading| (symbol(&reading.field), reading)).collect();
        view! { <Echo readings room=ROOM /> }
    }
}

#[component]
pub fn InputRefusal(player: Player, lesson: Texts) -> impl IntoView {
    move || {
        let (refusal, texts) = (player.refusal.get()?, lesson.get_value());
        let field = refusal.field.clone();
        let label = (field != "n").then(|| texts.text(&format!("label.{field}")).to_owned());
        let own_words = markup::say(&texts.texts, "", &refusal.cause);
        let typed = untrack(|| player.input(&field));
        let accept = Callback::new(move |typed: String| player.set(&field, &typed));
        Some(view! { <RefusalNotice refusal typed label own_words accept /> })
    }
}
