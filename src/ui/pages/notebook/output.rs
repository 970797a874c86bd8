//! What a cell's last run gave.

use std::sync::{Arc, LazyLock};

use garbell_wire::input::Refusal;
use garbell_wire::notebook::{Fault, Outcome};
use garbell_wire::{Phrase, Standing, Value};
use leptos::prelude::*;

use super::book::{self, Book};
use super::kit::{self, Button, element, head, live, nothing, text, typeset};
use super::mirror;
use super::page::Page;
use super::sheet::Id;
use crate::widgets::{CopyButton, RefusalNotice, save_file};
use crate::{language, markup};
use garbell_wire::route::Route;

/// The most characters of a result that are shown at first, and then on request.
const FOLDED: usize = 280;
const UNFOLDED: usize = 20_000;
/// The characters shown from the end of a result that is cut.
const TAIL: usize = 48;
/// Up to this length, a result is set large.
const BRIEF: usize = 64;

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Waiting,
    Running,
    Current,
    Edited,
    Outdated,
}

#[derive(Clone)]
struct Shown {
    phase: Phase,
    source: Arc<str>,
    outcome: Arc<Outcome>,
}

/// A result may be megabytes long, so it is not compared.
impl PartialEq for Shown {
    fn eq(&self, other: &Self) -> bool {
        self.phase == other.phase && Arc::ptr_eq(&self.outcome, &other.outcome)
    }
}

/// One value for every cell that has not run, since a new one each time would count as a change.
static NOT_RUN: LazyLock<(Arc<str>, Arc<Outcome>)> = LazyLock::new(Default::default);

fn look_up(book: &Book, place: usize) -> Option<Shown> {
    let cell = &book.sheet.cells[place];
    let run = cell.run.as_ref();
    let phase = match book.runner.queue.iter().position(|waiting| *waiting == cell.id) {
        Some(0) => Phase::Running,
        Some(_) if !cell.is_blank() => Phase::Waiting,
        _ if cell.is_current => Phase::Current,
        _ if run.is_none() => return None,
        _ if cell.is_edited() => Phase::Edited,
        _ => Phase::Outdated,
    };
    let (source, outcome) =
        run.map_or_else(|| NOT_RUN.clone(), |run| (run.source.clone(), run.outcome.clone()));
    Some(Shown { phase, source, outcome })
}

pub fn view(page: Page, id: Id) -> AnyView {
    let (shown, is_unfolded) = (mirror::of(id, look_up), RwSignal::new(false));
    let findings = live(move || {
        let Some(Shown { phase, source, outcome }) = shown.get() else { return nothing() };
        let mut parts = Vec::new();
        if phase != Phase::Running {
            parts.extend(outcome.remarks.iter().map(|phrase| remark(page, phrase)));
            match &outcome.fault {
                // A fault that is being mended stays in sight, but one that may not recur does not.
                Some(fault) if matches!(phase, Phase::Current | Phase::Edited) => {
                    parts.push(refusal(page, fault, &source));
                }
                Some(_) => {}
                None => parts.push(result(&outcome, phase == Phase::Current, is_unfolded.get())),
            }
        }
        element("div", if phase == Phase::Current { "" } else { "stale" }, parts)
    });
    let footing = live(move || match shown.get() {
        Some(shown) => footing(page, shown, is_unfolded),
        None => nothing(),
    });
    view! { <div class="findings" aria-live="polite">{findings}</div> <div class="footing">{footing}</div> }
        .into_any()
}

fn remark(page: Page, phrase: &Phrase) -> AnyView {
    match phrase.value("line") {
        // What `print` wrote may be the reader's own text.
        Some(Value::Int(line)) => element("p", "printed", vec![text(cut(line, UNFOLDED))]),
        _ => typeset("p", "remark", page.html(phrase)),
    }
}

/// A cause that quotes the cell is shown as text, and so may carry a name, which is no number.
fn explanation(page: Page, cause: &Phrase) -> String {
    let mut slotted = cause.clone();
    let name = slotted.values.iter_mut().find_map(|(_, value)| match value {
        Value::Int(name) if name.starts_with(|first: char| first > '9') => {
            Some(std::mem::replace(name, "@name".to_owned()))
        }
        _ => None,
    });
    let words = page.html(&slotted);
    words.replace("@name", &name.filter(|_| words.contains("@text")).unwrap_or_default())
}

fn refusal(page: Page, fault: &Fault, source: &str) -> AnyView {
    let Fault { cause, span } = fault.clone();

    let own_words = explanation(page, &cause);
    let refusal = Refusal { field: String::new(), cause, span, suggestions: Vec::new() };
    let accept = Callback::new(|_: String| {});
    view! { <RefusalNotice refusal typed=source.to_owned() label=None own_words accept /> }
        .into_any()
}

