//! Weak keys: one to diagnose and break, and one to build.

use garbell_engine::Machine;
use garbell_engine::textbook::fermat_factoring::{self, FermatFactoring};
use garbell_engine::textbook::p_minus_1::{self, PMinus1};
use garbell_engine::textbook::rsa::{Attack, DEFAULT_BUDGET, Line, PublicKey, Race, Wiener};
use garbell_wire::Phrase;
use garbell_wire::lesson::Position;

use super::attack::{Replay, ask_factor, ask_length, hint};
use super::key::Key;
use crate::rsa::turns::name;
use crate::study::small::{big, factors, gcd, inverse, is_prime};
use crate::study::{Ask, Dice, Flow, Tutor};

const FAULTS: [Attack; 4] = [Attack::SharedPrime, Attack::Wiener, Attack::Fermat, Attack::PMinus1];
/// 8!, which one less than a smooth prime divides.
const SMOOTH: i64 = 40_320;
/// A key without a fault holds out against its attack for more moves than this.
const PATIENCE: u64 = 15;

/// Whether Fermat's method, or else p − 1, splits p·q within so many moves.
fn splits(attack: Attack, p: i64, q: i64, moves: u64) -> bool {
    fn after<M: Machine>(mut machine: M, moves: u64) -> M::Frame {
        (0..moves).for_each(|_| machine.step());
        machine.frame()
    }
    let n = big(p) * big(q);
    if attack == Attack::Fermat {
        let outcome = FermatFactoring::new(&n).and_then(|fermat| after(fermat, moves).outcome);
        return matches!(outcome, Some(fermat_factoring::Outcome::Split(..)));
    }
    let outcome = after(PMinus1::new(&n, &big(2), u64::MAX), moves).outcome;
    matches!(outcome, Some(p_minus_1::Outcome::Split(_)))
}

fn is_rough(p: i64) -> bool {
    factors(p - 1).last() > Some(&20)
}

fn rough_prime(dice: &mut Dice, least: i64, most: i64) -> i64 {
    dice.until(|dice| Some(dice.prime(least..=most)).filter(|&p| is_rough(p)))
}

/// A prime above `floor` that is 1 more than a divisor of `whole`, the least if there are several.
fn smooth_prime(whole: i64, floor: i64) -> Option<i64> {
    (floor..=whole).filter(|less| whole % less == 0).map(|less| less + 1).find(|&p| is_prime(p))
}

/// A key with this fault, and neither of the others that lie in the key itself.
fn flawed_key(dice: &mut Dice, fault: Attack) -> Option<Key> {
    let p = rough_prime(dice, 1000, 2000);
    let q = match fault {
        Attack::Fermat => rough_prime(dice, p + 60, p + 200),
        Attack::PMinus1 => smooth_prime(SMOOTH, dice.within(200..=1200))?,
        _ => rough_prime(dice, p + p / 2, 2 * p),
    };
    let mut key = Key::with_primes(dice, p, q)?;
    if fault == Attack::Wiener {
        key.e = inverse(dice.within(3..=key.n().isqrt().isqrt() / 3), key.phi())?;
    }
    let has_small_d = Wiener::new(&key.public()).finished().frame()?.factors.is_some();
    let has = |attack| splits(attack, p, q, if attack == fault { 7 } else { PATIENCE });
    let is_meant = |attack| has(attack) == (attack == fault);
    let is_alone = is_meant(Attack::Fermat) && is_meant(Attack::PMinus1);
    (is_alone && has_small_d == (fault == Attack::Wiener)).then_some(key)
}

fn attack_inputs(key: Key, message: i64, others: &[i64]) -> Vec<(&'static str, String)> {
    let others = Vec::from_iter(others.iter().map(i64::to_string)).join(", ");
    let numbers = [("n", key.n()), ("e", key.e), ("message", message)];
    let words = [("mode", "attack".to_owned()), ("others", others)];
    words.into_iter().chain(numbers.map(|(name, number)| (name, number.to_string()))).collect()
}

