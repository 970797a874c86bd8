//! Do it: the run of the link's inputs, by hand.

use garbell_wire::route::Route;
use garbell_wire::study::{Kind, Order, Report, Task};
use garbell_wire::{Params, acts};
use leptos::prelude::*;

use super::sheet::Sheet;
use super::{Books, Sitting, Words, closing, fresh_seed};
use crate::pages::lesson::tabs::Tab;
use crate::pages::study::Heading;
use crate::router::Router;
use crate::text;
use crate::widgets::RefusalNotice;

#[derive(Clone, Copy)]
struct Walk {
    books: Books,
    router: Router,
    sitting: Sitting,
    slug: StoredValue<String>,
    /// The inputs that the link gives, and n.
    run: RwSignal<Params>,
}

impl Walk {
    fn route(self, tab: Tab, params: Params) -> Route {
        tab.route(&self.slug.read_value(), params)
    }

    fn open(self, given: &Params) -> Option<()> {
        let lesson = self.slug.get_value();
        let spec = untrack(|| self.books.with(&lesson, |book| book.lesson.spec.clone()))?;
        let given_inputs = spec.input.iter().filter(|input| !input.picked);
        let kept: Params =
            given_inputs.filter_map(|input| Some((&input.name, given.get(&input.name)?))).collect();
        let inputs = spec.all_inputs(&kept);
        self.run.set(kept.clone());
        let task = Task { lesson, kind: Kind::Walk, inputs, acts: Vec::new() };
        self.sitting.open(self.route(Tab::Do, kept), task, given.get(acts::PARAMETER));
        Some(())
    }

    fn go(self, run: Params) {
        self.router.push(self.route(Tab::Do, run.clone()));
        self.open(&run);
    }

    fn another(self, class: &'static str) -> AnyView {
        let draw = move |_| {
            let order = Order::Another { lesson: self.slug.get_value(), seed: fresh_seed() };
            self.sitting.aside(order, move |reply| {
                if let Ok(Report::Another(run)) = reply {
                    self.go(run);
                }
            });
        };
        view! { <button class=class data-action="another" on:click=draw>{text::walk_another()}</button> }.into_any()
    }

    fn closing(self) -> AnyView {
        let practise = self.route(Tab::Practise, Params::default());
        let watch = self.route(Tab::Watch, self.run.get_untracked().with("play", "1"));
        view! {
            {closing::summary(self.sitting)}
            <p class="offers">
                {self.another("solid")}
                {closing::link("outlined", "practise", practise, Tab::Practise.title())}
                {closing::link("link", "play", watch, text::walk_watch())}
            </p>
        }
        .into_any()
    }

    fn refusal(self, words: Words) -> Option<AnyView> {
        let (refusal, run) = (self.sitting.refusal.get()?, self.run.get_untracked());
        let (field, own_words) = (refusal.field.clone(), words.say(&refusal.cause));
        let label = Some(words.text(&format!("label.{field}"))).filter(|label| !label.is_empty());
        let typed = run.get(&field).unwrap_or_default().to_owned();
        let watch = self.route(Tab::Watch, run.clone());
        let accept = Callback::new(move |typed: String| self.go(run.clone().with(&field, &typed)));
        let notice = view! {
            <div class="not-by-hand">
                <p class="lead">{text::walk_refused()}</p>
                <RefusalNotice refusal typed label own_words accept />
                <p class="offers">
                    {closing::link("solid", "default", self.route(Tab::Do, Params::default()), text::walk_default())}
                    {self.another("outlined")}
                    {closing::link("link", "play", watch, text::walk_watch())}
                </p>
            </div>
        };
        Some(notice.into_any())
    }
}

pub fn page(books: Books, slug: &str) -> AnyView {
    let (router, sitting) = (expect_context::<Router>(), Sitting::new());
    let (slug, run) = (StoredValue::new(slug.to_owned()), RwSignal::default());
    let walk = Walk { books, router, sitting, slug, run };
    router.on_arrival(&walk.route(Tab::Do, Params::default()).page, move |given| {
        _ = walk.open(&given)
    });
    let is_asking =
        Memo::new(move |_| sitting.work.get().is_some_and(|work| work.ending.is_none()));
    let body = move || {
        let words = Words::new(books.with(&slug.read_value(), |book| book.lesson.clone())?);
        Some(view! {
            {move || walk.refusal(words)}
            <Sheet sitting words closing=move || walk.closing() />
            {move || is_asking.get().then(|| walk.another("link afresh"))}
        })
    };
    view! {
        <main class="study task" data-state=move || sitting.state().mark()>
            <Heading books slug=slug.get_value() tab=Tab::Do run />
            {body}
        </main>
    }
    .into_any()
}
