//! The split tree: n cracks into its factors, a row at a time.

use garbell_wire::Standing;
use garbell_wire::factoring::{Origin, Part, Report};
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::super::run::Run;
use super::super::words;
use super::label::labels;
use super::layout::{self, Brick, Span};
use super::links;
use super::svg::{Svg, through};
use crate::language::{self, Language};
use crate::router::Router;
use crate::{plate, text};

const HEIGHT: f64 = 28.0;
const CRACK: f64 = 5.0;
/// Bricks too short for their names are named in the caption, up to this many.
const MAX_IN_CAPTION: usize = 6;
/// Of a longer tree, only the first and the last rows are drawn, until the rest are asked for.
const FIRST_ROWS: usize = 8;
const LAST_ROWS: usize = 4;

#[component]
pub fn Tree(run: Run) -> impl IntoView {
    let (router, all) = (expect_context::<Router>(), RwSignal::new(false));
    let frame = NodeRef::<Div>::new();
    let measured = plate::measure(frame);
    let width = Memo::new(move |before: Option<&Option<f64>>| {
        measured.get().map(|(size, _)| size.width).or(*before.unwrap_or(&None))
    });
    // Most reports change nothing that the tree shows.
    let shape = run.watch(|report| {
        let facts = |part: &Part| (part.id, part.bits, part.found_at_ms, part.standing());
        Vec::from_iter(report.parts.iter().map(facts))
    });
    let rows = Memo::new(move |_| {
        shape.track();
        Language::current();
        let draw = |width| draw(&run.report.get_untracked(), width, all.get(), router);
        width.get().map(draw).unwrap_or_default()
    });
    let explanation = run.watch(links::explanation);
    let unfold = move |event: web_sys::MouseEvent| {
        let target = event.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok());
        if target.is_some_and(|target| target.has_attribute("data-action")) {
            all.set(true);
        }
    };
    let row = move |index: usize| {
        let html = Memo::new(move |_| rows.read().get(index).cloned().unwrap_or_default());
        view! { <li inner_html=html /> }
    };
    view! {
        <div class="tree" node_ref=frame>
            <h2 hidden=move || rows.read().is_empty()>{text::tree_heading}</h2>
            <ol on:click=unfold><For each=move || 0..rows.read().len() key=|index| *index children=row /></ol>
            {move || explanation.get().map(|words| view! { <p class="aside">{words}</p> })}
        </div>
    }
}

/// The HTML of each row.
fn draw(report: &Report, width: f64, all: bool, router: Router) -> Vec<String> {
    let rows = layout::rows(report);
    let count = rows.len();
    let is_folded = count > FIRST_ROWS + LAST_ROWS + 1 && !all;
    let folded = if is_folded { FIRST_ROWS..count - LAST_ROWS } else { 0..0 };
    // The bricks drawn so far that are still to be split. A stem leads from each to its pieces.
    let mut waiting: Vec<(Span, usize)> = Vec::new();
    let mut drawn = Vec::new();
    for (index, bricks) in rows.iter().enumerate() {
        let stems =
            || waiting.iter().map(|(span, row)| stem(*span, *row == index)).collect::<String>();
        if !folded.contains(&index) {
            let link = |parent| links::link(report, parent, router).unwrap_or_default();
            drawn.push(stems() + &row(bricks, bricks[0].parts[0].parent.map(link), width));
        } else if index == folded.start {
            let more = text::tree_more(folded.len() as u64);
            let button = format!("<button class=\"link\" data-action=\"unfold\">{more}</button>");
            drawn.push(format!("{}<p class=\"fold\">{button}</p>", stems()));
        }
        waiting.retain(|(_, row)| *row > index);
        waiting.extend(bricks.iter().filter_map(|brick| Some((brick.span, brick.split_in?))));
    }
    drawn
}

fn stem((from, to): Span, ends_here: bool) -> String {
    let (class, left, right) =
        (if ends_here { "ends" } else { "" }, 100.0 * from, 100.0 * (1.0 - to));
    format!("<i class=\"stem {class}\" style=\"left:{left:.2}%;right:{right:.2}%\"></i>")
}

