//! A chord or a tangent on the real curve of the warm-up.

use crate::ecm::scene::{Construction, Drawn};
use crate::ecm::warm_up::{A, B};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, arrow, at, circle, line, text_width};
use crate::figures::placement::Clearing;

/// Where the curve crosses the x axis, and how much of the plane is in view.
const ROOT: f64 = -2.382_975_768;
const REACH: Point = at(3.2, 3.9);
/// The curve leaves the view at this x.
const LAST_X: f64 = 2.8;
const SAMPLES: i32 = 90;

pub struct Sketch {
    /// A vertical line with one point for both ends is the tangent where the curve meets the axis.
    pub construction: Construction,
    pub drawn: Drawn,
    /// Of the two ends and their sum.
    pub names: [String; 3],
    /// It is to scale, with its coordinates, and not only a diagram of the rule.
    pub has_axes: bool,
    pub ink: &'static str,
}

/// The curve from one end to the other, with its samples closest where it turns fastest.
fn samples() -> impl Iterator<Item = Point> {
    (-SAMPLES..=SAMPLES).map(|index| {
        let along = f64::from(index) / f64::from(SAMPLES);
        let x = ROOT + (LAST_X - ROOT) * along * along;
        at(x, (x * x * x + f64::from(A) * x + f64::from(B)).max(0.0).sqrt().copysign(along))
    })
}

pub fn draw(drawing: &mut Drawing, sketch: &Sketch, labels: Labels, area: Area) {
    let Sketch { construction: Construction { ends, meets }, drawn, has_axes, ink, .. } = *sketch;
    let down = area.height / 2.0 / REACH.y;
    let across = (area.width / 2.0 / REACH.x).min(down * 1.6);
    let place = |point: Point| area.centre() + at(point.x * across, -point.y * down);
    let whole = |(x, y): (i32, i32)| place(at(x.into(), y.into()));
    let em = (area.width / 12.0).clamp(labels.legible(14.0), 19.0);
    let mut clearing = Clearing::new(area);
    let mut axes = line(place(at(-REACH.x, 0.0)), place(at(REACH.x, 0.0)));
    clearing.reserve_line(place(at(-REACH.x, 0.0)), place(at(REACH.x, 0.0)));
    if has_axes {
        axes += &line(place(at(0.0, -REACH.y)), place(at(0.0, REACH.y)));
        for unit in -3..=3 {
            axes += &format!("M{}m0-3v6M{}m-3 0h6", whole((unit, 0)), whole((0, unit)));
        }
        drawing.text("real-x", "soft end", place(at(REACH.x, 0.0)) + at(0.0, 12.0), 16.0, "𝑥");
        drawing.text("real-y", "soft", place(at(0.0, REACH.y)) + at(-12.0, 14.0), 16.0, "𝑦");
    }
    drawing.path("real-axes", "hairline", axes);
    let outline: Vec<String> = samples().map(|point| place(point).to_string()).collect();
    drawing.path("real-curve", "letter", format!("M{}", outline.join("L")));
    samples().for_each(|point| clearing.reserve(place(point), 0.5));

    let is_one = ends[0] == ends[1];
    let spots = if is_one && meets.is_none() { [place(at(ROOT, 0.0)); 2] } else { ends.map(whole) };
    let mut named = vec![(0, spots[0], ends[0])];
    named.extend((!is_one).then_some((1, spots[1], ends[1])));
    if drawn >= Drawn::Line {
        let (from, to) = match meets {
            Some((slope, (x, y))) => {
                let on_line =
                    |u: f64| place(at(u, f64::from(y) + f64::from(slope) * (u - f64::from(x))));
                (on_line(if is_one { -1.6 } else { -LAST_X }), on_line(LAST_X))
            }
            None => (at(spots[0].x, area.bottom()), at(spots[0].x, area.top + em * 1.3)),
        };
        clearing.reserve_line(from, to);
        if meets.is_some() {
            drawing.path(format!("real-line-{is_one}"), "stroke soft", line(from, to));
        } else {
            let top = at(to.x, area.top + em * 0.5);
            drawing.shape("real-vertical", &format!("stroke {ink}"), from, arrow(to - from));
            drawing.text("real-infinity", &format!("{ink} halo"), top, em * 1.4, "∞");
            clearing.reserve(top, em * 0.7);
        }
    }
    let dot = em * 0.28;
    if let Some((_, (x, y))) = meets.filter(|_| drawn >= Drawn::ThirdPoint) {
        let (third, sum) = (whole((x, y)), whole((x, -y)));
        if drawn == Drawn::Sum {
            drawing.path(format!("real-mirror-{is_one}"), "tick dashed", line(third, sum));
            clearing.reserve_line(third, sum);
            named.push((2, sum, (x, -y)));
        }
        drawing.shape("real-third", "hollow", third, circle(dot));
        // It sets out from the third point, so that it is seen to cross the axis.
        let spot = if drawn == Drawn::Sum { sum } else { third };
        drawing.shape(format!("real-ring-{is_one}"), "stroke", spot, circle(dot + 3.5));
    }
    named.iter().for_each(|&(_, spot, _)| clearing.reserve(spot, dot + 3.5));
    for (index, spot, (x, y)) in named {
        let name = &sketch.names[index];
        let words = match has_axes {
            true => format!("{name} = ({x}, {y})").replace('-', "−"),
            false => name.clone(),
        };
        drawing.shape(format!("real-point-{index}"), ink, spot, circle(dot));
        let label = clearing.place(spot, text_width(&words, em) + 4.0, em * 0.8);
        drawing.text(format!("real-name-{index}"), &format!("{ink} halo"), label, em, words);
    }
}
