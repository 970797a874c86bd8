//! Grows the tree of pieces from the factoriser's deeds.

use garbell_engine::Machine;
use garbell_engine::arith::log2;
use garbell_engine::textbook::ecm;
use garbell_engine::textbook::factoriser::{
    Assault, Attempt, Deed, Extended, Factoriser, Finding, Method, Overlap, Power, Reserve, Status,
};
use garbell_wire::{Params, Phrase};
use num_bigint::BigUint;
use num_traits::One;

use super::narration::Narration;
use super::reserves;
use super::scene::{Junction, Node, Scene, Station};
use crate::figures::drawing::superscript;

/// More small primes than this become one piece.
const SEPARATE_PRIMES: usize = 2;
/// That piece names so many of them, and then only the last.
const NAMED_PRIMES: usize = 3;

pub fn scene(Narration { given, plan, curves, .. }: &Narration, extended: &Extended) -> Scene {
    let (run, is_modern) = (extended.course(), curves.is_some());
    let whole = given.iter().product::<BigUint>().to_string();
    let mut scene = Scene { whole, refines_only: plan.is_none(), is_modern, ..Scene::default() };
    scene.held = scene.add(given.iter().map(|number| node(&(number.clone(), 1))).collect());
    for (index, deed) in run.deeds().iter().enumerate() {
        scene.record(deed, plan.and_then(|plan| plan.bound).unwrap_or_default());
        for assault in extended.assaults().iter().filter(|assault| assault.after == index + 1) {
            scene.assail(assault, *curves);
        }
    }
    for piece in run.pieces().iter().filter(|_| plan.is_some()) {
        let base = piece.base.to_string();
        for &index in &scene.held {
            if scene.nodes[index].base == base {
                scene.nodes[index].status = Some(piece.status);
            }
        }
    }
    if let Some(assault) = extended.frame() {
        let is_sieve = assault.method == Reserve::Sieve;
        scene.station = Some(if is_sieve { Station::Sieve } else { Station::Curves });
        scene.focus = scene.find(&assault.subject);
        if !assault.is_over {
            scene.assail(&assault, *curves);
        }
        return scene;
    }
    scene.station = station(run);
    let progress = run.frame();
    let last = run.deeds().last().map(|deed| &deed.subject);
    let subject = progress.as_ref().map(|progress| &progress.subject).or(last);
    scene.focus = subject.and_then(|subject| scene.find(subject));
    if let Some(progress) = progress.filter(|progress| progress.method == Method::Rho) {
        let label = Phrase::new("rho").count("cost", progress.cost);
        scene.join(scene.focus.into_iter().collect(), Vec::new(), label, None);
    }
    scene
}

fn station(run: &Factoriser) -> Option<Station> {
    Some(match run.frame().map(|progress| progress.method) {
        Some(Method::Division) => Station::Divide,
        Some(Method::Test) => Station::Test,
        Some(Method::Rho) => Station::Split,
        Some(Method::Refinement) => Station::Refine,
        None => match run.deeds().last()?.finding {
            Finding::Divided { .. } => Station::Divide,
            Finding::Power(..) | Finding::NoPower => Station::Root,
            Finding::Split(..) | Finding::Resisted(_) => Station::Split,
            Finding::Overlap(_) | Finding::Coprime => Station::Refine,
            _ => Station::Test,
        },
    })
}

pub(super) fn node((base, exponent): &Power) -> Node {
    let bits = log2(base) * f64::from(*exponent);
    Node { base: base.to_string(), exponent: *exponent, bits, ..Node::default() }
}

fn small_primes(found: &[(u32, u32)]) -> Vec<Node> {
    let proved = |&(prime, exponent): &(u32, u32)| Node {
        status: Some(Status::Proved),
        ..node(&(prime.into(), exponent))
    };
    let primes: Vec<Node> = found.iter().map(proved).collect();
    if primes.len() <= SEPARATE_PRIMES {
        return primes;
    }
    let mut base = String::new();
    for (index, prime) in primes.iter().enumerate() {
        let separator = match index {
            0 => "",
            _ if index < NAMED_PRIMES || primes.len() == NAMED_PRIMES + 1 => "·",
            _ if index + 1 == primes.len() => "⋯",
            _ => continue,
        };
        base += &format!("{separator}{}", prime.label(usize::MAX));
    }
    let bits = primes.iter().map(|prime| prime.bits).sum();
    vec![Node { base, exponent: 1, bits, ..primes[0].clone() }]
}

