//! The sieve by hand: for each prime, where it starts and what it strikes.

use garbell_engine::textbook::sieve::Rules;
use garbell_wire::lesson::Position;
use garbell_wire::{Params, Phrase};

use super::board::{Board, offer};
use crate::fields::Fields;
use crate::study::small::{factors, is_prime};
use crate::study::{Ask, Dice, Flow, Tutor, by_hand};

/// A prime with more new cells than this is followed for three hops only.
const MAX_TAPS: usize = 8;
const HOPS: i64 = 3;
/// The primes are read off among so many numbers at the end of the table.
const LAST_ROWS: i64 = 20;

pub fn walk(tutor: &mut Tutor, fields: &mut Fields) -> Flow {
    let n = by_hand(fields, "n", 4..=400)?;
    let rules = Rules {
        odd_only: fields.choice("table", &[("all", false), ("odd", true)])?,
        stop_early: fields.choice("test", &[("sound", false), ("faulty", true)])?,
    };
    // Thirty columns leave no room for the numbers.
    let columns = fields.choice("columns", &[("10", 10), ("6", 6), ("30", 10)])?;
    let board = Board::new(n, rules).in_columns(columns);
    let key = match (rules.odd_only, rules.stop_early) {
        (false, false) => "walk.statement",
        (true, false) => "walk.statement_odd",
        (false, true) => "walk.statement_faulty",
        (true, true) => "walk.statement_odd_faulty",
    };
    tutor.state(Phrase::new(key).int("n", n));
    let passes = board.end.passes.len();
    for place in 0..=passes {
        ask_prime(tutor, &board, place)?;
        ask_start(tutor, &board, place)?;
        if place < passes {
            ask_strikes(tutor, &board, place)?;
        }
    }
    let ending = finish(tutor, &board)?;
    tutor.show_at(
        Position { step: passes as u64 + 1, sub: None },
        &[("columns", &columns.to_string())],
    );
    Ok(ending)
}

pub fn another(dice: &mut Dice) -> Params {
    Params::default().with("n", &dice.within(30..=168).to_string()).with("test", "sound")
}

fn about(board: &Board, place: usize) -> impl Fn(&str) -> Phrase + Copy + use<> {
    let (n, p) = (board.limit(), board.prime(place));
    let stride = p << u32::from(board.rules().odd_only);
    move |key| Phrase::new(key).int("n", n).int("p", p).int("square", p * p).int("stride", stride)
}

fn ask_prime(tutor: &mut Tutor, board: &Board, place: usize) -> Flow<()> {
    let (say, p) = (about(board, place), board.prime(place));
    let last = place.checked_sub(1).map_or(1, |before| board.prime(before));
    offer(tutor, board.after(place, p));
    let prompt = say(if place == 0 { "walk.first" } else { "walk.next" }).int("last", last);
    let ask = Ask::number(prompt, p).slips(move |given| match given {
        1 => Some(say("slip.one")),
        2 if place == 0 => Some(say("slip.two")),
        2..=400 if given <= last && is_prime(given) => Some(say("slip.done")),
        2..=400 if factors(given)[0] <= last && !is_prime(given) => {
            Some(say("slip.struck").int("cell", given).int("q", factors(given)[0]))
        }
        _ => (given > p).then(|| say("slip.skipped")),
    });
    let hint = if place == 0 && p > 2 { "walk.hint.first_odd" } else { "walk.hint.next" };
    tutor.ask(ask.hint(say(hint)))?;
    tutor.explain(say("walk.why.next"));
    Ok(())
}

fn ask_start(tutor: &mut Tutor, board: &Board, place: usize) -> Flow<()> {
    let (say, p) = (about(board, place), board.prime(place));
    offer(tutor, board.during(place, 0, p));
    let ask = Ask::number(say("walk.start"), p * p).slips(move |given| match given / p {
        _ if given % p != 0 || given < p => None,
        1 => Some(say("slip.itself")),
        k if k < p => {
            Some(say("slip.early").int("cell", given).int("k", k).int("q", factors(k)[0]))
        }
        _ => Some(say("slip.late")),
    });
    tutor.ask(ask.hint(say("walk.hint.start")).hint(say("walk.hint.square")))?;
    tutor.explain(say("walk.why.start"));
    if board.rules().odd_only && p * p <= board.limit() {
        tutor.ask(super::exercises::slot_of(say("walk.slot"), p * p))?;
        tutor.explain(say("worked.slot").int("slot", board.sieve.slot((p * p) as u32)));
    }
    Ok(())
}

