//! The factoriser with its choices left open: the pieces, the moves that make sense, and their cost.

use garbell_engine::arith::{Power, perfect_power};
use garbell_engine::textbook::TrialDivision;
use garbell_engine::textbook::factoriser::{
    Deed, Factoriser, Finding, Plan, PollardRho, Status, rounds_for,
};
use garbell_engine::{Machine, Random};

use crate::study::small::{big, is_prime, small};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    Divide,
    Test,
    Root,
    Rho,
    Refine,
    /// Calls a piece prime, for being below the square of the first prime not tried.
    Declare,
}

impl Move {
    pub const ALL: [Self; 6] =
        [Self::Divide, Self::Test, Self::Root, Self::Rho, Self::Refine, Self::Declare];

    pub fn name(self) -> &'static str {
        ["divide", "test", "root", "rho", "refine", "declare"][self as usize]
    }
}

#[derive(Clone, Copy)]
pub struct Piece {
    pub base: i64,
    pub exponent: u32,
    pub status: Status,
    /// No smaller prime divides it.
    pub least: i64,
    pub is_no_power: bool,
    has_resisted: bool,
    /// It came of a split, and may share a factor with the other part.
    is_unrefined: bool,
}

impl Piece {
    fn new(base: i64, exponent: u32, least: i64) -> Self {
        let (is_no_power, has_resisted, is_unrefined) = (false, false, false);
        let status = Status::Untested;
        Self { base, exponent, status, least, is_no_power, has_resisted, is_unrefined }
    }

    fn is_small(self) -> bool {
        self.base < self.least * self.least
    }
}

#[derive(Clone)]
pub struct Board {
    pub pieces: Vec<Piece>,
    pub plan: Plan,
    pub spent: u64,
    pub budget: u64,
    random: Random,
}

impl Board {
    pub fn new(n: i64, plan: Plan, seed: u64) -> Self {
        let pieces = vec![Piece::new(n, 1, 2)];
        Self { pieces, plan, spent: 0, budget: u64::MAX, random: Random::new(seed) }
    }

    pub fn bound(&self) -> u32 {
        self.plan.bound.unwrap_or_default()
    }

