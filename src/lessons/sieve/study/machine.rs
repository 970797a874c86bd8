//! The two tasks that the course's chapter 0 leaves open, on the sieve as a computer runs it.

use garbell_wire::Phrase;

use super::board::{Board, ODD_ONLY};
use super::byte::Byte;
use super::exercises::slot_of;
use crate::study::small::is_prime;
use crate::study::{Ask, Dice, Flow, Tutor};

const BYTE: i64 = 8;

fn solve_odd_only(tutor: &mut Tutor, n: i64) -> Board {
    tutor.solution(&[("n", &*n.to_string()), ("table", "odd")]);
    Board::new(n, ODD_ONLY)
}

/// A sieve with eight slots to a byte.
pub fn bits(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let n = dice.within(100..=400);
    let m =
        dice.until(|dice| Some(2 * dice.within(8..=n / 2 - BYTE) + 1).filter(|&m| !is_prime(m)));
    let board = solve_odd_only(tutor, n);
    let (slots, slot) = ((n + 1) / 2, i64::from(board.sieve.slot(m as u32)));
    let (byte, bit) = (slot / BYTE, slot % BYTE);
    let numbers = Vec::from_iter((0..BYTE).map(|bit| 2 * (BYTE * byte + bit) + 1));
    let primes = Vec::from_iter(numbers.iter().filter(|&&m| board.sieve.is_standing(m as u32)));
    let weights = Vec::from_iter(primes.iter().map(|&prime| 1i64 << ((prime - numbers[0]) / 2)));
    let say = |key: &str| {
        let phrase = Phrase::new(&format!("bits.{key}")).int("n", n).int("m", m).int("slot", slot);
        phrase.int("slots", slots).int("byte", byte).int("bit", bit).int("weight", 1 << bit)
    };
    tutor.state(say("statement"));

    let size = Ask::number(say("size"), (slots + BYTE - 1) / BYTE)
        .slip(slots / BYTE, say("slip.round"))
        .slip(slots, say("slip.slots"))
        .slip((n + BYTE - 1) / BYTE, say("slip.evens"));
    tutor.ask(size.hint(say("hint.size")))?;
    tutor.explain(say("why.size"));

    tutor.ask(slot_of(say("slot"), m))?;
    tutor.explain(say("worked.slot"));
    let (swapped, slip) = ([bit, byte], say("slip.swapped"));
    let place = Ask::list(say("place"), vec![byte, bit])
        .slips(move |given| (given == swapped).then(|| slip.clone()));
    tutor.ask(place.hint(say("hint.place")))?;
    tutor.explain(say("worked.place"));

    let figure = |value| Byte { index: byte, numbers: numbers.clone(), marked: m, value };
    tutor.draw(figure(None));
    let mask = Ask::number(say("mask"), 255 - (1 << bit)).slip(1 << bit, say("slip.mask"));
    tutor.ask(mask.hint(say("hint.mask")))?;
    tutor.explain(say("why.mask"));

    let sum: i64 = weights.iter().sum();
    let value = Ask::number(say("value"), sum)
        .slip(255 - sum, say("slip.inverted"))
        .slip((sum as u8).reverse_bits().into(), say("slip.reversed"));
    tutor.ask(value.hint(say("hint.value").list("numbers", &numbers)))?;
    tutor.explain(say("why.value").list("primes", primes).list("weights", weights));

    tutor.draw(figure(Some(sum)));
    tutor.ask(Ask::open(say("write")).hint(say("hint.write")))?;
    tutor.explain(Phrase::new("section.bits"));
    Ok(say("end"))
}

/// Whether it pays to test a slot before clearing it.
pub fn looking(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (n, write, blind, careful) = dice.until(|dice| {
        let (n, write) = (dice.within(100..=400), dice.within(2..=12));
        let end = Board::new(n, ODD_ONLY).end;
        let (strikes, new) = (end.strikes as i64, (n + 1) / 2 - i64::from(end.standing));
        Some((n, write, strikes * write, strikes + new * write)).filter(|costs| costs.2 != costs.3)
    });
    let board = solve_odd_only(tutor, n);
    let (slots, primes) = ((n + 1) / 2, i64::from(board.end.standing));
    let (strikes, new) = (board.end.strikes as i64, slots - primes);
    let say = |key: &str| {
        let phrase = Phrase::new(&format!("looking.{key}")).int("n", n).int("write", write);
        let phrase = phrase.int("slots", slots).int("primes", primes).int("strikes", strikes);
        phrase.int("new", new).int("blind", blind).int("careful", careful)
    };
    tutor.state(say("statement"));

    let ask = Ask::number(say("new"), new)
        .slip(strikes, say("slip.once"))
        .slip(n - 1 - primes, say("slip.evens"))
        .slip(n - primes, say("slip.evens"))
        .slip(new - 1, say("slip.two"));
    tutor.ask(ask.hint(say("hint.new")).hint(say("hint.slots")))?;
    tutor.explain(say("why.new"));

    let ask = Ask::number(say("cost"), careful)
        .slip(new * write, say("slip.free"))
        .slip(new * write + strikes - new, say("slip.free"))
        .slip(blind, say("slip.blind"));
    tutor.ask(ask.hint(say("hint.cost")))?;
    tutor.explain(say("worked"));

    let options = vec![say("pays"), say("loses")];
    tutor.ask(
        Ask::choice(say("verdict"), options, usize::from(blind < careful))
            .hint(say("hint.verdict")),
    )?;
    tutor.explain(say("why.verdict"));

    tutor.ask(Ask::open(say("measure")).hint(say("hint.measure")))?;
    tutor.explain(Phrase::new("section.looking"));
    Ok(say("end"))
}
