//! The manual's functions, each with an example that runs.

use garbell_wire::Phrase;
use garbell_wire::manual::Function;
use leptos::prelude::*;

use super::book;
use super::completion::folded;
use super::kit::{self, Button, element, live, nothing, text, typeset};
use super::page::Page;

const FIRST_STEPS: [&str; 4] =
    ["factor(2^67 - 1)", "LlistaDePrimers(100)", "MillerRabin(561, 5)", "PollardRho(8051, 100, 5)"];
const GUIDE: [&str; 4] = ["guide.running", "guide.writing", "guide.brackets", "guide.order"];

fn example(page: Page, source: &str) -> AnyView {
    let source = source.to_owned();
    let button = Button { class: "example", ..Button::link("try", source.clone()) };
    button.on(move || page.try_out(&source))
}

/// Something to try, for as long as there is one cell.
pub fn first_steps(page: Page) -> AnyView {
    let is_new = Memo::new(|_| {
        let book = book::read();
        book.sheet.cells.len() == 1 && book.runner.ending.is_none()
    });
    live(move || {
        if !is_new.get() {
            return nothing();
        }
        let mut parts = vec![element("i", "", vec![text(page.say("page.try"))])];
        parts.extend(FIRST_STEPS.iter().map(|source| example(page, source)));
        element("p", "first-steps", parts)
    })
}

pub fn view(page: Page) -> AnyView {
    let sought = RwSignal::new(String::new());
    let search = kit::input(
        "search",
        page.say("guide.search"),
        String::new(),
        Box::new(move |typed| sought.set(typed)),
    );
    let entries = live(move || {
        let (manual, sought) = (page.manual(), folded(sought.read().trim()));
        let mut parts = Vec::new();
        if sought.is_empty() {
            parts.extend(
                GUIDE.iter().map(|key| typeset("p", "guide", page.html(&Phrase::new(key)))),
            );
        }
        let mut topic = "";
        for function in &manual.functions {
            let words = function.names.join(" ") + " " + &crate::markup::plain(&function.help);
            if folded(&words).contains(&sought) {
                if std::mem::replace(&mut topic, &function.topic) != function.topic {
                    parts.push(typeset(
                        "h3",
                        "",
                        page.html(&Phrase::new(&format!("topic.{topic}"))),
                    ));
                }
                parts.push(entry(page, function));
            }
        }
        if parts.is_empty() {
            parts.push(element("p", "guide", vec![text(page.say("guide.none"))]));
        }
        element("div", "help", parts)
    });
    vec![search, entries].into_any()
}

fn entry(page: Page, function: &Function) -> AnyView {
    let (name, others) =
        function.names.split_first().map_or(("", &[][..]), |(name, others)| (name, others));
    let signature = vec![
        element("b", "", vec![text(name)]),
        text(format!("({}) ", function.parameters)),
        element("small", "", vec![text(others.join(", "))]),
    ];
    let help = typeset("div", "", function.help.clone());
    element(
        "article",
        "",
        vec![element("h4", "", signature), help, example(page, &function.example)],
    )
}
