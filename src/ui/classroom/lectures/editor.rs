//! A lecture's page: its stops, and the ways to change, present and keep it.

use std::cell::Cell;
use std::sync::Arc;

use garbell_wire::lecture::{self, Loss, Opened, Ready, Stop, file, link};
use garbell_wire::route::Route;
use garbell_wire::{Params, study::Book};
use leptos::prelude::*;

use super::draft::{Draft, Keeping};
use super::{LIST, alert, description, href, keeping, row, words};
use crate::classroom::sharing::Site;
use crate::classroom::{Classroom, presenter};
use crate::library::Published;
use crate::pages::{State, entitle};
use crate::router::Router;
use crate::text;
use crate::widgets::{CopyButton, save_file};

/// Mail programs, chats and course platforms cut links that are longer.
const SAFE_LINK: usize = 8000;
/// The most characters of a title that go in a file's name.
const NAME_ROOM: usize = 40;

pub type Books = RwSignal<Option<Arc<Vec<Book>>>>;
type Readies = RwSignal<Option<Arc<Vec<Ready>>>>;

thread_local! {
    /// What was lost of the file that the list has just opened.
    pub static FILE_LOSSES: Cell<Vec<Loss>> = Cell::default();
}

pub fn page() -> AnyView {
    let router = expect_context::<Router>();
    let books = Published::<Vec<Book>>::new("study".to_owned());
    let readies = Published::<Vec<Ready>>::new(LIST.to_owned());
    let (failure, books, readies) = (readies.failure(), books.content, readies.content);
    let has_readies = Memo::new(move |_| readies.read().is_some());
    let content = move || {
        let Route { page, params } = link::mend(&router.arrival.get());
        if page != lecture::PAGE || params.get("ready").is_some() && !has_readies.get() {
            return view! { <main class="page" data-state=State::Running.mark() /> }.into_any();
        }
        untrack(|| match find(&params, readies) {
            Some(opened) if !opened.is_void() => open(opened, &params, books, readies),
            opened => refusal(opened),
        })
    };
    view! { {failure} {content} }.into_any()
}

fn ready(readies: Readies, name: &str) -> Option<lecture::Lecture> {
    Some(readies.get()?.iter().find(|ready| ready.name == name)?.lecture.clone())
}

fn find(params: &Params, readies: Readies) -> Option<Opened> {
    if let Some(name) = params.get("ready") {
        ready(readies, name).map(|lecture| Opened { lecture, losses: Vec::new() })
    } else if let Some(id) = params.get("own") {
        let mut opened = keeping::load(id)?;
        opened.losses.extend(FILE_LOSSES.take());
        Some(opened)
    } else if params.get("new").is_some() {
        Some(Opened::default())
    } else {
        Some(keeping::admit(link::read(params)))
    }
}

fn way_back() -> AnyView {
    view! { <p class="way-back"><a href=href(Route::new(LIST, Params::default()))>{text::lecture_all}</a></p> }
        .into_any()
}

fn refusal(opened: Option<Opened>) -> AnyView {
    entitle(text::lecture_unopened);
    let words = move || opened.as_ref().and_then(words::losses).or(Some(text::lecture_not_here()));
    view! {
        <main class="page lectures" data-state=State::Refused.mark()>
            <h1>{text::lecture_unopened}</h1>
            {move || alert(words())}
            {way_back()}
        </main>
    }
    .into_any()
}

fn open(opened: Opened, params: &Params, books: Books, readies: Readies) -> AnyView {
    let (router, classroom) = (expect_context::<Router>(), expect_context::<Classroom>());
    let draft = Draft::new(&opened, params.get("own"));
    let is_borrowed = Memo::new(move |_| draft.keeping.get() == Keeping::Borrowed);
    let ready_name = StoredValue::new(params.get("ready").map(str::to_owned));
    // A ready lecture follows the language, until it is changed.
    let translated = move || ready(readies, &ready_name.get_value()?).filter(|_| is_borrowed.get());
    Effect::watch(translated, move |new, _, _| new.iter().for_each(|it| draft.show(it)), false);
    let listener = window_event_listener(leptos::ev::storage, move |_| _ = draft.refresh());
    on_cleanup(move || listener.remove());
    entitle(move || words::title(&draft.title.read()));

    let is_empty = Memo::new(move |_| draft.count() == 0);
    let present = move || {
        if !is_empty.get_untracked() {
            presenter::start(classroom, untrack(|| draft.lecture()), 0);
        }
    };
    // A damaged lecture waits for Present, so that its message is seen.
    if params.get("present") == Some("1") && opened.losses.is_empty() {
        // Otherwise coming back to this page would start it again.
        let rest = params.iter().filter(|(name, _)| *name != "present").collect();
        router.amend(Route::new(lecture::PAGE, rest));
        Effect::new(move || untrack(present));
    }
    let site = Site::new();
    let address = Memo::new(move |_| {
        let route = match ready_name.get_value().filter(|_| is_borrowed.get()) {
            Some(name) => super::route("ready", &name),
            None => link::write(&draft.lecture()),
        };
        site.link(&router.link(route))
    });
    let state = move || if books.read().is_some() { State::Idle } else { State::Running }.mark();
    view! {
        <main class="page lectures lecture-editor" data-state=state data-stops=move || draft.count()>
            {way_back()}
            {title(draft)}
            {move || alert(words::losses(&opened))}
            <div class="actions">
                <button class="solid" data-action="present" aria-disabled=move || is_empty.get().then_some("true") on:click=move |_| present()>{text::tool_present}</button>
                <span data-link=address>{move || view! { <CopyButton content=address.get() label=text::lecture_copy /> }}</span>
                <button class="link" data-action="save-file" on:click=move |_| save(draft)>{text::lecture_save}</button>
            </div>
            {standing(draft, address)}
            {site.view()}
            <ol class="stops">
                <For each=move || draft.rows.get() key=|row| row.key children=move |row| row::view(draft, books, row) />
            </ol>
            {pasting(draft)}
            <p class="unseen" role="status">{draft.said}</p>
        </main>
    }
    .into_any()
}

