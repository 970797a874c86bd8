//! Which part of a large tree is shown.

use std::cmp::Reverse;

use crate::certificates::scene::Node;

pub const MOST_LEVELS: usize = 12;

/// A node on show, and whether some of its proof is left out.
pub type Shown<'a> = (&'a Node, bool);

/// The nodes that show when those off the current path are open only above a depth.
pub fn unfolded(nodes: &[Node], depth: usize) -> Vec<Shown<'_>> {
    let mut shown: Vec<Shown> = vec![];
    for node in nodes {
        match shown.last_mut() {
            Some((last, is_folded))
                if node.depth > last.depth && last.depth >= depth && !last.is_on_path =>
            {
                *is_folded = true;
            }
            _ => shown.push((node, node.is_folded)),
        }
    }
    shown
}

/// Where the subtree that starts at an index ends.
pub fn end_of(shown: &[Shown], index: usize) -> usize {
    let beneath = shown[index + 1..].iter().take_while(|it| it.0.depth > shown[index].0.depth);
    index + 1 + beneath.count()
}

/// The fullest tree that `fits`, in height and in width. Once every side branch is folded, a tall
/// one loses its top, and a wide one the primes furthest from the step's.
pub fn fitting<'a>(nodes: &'a [Node], fits: &dyn Fn(&[Shown]) -> [bool; 2]) -> Vec<Shown<'a>> {
    let mut depth = MOST_LEVELS;
    let mut shown = unfolded(nodes, depth);
    while let [is_low, is_slim] = fits(&shown)
        && !(is_low && is_slim)
    {
        let is_needed = |it: &Shown| it.0.is_on_path || it.0.is_tested;
        let focus = shown.iter().rposition(is_needed).unwrap_or(0);
        let spare = (1..shown.len()).filter(|&index| !is_needed(&shown[index]));
        let furthest =
            spare.max_by_key(|&index| (Reverse(shown[index].0.depth), index.abs_diff(focus)));
        let branch = (1..shown.len()).find(|&index| end_of(&shown, index) > index + 1);
        match (branch, furthest) {
            _ if depth > 1 => {
                depth -= 1;
                shown = unfolded(nodes, depth);
            }
            (Some(branch), _) if !is_low => {
                shown.truncate(end_of(&shown, branch));
                shown.drain(..branch);
            }
            (_, Some(index)) => {
                let level = shown.remove(index).0.depth;
                if let Some(parent) = shown[..index].iter_mut().rfind(|it| it.0.depth < level) {
                    parent.1 = true;
                }
            }
            _ => break,
        }
    }
    shown
}
