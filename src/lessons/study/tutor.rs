//! Plays a task against what the student has done, and keeps its record.

use std::ops::RangeInclusive;

use garbell_wire::drawing::Drawing;
use garbell_wire::input::Refusal;
use garbell_wire::lesson::Position;
use garbell_wire::study::{Act, Cell, Form, Kind, Place, Settled, Task, Turn, Work};
use garbell_wire::{Params, Phrase, Value};

use super::ask::{Answer, Ask, Mark, Marker};
use super::{Dice, Picture};
use crate::fields::{Fields, refuse};
use crate::figures::{Figure, Labels};

/// A run with more questions than this is too long to do by hand.
const MAX_QUESTIONS: usize = 120;

/// Why a task's function ends early.
pub enum Halt {
    /// A question is open.
    Waiting,
    Refused(Refusal),
}

impl From<Refusal> for Halt {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

/// A task ends with its closing words.
pub type Flow<T = Phrase> = Result<T, Halt>;

pub struct Tutor<'a> {
    task: &'a Task,
    /// Those not yet heard. Without any list, every question is answered by the solution.
    acts: Option<&'a [Act]>,
    /// Some answer could not be read.
    has_skipped: bool,
    work: Work,
    markers: Vec<Marker>,
    picture: Option<Picture>,
}

/// A task as far as it has been worked.
pub struct Session {
    pub work: Work,
    /// One for each turn.
    pub markers: Vec<Marker>,
    pub picture: Option<Picture>,
}

/// Plays the task as far as its acts go.
pub fn work(task: &Task) -> Result<Session, Refusal> {
    // A run that is too long is refused at once, and not after an hour's work.
    if task.kind == Kind::Walk {
        solve(task)?;
    }
    play(task, Some(&task.acts))
}

/// Plays the whole task with the answers of its solution.
pub fn solve(task: &Task) -> Result<Session, Refusal> {
    play(task, None)
}

fn play(task: &Task, acts: Option<&[Act]>) -> Result<Session, Refusal> {
    let unknown = |field: &str| refuse(field, Phrase::new("unknown_choice"), &[]);
    let study = super::of(&task.lesson).ok_or_else(|| unknown("lesson"))?;
    Fields::new(&task.inputs).check_lengths()?;
    let (work, markers) = Default::default();
    let mut tutor = Tutor { task, acts, has_skipped: false, work, markers, picture: None };
    let flow = match &task.kind {
        Kind::Walk => {
            tutor.work.solution = Some(task.inputs.clone());
            (study.walk)(&mut tutor, &mut Fields::new(&task.inputs))
        }
        Kind::Exercise { name, seed } => {
            let exercise = study.exercises.iter().find(|exercise| exercise.name == name);
            (exercise.ok_or_else(|| unknown("exercise"))?.pose)(&mut tutor, &mut Dice::new(*seed))
        }
    };
    let Tutor { mut work, markers, picture, .. } = tutor;
    work.has_figure = picture.is_some();
    match flow {
        Ok(ending) => work.ending = Some(ending),
        Err(Halt::Waiting) => {}
        Err(Halt::Refused(refusal)) => return Err(refusal),
    }
    Ok(Session { work, markers, picture })
}

/// Refuses a run that cannot be done by hand, for a reason that has a text.
pub fn not_by_hand<T>(field: &str, cause: Phrase) -> Flow<T> {
    Err(refuse(field, cause, &[]).into())
}

/// An input of a run by hand, which must be in this range.
pub fn by_hand(fields: &mut Fields, field: &str, range: RangeInclusive<i64>) -> Flow<i64> {
    match i64::try_from(fields.integer(field)?) {
        Ok(value) if range.contains(&value) => Ok(value),
        _ => {
            let cause = Phrase::new("by_hand.range").int("least", range.start());
            not_by_hand(field, cause.int("most", range.end()))
        }
    }
}

