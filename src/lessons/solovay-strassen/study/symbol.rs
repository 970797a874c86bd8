//! The Jacobi symbol, rule by rule or at one go, and what it says of squares.

use garbell_engine::textbook::primality::{Rule, Test};
use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use crate::fermat_test::study::case::{Case, odd};
use crate::fermat_test::study::power::{choose, mistakes};
use crate::figures::drawing::{Area, Drawing, Size};
use crate::figures::{Figure, Labels};
use crate::solovay_strassen::scene::Line;
use crate::solovay_strassen::{figure, rules};
use crate::study::small::{big, small};
use crate::study::{Ask, Dice, Flow, Tutor};

/// A reduction on a plate of its own.
struct Reduction(Vec<Line>);

impl Figure for Reduction {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let area = Area::new(size.width / 2.0 - 130.0, 2.0, 260.0, size.height - 4.0);
        figure::symbol::draw(&mut drawing, labels, &self.0, area);
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        vec![figure::tables::reduction(&self.0, labels)]
    }
}

fn lines(case: Case, count: usize) -> Vec<Line> {
    rules::lines(&big(case.g), &big(case.n), count)
}

fn rule_count(case: Case) -> usize {
    lines(case, usize::MAX).last().map_or(0, |line| line.place)
}

fn root(case: Case) -> Option<i64> {
    (1..case.n).find(|h| h * h % case.n == case.g)
}

/// A base with this symbol, and not a perfect square, which needs no symbol to be recognised.
fn is_fit(case: Case, symbol: i64) -> bool {
    case.symbol() == symbol && case.g.isqrt().pow(2) != case.g
}

/// Asks for each rule and then the value. `show` is told how many rules have been applied.
pub fn reduce(tutor: &mut Tutor, case: Case, show: impl Fn(&mut Tutor, usize)) -> Flow<()> {
    let count = rule_count(case);
    for done in 0..count {
        show(tutor, done);
        if let [.., before, after] = &lines(case, done + 1)[..] {
            ask_rule(tutor, before, after)?;
        }
    }
    show(tutor, count);
    let (value, say) = (case.symbol(), |key: &str| case.phrase(key).int("s", case.symbol()));
    let slip = if value == 0 { "value.slip.zero" } else { "value.slip.sign" };
    let ask = Ask::number(say("value.ask"), value).slips(move |given| {
        Some(Phrase::new(if (-1..=1).contains(&given) { slip } else { "symbol_of.slip.range" }))
    });
    tutor.ask(ask.hint(say("value.hint")))?;
    tutor.explain(say(if value == 0 { "value.why.zero" } else { "value.why.sign" }));
    Ok(())
}

fn ask_rule(tutor: &mut Tutor, before: &Line, after: &Line) -> Flow<()> {
    let Some(rule) = after.rule else { return Ok(()) };
    let (a, b, c) =
        (small(&before.symbol.top), small(&before.symbol.bottom), small(&after.symbol.top));
    let twos = if let Rule::RemoveTwos(twos) = rule { twos } else { 0 };
    let say = |key: &str| {
        let phrase = Phrase::new(key).int("a", a).int("b", b).int("c", c).count("twos", twos);
        phrase.int("eighth", b % 8).int("top", a % 4).int("bottom", b % 4)
    };
    let (key, place, slips) = match rule {
        // A flip leaves the top the larger, so there is no choice to make.
        Rule::Reduce => {
            let ask = Ask::number(say("reduce.ask"), c)
                .calculating_modulo(b)
                .slip(a / b, say("reduce.slip.quotient"))
                .slips(move |given| {
                    ((given - c) % b == 0).then(|| Phrase::new("reduce.slip.more"))
                });
            tutor.ask(ask.hint(say("reduce.hint")).screen_only())?;
            tutor.explain(say("reduce.why"));
            return Ok(());
        }
        Rule::RemoveTwos(_) => ("twos", 1, ["rule.slip.small", "", "rule.slip.even"]),
        Rule::Flip => ("flip", 2, ["rule.slip.small", "rule.slip.odd", ""]),
    };
    let which = choose(say, "rule", &["reduce", "twos", "flip"], place);
    tutor.ask(which.slips(mistakes(say, &slips)).screen_only())?;
    tutor.explain(say(&format!("rule.why.{key}")));

    let reason = match (rule, after.changed_sign) {
        (_, true) => "changes",
        (Rule::RemoveTwos(_), _) if twos % 2 == 0 => "paired",
        _ => "stays",
    };
    let options = ["sign.stays", "sign.changes"].map(Phrase::new);
    let slip = say(&format!("{key}.slip.{reason}"));
    let sign = Ask::choice(say(&format!("{key}.ask")), options.into(), after.changed_sign.into())
        .slips(move |_| Some(slip.clone()));
    tutor.ask(sign.hint(say(&format!("{key}.hint"))).screen_only())?;
    let minus = if after.changed_sign { "_sign" } else { "" };
    tutor.explain(say(&format!("worked.{key}{minus}")));
    Ok(())
}

