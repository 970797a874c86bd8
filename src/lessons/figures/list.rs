//! Numbers listed in one cell of a table.

use garbell_wire::Phrase;

use super::Labels;

/// Fewer evenly spaced numbers than this are all written out.
const LEAST_RUN: usize = 7;

/// Rising numbers, with each evenly spaced run as "4, 6, 8, …, 100". After `most` items, the text
/// `figure.table.more` gives the `@count` of the rest.
pub fn listed(labels: Labels, mut numbers: &[u32], most: usize) -> String {
    let mut items = Vec::new();
    while let [first, rest @ ..] = numbers {
        if items.len() == most {
            let more = Phrase::new("table.more").count("count", numbers.len() as u64);
            return format!("{} {}", items.join(", "), labels.say(&more));
        }
        let is_even = |pair: &&[u32]| pair[1] - pair[0] == rest[0] - first;
        let run = 1 + numbers.windows(2).take_while(is_even).count();
        if run >= LEAST_RUN {
            items.push(format!("{first}, {}, {}, …, {}", rest[0], rest[1], numbers[run - 1]));
            numbers = &numbers[run..];
        } else {
            items.push(first.to_string());
            numbers = rest;
        }
    }
    items.join(", ")
}
