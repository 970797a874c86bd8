//! The drawer that adds the view on show to a lecture.

use garbell_wire::lecture::{self, Fault, Lecture, MAX_STOPS, Stop};
use garbell_wire::route::Route;
use garbell_wire::study::Book;
use leptos::prelude::*;

use super::{alert, description, focuser, href, keeping, route, row, words};
use crate::classroom::{Classroom, Tool};
use crate::library::Published;
use crate::router::Router;
use crate::text;
use crate::widgets::Drawer;

pub fn add_stop() -> AnyView {
    let (router, wanted) = (expect_context::<Router>(), expect_context::<Classroom>().wanted);
    let is_open = Memo::new(move |_| wanted.get() == Some(Tool::AddStop));
    let close = Callback::new(move |()| {
        if is_open.get_untracked() {
            wanted.set(None);
        }
    });
    Effect::watch(move || router.arrival.track(), move |_, _, _| close.run(()), false);
    let body = move || {
        is_open.get().then(|| {
            untrack(|| match lecture::view(&router.current().to_string()) {
                Ok(view) => form(view, close),
                Err(fault) => alert(Some(words::fault(fault))),
            })
        })
    };
    let title = Signal::derive(move || is_open.get().then(text::adding_title));
    view! { <Drawer title close>{body}</Drawer> }.into_any()
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Reach {
    Still,
    Step,
    End,
}

#[derive(Clone, Copy)]
struct Form {
    view: StoredValue<String>,
    note: RwSignal<String>,
    reach: RwSignal<Reach>,
    last_step: RwSignal<String>,
    is_qr: RwSignal<bool>,
    /// The id of a lecture, or empty for a new one.
    target: RwSignal<String>,
    new_title: RwSignal<String>,
}

struct Added {
    id: String,
    lecture: Lecture,
    lasts: bool,
}

impl Form {
    fn stop(self) -> Result<Stop, String> {
        let Route { page, params } = Route::parse(&self.view.read_value());
        let params = params.iter().filter(|(name, _)| *name != "qr");
        let params = params.chain(self.is_qr.get().then_some(("qr", "1"))).collect();
        let view = lecture::view(&Route::new(&page, params).to_string()).map_err(words::fault)?;
        let until = match (self.reach.get(), description::first_step(&view)) {
            (Reach::Step, Some(first)) => description::read_until(&self.last_step.get(), first)?,
            (Reach::End, _) => "end".to_owned(),
            _ => String::new(),
        };
        Ok(keeping::withhold(Stop { view, until, note: row::read_note(&self.note.get())? }))
    }

    /// Adds to the lecture as it is stored now, so as to keep another tab's changes.
    fn add(self) -> Result<Added, String> {
        let stop = self.stop()?;
        let (id, mut lecture) = match self.target.get() {
            id if id.is_empty() => {
                let title = lecture::title(&self.new_title.get()).map_err(words::fault)?;
                (keeping::new_id(), Lecture { title, stops: Vec::new() })
            }
            id => (id.clone(), keeping::load_whole(&id).ok_or_else(text::lecture_not_here)?),
        };
        if lecture.stops.len() >= MAX_STOPS {
            return Err(words::fault(Fault::TooManyStops));
        }
        lecture.stops.push(stop);
        Ok(Added { lasts: keeping::save(&id, &lecture), id, lecture })
    }

    fn reaches(self) -> AnyView {
        let choice = move |reach: Reach, value: &'static str, words: String| {
            view! {
                <label>
                    <input type="radio" name="reach" value=value prop:checked=move || self.reach.get() == reach on:change=move |_| self.reach.set(reach) />
                    {words}
                </label>
            }
        };
        let write = move |event| {
            self.last_step.set(event_target_value(&event));
            self.reach.set(Reach::Step);
        };
        view! {
            <fieldset>
                <legend>{text::adding_reach()}</legend>
                {choice(Reach::Still, "still", text::adding_still())}
                <div>
                    {choice(Reach::Step, "step", text::adding_step())}
                    <input name="until" inputmode="numeric" autocomplete="off" aria-label=text::stop_until() value=self.last_step.get() on:input=write />
                </div>
                {choice(Reach::End, "end", text::adding_end())}
            </fieldset>
        }
        .into_any()
    }

    fn targets(self) -> AnyView {
        let whole = |id: String| Some((keeping::load_whole(&id)?, id));
        let own = Vec::from_iter(keeping::ids().into_iter().filter_map(whole));
        let last = keeping::last_used();
        let chosen = own.iter().find(|(_, id)| Some(id) == last.as_ref()).or(own.first());
        let chosen = chosen.map(|(_, id)| id.clone()).unwrap_or_default();
        self.target.set(chosen.clone());
        let option = |(lecture, id): &(Lecture, String)| {
            let count = text::lectures_stops(lecture.stops.len() as u64);
            let words = format!("{} ({count})", words::title(&lecture.title));
            view! { <option value=id.clone() selected={*id == chosen}>{words}</option> }
        };
        let options = own.iter().map(option).collect_view();
        view! {
            <label class="entry">
                {text::adding_lecture()}
                <select name="lecture" on:change=move |event| self.target.set(event_target_value(&event))>
                    {options} <option value="">{text::lectures_new()}</option>
                </select>
            </label>
            <label class="entry" hidden=move || !self.target.read().is_empty()>
                {text::lecture_title()}
                <input name="title" autocomplete="off" placeholder=text::lecture_untitled() on:input=move |event| self.new_title.set(event_target_value(&event)) />
            </label>
        }
        .into_any()
    }
}

