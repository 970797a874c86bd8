//! The player's buttons and its scrubber.

use garbell_wire::lesson::{Move, Position, Shown};
use leptos::prelude::*;

use super::narration::Cost;
use super::{Player, Texts};
use crate::pages::State;
use crate::plate::TwinSwitch;
use crate::text;
use crate::widgets::Icon;

const SPEEDS: [(f64, &str); 5] =
    [(0.5, "½×"), (1.0, "1×"), (2.0, "2×"), (4.0, "4×"), (16.0, "16×")];
/// The view option that the X-ray button and the X key switch, in the lessons that have it.
pub const XRAY: &str = "xray";
/// The view option that says whether a narrow X-ray shows `p` or `q`.
const XRAY_PRIME: &str = "prime";

pub fn toggle_xray(player: Player) {
    match untrack(|| player.input(XRAY)).as_str() {
        "" => {}
        "1" => player.set(XRAY, "0"),
        _ => player.set(XRAY, "1"),
    }
}

/// A button that has nothing to do is dimmed but keeps the focus, so that keys go on working.
fn button(
    action: &'static str,
    icon: Icon,
    label: String,
    idle: Signal<bool>,
    press: Callback<()>,
) -> AnyView {
    view! {
        <button data-action=action title=label.clone() aria-label=label.clone() class:idle=idle on:click=move |_| press.run(())>
            {icon.view()} <span class="words">{label.clone()}</span>
        </button>
    }
    .into_any()
}

#[component]
pub fn Controls(player: Player, lesson: Texts) -> impl IntoView {
    let position = Memo::new(move |_| player.shown.get().map(|shown| shown.position));
    let at_start = Signal::derive(move || position.get().is_none_or(|position| position.step == 0));
    let at_end = Signal::derive(move || position.get().is_none() || player.is_at_end());
    let at_rest = Signal::derive(move || player.state() != State::Running);
    let go = move |go: Move| Callback::new(move |()| player.go(go));
    let jump = move |step: u64| Callback::new(move |()| player.jump(step));
    let play_label =
        move || if player.playing.get() { text::player_pause() } else { text::player_play() };
    let speed = move |(factor, label): (f64, &'static str)| {
        view! { <option value=factor.to_string() prop:selected=move || player.speed.get() == factor>{label}</option> }
    };
    let xray = (!untrack(|| player.input(XRAY)).is_empty()).then(|| {
        let pressed = move || (player.input(XRAY) == "1").to_string();
        let other = move || if player.input(XRAY_PRIME) == "q" { "p" } else { "q" };
        view! {
            <span class="xray">
                <button
                    class="toggle"
                    data-action="prime"
                    hidden=move || player.input(XRAY) != "1" || player.input(XRAY_PRIME).is_empty()
                    on:click=move |_| player.set(XRAY_PRIME, untrack(other))
                >
                    <span class=other>"→ " <i>{other}</i></span>
                </button>
                <button class="toggle" data-action="xray" aria-pressed=pressed on:click=move |_| toggle_xray(player)>
                    {text::player_xray()}
                </button>
            </span>
        }
    });
    view! {
        <div class="controls" role="group" aria-label=text::player_controls()>
            <Scrubber player />
            <div class="transport">
                {button("back", Icon::Back, text::player_back(), at_start, go(Move::Back))}
                <button data-action="play" title=play_label aria-label=play_label on:click=move |_| player.toggle_play()>
                    {move || if player.playing.get() { Icon::Pause } else { Icon::Play }.view()}
                    <span class="words">{play_label}</span>
                </button>
                {button("stop", Icon::Stop, text::player_stop(), at_rest, Callback::new(move |()| player.stop()))}
                {button("next", Icon::Next, text::player_next(), at_end, go(Move::Next))}
            </div>
            <div class="leaps">
                {button("start", Icon::Start, text::player_start(), at_start, jump(0))}
                {button("event", Icon::Event, text::player_next_event(), at_end, go(Move::NextEvent))}
                {button("end", Icon::End, text::player_end(), at_end, jump(Position::END))}
                <select
                    name="speed"
                    aria-label=text::player_speed()
                    title=text::player_speed()
                    on:change=move |event| player.speed.set(js_sys::parse_float(&event_target_value(&event)))
                >
                    {SPEEDS.map(speed)}
                </select>
            </div>
            <Cost player lesson />
            <div class="toggles">
                {xray}
                <button
                    class="toggle"
                    data-action="substeps"
                    aria-pressed=move || position.get().is_some_and(|position| position.sub.is_some()).to_string()
                    on:click=move |_| player.toggle_substeps()
                >
                    {text::player_substeps()}
                </button>
                <TwinSwitch class="toggle" />
            </div>
        </div>
    }
}

