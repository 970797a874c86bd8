//! The rule for adding points, on a curve over the real numbers and then modulo a prime.

use garbell_engine::Machine;
use garbell_wire::input::Refusal;
use garbell_wire::lesson::Conclusion;
use garbell_wire::{Phrase, Value};

use super::scene::{Construction, Drawn, Grid, WarmUpScene};
use super::xray::field::FieldCurve;
use crate::fields::Fields;
use crate::script::{Moment, Picture, Script, conclude};
use crate::stage::{Stage, stage};

/// The curve y² = x³ + Ax + B, chosen so that every line below has a whole slope and stays in view.
pub const A: i32 = -4;
pub const B: i32 = 4;
pub const CHORD: Construction = join((-2, -2), (1, 1));
pub const TANGENT: Construction = join((0, 2), (0, 2));
pub const VERTICAL: Construction = join((1, 1), (1, -1));
const PRIME: u64 = 13;

const BEATS: [(&str, Construction, Drawn, [&str; 3]); 8] = [
    ("real_curve", CHORD, Drawn::Ends, ["𝑄", "𝑅", "𝑄 + 𝑅"]),
    ("real_chord", CHORD, Drawn::ThirdPoint, ["𝑄", "𝑅", "𝑄 + 𝑅"]),
    ("real_sum", CHORD, Drawn::Sum, ["𝑄", "𝑅", "𝑄 + 𝑅"]),
    ("real_tangent", TANGENT, Drawn::ThirdPoint, ["𝑃", "𝑃", "2𝑃"]),
    ("real_double", TANGENT, Drawn::Sum, ["𝑃", "𝑃", "2𝑃"]),
    ("real_vertical", VERTICAL, Drawn::Sum, ["𝑅", "−𝑅", "∞"]),
    ("finite", CHORD, Drawn::Sum, ["𝑄", "𝑅", "𝑄 + 𝑅"]),
    ("wraps", TANGENT, Drawn::Sum, ["𝑃", "𝑃", "2𝑃"]),
];
/// The beats before this one show the grid only under the X-ray.
const FIRST_FINITE: usize = 6;

const fn join((x1, y1): (i32, i32), (x2, y2): (i32, i32)) -> Construction {
    let is_tangent = x1 == x2 && y1 == y2;
    let (rise, run) = if is_tangent { (3 * x1 * x1 + A, 2 * y1) } else { (y2 - y1, x2 - x1) };
    let meets = match rise.checked_div(run) {
        Some(slope) => {
            let x = slope * slope - x1 - x2;
            Some((slope, (x, y1 + slope * (x - x1))))
        }
        None => None,
    };
    Construction { ends: [(x1, y1), (x2, y2)], meets }
}

pub fn open() -> Box<dyn Stage> {
    stage(WarmUp { xray_on: false }, Beat(0))
}

#[derive(Clone)]
struct Beat(usize);

impl Machine for Beat {
    type Frame = usize;

    fn step(&mut self) {
        self.0 += usize::from(!self.is_finished());
    }

    fn steps(&self) -> u64 {
        self.0 as u64
    }

    fn is_finished(&self) -> bool {
        self.0 + 1 == BEATS.len()
    }

    fn frame(&self) -> usize {
        self.0
    }

    fn bytes(&self) -> usize {
        size_of::<Self>()
    }
}

fn residue(value: i32) -> u64 {
    value.rem_euclid(PRIME as i32) as u64
}

fn finite_grid(construction: Construction) -> Grid {
    let curve = FieldCurve { p: PRIME, a: residue(A), b: residue(B) };
    let ends = construction.ends.map(|(x, y)| (residue(x), residue(y)));
    Grid { prime: PRIME, points: curve.points(), ends, join: Some(curve.join(ends[0], ends[1])) }
}

struct WarmUp {
    xray_on: bool,
}

impl Script for WarmUp {
    type Machine = Beat;

    fn set_view(&mut self, view: &mut Fields) -> Result<(), Refusal> {
        self.xray_on = view.xray()?;
        Ok(())
    }

    fn substeps(&self, _: &Beat) -> u64 {
        0
    }

    fn picture(&self, moment: &Moment<Beat>) -> Picture {
        let (key, construction, drawn, names) = BEATS[moment.after.frame()];
        let grid = (self.xray_on || moment.after.frame() >= FIRST_FINITE)
            .then(|| finite_grid(construction));
        let mut beat = Phrase::new(key).int("p", PRIME);
        if let Some((slope, (x, y))) = construction.meets {
            beat = beat.int("slope", slope).int("x", x).int("y", y).int("mirrored", -y);
            beat = beat.int("reduced", residue(-y));
        }
        let scene = WarmUpScene { construction, drawn, names: names.map(String::from), grid };
        Picture { beat, tally: Phrase::new("warm_up"), scene: Box::new(scene) }
    }

    fn row(&self, _: &Beat) -> Option<Phrase> {
        None
    }

    fn conclusion(&self, _: &Beat) -> Conclusion {
        let points = finite_grid(CHORD).points.len() + 1;
        let reason = Phrase::new("result.group").int("points", points).int("p", PRIME);
        conclude(Value::Int(points.to_string()), reason)
    }
}
