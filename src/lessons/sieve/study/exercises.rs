//! Where the sieve stops, what each prime adds, and how the odd-only table is indexed.

use garbell_wire::Phrase;

use super::board::{Board, ODD_ONLY, PLAIN, offer};
use super::walk::{fresh_cells, primes_among};
use crate::sieve::scene::{Scene, State};
use crate::study::small::{factors, is_prime, primes_of};
use crate::study::{Ask, Dice, Flow, Tutor};

const STRETCH: i64 = 20;

/// Asks for the largest prime that strikes.
fn last_prime(prompt: Phrase, board: &Board) -> Ask<i64> {
    let (n, passes) = (board.limit(), board.end.passes.len());
    let say = move |key: &str| Phrase::new(key).int("n", n);
    let ask = Ask::number(prompt, board.prime(passes - 1)).slips(move |given| {
        let say = |key: &str| say(key).int("p", given);
        match given {
            _ if !(2..=n).contains(&given) => None,
            _ if given * given > n && (n / 3..=n / 2).contains(&given) => Some(say("slip.half")),
            _ if !is_prime(given) => Some(say("last.slip.composite")),
            _ if given * given > n => Some(say("last.slip.beyond").int("square", given * given)),
            _ => Some(say("last.slip.soon")),
        }
    });
    ask.hint(say("last.hint.square")).hint(say("last.hint.root").int("root", n.isqrt()))
}

fn between_squares(board: &Board) -> Phrase {
    let passes = board.end.passes.len();
    let phrase = Phrase::new("worked.between").int("n", board.limit());
    phrase.int("p", board.prime(passes - 1)).int("next", board.prime(passes))
}

pub fn last(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let board = Board::new(dice.within(50..=400), PLAIN);
    let (n, passes) = (board.limit(), board.end.passes.len());
    let (p, next) = (board.prime(passes - 1), board.prime(passes));
    let say = |key: &str| Phrase::new(&format!("last.{key}")).int("n", n).int("next", next);
    tutor.state(say("statement"));
    tutor.solution(&[("n", n)]);
    tutor.ask(last_prime(say("prime"), &board))?;
    tutor.explain(between_squares(&board));

    let reach = Ask::number(say("reach"), next * next - 1)
        .slip(next * next, say("slip.equal"))
        .slip((p + 1).pow(2) - 1, say("slip.next_number"))
        .slip(p * p, say("slip.own"));
    tutor.ask(reach.hint(say("hint.survivor")).hint(say("hint.next")))?;
    tutor.explain(say("why.reach").int("square", next * next));
    tutor.show(passes as u64);
    Ok(say("end").count("passes", passes as u64).count("primes", board.end.standing))
}

pub fn fresh(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let place = dice.within(2..=5) as usize;
    let first_three = Board::new(400, PLAIN).fresh(place)[..3].to_vec();
    let board = Board::new(first_three[2] + dice.within(0..=60), PLAIN);
    let (n, p) = (board.limit(), board.prime(place));
    let cell = dice.until(|dice| Some(p * dice.within(p..=n / p)).filter(|&m| factors(m)[0] < p));
    let say = move |key: &str| {
        Phrase::new(&format!("fresh.{key}")).int("n", n).int("p", p).int("cell", cell)
    };
    tutor.state(say("statement"));
    tutor.solution(&[("n", n)]);
    offer(tutor, board.during(place, 0, (p * p).midpoint(first_three[2])));
    tutor.ask(fresh_cells(say("cells"), p, first_three.clone(), n))?;
    tutor.explain(say("why.cells").list("cofactors", first_three.iter().map(|cell| cell / p)));

    offer(tutor, board.after(0, 1));
    let (strikers, idle): (Vec<i64>, _) = primes_of(cell).into_iter().partition(|q| q * q <= cell);
    let ask = Ask::set(say("strikers"), strikers.clone()).slips(move |given| {
        match given.iter().find(|q| idle.contains(q)) {
            Some(q) => Some(say("slip.idle").int("q", q)),
            None => (given == [factors(cell)[0]]).then(|| say("slip.once")),
        }
    });
    tutor.ask(
        ask.hint(say("hint.factor")).hint(say("hint.product").list("primes", primes_of(cell))),
    )?;
    tutor.explain(say("why.strikers").count("hits", strikers.len() as u64));
    tutor.show(place as u64 + 1);
    Ok(say("end"))
}

