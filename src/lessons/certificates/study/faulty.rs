//! A tree in which one node has been spoilt.

use garbell_engine::certificate::{Certificate, Flaw, Tree};
use garbell_wire::{Phrase, Value};

use super::questions::about;
use super::trees::{good_base, nodes, offer, part, solve_by_checking, unchecked};
use super::verdict::Case;
use crate::certificates::scene::Scene;
use crate::study::small::{big, factors, power, primes_of, small};
use crate::study::{Ask, Dice, Flow, Tutor};

/// The primes up to this are taken as known.
const KNOWN: i64 = 7;
/// As many as can be drawn unfolded on a phone.
const MAX_NODES: usize = 11;

/// In the order in which a node's conditions are checked.
#[derive(Clone, Copy, PartialEq)]
enum Fault {
    MissingPrime,
    Composite,
    BadBase,
}

const FAULTS: [&str; 3] = ["missing", "composite", "bad_base"];

/// Every condition holds if m is prime.
fn claim(m: i64, dice: &mut Dice) -> Certificate {
    if m <= KNOWN {
        return Certificate::bare(big(m));
    }
    let (primes, first) = (primes_of(m - 1), dice.within(2..=6));
    let g = if factors(m) == [m] { good_base(m, &primes, first) } else { first };
    Certificate::new(big(m), big(g), primes.into_iter().map(|q| claim(q, dice)).collect())
}

fn listed(node: &Certificate) -> Vec<i64> {
    node.primes.iter().map(|listed| small(&listed.proof.n)).collect()
}

fn base(node: &Certificate) -> i64 {
    node.base.as_ref().map_or(0, small)
}

/// Spoils the root or a node beneath it, if the one drawn lends itself to that.
fn spoil(node: &mut Certificate, fault: Fault, dice: &mut Dice) -> Option<()> {
    let (m, mut list) = (small(&node.n), listed(node));
    let inner = Vec::from_iter((0..list.len()).filter(|&index| list[index] > KNOWN));
    if !inner.is_empty() && dice.within(0..=3) > 0 {
        return spoil(&mut node.primes[dice.pick(&inner)].proof, fault, dice);
    }
    match fault {
        Fault::BadBase => node.base = Some(big(dice.within(2..=9))),
        Fault::MissingPrime => {
            list.pop();
            (!list.is_empty() && part(m, &list).pow(3) <= m).then_some(())?;
            node.primes.pop();
        }
        Fault::Composite => {
            let &[2, .., p, q] = &list[..] else { return None };
            (part(m, &[p, q]) == p * q).then_some(())?;
            node.primes.pop();
            node.primes.last_mut()?.proof = claim(p * q, dice);
        }
    }
    Some(())
}

/// A spoilt tree of three or four different inner nodes, and the number of the faulty one.
fn draw(fault: Fault, dice: &mut Dice) -> Option<(Certificate, i64)> {
    let n = dice.prime(101..=2999);
    // A smooth n − 1 has too small a tree.
    (factors(n - 1).last() > Some(&KNOWN)).then_some(())?;
    let mut tree = claim(n, dice);
    spoil(&mut tree, fault, dice)?;
    let all = nodes(&tree);
    let mut inner = Vec::from_iter(all.iter().map(|node| small(&node.n)).filter(|&m| m > KNOWN));
    inner.sort_unstable();
    let is_shapely = (3..=4).contains(&inner.len()) && inner.is_sorted_by(|a, b| a < b);
    (is_shapely && all.len() <= MAX_NODES).then_some(())?;
    let rejection = tree.check().err()?;
    let is_meant = fault != Fault::Composite || matches!(rejection.flaw, Flaw::Composite(_));
    is_meant.then(|| (tree, small(&rejection.number)))
}

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let fault = dice.pick(&[Fault::MissingPrime, Fault::Composite, Fault::BadBase]);
    let (root, m) = dice.until(|dice| draw(fault, dice));
    let (n, tree) = (small(&root.n), Tree::from(&root));
    let inner = Vec::from_iter(nodes(&root).into_iter().filter(|node| !node.primes.is_empty()));
    let numbers = Vec::from_iter(inner.iter().map(|node| small(&node.n)));
    tutor.state(Phrase::new("faulty.statement").int("n", n).int("known", KNOWN));
    tutor.columns(&["node", "g", "listed"]);
    for node in &inner {
        tutor.give(Value::Int(node.n.to_string()));
        tutor.give(Value::Int(base(node).to_string()));
        tutor.give(Value::List(listed(node).iter().map(i64::to_string).collect()));
    }
    let last = solve_by_checking(tutor, &tree);

    let node = inner[numbers.iter().position(|&number| number == m).unwrap_or_default()];
    let (g, list) = (base(node), listed(node));
    let early = list.iter().map(|q| (m - 1) / q).find(|&e| power(g, e, m) == 1).unwrap_or(m - 1);
    let say = |key: &str| {
        let phrase = about(&format!("faulty.{key}"), m).int("g", g).int("e", early);
        phrase.int("power", power(g, early, m)).int("U", (m - 1) / part(m, &list))
    };
    let name = FAULTS[fault as usize];
    offer(tutor, Scene { bar: None, ..unchecked(&tree) }, |m| (m > KNOWN).then_some(m));
    let ask = Ask::number(Phrase::new("faulty.ask"), m)
        .slips(move |given| numbers.contains(&given).then(|| about("faulty.slip.sound", given)))
        .hint(Phrase::new("faulty.hint.order"))
        .hint(Phrase::new(&format!("faulty.hint.{name}")));
    tutor.ask(ask)?;
    tutor.explain(say("why.node"));

    tutor.draw(Scene { bar: None, ..unchecked(&tree) });
    let options = FAULTS.map(|name| Phrase::new(&format!("faulty.option.{name}")));
    let ask = Ask::choice(Phrase::new("faulty.which"), options.into(), fault as usize);
    tutor.ask(ask.calculating_modulo(m).hint(Phrase::new("faulty.hint.order")))?;
    tutor.explain(say(&format!("why.{name}")));

    tutor.show(last);
    Case::Rejected.ask(tutor, n)?;
    Ok(Phrase::new("faulty.end").int("n", n))
}
