//! Whole chains: one to work out, and four to sort.

use garbell_wire::Phrase;

use super::squares::{Fate, links, phrase, reasons, scene, terms, twos};
use super::walk::ask_split;
use crate::fermat_test::study::case::{Case, odd};
use crate::miller_rabin::TEST;
use crate::study::{Ask, Dice, Flow, Tutor};

pub fn chain(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let kind = dice.within(0..=2) as usize;
    let case = dice.until(|dice| {
        let n = odd(dice, 41..=299);
        Some(Case::draw(dice, n)).filter(|&case| {
            (2..=5).contains(&twos(case)) && case.is_unit() && Fate::of(case).kind() == kind
        })
    });
    tutor.state(case.phrase("chain.statement"));
    tutor.solution(&[("n", case.n), ("g", case.g), ("rounds", 1)]);
    ask_split(tutor, case)?;

    let say = |key: &str| phrase(case, key).int("x", case.power(TEST));
    let ask = Ask::list(say("chain.terms"), terms(case))
        .modulo(case.n)
        .slips(move |given| Some(first_fault(case, &given)));
    tutor.show(1);
    tutor.ask(ask.hint(say("chain.hint.rule")).hint(say("chain.hint.first")))?;
    tutor.explain(say("chain.why").list("terms", terms(case)));
    judge(tutor, case, "fate.ask")?;
    tutor.show(u64::MAX);
    let ending = case.phrase(if kind == 0 { "walk.no_witness" } else { "walk.composite" });
    Ok(ending.count("rounds", 1u64))
}

/// One chain of each kind, and a fourth that ends at 1 too.
pub fn sort(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    // Modulo both primes −1 is a square, so n has liars besides ±1.
    let n = dice.until(|dice| {
        let (p, q) = (dice.pick(&[5, 13, 17]), dice.prime(17..=197));
        Some(p * q).filter(|n| p < q && q % 4 == 1 && *n < 1000 && n % 32 != 1)
    });
    let mut cases: Vec<Case> = Vec::new();
    for kind in [1, 0, 2, dice.within(0..=1) as usize] {
        let is_fit = |case: &Case| Fate::of(*case).kind() == kind && case.is_unit();
        let case = dice.until(|dice| {
            Some(Case::draw(dice, n)).filter(|case| is_fit(case) && !cases.contains(case))
        });
        cases.push(case);
    }
    let model = cases[0];
    dice.shuffle(&mut cases);
    tutor.state(phrase(model, "sort.statement"));
    tutor.solution(&model.inputs());
    cases.iter().try_for_each(|&case| judge(tutor, case, "sort.ask"))?;

    let options =
        cases.iter().map(|&case| case.phrase("worked.chain").list("terms", terms(case))).collect();
    let kinds = Vec::from_iter(cases.iter().map(|&case| Fate::of(case).kind()));
    let drops = Vec::from_iter((0..4).filter(|&place| kinds[place] == 1));
    let ask = Ask::choices(Phrase::new("sort.factors"), options, &drops).slips(move |given| {
        let has = |kind| given.iter().any(|&place| kinds.get(place) == Some(&kind));
        let key = [(2, "sort.slip.misses"), (0, "sort.slip.passes")]
            .into_iter()
            .find(|(kind, _)| has(*kind));
        key.map(|(_, key)| Phrase::new(key))
    });
    tutor.ask(ask.hint(Phrase::new("sort.hint")))?;
    tutor.explain(Phrase::new("sort.why"));
    tutor.show(u64::MAX);
    Ok(model.phrase("walk.composite"))
}

fn judge(tutor: &mut Tutor, case: Case, prompt: &str) -> Flow<()> {
    let [why, slip] = reasons(case);
    tutor.draw(scene(&[case], links(case).last()));
    let right = usize::from(!case.passes(TEST));
    let options = ["fate.passes", "fate.witness"].map(Phrase::new);
    let ask = Ask::choice(case.phrase(prompt).list("terms", terms(case)), options.into(), right)
        .hint(Phrase::new("fate.hint"));
    tutor.ask(ask.slips(move |_| Some(slip.clone())))?;
    tutor.explain(why);
    Ok(())
}

/// What is first wrong with a list of residues that should be the chain.
fn first_fault(case: Case, given: &[i64]) -> Phrase {
    let terms = terms(case);
    let wrong = given.iter().zip(&terms).position(|(&given, &term)| case.signed(given) != term);
    let key = match wrong {
        Some(0) if given[0] == case.g => "base",
        Some(_) => "term",
        None => "length",
    };
    let exponent = case.exponent(TEST) << wrong.unwrap_or_default();
    phrase(case, &format!("chain.slip.{key}")).int("e", exponent).int("length", terms.len())
}
