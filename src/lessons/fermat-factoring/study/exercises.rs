//! Short searches, the length of a long one, and the residues that spare most of the roots.

use garbell_wire::Phrase;

use super::search::{Search, first_x, sides};
use super::tiles::{Tile, Tiles};
use crate::study::stock::ask_factor;
use crate::study::{Ask, Dice, Flow, Tutor};

const MODULUS: i64 = 16;
/// x² modulo 16 repeats after so many values of x.
const PERIOD: i64 = 8;

fn begin(tutor: &mut Tutor, search: Search, statement: &str) {
    tutor.state(search.phrase(statement));
    tutor.solution(&[("n", search.n)]);
}

fn finish(tutor: &mut Tutor, search: Search, ending: &str) -> Flow {
    tutor.show(search.steps as u64);
    Ok(search.phrase(ending))
}

pub fn search(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let search = Search::draw(dice, 23..=199, 2..=5);
    let (say, excesses) = (move |key: &str| search.phrase(key), search.excesses());
    begin(tutor, search, "search.statement");
    tutor.ask(first_x(search.n, search.first()))?;
    tutor.explain(first_worked(search));

    let hint =
        say("search.hint.start").int("corner", excesses[0]).int("strip", 2 * search.first() + 1);
    let ask = Ask::list(say("search.corners"), excesses.clone()).slips(move |given| {
        Some(match given.iter().zip(&excesses).position(|(given, excess)| given != excess) {
            Some(place) => say("search.slip.corner").int("at", search.first() + place as i64),
            None if given.len() < excesses.len() => say("search.slip.short"),
            None => say("search.slip.long"),
        })
    });
    tutor.ask(ask.hint(say("search.hint.add")).hint(hint))?;
    tutor.explain(say("search.why"));

    tutor.ask(sides(say("search.factors"), search.x, search.y).hint(say("walk.hint.sides")))?;
    tutor.explain(say("worked.split"));
    finish(tutor, search, "end.primes")
}

fn first_worked(search: Search) -> Phrase {
    let phrase = Phrase::new("worked.first").int("m", search.n);
    phrase.int("x", search.first()).int("below", search.first() - 1)
}

pub fn steps(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let search = Search::draw(dice, 11..=97, 6..=80);
    let (say, Search { steps, x, y, .. }) = (|key: &str| search.phrase(key), search);
    begin(tutor, search, "steps.statement");
    tutor.ask(first_x(search.n, search.first()))?;
    tutor.explain(first_worked(search));

    let last = Ask::number(say("steps.last"), x)
        .slip(y, say("steps.slip.y"))
        .slip(2 * x, say("steps.slip.sum"))
        .slip(x + y, say("steps.slip.factor"))
        .slip(x - y, say("steps.slip.factor"));
    tutor.ask(last.hint(say("steps.hint.solve")).hint(say("steps.hint.mean")))?;
    tutor.explain(say("worked.mean"));

    let count = Ask::number(say("steps.count"), steps)
        .slip(steps - 1, say("steps.slip.ends"))
        .slip(y, say("steps.slip.count_y"))
        .slip(x, say("steps.slip.from_one"));
    tutor.ask(count.hint(say("steps.hint.count")))?;
    tutor.explain(say("worked.steps"));
    finish(tutor, search, "steps.end")
}

pub fn residues(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let search = Search::draw(dice, 23..=199, 3..=PERIOD);
    let (n, first) = (search.n, search.first());
    let residue = move |x: i64| (x * x - n).rem_euclid(MODULUS);
    let is_square = |residue: i64| (0..MODULUS).any(|y| y * y % MODULUS == residue);
    let say = move |key: &str| {
        let phrase = search.phrase(&format!("residues.{key}")).int("to", first + PERIOD - 1);
        phrase.int("reduced", n % MODULUS)
    };
    let xs = first..first + PERIOD;
    let (kept, struck): (Vec<i64>, _) = xs.clone().partition(|&x| is_square(residue(x)));
    let tiles = |is_answered: bool| {
        let tile = |x| Tile { x, verdict: is_answered.then(|| (residue(x), struck.contains(&x))) };
        Tiles { n, tiles: xs.clone().map(tile).collect() }
    };
    tutor.state(say("statement"));
    tutor.solution(&[("n", n)]);

    let squares = Ask::set(say("squares"), (0..MODULUS).filter(|&r| is_square(r)).collect())
        .modulo(MODULUS)
        .slips(move |given| (given == [1, 4, 9]).then(|| say("slip.zero")));
    tutor.ask(squares.hint(say("hint.squares")))?;
    tutor.explain(say("why.squares"));

    tutor.draw(tiles(false));
    let (survivors, hopeless) = (kept.clone(), struck.clone());
    let ask =
        Ask::set(say("strike"), struck.clone()).calculating_modulo(MODULUS).slips(move |given| {
            let about = |key: &str, x: i64| say(key).int("at", x).int("residue", residue(x));
            match given.iter().find(|x| !hopeless.contains(x)) {
                _ if given == survivors => Some(say("slip.kept")),
                Some(&x) if survivors.contains(&x) => Some(about("slip.possible", x)),
                Some(_) => Some(say("slip.outside")),
                None => hopeless.iter().find(|x| !given.contains(x)).map(|_| say("slip.missing")),
            }
        });
    let first_residue = say("hint.first").int("residue", residue(first));
    tutor.ask(ask.hint(say("hint.reduce")).hint(first_residue))?;
    tutor.explain(say("why.strike").list("kept", &kept));

    tutor.draw(tiles(true));
    let ask = Ask::number(say("which"), search.x)
        .slips(move |x| kept.contains(&x).then(|| say("slip.no_square").int("corner", x * x - n)));
    tutor.ask(ask.hint(say("hint.which")))?;
    tutor.explain(search.phrase("worked.split"));
    finish(tutor, search, "residues.end")
}

/// Two primes too large to find by dividing, with no method named.
pub fn close(tutor: &mut Tutor, dice: &mut Dice) -> Flow {
    let search = Search::draw(dice, 307..=2999, 1..=2);
    let (say, n) = (|key: &str| search.phrase(key), search.n);
    begin(tutor, search, "close.statement");
    let ask = ask_factor(say("close.ask"), n, search.x - search.y)
        .slip(search.x, say("close.slip.root"))
        .slip(search.y, say("close.slip.root"))
        .hint(say("close.hint.method"))
        .hint(say("close.hint.first"))
        .hint(say("close.hint.last"));
    tutor.ask(ask)?;
    tutor.explain(say("worked.split"));
    finish(tutor, search, "close.end")
}
