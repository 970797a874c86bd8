//! All that the student has done, lesson by lesson, and its way to another device.

use garbell_wire::Params;
use garbell_wire::progress::{Item, MAX_ITEMS, Progress};
use garbell_wire::study::Book;
use leptos::prelude::*;

use super::Books;
use crate::pages::lesson::tabs::Tab;
use crate::pages::{State, entitle};
use crate::progress::{self, Trouble};
use crate::router::Router;
use crate::text;
use crate::widgets::{OpenFile, save_file};

const FILE_NAME: &str = "garbell-progress.json";
const MAX_FILE_BYTES: u32 = 1_000_000;

fn entry(book: &Book, item: Item, progress: &Progress) -> impl IntoView + use<> {
    let (lesson, none) = (&book.lesson, Params::default());
    let title = |key: String| lesson.text(&key).to_owned();
    let (tab, params, name) = match item {
        Item::Prediction => (Tab::Watch, none.with("ask", "1"), text::progress_prediction()),
        Item::Walk => (Tab::Do, none, Tab::Do.title()),
        Item::Exercise(name) => {
            (Tab::Practise, none.with("exercise", name), title(format!("{name}.title")))
        }
        Item::Experiment(name) => {
            let words = format!(
                "{}: {}",
                text::progress_experiment(),
                title(format!("experiment.{name}.title"))
            );
            (Tab::Experiment, none.with("plot", name), words)
        }
    };
    let tally = progress.tally(&lesson.slug, item);
    let (standing, words) = match (tally.done, tally.missed) {
        (1.., _) => ("done", text::progress_done()),
        (0, 1..) => ("missed", text::progress_to_revisit()),
        (0, 0) => ("new", text::progress_to_do()),
    };
    let href = expect_context::<Router>().link(tab.route(&lesson.slug, params));
    view! {
        <li data-item=item.key(&lesson.slug) data-standing=standing>
            <i class=standing role="img" aria-label=words />
            <a href=href inner_html=name />
        </li>
    }
}

fn ledger(books: Books) -> impl IntoView {
    let progress = progress::current();
    let lesson = |book: &Book| {
        view! {
            <section>
                <h2><span class="number">{book.lesson.spec.number}</span> " " <span inner_html=book.lesson.text("title").to_owned() /></h2>
                <ul>{book.items().map(|item| entry(book, item, &progress)).collect_view()}</ul>
            </section>
        }
    };
    books.all().iter().map(lesson).collect_view()
}

fn import(text: &str) -> Result<(), String> {
    // A mail or a chat may wrap it in lines of its own.
    let object = text.find('{').zip(text.rfind('}')).and_then(|(start, end)| text.get(start..=end));
    match progress::parse(object.unwrap_or(text)) {
        Ok(other) if progress::current().has_room_for(&other) => progress::merge(&other),
        Ok(_) => return Err(text::progress_too_many(MAX_ITEMS as u64)),
        Err(Trouble::Later) => return Err(text::progress_later_file()),
        Err(_) => return Err(text::progress_not_a_file()),
    }
    Ok(())
}

fn erasing() -> impl IntoView {
    let is_asking = RwSignal::new(false);
    let erase = move |_| {
        progress::erase();
        is_asking.set(false);
    };
    view! {
        <button class="link" data-action="erase" aria-expanded=move || is_asking.get().to_string() on:click=move |_| is_asking.set(true)>
            {text::progress_erase}
        </button>
        <p class="notice offers" hidden=move || !is_asking.get()>
            {text::progress_erase_question}
            <button class="outlined" data-action="discard" on:click=erase>{text::progress_erase_yes}</button>
            <button class="solid" on:click=move |_| is_asking.set(false)>{text::progress_erase_no}</button>
        </p>
    }
}

fn trouble() -> Option<impl IntoView> {
    let trouble = progress::trouble()?;
    let unreadable = progress::stored().ok().flatten().filter(|_| trouble != Trouble::Full);
    let rescue = unreadable.map(|stored| {
        let save = move |_| save_file("garbell-progress-unread.txt", &stored);
        view! { " " <button class="link" data-action="rescue" on:click=save>{text::progress_rescue()}</button> }
    });
    Some(view! { <p class="notice" role="alert">{trouble.words()} {rescue}</p> })
}

pub fn page(books: Books) -> AnyView {
    entitle(text::progress_title);
    let outcome = RwSignal::new(None::<Result<(), String>>);
    let opened = Callback::new(move |file: Result<String, String>| {
        outcome.set(Some(file.and_then(|text| untrack(|| import(&text)))));
        // This page tells of any trouble itself.
        progress::warning().set(false);
    });
    progress::warning().set(false);
    let export = |_| save_file(FILE_NAME, &progress::written(&untrack(progress::current)));
    let refusal = move || {
        outcome.get()?.err().map(|words| view! { <p class="notice" role="alert">{words}</p> })
    };
    let legend = |class: &'static str, words: fn() -> String| view! { <span><i class=class /> {words}</span> };
    view! {
        <main class="page progress-page" data-state=State::Idle.mark()>
            <h1>{text::progress_title}</h1>
            <p class="lead">{text::progress_lead}</p>
            {trouble}
            <div class="safekeeping">
                <button class="link" data-action="export" on:click=export>{text::progress_export}</button>
                <OpenFile max_bytes=MAX_FILE_BYTES opened label=text::progress_import />
                {erasing()}
            </div>
            <p role="status">{move || outcome.get().and_then(Result::ok).map(|()| text::progress_imported())}</p>
            {refusal}
            <p class="standings" aria-hidden="true">
                {legend("done", text::progress_done)}
                {legend("missed", text::progress_to_revisit)}
                {legend("new", text::progress_to_do)}
            </p>
            <div class="record">{move || ledger(books)}</div>
        </main>
    }
    .into_any()
}
