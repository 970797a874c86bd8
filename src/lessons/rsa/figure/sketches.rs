//! The small figure of each attack on a single key.

use garbell_engine::arith::Primes;

use crate::figures::bricks::times_in_factorial;
use crate::figures::drawing::{Area, Drawing, Point, arch, at, circle, line};
use crate::rsa::scene::{Lane, Sketch};

/// The most convergents drawn. Each is this much nearer than the last, whatever the true distance.
const CONVERGENTS: u64 = 6;
const CLOSING: f64 = 0.62;
const BRICK_WIDTH: f64 = 10.0;
const COURSES: u64 = 6;

pub fn draw(drawing: &mut Drawing, lane: &Lane, ink: &str, area: Area) {
    let ink = if lane.moves == 0 { "faint" } else { ink };
    match lane.sketch {
        Sketch::Convergents(count) => convergents(drawing, count, ink, area),
        Sketch::Square { corner, surplus } => {
            square(drawing, corner, (lane.moves > 0).then_some(surplus), ink, area)
        }
        Sketch::Wall { r } => wall(drawing, r, ink, area),
        Sketch::Runners(tortoise, hare) => runners(drawing, tortoise, hare, ink, area),
        Sketch::Keys(_) => {}
    }
}

fn ruler(area: Area, y: f64) -> String {
    line(at(area.left, y), at(area.right(), y))
}

/// The fractions fall on alternate sides of e/n, and close in on it.
fn convergents(drawing: &mut Drawing, count: u64, ink: &str, area: Area) {
    let centre = at(area.centre().x, area.bottom() - 4.0);
    let goal = line(centre - at(0.0, 7.0), centre + at(0.0, 4.0));
    drawing.path("wiener-ruler", &format!("tick {ink}"), ruler(area, centre.y) + &goal);
    let first = count.saturating_sub(CONVERGENTS);
    let place = |index: u64| {
        let side = if index.is_multiple_of(2) { -1.0 } else { 1.0 };
        centre + at(side * (area.width / 2.0 - 3.0) * CLOSING.powi((index - first) as i32), 0.0)
    };
    let hop = |index: u64| {
        let (from, to) = (place(index), place(index + 1));
        arch(from, to, (area.height - 5.0) * CLOSING.powi((index - first) as i32))
    };
    drawing.path("wiener-hops", &format!("tick {ink}"), (first..count).map(hop).collect());
    drawing.shape("wiener-dot", ink, place(count), circle(3.0));
}

/// The L of area n in its square, and a gauge of the corner between one square and the next.
fn square(drawing: &mut Drawing, corner: f64, surplus: Option<f64>, ink: &str, area: Area) {
    let side = area.height;
    let gap = side * corner.clamp(0.25, 0.8);
    let (origin, arm) = (at(area.left, area.top), side - gap);
    let outline = format!("M0 0H{arm:.1}V{gap:.1}H{side:.1}V{side:.1}H0z");
    drawing.shape("fermat-l", &format!("tinted {ink}"), origin, outline);
    let is_exact = surplus == Some(0.0);
    let class = if is_exact { ink.to_owned() } else { format!("tick dotted {ink}") };
    drawing.shape("fermat-corner", &class, origin, Area::new(arm, 0.0, gap, gap).outline());
    let (left, y) = (area.left + side + 12.0, area.centre().y + 3.0);
    let gauge = Area::new(left, y - 4.0, area.right() - left, 8.0);
    let notch = |x: f64| line(at(x, gauge.top), at(x, gauge.bottom()));
    let scale = ruler(gauge, y) + &notch(gauge.left) + &notch(gauge.right());
    drawing.path("fermat-gauge", &format!("tick {ink}"), scale);
    if let Some(surplus) = surplus {
        let tip = at(left + gauge.width * surplus, y - 4.0);
        drawing.shape("fermat-needle", ink, tip, "M0 0l-4.5-8h9z".into());
    }
}

/// A column for each of the first primes of r!, with a brick for each time that it divides.
/// Once they are too many, the columns are drawn to scale.
fn wall(drawing: &mut Drawing, r: u64, ink: &str, area: Area) {
    drawing.path("wall-ground", &format!("tick {ink}"), ruler(area, area.bottom()));
    let height = area.height / COURSES as f64;
    let primes = Primes::new().take((area.width / BRICK_WIDTH) as usize).map(u64::from);
    let (mut bricks, tallest) = (String::new(), times_in_factorial(2, r).max(COURSES));
    for (column, prime) in primes.enumerate() {
        for course in 1..=(times_in_factorial(prime, r) * COURSES).div_ceil(tallest) {
            let (left, top) = (BRICK_WIDTH * column as f64, -height * course as f64);
            bricks += &Area::new(left, top, BRICK_WIDTH, height).outline();
        }
    }
    drawing.shape("wall-bricks", &format!("tinted {ink}"), at(area.left, area.bottom()), bricks);
}

/// The tortoise and the hare among the numbers below n, and the chord whose gcd is taken.
fn runners(drawing: &mut Drawing, tortoise: f64, hare: f64, ink: &str, area: Area) {
    let y = area.bottom() - 4.0;
    let place = |share: f64| -> Point { at(area.left + 5.0 + (area.width - 10.0) * share, y) };
    let (from, to) = (place(tortoise), place(hare));
    let chord = arch(from, to, ((to.x - from.x).abs() / 2.0 + 9.0).min(area.height - 5.0));
    let chord = if tortoise == hare { String::new() } else { chord };
    drawing.path("rho-ruler", &format!("tick {ink}"), ruler(area, y) + &chord);
    drawing.shape("rho-tortoise", ink, from, circle(4.0));
    drawing.shape("rho-hare", ink, to, "M0-6l5.5 10h-11z".into());
}
