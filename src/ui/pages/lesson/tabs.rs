//! Watch, Do it, Practise and Experiment.

use garbell_wire::Params;
use garbell_wire::book::Spec;
use garbell_wire::route::Route;
use leptos::prelude::*;

use super::address;
use crate::router::Router;
use crate::{places, text};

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

    fn has_run(self) -> bool {
        matches!(self, Self::Watch | Self::Do)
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

/// Where a tab opens: as it was left, unless that was on another run than the one on show.
fn place(slug: &str, spec: Option<&Spec>, tab: Tab, run: Option<Params>) -> Params {
    let left_at = |tab: Tab| places::left_at(&tab.route(slug, Params::default()).page);
    let left = left_at(tab);
    if !tab.has_run() {
        return left.unwrap_or_default();
    }
    let inputs = |params: &Params| match spec {
        Some(spec) => address::written(spec, &spec.run_inputs(params)),
        None => params.clone(),
    };
    let twin = if tab == Tab::Watch { Tab::Do } else { Tab::Watch };
    match (run, left) {
        (Some(run), left) => {
            left.filter(|left| inputs(left) == inputs(&run)).unwrap_or(inputs(&run))
        }
        (None, Some(left)) => left,
        (None, None) => left_at(twin).map(|run| inputs(&run)).unwrap_or_default(),
    }
}

/// `run` has the link parameters of the run on show, which Watch and Do it share. `spec` tells
/// which of them make a run.
#[component]
pub fn Tabs(
    slug: String,
    current: Tab,
    #[prop(into)] run: Signal<Params>,
    #[prop(optional_no_strip)] spec: Option<Spec>,
) -> impl IntoView {
    let (router, lesson) = (expect_context::<Router>(), StoredValue::new((slug, spec)));
    let link = move |tab: Tab| {
        let href = move || {
            let (slug, spec) = &*lesson.read_value();
            let params = place(slug, spec.as_ref(), tab, current.has_run().then(|| run.get()));
            (tab != current).then(|| router.link(tab.route(slug, params)))
        };
        view! {
            <a data-tab=tab.name() aria-current=(tab == current).then_some("page") href=href>
                {move || tab.title()}
            </a>
        }
    };
    view! { <nav class="tabs" aria-label=text::shell_tabs on:click=move |_| router.flush()>{Tab::ALL.map(link)}</nav> }
}