fn form(view: String, close: Callback<()>) -> AnyView {
    let is_at_end = expect_context::<Classroom>().player.get().is_some_and(|it| it.is_at_end());
    let first = description::first_step(&view).filter(|_| !is_at_end);
    let form = Form {
        view: StoredValue::new(view.clone()),
        note: RwSignal::default(),
        reach: RwSignal::new(Reach::Still),
        last_step: RwSignal::new(first.unwrap_or_default().saturating_add(1).to_string()),
        is_qr: RwSignal::default(),
        target: RwSignal::default(),
        new_title: RwSignal::default(),
    };
    let books = Published::<Vec<Book>>::new("study".to_owned()).content;
    let still = StoredValue::new(Stop { view, ..Stop::default() });
    let describe = move |words: fn(&Stop, &[Book]) -> String| {
        move || words(&still.read_value(), &books.get().unwrap_or_default())
    };
    let (added, refusal, focus) = (RwSignal::new(None), RwSignal::new(None), focuser());
    let submit = move |event: web_sys::SubmitEvent| {
        event.prevent_default();
        refusal.set(untrack(|| form.add()).map(|done| added.set(Some(done))).err());
        focus(".adding [data-action=back]".to_owned());
    };
    view! {
        <div class="lectures adding">
            <h3>{describe(description::heading)}</h3>
            <p class="details">{describe(description::details)}</p>
            <form hidden=move || added.read().is_some() on:submit=submit>
                <label class="entry">
                    {text::stop_note()}
                    <textarea name="note" rows="3" autofocus on:input=move |event| form.note.set(event_target_value(&event)) />
                </label>
                {first.map(|_| form.reaches())}
                <label>
                    <input type="checkbox" name="qr" on:change=move |event| form.is_qr.set(event_target_checked(&event)) />
                    {text::adding_qr()}
                </label>
                {form.targets()}
                {move || alert(refusal.get())}
                <p><button class="solid" data-action="add">{text::adding_add()}</button></p>
            </form>
            <div role="status">{move || added.read().as_ref().map(|added| confirmation(added, close))}</div>
        </div>
    }
    .into_any()
}

fn confirmation(Added { id, lecture, lasts }: &Added, close: Callback<()>) -> AnyView {
    let router = expect_context::<Router>();
    view! {
        <p class="added">{text::adding_done(lecture.stops.len() as u64, words::title(&lecture.title))}</p>
        {alert((!lasts).then(text::lecture_unsaved))}
        <div class="actions">
            <button class="solid" data-action="back" on:click=move |_| close.run(())>{text::adding_back()}</button>
            <a data-action="open-lecture" href=href(route("own", id)) on:click=move |_| router.flush()>{text::adding_open()}</a>
        </div>
    }
    .into_any()
}
