//! The test by hand: the power, the symbol, and the two on the balance.

use garbell_engine::textbook::primality::{Evidence, Test};
use garbell_wire::{Params, Phrase};

use super::symbol::{ask_symbol, reduce};
use crate::fermat_test::study::case::{Case, odd_composite, read_trials};
use crate::fermat_test::study::liar::offer_tiles;
use crate::fermat_test::study::power::{ask_power, choose, climb, mistakes, show_inside};
use crate::fields::Fields;
use crate::solovay_strassen::TEST;
use crate::study::{Ask, Dice, Flow, Tutor};

/// Below this n, the tiles are large enough to read and to tap.
const TAPPABLE: i64 = 100;

pub fn walk(tutor: &mut Tutor, fields: &mut Fields) -> Flow {
    let cases = read_trials(fields, &[TEST])?;
    let rounds = cases.len() as u64;
    tutor.state(cases[0].phrase("walk.statement").count("most", rounds));
    for (start, &case) in (0..).step_by(3).zip(&cases) {
        if start == 0 {
            climb(tutor, case, case.exponent(TEST), |tutor, climbed, ask| {
                show_inside(tutor, 1, climbed);
                ask
            })?;
            reduce(tutor, case, |tutor, rules| match rules {
                0 => tutor.show(1),
                _ => show_inside(tutor, 2, rules as u64),
            })?;
        } else {
            weigh(tutor, case, start)?;
        }
        tutor.show(start + 2);
        judge(tutor, case, "verdict", &["composite", "open", "prime"])?;
        tutor.show(start + 3);
        if !case.passes(TEST) {
            if case.is_unit() && case.n < TAPPABLE {
                ask_fermat(tutor, case)?;
                pair(tutor, case, start + 4)?;
            }
            return Ok(case.phrase("walk.composite"));
        }
    }
    Ok(cases[0].phrase("walk.no_witness").count("rounds", rounds))
}

/// A composite whose power is ±1, so that the symbol decides.
pub fn another(dice: &mut Dice) -> Params {
    let case = dice.until(|dice| {
        let n = odd_composite(dice, 21..=129);
        Some(Case::draw(dice, n)).filter(|case| case.signed(case.power(TEST)).abs() == 1)
    });
    case.params()
}

/// Half are liars, a quarter are witnesses by their sign, and a quarter by their power alone.
pub fn classify(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (lies, is_sign) = dice.pick(&[(true, true), (true, true), (false, true), (false, false)]);
    let case = dice.until(|dice| {
        let n = odd_composite(dice, 21..=499);
        Some(Case::draw(dice, n)).filter(|case| match case.evidence(TEST) {
            None => lies,
            Some(Evidence::OppositeSymbol(_)) => !lies && is_sign,
            Some(_) => !is_sign,
        })
    });
    tutor.state(case.phrase("classify.statement"));
    tutor.solution(&[("n", case.n), ("g", case.g), ("rounds", 1)]);
    weigh(tutor, case, 0)?;
    tutor.show(2);
    judge(tutor, case, "classify", &["witness", "liar"])?;
    tutor.show(3);
    Ok(case.phrase(if lies { "classify.lied" } else { "walk.composite" }))
}

/// The two weights of the round that follows the step `start`, each at one go.
fn weigh(tutor: &mut Tutor, case: Case, start: u64) -> Flow<()> {
    show_inside(tutor, start + 1, 1);
    ask_power(tutor, case, "walk.power", case.exponent(TEST))?;
    tutor.show(start + 1);
    ask_symbol(tutor, case)
}

/// The first option is right for a witness, and the second for a base that passes.
fn judge(tutor: &mut Tutor, case: Case, key: &str, options: &[&str]) -> Flow<()> {
    let x = case.signed(case.power(TEST));
    let say = |key: &str| case.phrase(key).int("x", x).int("s", case.symbol());
    let outcome = match case.evidence(TEST) {
        None => "level",
        Some(Evidence::OppositeSymbol(_)) => "opposite",
        Some(_) if x == 0 => "zeros",
        Some(_) => "unequal",
    };
    let slip = format!("balance.slip.{outcome}");
    let proves = if case.passes(TEST) { "balance.slip.converse" } else { &slip };
    let ask = choose(say, key, options, case.passes(TEST).into());
    tutor.ask(ask.slips(mistakes(say, &[&slip, &slip, proves])))?;
    tutor.explain(say(&format!("balance.why.{outcome}")));
    Ok(())
}

fn ask_fermat(tutor: &mut Tutor, case: Case) -> Flow<()> {
    let say = |key: &str| {
        case.phrase(key).int("x", case.signed(case.power(TEST))).int("y", case.power(Test::Fermat))
    };
    tutor.ask(choose(say, "weaker", &["yes", "no"], case.passes(Test::Fermat).into()))?;
    tutor.explain(say("weaker.why"));
    Ok(())
}

/// Where the witness sends a liar. The mosaic appears at the step `census`.
fn pair(tutor: &mut Tutor, witness: Case, census: u64) -> Flow<()> {
    let n = witness.n;
    let liar = Case::all(n).find(|case| case.passes(TEST)).map_or(n - 1, |case| case.g);
    let product = liar * witness.g % n;
    let say = |key: &str| witness.phrase(key).int("liar", liar).int("product", product);
    tutor.show(census);
    tutor.adorn(|drawing, _| offer_tiles(drawing));
    let ask = Ask::number(say("pair.ask"), product)
        .modulo(n)
        .slips(move |g| (g != 0 && witness.with(g).passes(TEST)).then(|| Phrase::new("pair.slip")));
    tutor.ask(ask.hint(say("pair.hint")))?;
    tutor.explain(say("pair.why"));
    tutor.show(census + 1);
    Ok(())
}
