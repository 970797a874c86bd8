//! The attacker's side by hand: the moves of the lane that wins, and what follows from a leak.

use garbell_engine::Machine;
use garbell_engine::textbook::rsa::{Attack, Event, Lanes, Line, Race};
use garbell_wire::Phrase;
use garbell_wire::lesson::Position;

use super::key::{Key, admit, written};
use crate::rsa::race::RaceScript;
use crate::rsa::turns::name;
use crate::study::small::{power, small};
use crate::study::{Ask, Dice, Flow, Tutor, not_by_hand, stock};

/// The most moves of an attack that are made by hand.
const MOST_MOVES: u64 = 12;

/// A race as it stood after each of its steps.
pub struct Replay(Vec<Race>);

impl Replay {
    /// `None` unless some attack wins within the moves of a hand.
    pub fn of(mut race: Race) -> Option<Self> {
        let mut states = vec![race.clone()];
        while !race.is_finished() {
            race.step();
            let is_long = |&attack: &Attack| race.lanes().moves(attack) > MOST_MOVES + 2;
            (!Attack::ALL.iter().any(is_long)).then_some(())?;
            states.push(race.clone());
        }
        race.winner().map(|_| Self(states))
    }

    pub fn end(&self) -> &Race {
        &self.0[self.0.len() - 1]
    }

    /// Shows the last step before a state that would give the answer away.
    fn show_before(&self, tutor: &mut Tutor, is_telling: impl Fn(&Race) -> bool) {
        tutor.show(self.0.iter().position(is_telling).unwrap_or(self.0.len()) as u64 - 1);
    }

    pub fn show_before_line(&self, tutor: &mut Tutor, line: Line) {
        self.show_before(tutor, |race| race.event() == Some(Event::Uncovered(line)));
    }

    fn show_before_move(&self, tutor: &mut Tutor, attack: Attack, number: u64) {
        self.show_before(tutor, |race| race.lanes().moves(attack) >= number);
    }
}

pub fn walk(tutor: &mut Tutor, script: &RaceScript, race: Race) -> Flow {
    let field = if script.is_pasted { "key" } else { "n" };
    script.keys.iter().try_for_each(|key| admit(field, &key.n))?;
    admit("e", &script.key().e)?;
    let start = race.lanes().clone();
    let Some(replay) = Replay::of(race) else {
        return not_by_hand(field, Phrase::new("walk.slow"));
    };
    let (Some(attack), None) = (replay.end().winner(), replay.end().fault()) else {
        return not_by_hand(field, Phrase::new("walk.no_key"));
    };
    let sheet = replay.end().frame();
    let (key, message) = (Key::of(&sheet), written(&sheet.decrypted));
    let statement = key.phrase("walk.attack").int("c", written(&sheet.c));
    tutor.state(statement.word("attack", name(attack)));

    let moves = replay.end().lanes().moves(attack);
    let mut lanes = start;
    for number in 1..=moves {
        replay.show_before_move(tutor, attack, number);
        ask_move(tutor, key, attack, &mut lanes)?;
    }
    let others = script.keys.iter().map(|other| &other.n).filter(|&n| *n != script.key().n);
    let prompt = key.phrase(&format!("factor.{}", name(attack))).list("others", others);
    ask_factor(tutor, key, prompt, vec![hint(key, attack, replay.end().lanes())])?;
    let mut d = key.d();
    if attack != Attack::Wiener {
        replay.show_before_line(tutor, Line::Phi);
        key.ask_phi(tutor)?;
        replay.show_before_line(tutor, Line::D);
        d = key.ask_d(tutor)?;
    }
    replay.show_before_line(tutor, Line::Decrypt);
    key.ask_message(tutor, "m.ask", message, d)?;
    tutor.show(Position::END);
    ask_length(tutor)?;
    Ok(Phrase::new("walk.end.broken").word("attack", name(attack)).count("moves", moves))
}

/// Makes one move of an attack. Gcds are left to the question that asks for the factor.
fn ask_move(tutor: &mut Tutor, key: Key, attack: Attack, lanes: &mut Lanes) -> Flow<()> {
    let n = key.n();
    match attack {
        Attack::Fermat => {
            lanes.fermat.step();
            let (x, excess) = (small(&lanes.fermat.frame().x), small(&lanes.fermat.frame().excess));
            let say = |name: &str| key.phrase(name).int("x", x).int("excess", excess);
            if lanes.fermat.steps() == 1 {
                let ask = Ask::number(say("fermat.start"), x).slip(x - 1, say("fermat.slip.floor"));
                tutor.ask(ask.hint(say("fermat.hint.start")))?;
                tutor.explain(say("fermat.why.start"));
            }
            let ask =
                Ask::number(say("fermat.excess"), excess).slip(-excess, say("fermat.slip.sign"));
            tutor.ask(ask.hint(say("fermat.hint.excess")))?;
            let is_square = lanes.fermat.frame().is_square;
            tutor.explain(say(if is_square { "fermat.why.square" } else { "fermat.why.not" }));
        }
        Attack::PMinus1 => {
            let from = small(&lanes.p_minus_1.frame().x);
            lanes.p_minus_1.step();
            let (r, x) = (lanes.p_minus_1.frame().r as i64, small(&lanes.p_minus_1.frame().x));
            let say = |name: &str| key.phrase(name).int("r", r).int("from", from).int("x", x);
            let ask = Ask::number(say("smooth.ask"), x)
                .modulo(n)
                .slip(power(2, r, n), say("smooth.slip"))
                .slip(from * r, say("slip.product"));
            tutor.ask(ask.hint(say("smooth.hint")))?;
            tutor.explain(say("worked.smooth"));
        }
        Attack::Wiener => ask_convergent(tutor, key, lanes)?,
        Attack::SharedPrime | Attack::Rho => {}
    }
    Ok(())
}