/// The two ends of a text that is longer than `room`, broken between entries if it has any.
fn cut(whole: &str, room: usize) -> String {
    let start = head(whole, room - TAIL);
    if head(whole, room).len() == whole.len() {
        return whole.to_owned();
    }
    let end = &whole[whole.floor_char_boundary(whole.len() - TAIL)..];
    let start = start.rfind(' ').map_or(start, |space| &start[..=space]);
    [start, "…", end.find(' ').map_or(end, |space| &end[space..])].concat()
}

fn verdict(plain: &str) -> Option<Standing> {
    match plain {
        "prime" => Some(Standing::Proved),
        "composite" => Some(Standing::Composite),
        "no witness" => Some(Standing::NoWitness),
        _ => None,
    }
}

/// A product of powers, as a book would print it.
fn product(plain: &str) -> Option<AnyView> {
    let is_product = plain.chars().all(|sign| sign.is_ascii_digit() || "-^ *()".contains(sign));
    let mut parts = Vec::new();
    for (index, term) in is_product.then_some(plain)?.split(" * ").enumerate() {
        let (base, exponent) = term.split_once('^').unwrap_or((term, ""));
        parts.push(text(
            [if index > 0 { "\u{a0}· " } else { "" }, &base.replace('-', "−")].concat(),
        ));
        if !exponent.is_empty() {
            parts.push(element("sup", "", vec![text(exponent)]));
        }
    }
    Some(parts.into_any())
}

fn result(outcome: &Outcome, is_current: bool, is_unfolded: bool) -> AnyView {
    let Some(plain) = outcome.result.as_deref().or(outcome.finished.then_some("")) else {
        return nothing();
    };
    let shown = cut(plain, if is_unfolded { UNFOLDED } else { FOLDED });
    let content = match verdict(plain) {
        Some(standing) => typeset("span", "", markup::standing(standing)),
        None => product(&shown).unwrap_or_else(|| text(shown)),
    };
    let class = if plain.len() > BRIEF { "value" } else { "value brief" };
    view! {
        <p
            class=class
            data-result=is_current.then(|| plain.to_owned())
            data-ms=is_current.then(|| format!("{:.1}", outcome.ms))
        >
            {content}
        </p>
    }
    .into_any()
}

/// The line under a result: its time and what can be done with it, or why it is not current.
fn footing(
    page: Page,
    Shown { phase, outcome, .. }: Shown,
    is_unfolded: RwSignal<bool>,
) -> AnyView {
    let span = |words: String| element("span", "", vec![text(words)]);
    let state = |key| element("i", "", vec![text(page.say(key))]);
    match phase {
        Phase::Waiting => return state("cell.waiting"),
        Phase::Edited => return state("cell.edited"),
        Phase::Outdated => return state("cell.outdated"),
        Phase::Running => return progress(page, &outcome),
        Phase::Current if outcome.fault.is_some() => return nothing(),
        Phase::Current => {}
    }
    let time = language::duration(outcome.ms);
    let stopped = || format!("{} {time}", page.say("cell.stopped_after"));
    let mut parts = vec![span(if outcome.finished { time.clone() } else { stopped() })];
    if let Some(plain) = &outcome.result {
        let is_long = head(plain, FOLDED).len() < plain.len();
        let is_integer = || plain.bytes().skip(1).all(|byte| byte.is_ascii_digit());
        match outcome.entries.filter(|entries| *entries > 9 || is_long) {
            Some(entries) => parts.push(span(page.count("cell.entries", entries as usize))),
            None if plain.len() > 20 && is_integer() => {
                parts.push(span(crate::text::shell_digits(markup::digit_count(plain))));
            }
            None => {}
        }
        if is_long {
            parts.push(live(move || {
                let key = if is_unfolded.get() { "cell.fold" } else { "cell.unfold" };
                Button::link("fold", page.say(key))
                    .on(move || is_unfolded.set(!is_unfolded.get_untracked()))
            }));
        }
        parts.push(view! { <CopyButton content=plain.clone() /> }.into_any());
        if plain.len() > UNFOLDED {
            let outcome = outcome.clone();
            let save =
                move || save_file("result.txt", outcome.result.as_deref().unwrap_or_default());
            parts.push(Button::link("save-result", page.say("cell.save")).on(save));
        }
    }
    if let Some(watch) = &outcome.watch {
        let href = page.router.link(Route::new(&watch.lesson, watch.inputs.clone()));
        parts.push(kit::link(href, vec![text(page.say("cell.watch"))]));
    }
    parts.into_any()
}

/// The clock goes on between reports, which one long operation can hold up.
fn progress(page: Page, outcome: &Outcome) -> AnyView {
    let clock = live(move || {
        page.clock.track();
        text(language::duration(js_sys::Date::now() - book::peek().runner.started_at))
    });
    let doing = outcome.progress.as_ref().map(|phrase| page.html(phrase));
    let doing = typeset("span", "at-work", doing.unwrap_or_else(crate::text::player_working));
    vec![element("span", "clock", vec![clock]), doing].into_any()
}
