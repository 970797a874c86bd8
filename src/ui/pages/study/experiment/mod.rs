//! The Experiment tab: guess the curve, then watch the dots arrive over the theory.

mod keys;
mod legend;
mod margin;
mod run;
mod table;
mod words;

use garbell_wire::Params;
use garbell_wire::experiment::{self, GUESS, Listed};
use leptos::prelude::*;

use super::{Books, Heading};
use crate::language::Language;
use crate::pages::lesson::tabs::Tab;
use crate::plate::Plate;
use crate::text;
use run::{Guess, Run};
use words::Words;

fn switches(words: Words) -> impl IntoView {
    let run = words.run;
    let switch = move |(place, Listed { name, .. }): (usize, Listed)| {
        view! {
            <button
                data-action="plot"
                data-plot=name.clone()
                aria-pressed=move || (run.choice.get().plot == place).to_string()
                on:click=move |_| run.switch_to(place)
                inner_html=move || words.of_plot(&name, "title")
            />
        }
    };
    let plots = run.plots.get_value();
    (plots.len() > 1).then(|| {
        view! { <div class="plots" role="group" aria-label=text::experiment_plots>{plots.into_iter().enumerate().map(switch).collect_view()}</div> }
    })
}

fn chart(words: Words) -> impl IntoView {
    let run = words.run;
    let pick = Callback::new(move |sets: Params| {
        let place = sets.get(GUESS).and_then(|place| place.parse().ok());
        // A tap on a letter reaches both its button and the curve beneath.
        if let Some(place) = place.filter(|_| run.choice.get_untracked().guess == Guess::Pending) {
            run.guess(Guess::Made(place));
        }
    });
    let label = Signal::derive(move || text::experiment_chart(words.plain("x"), words.plain("y")));
    move || {
        Language::current();
        let labels =
            words.books.with(&run.slug.read_value(), |book| experiment::labels(&book.lesson))?;
        Some(view! { <Plate drawing=run.drawing labels pick label /> })
    }
}

pub fn page(books: Books, slug: &str) -> AnyView {
    let found = books.with(slug, |book| book.experiments.clone());
    let Some(plots) = found.filter(|plots| !plots.is_empty()) else {
        return view! { <crate::pages::not_found::NotFound /> }.into_any();
    };
    let run = Run::new(slug, plots);
    let words = Words { books, run };
    keys::listen(run);
    Effect::watch(Language::current, move |_, _, _| run.refresh(), false);
    let is_asking = Memo::new(move |_| run.choice.get().guess == Guess::Pending);
    let margin = move || match is_asking.get() {
        true => margin::guesses(words).into_any(),
        false => margin::results(words).into_any(),
    };
    let nearest = move || run.plot().guesses.get(run.report.get().nearest?).cloned();
    view! {
        <main
            class="study experiment"
            data-state=move || run.state.get().mark()
            data-plot=move || run.plot().name
            data-samples=move || run.report.get().samples
            data-span=move || format!("{:.2}", run.report.get().span)
            data-nearest=nearest
        >
            <Heading books slug=slug.to_owned() tab=Tab::Experiment run=Params::default() />
            {move || run.unread.get().map(|unread| view! { <p class="notice" role="alert">{unread.words()}</p> })}
            {switches(words)}
            <p class="asked" inner_html=move || words.html("question") />
            <div class="chart">{chart(words)}</div>
            {margin}
        </main>
    }
    .into_any()
}
