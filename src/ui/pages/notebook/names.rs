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

/// The names before the `=` of an assignment, and what follows it.
fn assignment(statement: &str) -> Option<(Vec<&str>, &str)> {
    let (left, right) = statement.split_once('=').filter(|(_, right)| !right.starts_with('='))?;
    let is_wrapping = |character| " \t[](){}:".contains(character);
    // A prompt or a timer may come before a name.
    let names = left.split(',').map(|target| {
        target.trim_matches(is_wrapping).rsplit(' ').next().filter(|name| is_name(name))
    });
    Some((names.collect::<Option<_>>()?, right))
}

/// A `#` that touches a number is the primorial.
pub fn without_comment(line: &str) -> &str {
    if line.starts_with('#') { "" } else { line.split_once(" #").map_or(line, |(code, _)| code) }
}

impl Names {
    pub fn of(source: &str) -> Self {
        let mut names = Self::default();
        for statement in source.lines().flat_map(|line| without_comment(line).split(';')) {
            let (targets, expression) = assignment(statement).unwrap_or((Vec::new(), statement));
            for word in expression.split(|character| !is_in_name(character)) {
                // 2n is a product.
                let word = word.trim_start_matches(|digit: char| digit.is_ascii_digit());
                if !word.is_empty() && !names.assigns(word) {
                    note(&mut names.read, word);
                }
            }
            targets.into_iter().for_each(|target| note(&mut names.assigned, target));
        }
        names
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
