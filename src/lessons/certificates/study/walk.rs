//! The lesson's run by hand: the search for a base, and each condition of the tree.

use garbell_engine::certificate::{self, Clause, Condition, Finding, Flaw, Outcome, Tree};
use garbell_engine::textbook::certification::{self as search, Criterion};
use garbell_engine::{Machine, Random};
use garbell_wire::{Params, Phrase};

use super::questions::{about, ask_gcd, ask_least_factor, ask_part, ask_power, ask_primes};
use super::trees::{good_base, listed, offer, part};
use super::verdict::Case;
use crate::certificates::beats::{Factored, Power};
use crate::certificates::groundwork::{Ground, Groundwork};
use crate::certificates::run::{Run, finding};
use crate::certificates::scene::Scene;
use crate::certificates::{MODES, refusal};
use crate::fields::Fields;
use crate::study::small::{big, primes_of, small};
use crate::study::{Ask, Dice, Flow, Tutor, by_hand, not_by_hand};

const LARGEST: i64 = 99_999;

pub fn walk(tutor: &mut Tutor, fields: &mut Fields) -> Flow {
    match fields.choice("mode", &MODES)? {
        Some(criterion) => find(tutor, fields, criterion),
        None => check(tutor, fields),
    }
}

/// A prime with a small tree, whose base is soon found.
pub fn another(dice: &mut Dice) -> Params {
    let (n, g) = dice.until(|dice| {
        let (n, g) = (dice.prime(13..=199), dice.within(2..=6));
        let primes = primes_of(n - 1);
        let is_short = primes.iter().all(|&q| q <= 17) && primes.iter().sum::<i64>() <= 19;
        (is_short && (g..=g + 1).contains(&good_base(n, &primes, g))).then_some((n, g))
    });
    Params::default().with("mode", "lucas").with("n", &n.to_string()).with("g", &g.to_string())
}

fn find(tutor: &mut Tutor, fields: &mut Fields, criterion: Criterion) -> Flow {
    let n = by_hand(fields, "n", 3..=LARGEST)?;
    let mut random = Random::new(fields.seed()?);
    let g = fields.residue("g", &big(n), &mut random)?.max(big(2));
    let key = if criterion == Criterion::Lucas { "walk.lucas" } else { "walk.pocklington" };
    tutor.state(Phrase::new(key).int("n", n).int("g", &g));
    let mut groundwork = Groundwork::new(big(n), g, criterion, false);
    while !groundwork.advance() {}
    let ground = groundwork.result();
    let Some(Some(Ground { draft, rounds })) = ground.get() else {
        unreachable!("a small n − 1 is factored within the budget")
    };
    let run = Run::searching(ground.clone());
    let mut walk = Walk { tutor, n, run, opened: Some(Vec::new()), has_met_bad_base: false };
    walk.factor(draft, &[], None)?;
    // The player shows only the power at which a base fails, but by hand those before it come first.
    let mut rounds = rounds.clone();
    loop {
        let mut after = walk.run.clone();
        after.step();
        if after.check.is_some() || walk.run.is_finished() {
            return walk.finish();
        }
        loop {
            rounds.step();
            let frame = rounds.frame().expect("a step has been taken");
            if frame.outcome != search::Outcome::Holds {
                break;
            }
            walk.power(draft, &Finding { outcome: Outcome::Holds, ..finding(draft, frame) })?;
        }
        walk.take(after)?;
    }
}

fn check(tutor: &mut Tutor, fields: &mut Fields) -> Flow {
    fn is_small(tree: &Tree) -> bool {
        let bases = tree.primes.iter().flat_map(|branch| &branch.base).chain(&tree.base);
        tree.n.bits() > 1
            && bases.chain([&tree.n]).all(|number| *number <= big(LARGEST))
            && tree.listed().all(is_small)
    }
    let tree = certificate::read_tree(fields.text("certificate")).map_err(refusal)?;
    if tree.uses_successor() {
        return not_by_hand("certificate", Phrase::new("walk.refusal.other"));
    } else if !is_small(&tree) {
        return not_by_hand("certificate", Phrase::new("walk.refusal.large").int("most", LARGEST));
    }
    let n = small(&tree.n);
    tutor.state(Phrase::new("walk.check").int("n", n));
    Walk { tutor, n, run: Run::checking(tree), opened: None, has_met_bad_base: false }.finish()
}

