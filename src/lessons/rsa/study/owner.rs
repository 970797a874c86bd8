//! The owner's side by hand: making a key, and using it.

use garbell_engine::Machine;
use garbell_engine::textbook::rsa::{Exchange, Line};
use garbell_wire::Phrase;
use garbell_wire::drawing::{Area, Drawing};

use super::key::{Key, admit, written};
use crate::figures::Labels;
use crate::figures::twin::withhold;
use crate::rsa::figure::tables;
use crate::study::small::{big, power, small};
use crate::study::{Ask, Dice, Flow, Tutor, pick};

/// The step that writes a line, when the primes are given.
fn step_of(line: Line) -> u64 {
    line as u64 + 1
}

pub fn walk(tutor: &mut Tutor, mut exchange: Exchange) -> Flow {
    while !exchange.is_finished() {
        exchange.step();
        let sheet = exchange.frame();
        // A chain towards a long prime is left as soon as it has outgrown a hand.
        exchange.search().map_or(Ok(()), |top| admit("bits", top))?;
        sheet.n.map_or(Ok(()), |n| admit("n", &n))?;
        sheet.e.map_or(Ok(()), |e| admit("e", &e))?;
    }
    let sheet = exchange.frame();
    let (key, message) = (Key::of(&sheet), written(&sheet.decrypted));
    let search = exchange.steps() - step_of(Line::Decrypt);
    let show = |tutor: &mut Tutor, line| tutor.show(search + step_of(line));
    let (n, c) = (key.n(), written(&sheet.c));
    let say = |name: &str| key.phrase(name).int("m", message).int("c", c);
    tutor.state(say("walk.owner"));

    show(tutor, Line::Q);
    let ask = Ask::number(say("n.ask"), n).slip(key.p + key.q, say("n.slip.added"));
    tutor.ask(ask.slip(key.phi(), say("n.slip.phi")).hint(say("n.hint")))?;
    tutor.explain(say("worked.n"));
    show(tutor, Line::N);
    key.ask_phi(tutor)?;
    show(tutor, Line::E);
    let d = key.ask_d(tutor)?;

    show(tutor, Line::D);
    ask_exponent(tutor, "sender", 0)?;
    show(tutor, Line::D);
    let ask = Ask::number(say("c.ask"), c)
        .modulo(n)
        .slip(power(message, key.e, key.phi()), say("slip.modulo_phi"))
        .slip(power(message, d, n), say("c.slip.private"))
        .slip(small(&(big(message) * big(key.e) % big(n))), say("slip.product"));
    tutor.ask(ask.hint(say("c.hint")))?;
    tutor.explain(say("worked.c"));

    show(tutor, Line::Send);
    ask_exponent(tutor, "owner", 1)?;
    show(tutor, Line::Decrypt);
    // The student knows the first message, so reads a second. It is not coprime to n.
    let second = key.p * (key.q / 2);
    key.ask_message(tutor, "m.second", second, d)?;
    tutor.explain(key.phrase("m.why.second").int("c", key.encrypt(second)).int("m", second));
    if key.lambda() < key.phi() {
        ask_other_exponent(tutor, key, d)?;
    }
    let options = ["secret.harmless", "secret.fatal"].map(Phrase::new);
    let ask = Ask::choice(say("secret.ask"), options.into(), 1)
        .slips(|_| Some(Phrase::new("secret.slip")));
    tutor.ask(ask.hint(say("secret.hint")))?;
    tutor.explain(say("secret.why").int("sum", key.p + key.q));
    Ok(say("walk.end.sent"))
}

/// Asks which number of the panels is someone's exponent.
fn ask_exponent(tutor: &mut Tutor, who: &'static str, right: usize) -> Flow<()> {
    let say = move |key: &str| Phrase::new(&format!("exponent.{who}.{key}"));
    tutor.adorn(|drawing, _| {
        for (place, symbol) in ["𝑒", "𝑑", "𝜑"].into_iter().enumerate() {
            let key = format!("symbol-{symbol}");
            if let Some(mark) = drawing.marks.iter().find(|mark| mark.key == key) {
                let area = Area::new(mark.at.x - 4.0, mark.at.y - 13.0, 72.0, 48.0);
                drawing.buttons.push(pick(area, symbol, place as i64));
            }
        }
    });
    // The rulers are labelled with the two powers.
    tutor.adorn(|drawing, labels| {
        drawing.marks.retain(|mark| !mark.key.starts_with("exponent-"));
        withhold(drawing, labels, tables::POWERS);
    });
    let options = ["word.e", "word.d", "word.phi"].map(Phrase::new);
    let ask = Ask::choice(say("ask"), options.into(), right).slips(move |given| {
        Some(if given == 2 { Phrase::new("exponent.phi") } else { say("slip") })
    });
    tutor.ask(ask.hint(Phrase::new("exponent.hint")).screen_only())?;
    tutor.explain(say("why"));
    Ok(())
}

fn ask_other_exponent(tutor: &mut Tutor, key: Key, d: i64) -> Flow<()> {
    let other = (d + key.lambda()) % key.phi();
    let say = |name: &str| key.phrase(name).int("own", d);
    let ask = Ask::number(say("other.ask"), other)
        .modulo(key.phi())
        .accepting(move |given| given != d && key.undoes(given))
        .slip(d, say("other.slip"))
        .slips(move |given| key.exponent_slip(given));
    let other = tutor.ask(ask.hint(say("other.hint.both")).hint(say("other.hint.lambda")))?;
    tutor.explain(say("other.why").int("other", other));
    Ok(())
}

fn hide_message(drawing: &mut Drawing, labels: Labels) {
    withhold(drawing, labels, tables::JOURNEY);
    let parts = ["token", "original", "own-", "stop-"];
    drawing.marks.retain(|mark| !parts.iter().any(|part| mark.key.starts_with(part)));
}

pub fn decrypt(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let key = Key::draw(dice, 11..=97);
    let message = key.message(dice);
    let show = |tutor: &mut Tutor, line| {
        tutor.show(step_of(line));
        tutor.adorn(hide_message);
    };
    tutor.state(key.phrase("decrypt.statement").int("c", key.encrypt(message)));
    tutor.solution(&key.inputs(message));
    show(tutor, Line::N);
    key.ask_phi(tutor)?;
    show(tutor, Line::E);
    let d = key.ask_d(tutor)?;
    show(tutor, Line::Send);
    key.ask_message(tutor, "m.ask", message, d)?;
    tutor.show(step_of(Line::Decrypt));
    Ok(key.phrase("decrypt.end"))
}
