//! A number as a bar of length log n, cracked into bricks.

use garbell_engine::arith::log2;
use garbell_wire::Standing;
use num_bigint::BigUint;

use super::drawing::{Area, Drawing, at, line, superscript, text_width};
use super::placement::Shelf;
use garbell_wire::shorten;

const CRACK: f64 = 6.0;
/// A narrower brick is merged with its neighbours.
const LEAST_WIDTH: f64 = 3.0;
const LABEL: f64 = 17.0;
/// The usual size of a label that is raised above its brick.
pub const RAISED_LABEL: f64 = 14.0;
/// A split raises two labels at most, so there is always room for ordinary text.
const RAISED_OF_SPLIT: f64 = 16.0;

pub struct Piece {
    pub base: String,
    pub exponent: u32,
    pub bits: f64,
    pub standing: Standing,
    /// It is what remains of n, rather than a factor that has broken off.
    pub is_remainder: bool,
}

impl Piece {
    fn label(&self, room: usize) -> String {
        let exponent =
            if self.exponent > 1 { superscript(self.exponent.into()) } else { String::new() };
        shorten(&self.base, room) + &exponent
    }
}

/// The pieces in runs: each alone if it is wide enough to see, and the others together.
fn runs(pieces: &[Piece], bits_per_unit: f64) -> Vec<&[Piece]> {
    let is_sliver = |piece: &Piece| piece.bits < LEAST_WIDTH * bits_per_unit && !piece.is_remainder;
    pieces.chunk_by(|a, b| is_sliver(a) && is_sliver(b)).collect()
}

/// A brick about its own top left corner, with a jagged edge wherever it has a neighbour.
pub fn brick(width: f64, height: f64, cracked: (bool, bool)) -> String {
    let jags = [(0.0, 0.0), (2.5, 0.3), (-2.0, 0.55), (1.5, 0.8), (0.0, 1.0)];
    let edge = |x: f64, is_cracked: bool| {
        jags.map(|(jag, depth)| at(x + if is_cracked { jag } else { 0.0 }, depth * height))
    };
    let corners = edge(0.0, cracked.0).into_iter().chain(edge(width, cracked.1).into_iter().rev());
    format!("M{}z", corners.map(|corner| corner.to_string()).collect::<Vec<_>>().join("L"))
}

/// Labels that do not fit inside go on two lines above the area, in the size `em`.
pub fn draw(drawing: &mut Drawing, pieces: &[Piece], area: Area, em: f64) {
    let total: f64 = pieces.iter().map(|piece| piece.bits).sum();
    let runs = runs(pieces, total / area.width);
    let crack = CRACK.min(area.width / 3.0 / runs.len() as f64);
    let length = area.width - crack * (runs.len() as f64 - 1.0);
    let mut raised = Vec::new();
    let mut left = area.left;
    for (index, run) in runs.iter().enumerate() {
        let (piece, width) =
            (&run[0], length * run.iter().map(|piece| piece.bits).sum::<f64>() / total);
        let key = if piece.is_remainder {
            format!("rest-{}", runs.len() - index)
        } else {
            format!("brick-{}", piece.label(20))
        };
        let (fill, ink) = match piece.standing {
            Standing::Proved => ("brick proved", "factor"),
            Standing::NoWitness => ("brick no-witness", "factor"),
            Standing::GaveUp => ("brick gave-up", "ink"),
            Standing::Composite | Standing::Untested => ("brick", "ink"),
        };
        let mut outline = brick(width, area.height, (index > 0, index + 1 < runs.len()));
        if piece.standing == Standing::Proved {
            // A double rule at its foot, so that colour is not all that marks it.
            outline += &line(at(0.0, area.height - 2.5), at(width, area.height - 2.5));
        }
        drawing.shape(format!("{key}-{index}"), fill, at(left, area.top), outline);
        let (middle, key) = (left + width / 2.0, format!("{key}-{index}-label"));
        let label = |room: usize| {
            if run.len() > 1 { format!("{}⋯", piece.label(9)) } else { piece.label(room) }
        };
        if let Some(text) = [60, 25, 17, 11, 7]
            .map(label)
            .into_iter()
            .find(|text| text_width(text, LABEL) + 8.0 < width)
        {
            drawing.text(key, ink, at(middle, area.centre().y), LABEL, text);
        } else {
            raised.push(Raised { key, ink, text: label(13), middle, brick_width: width });
        }
        left += width + crack;
    }
    raise(drawing, raised, area, em);
}

/// A number whole, or as a divisor and its cofactor. Each part comes with its length in bits.
pub fn parts(n: &BigUint, divisor: Option<&BigUint>) -> Vec<(String, f64)> {
    let part = |part: &BigUint| (part.to_string(), log2(part));
    divisor.map_or_else(|| vec![part(n)], |divisor| vec![part(divisor), part(&(n / divisor))])
}

/// Draws what [`parts`] gives.
pub fn draw_split(drawing: &mut Drawing, parts: &[(String, f64)], area: Area) {
    let piece = |(index, (base, bits)): (usize, &(String, f64))| {
        let is_remainder = index + 1 == parts.len();
        // A factor that has broken off is drawn as a proved prime is.
        let standing = if is_remainder { Standing::Untested } else { Standing::Proved };
        Piece { base: base.clone(), exponent: 1, bits: *bits, standing, is_remainder }
    };
    draw(drawing, &parts.iter().enumerate().map(piece).collect::<Vec<_>>(), area, RAISED_OF_SPLIT);
}

/// A label too long for its brick.
struct Raised {
    key: String,
    ink: &'static str,
    text: String,
    middle: f64,
    brick_width: f64,
}

/// The widest bricks choose first, and a label that finds no room is left out.
fn raise(drawing: &mut Drawing, mut labels: Vec<Raised>, area: Area, em: f64) {
    let mut shelves = [(); 2].map(|()| Shelf::new(area.left, area.right()));
    labels.sort_unstable_by(|a, b| b.brick_width.total_cmp(&a.brick_width));
    for Raised { key, ink, text, middle, .. } in labels {
        let width = text_width(&text, em);
        let Some((level, x)) =
            (0..2).find_map(|level| Some((level, shelves[level].place(middle, width)?)))
        else {
            continue;
        };
        let lead = line(at(middle, area.top - 6.0), at(middle, area.top - 2.0));
        drawing.path(format!("{key}-lead"), "hairline", lead);
        drawing.text(key, ink, at(x, area.top - 14.0 - 17.0 * level as f64), em, text);
    }
}
