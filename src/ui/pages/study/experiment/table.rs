//! The chart's twin: its dots as a table.

use garbell_wire::experiment::{Dot, Excerpt, Plotted};
use leptos::prelude::*;

use super::words::Words;
use crate::{language, text};

/// A measurement as HTML: whole if it is, and otherwise to about four figures.
fn measure(value: f64) -> String {
    let size = value.abs();
    if size != 0.0 && !(1e-4..1e10).contains(&size) {
        let written = language::decimal(&format!("{value:.2e}"));
        return format!("{}</sup>", written.replace('e', "·10<sup>"));
    }
    if value >= 0.0 && (value.fract() == 0.0 || size >= 1000.0) {
        return language::count(value.round() as u64, None);
    }
    let places = (3.0 - size.log10().floor()).max(0.0) as usize;
    language::decimal(format!("{value:.places$}").trim_end_matches('0').trim_end_matches('.'))
}

fn table(words: Words, place: usize, excerpt: &Excerpt) -> impl IntoView + use<> {
    let plot = words.run.plot();
    let height = |y: f64| match plot.is_share {
        true => text::experiment_percent(language::decimal(&format!("{:.1}", 100.0 * y))),
        false => measure(y),
    };
    let has_bars = excerpt.dots.iter().any(|dot| dot.bar.is_some());
    let row = |dot: &Dot| {
        let least = if dot.capped { "≥\u{a0}" } else { "" };
        let bar = dot.bar.map(|(low, high)| format!("{}–{}", height(low), height(high)));
        let rest =
            format!("<td>{}</td><td>{}</td>", bar.unwrap_or_default(), measure(dot.samples as f64));
        let rest = if has_bars { rest.as_str() } else { "" };
        format!("<tr><td>{}</td><td>{least}{}</td>{rest}</tr>", measure(dot.x), height(dot.y))
    };
    let bar = match plot.series.get(place) {
        Some((_, Plotted::Share)) => text::experiment_interval(),
        _ => text::experiment_middle_half(),
    };
    let more = [bar, text::experiment_sample_count()].into_iter().filter(|_| has_bars);
    let headings = [words.plain("x"), words.plain("y")].into_iter().chain(more);
    let rows: String = excerpt.dots.iter().map(row).collect();
    let (shown, total) = (excerpt.dots.len() as u64, excerpt.total as u64);
    view! {
        <table class="dots">
            <caption inner_html=words.series(place) />
            <thead><tr>{headings.map(|heading| view! { <th scope="col">{heading}</th> }).collect_view()}</tr></thead>
            <tbody inner_html=rows />
        </table>
        {(shown < total).then(|| view! { <p class="note">{text::experiment_excerpt(shown, total)}</p> })}
    }
}

pub fn tables(words: Words) -> impl IntoView {
    let report = words.run.report.get();
    report
        .series
        .iter()
        .enumerate()
        .map(|(place, excerpt)| table(words, place, excerpt))
        .collect_view()
}