impl Tutor<'_> {
    /// What the task is. On paper this, the table and the prompts are all that there is.
    pub fn state(&mut self, statement: Phrase) {
        self.work.statement = Some(statement);
    }

    /// Starts the task's one table, whose headings are the texts `column.<name>`.
    pub fn columns(&mut self, names: &[&str]) {
        self.work.table.columns = names.iter().map(|name| format!("column.{name}")).collect();
    }

    /// Fills the table's next cell.
    pub fn give(&mut self, value: Value) {
        self.work.table.cells.push(Cell::Given(value));
    }

    /// The run that plays the solution, as link parameters that differ from the defaults.
    pub fn solution<T: ToString>(&mut self, inputs: &[(&str, T)]) {
        let inputs = inputs.iter().map(|(name, value)| (name, value.to_string()));
        self.work.solution = Some(inputs.collect());
    }

    /// Shows the lesson's figure for that run, or for the run being done, at a step.
    pub fn show(&mut self, step: u64) {
        self.show_at(Position { step, sub: None }, &[]);
    }

    /// The same at a sub-step, or with other options of the view. The X-ray stays off.
    pub fn show_at(&mut self, position: Position, view: &[(&str, &str)]) {
        let changes = self.work.solution.iter().flat_map(Params::iter).chain(view.iter().copied());
        let inputs: Params = self.task.inputs.iter().chain(changes).collect();
        self.picture =
            Some(Picture::of_lesson(&self.task.lesson, inputs.with("xray", "0"), position));
    }

    /// Shows a figure of the task's own. A button or a target that sets `pick` types its value.
    pub fn draw(&mut self, figure: impl Figure) {
        self.picture = Some(Picture::of(figure));
    }

    /// Retouches the figure on show: to add buttons, or to take out what would give the answer away.
    pub fn adorn(&mut self, retouch: impl Fn(&mut Drawing, Labels) + 'static) {
        self.picture = self.picture.take().map(|picture| picture.adorned(retouch));
    }

    /// The student's answer if it is valid, and otherwise that of the solution.
    pub fn ask<T: Answer>(&mut self, ask: Ask<T>) -> Flow<T> {
        let marker = ask.0;
        if self.markers.len() == MAX_QUESTIONS && self.acts.is_none() {
            return not_by_hand(
                "n",
                Phrase::new("by_hand.long").count("limit", MAX_QUESTIONS as u64),
            );
        }
        if marker.question.place == Place::Cell {
            self.work.table.cells.push(Cell::Answer(self.markers.len()));
        }
        let turn = self.hear(&marker);
        let answer = turn.settled.as_ref().map(|settled| T::from_numbers(&settled.answer));
        self.work.turns.push(turn);
        self.markers.push(marker);
        answer.ok_or(Halt::Waiting)
    }

    /// Shows the working of the question just settled.
    pub fn explain(&mut self, explanation: Phrase) {
        if let Some(settled) = self.work.turns.last_mut().and_then(|turn| turn.settled.as_mut()) {
            settled.explanation = Some(explanation);
        }
    }

    /// Takes acts until one settles the question, or there are no more.
    fn hear(&mut self, marker: &Marker) -> Turn {
        let (mut hints, mut slips) = (0, Vec::new());
        let supplied = || (marker.model.clone(), false);
        let settled = loop {
            let Some(acts) = &mut self.acts else { break Some(supplied()) };
            let Some(act) = acts.split_off_first() else { break None };
            self.work.unread = None;
            self.work.heard += usize::from(!self.has_skipped);
            match act {
                Act::Hint => hints = marker.hints.len().min(hints + 1),
                Act::Reveal => break Some(supplied()),
                Act::RevealAll => self.acts = None,
                Act::Answer(_) if marker.question.form == Form::Open => {
                    break Some((Vec::new(), true));
                }
                Act::Answer(typed) => match marker.mark(typed) {
                    Ok(Mark::Right(answer)) => break Some((answer, true)),
                    Ok(Mark::Wrong(slip)) => {
                        slips.push(slip);
                        if self.task.kind == Kind::Walk {
                            break Some(supplied());
                        }
                    }
                    Err(refusal) => {
                        self.work.heard -= usize::from(!self.has_skipped);
                        (self.work.unread, self.has_skipped) = (Some(refusal), true);
                    }
                },
            }
        };
        let is_one_of_many = marker.has_many_answers();
        Turn {
            question: marker.question.clone(),
            hints: marker.hints[..hints].to_vec(),
            hints_left: (marker.hints.len() - hints) as u32,
            slips,
            settled: settled.map(|(answer, is_own)| Settled {
                answer,
                is_own,
                is_one_of_many,
                explanation: None,
            }),
        }
    }
}