struct Walk<'a, 'b> {
    tutor: &'a mut Tutor<'b>,
    n: i64,
    /// The run as far as the student has done it.
    run: Run,
    /// The keys of the nodes that the student has factored. A given certificate is open all through.
    opened: Option<Vec<String>>,
    has_met_bad_base: bool,
}

impl Walk<'_, '_> {
    /// The figure before a finding is known or, with `is_shown`, once it is.
    fn scene(&self, current: Option<&Finding<Clause>>, is_shown: bool) -> Scene {
        let root = self.run.certificate().expect("the ground has been laid");
        let mut scene = Scene::new(root, &self.run, current, is_shown.then_some(&Phrase::new("")));
        // The whole orbit would tell the order of the base, so only one that has failed shows it.
        let has_failed = is_shown && current.is_some_and(|it| it.outcome == Outcome::AnotherBase);
        if let Some(lap) = scene.lap.as_mut().filter(|_| !has_failed) {
            (lap.base, lap.orbit) = (None, Vec::new());
        }
        if let Some(opened) = &self.opened {
            let is_open = |key: &str| opened.iter().any(|open| open == key);
            scene.nodes.retain(|node| node.key.rsplit_once('-').is_none_or(|(up, _)| is_open(up)));
            for node in scene.nodes.iter_mut().filter(|node| !is_open(&node.key)) {
                node.base = None;
            }
        }
        scene
    }

    fn finish(mut self) -> Flow {
        while !self.run.is_finished() {
            let mut after = self.run.clone();
            after.step();
            self.take(after)?;
        }
        self.tutor.show(self.run.steps());
        let last = self.run.last().expect("a run takes a step");
        let (case, key) = match (&last.outcome, last.path.is_empty()) {
            (Outcome::Holds, _) => return Ok(Phrase::new("walk.end.proved").int("n", self.n)),
            (Outcome::Fails(Flaw::Composite(_)), true) => (Case::Composite, "walk.end.composite"),
            _ => (Case::Rejected, "walk.end.rejected"),
        };
        case.ask(self.tutor, self.n)?;
        Ok(Phrase::new(key).int("n", self.n))
    }

    /// Has the student take the step that leads to `after`.
    fn take(&mut self, after: Run) -> Flow<()> {
        let (Some(root), Some(found)) = (after.certificate(), after.last()) else { return Ok(()) };
        let (node, is_given) = (root.at(&found.path), self.opened.is_none());
        let Clause::Plain(condition) = &found.condition else { return Ok(()) };
        let m = small(&node.n);
        self.tutor.draw(Scene { bar: None, ..self.scene(Some(found), false) });
        match condition {
            Condition::Fermat { .. } | Condition::Order { .. } => self.power(node, found)?,
            Condition::Small => ask_least_factor(self.tutor, m)?,
            Condition::Factors { .. } if !is_given => {
                self.factor(node, &found.path, Some(found))?
            }
            Condition::Factors { unfactored } => self.divide(node, found, small(unfactored))?,
            Condition::SquareRoot if is_given => ask_listed_part(self.tutor, node)?,
            Condition::CubeRoot => {
                return not_by_hand("certificate", Phrase::new("walk.refusal.other"));
            }
            Condition::SquareRoot | Condition::Repeated => {}
        }
        self.run = after.clone();
        self.take_stock(root, found)
    }

    fn factor(&mut self, node: &Tree, path: &[usize], now: Option<&Finding<Clause>>) -> Flow<()> {
        self.tutor.draw(Scene { bar: None, ..self.scene(now, false) });
        ask_primes(self.tutor, small(&node.n))?;
        let key = path.iter().fold("node".to_owned(), |key, index| format!("{key}-{index}"));
        self.opened.iter_mut().for_each(|opened| opened.push(key.clone()));
        if Factored::of(node).rest != big(1) {
            self.tutor.draw(Scene { bar: None, ..self.scene(now, false) });
            ask_listed_part(self.tutor, node)?;
        }
        Ok(())
    }

