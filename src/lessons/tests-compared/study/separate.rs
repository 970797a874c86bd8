//! Bases that a weaker test lets through and a stronger one catches.

use garbell_wire::Phrase;

use super::boxes::PLACES;
use super::sorting::Classes;
use crate::fermat_test::study::case::{Case, odd_composite};
use crate::fermat_test::study::liar::{FaceDown, clues, easiest};
use crate::fermat_test::study::power::{choose, mistakes};
use crate::miller_rabin::study::root::ask_factor;
use crate::miller_rabin::study::squares::{Fate, phrase, terms};
use crate::study::small::is_prime;
use crate::study::{Ask, Dice, Flow, Tutor};

/// Below this n, the tiles are large enough to carry their numbers.
const LABELLED: i64 = 200;

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    // Each test is given as the depth that it takes to pass it.
    let (weak, strong) = dice.pick(&[(1, 2), (2, 3), (1, 3)]);
    let (model, classes) = dice.until(|dice| {
        let n = odd_composite(dice, 15..=499);
        // If n ≡ 3 (mod 4), the last two tests have the same liars.
        let classes = (weak == 1 || n % 4 == 1).then(|| Classes::of(n))?;
        Some((easiest(classes.0[weak..strong].concat().into_iter())?, classes))
    });
    let say = move |case: Case, key: &str| {
        let phrase = case.phrase(&format!("separate.{key}"));
        phrase.word("weak", PLACES[weak]).word("strong", PLACES[strong])
    };
    tutor.state(say(model, "statement"));
    tutor.solution(&model.inputs());
    if model.n < LABELLED {
        tutor.draw(FaceDown(model.n));
    }
    let ask = Ask::number(say(model, "ask"), model.g)
        .modulo(model.n)
        .accepting(move |g| (weak..strong).contains(&model.with(g).depth()))
        .slip(0, Phrase::new("walk.zero"))
        .slips(move |g| {
            let case = model.with(g);
            Some(say(case, if case.depth() < weak { "slip.neither" } else { "slip.both" }))
        });
    let found = model.with(tutor.ask(clues(ask, model))?);
    tutor.explain(say(found, "why").list("terms", terms(found)).int("s", found.symbol()));
    tutor.solution(&found.inputs());
    tutor.adorn(|drawing, _| drawing.targets.clear());

    let say = |key: &str| say(found, key);
    let reverse = choose(say, "reverse", &["some", "other", "never"], 2);
    tutor.ask(reverse.slips(mistakes(say, &["reverse.slip"; 2])))?;
    tutor.explain(say("reverse.why"));
    tutor.show(u64::MAX);
    Ok(classes.counted(found.phrase("walk.counted")))
}

/// A base that passes the weakest test, on whose chain the strongest finds a factor.
pub fn closer(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (case, root) = dice.until(|dice| {
        // Since p − 1 divides q − 1, it divides n − 1, and many bases have g^(n−1) ≡ 1.
        let p = dice.prime(101..=997);
        let q = Some(dice.within(2..=6) * (p - 1) + 1).filter(|&q| is_prime(q))?;
        let case = Case { n: p * q, g: dice.within(2..=20) };
        if let Fate::Drops(root) = Fate::of(case) { Some((case, root)) } else { None }
    });
    let say = |key: &str| phrase(case, &format!("closer.{key}")).list("terms", terms(case));
    tutor.state(case.phrase("closer.statement"));
    tutor.solution(&[("n", case.n), ("g", case.g), ("rounds", 1)]);
    let leads = vec![say("hint.halve"), say("hint.chain")];
    let d = ask_factor(tutor, case.with(root), "closer.ask", leads)?;
    Ok(say("end").int("d", d).int("rest", case.n / d))
}