fn title(draft: Draft) -> AnyView {
    let refusal = RwSignal::new(None);
    // The field keeps its own text while that differs only in spaces.
    let (typed, title) = (RwSignal::new(String::new()), Memo::new(move |_| draft.title.get()));
    let shown = move || {
        let (typed, title) = (typed.get_untracked(), title.get());
        if lecture::title(&typed).as_ref() == Ok(&title) { typed } else { title }
    };
    let write = move |event| {
        typed.set(event_target_value(&event));
        let title = lecture::title(&typed.get_untracked()).map_err(words::fault);
        refusal.set(title.map(|title| draft.retitle(title)).err());
    };
    let keep_to_one_line = |event: web_sys::KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
        }
    };
    view! {
        <h1 class="unseen">{move || words::title(&title.read())}</h1>
        <textarea name="title" rows="1" prop:value=shown placeholder=text::lecture_untitled aria-label=text::lecture_title on:input=write on:keydown=keep_to_one_line />
        {move || alert(refusal.get())}
    }
    .into_any()
}

/// Where the lecture is kept, and whether its link is likely to arrive whole.
fn standing(draft: Draft, address: Memo<String>) -> AnyView {
    let keeping = Memo::new(move |_| draft.keeping.get());
    let guide = |words: String| view! { <p class="guide">{words}</p> }.into_any();
    let kept = move || match keeping.get() {
        Keeping::Borrowed => guide(text::lecture_borrowed()),
        Keeping::Kept => guide(text::lecture_kept()),
        Keeping::Forked => alert(Some(text::lecture_forked())),
        Keeping::Unsaved => alert(Some(text::lecture_unsaved())),
    };
    let length = move || Some(address.read().len()).filter(|&length| length > SAFE_LINK);
    view! { {kept} {move || length().map(|it| guide(text::lecture_long_link(it as u64)))} }
        .into_any()
}

fn save(draft: Draft) {
    let lecture = untrack(|| draft.lecture());
    let name = String::from_iter(words::title(&lecture.title).chars().take(NAME_ROOM));
    save_file(&format!("{}.garbell.txt", name.trim()), &file::write(&lecture));
}

fn pasting(draft: Draft) -> AnyView {
    let (pasted, refusal) = (RwSignal::new(String::new()), RwSignal::new(None));
    let add = move || {
        let link = pasted.get_untracked();
        let view = lecture::view(&link).map_err(words::fault)?;
        if link.trim().is_empty() || !description::is_page(&view) {
            return Err(text::unfit_view());
        }
        draft.add(keeping::withhold(Stop { view, ..Stop::default() }), None)?;
        pasted.set(String::new());
        Ok(())
    };
    let submit = move |event: web_sys::SubmitEvent| {
        event.prevent_default();
        refusal.set(add().err());
    };
    view! {
        <form class="pasting" on:submit=submit>
            <label>
                {text::lecture_paste}
                <input name="link" inputmode="url" autocomplete="off" autocapitalize="off" spellcheck="false" placeholder="#/rho?n=8051" prop:value=pasted on:input=move |event| pasted.set(event_target_value(&event)) />
            </label>
            <button class="outlined" data-action="add">{text::lecture_add}</button>
        </form>
        {move || alert(refusal.get())}
        <p class="guide">{text::lecture_how}</p>
        <p class="guide">{|| text::lecture_limits(lecture::MAX_NOTE as u64, lecture::MAX_STOPS as u64)}</p>
    }
    .into_any()
}
