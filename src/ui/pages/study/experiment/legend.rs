//! What each mark of the chart stands for.

use garbell_wire::experiment::{
    ARROW, Keyed, Plotted, STRAYS, Status, dot_class, letter, line_class, marker,
};
use leptos::prelude::*;

use super::words::Words;
use crate::text;

const LEVEL: &str = "M0 9h30";
const UPRIGHT: &str = "M15 0v18";

fn entry(class: String, path: String, html: String, aside: String) -> AnyView {
    view! {
        <div>
            <svg viewBox="0 0 30 18" aria-hidden="true"><g class=class><path d=path /></g></svg>
            <span><span inner_html=html /> " " <i>{aside}</i></span>
        </div>
    }
    .into_any()
}

fn line(words: Words, place: usize, line: &Keyed) -> AnyView {
    let status = match line.status {
        Status::Theorem => text::experiment_theorem(),
        Status::Heuristic => text::experiment_heuristic(),
        Status::Fitted => text::experiment_fitted(),
    };
    let path = if line.is_upright { UPRIGHT } else { LEVEL };
    let name = words.html(&format!("line.{}", line.name));
    entry(line_class(place, line.series), path.to_owned(), name, status)
}

/// What a dot and its bar mean, in each of the ways that the plot has.
pub fn reading_aid(words: Words) -> String {
    let (plot, report) = (words.run.plot(), words.run.report.get());
    let mut sentences = Vec::new();
    for kind in [Plotted::Mean, Plotted::Median, Plotted::Share, Plotted::Each] {
        let series =
            plot.series.iter().zip(&report.series).filter(|((_, plotted), _)| *plotted == kind);
        let sizes = series.flat_map(|(_, excerpt)| &excerpt.dots).map(|dot| dot.samples as u64);
        let (Some(least), Some(most)) = (sizes.clone().min(), sizes.max()) else { continue };
        let size = match least == most {
            true => text::experiment_samples(most),
            false => text::experiment_samples_between(least, most),
        };
        sentences.push(match kind {
            Plotted::Share => text::experiment_share(size),
            Plotted::Mean if most > 1 => text::experiment_mean(size),
            Plotted::Median if most > 1 => text::experiment_median(size),
            _ if sentences.is_empty() => text::experiment_each(),
            _ => text::experiment_each_other(),
        });
    }
    sentences.join(" ")
}

pub fn legend(words: Words) -> impl IntoView {
    let run = words.run;
    let keyed = Memo::new(move |_| {
        let report = run.report.get();
        (report.lines.clone(), report.has_arrows, report.has_strays)
    });
    let rows = move || {
        let (lines, has_arrows, has_strays) = keyed.get();
        let of_series = |series| {
            let path = format!("M15 9{}", marker(series, 3.8));
            let mut row = vec![entry(dot_class(series), path, words.series(series), String::new())];
            let own = lines.iter().enumerate().filter(|(_, keyed)| keyed.series == series);
            row.extend(own.map(|(place, keyed)| line(words, place, keyed)));
            row
        };
        let guess = run.choice.get().guess.place().map(|guess| {
            let aside = text::experiment_your_guess(letter(guess).to_string());
            entry("guessed".to_owned(), "M3 9h24".to_owned(), words.guess(guess), aside)
        });
        let sign = |path, aside| entry("whisker".to_owned(), path, String::new(), aside);
        let arrow = has_arrows.then(|| sign(format!("M15 16{ARROW}"), text::experiment_arrow()));
        let stray =
            has_strays.then(|| sign(format!("M15 10{}", STRAYS[0]), text::experiment_stray()));
        let signs = [guess, arrow, stray].into_iter().flatten().map(|sign| vec![sign]);
        let rows = (0..run.plot().series.len()).map(of_series).chain(signs);
        rows.map(|row| view! { <li>{row}</li> }).collect_view()
    };
    view! { <ul class="legend" aria-label=text::experiment_legend>{rows}</ul> }
}
