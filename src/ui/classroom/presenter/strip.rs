//! The lecture's strip, its list of stops and its end.

use garbell_wire::lecture::Stop;
use garbell_wire::lesson::Move;
use leptos::prelude::*;

use super::calling;
use super::deed::{Deed, Press};
use super::talk::{Beat, Talk};
use crate::text;
use crate::widgets::{Drawer, Icon};

/// The mark of what Next will do, and its words.
fn announce(talk: Talk) -> (&'static str, fn() -> String) {
    match talk.next.get() {
        _ if talk.is_typing.get() => ("commit", text::presenter_to_commit),
        Deed::Step(Move::Next) => ("step", text::presenter_to_step),
        Deed::NextStop => ("stop", text::presenter_to_stop),
        Deed::Finish => ("finish", text::presenter_to_finish),
        Deed::Hold(_) => ("vote", text::presenter_to_vote),
        Deed::Reveal => ("answer", text::presenter_to_answer),
        Deed::Plot => ("plot", text::presenter_to_plot),
        Deed::Conclude => ("result", text::presenter_to_result),
        Deed::Resume => ("resume", text::presenter_to_resume),
        Deed::CloseQr => ("close", text::shell_close),
        _ => ("nothing", String::new),
    }
}

fn note(talk: Talk) -> AnyView {
    let words = Memo::new(move |_| {
        if talk.is_typing.get() {
            return (Some(text::presenter_number()), text::presenter_typing());
        }
        if talk.detour.read().is_some() {
            return (
                Some(text::presenter_detour()),
                text::presenter_waiting(talk.stop.get() as u64 + 1),
            );
        }
        let note = talk.lecture.read().stops.get(talk.stop.get()).map(|stop| stop.note.clone());
        ((talk.beat.get() == Beat::Vote).then(text::presenter_vote), note.unwrap_or_default())
    });
    view! {
        <p class="remark" class:voting=move || talk.next.get() == Deed::Reveal aria-live="polite">
            {move || words.get().0.map(|call| view! { <strong>{call}</strong> " " })}
            <span>{move || words.get().1}</span>
        </p>
    }
    .into_any()
}

fn list(talk: Talk, has_list: RwSignal<bool>) -> AnyView {
    let item = move |(index, Stop { view, note, .. }): (usize, Stop)| {
        let jump = move |_| {
            has_list.set(false);
            talk.jump(index);
        };
        let current = move || (talk.stop.get() == index).then_some("step");
        let view = view.trim_start_matches("#/").to_owned();
        view! {
            <li>
                <button data-action="jump" aria-current=current on:click=jump>
                    <span class="number">{index + 1}</span>
                    <span>{if note.is_empty() { format!("#/{view}") } else { note }}</span>
                </button>
            </li>
        }
    };
    let items = move || {
        let stops = if has_list.get() { talk.lecture.get().stops } else { Vec::new() };
        stops.into_iter().enumerate().map(item).collect_view()
    };
    let title = Signal::derive(move || has_list.get().then(text::presenter_stops));
    view! {
        <Drawer title close=Callback::new(move |()| has_list.set(false))>
            <ol class="agenda">{items}</ol>
            <p><button class="outlined" on:click=move |_| talk.leave()>{text::presenter_leave}</button></p>
        </Drawer>
    }
    .into_any()
}

fn end(talk: Talk) -> AnyView {
    view! {
        <section class="finis" aria-label=text::presenter_end>
            <p>{move || talk.lecture.get().title}</p>
            <h2 role="status">{text::presenter_end}</h2>
            <p>
                <button class="link" data-action="restart" on:click=move |_| talk.jump(0)>{text::presenter_again}</button>
                <button class="link" data-action="finish" on:click=move |_| talk.leave()>{text::presenter_leave}</button>
            </p>
        </section>
    }
    .into_any()
}

pub fn view(talk: Talk, has_list: RwSignal<bool>) -> AnyView {
    let is_over = Memo::new(move |_| talk.stop.get() >= talk.stops());
    let place = move || format!("{}/{}", (talk.stop.get() + 1).min(talk.stops()), talk.stops());
    let stop =
        move || if is_over.get() { "end".to_owned() } else { (talk.stop.get() + 1).to_string() };
    // A click leaves a field, which commits it. That is all that this press may do.
    let was_typing = StoredValue::new(false);
    let next = move |_| {
        if !std::mem::take(&mut *was_typing.write_value()) {
            talk.press(Press::Next);
        }
    };
    view! {
        {move || is_over.get().then(|| end(talk))}
        <aside
            class="strip"
            aria-label=text::presenter_strip
            data-stop=stop
            data-next=move || announce(talk).0
            data-detour=move || talk.detour.read().is_some()
            data-waiting=move || talk.waiting_since.read().is_some()
        >
            {note(talk)}
            {calling::view(talk)}
            <button data-action="lecture-back" title=text::player_back aria-label=text::player_back on:click=move |_| talk.press(Press::Back)>
                {Icon::Back.view()}
            </button>
            <button class="link" data-action="stops" title=text::presenter_stops aria-haspopup="dialog" on:click=move |_| has_list.set(true)>
                {text::presenter_stop} " " {place}
            </button>
            <button data-action="leave" title=text::presenter_leave aria-label=text::presenter_leave on:click=move |_| talk.leave()>
                {Icon::Close.view()}
            </button>
            <button
                data-action="lecture-next"
                title=text::player_next
                hidden=is_over
                on:pointerdown=move |_| was_typing.set_value(talk.is_typing.get_untracked())
                on:click=next
            >
                {Icon::Next.view()} {move || announce(talk).1()}
            </button>
            {list(talk, has_list)}
        </aside>
    }
    .into_any()
}
