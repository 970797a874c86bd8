//! Small certificates, and the figures of them that keep an answer hidden.

use garbell_engine::Machine;
use garbell_engine::certificate::{Certificate, Tree};
use garbell_engine::textbook::certification::{Bases, Criterion, Rounds};
use garbell_wire::drawing::Area;

use crate::certificates::link_params;
use crate::certificates::run::Run;
use crate::certificates::scene::Scene;
use crate::study::small::{big, factors, small};
use crate::study::{Tutor, pick};

/// The first base from `first` on that vouches for these primes of a prime n.
pub fn good_base(n: i64, primes: &[i64], first: i64) -> i64 {
    let primes = Vec::from_iter(primes.iter().copied().map(big));
    let rounds = Rounds::new(&big(n), &primes, Criterion::Lucas, Bases::From(big(first)), u64::MAX);
    small(&rounds.finished().frame().expect("a prime has a primitive root").base)
}

/// The part of n − 1 that these primes make up.
pub fn part(n: i64, primes: &[i64]) -> i64 {
    factors(n - 1).into_iter().filter(|q| primes.contains(q)).product()
}

/// A certificate of one level.
pub fn flat(n: i64, base: Option<i64>, primes: &[i64]) -> Tree {
    let mut tree = Tree::bare(big(n));
    tree.base = base.map(big);
    tree.primes = primes.iter().map(|&q| Tree::bare(big(q)).into()).collect();
    tree
}

pub fn listed(node: &Tree) -> Vec<i64> {
    node.listed().map(|listed| small(&listed.n)).collect()
}

/// A certificate of which nothing has been checked.
pub fn unchecked(tree: &Tree) -> Scene {
    Scene::new(tree, &Run::default(), None, None)
}

/// Makes the check of a certificate the solution, and gives its last step.
pub fn solve_by_checking(tutor: &mut Tutor, tree: &Tree) -> u64 {
    let inputs = link_params(&tree.to_string()).expect("a small certificate can be read");
    tutor.solution(&Vec::from_iter(inputs.iter()));
    Run::checking(tree.clone()).finished().steps()
}

/// Every number of a certificate, each before those beneath it.
pub fn nodes(root: &Certificate) -> Vec<&Certificate> {
    let beneath = root.primes.iter().flat_map(|listed| nodes(&listed.proof));
    [root].into_iter().chain(beneath).collect()
}

/// Shows the tree with room to tap it. A tap answers with what `answer` makes of a node's number.
pub fn offer(tutor: &mut Tutor, scene: Scene, answer: impl Fn(i64) -> Option<i64>) {
    let offered: Vec<_> = (scene.nodes.iter())
        .filter_map(|node| {
            Some((node.key.clone(), node.number.clone(), answer(node.number.parse().ok()?)?))
        })
        .collect();
    tutor.draw(Scene { lap: None, ..scene });
    tutor.adorn(move |drawing, _| {
        for (key, number, value) in &offered {
            if let Some(mark) = drawing.marks.iter().find(|mark| mark.key == *key) {
                drawing.buttons.push(pick(Area::around(mark.at, 48.0, 48.0), number, *value));
            }
        }
    });
}
