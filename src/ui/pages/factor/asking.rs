//! The ways to ask, besides typing n: options and examples.

use garbell_wire::Params;
use garbell_wire::route::Route;
use leptos::prelude::*;

use crate::pages::batch;
use crate::router::Router;
use crate::text;
use crate::widgets::{Field, choose_file};

type Words = fn() -> String;

/// Each shows another method, or a limit.
const EXAMPLES: [(&str, Words); 6] = [
    ("2^67-1", text::example_cole),
    ("(27!+1)(37!+1)(80!+1)", text::example_course),
    ("2^256+1", text::example_fermat),
    ("(10^71-1)/9", text::example_repunit),
    ("3000!", text::example_factorial),
    ("2^1277-1", text::example_open),
];

/// What the fields hold.
#[derive(Clone, Copy, Default)]
pub struct Drafts {
    pub n: RwSignal<String>,
    options: [RwSignal<String>; OPTIONS.len()],
    are_shown: RwSignal<bool>,
}

/// Each with its label and its help.
const OPTIONS: [(&str, Words, Words); 3] = [
    ("known", text::option_known, text::option_known_help),
    ("workers", text::option_workers, text::option_workers_help),
    ("seed", text::option_seed, text::option_seed_help),
];

/// The name that a refusal gives to a field other than n.
pub fn label(field: &str) -> Option<String> {
    OPTIONS.iter().find(|(name, ..)| *name == field).map(|(_, label, _)| label())
}

impl Drafts {
    pub fn fill(self, inputs: &Params) {
        self.n.set(inputs.get("n").unwrap_or_default().to_owned());
        for ((name, ..), draft) in OPTIONS.iter().zip(self.options) {
            draft.set(inputs.get(name).unwrap_or_default().to_owned());
        }
        // Known factors belong to one number, so they must not go on to the next unseen.
        if inputs.get("known").is_some() {
            self.are_shown.set(true);
        }
    }

    pub fn inputs(self) -> Params {
        let options =
            OPTIONS.iter().zip(self.options).map(|(it, draft)| (it.0, draft.get_untracked()));
        let given = options.filter(|(_, text)| !text.trim().is_empty());
        [("n", self.n.get_untracked())].into_iter().chain(given).collect()
    }
}

/// A line of links beside `children`, one of which unfolds the optional fields.
#[component]
pub fn Options(
    drafts: Drafts,
    at_fault: Memo<Option<String>>,
    go: Callback<String>,
    children: Children,
) -> impl IntoView {
    let shown = drafts.are_shown;
    Effect::new(move || {
        if at_fault.get().is_some_and(|field| field != "n") {
            shown.set(true);
        }
    });
    let option = move |index: usize| {
        let ((name, label, help), draft) = (OPTIONS[index], drafts.options[index]);
        let invalid = Signal::derive(move || at_fault.get().as_deref() == Some(name));
        view! {
            <p class=name>
                <span>{label()}</span>
                <Field name label=label() draft invalid commit=go />
                <small>{help()}</small>
            </p>
        }
    };
    let router = expect_context::<Router>();
    let batch = move || router.link(Route::new("batch", Params::default()));
    view! {
        <div class="under-question">
            {children()}
            <p class="other-ways">
                <button class="link" data-action="options" aria-expanded=move || shown.get().to_string() on:click=move |_| shown.update(|shown| *shown = !*shown)>
                    {text::option_show}
                </button>
                <a class="link" href=batch>{text::option_list}</a>
                {choose_file(text::file_open, batch::offer_file)}
            </p>
        </div>
        {move || shown.get().then(|| view! { <div class="options">{(0..OPTIONS.len()).map(option).collect_view()}</div> })}
    }
}

#[component]
pub fn Examples(ask: Callback<Params>) -> impl IntoView {
    let example = move |(n, story): (&'static str, Words)| {
        view! {
            <li>
                <button class="outlined" on:click=move |_| ask.run(Params::default().with("n", n))>{n}</button>
                <p>{story}</p>
            </li>
        }
    };
    view! { <p class="hint">{text::factor_examples}</p> <ul class="examples">{EXAMPLES.map(example)}</ul> }
}
