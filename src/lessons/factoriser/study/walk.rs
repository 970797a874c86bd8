//! The student chooses the methods and keeps the books, and the engine does the long work.

use garbell_engine::textbook::factoriser::{Deed, Finding, Plan, Sequences, Status, Version};
use garbell_wire::{Params, Phrase};

use super::board::{Board, Move, Piece};
use super::refining;
use super::view::View;
use crate::fields::Fields;
use crate::study::small::{big, product, small};
use crate::study::stock::ask_which;
use crate::study::{Ask, Dice, Flow, Tutor, by_hand};

const LARGEST: i64 = 1_000_000_000_000;
const LARGEST_BOUND: i64 = 100;

/// The lesson's default.
pub fn usual_plan() -> Plan {
    Plan { bound: Some(10), source: Sequences::Fixed, ..Plan::course(Version::Split) }
}

pub fn another(dice: &mut Dice) -> Params {
    let n = dice.until(|dice| {
        let smooth = dice.pick(&[2, 3, 4, 5, 6, 7, 9, 10, 12, 14, 15, 18, 20, 21, 28]);
        let [p, q, r] = [(); 3].map(|()| dice.prime(11..=113));
        let rest = dice.pick(&[p * p * q, p * p * q, p * q * r, p * p * q * q, p * p * p * q]);
        Some(smooth * rest).filter(|&n| p != q && n < 100_000_000)
    });
    let inputs = Params::default().with("n", &n.to_string());
    inputs.with("mode", "factor").with("bound", "10")
}

pub fn walk(tutor: &mut Tutor, fields: &mut Fields) -> Flow {
    if fields.choice("mode", &[("factor", false), ("refine", true)])? {
        return refining::walk(tutor, fields);
    }
    let n = by_hand(fields, "n", 2..=LARGEST)?;
    by_hand(fields, "bound", 2..=LARGEST_BOUND)?;
    let mut board = Board::new(n, crate::factoriser::plan(fields)?, fields.seed()?);
    // Enough for a detour, but not for rho on a prime.
    let par = board.clone().par();
    board.budget = par + par / 2 + 5;
    tutor.state(Phrase::new("walk.statement").int("n", n).count("budget", board.budget));

    let mut view = View::of(&[big(n)], false);
    while let Some((place, advised)) = board.advice() {
        let piece = board.pieces[place];
        view.follow(&board, Some(&big(piece.base)));
        let chosen = ask_move(tutor, &view, &board, piece, advised)?;
        let Some(deeds) = board.play(place, chosen) else {
            tutor.explain(Phrase::new("found.spent"));
            break;
        };
        tutor.explain(report(piece, &deeds[0], board.bound()));
        view.charge(&board);
        for deed in &deeds {
            tutor.draw(view.clone());
            keep_books(tutor, piece, deed)?;
            view.record(deed);
        }
    }
    view.follow(&board, None);
    tutor.draw(view);
    ending(tutor, &board, par).map(|ending| ending.int("n", n))
}

fn ask_move(
    tutor: &mut Tutor,
    view: &View,
    board: &Board,
    piece: Piece,
    advised: Move,
) -> Flow<Move> {
    let moves =
        Vec::from_iter(Move::ALL.into_iter().filter(|&it| it != Move::Root || board.plan.roots));
    let bound = board.bound();
    let say = move |group: &str, key: &str| {
        let phrase = Phrase::new(&format!("{group}.{key}")).int("m", piece.base);
        phrase.int("bound", bound).int("p", piece.least).int("square", piece.least.pow(2))
    };
    let objections = Vec::from_iter(moves.iter().map(|&it| board.objection(piece, it)));
    let is_valid = Vec::from_iter(objections.iter().map(Option::is_none));
    let options = moves.iter().map(|it| say("move", it.name())).collect();
    let right = moves.iter().position(|&it| it == advised).unwrap_or_default();
    let known = match (piece.status.is_composite(), piece.is_no_power) {
        _ if advised == Move::Refine => "after_split",
        (true, true) => "composite_no_power",
        (true, false) => "composite",
        (false, true) => "no_power",
        (false, false) if piece.least > bound.into() => "divided",
        (false, false) => "move",
    };
    let prompt = say("walk", known).count("left", board.budget - board.spent);
    let mut ask = Ask::choice(prompt, options, right)
        .slips(move |place| objections[place].map(|key| say("slip", key)))
        .hint(say("advice", advised.name()));
    if is_valid.iter().filter(|&&is_valid| is_valid).count() > 1 {
        ask = ask.accepting(move |place| is_valid[place]);
    }
    tutor.draw(view.offering(&moves));
    Ok(moves[tutor.ask(ask)?])
}

