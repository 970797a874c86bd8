//! Which variables a cell sets and which it may read, judged from its text alone.
//!
//! The page needs this before a cell has run, to know what must run first.

/// A cell with more names than this is pasted prose, which would be slow to follow.
const MAX_NAMES: usize = 200;

#[derive(Clone, Default)]
pub struct Names {
    pub assigned: Vec<String>,
    /// Functions are among these too, harmlessly: no cell assigns them.
    pub read: Vec<String>,
}

pub fn is_in_name(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_' || character > '¿'
}

fn is_name(word: &str) -> bool {
    word.starts_with(|first: char| !first.is_ascii_digit()) && word.chars().all(is_in_name)
}

/// The text around the first `=` or `:=` that assigns.
fn assignment(statement: &str) -> Option<(&str, &str)> {
    let mut sides =
        statement.match_indices('=').map(|(at, _)| (&statement[..at], &statement[at + 1..]));
    sides.find(|(left, right)| !left.ends_with(['=', '<', '>', '!']) && !right.starts_with('='))
}

/// The names that `left` ends with. A prompt or a timer may come before them.
fn targets(left: &str) -> Vec<&str> {
    let mut names = Vec::new();
    for item in left.trim_end_matches(':').rsplit(',').map(str::trim) {
        let name = item.rsplit(|character| !is_in_name(character)).next().unwrap_or_default();
        names.extend(is_name(name).then_some(name));
        if name != item {
            break;
        }
    }
    names
}

/// Words in quotes name nothing.
fn without_texts(line: &str) -> String {
    let mut code = String::new();
    let mut rest = line;
    while let Some(open) = rest.find(['"', '\''])
        && let Some((_, after)) = rest[open + 1..].split_once(&rest[open..=open])
    {
        code.extend([&rest[..open], " "]);
        rest = after;
    }
    code + rest
}

/// A `#` that touches a number is the primorial.
pub fn without_comment(line: &str) -> &str {
    if line.starts_with('#') { "" } else { line.split_once(" #").map_or(line, |(code, _)| code) }
}

impl Names {
    pub fn of(source: &str) -> Self {
        let mut names = Self::default();
        let lines: Vec<String> = source.lines().map(without_texts).collect();
        for mut expression in lines.iter().flat_map(|line| without_comment(line).split(';')) {
            let mut assigned = Vec::new();
            while let Some((left, right)) = assignment(expression) {
                assigned.extend(targets(left));
                names.note_read(left, &assigned);
                expression = right;
            }
            names.note_read(expression, &[]);
            assigned.into_iter().for_each(|target| note(&mut names.assigned, target));
        }
        names
    }

    fn note_read(&mut self, expression: &str, except: &[&str]) {
        for word in expression.split(|character| !is_in_name(character)) {
            // 2n is a product.
            let word = word.trim_start_matches(|digit: char| digit.is_ascii_digit());
            if !word.is_empty() && !self.assigns(word) && !except.contains(&word) {
                note(&mut self.read, word);
            }
        }
    }

    pub fn assigns(&self, name: &str) -> bool {
        has(&self.assigned, name)
    }
}

fn note(names: &mut Vec<String>, name: &str) {
    if names.len() < MAX_NAMES && !has(names, name) {
        names.push(name.to_owned());
    }
}

fn has(names: &[String], name: &str) -> bool {
    names.iter().any(|known| known == name)
}
