//! What a mistyped name may have meant.

use garbell_wire::Phrase;

use crate::functions::{CATALOGUE, letters};

/// What other systems use to get from a real number back to an integer.
const OF_REALS: [&str; 5] = ["floor", "ceil", "ceiling", "round", "log"];

/// The cause for a name that is neither a function nor one of the `variables`.
pub fn unknown_name(name: &str, variables: &[String]) -> Phrase {
    if OF_REALS.contains(&name.to_ascii_lowercase().as_str()) {
        return Phrase::new("fault.only_integers");
    }
    let typed = Vec::from_iter(letters(name));
    let functions = CATALOGUE.iter().flat_map(|function| function.names).copied();
    let known = variables.iter().map(String::as_str).chain(functions).chain(["Timing", "Table"]);
    let tolerance = typed.len() / 3;
    let nearest = known
        .filter(|&known| known != name && known.len().abs_diff(name.len()) <= 2 + tolerance)
        .map(|known| (edit_distance(&typed, &Vec::from_iter(letters(known))), known))
        .min_by_key(|&(distance, _)| distance);
    match nearest {
        Some((distance, known)) if distance <= tolerance => {
            Phrase::new("fault.misspelt_name").int("name", known)
        }
        _ => Phrase::new("fault.unknown_name"),
    }
}

/// The fewest letters to add, drop or change, by Levenshtein's table, one row at a time.
fn edit_distance(a: &[char], b: &[char]) -> usize {
    const LONGEST: usize = 64;
    let (a, b) = (&a[..a.len().min(LONGEST)], &b[..b.len().min(LONGEST)]);
    let mut row: Vec<usize> = (0..=b.len()).collect();
    for letter in a {
        let mut diagonal = row[0];
        row[0] += 1;
        for (j, other) in b.iter().enumerate() {
            let changed = diagonal + usize::from(letter != other);
            diagonal = row[j + 1];
            row[j + 1] = changed.min(diagonal + 1).min(row[j] + 1);
        }
    }
    row[b.len()]
}
