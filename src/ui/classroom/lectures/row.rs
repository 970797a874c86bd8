//! A stop in the editor.

use garbell_keys::is_private;
use garbell_wire::lecture::{self, Stop};
use garbell_wire::route::Route;
use leptos::prelude::*;

use super::draft::{Draft, Row};
use super::editor::Books;
use super::{alert, description, focuser, href, words};
use crate::classroom::{Classroom, presenter};
use crate::text;

/// A note as typed, or the words of its refusal.
pub fn read_note(typed: &str) -> Result<String, String> {
    if is_private(typed) {
        return Err(text::input_private_key());
    }
    lecture::note(typed).map_err(words::fault)
}

pub fn view(draft: Draft, books: Books, first: Row) -> AnyView {
    let key = first.key;
    let row = Memo::new(move |_| {
        draft.rows.read().iter().find(|row| row.key == key).unwrap_or(&first).clone()
    });
    let is_removed = Memo::new(move |_| row.read().is_removed);
    let stop = Memo::new(move |_| row.get().stop);
    let heading =
        Memo::new(move |_| description::heading(&stop.read(), &books.get().unwrap_or_default()));
    let focus = focuser();
    let this = Item {
        draft,
        key,
        stop,
        heading,
        place: Memo::new(move |_| draft.place(key)),
        refusal: RwSignal::new(None),
        focus: Callback::new(move |action| focus(format!("#stop-{key} [data-action={action}]"))),
    };
    let content = move || {
        let is_removed = is_removed.get();
        untrack(|| if is_removed { this.gap() } else { this.body(books) })
    };
    view! {
        <li id=format!("stop-{key}") class:removed=is_removed data-view=move || stop.get().view>
            {content}
            {move || alert(this.refusal.get())}
        </li>
    }
    .into_any()
}

#[derive(Clone, Copy)]
struct Item {
    draft: Draft,
    key: u32,
    stop: Memo<Stop>,
    heading: Memo<String>,
    place: Memo<usize>,
    refusal: RwSignal<Option<String>>,
    /// Gives the focus to the button of an action.
    focus: Callback<&'static str>,
}

impl Item {
    /// A control's name, which says the stop that it belongs to.
    fn name(self, label: fn() -> String) -> impl Fn() -> String + Send + Sync + 'static {
        move || text::stop_control(label(), self.place.get() as u64 + 1)
    }

    fn gap(self) -> AnyView {
        let undo = move |_| {
            self.refusal.set(self.draft.restore(self.key).err());
            self.focus.run("remove");
        };
        view! {
            <p>
                {move || text::lecture_removed(self.heading.get())} " "
                <button class="link" data-action="undo" on:click=undo>{text::lecture_undo}</button>
            </p>
        }
        .into_any()
    }

    fn body(self, books: Books) -> AnyView {
        let Self { draft, key, stop, refusal, .. } = self;
        let Stop { view, note, .. } = stop.get();
        let write_note = move |event| {
            let note = read_note(&event_target_value(&event));
            refusal.set(note.map(|note| draft.edit(key, |stop| stop.note = note)).err());
        };
        view! {
            <h2>
                <span class="number">{move || self.place.get() + 1}</span> " "
                <a data-action="look" href=href(Route::parse(&view))>{self.heading}</a>
            </h2>
            <p class="details">{move || description::details(&stop.read(), &books.get().unwrap_or_default())}</p>
            <textarea name="note" rows="2" prop:value=note placeholder=text::stop_note aria-label=self.name(text::stop_note) on:input=write_note />
            {description::first_step(&view).map(|first| self.until(first))}
            {self.buttons()}
        }
        .into_any()
    }

    fn until(self, first: u64) -> AnyView {
        let shown = Memo::new(move |_| match self.stop.get().until {
            until if until == "end" => text::stop_end_word(),
            until => until,
        });
        let write = move |event| {
            let until = description::read_until(&event_target_value(&event), first);
            let kept = until.map(|until| self.draft.edit(self.key, |stop| stop.until = until));
            self.refusal.set(kept.err());
        };
        view! {
            <label class="until">
                {text::stop_until} " "
                <input name="until" autocomplete="off" autocapitalize="off" prop:value=shown aria-label=self.name(text::stop_until) on:change=write />
            </label>
        }
        .into_any()
    }

    fn buttons(self) -> AnyView {
        let Self { draft, key, stop, place, refusal, focus, .. } = self;
        let classroom = expect_context::<Classroom>();
        let is_idle = move |action| match action {
            "up" => place.get() == 0,
            "down" => place.get() + 1 >= draft.count(),
            _ => false,
        };
        let act = move |action: &'static str| match action {
            _ if is_idle(action) => {}
            "up" | "down" => {
                draft.shift(key, action == "up");
                // An element that is moved loses the focus.
                focus.run(action);
            }
            "duplicate" => refusal.set(draft.add(stop.get(), Some(key)).err()),
            "remove" => {
                draft.remove(key);
                refusal.set(None);
                focus.run("undo");
            }
            _ => presenter::start(classroom, draft.lecture(), place.get()),
        };
        let button = move |(action, label): (&'static str, fn() -> String)| {
            view! {
                <button class="link" data-action=action aria-label=self.name(label) aria-disabled=move || is_idle(action).then_some("true") on:click=move |_| untrack(|| act(action))>
                    {label}
                </button>
            }
        };
        let actions: [(_, fn() -> String); 5] = [
            ("up", text::stop_up),
            ("down", text::stop_down),
            ("duplicate", text::stop_duplicate),
            ("remove", text::stop_remove),
            ("present-from", text::stop_present),
        ];
        view! { <div class="actions">{actions.map(button)}</div> }.into_any()
    }
}