    /// Why a move is of no use on a piece, as the key of a slip.
    pub fn objection(&self, piece: Piece, chosen: Move) -> Option<&'static str> {
        Some(match chosen {
            Move::Refine if piece.is_unrefined => return None,
            Move::Declare if piece.is_unrefined => "split_is_prime",
            _ if piece.is_unrefined => "gcd_first",
            Move::Refine if self.pieces.len() == 1 => "alone",
            Move::Refine => "coprime",
            Move::Declare if piece.is_small() => return None,
            _ if piece.is_small() => "needless",
            Move::Declare if piece.status.is_composite() => "has_witness",
            Move::Declare => "unproved",
            Move::Divide if piece.least > self.bound().into() => "divided",
            Move::Test if piece.status != Status::Untested => "tested",
            Move::Root if piece.is_no_power || !self.plan.roots => "rooted",
            Move::Rho if piece.has_resisted => "resisted",
            _ => return None,
        })
    }

    /// The place of the piece to work on, and the move that the lesson's order makes there.
    pub fn advice(&self) -> Option<(usize, Move)> {
        let advise = |(place, piece): (usize, &Piece)| {
            let is_open = !matches!(piece.status, Status::Proved | Status::NoWitness);
            let mut moves = Move::ALL.into_iter().filter(|_| is_open);
            Some((place, moves.find(|&it| self.objection(*piece, it).is_none())?))
        };
        let urgency = |&(place, _): &(usize, Move)| {
            let piece = self.pieces[place];
            let size = if piece.is_unrefined { -piece.base } else { 0 };
            (size, piece.status != Status::Untested)
        };
        self.pieces.iter().enumerate().filter_map(advise).min_by_key(urgency)
    }

    /// What the lesson's order would spend from here.
    pub fn par(mut self) -> u64 {
        while let Some((place, advised)) = self.advice() {
            self.play(place, advised);
        }
        self.spent
    }

    /// Makes a move, unless the budget runs out first.
    pub fn play(&mut self, place: usize, chosen: Move) -> Option<Vec<Deed>> {
        let (piece, left) = (self.pieces[place], self.budget - self.spent);
        let deeds = self.attempt(piece, chosen, left);
        let cost = deeds.iter().map(|deed| deed.cost).sum::<u64>();
        self.spent += cost.min(left);
        (cost <= left).then(|| {
            deeds.iter().for_each(|deed| self.record(place, &deed.finding));
            if chosen == Move::Refine {
                self.refine();
            }
            deeds
        })
    }

    fn unrefined(&self) -> Vec<Power> {
        let parts = self.pieces.iter().filter(|piece| piece.is_unrefined);
        parts.map(|piece| (big(piece.base), piece.exponent)).collect()
    }

    fn attempt(&mut self, piece: Piece, chosen: Move, left: u64) -> Vec<Deed> {
        let m = big(piece.base);
        let (cost, finding) = match chosen {
            Move::Refine => {
                return Factoriser::refining(self.unrefined()).finished().deeds().into();
            }
            Move::Declare => (0, Finding::BelowSquare(piece.least as u32)),
            Move::Divide => {
                let end = TrialDivision::new(m.clone(), self.bound()).finished();
                let frame = end.frame();
                let (mut found, mut cofactor) = (frame.found, frame.cofactor);
                // Division stops at the root, so the cofactor may be one more copy of the last prime.
                if let Some(last) = found.last_mut().filter(|last| cofactor == last.0.into()) {
                    (last.1, cofactor) = (last.1 + 1, big(1));
                }
                found.iter_mut().for_each(|(_, exponent)| *exponent *= piece.exponent);
                (end.steps(), Finding::Divided { found, cofactor })
            }
            Move::Test => {
                let test = Factoriser::sorting_out(vec![(m.clone(), 1)], self.random.clone());
                let Deed { cost, finding, .. } = test.finished().deeds()[0].clone();
                // The cost of settling a piece by division leaves out the rounds that came first.
                let rounds = if finding == Finding::Settled { rounds_for(&m) } else { 0 };
                (cost.max(1) + rounds, finding)
            }
            Move::Root => match perfect_power(&m, 2) {
                Some((root, degree)) => (1, Finding::Power(root, degree)),
                None => (1, Finding::NoPower),
            },
            Move::Rho => {
                let (Plan { sequences, source, .. }, random) = (self.plan, self.random.clone());
                let limit = self.plan.comparisons_on(&m);
                let mut rho = PollardRho::new(m.clone(), limit, sequences, source, random);
                rho.advance(left.saturating_add(1));
                self.random = rho.random().clone();
                match rho.divisor() {
                    Some(divisor) => (rho.steps(), Finding::Split(divisor.clone(), rho.frame())),
                    None => (rho.steps(), Finding::Resisted(rho.frame())),
                }
            }
        };
        vec![Deed { subject: m, cost, finding }]
    }

    fn record(&mut self, place: usize, finding: &Finding) {
        let bound = i64::from(self.bound());
        let piece = &mut self.pieces[place];
        let Piece { base, exponent, least, .. } = *piece;
        // Division stops at the root, so what it leaves may be a prime below the bound.
        let untried = |rest: i64| (bound + 1..rest).find(|&p| is_prime(p)).unwrap_or(rest);
        let mut parts = Vec::new();
        match finding {
            Finding::Divided { found, .. } if found.is_empty() => piece.least = untried(base),
            Finding::Divided { found, cofactor } => {
                parts.extend(found.iter().map(|&(prime, times)| Piece {
                    status: Status::Proved,
                    ..Piece::new(prime.into(), times, least)
                }));
                parts.push(Piece::new(small(cofactor), exponent, untried(small(cofactor))));
            }
            Finding::Power(root, degree) => {
                parts.push(Piece::new(small(root), exponent * degree, least));
            }
            Finding::Split(divisor, _) => {
                let sides = [small(divisor), base / small(divisor)];
                let sides = sides.map(|side| Piece::new(side, exponent, least));
                // Two different primes need no gcd.
                let is_unrefined =
                    sides[0].base == sides[1].base || !sides.iter().all(|side| side.is_small());
                parts.extend(sides.map(|side| Piece { is_unrefined, ..side }));
            }
            Finding::BelowSquare(_) | Finding::Settled => piece.status = Status::Proved,
            Finding::NoWitness => piece.status = Status::NoWitness,
            Finding::Witness(_) | Finding::Divisible(_) => piece.status = Status::Pending,
            Finding::NoPower => piece.is_no_power = true,
            Finding::Resisted(_) => piece.has_resisted = true,
            Finding::Overlap(_) | Finding::Coprime => {}
        }
        if piece.has_resisted && piece.status == Status::Pending {
            piece.status = Status::Resisted;
        }
        if !parts.is_empty() {
            self.pieces.remove(place);
            self.pieces.extend(parts.into_iter().filter(|part| part.base > 1));
        }
    }

    fn refine(&mut self) {
        let least = self.pieces.iter().find(|it| it.is_unrefined).map_or(2, |it| it.least);
        let refined = garbell_engine::arith::refine(self.unrefined());
        self.pieces.retain(|piece| !piece.is_unrefined);
        let piece = |(base, exponent): Power| Piece::new(small(&base), exponent, least);
        self.pieces.extend(refined.into_iter().map(piece));
    }
}
