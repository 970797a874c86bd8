//! Self-study: a task that is worked question by question, and the book that has its words.

pub mod mixed;

use serde::{Deserialize, Serialize};

use crate::book::Lesson;
use crate::calculation::{Calculated, Calculation};
use crate::input::Refusal;
use crate::progress::Item;
use crate::{Params, Phrase, Value, experiment};

/// What a figure's buttons and targets set, to give a number or an option's place as an answer.
pub const PICK: &str = "pick";

/// What the study worker is asked for.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Order {
    Task(Task),
    /// Asks for the inputs of a run that can be done by hand.
    Another {
        lesson: String,
        seed: u64,
    },
    Calculate(Calculation),
    Experiment(experiment::Order),
    /// The parameters of its link, as typed.
    Worksheet(Params),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Report {
    Work(Box<Work>),
    Another(Params),
    Calculated(Calculated),
    Experiment(experiment::Report),
    Worksheet(crate::worksheet::Report),
}

/// A lesson with the texts of its tasks and experiments in place of its narration.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Book {
    pub lesson: Lesson,
    pub exercises: Vec<Listed>,
    pub experiments: Vec<experiment::Listed>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Listed {
    pub name: String,
    pub source: Source,
    /// Its words name no method, so it may be in a mixed set.
    pub unnamed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    Lesson,
    /// One of the course's five exercises, by number.
    Course(u32),
    /// A task that a chapter of the course leaves open, by the chapter's number.
    Open(u32),
}

/// A request that says everything: the worker plays the task again from its start.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Task {
    pub lesson: String,
    pub kind: Kind,
    /// Every input of the lesson: the defaults, or those of the run to do by hand.
    pub inputs: Params,
    pub acts: Vec<Act>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Kind {
    /// The run of the inputs, by hand. A wrong step is repaired, and the run goes on.
    Walk,
    /// A seeded exercise. A wrong answer may be tried again.
    Exercise { name: String, seed: u64 },
}

/// Something that the student did about the question in hand.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Act {
    /// As typed. Options are named by their places from 0, with commas between.
    Answer(String),
    Hint,
    Reveal,
    /// Shows the answers to this question and to all that follow.
    RevealAll,
}

/// A task as far as it has been worked. Its phrases have whole keys.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Work {
    pub statement: Option<Phrase>,
    pub table: Table,
    /// Only the last can be unsettled.
    pub turns: Vec<Turn>,
    /// Present once every question is settled.
    pub ending: Option<Phrase>,
    /// The link parameters under which the player shows the solution.
    pub solution: Option<Params>,
    /// Why the last answer could not be read. It counts for nothing.
    pub unread: Option<Refusal>,
    /// How many acts came before the first that was unreadable or left over.
    pub heard: usize,
    pub has_figure: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Turn {
    pub question: Question,
    /// Those given so far.
    pub hints: Vec<Phrase>,
    pub hints_left: u32,
    pub slips: Vec<Slip>,
    pub settled: Option<Settled>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    pub prompt: Phrase,
    pub form: Form,
    /// The modulus that the calculator should start with.
    pub modulus: Option<i64>,
    pub place: Place,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Form {
    Number,
    /// Numbers whose order matters.
    List,
    /// Numbers in any order.
    Set,
    /// Numbers in any order, or a product of their powers.
    Factors,
    Choice(Vec<Phrase>),
    /// Any number of the options, none included.
    Choices(Vec<Phrase>),
    /// Nothing is marked: the student works it out, then compares.
    Open,
}

/// Where a question stands on a printed sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Place {
    Line,
    /// It is a cell of the table.
    Cell,
    /// The statement covers it, and its prompt would give an earlier answer away.
    ScreenOnly,
}

/// Numbers, or the places of options.
pub type Numbers = Vec<i64>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Slip {
    /// The wrong answer as it was read.
    pub given: Value,
    /// The mistake that leads to it, if it is a known one.
    pub name: Option<Phrase>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settled {
    pub answer: Numbers,
    /// The answer is the student's, and not a repair or a solution.
    pub is_own: bool,
    /// Other answers would have done too.
    pub is_one_of_many: bool,
    pub explanation: Option<Phrase>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    /// The keys of the headings.
    pub columns: Vec<String>,
    /// Row after row.
    pub cells: Vec<Cell>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Cell {
    Given(Value),
    /// The answer to the turn in this place.
    Answer(usize),
}

impl Book {
    /// All that there is to do in the lesson.
    pub fn items(&self) -> impl Iterator<Item = Item<'_>> {
        let exercises = self.exercises.iter().map(|exercise| Item::Exercise(&exercise.name));
        let experiments = self.experiments.iter().map(|plot| Item::Experiment(&plot.name));
        [Item::Prediction, Item::Walk].into_iter().chain(exercises).chain(experiments)
    }
}

impl Work {
    pub fn pending(&self) -> Option<&Turn> {
        self.turns.last().filter(|turn| turn.settled.is_none())
    }

    /// The turns that are not left for the student to compare.
    pub fn marked(&self) -> impl Iterator<Item = &Turn> {
        self.turns.iter().filter(|turn| turn.question.form != Form::Open)
    }

    pub fn has_miss(&self) -> bool {
        self.turns.iter().any(Turn::is_missed)
    }

    /// No answer has had to be shown.
    pub fn is_own(&self) -> bool {
        !self.turns.iter().any(Turn::is_supplied)
    }

    /// More answers were the student's than were shown or repaired.
    pub fn is_mostly_own(&self) -> bool {
        2 * self.turns.iter().filter(|turn| turn.is_supplied()).count() < self.turns.len()
    }
}

impl Turn {
    /// It had a wrong answer, or its answer was shown.
    pub fn is_missed(&self) -> bool {
        !self.slips.is_empty() || self.is_supplied()
    }

    fn is_supplied(&self) -> bool {
        self.settled.as_ref().is_some_and(|settled| !settled.is_own)
    }
}

impl Form {
    pub fn is_typed(&self) -> bool {
        matches!(self, Self::Number | Self::List | Self::Set | Self::Factors)
    }
}
