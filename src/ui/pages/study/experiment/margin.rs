//! Beside the chart: first the curves to guess from, then the run and what it shows.

use garbell_wire::experiment::letter;
use leptos::prelude::*;

use super::legend::{legend, reading_aid};
use super::run::Guess;
use super::table::tables;
use super::words::Words;
use crate::pages::State;
use crate::widgets::{Drawer, on_letter, stop_or_continue};
use crate::{text, worker};

pub fn guesses(words: Words) -> impl IntoView {
    let run = words.run;
    let option = move |(place, name): (usize, String)| {
        view! {
            <button data-action="guess" data-guess=name on:click=move |_| run.guess(Guess::Made(place))>
                <span class="badge">{letter(place)}</span>
                " "
                <span inner_html=move || words.guess(place) />
            </button>
        }
    };
    view! {
        <div class="guesses" role="group" aria-label=text::experiment_guess>
            {move || run.plot().guesses.into_iter().enumerate().map(option).collect_view()}
        </div>
        <p class="invitation">
            <i>{text::experiment_guess}</i>
            <button class="link" data-action="skip" on:click=move |_| run.guess(Guess::Skipped)>{text::experiment_skip}</button>
        </p>
    }
}

fn verdict(words: Words) -> impl IntoView {
    let run = words.run;
    let nearest = Memo::new(move |_| run.report.get().nearest);
    // A live region is read out whenever it is written to, so only a change may reach it.
    let sentence = Memo::new(move |_| {
        let Some(nearest) = nearest.get() else { return text::experiment_too_few() };
        let (curve, name) = (words.guess(nearest), letter(nearest).to_string());
        match run.choice.get().guess.place() {
            Some(guess) if guess == nearest => text::experiment_as_guessed(curve, name),
            Some(guess) => text::experiment_not_as_guessed(curve, letter(guess).to_string(), name),
            None => text::experiment_nearest(curve, name),
        }
    });
    view! { <p class="nearest" class:early=move || nearest.get().is_none() role="status" inner_html=sentence /> }
}

pub fn results(words: Words) -> impl IntoView {
    let (run, has_table) = (words.run, RwSignal::new(false));
    on_letter("t", Box::new(move || has_table.set(true)));
    let is_busy = Memo::new(move |_| run.state.get() == State::Running);
    let is_done = move || run.state.get() == State::Done;
    let pressed = move |is_stop| if is_stop { worker::stop() } else { run.resume() };
    let tally = move || {
        text::experiment_tally(run.report.get().samples as u64, run.choice.get().seed.to_string())
    };
    let finding =
        Memo::new(move |_| run.report.get().finding.as_ref().map(|finding| words.say(finding)));
    let title = Signal::derive(move || has_table.get().then(|| words.plain("title")));
    view! {
        <div class="running">
            <div>
                <p>{tally}</p>
                <progress aria-label=text::experiment_progress value=move || run.report.get().progress />
            </div>
            {stop_or_continue(is_busy, is_done, pressed)}
        </div>
        {verdict(words)}
        {legend(words)}
        <p class="finding" inner_html=move || finding.get().unwrap_or_default() />
        <p class="aid">{move || reading_aid(words)}</p>
        <p class="further">
            <button class="link" data-action="reseed" on:click=move |_| run.reseed()>{text::experiment_reseed}</button>
            <button class="link" data-action="table" on:click=move |_| has_table.set(true)>{text::experiment_table}</button>
            <button class="link" data-action="save-csv" on:click=move |_| run.save(untrack(|| words.for_file()))>{text::experiment_save}</button>
        </p>
        <Drawer title close=Callback::new(move |()| has_table.set(false))>
            {move || has_table.get().then(|| tables(words))}
        </Drawer>
    }
}
