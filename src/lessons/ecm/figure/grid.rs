//! A curve modulo a small prime: its points on a square grid, a line that wraps round, and ∞ above.

use super::stamp;
use crate::ecm::scene::{Cell, Drawn, Grid, Join};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, arrow, at, circle, line, text_width};
use crate::figures::placement::Clearing;

/// The room for ∞ above the square.
const SKY: f64 = 22.0;
/// Among more points than this a label covers some, rather than stray from its own.
const SPARSE: usize = 80;

/// The line through a cell with this slope, as the fewest parallel strokes that hold all its cells.
fn wrapped(p: u64, (x, y): Cell, slope: u64) -> Vec<[Point; 2]> {
    let p = p as i64;
    let rise_for = |run: i64| (run * slope as i64 + p / 2) % p - p / 2;
    let run = (1..p).min_by_key(|&run| run.pow(2) + rise_for(run).pow(2)).unwrap_or(1);
    let (rise, ends) = (rise_for(run), [-0.5, p as f64 - 0.5]);
    let stroke = |wraps: i64| {
        let offset = (run * y as i64 - rise * x as i64 + wraps * p) as f64 / run as f64;
        let gradient = rise as f64 / run as f64;
        // A level stroke meets the top and the bottom infinitely far off, which the ends cut short.
        let [one, other] = ends.map(|y| (y - offset) / gradient);
        let (from, to) = (one.min(other).max(ends[0]), one.max(other).min(ends[1]));
        (from < to).then(|| [from, to].map(|x| at(x, offset + gradient * x)))
    };
    let most = run + rise.abs();
    (-most..=most).filter_map(stroke).collect()
}

/// Draws in a prime's role, or as a factor where its line fails, and gives the square that it took.
pub fn draw(
    drawing: &mut Drawing,
    grid: &Grid,
    (role, is_found): (&str, bool),
    names: &[String; 3],
    drawn: Drawn,
    labels: Labels,
    area: Area,
) -> Area {
    let (small, margin) = (labels.legible(12.0), labels.legible(13.0));
    let side = (area.width - 3.0 * margin).min(area.height - SKY - margin - 2.0);
    let square = Area::around(area.centre() + at(margin * 0.6, (SKY - margin) / 2.0), side, side);
    let pitch = side / grid.prime as f64;
    let spot =
        |point: Point| at(square.left, square.bottom()) + at(point.x + 0.5, -point.y - 0.5) * pitch;
    let place = |(x, y): Cell| spot(at(x as f64, y as f64));
    let key = |name: &str| format!("{name}-{role}");
    drawing.path(key("square"), "hairline", square.outline());
    let last = (grid.prime - 1).to_string();
    drawing.text(
        key("origin"),
        "soft end",
        at(square.left - 3.0, square.bottom() + small * 0.6),
        small,
        "0",
    );
    drawing.text(
        key("last-x"),
        "soft end",
        at(square.right(), square.bottom() + small * 0.68),
        small,
        &last,
    );
    drawing.text(key("last-y"), "soft end", at(square.left - 3.0, square.top + 5.0), small, last);

    let ink = if is_found && grid.join.is_some() { "factor" } else { "ink" };
    let (dot, ends) = ((pitch * 0.48).clamp(small / 8.0, 4.5), grid.ends.map(place));
    let mut named = vec![(0, ends[0], names[0].clone())];
    named.extend((grid.ends[0] != grid.ends[1]).then(|| (1, ends[1], names[1].clone())));
    let mut infinity = (at(square.centre().x, square.top - SKY / 2.0), role);
    let mut clearing = Clearing::new(square);
    if grid.points.len() <= SPARSE {
        grid.points.iter().for_each(|&cell| clearing.reserve(place(cell), -1.5));
    }
    let mut third = None;
    match grid.join.filter(|_| drawn >= Drawn::Line) {
        Some(Join::Sloped { slope, sum }) => {
            let strokes = wrapped(grid.prime, grid.ends[0], slope);
            let path = strokes.iter().map(|[from, to]| line(spot(*from), spot(*to))).collect();
            drawing.path(format!("wrapped-{role}-{slope}"), "wrapped", path);
            third = (drawn >= Drawn::ThirdPoint)
                .then(|| place((sum.0, (grid.prime - sum.1) % grid.prime)));
            if let Some(third) = third.filter(|_| drawn == Drawn::Sum) {
                drawing.path(key("mirror"), "tick dashed", line(third, place(sum)));
                named.push((2, place(sum), names[2].clone()));
            }
        }
        Some(Join::Vertical) => {
            let foot = at(ends[0].x, square.bottom());
            drawing.shape(
                key("vertical"),
                &format!("stroke upright {ink}"),
                foot,
                arrow(at(0.0, -side - 3.0)),
            );
            clearing.reserve_line(foot, at(foot.x, square.top));
            infinity = (at(foot.x, infinity.0.y - 2.0), ink);
        }
        Some(Join::Coincident) => named[0].2 = format!("{} = {}", names[0], names[1]),
        None => {}
    }
    let shape = stamp(dot);
    let dots = grid.points.iter().map(|&cell| format!("M{}{shape}", place(cell)));
    drawing.path(key("points"), role, dots.collect());
    drawing.text(key("infinity"), infinity.1, infinity.0, 24.0, "∞");
    if let Some(third) = third {
        drawing.shape(key("third"), "hollow", third, circle(dot.max(2.0) + 1.5));
        clearing.reserve(third, 4.0);
    }
    let (mark, em) = (dot.max(2.2) + 1.8, if side < 260.0 { labels.legible(15.0) } else { 18.0 });
    named.iter().for_each(|(_, spot, _)| clearing.reserve(*spot, mark + 3.0));
    for (index, spot, words) in named {
        drawing.shape(format!("point-{role}-{index}"), ink, spot, circle(mark));
        if index == 2 {
            drawing.shape(key("sum"), "stroke", spot, circle(mark + 3.5));
        }
        let label = clearing.place(spot, text_width(&words, em) + 3.0, em * 0.8);
        drawing.text(format!("name-{role}-{index}"), &format!("{ink} bold halo"), label, em, words);
    }
    square
}
