//! The trace as a document for pdflatex.

use super::{Cell, Trace, markup};

/// The width of the page, and the space that a column needs beside it, in digits.
const PAGE: usize = 96;
const GAP: usize = 3;
/// A number is not folded into lines narrower than this.
const NARROWEST: usize = 8;

/// What a document says above its table, in the reader's language.
pub struct Heading<'a> {
    pub language: &'a str,
    pub link: &'a str,
    /// Each input's symbol, and its value in digits.
    pub numbers: Vec<(String, &'a str)>,
    /// The choices made, as HTML.
    pub choices: Vec<String>,
    pub range: String,
    /// How to read a folded number.
    pub folding: String,
}

impl Cell<'_> {
    /// In digits. A letter is allowed a little more than one.
    fn width(&self) -> usize {
        let text = self.plain();
        let others = text.chars().filter(|sign| !sign.is_ascii_digit()).count();
        text.chars().count() + others.div_ceil(3).min(3)
    }

    /// A line to a row of the table, so that even one number can run over several pages.
    fn lines(&self, width: usize, language: &str) -> Vec<String> {
        match self {
            Self::Html(html) => vec![markup::tex(html)],
            Self::Decimal(digits) if language == "en" => vec![format!("${digits}$")],
            Self::Decimal(digits) => vec![format!("${}$", digits.replace('.', "{,}"))],
            Self::Number(text) if self.width() <= width => {
                vec![format!("${}$", markup::math(text))]
            }
            Self::Number(text) => {
                let pieces = cut(text, width - 2);
                let line = |(index, piece): (usize, &String)| match index + 1 == pieces.len() {
                    true => format!(r"\makebox[\linewidth][l]{{${piece}$}}"),
                    false => format!(r"\makebox[\linewidth][l]{{${piece}\backslash$}}"),
                };
                pieces.iter().enumerate().map(line).collect()
            }
        }
    }
}

fn cut(number: &str, length: usize) -> Vec<String> {
    let signs: Vec<char> = number.chars().collect();
    signs.chunks(length).map(|piece| markup::math(&String::from_iter(piece))).collect()
}

/// The widths that the columns need, with the widest cut down until all fit the page.
fn widths(table: &[Vec<Cell>]) -> Vec<usize> {
    let widest = |column: usize| table.iter().map(|row| row[column].width()).max().unwrap_or(0);
    let needed: Vec<usize> = (0..table[0].len()).map(widest).collect();
    let fits =
        |most: &usize| needed.iter().map(|&width| width.min(*most) + GAP).sum::<usize>() <= PAGE;
    let most = (NARROWEST..PAGE).rfind(fits).unwrap_or(NARROWEST);
    needed.iter().map(|&width| width.clamp(1, most)).collect()
}

/// One row, as one line of TeX or more.
fn row(cells: &[Cell], widths: &[usize], language: &str) -> Vec<String> {
    let cells: Vec<Vec<String>> =
        cells.iter().zip(widths).map(|(cell, &width)| cell.lines(width, language)).collect();
    let line = |index: usize| {
        let pieces = cells.iter().map(|lines| lines.get(index).map_or("", String::as_str));
        Vec::from_iter(pieces).join(" & ")
    };
    (0..cells.iter().map(Vec::len).max().unwrap_or(0)).map(line).collect()
}

fn inputs(heading: &Heading) -> String {
    let number = |(symbol, digits): &(String, &str)| {
        let is_word = symbol.chars().filter(|sign| sign.is_alphabetic()).count() > 1;
        let symbol = match is_word {
            true => format!(r"\mbox{{{}}}", markup::text(symbol)),
            false => markup::math(symbol),
        };
        format!("${symbol} = {}$", cut(digits, 40).join("\\allowbreak\n"))
    };
    let numbers = Vec::from_iter(heading.numbers.iter().map(number)).join(",\n");
    let choices = heading.choices.iter().map(|html| markup::tex(html));
    let sentences = std::iter::once(numbers).chain(choices).filter(|words| !words.is_empty());
    sentences.map(|words| words + ".\n").collect()
}

impl Trace<'_> {
    /// Columns have set widths, so that one run of pdflatex lines up every page.
    pub fn latex(&self, heading: &Heading) -> String {
        let table = self.table();
        let widths = widths(&table);
        let rows = Vec::from_iter(table.iter().map(|cells| row(cells, &widths, heading.language)));
        let is_folded = rows.iter().any(|lines| lines.len() > 1);
        let end = if is_folded { " \\\\[3pt]\n" } else { " \\\\\n" };
        let write = |lines: &Vec<String>| lines.join(" \\\\\n") + end;
        let column = |width: &usize| {
            let ems = format!("{}.{}em", width / 2, width % 2 * 5 + 1);
            format!("  >{{\\raggedleft\\arraybackslash}}p{{{ems}}}\n")
        };
        let folding = if is_folded { markup::text(&heading.folding) } else { String::new() };
        format!(
            r"% {link}
\documentclass[a4paper]{{article}}
\usepackage[margin=2cm]{{geometry}}
\usepackage{{array,longtable}}
\begin{{document}}
\raggedright
\section*{{{title}}}
{inputs}
{range} {folding}

% The table needs only the packages array and longtable.
\begin{{longtable}}{{
{columns}}}
\hline\noalign{{\smallskip}}
{headings}\hline\noalign{{\smallskip}}
\endhead
\hline
\endfoot
{body}\end{{longtable}}

\end{{document}}
",
            link = heading.link,
            title = markup::tex(self.lesson.text("title")),
            inputs = inputs(heading),
            range = markup::text(&heading.range),
            columns = widths.iter().map(column).collect::<String>(),
            headings = write(&rows[0]),
            body = rows[1..].iter().map(write).collect::<String>(),
        )
    }
}
