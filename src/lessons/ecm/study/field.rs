//! Adding and doubling modulo a prime below 30, on the grid of the curve's points.

use garbell_engine::textbook::ecm::{By, Plan};
use garbell_wire::drawing::Table;

use super::addition::{Addition, Sum};
use super::run::Run;
use crate::ecm::figure::{grid, twin_points};
use crate::ecm::scene::{Drawn, Grid, Join};
use crate::ecm::xray::field::FieldCurve;
use crate::figures::drawing::{Area, Drawing, Size, at};
use crate::figures::fact_sheet::FactSheet;
use crate::figures::{Figure, Labels};
use crate::study::{Dice, Flow, Tutor, pick};

const HEADING_HEIGHT: f64 = 24.0;
const TOUCH: f64 = 48.0;

/// An addition modulo a prime, drawn so far.
struct Plot {
    p: i64,
    addition: Addition,
    sum: Sum,
    drawn: Drawn,
}

impl Plot {
    fn grid(&self) -> Grid {
        let Self { p, ref addition, sum: Sum { slope, x, y }, .. } = *self;
        let cell = |(x, y): (i64, i64)| (x as u64, y as u64);
        Grid {
            prime: p as u64,
            points: FieldCurve { p: p as u64, a: addition.a as u64, b: 1 }.points(),
            ends: addition.ends.map(cell),
            join: Some(Join::Sloped { slope: slope as u64, sum: cell((x, y)) }),
        }
    }
}

impl Figure for Plot {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let Self { p, ref addition, sum: Sum { x, y, .. }, drawn } = *self;
        let grid = self.grid();
        let mut drawing = Drawing::default();
        let area =
            Area::new(2.0, HEADING_HEIGHT, size.width - 4.0, size.height - HEADING_HEIGHT - 2.0);
        let square =
            grid::draw(&mut drawing, &grid, ("p", false), &addition.names, drawn, labels, area);
        let heading = labels.say(&addition.say("field"));
        drawing.text("equation", "p", at(square.centre().x, square.top - 35.0), 16.0, heading);
        if drawn == Drawn::ThirdPoint {
            let corner = at(square.right(), square.top - 11.0);
            drawing.text(
                "advice",
                "soft italic end",
                corner,
                labels.legible(13.0),
                labels.word("tap"),
            );
            // The sum is one of the two points in the third point's column.
            let pitch = square.width / p as f64;
            let level = |y: f64| square.bottom() - pitch * (y + 0.5);
            let (left, middle) =
                (square.left + pitch * (x as f64 + 0.5) - TOUCH / 2.0, level(p as f64 / 2.0));
            for y in [y.min(p - y), y.max(p - y)] {
                let top = level(y as f64) - TOUCH / 2.0;
                let top = if 2 * y < p { top.max(middle) } else { top.min(middle - TOUCH) };
                let (left, top) = (left.min(size.width - TOUCH), top.min(size.height - TOUCH));
                drawing.buttons.push(pick(
                    Area::new(left, top, TOUCH, TOUCH),
                    format!("({x}, {y})"),
                    y,
                ));
            }
        }
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        let mut sheet = FactSheet::new(labels);
        twin_points::on_grid(&mut sheet, &self.grid(), &self.addition.names, self.drawn);
        vec![sheet.captioned(&self.addition.say("field"))]
    }
}

/// One step of a run modulo a prime, whose line meets the curve at a new point off the axis.
fn case(dice: &mut Dice, is_tangent: bool) -> (Run, u64, Addition, Sum) {
    dice.until(|dice| {
        let p = dice.prime(11..=29);
        let by = dice.pick(&[By::Factorial, By::Primes, By::Primes]);
        let plan = Plan { by, bound: dice.pick(&[3, 7, 8, 9, 16]), curves: 1 };
        let run = Run { n: p, a: dice.within(2..=p - 1), plan };
        let step = run.steps().nth(dice.within(2..=12) as usize)?;
        let addition = step.addition().filter(|addition| addition.is_tangent() == is_tangent)?;
        let is_new = |sum: &Sum| addition.ends.iter().all(|&(x, _)| x != sum.x);
        let sum = addition.sum.filter(|sum| sum.slope != 0 && sum.y != 0 && is_new(sum))?;
        Some((run, step.number(), addition, sum))
    })
}

pub fn add(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    pose(tutor, dice, "add", ["𝑄", "𝑅", "𝑄 + 𝑅"])
}

pub fn double(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    pose(tutor, dice, "double", ["𝑄", "𝑄", "2𝑄"])
}

fn pose(tutor: &mut Tutor, dice: &mut Dice, exercise: &str, names: [&str; 3]) -> Flow {
    let (run, step, in_run, sum) = case(dice, names[0] == names[1]);
    // The player only factors, so the solution is this step of a run on a multiple of the prime.
    let whole = dice.until(|dice| {
        let whole = Run { n: run.n * dice.prime(101..=199), ..run };
        whole.steps().nth(step as usize)?.addition()?.sum.map(|_| whole)
    });
    whole.solves(tutor, step);
    let addition = Addition { names: names.map(String::from), ..in_run.clone() };
    let plot = |drawn: Drawn| Plot { p: run.n, addition: addition.clone(), sum, drawn };
    tutor.state(addition.say(&format!("{exercise}.statement")));
    let questions = [
        ("slope", Drawn::Ends, addition.ask_slope(sum)),
        ("x", Drawn::Line, addition.ask_x(sum)),
        ("y", Drawn::ThirdPoint, addition.ask_y(sum)),
    ];
    for (part, drawn, ask) in questions {
        tutor.draw(plot(drawn));
        tutor.ask(ask)?;
        tutor.explain(addition.worked(part));
    }
    tutor.draw(plot(Drawn::Sum));
    Ok(addition.say("end.field").int("whole", whole.n).int("multiple", &in_run.names[2]))
}
