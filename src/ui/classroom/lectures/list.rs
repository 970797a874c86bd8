//! The lecturer's own lectures, and the ready ones.

use garbell_wire::lecture::{Lecture, Opened, Ready, file};
use garbell_wire::route::Route;
use leptos::prelude::*;

use super::keeping::{self, LECTURES};
use super::{LIST, alert, editor, focuser, href, route, words};
use crate::classroom::{Classroom, presenter};
use crate::library::Published;
use crate::pages::{State, entitle};
use crate::router::Router;
use crate::text;
use crate::widgets::{OpenFile, save_file};

pub fn page() -> AnyView {
    let published = Published::<Vec<Ready>>::new(LIST.to_owned());
    let readies = published.content;
    entitle(text::shell_lectures);
    let section = move |heading: fn() -> String, of_chapters: bool| {
        let rows = move || {
            let all = readies.get().unwrap_or_default();
            let chosen = all.iter().filter(|it| it.name.starts_with("chapter-") == of_chapters);
            chosen.map(ready_row).collect_view()
        };
        view! { <section><h2>{heading}</h2><ol class="contents">{rows}</ol></section> }
    };
    let state = move || if readies.read().is_some() { State::Idle } else { State::Running }.mark();
    view! {
        <main class="page lectures lecture-list" data-state=state>
            <h1>{text::shell_lectures}</h1>
            <p class="lead">{text::lectures_lead}</p>
            // The style sheet shows the one that `data-offline` on the root names.
            <p class="readiness" role="status">
                <span class="ready">{text::lectures_offline_ready}</span>
                <span class="fetching">{text::lectures_offline_fetching}</span>
                <span class="unavailable">{text::lectures_offline_unavailable}</span>
            </p>
            {published.failure()}
            <div class="shelves">
                {own()} {section(text::lectures_lessons, false)} {section(text::lectures_chapters, true)}
            </div>
        </main>
    }
    .into_any()
}

/// A lecture's title, which opens it, and its Present button.
fn entry(lecture: Lecture, route: Route, detail: String, can_present: bool) -> AnyView {
    let (classroom, title) = (expect_context::<Classroom>(), words::title(&lecture.title));
    let name = format!("{}: {title}", text::tool_present());
    let present = move |_| presenter::start(classroom, lecture.clone(), 0);
    view! {
        <a data-action="open" href=href(route)>{title}</a>
        <small>{detail}</small>
        {can_present.then(|| view! {
            <button class="link" data-action="present" aria-label=name on:click=present>{text::tool_present()}</button>
        })}
    }
    .into_any()
}

fn ready_row(Ready { name, minutes, lecture }: &Ready) -> AnyView {
    let entry =
        entry(lecture.clone(), route("ready", name), text::lectures_minutes(*minutes), true);
    view! { <li data-ready=name.clone()>{entry}</li> }.into_any()
}

fn own() -> AnyView {
    let router = expect_context::<Router>();
    let refusal = RwSignal::new(None::<String>);
    let opened = Callback::new(move |text: Result<String, String>| {
        match text.map(|text| keeping::admit(file::read(&text))) {
            Err(words) => refusal.set(Some(words)),
            Ok(opened) if opened.is_void() => refusal.set(words::losses(&opened)),
            Ok(Opened { lecture, losses }) => {
                let id = keeping::new_id();
                keeping::save(&id, &lecture);
                editor::FILE_LOSSES.set(losses);
                let _ = window().location().set_hash(&router.link(route("own", &id)));
            }
        }
    });
    // The ids and texts of those deleted on this page, which keep their places.
    let deleted = RwSignal::new(Vec::<(String, String)>::new());
    let listener = window_event_listener(leptos::ev::storage, move |_| deleted.notify());
    on_cleanup(move || listener.remove());
    let focus = Callback::new(focuser());
    let rows = move || {
        let mut ids = keeping::ids();
        ids.extend(deleted.read().iter().map(|(id, _)| id.clone()));
        ids.sort_by(|one, other| other.cmp(one));
        ids.dedup();
        ids.into_iter().map(|id| own_row(id, deleted, focus)).collect_view()
    };
    view! {
        <section class="own">
            <h2>{text::lectures_own}</h2>
            <ol class="contents">{rows}</ol>
            <div class="actions">
                <a class="outlined" data-action="new" href=href(route("new", "1"))>{text::lectures_new}</a>
                <OpenFile max_bytes=file::MAX_BYTES opened />
            </div>
            {move || alert(refusal.get())}
            <p class="guide">{text::lectures_about_own}</p>
        </section>
    }
    .into_any()
}

fn own_row(
    id: String,
    deleted: RwSignal<Vec<(String, String)>>,
    focus: Callback<String>,
) -> AnyView {
    let gone = || Some(deleted.read().iter().find(|(other, _)| *other == id)?.1.clone());
    let (is_deleted, stored) = match LECTURES.get(&id) {
        Some(text) => (false, text),
        None => (true, gone().unwrap_or_default()),
    };
    let Opened { lecture, losses } = file::read(&stored);
    let (title, mark) = (words::title(&lecture.title), id.clone());
    let (id, stored) = (StoredValue::new(id), StoredValue::new(stored));
    let toggle = move |_| {
        let (id, stored) = (id.get_value(), stored.get_value());
        let selector = format!("[data-own='{id}'] > button:last-of-type");
        if is_deleted {
            LECTURES.put(&id, &stored);
            deleted.write().retain(|(other, _)| *other != id);
        } else {
            LECTURES.remove(&id);
            deleted.write().push((id, stored));
        }
        focus.run(selector);
    };
    let (action, label) = if is_deleted {
        ("undo", text::lecture_undo())
    } else {
        ("delete", text::lectures_delete())
    };
    let name = format!("{label}: {title}");
    let content = if is_deleted {
        view! { <i>{text::lecture_removed(title)}</i> }.into_any()
    } else if losses.is_empty() {
        let count = lecture.stops.len() as u64;
        entry(lecture, route("own", &id.get_value()), text::lectures_stops(count), count > 0)
    } else {
        let rescue = move |_| save_file("lecture.garbell.txt", &stored.get_value());
        view! {
            {entry(lecture, route("own", &id.get_value()), text::saved_unreadable(), false)}
            <button class="link" data-action="rescue" on:click=rescue>{text::lecture_save()}</button>
        }
        .into_any()
    };
    view! {
        <li data-own=mark>
            {content}
            <button class="link" data-action=action aria-label=name on:click=toggle>{label}</button>
        </li>
    }
    .into_any()
}
