//! Watch, Do it, Practise and Experiment.

use garbell_wire::Params;
use garbell_wire::route::Route;
use leptos::prelude::*;

use crate::router::Router;
use crate::text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Watch,
    Do,
    Practise,
    Experiment,
}

impl Tab {
    const ALL: [Self; 4] = [Self::Watch, Self::Do, Self::Practise, Self::Experiment];

    fn name(self) -> &'static str {
        ["watch", "do", "practise", "experiment"][self as usize]
    }

    /// The tab whose name follows the lesson's in a link.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL[1..].iter().copied().find(|tab| tab.name() == name)
    }

    pub fn title(self) -> String {
        [text::tab_watch, text::tab_do, text::tab_practise, text::tab_experiment][self as usize]()
    }

    pub fn route(self, slug: &str, params: Params) -> Route {
        match self {
            Self::Watch => Route::new(slug, params),
            _ => Route::new(&format!("{slug}/{}", self.name()), params),
        }
    }
}

/// `run` has the link parameters of the run on show, which Watch and Do it share.
#[component]
pub fn Tabs(slug: String, current: Tab, #[prop(into)] run: Signal<Params>) -> impl IntoView {
    let router = expect_context::<Router>();
    let link = |tab: Tab| {
        let slug = slug.clone();
        let params =
            move || if matches!(tab, Tab::Watch | Tab::Do) { run.get() } else { Params::default() };
        view! {
            <a data-tab=tab.name() aria-current=(tab == current).then_some("page") href=move || router.link(tab.route(&slug, params()))>
                {move || tab.title()}
            </a>
        }
    };
    view! { <nav class="tabs" on:click=move |_| router.flush()>{Tab::ALL.map(link)}</nav> }
}
