//! What the lecturer chooses.

use garbell_wire::study::Book;
use leptos::prelude::*;

use super::run::{Run, fresh_seed};
use crate::pages::study::Books;
use crate::text;
use crate::widgets::{Field, RefusalNotice};

fn label(name: &str) -> String {
    match name {
        "lessons" => text::worksheet_lessons(),
        "count" => text::worksheet_count(),
        "variants" => text::worksheet_variants(),
        "variant" => text::worksheet_variant(),
        _ => text::worksheet_seed(),
    }
}

pub fn number(run: Run, name: &'static str) -> impl IntoView {
    let draft = RwSignal::new(String::new());
    let committed = Memo::new(move |_| run.input(name));
    Effect::new(move || draft.set(committed.get()));
    let invalid = Signal::derive(move || {
        run.refusal.read().as_ref().is_some_and(|refusal| refusal.field == name)
    });
    let commit = Callback::new(move |typed: String| run.set(name, &typed));
    move || view! { <label>{label(name)} " " <Field name label=label(name) draft invalid commit on_leaving=true /></label> }
}

fn is_chosen(run: Run, book: &Book) -> bool {
    let (slug, number) = (&book.lesson.slug, book.lesson.spec.number.to_string());
    run.input("lessons")
        .split([',', ';', ' '])
        .any(|name| name.eq_ignore_ascii_case(slug) || name == number)
}

fn lesson(run: Run, books: Books, place: usize) -> impl IntoView {
    let all = books.all();
    let toggle = move |_| {
        let all = books.all();
        let chosen = all
            .iter()
            .enumerate()
            .filter(|(other, book)| is_chosen(run, book) != (*other == place));
        run.set("lessons", &Vec::from_iter(chosen.map(|(_, book)| &*book.lesson.slug)).join(","));
    };
    let lesson = &all[place].lesson;
    view! {
        <label>
            <input type="checkbox" value=lesson.slug.clone() prop:checked=move || is_chosen(run, &books.all()[place]) on:change=move |event| untrack(|| toggle(event)) />
            <span class="number">{lesson.spec.number}</span>
            <span inner_html=lesson.text("title").to_owned() />
        </label>
    }
}

pub fn choices(run: Run, books: Books) -> impl IntoView {
    view! {
        <p class="lead">{text::worksheet_lead}</p>
        <fieldset>
            <legend>{text::worksheet_lessons}</legend>
            {move || (0..books.all().len()).map(|place| lesson(run, books, place)).collect_view()}
        </fieldset>
        <div class="numbers">
            {number(run, "count")}
            {number(run, "variants")}
            <span>
                {number(run, "seed")} " "
                <button class="link" data-action="draw" on:click=move |_| run.set("seed", &fresh_seed())>{text::worksheet_draw}</button>
            </span>
        </div>
    }
}

pub fn refusal(run: Run) -> Option<impl IntoView> {
    let refusal = run.refusal.get()?;
    let field = refusal.field.clone();
    let (typed, label) = (untrack(|| run.input(&field)), Some(label(&field)));
    let accept = Callback::new(move |typed: String| run.set(&field, &typed));
    Some(view! { <RefusalNotice refusal typed label accept /> })
}
