//! Theory, pseudocode, presets, settings and keys.

use garbell_wire::book::{Input, Preset};
use garbell_wire::{Params, template};
use leptos::prelude::*;

use super::controls::XRAY;
use super::{Player, Texts, inputs, keys};
use crate::classroom::{Classroom, Tool};
use crate::preferences::Preferences;
use crate::text;
use crate::widgets::Drawer;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sheet {
    Theory,
    Pseudocode,
    Presets,
    Settings,
    Keys,
}

impl Sheet {
    const ALL: [Self; 5] =
        [Self::Theory, Self::Pseudocode, Self::Presets, Self::Settings, Self::Keys];

    fn name_and_title(self) -> (&'static str, String) {
        match self {
            Self::Theory => ("theory", text::drawer_theory()),
            Self::Pseudocode => ("pseudocode", text::drawer_pseudocode()),
            Self::Presets => ("presets", text::drawer_presets()),
            Self::Settings => ("settings", text::drawer_settings()),
            Self::Keys => ("keys", text::drawer_keys()),
        }
    }
}

#[component]
pub fn DrawerButtons(sheet: RwSignal<Option<Sheet>>) -> impl IntoView {
    let button = move |target: Sheet| {
        let (name, title) = target.name_and_title();
        view! { <button class="link" data-drawer=name aria-haspopup="dialog" on:click=move |_| sheet.set(Some(target))>{title}</button> }
    };
    let classroom = expect_context::<Classroom>();
    let tool = move |(tool, title): (Tool, String)| {
        view! { <button class="link" data-tool=tool.name() on:click=move |_| classroom.open(tool)>{title}</button> }
    };
    let tools = [(Tool::Share, text::tool_share()), (Tool::Present, text::tool_present())];
    view! { <div class="drawer-buttons">{Sheet::ALL.map(button)} {tools.map(tool)}</div> }
}

#[component]
pub fn Drawers(player: Player, lesson: Texts, sheet: RwSignal<Option<Sheet>>) -> impl IntoView {
    let close = Callback::new(move |()| sheet.set(None));
    let body = move || {
        sheet.get().map(|sheet| match sheet {
            Sheet::Presets => presets(player, lesson, close),
            Sheet::Settings => settings(player, lesson, close),
            Sheet::Keys => key_list(),
            Sheet::Theory | Sheet::Pseudocode => {
                let html = lesson
                    .read_value()
                    .text(&format!("section.{}", sheet.name_and_title().0))
                    .to_owned();
                view! { <div class="prose" inner_html=html /> }.into_any()
            }
        })
    };
    let title = Signal::derive(move || sheet.get().map(|sheet| sheet.name_and_title().1));
    view! { <Drawer title close>{body}</Drawer> }
}

fn presets(player: Player, lesson: Texts, close: Callback<()>) -> AnyView {
    let texts = lesson.get_value();
    let item = |(index, preset): (usize, &Preset)| {
        let words = |part: &str| texts.text(&format!("preset.{}.{part}", preset.name)).to_owned();
        let open = move |_| {
            player.open_preset(index);
            close.run(());
        };
        view! {
            <li>
                <button data-preset=preset.name.clone() on:click=open>
                    <span class="name" inner_html=words("name") />
                    <span class="why" inner_html=words("why") />
                </button>
            </li>
        }
    };
    view! { <ol class="presets">{texts.spec.preset.iter().enumerate().map(item).collect_view()}</ol> }.into_any()
}

/// The inputs that have no place in the sentence or among the controls.
fn settings(player: Player, lesson: Texts, close: Callback<()>) -> AnyView {
    let (texts, preferences) = (lesson.get_value(), expect_context::<Preferences>());
    let mode = untrack(|| player.input(inputs::MODE));
    let in_sentence = template::names(texts.sentence(&mode));
    let matters = |input: &&Input| input.matters_in(&mode);
    let row = |input: &Input| {
        let label = texts.text(&format!("label.{}", input.name)).to_owned();
        view! { <div class="setting"><span inner_html=label /> {inputs::control(player, lesson, input)}</div> }
    };
    let rows = texts
        .spec
        .input
        .iter()
        .filter(matters)
        .filter(|input| input.name != XRAY && !input.picked)
        .filter(|input| !in_sentence.contains(input.name.as_str()));
    let drawn: Params = texts
        .spec
        .input
        .iter()
        .filter(matters)
        .filter(|input| input.drawable)
        .map(|input| (&input.name, "?"))
        .collect();
    let draw = (drawn != Params::default()).then(|| {
        let draw = move |_| {
            player.change(&drawn.clone().with("seed", &getrandom::u32().unwrap_or_default().to_string()));
            close.run(());
        };
        view! { <p><button class="outlined" data-action="draw" on:click=draw>{text::drawer_draw()}</button></p> }
    });
    let choose_keys = move |event| {
        preferences.choose(|choices| choices.letter_keys = Some(event_target_checked(&event)))
    };
    view! {
        {rows.map(row).collect_view()}
        <label class="setting">
            {text::drawer_letter_keys()}
            <input type="checkbox" prop:checked=move || preferences.letter_keys() on:change=choose_keys />
        </label>
        {draw}
    }
    .into_any()
}

fn key_list() -> AnyView {
    let entry = |(keys, action): (String, String)| view! { <dt>{keys}</dt> <dd>{action}</dd> };
    let is_presenting = expect_context::<Classroom>().is_presenting.get();
    view! { <dl class="keys">{keys::list(is_presenting).into_iter().map(entry).collect_view()}</dl> }.into_any()
}