/// How much of a run the scrubber tells of.
#[derive(Clone, Copy, Default, PartialEq)]
struct Known {
    reached: u64,
    is_complete: bool,
}

impl Known {
    /// While a question is open it tells nothing ahead, since the run's length may be the answer.
    fn of(shown: &Shown, is_asking: bool) -> Self {
        let reached = if is_asking { shown.position.step } else { shown.reached };
        Self { reached, is_complete: shown.complete && !is_asking }
    }

    /// The last step on the scrubber. An unfinished run gets room ahead, which gives nothing away.
    fn horizon(self) -> u64 {
        if self.is_complete {
            self.reached.max(1)
        } else {
            (self.reached + 1).next_power_of_two().max(8)
        }
    }

    fn whereabouts(self, shown: &Shown) -> String {
        let step = shown.position.step;
        match shown.position.within() {
            Some(sub) => text::player_substep(shown.substeps, step, sub),
            None if self.is_complete => text::player_step_of(self.reached, step),
            None => text::player_step(step),
        }
    }
}

#[component]
fn Scrubber(player: Player) -> impl IntoView {
    let known = Memo::new(move |_| {
        let is_asking = player.asking.phase.get().is_open();
        player.shown.get().map(|shown| Known::of(&shown, is_asking)).unwrap_or_default()
    });
    let whereabouts =
        move || player.shown.get().map(|shown| known.get().whereabouts(&shown)).unwrap_or_default();
    // The scale holds still during a drag, or the thumb would chase a receding end.
    let held = RwSignal::new(None::<u64>);
    let last = Memo::new(move |_| held.get().unwrap_or_else(|| known.get().horizon()));
    let percent =
        move |step: u64| format!("{:.2}%", 100.0 * step.min(last.get()) as f64 / last.get() as f64);
    let events = move || {
        let events = player.shown.get().map(|shown| shown.events.clone()).unwrap_or_default();
        events
            .into_iter()
            .filter(|&step| step <= known.get().reached)
            .map(|step| view! { <span class="event" style:left=percent(step) /> })
            .collect_view()
    };
    let slider = NodeRef::<leptos::html::Input>::new();
    // The maximum must be in place before the value, which the browser would otherwise clamp.
    Effect::new(move |_| {
        let slider = slider.get()?;
        slider.set_max(&last.get().to_string());
        let step = player.shown.get().map_or(0, |shown| shown.position.step);
        held.get().is_none().then(|| slider.set_value(&step.to_string()))
    });
    view! {
        <div class="scrubber">
            <div class="track">
                <div class="rail" aria-hidden="true">
                    <span class="reached" style:width=move || percent(known.get().reached) />
                    {events}
                </div>
                <input
                    type="range"
                    node_ref=slider
                    min="0"
                    aria-label=text::player_timeline()
                    aria-valuetext=whereabouts
                    on:pointerdown=move |_| held.set(Some(last.get_untracked()))
                    on:pointerup=move |_| held.set(None)
                    on:pointercancel=move |_| held.set(None)
                    on:input=move |event| player.jump(js_sys::parse_float(&event_target_value(&event)) as u64)
                />
            </div>
            <p class="whereabouts">{whereabouts}</p>
        </div>
    }
}
