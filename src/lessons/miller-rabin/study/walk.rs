//! The test by hand: split n − 1, and square until the chain is settled.

use garbell_engine::textbook::primality::Link;
use garbell_wire::Params;

use super::root::ask_factor;
use super::squares::{Fate, links, phrase, reasons, scene, twos};
use crate::fermat_test::study::case::{Case, odd_composite, read_trials};
use crate::fermat_test::study::power::{ask_power, choose, climb, show_inside};
use crate::fields::Fields;
use crate::miller_rabin::TEST;
use crate::miller_rabin::scene::{Ending, Scene};
use crate::study::small::small;
use crate::study::{Ask, Dice, Flow, Tutor};

const MOVES: [&str; 3] = ["square", "passes", "witness"];
/// A chain of so many squarings is drawn with a gap, and its length cannot be counted.
const FOLDED: u64 = 20;

pub fn walk(tutor: &mut Tutor, fields: &mut Fields) -> Flow {
    let cases = read_trials(fields, &[TEST])?;
    let (rounds, odd) = (cases.len() as u64, cases[0].exponent(TEST));
    tutor.state(cases[0].phrase("walk.statement").count("most", rounds));
    ask_split(tutor, cases[0])?;
    let mut step = 1;
    for (round, &case) in cases.iter().enumerate() {
        let tried = &cases[..=round];
        if round == 0 {
            climb(tutor, case, odd, |tutor, climbed, ask| {
                show_inside(tutor, 2, climbed);
                ask
            })?;
        } else if odd > 1 {
            show_inside(tutor, step + 1, 1);
            ask_power(tutor, case, "walk.power", odd)?;
        }
        let links = links(case);
        for link in &links {
            // The figure is still that of the link before.
            if let Some(from) = &link.previous {
                ask_square(tutor, case, small(from), link)?;
            }
            tutor.draw(scene(tried, Some(link)));
            ask_move(tutor, case, link)?;
        }
        step += links.len() as u64;
        let ending = match Fate::of(case) {
            Fate::Passes => continue,
            Fate::Misses => {
                case.phrase(if case.is_unit() { "walk.missed" } else { "walk.composite" })
            }
            Fate::Drops(root) => {
                tutor.draw(Scene {
                    ending: Some(Ending::Dropped(None)),
                    ..scene(tried, links.last())
                });
                let d = ask_factor(tutor, case.with(root), "walk.factor", Vec::new())?;
                case.phrase("walk.split").int("d", d).int("rest", case.n / d)
            }
        };
        tutor.show(step);
        return Ok(ending);
    }
    tutor.show(step);
    Ok(cases[0].phrase("walk.no_witness").count("rounds", rounds))
}

/// A composite whose first chain has at least three terms, and most often drops to 1.
pub fn another(dice: &mut Dice) -> Params {
    let kind = dice.pick(&[0, 1, 1, 2]);
    let case = dice.until(|dice| {
        let n = odd_composite(dice, 41..=299);
        Some(Case::draw(dice, n)).filter(|&case| {
            (2..=4).contains(&twos(case))
                && case.is_unit()
                && Fate::of(case).kind() == kind
                && (kind == 0 || links(case).len() > 2)
        })
    });
    case.params()
}

/// Asks for the m and the v of n − 1 = 2^v·m.
pub fn ask_split(tutor: &mut Tutor, case: Case) -> Flow<()> {
    let (last, v) = (case.n - 1, twos(case) as i64);
    let say = move |key: &str| phrase(case, &format!("split.{key}"));
    tutor.draw(Scene { twos: FOLDED, odd: None, halvings: 0, ..scene(&[case], None) });
    let odd = Ask::number(say("odd"), case.exponent(TEST))
        .slip(case.n, say("slip.n"))
        .slips(move |m| (m > 0 && m % 2 == 0 && last % m == 0).then(|| say("slip.even")));
    tutor.ask(odd.hint(say("hint.halve")))?;
    tutor.explain(say("why.odd").list("halves", (0..=v).map(|count| last >> count)));
    let count =
        Ask::number(say("twos"), v).slip(1 << v, say("slip.power")).slip(v + 1, say("slip.terms"));
    tutor.ask(count.hint(say("hint.count")))?;
    tutor.explain(say("why.twos"));
    Ok(())
}

fn ask_square(tutor: &mut Tutor, case: Case, from: i64, link: &Link) -> Flow<()> {
    let (to, e) = (small(&link.value), case.exponent(TEST) << link.squarings);
    let say = |key: &str| case.phrase(key).int("from", from).int("e", e).int("to", case.signed(to));
    let ask = Ask::number(say("next.ask"), to)
        .modulo(case.n)
        .slip(2 * from, say("rung.slip.doubled"))
        .slip(from * case.g, say("rung.slip.no_square"))
        .slip(from * small(&link.first), say("next.slip"));
    tutor.ask(ask.hint(say("next.hint")))?;
    tutor.explain(say("worked.square"));
    Ok(())
}

fn ask_move(tutor: &mut Tutor, case: Case, link: &Link) -> Flow<()> {
    let (x, e) = (case.signed(small(&link.value)), case.exponent(TEST) << link.squarings);
    let say = |key: &str| case.phrase(key).int("x", x).int("e", e);
    let ask = |right: usize| choose(say, "move", &MOVES, right);
    let (ask, why) = if let Some(round) = &link.outcome {
        let ([why, slip], settled) = (reasons(case), say("move.slip.settled"));
        let name = move |place| Some(if place == 0 { &settled } else { &slip }.clone());
        (ask(if round.evidence.is_none() { 1 } else { 2 }).slips(name), why)
    } else {
        let slips = [say("move.slip.not_yet"), say("move.slip.early")];
        let name = move |place| Some(slips[usize::from(place == 2)].clone());
        match twos(case) - link.squarings {
            // The base is a witness already, and the last squaring only looks for a factor.
            1 => (ask(0).accepting(|place| place != 1).slips(name), say("move.why.last")),
            _ => (ask(0).slips(name), say("move.why.on")),
        }
    };
    tutor.ask(ask)?;
    tutor.explain(why);
    Ok(())
}
