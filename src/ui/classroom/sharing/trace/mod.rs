//! Saving a lesson's trace.

mod gathering;

use garbell_wire::book::{Input, Lesson};
use garbell_wire::export::{Heading, Trace};
use garbell_wire::input::Reading;
use leptos::prelude::*;

use crate::language::Language;
use crate::library::Published;
use crate::pages::lesson::Player;
use crate::widgets::{Field, Icon, save_file};
use crate::{markup, text};
use gathering::{Gathering, MAX_STEPS, Outcome, Trouble};

/// A longer link, as to a pasted certificate, is left out of a document's first line.
const MAX_LINK: usize = 2000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Format {
    Latex,
    Csv,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum News {
    None,
    Stopped,
    Saved(u64),
    Trouble(Trouble),
}

/// A step as typed. Nothing stands for the first or the last.
fn read_step(typed: &str) -> Result<Option<u64>, Trouble> {
    let typed = typed.trim();
    (!typed.is_empty()).then(|| typed.parse().map_err(|_| Trouble::NotAStep)).transpose()
}

fn latex(player: Player, trace: &Trace, link: &str) -> String {
    let (lesson, mode, readings) = (trace.lesson, player.input("mode"), player.readings.get());
    let symbol = |reading: &Reading| {
        let symbol = markup::plain(lesson.text(&format!("symbol.{}", reading.field)));
        if symbol.is_empty() { reading.field.clone() } else { symbol }
    };
    let choice = |input: &Input| {
        let (name, chosen) = (&input.name, player.input(&input.name).trim().to_lowercase());
        let [label, words] = [format!("label.{name}"), format!("choice.{name}.{chosen}")];
        format!("{}: {}", lesson.text(&label), lesson.text(&words))
    };
    let inputs = lesson.spec.input.iter().filter(|input| !input.view && input.matters_in(&mode));
    // A lesson may read a field twice.
    let is_first =
        |it: &&Reading| readings.of(&it.field).is_some_and(|first| std::ptr::eq(first, *it));
    let numbers = readings.fields.iter().filter(is_first);
    let [first, last] =
        [trace.rows.first(), trace.rows.last()].map(|row| row.map_or(0, |row| row.0));
    trace.latex(&Heading {
        language: Language::current().code(),
        link: if link.len() > MAX_LINK { "" } else { link },
        numbers: numbers.map(|reading| (symbol(reading), reading.value.as_str())).collect(),
        choices: inputs.filter(|input| !input.choices.is_empty()).map(choice).collect(),
        range: text::trace_range(first, last),
        folding: text::trace_continued(),
    })
}

pub fn view(player: Player, link: Memo<String>) -> AnyView {
    let lesson = Published::<Lesson>::new(player.slug.get_value()).content;
    let (first, last) = (RwSignal::new("1".to_owned()), RwSignal::new(String::new()));
    let (format, news) = (StoredValue::new(Format::Latex), RwSignal::new(News::None));
    let save = move |outcome: Outcome| {
        let (rows, lesson) = (outcome?, lesson.get().ok_or(Trouble::Failed)?);
        let (trace, stem) =
            (Trace { lesson: &lesson, rows: &rows }, format!("{}-trace", lesson.slug));
        match format.get_value() {
            Format::Latex => save_file(&format!("{stem}.tex"), &latex(player, &trace, &link.get())),
            Format::Csv => save_file(&format!("{stem}.csv"), &trace.csv()),
        }
        Ok(News::Saved(rows.len() as u64))
    };
    // A trace that is too long asks for a range, and offers the longest.
    let tell = move |told: Result<News, Trouble>| {
        if told == Err(Trouble::TooLong) && last.read_untracked().trim().is_empty() {
            let first = read_step(&first.read_untracked()).ok().flatten().unwrap_or(1).max(1);
            last.set(first.saturating_add(MAX_STEPS - 1).to_string());
        }
        news.set(told.unwrap_or_else(News::Trouble));
    };
    let gathering = Gathering::new(Callback::new(move |outcome| tell(untrack(|| save(outcome)))));
    let start = move || {
        let [first, last] = [first, last].map(|typed| read_step(&typed.read_untracked()));
        gathering.start(player, first?.unwrap_or(1), last?).map(|()| News::None)
    };
    let button = move |chosen: Format, name: &'static str| {
        let press = move |_| {
            format.set_value(chosen);
            gathering.stop();
            tell(start());
        };
        view! {
            <button class="outlined" data-save=name.to_lowercase() on:click=press>{move || text::share_save(name.to_owned())}</button>
        }
    };
    let stop = move |_| {
        gathering.stop();
        news.set(News::Stopped);
    };
    let field = move |name: &'static str, label: String, draft: RwSignal<String>, blank: String| {
        let invalid = Signal::derive(move || read_step(&draft.read()).is_err());
        let (commit, keys) = (Callback::new(|_: String| ()), Signal::stored(&[][..]));
        view! { <Field name label draft invalid commit keys placeholder=Signal::stored(blank) /> }
    };
    let status = move || match (gathering.reached.get(), news.get()) {
        (Some(step), _) => text::trace_working(step),
        (_, News::Stopped) => text::trace_stopped(),
        (_, News::Saved(rows)) => text::trace_saved(rows),
        _ => text::trace_limit(MAX_STEPS),
    };
    let alert = move || match news.get() {
        News::Trouble(trouble) => Some(view! { <p role="alert">{trouble.words()}</p> }),
        _ => None,
    };
    let is_idle = move || gathering.reached.read().is_none();
    view! {
        <section hidden=move || player.refusal.read().is_some() || lesson.read().is_none()>
            <h3>{text::trace_title}</h3>
            <div class="sentence">
                {text::trace_from} " " {field("first", text::trace_first(), first, "1".to_owned())} " "
                {text::trace_to} " " {field("last", text::trace_last(), last, text::trace_end())}
            </div>
            <div class="offers">
                {button(Format::Latex, "LaTeX")} {button(Format::Csv, "CSV")}
                <button class="outlined" data-action="stop-trace" hidden=is_idle on:click=stop>{Icon::Stop.view()} {text::player_stop}</button>
            </div>
            {alert}
            <p class="hint" role="status" aria-busy=move || (!is_idle()).to_string()>{status}</p>
        </section>
    }
    .into_any()
}