/// Asks for the slot of an odd number.
pub fn slot_of(prompt: Phrase, number: i64) -> Ask<i64> {
    let say = |key: &str| Phrase::new(key).int("number", number);
    Ask::number(prompt, (number - 1) / 2)
        .slip((number + 1) / 2, say("slot.slip.from_one"))
        .slip(number, say("slot.slip.number"))
        .hint(say("slot.hint.solve"))
}

pub fn slot(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let (p, hops) = (dice.prime(5..=97), dice.within(2..=20));
    let board = Board::new(p * (p + 2 * hops), ODD_ONLY);
    let place = board.end.passes.iter().take_while(|pass| i64::from(pass.prime) < p).count();
    let pass = board.end.passes[place];
    let [first, second, last] =
        [0, 1, hops as u32].map(|hop| i64::from(board.sieve.slot(pass.target(hop))));
    let say = |key: &str| {
        let phrase = Phrase::new(key).int("p", p).int("square", p * p).int("slot", first);
        phrase.int("hops", hops).int("n", board.limit()).int("last", last)
    };
    tutor.state(say("slot.statement"));
    let (n, step) = (board.limit().to_string(), (place + 1).to_string());
    tutor.solution(&[("n", &*n), ("table", "odd"), ("step", &step)]);

    tutor.ask(slot_of(say("slot.square"), p * p).slip((p - 1) / 2, say("slot.slip.own")))?;
    tutor.explain(say("worked.slot"));
    let ask = Ask::number(say("slot.next"), second).slip(first + 2 * p, say("slot.slip.stride"));
    tutor.ask(ask.hint(say("slot.hint.even")).hint(say("slot.hint.half")))?;
    tutor.explain(say("slot.why.next"));
    let ask = Ask::number(say("slot.number"), board.limit())
        .slip(last, say("slot.slip.slot"))
        .slip(p * (p + hops), say("slot.slip.short"));
    tutor.ask(ask.hint(say("slot.hint.hops")))?;
    tutor.explain(say("worked.number"));
    tutor.show(place as u64 + 1);
    Ok(say("slot.end"))
}

/// The primes among twenty numbers, with no method named.
pub fn stretch(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let board = Board::new(dice.within(70..=400), PLAIN).in_columns(5);
    let (n, passes) = (board.limit(), board.end.passes.len());
    let from = n - STRETCH + 1;
    let say = |key: &str| Phrase::new(&format!("stretch.{key}")).int("from", from).int("n", n);
    let window = |passes: usize| {
        let mut scene = Scene { prime: None, ..board.after(passes, n) };
        scene.cells.drain(..from as usize - 1);
        scene
    };
    tutor.state(say("statement"));
    tutor.solution(&[("n", n)]);
    tutor.draw(window(0));
    tutor.ask(last_prime(say("enough"), &board))?;
    tutor.explain(between_squares(&board));

    offer(tutor, window(0));
    let sieving = (0..passes).map(|place| board.prime(place));
    let starts = sieving.clone().map(|p| (from + p - 1) / p * p);
    let ask = primes_among(say("primes"), &board, from).hint(say("hint.hop"));
    tutor.ask(ask.hint(say("hint.starts").list("primes", sieving).list("starts", starts)))?;
    tutor.explain(say("why"));
    let mut end = window(passes);
    for cell in &mut end.cells {
        cell.state = if cell.hits == 0 { State::Prime } else { State::Struck };
    }
    tutor.draw(end);
    Ok(say("end"))
}