/// What a move found, short of what the student is about to be asked.
fn report(piece: Piece, Deed { cost, finding, .. }: &Deed, bound: u32) -> Phrase {
    let say =
        |key: &str| Phrase::new(&format!("found.{key}")).int("m", piece.base).count("cost", *cost);
    match finding {
        Finding::Divided { found, .. } if found.is_empty() => say("undivided").int("bound", bound),
        Finding::Divided { found, .. } => {
            say("divided").list("primes", found.iter().map(|it| it.0))
        }
        Finding::BelowSquare(p) => say("small").int("p", p),
        Finding::Settled => say("settled"),
        Finding::Divisible(p) => say("divisible").int("p", p),
        Finding::Witness(g) => say("witness").int("g", g),
        Finding::NoWitness => say("no_witness"),
        Finding::Power(root, degree) => say("power").int("root", root).int("degree", degree),
        Finding::NoPower => say("no_power"),
        Finding::Split(d, _) => say("split").int("d", d).int("rest", piece.base / small(d)),
        Finding::Resisted(_) => say("resisted"),
        Finding::Overlap(_) => say("overlap"),
        Finding::Coprime => say("coprime"),
    }
}

fn keep_books(tutor: &mut Tutor, piece: Piece, deed: &Deed) -> Flow<()> {
    let (m, e) = (piece.base, piece.exponent);
    let say = |key: &str| Phrase::new(key).int("m", m).int("e", e);
    match &deed.finding {
        Finding::Divided { found, cofactor } if !found.is_empty() => {
            let (rest, primes) = (small(cofactor), found.iter().map(|it| i64::from(it.0)));
            let ask = Ask::number(say("walk.rest").list("primes", primes.clone()), rest)
                .slips(move |given| {
                    (given > 1 && m % given == 0 && given % rest == 0)
                        .then(|| Phrase::new("slip.again").int("given", given))
                })
                .hint(say("walk.hint.rest"));
            tutor.ask(ask)?;
            let powers = found.iter().map(|&(prime, times)| (prime.into(), times / e, false));
            let powers = powers.chain((rest > 1).then_some((rest, 1, false)));
            tutor.explain(say("walk.why.rest").with("pieces", product(powers)));
        }
        Finding::Power(root, degree) if e > 1 => {
            let say = |key: &str| say(key).int("root", root).int("degree", degree);
            let ask = Ask::number(say("walk.exponent"), (e * degree).into())
                .slip((e + degree).into(), say("slip.added"))
                .slip((*degree).into(), say("slip.outer"));
            tutor.ask(ask.hint(say("walk.hint.exponent")))?;
            tutor.explain(say("worked.power").int("times", e * degree));
        }
        Finding::Overlap(overlap) => refining::ask_overlap(tutor, overlap)?,
        _ => {}
    }
    Ok(())
}

fn ending(tutor: &mut Tutor, board: &Board, par: u64) -> Flow {
    let with = |status: Status| board.pieces.iter().find(|piece| piece.status == status);
    let key = if board.advice().is_some() {
        "end.spent"
    } else if let Some(piece) = with(Status::Resisted) {
        let say = |key: &str| Phrase::new(key).int("m", piece.base);
        tutor.ask(ask_which(say, "resist", ["prime", "unknown", "composite"], "composite"))?;
        tutor.explain(say("resist.why"));
        "end.resisted"
    } else if with(Status::NoWitness).is_some() {
        "end.unproved"
    } else {
        "end.proved"
    };
    let is_open = |piece: &Piece| !matches!(piece.status, Status::Proved | Status::NoWitness);
    let pieces = product(board.pieces.iter().map(|it| (it.base, it.exponent, is_open(it))));
    Ok(Phrase::new(key).with("pieces", pieces).count("spent", board.spent).count("par", par))
}