impl Node {
    /// The power, its base cut to about `room` characters.
    pub(super) fn label(&self, room: usize) -> String {
        let ends = self.base.split_once('·').zip(self.base.rsplit_once(['·', '⋯']));
        let base = match ends.filter(|_| self.base.chars().count() > room) {
            Some(((first, _), (_, last))) => format!("{first}⋯{last}"),
            None => garbell_wire::shorten(&self.base, room),
        };
        if self.exponent > 1 { base + &superscript(self.exponent.into()) } else { base }
    }
}

impl Scene {
    pub(super) fn add(&mut self, mut nodes: Vec<Node>) -> Vec<usize> {
        let first = self.nodes.len();
        nodes.retain(|node| node.base != "1");
        self.nodes.append(&mut nodes);
        (first..self.nodes.len()).collect()
    }

    pub(super) fn find(&self, base: &BigUint) -> Option<usize> {
        let base = base.to_string();
        self.held.iter().copied().find(|&index| self.nodes[index].base == base)
    }

    fn join(
        &mut self,
        parents: Vec<usize>,
        parts: Vec<Node>,
        label: Phrase,
        lesson: Option<(&'static str, Params)>,
    ) {
        let children = self.add(parts);
        let junction = Junction { label, parents, children, lesson, overlap: None };
        self.held = junction.applied_to(&self.held);
        self.junctions.push(junction);
    }

    pub(super) fn record(&mut self, Deed { subject, cost, finding }: &Deed, bound: u32) {
        if let Finding::Overlap(overlap) = finding {
            return self.refine(overlap);
        }
        let Some(parent) = self.find(subject) else { return };
        let inputs = Params::default().with("n", &self.nodes[parent].base);
        let rho = |Attempt { a, x0, .. }: &Attempt| {
            Some(("rho", inputs.clone().with("a", &a.to_string()).with("x0", &x0.to_string())))
        };
        let exponent = self.nodes[parent].exponent;
        let part = |base: &BigUint, times: u32| node(&(base.clone(), exponent * times));
        let (key, parts, lesson) = match finding {
            Finding::Divided { found, cofactor } => {
                let mut parts = small_primes(found);
                parts.extend((!cofactor.is_one()).then(|| part(cofactor, 1)));
                let inputs = inputs.clone().with("bound", &bound.to_string());
                ("division", parts, Some(("trial-division", inputs)))
            }
            Finding::Power(root, degree) => ("root", vec![part(root, *degree)], None),
            Finding::Split(divisor, attempt) => {
                ("rho", vec![part(divisor, 1), part(&(subject / divisor), 1)], rho(attempt))
            }
            Finding::Resisted(attempt) => ("rho", Vec::new(), rho(attempt)),
            Finding::Witness(_) | Finding::NoWitness => return self.nodes[parent].tested = true,
            _ => return,
        };
        self.join(vec![parent], parts, Phrase::new(key).count("cost", *cost), lesson);
    }

    fn assail(&mut self, assault: &Assault, curves: Option<ecm::Plan>) {
        let Some(parent) = self.find(&assault.subject) else { return };
        let sides = assault.divisor.iter().flat_map(|d| [d.clone(), &assault.subject / d]);
        let parts = sides.map(|side| node(&(side, self.nodes[parent].exponent))).collect();
        let label = Phrase::new(reserves::name(assault.method)).count("cost", assault.cost);
        let lesson = curves.and_then(|plan| reserves::lesson(assault, plan));
        self.join(vec![parent], parts, label, lesson);
    }

    fn refine(&mut self, overlap: &Overlap) {
        let mut sides = [&overlap.left, &overlap.right].map(|power| Some(node(power)));
        let mut parts = overlap.parts();
        let mut parents = Vec::new();
        for &index in &self.held {
            let Node { base, exponent, .. } = &self.nodes[index];
            let is_it = |side: &Node| (&side.base, &side.exponent) == (base, exponent);
            let Some(side) = sides.iter().position(|side| side.as_ref().is_some_and(is_it)) else {
                continue;
            };
            // The picture has the two pieces in the order that they are held.
            if parents.is_empty() && side == 1 {
                parts.reverse();
            }
            sides[side] = None;
            parents.push(index);
        }
        self.join(parents, parts.iter().map(node).collect(), Phrase::new("gcd"), None);
        if let Some(junction) = self.junctions.last_mut() {
            junction.overlap = Some(parts.map(|(base, _)| node(&(base, 1))));
        }
    }
}
