//! Bases sorted by how many tests they pass: with the evidence worked out, or with it given.

use garbell_engine::textbook::primality::Test;
use garbell_wire::{Params, Phrase};

use super::boxes::{Boxes, PLACES};
use crate::fermat_test::study::case::{Case, odd_composite, read};
use crate::fermat_test::study::power::ask_power;
use crate::fields::Fields;
use crate::figures::drawing::superscript;
use crate::miller_rabin::study::squares::{Fate, phrase, terms, twos};
use crate::solovay_strassen::study::symbol::ask_symbol;
use crate::study::{Ask, Dice, Flow, Tutor};

/// Every base but ±1, by the number of tests that it passes.
pub struct Classes(pub [Vec<Case>; 4]);

impl Classes {
    pub fn of(n: i64) -> Self {
        let mut classes: [Vec<Case>; 4] = Default::default();
        Case::all(n).for_each(|case| classes[case.depth()].push(case));
        Self(classes)
    }

    /// Those of a composite below 500 that has bases in three places or more.
    fn draw(dice: &mut Dice) -> Self {
        dice.until(|dice| {
            let n = odd_composite(dice, 45..=499);
            let classes = (2..=4).contains(&twos(Case { n, g: 1 })).then(|| Self::of(n))?;
            (classes.occupied().count() >= 3).then_some(classes)
        })
    }

    fn occupied(&self) -> impl Iterator<Item = &Vec<Case>> {
        self.0.iter().filter(|class| !class.is_empty())
    }

    /// How many of them pass a test.
    pub fn passing(&self, test: Test) -> usize {
        self.0[test as usize + 1..].iter().map(Vec::len).sum()
    }

    /// Adds the count of each test's liars, with ±1.
    pub fn counted(&self, phrase: Phrase) -> Phrase {
        let add = |phrase: Phrase, test| {
            phrase.count(PLACES[test as usize + 1], self.passing(test) as u64 + 2)
        };
        Test::ALL.into_iter().fold(phrase, add)
    }
}

/// The given base, and then the least of each other kind.
pub fn walk(tutor: &mut Tutor, fields: &mut Fields) -> Flow {
    let (first, bases) = read(fields, &Test::ALL, 2999)?;
    let classes = Classes::of(first.n);
    let mut cases = Vec::from_iter(classes.occupied().map(|class| class[0]));
    cases.retain(|case| case.depth() != first.depth());
    cases.sort_by_key(|case| case.g);
    cases.insert(0, first);
    cases.truncate(bases.order.len());
    tutor.state(phrase(first, "walk.statement").list("bases", cases.iter().map(|case| case.g)));
    tutor.solution(&first.inputs());
    for (placed, &case) in cases.iter().enumerate() {
        let boxes = |known| Boxes {
            cases: cases.clone(),
            placed,
            notes: notes(case, known),
            is_asking: false,
        };
        tutor.draw(boxes(0));
        ask_power(tutor, case, "walk.full", case.n - 1)?;
        if case.depth() > 0 {
            tutor.draw(boxes(1));
            ask_power(tutor, case, "walk.half", case.exponent(Test::SolovayStrassen))?;
            tutor.draw(boxes(2));
            ask_symbol(tutor, case)?;
        }
        if case.depth() > 1 {
            tutor.draw(boxes(3));
            ask_way_down(tutor, case)?;
        }
        place(tutor, boxes(4), "place.ask")?;
    }
    // Every base below n has been tried, and a proper divisor would have been a witness.
    let key = if classes.0[0].is_empty() { "walk.proved" } else { "walk.counted" };
    Ok(classes.counted(first.phrase(key)))
}