/// Every row but the first is a split, and has a link.
fn row(bricks: &[Brick], link: Option<String>, width: f64) -> String {
    let mut svg = Svg::new(width, HEIGHT);
    let mut outside = Vec::new();
    for (index, brick) in bricks.iter().enumerate() {
        let cracked = (index > 0, index + 1 < bricks.len());
        let (left, right) = (brick.span.0 * width, brick.span.1 * width);
        let gap = |is_cracked: bool| {
            if is_cracked { (CRACK / 2.0).min((right - left) / 4.0) } else { 1.0 }
        };
        let (left, right) = (left + gap(cracked.0), right - gap(cracked.1));
        let class = match brick.parts[0].standing() {
            _ if brick.split_in.is_some() => "split",
            Standing::Proved => "proved",
            Standing::NoWitness => "no-witness",
            _ => "open",
        };
        svg.path(&format!("brick {class}"), &outline(left, right, cracked));
        svg.path("joints", &joints(&brick.parts, left, right));
        let labels = labels(brick);
        match labels.iter().find(|label| label.width() + 8.0 < right - left) {
            Some(label) => svg.text(class, ((left + right) / 2.0, 19.0), &label.svg()),
            // Its pieces are named further down.
            None if brick.split_in.is_some() => {}
            None => outside.push(format!("<b class=\"{class}\">{}</b>", labels[1].html())),
        }
    }
    if outside.len() > MAX_IN_CAPTION {
        outside.splice(MAX_IN_CAPTION - 2..outside.len() - 1, ["⋯".to_owned()]);
    }
    let caption = match link {
        Some(link) => format!(
            "<p><i style=\"flex-basis:{:.2}%\"></i><span>{} {} {link}</span></p>",
            100.0 * bricks[0].span.0,
            outside.join(" · "),
            method(bricks),
        ),
        None => String::new(),
    };
    caption + &svg.finish()
}

/// The method that made a split, and when.
fn method(bricks: &[Brick]) -> String {
    let parts = || bricks.iter().flat_map(|brick| &brick.parts);
    let found = parts().rfind(|part| !matches!(part.origin, Origin::Cofactor | Origin::Refinement));
    let (name, ms) = match found {
        Some(Part { origin: Origin::Found(work), found_at_ms, .. }) => {
            (words::method(*work), *found_at_ms)
        }
        Some(part) => (words::origin(part.origin), part.found_at_ms),
        None => (text::work_refinement(), bricks[0].parts[0].found_at_ms),
    };
    format!("<em>{name}</em> <small>{}</small>", text::factor_found_at(language::duration(ms)))
}

/// A brick with a jagged edge wherever it has a neighbour.
fn outline(left: f64, right: f64, cracked: (bool, bool)) -> String {
    let jags = [(0.0, 0.0), (2.2, 0.3), (-1.8, 0.55), (1.3, 0.8), (0.0, 1.0)];
    let edge = |x: f64, is_cracked: bool| {
        jags.map(|(jag, depth)| {
            (x + if is_cracked { jag } else { 0.0 }, 1.0 + depth * (HEIGHT - 2.0))
        })
    };
    through(edge(left, cracked.0).into_iter().chain(edge(right, cracked.1).into_iter().rev())) + "z"
}

/// Notches between the primes that share a brick, wherever they are far enough apart to see.
fn joints(parts: &[&Part], left: f64, right: f64) -> String {
    let scale = (right - left) / parts.iter().map(|part| part.bits).sum::<f64>();
    let (mut x, mut last, mut path) = (left, left, String::new());
    for part in parts {
        x += part.bits * scale;
        if x - last >= 2.5 && right - x >= 4.0 {
            path += &format!("M{x:.1} 1v4.5M{x:.1} {}v-4.5", HEIGHT - 1.0);
            last = x;
        }
    }
    path
}
