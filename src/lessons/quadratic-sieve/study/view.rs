//! The lesson's three acts as a task shows them: without their controls, or the answer.

use garbell_engine::Machine;
use garbell_wire::drawing::{Body, Table};
use num_bigint::BigUint;

use super::run::Run;
use crate::figures::drawing::{Area, Drawing, Size, at};
use crate::figures::{Figure, Labels, bar};
use crate::quadratic_sieve::figure::{HEADING, TOOLS_HEIGHT, twin};
use crate::quadratic_sieve::scene::{Progress, Scene, Showing, Sieving, View};
use crate::quadratic_sieve::sieving::Pass;
use crate::study::pick;
use crate::study::small::big;

/// So many values are sieved by hand.
const BARS: u64 = 12;
/// What the matrix needs for its head and its total, and for each row.
const MATRIX_HEIGHTS: (f64, f64) = (68.0, 38.0);
/// The side of a prime's tile.
const TILE: f64 = 48.0;
/// The keys of the heading's marks and of the tools'.
const CONTROLS: [&str; 8] =
    ["acts", "act", "sieve", "matrix", "square", "clear", "gives-0", "gives-1"];

/// What the question on show is about.
pub enum Asking {
    Nothing,
    /// These primes, which take the place of the base and can be tapped.
    Primes(Vec<i64>),
    /// Values or rows, which can be tapped.
    Places,
}

pub struct Plate {
    scene: Scene,
    asking: Asking,
}

impl Run {
    fn plate(&self, showing: Showing, rows: &[i64], asking: Asking) -> Plate {
        let view = View { rows: rows.iter().map(|&x| x as u64).collect(), ..View::default() };
        let scene = Scene {
            n: big(self.n),
            base: self.end.base().clone(),
            view,
            has_stranger: false,
            running: showing.act(),
            showing,
            relations: self.end.relations().to_vec(),
            sum: self.sum(rows).unwrap_or_default(),
            congruence: self.congruence(rows),
        };
        Plate { scene, asking }
    }

    pub fn bars(&self) -> std::ops::Range<u64> {
        self.first..self.first + BARS.min(self.end.frame().values)
    }

    /// After so many primes, the last of which may be shown at work.
    pub fn sieving(&self, used: usize, is_at_work: bool, asking: Asking) -> Plate {
        let (base, bars) = (self.end.base(), self.bars());
        let pass = Pass::new(base, bars.clone(), used, None);
        let sieving = Sieving {
            bound: self.bound,
            used,
            at_work: used.checked_sub(1).filter(|_| is_at_work).map(|last| base.primes[last].prime),
            values: bars.end - bars.start,
            bars: bars.map(|x| pass.bar(x)).collect(),
            strip: None,
            found: pass.found(),
            wanted: base.primes.len() + 1,
        };
        self.plate(Showing::Sieve(sieving), &[], asking)
    }

    pub fn matrix(&self, rows: &[i64], asking: Asking) -> Plate {
        self.plate(Showing::Matrix(0), rows, asking)
    }

    pub fn square(&self, rows: &[i64], progress: Progress) -> Plate {
        self.plate(Showing::Square(progress), rows, Asking::Nothing)
    }
}

impl Figure for Plate {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let (height, cut) = match self.scene.showing {
            Showing::Matrix(_) => {
                let rows = self.scene.relations.len() as f64;
                (size.height.max(MATRIX_HEIGHTS.0 + MATRIX_HEIGHTS.1 * rows), TOOLS_HEIGHT)
            }
            _ => (size.height, 0.0),
        };
        let top =
            if matches!(self.asking, Asking::Primes(_)) { HEADING - TILE + 26.0 } else { HEADING };
        let mut drawing = self.scene.draw(labels, Size { height: height + top + cut, ..size });
        drawing.overflow = (height > size.height).then_some((height, 0.0));
        drawing.marks.retain(|mark| !CONTROLS.contains(&mark.key.as_str()));
        drawing.marks.iter_mut().for_each(|mark| mark.at.y -= top);
        let buttons = std::mem::take(&mut drawing.buttons);
        match (&self.asking, &self.scene.showing) {
            (Asking::Nothing, _) => {}
            (Asking::Primes(primes), _) => pick_primes(&mut drawing, primes, size.width),
            (_, Showing::Sieve(sieving)) => pick_bars(&mut drawing, sieving),
            // The rows' buttons follow those of the three acts.
            _ => {
                invite(&mut drawing, labels, size.width);
                for (row, relation) in buttons.into_iter().skip(3).zip(&self.scene.relations) {
                    let area = Area { top: row.area.top - HEADING, ..row.area };
                    drawing.buttons.push(pick(area, row.label, relation.x as i64));
                }
            }
        }
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        let mut tables = self.scene.tables(labels);
        // The second table has the base, or the X and Y that the rows give.
        if matches!(
            (&self.asking, &self.scene.showing),
            (Asking::Primes(_), _) | (_, Showing::Matrix(_))
        ) {
            tables.truncate(1);
        }
        tables
    }
}

/// The page outlines the rows that are tapped, so their boxes would stay empty.
fn invite(drawing: &mut Drawing, labels: Labels, width: f64) {
    drawing.marks.retain(|mark| !mark.key.starts_with("box-"));
    if let Some(total) = drawing.marks.iter_mut().find(|mark| mark.key == "total") {
        total.class = "soft italic".into();
        (total.at.x, total.body) =
            (width / 2.0, Body::Text(labels.word("tap"), labels.legible(15.0)));
    }
}

fn pick_primes(drawing: &mut Drawing, primes: &[i64], width: f64) {
    // The struck primes would show the base, and the meter its size.
    let tells =
        |key: &str| ["base", "p", "more-", "meter"].iter().any(|start| key.starts_with(start));
    drawing.marks.retain(|mark| !tells(&mark.key));
    let pitch = (width / primes.len() as f64).min(TILE + 8.0);
    for (place, &prime) in primes.iter().enumerate() {
        let offset = place as f64 - (primes.len() - 1) as f64 / 2.0;
        let centre = at(width / 2.0 + pitch * offset, TILE / 2.0);
        let face = Area::around(centre, pitch - 6.0, TILE - 10.0);
        drawing.path(format!("tile-{prime}"), "hairline", face.outline());
        drawing.text(format!("prime-{prime}"), "", centre, face.width.min(18.0), prime.to_string());
        drawing.buttons.push(pick(Area::around(centre, pitch, TILE), prime, prime));
    }
}

fn pick_bars(drawing: &mut Drawing, sieving: &Sieving) {
    const TOP: f64 = 32.0;
    let foot = |x: u64| drawing.marks.iter().find(|mark| mark.key == format!("x-{x}"));
    let feet = Vec::from_iter(sieving.bars.iter().filter_map(|bar| Some((bar.x, foot(bar.x)?.at))));
    let pitch =
        if let [(_, first), (_, second), ..] = feet[..] { second.x - first.x } else { 48.0 };
    for (x, foot) in feet {
        let area = Area::new(foot.x - pitch / 2.0, TOP, pitch, foot.y + 12.0 - TOP);
        drawing.buttons.push(pick(area, format!("𝑥 = {x}"), x as i64));
    }
}

/// n as a bar, cracked if a divisor is known.
pub struct Whole(pub BigUint, pub Option<BigUint>);

impl Figure for Whole {
    fn draw(&self, _: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let area = Area::around(at(size.width, size.height) * 0.5, size.width - 4.0, 44.0);
        bar::draw_split(&mut drawing, &bar::parts(&self.0, self.1.as_ref()), area);
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        vec![twin::number(&self.0, self.1.as_ref(), labels)]
    }
}
