//! A sheet and its key, as HTML. Only published texts and the worker's numbers go into it.

use garbell_wire::study::{Book, Cell, Form, Place, Settled, Turn, Work};
use garbell_wire::worksheet::{Problem, Sheet};
use garbell_wire::{Params, Phrase, Value};

use crate::markup::{self, Texts};
use crate::pages::lesson::tabs::Tab;
use crate::router::Router;
use crate::text;

/// Paper has no way to show more digits on request.
const ROOM: usize = 1000;
/// A table to fill in has at least this many rows, so as not to tell where the run ends.
const LEAST_BLANK_ROWS: usize = 6;

pub struct Press<'a> {
    pub books: &'a [Book],
    pub router: Router,
    pub seed: u64,
    pub is_key: bool,
}

fn tag(name: &str, class: &str, html: &str) -> String {
    format!("<{name} class=\"{class}\">{html}</{name}>")
}

fn letter(place: usize) -> String {
    format!("({})", char::from(b'a' + place as u8))
}

struct Page<'a> {
    texts: &'a Texts,
    work: &'a Work,
    is_key: bool,
}

impl Page<'_> {
    fn say(&self, phrase: &Phrase) -> String {
        markup::say_within(self.texts, "", phrase, ROOM)
    }

    fn answer(&self, turn: &Turn) -> String {
        let Some(Settled { answer, .. }) = &turn.settled else { return String::new() };
        match &turn.question.form {
            Form::Open => String::new(),
            _ if answer.is_empty() => text::worksheet_none(),
            Form::Choice(options) | Form::Choices(options) => {
                let option = |&place: &i64| match turn.question.place {
                    Place::Line => {
                        format!("{} {}", letter(place as usize), self.say(&options[place as usize]))
                    }
                    _ => self.say(&options[place as usize]),
                };
                Vec::from_iter(answer.iter().map(option)).join("; ")
            }
            _ => markup::value(
                &Value::List(answer.iter().map(i64::to_string).collect()),
                ROOM,
                self.texts,
            ),
        }
    }

    fn table(&self) -> String {
        let table = &self.work.table;
        if table.cells.is_empty() {
            return String::new();
        }
        let cell = |cell: &Cell| match cell {
            Cell::Given(value) => tag("td", "", &markup::value(value, ROOM, self.texts)),
            Cell::Answer(turn) if self.is_key => {
                tag("td", "answer", &self.answer(&self.work.turns[*turn]))
            }
            Cell::Answer(_) => tag("td", "gap", ""),
        };
        let row = |cells: &[Cell]| tag("tr", "", &cells.iter().map(cell).collect::<String>());
        let mut rows = Vec::from_iter(table.cells.chunks(table.columns.len()).map(row));
        let is_counter =
            |cell: &Cell| !matches!(cell, Cell::Given(value) if !matches!(value, Value::Count(_)));
        if !self.is_key
            && table.cells.iter().all(is_counter)
            && matches!(table.cells.last(), Some(Cell::Answer(_)))
        {
            let blank = tag("tr", "", &tag("td", "gap", "").repeat(table.columns.len()));
            rows = vec![blank; rows.len().max(LEAST_BLANK_ROWS)];
        }
        let headings = table.columns.iter().map(|key| tag("th", "", &self.say(&Phrase::new(key))));
        format!(
            "<table><thead><tr>{}</tr></thead><tbody>{}</tbody></table>",
            String::from_iter(headings),
            rows.concat()
        )
    }

    fn question(&self, turn: &Turn) -> String {
        let prompt = self.say(&turn.question.prompt);
        let rest = match (&turn.question.form, &turn.settled) {
            (_, Some(settled)) if self.is_key => {
                let others = settled
                    .is_one_of_many
                    .then(|| tag("i", "", &format!("({})", text::worksheet_one_of_many())));
                let working = settled
                    .explanation
                    .as_ref()
                    .map(|words| tag("div", "working", &self.say(words)));
                [
                    tag("b", "answer", &self.answer(turn)),
                    others.unwrap_or_default(),
                    working.unwrap_or_default(),
                ]
                .join(" ")
            }
            (Form::Choice(options) | Form::Choices(options), _) => {
                let option = |(place, words)| {
                    tag("span", "", &format!("{} {}", letter(place), self.say(words)))
                };
                tag(
                    "div",
                    "printed-options",
                    &options.iter().enumerate().map(option).collect::<String>(),
                )
            }
            _ => tag("span", "rule", ""),
        };
        tag("div", "part", &format!("{prompt} {rest}"))
    }

    fn html(&self) -> String {
        let is_printed = |turn: &&Turn| match turn.question.place {
            Place::Line => true,
            Place::ScreenOnly => self.is_key,
            Place::Cell => false,
        };
        let statement =
            self.work.statement.iter().map(|words| tag("div", "statement", &self.say(words)));
        let questions = self.work.turns.iter().filter(is_printed).map(|turn| self.question(turn));
        let ending = self
            .work
            .ending
            .iter()
            .filter(|_| self.is_key)
            .map(|words| tag("div", "working", &self.say(words)));
        statement.chain([self.table()]).chain(questions).chain(ending).collect()
    }
}

impl Press<'_> {
    fn problem(&self, Problem { lesson, exercise, seed, work }: &Problem) -> Option<String> {
        let book = self.books.iter().find(|book| book.lesson.slug == *lesson)?;
        let body = Page { texts: &book.lesson.texts, work, is_key: self.is_key }.html();
        let params = Params::default().with("exercise", exercise).with("seed", &seed.to_string());
        let href = self.router.link(Tab::Practise.route(lesson, params));
        let link =
            format!("<a class=\"on-screen\" href=\"{href}\">{}</a>", text::worksheet_on_screen());
        Some(format!("<li data-exercise=\"{lesson}/{exercise}\">{body}{link}</li>"))
    }

    pub fn sheet(&self, Sheet { number, problems }: &Sheet) -> String {
        let (class, heading, name) = match self.is_key {
            true => ("sheet key", text::worksheet_key_heading(*number), String::new()),
            false => (
                "sheet",
                text::worksheet_sheet_heading(*number),
                tag("p", "name", &text::worksheet_name()),
            ),
        };
        let stamp = tag("p", "stamp", &text::worksheet_stamp(self.seed.to_string()));
        let problems =
            String::from_iter(problems.iter().filter_map(|problem| self.problem(problem)));
        format!(
            "<article class=\"{class}\" data-sheet=\"{number}\"><div class=\"running\"><header><h2>{heading}</h2>{name}{stamp}</header></div><ol>{problems}</ol></article>"
        )
    }
}