pub fn another(dice: &mut Dice) -> Params {
    let classes = Classes::draw(dice);
    let class = dice.pick(&Vec::from_iter(classes.occupied()));
    dice.pick(class).params()
}

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let classes = Classes::draw(dice);
    let occupied = Vec::from_iter(classes.occupied());
    let mut cases = Vec::from_iter(occupied.iter().map(|class| dice.pick(class)));
    // The last is of any kind, so that it cannot be placed by elimination.
    dice.shuffle(&mut cases);
    cases.truncate(3);
    let last = dice.until(|dice| {
        let class = dice.pick(&occupied);
        Some(dice.pick(class)).filter(|case| !cases.contains(case))
    });
    cases.push(last);
    dice.shuffle(&mut cases);
    tutor.state(phrase(cases[0], "boxes.statement"));
    tutor.solution(&cases[0].inputs());
    for placed in 0..cases.len() {
        let boxes = Boxes { cases: cases.clone(), placed, notes: Vec::new(), is_asking: false };
        place(tutor, boxes, "boxes.ask")?;
    }
    Ok(classes.counted(last.phrase("walk.counted")))
}

/// The term from which a chain that ends at 1 comes down, or 1 if it starts there.
fn way_down(case: Case) -> i64 {
    terms(case).into_iter().rfind(|&term| term != 1).unwrap_or(1)
}

fn ask_way_down(tutor: &mut Tutor, case: Case) -> Flow<()> {
    let say = |key: &str| phrase(case, &format!("down.{key}")).list("terms", terms(case));
    let ask = Ask::number(say("ask"), way_down(case))
        .modulo(case.n)
        .slip(1, say("slip.one"))
        .slip(-1, say("slip.minus_one"))
        .slip(case.power(Test::MillerRabin), say("slip.first"));
    tutor.ask(ask.hint(say("hint")))?;
    tutor.explain(say("why"));
    Ok(())
}

/// A line of working for each test that the base reaches, when so many of its four values are known.
fn notes(case: Case, known: usize) -> Vec<String> {
    let Case { n, g } = case;
    let value = |place: usize, value: i64| match place < known {
        true => case.signed(value).to_string().replace('-', "−"),
        false => "?".into(),
    };
    let power = |place: usize, test: Test| {
        format!(
            "{g}{} ≡ {}",
            superscript(case.exponent(test) as u64),
            value(place, case.power(test))
        )
    };
    let lines = [
        power(0, Test::Fermat),
        format!(
            "{},\u{2003}({g}/{n}) = {}",
            power(1, Test::SolovayStrassen),
            value(2, case.symbol())
        ),
        format!("{} → 1", value(3, way_down(case))),
    ];
    let begun = 1 + usize::from(known > 0) + usize::from(known > 2);
    lines.into_iter().take(begun.min(case.depth() + 1)).collect()
}

/// Asks where the next base goes, and puts it there.
fn place(tutor: &mut Tutor, boxes: Boxes, prompt: &str) -> Flow<()> {
    let case = boxes.cases[boxes.placed];
    let depth = case.depth();
    let (half, root) = (
        case.signed(case.power(Test::SolovayStrassen)),
        match Fate::of(case) {
            Fate::Drops(root) => root,
            _ => 1,
        },
    );
    let say = move |key: &str| {
        let phrase = case.phrase(key).int("full", case.power(Test::Fermat)).int("half", half);
        phrase.int("s", case.symbol()).int("root", root)
    };
    tutor.draw(Boxes { is_asking: true, ..boxes.clone() });
    let options = PLACES.map(|name| Phrase::new(&format!("place.{name}")));
    let ask = Ask::choice(say(prompt).list("terms", terms(case)), options.into(), depth).slips(
        move |given| {
            Some(match given < depth {
                true => say(&format!("place.passes.{}", PLACES[given + 1])),
                false => say(&format!("place.fails.{}", PLACES.get(depth + 1)?)),
            })
        },
    );
    tutor.ask(ask.hint(Phrase::new("place.hint")))?;
    let why =
        PLACES.get(depth + 1).map_or("place.all".into(), |test| format!("place.fails.{test}"));
    tutor.explain(say(&why));
    tutor.draw(Boxes { placed: boxes.placed + 1, notes: Vec::new(), ..boxes });
    Ok(())
}