/// Asks for the value of a symbol alone.
pub fn ask_symbol(tutor: &mut Tutor, case: Case) -> Flow<()> {
    let (value, half) = (case.symbol(), case.signed(case.power(Test::SolovayStrassen)));
    let say = |key: &str| case.phrase(&format!("symbol_of.{key}")).int("s", value);
    let ask = Ask::number(say("ask"), value).slips(move |given| {
        let key = match given {
            _ if value == 0 => "shared",
            _ if given == half => "copied",
            0 => "coprime",
            -1 | 1 => "sign",
            _ => "range",
        };
        Some(case.phrase(&format!("symbol_of.slip.{key}")))
    });
    tutor.ask(ask.hint(say("hint.rules")).hint(say("hint.signs")))?;
    let changes = (1..=rule_count(case))
        .filter(|&count| lines(case, count).last().is_some_and(|line| line.changed_sign));
    let why = say(if value == 0 { "slip.shared" } else { "why" });
    tutor.explain(why.count("changes", changes.count() as u64));
    Ok(())
}

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let value = dice.pick(&[-1, -1, -1, 0, 1, 1, 1]);
    let case = dice.until(|dice| {
        let n = odd(dice, 51..=499);
        Some(Case::draw(dice, n))
            .filter(|&case| is_fit(case, value) && (4..=6).contains(&rule_count(case)))
    });
    tutor.state(case.phrase("jacobi.statement"));
    tutor.solution(&[("n", case.n), ("g", case.g), ("rounds", 1), ("step", 2)]);
    reduce(tutor, case, |tutor, count| tutor.draw(Reduction(lines(case, count))))?;

    let say = |key: &str| case.phrase(key).int("s", value);
    let slips = match value {
        -1 => ["square.slip.minus", "", "square.slip.minus"],
        0 => ["square.slip.zero", "square.slip.zero", ""],
        _ => ["square.slip.plus", "square.slip.not", ""],
    };
    let ask = choose(say, "square", &["yes", "no", "open"], if value == -1 { 1 } else { 2 });
    tutor.ask(ask.slips(mistakes(say, &slips)))?;
    tutor.explain(root(case).map_or(say("square.why.not"), |h| say("square.why.is").int("h", h)));
    Ok(say("jacobi.end").count("rules", rule_count(case) as u64))
}

/// Squares modulo a prime, where the symbol and the power each settle the matter.
pub fn squares(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let p = dice.prime(211..=997);
    let mut cases: Vec<Case> = Vec::new();
    for value in [1, -1, dice.pick(&[1, -1])] {
        let case = dice.until(|dice| {
            Some(Case::draw(dice, p)).filter(|case| is_fit(*case, value) && !cases.contains(case))
        });
        cases.push(case);
    }
    let shown = cases[0];
    dice.shuffle(&mut cases);
    let say = |key: &str| shown.phrase(&format!("squares.{key}")).int("half", p / 2);
    tutor.state(say("statement"));
    tutor.solution(&[("n", p), ("g", shown.g), ("rounds", 1)]);

    let options = cases.iter().map(|case| case.phrase("worked.base")).collect();
    let (right, others): (Vec<usize>, _) = (0..3).partition(|&place| cases[place].symbol() == 1);
    let ask = Ask::choices(say("ask"), options, &right)
        .calculating_modulo(p)
        .slips(move |given| (given == others).then(|| Phrase::new("squares.slip")));
    tutor.ask(ask.hint(say("hint.criterion")).hint(say("hint.power")))?;
    tutor.explain(say("why").list("symbols", cases.iter().map(|case| case.symbol())));
    tutor.show(3);
    Ok(say("end").int("h", root(shown).unwrap_or_default()))
}
