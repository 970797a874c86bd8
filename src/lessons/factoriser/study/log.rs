//! The log of a factoriser that drops an exponent, and carries on as if nothing had happened.

use garbell_wire::{Phrase, Value};

use super::board::{Board, Move};
use super::walk::usual_plan;
use crate::study::small::product;
use crate::study::{Ask, Dice, Flow, Tutor};

/// A move that changed the pieces, and the board after it.
type Line = (Move, Board);

struct Fault {
    /// From 0.
    line: usize,
    base: i64,
    right: u32,
    written: u32,
}

fn powers(board: &Board) -> Vec<(i64, u32, bool)> {
    let mut powers = Vec::from_iter(board.pieces.iter().map(|it| (it.base, it.exponent, false)));
    powers.sort_unstable();
    powers
}

fn lines(mut board: Board) -> Vec<Line> {
    let mut lines = Vec::new();
    while let Some((place, advised)) = board.advice() {
        let before = powers(&board);
        board.play(place, advised);
        if powers(&board) != before {
            lines.push((advised, board.clone()));
        }
    }
    lines
}

fn faulty(dice: &mut Dice) -> Option<(i64, Vec<Line>, Fault)> {
    let [p, q, r] = [11..=19, 11..=37, 11..=61].map(|range| dice.prime(range));
    let smooth = dice.pick(&[4, 6, 8, 9, 10, 12, 14, 15, 18, 20]);
    let [a, b, c] = dice.pick(&[[2, 1, 1], [3, 1, 0], [2, 2, 1], [3, 1, 1], [4, 2, 0], [2, 2, 2]]);
    let n = Some(smooth * p.pow(a) * q.pow(b) * r.pow(c)).filter(|&n| n < 2_000_000_000)?;
    let mut log = lines(Board::new(n, usual_plan(), 0));
    let line = dice.within(0..=log.len() as i64 - 1) as usize;
    let before = line.checked_sub(1).map_or_else(Vec::new, |earlier| powers(&log[earlier].1));
    log.truncate(line + 1);
    let (made, board) = &mut log[line];
    let mut changed = board.pieces.iter_mut().rev();
    let piece =
        changed.find(|it| it.exponent > 1 && !before.contains(&(it.base, it.exponent, false)))?;
    // An overlap that keeps one exponent of the two, or any other move that forgets the exponent.
    let right = piece.exponent;
    piece.exponent = if *made == Move::Refine { right.div_ceil(2) } else { 1 };
    let fault = Fault { line, base: piece.base, right, written: piece.exponent };
    let lost = fault.base.pow(right - fault.written);
    let could_mend = |base: i64| (1..=4).any(|more| base.checked_pow(more) == Some(lost));
    (board.pieces.iter().filter(|it| could_mend(it.base)).count() == 1).then_some(())?;
    let rest = lines(board.clone());
    log.extend(rest);
    // Trial division's line would otherwise be the faulty one too often.
    let is_kept = line > 0 || dice.within(0..=3) == 0;
    (is_kept && (4..=6).contains(&log.len())).then_some((n, log, fault))
}

pub fn exercise(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (n, log, Fault { line, base, right, written }) = dice.until(faulty);
    let (number, last) = (line as i64 + 1, log.len() as i64);
    let say = move |key: &str| {
        let phrase = Phrase::new(&format!("log.{key}")).int("n", n).int("line", number);
        phrase.int("base", base).int("right", right).int("written", written)
    };
    tutor.state(say("statement"));
    tutor.solution(&[("n", n)]);
    tutor.columns(&["line", "move", "pieces"]);
    for (place, (made, board)) in log.iter().enumerate() {
        tutor.give(Value::Int((place + 1).to_string()));
        tutor.give(Value::Word(format!("move_{}", made.name())));
        tutor.give(product(powers(board)));
    }

    let ask = Ask::number(say("line"), number).slips(move |given| match given {
        _ if !(1..=last).contains(&given) => None,
        _ => Some(say(if given < number { "slip.sound" } else { "slip.inherited" })),
    });
    tutor.ask(ask.hint(say("hint.product")).hint(say("hint.changed")))?;
    let lost = base.pow(right - written);
    tutor.explain(say("why.line").int("short", n / lost).int("lost", lost));

    let bases = Vec::from_iter(powers(&log[line].1).iter().map(|power| power.0));
    let ask = Ask::number(say("base"), base).slips(move |given| {
        Some(say(if bases.contains(&given) { "slip.other" } else { "slip.absent" }))
    });
    tutor.ask(ask.hint(say("hint.base")))?;
    let rule = format!("why.{}", log[line].0.name());
    tutor.explain(say(&rule));

    let ask = Ask::number(say("exponent"), right.into())
        .slip(written.into(), say("slip.written"))
        .slip((right - written).into(), say("slip.missing"));
    tutor.ask(ask.hint(say("hint.exponent").int("lost", lost)))?;
    tutor.explain(say("why.exponent").int("lost", lost).int("missing", right - written));
    let sound = lines(Board::new(n, usual_plan(), 0));
    Ok(say("end").with("pieces", product(powers(&sound[sound.len() - 1].1))))
}