fn ask_strikes(tutor: &mut Tutor, board: &Board, place: usize) -> Flow<()> {
    let (say, p, fresh) = (about(board, place), board.prime(place), board.fresh(place));
    let pass = board.end.passes[place];
    if fresh.len() <= MAX_TAPS {
        // A phone shows only the rows around the focus.
        offer(tutor, board.during(place, 0, (p * p).midpoint(board.limit())));
        tutor.ask(fresh_cells(say("walk.fresh"), p, fresh, board.limit()))?;
    } else {
        offer(tutor, board.during(place, 1, p * p));
        let (stride, odd_only) = (i64::from(pass.stride), board.rules().odd_only);
        let hops = |stride: i64| Vec::from_iter((1..=HOPS).map(|hop| p * p + hop * stride));
        let (short, from_start) = (hops(p), [p * p, p * p + stride, p * p + 2 * stride]);
        let ask = Ask::set(say("walk.hops"), hops(stride)).slips(move |given| match given {
            _ if given == short && odd_only => Some(say("slip.even")),
            _ if given == from_start => Some(say("slip.after")),
            _ if given.len() as i64 != HOPS => Some(say("slip.three")),
            _ if given.iter().any(|cell| cell % p != 0) => Some(say("slip.stride")),
            _ => given.iter().all(|cell| fresh.contains(cell)).then(|| say("slip.looked")),
        });
        tutor.ask(ask.hint(say("walk.hint.hops")))?;
    }
    tutor.explain(say("walk.why.pass").count("strikes", pass.strikes).count("new", pass.new));
    Ok(())
}

/// Asks for these cells, which `p` is the first to strike in a table up to `n`.
pub fn fresh_cells(prompt: Phrase, p: i64, fresh: Vec<i64>, n: i64) -> Ask<Vec<i64>> {
    let say = move |key: &str| Phrase::new(key).int("p", p).int("n", n).int("square", p * p);
    let ask = Ask::set(prompt, fresh.clone()).slips(move |given| {
        let Some(&cell) = given.iter().find(|cell| !fresh.contains(cell)) else {
            return Some(say(if given.contains(&(p * p)) { "slip.missing" } else { "slip.late" }));
        };
        let say = |key: &str| say(key).int("cell", cell);
        Some(match cell {
            _ if !(2..=n).contains(&cell) => say("slip.outside"),
            _ if cell == p => say("slip.itself"),
            _ if cell % p != 0 => say("slip.no_multiple"),
            _ if factors(cell)[0] < p => say("slip.not_first").int("q", factors(cell)[0]),
            _ => say("slip.further"),
        })
    });
    ask.hint(say("walk.hint.fresh")).hint(say("walk.hint.cofactor"))
}

fn finish(tutor: &mut Tutor, board: &Board) -> Flow {
    let passes = board.end.passes.len();
    let (say, p, n) = (about(board, passes), board.prime(passes), board.limit());
    if p * p == n {
        offer(tutor, board.after(passes, n));
        let ask = Ask::number(say("walk.impostor"), n).slip(p, say("slip.itself"));
        tutor.ask(ask.hint(say("walk.hint.impostor")))?;
        tutor.explain(say("walk.why.impostor"));
        return Ok(say("walk.end_faulty").count("primes", board.end.standing - 1));
    }
    tutor.draw(board.during(passes, 0, p));
    let options = ["walk.half", "walk.stop", "walk.divide"].map(say);
    let ask = Ask::choice(say("walk.then"), options.into(), 1)
        .slips(move |place| Some(say(if place == 0 { "slip.half" } else { "slip.divide" })));
    tutor.ask(ask.hint(say("walk.hint.then")))?;
    tutor.explain(say("walk.why.then"));

    let from = ((n - LAST_ROWS).max(0) + 9) / 10 * 10 + 1;
    offer(tutor, board.after(passes, n));
    let ask = primes_among(say("walk.read").int("from", from), board, from);
    tutor.ask(ask.hint(say("walk.hint.read")))?;
    tutor.explain(say("walk.why.read"));
    Ok(say("walk.end").count("primes", board.end.standing).count("strikes", board.end.strikes))
}

/// Asks for the primes from a number to the end of the table.
pub fn primes_among(prompt: Phrase, board: &Board, from: i64) -> Ask<Vec<i64>> {
    let (primes, n) = (board.primes_from(from), board.limit());
    Ask::set(prompt, primes.clone()).slips(move |given| {
        Some(match given.into_iter().find(|cell| !primes.contains(cell)) {
            None => Phrase::new("slip.missing"),
            Some(1) => Phrase::new("slip.one"),
            Some(cell) if !(from..=n).contains(&cell) => {
                Phrase::new("slip.outside").int("cell", cell)
            }
            Some(cell) => Phrase::new("slip.struck").int("cell", cell).int("q", factors(cell)[0]),
        })
    })
}