pub fn diagnose(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let place = dice.within(0..=3) as usize;
    let fault = FAULTS[place];
    let (key, message, others, replay) = dice.until(|dice| {
        let key = flawed_key(dice, fault)?;
        let mut primes = [(); 4].map(|()| dice.prime(1000..=3000));
        primes.iter().all(|&prime| gcd(prime, key.n()) == 1).then_some(())?;
        if fault == Attack::SharedPrime {
            primes[dice.within(0..=3) as usize] = dice.pick(&[key.p, key.q]);
        }
        let [a, b, c, d] = primes;
        (gcd(a * b, c * d) == 1 && a != b && c != d).then_some(())?;
        let keys = [key.n(), a * b, c * d].map(|n| PublicKey { n: big(n), e: big(key.e) });
        let message = key.message(dice);
        let race = Race::new(&keys, 0, &big(key.encrypt(message)), DEFAULT_BUDGET).ok()?;
        let replay = Replay::of(race).filter(|replay| replay.end().winner() == Some(fault))?;
        Some((key, message, [a * b, c * d], replay))
    });
    let say = |name: &str| key.phrase(name).int("c", key.encrypt(message)).list("others", others);
    tutor.state(say("weak.statement"));
    tutor.solution(&attack_inputs(key, message, &others));

    let lead = say(&format!("weak.hint.{}", name(fault)));
    let hints = vec![say("weak.hint.checks"), lead, hint(key, fault, replay.end().lanes())];
    ask_factor(tutor, key, say("weak.factor"), hints)?;

    let text = |kind: &str, attack| say(&format!("weak.{kind}.{}", name(attack)));
    let slips = FAULTS.map(|attack| text("slip", attack));
    let ask =
        Ask::choice(say("weak.which"), FAULTS.map(|attack| text("fault", attack)).into(), place)
            .slips(move |given| slips.get(given).cloned());
    tutor.ask(ask.hint(say("weak.hint.which")))?;
    tutor.explain(text("why", fault));

    // Wiener's lane wins by showing d.
    if fault != Attack::Wiener {
        replay.show_before_line(tutor, Line::Phi);
    }
    let d = key.ask_d(tutor)?;
    replay.show_before_line(tutor, Line::Decrypt);
    key.ask_message(tutor, "m.ask", message, d)?;
    tutor.show(Position::END);
    ask_length(tutor)?;
    Ok(say("weak.end"))
}

/// The student chooses q, so that a named attack breaks the key within a budget.
pub fn build(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let attack = dice.pick(&[Attack::Fermat, Attack::PMinus1]);
    let (p, floor, moves, model) = dice.until(|dice| {
        let p = rough_prime(dice, 1000, 5000);
        let (floor, moves, q) = if attack == Attack::Fermat {
            let (floor, moves) = (p + 10 * dice.within(8..=30), dice.within(1..=4));
            (floor, moves, (floor + 1..).find(|&q| is_prime(q))?)
        } else {
            let (floor, r) = (50 * dice.within(2..=20), dice.within(6..=8));
            (floor, r - 1, smooth_prime((1..=r).product(), floor)?)
        };
        splits(attack, p, q, moves as u64).then_some((p, floor, moves as u64, q))
    });
    let say = move |key: &str| {
        let phrase = Phrase::new(&format!("weaken.{key}")).int("p", p).int("floor", floor);
        phrase.count("moves", moves).int("r", moves + 1)
    };
    let text = move |kind: &str| say(&format!("{}.{kind}", name(attack)));
    let solve = |tutor: &mut Tutor, q: i64| {
        let e = (3..).find(|&e| gcd(e, p - 1) == 1 && gcd(e, q - 1) == 1).unwrap_or(3);
        let [n, e] = [big(p) * big(q), big(e)].map(|number| number.to_string());
        tutor.solution(&[("mode", "attack"), ("n", &n), ("e", &e)]);
    };
    tutor.state(text("statement"));
    solve(tutor, model);

    let fault = move |q: i64| match q {
        _ if q <= floor || q == p => Some(say("slip.small")),
        _ if !is_prime(q) => Some(say("slip.composite")),
        _ => (!splits(attack, p, q, moves)).then(|| text("slip")),
    };
    let ask = Ask::number(say("ask"), model).accepting(move |q| fault(q).is_none()).slips(fault);
    let q = tutor.ask(ask.hint(text("hint")).hint(text("try")))?;
    let used = (1..=moves).find(|&moves| splits(attack, p, q, moves)).unwrap_or(moves);
    tutor.explain(say("why").int("n", big(p) * big(q)).count("used", used));
    solve(tutor, q);
    tutor.show(Position::END);
    Ok(say("end"))
}
