//! What has been written so far: the table, and the settled questions with their working.

use garbell_wire::study::{Cell, Place, Turn, Work};
use leptos::prelude::*;

use super::verdict::{self, Verdict};
use super::{Sitting, Words};
use crate::text;

/// A turn's wrong answers struck through, and then its answer.
fn entry(words: Words, turn: &Turn, slips_shown: usize) -> String {
    let form = &turn.question.form;
    let slips = turn.slips.iter().skip(turn.slips.len().saturating_sub(slips_shown));
    let answer = turn.settled.as_ref().map(|settled| {
        let class = if settled.is_own { "own" } else { "supplied" };
        format!("<span class=\"{class}\">{}</span>", words.settled(form, settled))
    });
    Vec::from_iter(slips.map(|slip| words.struck(form, slip)).chain(answer)).join(" ")
}

#[component]
pub fn Table(sitting: Sitting, words: Words) -> impl IntoView {
    let cell = move |work: &Work, cell: Option<&Cell>| {
        let (class, html) = match cell {
            None => ("", String::new()),
            Some(Cell::Given(value)) => ("given", words.value(value)),
            Some(&Cell::Answer(place)) if work.turns[place].settled.is_none() => {
                ("in-hand", "<span>?</span>".to_owned())
            }
            Some(&Cell::Answer(place)) => ("", entry(words, &work.turns[place], 1)),
        };
        view! { <td class=class aria-current=(class == "in-hand").then_some("step") inner_html=html /> }
    };
    move || {
        let work = sitting.work.get().filter(|work| !work.table.cells.is_empty())?;
        let (columns, cells) = (&work.table.columns, &work.table.cells);
        let heading = |key: &String| view! { <th scope="col" inner_html=crate::markup::heading(&words.text(key)) /> };
        let row = |row: &[Cell]| {
            view! { <tr>{(0..columns.len()).map(|column| cell(&work, row.get(column))).collect_view()}</tr> }
        };
        let table = view! {
            <div class="task-table">
                <table aria-label=text::task_table()>
                    <thead><tr>{columns.iter().map(heading).collect_view()}</tr></thead>
                    <tbody>{cells.chunks(columns.len()).map(row).collect_view()}</tbody>
                </table>
            </div>
        };
        Some(table.into_any())
    }
}

#[component]
pub fn Ledger(sitting: Sitting, words: Words) -> impl IntoView {
    let line = move |(place, turn): (usize, &Turn)| {
        let settled = turn.settled.as_ref()?;
        let is_told = settled.explanation.is_some() || !turn.slips.is_empty();
        // The table has the rest.
        if turn.question.place == Place::Cell && !is_told {
            return None;
        }
        let names = turn.slips.iter().filter_map(|slip| slip.name.as_ref());
        let mut names: Vec<String> = names.map(|name| words.say(name)).collect();
        names.dedup();
        let line = view! {
            <li value=place + 1>
                <div class="prompt" inner_html=words.say(&turn.question.prompt) />
                <div class="entry">{Verdict::of(turn).sign()} <span inner_html=entry(words, turn, usize::MAX) /></div>
                {names.into_iter().map(|name| view! { <div class="slip" inner_html=name /> }).collect_view()}
                {verdict::working(words, settled)}
            </li>
        };
        Some(line.into_any())
    };
    move || {
        let work = sitting.work.get()?;
        let on_desk = verdict::latest(&work).filter(|&(_, turn)| verdict::has_working(turn));
        let turns =
            work.turns.iter().enumerate().take(on_desk.map_or(usize::MAX, |(place, _)| place));
        let lines: Vec<_> = turns.filter_map(line).collect();
        (!lines.is_empty())
            .then(|| view! { <ol class="ledger" aria-label=text::task_ledger()>{lines}</ol> })
    }
}
