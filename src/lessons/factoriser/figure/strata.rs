//! The pieces after each use of a method, as rows of one length, and where each piece lies.

use crate::factoriser::scene::{Junction, Scene};
use crate::figures::drawing::text_width;

pub struct Strata {
    /// The pieces given, and then those held after each junction.
    pub rows: Vec<Vec<usize>>,
    /// By node. A piece is as wide as all that came of it, so cracks run straight down.
    widths: Vec<f64>,
}

impl Strata {
    pub fn new(scene: &Scene, length: f64, em: f64) -> Self {
        let first_made = scene.junctions.iter().find_map(|junction| junction.children.first());
        let mut rows = vec![Vec::from_iter(0..*first_made.unwrap_or(&scene.nodes.len()))];
        for junction in &scene.junctions {
            rows.push(junction.applied_to(&rows[rows.len() - 1]));
        }
        let mut strata = Self { rows, widths: vec![0.0; scene.nodes.len()] };
        strata.share(scene, length, em);
        for junction in scene.junctions.iter().rev().filter(|it| !it.children.is_empty()) {
            let widths = match strata.parts(scene, junction) {
                Some([own, shared, other_shared, other]) => [own + shared, other_shared + other],
                None => [junction.children.iter().map(|&child| strata.widths[child]).sum(), 0.0],
            };
            for (&parent, width) in junction.parents.iter().zip(widths) {
                strata.widths[parent] = width;
            }
        }
        strata
    }

    /// The pieces held share the length by their logarithms, but each has room for its name.
    fn share(&mut self, scene: &Scene, length: f64, em: f64) {
        let nodes = || scene.held.iter().map(|&index| (index, &scene.nodes[index]));
        let scale = length / nodes().map(|(_, node)| node.bits).sum::<f64>();
        let even = length / scene.held.len() as f64;
        let (mut lacking, mut spare) = (0.0, 0.0);
        for (index, node) in nodes() {
            self.widths[index] = (text_width(&node.label(7), em) + 18.0).min(even);
            lacking += (self.widths[index] - node.bits * scale).max(0.0);
            spare += (node.bits * scale - self.widths[index]).max(0.0);
        }
        for (index, node) in nodes() {
            let excess = node.bits * scale - self.widths[index];
            if excess > 0.0 {
                self.widths[index] += excess * (1.0 - lacking / spare);
            }
        }
    }

    /// For a refinement of x and y: the widths of x/d, of d in x, of d in y, and of y/d.
    pub fn parts(&self, scene: &Scene, junction: &Junction) -> Option<[f64; 4]> {
        let (Some(overlap), &[x, y]) = (&junction.overlap, &junction.parents[..]) else {
            return None;
        };
        // A part that is 1 is no piece.
        let mut made = junction.children.iter().map(|&child| self.widths[child]);
        let [own, shared, other] = overlap
            .each_ref()
            .map(|part| if part.base == "1" { 0.0 } else { made.next().unwrap_or(0.0) });
        let [e, f] = [x, y].map(|index| f64::from(scene.nodes[index].exponent));
        Some([own, shared * e / (e + f), shared * f / (e + f), other])
    }

    /// Where a piece starts and ends in a row.
    pub fn span(&self, row: usize, piece: usize) -> [f64; 2] {
        let before = self.rows[row].iter().take_while(|&&index| index != piece);
        let left: f64 = before.map(|&index| self.widths[index]).sum();
        [left, left + self.widths[piece]]
    }
}
