//! The margin beside the figure: caption, equation, result, trace and cost.

use garbell_wire::lesson::{Conclusion, Export, Shown};
use garbell_wire::{Params, Phrase, Value};
use leptos::prelude::*;

use super::prediction::Prediction;
use super::{Player, Texts};
use crate::classroom::Classroom;
use crate::widgets::{CopyButton, ResultLine, save_file, standing};
use crate::{language, markup, text};

/// The most digits shown whole in a result, and in a cell of the trace.
const RESULT_ROOM: usize = 24;
const TRACE_ROOM: usize = 12;

fn say(lesson: Texts, prefix: &str, phrase: &Phrase) -> String {
    markup::say(&lesson.read_value().texts, prefix, phrase)
}

#[component]
pub fn Narration(player: Player, lesson: Texts) -> impl IntoView {
    let beat = move |prefix: &'static str| {
        Memo::new(move |_| {
            player.shown.get().map(|shown| say(lesson, prefix, &shown.beat)).unwrap_or_default()
        })
    };
    let ending = Memo::new(move |_| {
        player.shown.get().and_then(|shown| Some((shown.conclusion.clone()?, shown.ms)))
    });
    let margin = NodeRef::new();
    super::fit::keep_fitted(margin, move || {
        player.shown.track();
        player.asking.phase.track();
    });
    view! {
        <div class="narration" node_ref=margin>
            <Prediction player lesson />
            <p class="caption" aria-live=move || if player.is_hurrying() { "off" } else { "polite" } inner_html=beat("caption.") />
            <p class="equation" inner_html=beat("equation.") />
            {move || ending.get().map(|(conclusion, ms)| conclude(player, lesson, conclusion, ms))}
            {move || player.shown.get().map(|shown| trace(lesson, &shown))}
            <Notes player lesson />
        </div>
    }
}

/// The operations up to the step on show, and the time that the run has taken.
#[component]
pub fn Cost(player: Player, lesson: Texts) -> impl IntoView {
    let cost = move || {
        let shown = player.shown.get()?;
        let time = (shown.reached > 0)
            .then(|| text::player_time(shown.reached, language::duration(shown.ms)));
        Some(view! { <span inner_html=say(lesson, "", &shown.tally) /> <span>{time}</span> })
    };
    view! { <p class="cost">{cost}</p> }
}

fn conclude(player: Player, lesson: Texts, conclusion: Conclusion, ms: f64) -> AnyView {
    let retry = conclusion.retry.map(|changes: Params| {
        let texts = lesson.get_value();
        let words =
            |(name, value): (&str, &str)| match texts.text(&format!("choice.{name}.{value}")) {
                "" => format!(
                    "{} = {}",
                    texts.text(&format!("symbol.{name}")),
                    markup::shorten(value, RESULT_ROOM)
                ),
                choice => choice.to_owned(),
            };
        let offer = changes.iter().map(words).collect::<Vec<_>>().join(", ");
        view! {
            <button class="outlined" data-action="retry" on:click=move |_| player.change(&changes)>
                <span>{text::player_retry()} " " <span inner_html=offer /></span>
            </button>
        }
    });
    let export = |Export { key, file_name, content }| {
        let name = lesson.read_value().text(&key).to_owned();
        let (mark, copied) = (file_name.clone(), content.clone());
        view! {
            <p class="export" data-export=mark>
                <span inner_html=name />
                <CopyButton content=copied />
                <button class="link" on:click=move |_| save_file(&file_name, &content)>{text::file_save()}</button>
            </p>
        }
    };
    let html = markup::value(&conclusion.result, RESULT_ROOM, &lesson.read_value().texts);
    // A result that is a verdict already has its word and shape.
    let verdict =
        conclusion.standing.filter(|&verdict| conclusion.result != Value::Standing(verdict));
    view! {
        <div class="conclusion">
            <ResultLine plain=conclusion.result.to_string() html ms />
            <p>{verdict.map(standing)} " " <span inner_html=say(lesson, "", &conclusion.reason) /></p>
            {conclusion.exports.into_iter().map(export).collect_view()}
            {retry}
        </div>
    }
    .into_any()
}

fn trace(lesson: Texts, shown: &Shown) -> Option<AnyView> {
    let heading = |(column, _): &(String, Value)| {
        view! { <th scope="col" inner_html=markup::heading(lesson.read_value().text(&format!("column.{column}"))) /> }
    };
    let cell = |(_, value): &(String, Value)| view! { <td inner_html=markup::value(value, TRACE_ROOM, &lesson.read_value().texts) /> };
    let row =
        |cells: &Vec<(String, Value)>| view! { <tr>{cells.iter().map(cell).collect_view()}</tr> };
    let headings = shown.trace.first()?.iter().map(heading).collect_view();
    let table = view! {
        <table class="trace" aria-label=text::player_trace()>
            <thead><tr>{headings}</tr></thead>
            <tbody>{shown.trace.iter().map(row).collect_view()}</tbody>
        </table>
    };
    Some(table.into_any())
}

/// What is special about the input. A preset says why it was chosen instead, at its first step.
#[component]
fn Notes(player: Player, lesson: Texts) -> impl IntoView {
    // In a lecture it would answer the question that the stop puts to the room.
    let is_presenting = expect_context::<Classroom>().is_presenting;
    let notes = Memo::new(move |_| {
        let texts = lesson.get_value();
        let inputs = player.inputs.with(|inputs| texts.spec.run_inputs(inputs));
        let preset = (0..texts.spec.preset.len())
            .find(|&index| texts.spec.preset_inputs(index).as_ref() == Some(&inputs));
        let at_start = player.shown.get().is_some_and(|shown| shown.position.step == 0);
        let mut notes: Vec<String> = match preset {
            Some(index) if at_start && !is_presenting.get() => vec![
                texts.text(&format!("preset.{}.why", texts.spec.preset[index].name)).to_owned(),
            ],
            Some(_) => Vec::new(),
            None => player.readings.get().notes.iter().map(|note| say(lesson, "", note)).collect(),
        };
        notes.extend(player.lost_step.get().then(text::player_bad_step));
        notes
    });
    move || {
        notes
            .get()
            .into_iter()
            .map(|note| view! { <p class="note" inner_html=note /> })
            .collect_view()
    }
}