fn ask_convergent(tutor: &mut Tutor, key: Key, lanes: &mut Lanes) -> Flow<()> {
    lanes.wiener.step();
    let Some(guess) = lanes.wiener.frame() else { return Ok(()) };
    let (fraction, division) = (&guess.convergent, &guess.convergent.division);
    let (k, d) = (small(&fraction.numerator), small(&fraction.denominator));
    let say = |name: &str| {
        let phrase = key.phrase(name).int("k", k).int("guess", d).int("term", &division.quotient);
        phrase.int("dividend", &division.dividend).int("divisor", &division.divisor)
    };
    let prompt = say(if lanes.wiener.steps() == 1 { "wiener.first" } else { "wiener.next" });
    let ask = Ask::list(prompt, vec![k, d])
        .slips(move |given| (given == [d, k]).then(|| Phrase::new("wiener.slip.upside_down")));
    tutor.ask(ask.hint(say("wiener.hint.term")).hint(say("wiener.hint.rule")))?;
    tutor.explain(say(if guess.factors.is_some() { "wiener.why.whole" } else { "wiener.why.not" }));
    if guess.factors.is_some() {
        let ask = Ask::number(say("wiener.phi"), key.phi());
        tutor.ask(ask.hint(say("wiener.hint.phi")))?;
        tutor.explain(say("worked.wiener"));
        ask_sum(tutor, key)?;
    }
    Ok(())
}

/// The last thing to be told before the factor, from the lanes as the winner left them.
pub fn hint(key: Key, attack: Attack, lanes: &Lanes) -> Phrase {
    let phrase = key.phrase(&format!("factor.hint.{}", name(attack)));
    match attack {
        Attack::SharedPrime => phrase,
        Attack::Wiener => phrase.int("sum", key.p + key.q),
        Attack::Fermat => phrase.int("x", lanes.fermat.frame().x).int("y", lanes.fermat.frame().y),
        Attack::PMinus1 => {
            phrase.int("r", lanes.p_minus_1.frame().r).int("x", lanes.p_minus_1.frame().x)
        }
        Attack::Rho => {
            let frame = lanes.rho.frame();
            phrase.int("k", lanes.rho.steps()).int("x", frame.behind).int("y", frame.ahead)
        }
    }
}

pub fn ask_factor(tutor: &mut Tutor, key: Key, prompt: Phrase, hints: Vec<Phrase>) -> Flow<()> {
    let ask = stock::ask_factor(prompt, key.n(), key.p);
    tutor.ask(hints.into_iter().fold(ask, Ask::hint))?;
    tutor.explain(key.phrase("worked.n"));
    Ok(())
}

pub fn ask_length(tutor: &mut Tutor) -> Flow<()> {
    let options = ["length.safe", "length.unsafe"].map(Phrase::new);
    let ask = Ask::choice(Phrase::new("length.ask"), options.into(), 1)
        .slips(|_| Some(Phrase::new("length.slip")));
    tutor.ask(ask.hint(Phrase::new("length.hint")))?;
    tutor.explain(Phrase::new("length.why"));
    Ok(())
}

fn ask_sum(tutor: &mut Tutor, key: Key) -> Flow<()> {
    let sum = key.p + key.q;
    let say = |name: &str| key.phrase(name).int("sum", sum);
    let ask = Ask::number(say("sum.ask"), sum)
        .slip(sum - 1, say("sum.slip"))
        .slip(sum - 2, say("sum.slip"));
    tutor.ask(ask.hint(say("sum.hint")))?;
    tutor.explain(say("worked.sum"));
    Ok(())
}

/// The primes from n and φ.
pub fn leak(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let key @ Key { p, q, .. } = Key::draw(dice, 101..=997);
    let say = move |name: &str| key.phrase(name).int("sum", p + q).int("gap", q - p);
    tutor.state(say("leak.statement"));
    tutor.solution(&key.inputs(key.message(dice)));
    ask_sum(tutor, key)?;

    let ask = Ask::set(say("leak.primes"), vec![p, q]).slips(move |given| match given[..] {
        [a, b] if [a, b] == [2 * p, 2 * q] => Some(say("leak.slip.halve")),
        [a, b] if [a, b] == [p - 1, q - 1] => Some(say("leak.slip.less")),
        [a, b] if a + b == p + q => Some(say("leak.slip.product")),
        [a] if a == p || a == q => Some(say("leak.slip.both")),
        _ => None,
    });
    tutor.ask(ask.hint(say("leak.hint.roots")).hint(say("leak.hint.gap")))?;
    tutor.explain(say("leak.why.primes"));

    let (mut options, right) = (vec![say("leak.needs")], usize::from(dice.coin()));
    options.insert(right, say("leak.suffices"));
    let ask =
        Ask::choice(say("leak.known"), options, right).slips(move |_| Some(say("leak.slip.needs")));
    tutor.ask(ask.hint(say("leak.hint.known")))?;
    tutor.explain(say("leak.why.known"));
    Ok(say("leak.end"))
}
