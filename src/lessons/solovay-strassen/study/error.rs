//! The rounds that an error bound takes, and what that bound is the chance of.

use garbell_wire::Phrase;

use crate::fermat_test::study::power::{choose, mistakes};
use crate::study::{Ask, Dice, Flow, Tutor};

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let odds = dice.within(2..=99) as u64 * 10u64.pow(dice.within(1..=9) as u32);
    let k = i64::from(odds.next_power_of_two().ilog2());
    let say = |key: &str| {
        let phrase = Phrase::new(key).count("odds", odds).int("k", k).int("fewer", k - 1);
        phrase.count("enough", 1u64 << k).count("short", 1u64 << (k - 1))
    };
    tutor.state(say("rounds.statement"));
    let inputs = [("n", "2^61-1"), ("g", "?"), ("then", "random"), ("rounds", &k.to_string())];
    tutor.solution(&inputs);

    let ask = Ask::number(say("rounds.ask"), k)
        .slip(k - 1, Phrase::new("rounds.slip.down"))
        .slip((k + 1) / 2, Phrase::new("rounds.slip.quarter"))
        .slip(odds as i64 / 2, Phrase::new("rounds.slip.added"))
        .slips(move |given| (given > k).then(|| Phrase::new("rounds.slip.more")));
    tutor.ask(ask.hint(say("rounds.hint.half")).hint(say("rounds.hint.ten")))?;
    tutor.explain(say("rounds.why"));

    let mut options = ["bases", "number", "prime"];
    dice.shuffle(&mut options);
    let right = options.iter().position(|&option| option == "bases").unwrap_or_default();
    let slips = options.map(|option| match option {
        "number" => "meaning.slip",
        "prime" => "balance.slip.converse",
        _ => "",
    });
    tutor.ask(choose(say, "meaning", &options, right).slips(mistakes(say, &slips)))?;
    tutor.explain(say("meaning.why"));
    Ok(say("rounds.end"))
}
