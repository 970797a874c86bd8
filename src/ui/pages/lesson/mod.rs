//! The page that every lesson shares.

mod address;
mod asking;
mod controls;
mod drawers;
mod fit;
mod inputs;
mod keys;
mod long_text;
mod narration;
mod player;
mod prediction;
pub mod prerequisite;
pub mod tabs;

use std::sync::Arc;

use garbell_wire::book::Lesson;
use garbell_wire::prediction::{Form, Prediction, numbers};
use leptos::prelude::*;

use super::{State, entitle};
use crate::classroom::Classroom;
use crate::language::Language;
use crate::library::Published;
use crate::plate::Plate;
use crate::{markup, text};
pub use address::position;
pub use asking::{ASK, Phase};
use controls::Controls;
use drawers::{DrawerButtons, Drawers, Sheet};
use inputs::{InputEcho, InputRefusal, Sentence};
use narration::Narration;
pub use player::Player;
use prerequisite::Prerequisite;
use tabs::{Tab, Tabs};

#[component]
pub fn LessonPage(slug: String) -> impl IntoView {
    let published = Published::<Lesson>::new(slug.clone());
    let content = published.content;
    // The player outlives the texts, so that a change of language does not disturb the run.
    let spec = Memo::new(move |_| content.get().map(|lesson| lesson.spec.clone()));
    let question = move || Prediction::of(&*content.get_untracked()?);
    let page = move || match spec.get().zip(question()) {
        Some((spec, question)) => untrack(|| {
            view! { <Open player=Player::new(&slug, spec, question) content /> }.into_any()
        }),
        None => view! { <main class="page" data-state=State::Running.mark() /> }.into_any(),
    };
    view! {
        {published.failure()}
        {page}
    }
}

#[component]
fn Open(player: Player, content: RwSignal<Option<Arc<Lesson>>>) -> impl IntoView {
    let (sheet, blank) = (RwSignal::new(None::<Sheet>), RwSignal::new(false));
    expect_context::<Classroom>().lend(player);
    keys::listen(player, sheet, blank);
    entitle(move || {
        content.get().map(|lesson| markup::plain(lesson.text("title"))).unwrap_or_default()
    });
    let body = move || {
        Language::current();
        let lesson = StoredValue::new(content.get()?);
        let pick = Callback::new(move |changes| player.tap(&changes));
        let picked = Signal::derive(move || tapped_cells(player));
        let texts = lesson.get_value();
        Some(view! {
            <Tabs slug=texts.slug.clone() current=Tab::Watch run=player.inputs spec=Some(texts.spec.clone()) />
            <h1><span class="number">{texts.spec.number}</span> " " <span inner_html=texts.text("title").to_owned() /></h1>
            <div class="ask">
                <Sentence player lesson />
                <InputEcho player lesson />
                <button class="link" data-action="predict" on:click=move |_| player.ask()>{text::predict_title()}</button>
            </div>
            <div class="picture">
                <Plate drawing=player.drawing labels=texts.labels() pick picked label=markup::plain(texts.text("figure.description")) />
                <InputRefusal player lesson />
            </div>
            <Narration player lesson />
            <DrawerButtons sheet />
            <Controls player lesson />
            <Drawers player lesson sheet />
            <Prerequisite lesson />
        })
    };
    let step = move || player.shown.get().map(|shown| shown.position.step.to_string());
    let sub = move || {
        player.shown.get().and_then(|shown| shown.position.within()).map(|sub| sub.to_string())
    };
    view! {
        <main class="lesson" data-state=move || player.state().mark() data-step=step data-sub=sub>
            {body}
        </main>
        <div class="blank" hidden=move || !blank.get() on:click=move |_| blank.set(false) />
    }
}

/// The cells of the student's answer, which stay outlined while the figure shows the right one.
fn tapped_cells(player: Player) -> Vec<i64> {
    let asking = player.asking;
    let is_on_show = !matches!(asking.phase.get(), Phase::Closed | Phase::Sought | Phase::Told)
        && asking.question.read_value().form == Form::Cells;
    let cells = numbers(&asking.draft.get()).filter(|_| is_on_show).unwrap_or_default();
    cells.into_iter().map(|cell| cell as i64).collect()
}

/// A lesson's texts in the language on show.
type Texts = StoredValue<Arc<Lesson>>;