    /// Holds a given list against m − 1.
    fn divide(&mut self, node: &Tree, found: &Finding<Clause>, rest: i64) -> Flow<()> {
        let (m, list) = (small(&node.n), listed(node));
        let say = |key: &str| about(key, m).list("primes", &list).int("U", rest);
        let (ask, why) = match found.outcome {
            Outcome::Fails(Flaw::NotADivisor(index)) => {
                let scene = self.scene(Some(found), false);
                offer(self.tutor, Scene { bar: None, ..scene }, |q| list.contains(&q).then_some(q));
                (
                    Ask::number(say("rest.stray"), list[index]),
                    say("rest.why.stray").int("q", list[index]),
                )
            }
            _ => {
                let once = list.iter().fold(m - 1, |rest, q| rest / q);
                (
                    Ask::number(say("rest.ask"), rest).slip(once, say("part.slip.once")),
                    say("rest.why.left"),
                )
            }
        };
        self.tutor.ask(ask.hint(say("rest.hint")))?;
        self.tutor.explain(why);
        Ok(())
    }

    fn power(&mut self, node: &Tree, found: &Finding<Clause>) -> Flow<()> {
        let Some(power) = Power::of(node, &found.condition) else { return Ok(()) };
        let [m, g, q, x] = [&node.n, power.base, &power.divisor, power.value].map(small);
        self.tutor.draw(self.scene(Some(found), false));
        ask_power(self.tutor, m, g, q, x)?;
        match &found.condition {
            Clause::Plain(Condition::Order { gcd: Some(gcd), .. }) if x > 1 => {
                let holding = Finding { outcome: Outcome::Holds, ..found.clone() };
                let mut scene = self.scene(Some(&holding), true);
                scene.nodes.iter_mut().filter(|it| it.is_tested).for_each(|it| it.gcd = None);
                self.tutor.draw(scene);
                ask_gcd(self.tutor, m, x, small(gcd))
            }
            _ => Ok(()),
        }
    }

    /// Asks what has been shown, at the places where it is tempting to conclude too much.
    fn take_stock(&mut self, root: &Tree, found: &Finding<Clause>) -> Flow<()> {
        let Clause::Plain(Condition::Order { index, .. }) = found.condition else { return Ok(()) };
        let (n, list) = (self.n, listed(root));
        // Otherwise the power of 2 alone might be enough for a proof.
        let needs_more = part(n, &[2]).pow(3) <= n;
        let case = match found.outcome {
            _ if !found.path.is_empty() => return Ok(()),
            Outcome::AnotherBase if !self.has_met_bad_base => Case::BadBase,
            Outcome::Holds if needs_more && index + 1 == list.len() => Case::Unproved,
            Outcome::Holds if needs_more && list[index] == 2 => Case::Untested,
            _ => return Ok(()),
        };
        self.has_met_bad_base |= case == Case::BadBase;
        self.tutor.draw(self.scene(Some(found), true));
        case.ask(self.tutor, n)?;
        if case == Case::Unproved {
            let scene = self.scene(Some(found), true);
            offer(self.tutor, scene, Some);
            let first = list.iter().copied().find(|&q| q > 2).unwrap_or(2);
            let ask = Ask::number(Phrase::new("next.ask").int("n", n), first)
                .accepting(move |q| q > 2 && list.contains(&q))
                .slip(2, Phrase::new("next.slip.two"))
                .slip(n, Phrase::new("next.slip.root"));
            self.tutor.ask(ask.hint(Phrase::new("next.hint")).screen_only())?;
            self.tutor.explain(Phrase::new("next.why").int("q", first));
        }
        Ok(())
    }
}

fn ask_listed_part(tutor: &mut Tutor, node: &Tree) -> Flow<()> {
    ask_part(tutor, "part.ask", small(&node.n), &listed(node), small(&Factored::of(node).rest))
}
