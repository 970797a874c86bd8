//! One question, and how its answers are marked.

use garbell_wire::input::Refusal;
use garbell_wire::study::{Form, Numbers, Place, Question, Slip};
use garbell_wire::{Phrase, Value};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::answer;

/// An answer with a larger number is wrong, and no lesson's code is asked about it.
const LARGEST: i64 = 1_000_000_000_000_000;

/// What a task gets back from a question: a number, an option's place, or several of either.
pub trait Answer: Sized + 'static {
    fn from_numbers(numbers: &[i64]) -> Self;
}

impl Answer for i64 {
    fn from_numbers(numbers: &[i64]) -> Self {
        numbers[0]
    }
}

impl Answer for usize {
    fn from_numbers(numbers: &[i64]) -> Self {
        numbers[0] as usize
    }
}

impl Answer for () {
    fn from_numbers(_: &[i64]) {}
}

impl<T: Answer> Answer for Vec<T> {
    fn from_numbers(numbers: &[i64]) -> Self {
        numbers.chunks(1).map(T::from_numbers).collect()
    }
}

type Rule<T> = Box<dyn Fn(&[i64]) -> T>;

/// A question with all that it takes to mark it.
pub struct Marker {
    pub question: Question,
    /// The answer of the solution.
    pub model: Numbers,
    pub hints: Vec<Phrase>,
    /// Answers are reduced by this first.
    modulus: Option<i64>,
    accepts: Option<Rule<bool>>,
    slips: Vec<Rule<Option<Phrase>>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Right(Numbers),
    Wrong(Slip),
}

impl Marker {
    pub fn mark(&self, typed: &str) -> Result<Mark, Refusal> {
        Ok(self.mark_numbers(&answer::read(&self.question.form, typed)?))
    }

    pub fn mark_numbers(&self, given: &[BigInt]) -> Mark {
        let reduce = |number: &BigInt| match self.modulus {
            Some(modulus) => number.mod_floor(&modulus.into()).to_i64(),
            None => number.to_i64().filter(|number| (-LARGEST..=LARGEST).contains(number)),
        };
        let numbers = given.iter().map(reduce).collect::<Option<_>>().map(|all| self.tidy(all));
        // A lesson that expects numbers is not asked about a list of none.
        let expects_some = self.question.form.is_typed() && !self.model.is_empty();
        match numbers.filter(|numbers| !(expects_some && numbers.is_empty())) {
            Some(numbers) if self.is_right(&numbers) => Mark::Right(numbers),
            numbers => Mark::Wrong(Slip {
                given: Value::List(given.iter().map(BigInt::to_string).collect()),
                name: numbers.and_then(|numbers| self.slips.iter().find_map(|slip| slip(&numbers))),
            }),
        }
    }

    pub fn has_many_answers(&self) -> bool {
        self.accepts.is_some()
    }

    fn is_right(&self, numbers: &[i64]) -> bool {
        self.accepts.as_ref().map_or(numbers == self.model, |accepts| accepts(numbers))
    }

    /// The one way to write an answer.
    fn tidy(&self, mut numbers: Numbers) -> Numbers {
        if let Some(modulus) = self.modulus {
            numbers.iter_mut().for_each(|number| *number = number.rem_euclid(modulus));
        }
        if self.question.form != Form::List {
            numbers.sort_unstable();
        }
        if matches!(self.question.form, Form::Choices(_) | Form::Set) {
            numbers.dedup();
        }
        numbers
    }
}

/// A question whose answer is a `T`.
#[must_use]
pub struct Ask<T>(pub(super) Marker, std::marker::PhantomData<T>);

fn new<T>(prompt: Phrase, form: Form, model: Numbers) -> Ask<T> {
    let question = Question { prompt, form, modulus: None, place: Place::Line };
    let (hints, slips) = (Vec::new(), Vec::new());
    let mut marker = Marker { question, model, hints, modulus: None, accepts: None, slips };
    marker.model = marker.tidy(marker.model.clone());
    Ask(marker, std::marker::PhantomData)
}

impl Ask<i64> {
    pub fn number(prompt: Phrase, right: i64) -> Self {
        new(prompt, Form::Number, vec![right])
    }

    /// Names the mistake that leads to one wrong value. The first that fits is told.
    pub fn slip(mut self, wrong: i64, name: Phrase) -> Self {
        let wrong = self.0.tidy(vec![wrong]);
        self.0.slips.push(Box::new(move |given| (given == wrong).then(|| name.clone())));
        self
    }
}

impl Ask<Vec<i64>> {
    pub fn list(prompt: Phrase, right: Vec<i64>) -> Self {
        new(prompt, Form::List, right)
    }

    /// The answer comes back ascending, each number once.
    pub fn set(prompt: Phrase, right: Vec<i64>) -> Self {
        new(prompt, Form::Set, right)
    }

    /// The answer comes back ascending, with repeats: `7 * 2^2` is 2, 2, 7.
    pub fn factors(prompt: Phrase, right: Vec<i64>) -> Self {
        new(prompt, Form::Factors, right)
    }
}

impl Ask<usize> {
    pub fn choice(prompt: Phrase, options: Vec<Phrase>, right: usize) -> Self {
        new(prompt, Form::Choice(options), vec![right as i64])
    }
}

impl Ask<Vec<usize>> {
    pub fn choices(prompt: Phrase, options: Vec<Phrase>, right: &[usize]) -> Self {
        new(prompt, Form::Choices(options), right.iter().map(|&place| place as i64).collect())
    }
}

impl Ask<()> {
    /// A proof or a design, which the student compares with the explanation that follows.
    pub fn open(prompt: Phrase) -> Self {
        new(prompt, Form::Open, Vec::new())
    }
}

impl<T: Answer> Ask<T> {
    /// Any congruent number will do, and comes back reduced. Say so before naming slips.
    pub fn modulo(mut self, modulus: i64) -> Self {
        self.0.modulus = Some(modulus);
        self.0.model = self.0.tidy(self.0.model.clone());
        self.calculating_modulo(modulus)
    }

    /// Sets the calculator, and leaves the marking alone.
    pub fn calculating_modulo(mut self, modulus: i64) -> Self {
        self.0.question.modulus = Some(modulus);
        self
    }

    /// For a question with many answers. It may be given numbers up to ±10¹⁵, in a list of any length.
    pub fn accepting(mut self, is_valid: impl Fn(T) -> bool + 'static) -> Self {
        self.0.accepts = Some(Box::new(move |given| is_valid(T::from_numbers(given))));
        self
    }

    /// Works out from a wrong answer what the mistake was.
    pub fn slips(mut self, name: impl Fn(T) -> Option<Phrase> + 'static) -> Self {
        self.0.slips.push(Box::new(move |given| name(T::from_numbers(given))));
        self
    }

    pub fn hint(mut self, hint: Phrase) -> Self {
        self.0.hints.push(hint);
        self
    }

    /// The answer goes in the next cell of the table.
    pub fn in_table(mut self) -> Self {
        self.0.question.place = Place::Cell;
        self
    }

    pub fn screen_only(mut self) -> Self {
        self.0.question.place = Place::ScreenOnly;
        self
    }
}
