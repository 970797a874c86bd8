//! The bricks, the primes round the cursor and the wall, in words.

use garbell_wire::drawing::Table;
use garbell_wire::{Phrase, Standing};

use super::figure::{is_hit, outcome};
use super::scene::{Brick, Scene};
use crate::figures::Labels;
use crate::figures::drawing::superscript;
use crate::figures::twin::{cell, fact, number, row};

/// The table that tells whether to stop.
pub const WALL: &str = "table.wall";
const MOST_BRICKS: usize = 30;

pub fn of(scene: &Scene, labels: Labels) -> Vec<Table> {
    let mut wall = vec![fact(labels, "wall", &number(&scene.wall))];
    if scene.first_wall != scene.wall {
        wall.push(fact(labels, "first_wall", &number(&scene.first_wall)));
    }
    vec![bricks(scene, labels), primes(scene, labels), labels.table(&Phrase::new(WALL), wall)]
}

fn bricks(scene: &Scene, labels: Labels) -> Table {
    let (earlier, latest) = scene.bricks.split_at(scene.bricks.len().saturating_sub(MOST_BRICKS));
    let (mut rows, found) = (Vec::new(), cell(labels, "found"));
    if !earlier.is_empty() {
        let smaller = Phrase::new("cell.smaller").count("count", earlier.len() as u64);
        rows.push(row(&[&labels.say(&smaller), &found]));
    }
    for &Brick { prime, exponent } in latest {
        let exponent = if exponent > 1 { superscript(exponent.into()) } else { String::new() };
        rows.push(row(&[&format!("{prime}{exponent}"), &found]));
    }
    let state = match scene.standing {
        Some(Standing::Proved) => "proved",
        Some(_) => "gave_up",
        None => "remains",
    };
    rows.push(row(&[&number(&scene.cofactor), &cell(labels, state)]));
    labels.table(&Phrase::new("table.bricks"), rows)
}

fn primes(scene: &Scene, labels: Labels) -> Table {
    let mut rows = Vec::new();
    if let Some(&first) = scene.nearby.first().filter(|&&first| first > 2) {
        let below = labels.say(&Phrase::new("cell.below").int("p", first));
        rows.push(row(&[&below, &cell(labels, "tried")]));
    }
    for &prime in &scene.nearby {
        let words = match scene.remainder {
            Some(remainder) if prime == scene.cursor => {
                cell(labels, "cursor") + " " + &outcome(remainder, labels)
            }
            None if prime == scene.cursor => cell(labels, "turn"),
            _ if is_hit(scene, prime) => cell(labels, "hit"),
            _ => cell(labels, if prime < scene.cursor { "miss" } else { "ahead" }),
        };
        rows.push(row(&[&prime.to_string(), &words]));
    }
    if let Some(last) = scene.ticks.last().filter(|_| scene.band_misses > 0) {
        let band = labels.say(&Phrase::new("cell.band").int("p", last));
        rows.push(row(&[
            &band,
            &labels.say(&Phrase::new("misses").count("count", scene.band_misses)),
        ]));
    }
    labels.table(&Phrase::new("table.primes").count("bound", scene.bound), rows)
}
