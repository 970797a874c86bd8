//! Deals exercises onto sheets. Every sheet has the same kinds, and no two sheets are alike.
//!
//! A sheet depends only on those before it, so a larger class leaves the first sheets as they were.

use std::collections::BTreeSet;

use garbell_wire::input::Refusal;
use garbell_wire::study::{Cell, Kind, Place, Task, Work};
use garbell_wire::worksheet::{MAX_EXERCISES, MAX_VARIANTS, Problem, Report, Sheet};
use garbell_wire::{Params, Phrase};

use super::{Dice, STUDIES, Source, solve};
use crate::fields::{Fields, refuse};

/// After so many repeats in a row, an exercise is taken to have no new instance left.
const DRAWS_FOR_A_PROBLEM: usize = 30;
const DRAWS_FOR_A_SHEET: usize = 60;
/// A problem's seed stands in its link, so it is kept short.
const LARGEST_SEED: i64 = 999_999;

/// One kind of exercise, and the instances that have been dealt since it last ran out.
struct Deck {
    lesson: &'static str,
    exercise: &'static str,
    per_sheet: usize,
    dealt: BTreeSet<String>,
}

pub struct Dealer {
    dice: Dice,
    decks: Vec<Deck>,
    sheets: BTreeSet<Vec<String>>,
    /// The first sheet to report. A student is sent only their own.
    first: u64,
    /// Sheets in a row that came out like an earlier one.
    repeats: usize,
    report: Report,
}

/// All that a student sees of a problem on paper.
fn face(work: &Work) -> String {
    let given = work.table.cells.iter().filter(|cell| matches!(cell, Cell::Given(_)));
    let printed =
        work.turns.iter().map(|turn| &turn.question).filter(|asked| asked.place == Place::Line);
    format!("{:?}", (&work.statement, Vec::from_iter(given), Vec::from_iter(printed)))
}

/// The lessons named by slug or by number, in the order of the course.
fn lessons(typed: &str) -> Result<Vec<usize>, Refusal> {
    let place = |name: &str| {
        let is_named = |&place: &usize| {
            STUDIES[place].0.eq_ignore_ascii_case(name) || name.parse() == Ok(place + 1)
        };
        (0..STUDIES.len()).find(is_named)
    };
    let names = typed.split([',', ';', ' ']).filter(|name| !name.is_empty());
    let places: Option<BTreeSet<usize>> = names.map(place).collect();
    let places = places.filter(|places| !places.is_empty());
    Ok(Vec::from_iter(places.ok_or_else(|| refuse("lessons", Phrase::new("unknown_choice"), &[]))?))
}

/// Takes a kind from each lesson in turn, and no kind again until its lesson has had them all.
fn decks(lessons: &[usize], count: usize, dice: &mut Dice) -> Vec<Deck> {
    let mut turns = lessons.to_vec();
    dice.shuffle(&mut turns);
    let mut decks = Vec::new();
    for &place in lessons {
        let (lesson, study) = &STUDIES[place];
        let share = turns.iter().cycle().take(count).filter(|&&turn| turn == place).count();
        let kinds =
            Vec::from_iter(study.exercises.iter().filter(|kind| kind.source == Source::Lesson));
        let mut names = Vec::from_iter(kinds.iter().map(|kind| kind.name));
        dice.shuffle(&mut names);
        decks.extend(kinds.iter().map(|kind| {
            let per_sheet =
                names.iter().cycle().take(share).filter(|&&name| name == kind.name).count();
            Deck { lesson, exercise: kind.name, per_sheet, dealt: BTreeSet::new() }
        }));
    }
    decks
}

impl Deck {
    fn draw(&self, dice: &mut Dice) -> (String, Problem) {
        let (lesson, exercise) = (self.lesson.to_owned(), self.exercise.to_owned());
        let seed = dice.within(0..=LARGEST_SEED) as u64;
        let kind = Kind::Exercise { name: exercise.clone(), seed };
        let task =
            Task { lesson: lesson.clone(), kind, inputs: Params::default(), acts: Vec::new() };
        let work = solve(&task).expect("a generator refuses nothing").work;
        (face(&work), Problem { lesson, exercise, seed, work })
    }

    /// Its problems for one sheet: new to the class if they can be, and else new to the sheet.
    fn deal(&mut self, dice: &mut Dice) -> Vec<(String, Problem)> {
        let mut hand: Vec<(String, Problem)> = Vec::new();
        while hand.len() < self.per_sheet {
            let mut drawn = self.draw(dice);
            for repeats in 1..2 * DRAWS_FOR_A_PROBLEM {
                if !self.dealt.contains(&drawn.0) {
                    break;
                }
                if repeats == DRAWS_FOR_A_PROBLEM {
                    self.dealt = hand.iter().map(|(face, _)| face.clone()).collect();
                }
                drawn = self.draw(dice);
            }
            self.dealt.insert(drawn.0.clone());
            hand.push(drawn);
        }
        hand
    }
}

impl Dealer {
    /// Reads `lessons`, `count`, `seed`, and either `variants` or the one `variant` that is wanted.
    pub fn new(inputs: &Params) -> Result<Self, Refusal> {
        let mut fields = Fields::new(inputs);
        fields.check_lengths()?;
        let lessons = lessons(fields.text("lessons"))?;
        let (count, seed) = (fields.within("count", 1..=MAX_EXERCISES)?, fields.seed()?);
        let is_one = inputs.get("variant").is_some();
        let wanted =
            fields.within(if is_one { "variant" } else { "variants" }, 1..=MAX_VARIANTS)?;
        let mut dice = Dice::new(seed);
        Ok(Self {
            decks: decks(&lessons, count as usize, &mut dice),
            dice,
            sheets: BTreeSet::new(),
            first: if is_one { wanted } else { 1 },
            repeats: 0,
            report: Report { seed, wanted, ..Report::default() },
        })
    }

    pub fn is_finished(&self) -> bool {
        self.report.made == self.report.wanted || self.report.is_exhausted
    }

    /// Deals one sheet, and keeps it if it is like no other.
    pub fn deal(&mut self) {
        let hands = self.decks.iter_mut().flat_map(|deck| deck.deal(&mut self.dice));
        let (mut faces, problems): (Vec<_>, _) = hands.unzip();
        faces.sort();
        if !self.sheets.insert(faces) {
            self.repeats += 1;
            self.report.is_exhausted = self.repeats == DRAWS_FOR_A_SHEET;
            return;
        }
        (self.repeats, self.report.made) = (0, self.report.made + 1);
        if self.report.made >= self.first {
            self.report.sheets.push(Sheet { number: self.report.made, problems });
        }
    }

    /// Hands over the sheets made since the last report.
    pub fn report(&mut self) -> Report {
        let sheets = std::mem::take(&mut self.report.sheets);
        Report { sheets, ..self.report.clone() }
    }
}
