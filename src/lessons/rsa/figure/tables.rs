//! The two panels, and the message's crossing or the race, in words.

use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use super::lanes::status;
use super::panel::{is_broken, quoted, symbol};
use crate::figures::Labels;
use crate::figures::twin::{append, cell, fact, number, row};
use crate::rsa::scene::{Act, Cell, Crossing, Keys, Lane, Scene, Sketch, Standing, Token};
use crate::rsa::turns::name;

/// The table that says which exponent does what.
pub const POWERS: &str = "table.powers";
/// The table that shows the message.
pub const JOURNEY: &str = "table.journey";
/// About how many ems of a text are shown.
const TEXT_ROOM: f64 = 40.0;

pub fn of(scene: &Scene, labels: Labels) -> Vec<Table> {
    let missing = if matches!(scene.act, Act::Race(_)) { "covered" } else { "blank" };
    let strip = |cells: &[Cell]| Vec::from_iter(cells.iter().map(|it| entry(it, missing, labels)));
    let mut private = strip(&scene.private);
    if let Some(text) = &scene.stolen_text {
        private.push(row(&[&cell(labels, "text"), &quoted(text, TEXT_ROOM), ""]));
    }
    let key = if is_broken(scene) { "table.broken" } else { "table.private" };
    let mut tables = vec![
        labels.table(&Phrase::new("table.public"), strip(&scene.public)),
        labels.table(&Phrase::new(key), private),
    ];
    match &scene.act {
        Act::Crossing(message) => {
            tables.push(journey(message, labels));
            tables.push(powers(scene, message, labels));
        }
        Act::Race(lanes) => {
            let rows = lanes.iter().map(|it| lane(it, labels)).collect();
            tables.push(labels.table(&Phrase::new("table.race"), rows));
            tables.extend(lanes.iter().find_map(|lane| match &lane.sketch {
                Sketch::Keys(graph) if graph.moduli.len() > 1 => Some(keys(graph, labels)),
                _ => None,
            }));
        }
    }
    tables
}

fn entry(entry: &Cell, missing: &str, labels: Labels) -> Vec<String> {
    let mut name = symbol(entry.line).0.to_owned();
    if entry.is_now {
        append(&mut name, &cell(labels, "now"));
    }
    let Some(value) = &entry.value else { return row(&[&name, &cell(labels, missing), ""]) };
    let words = if entry.is_growing { labels.word("chain") } else { number(&value.to_string()) };
    row(&[&name, &words, &labels.count(value.bits())])
}

fn journey(message: &Crossing, labels: Labels) -> Table {
    const PLACES: [&str; 4] = ["written", "encrypted", "sent", "decrypted"];
    let stop = |key: &str, token: &Token| match token {
        Token::Number(digits) => fact(labels, key, &number(digits)),
        Token::Text(text) => fact(labels, key, &quoted(text, TEXT_ROOM)),
    };
    let mut rows = vec![stop(PLACES[0], &message.message)];
    if message.level > 0.0 {
        let place = match message.level {
            level if level.fract() == 0.0 => PLACES[level as usize],
            ..1.0 => "encrypting",
            _ => "decrypting",
        };
        rows.push(stop(place, &message.token));
    }
    labels.table(&Phrase::new(JOURNEY), rows)
}

fn powers(scene: &Scene, message: &Crossing, labels: Labels) -> Table {
    let shuffle = if message.threads.is_empty() { "needs_e" } else { "cell.shuffles" };
    let back = if scene.private[3].value.is_none() { "needs_d" } else { "cell.restores" };
    let rows = vec![
        fact(labels, "raise_m", &labels.word(shuffle)),
        fact(labels, "raise_c", &labels.word(back)),
    ];
    labels.table(&Phrase::new(POWERS), rows)
}

fn lane(lane: &Lane, labels: Labels) -> Vec<String> {
    let title = labels.say(&Phrase::new("attack").word("attack", name(lane.attack)));
    let Some(status) = status(lane) else { return row(&[&title, &labels.word("alone"), ""]) };
    let mut state = labels.say(&status);
    if lane.standing == Standing::Beaten {
        append(&mut state, &cell(labels, "beaten"));
    }
    if lane.is_now {
        append(&mut state, &cell(labels, "now"));
    }
    // Two lines are one sentence, or else two values.
    let is_sentence = lane.facts.first().is_some_and(|first| first.values.is_empty());
    let facts = Vec::from_iter(lane.facts.iter().map(|fact| labels.say(fact)));
    row(&[&title, &state, &facts.join(if is_sentence { " " } else { ", " })])
}

fn keys(keys: &Keys, labels: Labels) -> Table {
    let key = |(index, modulus): (usize, &String)| {
        let (mut name, mut shared) = ((index + 1).to_string(), String::new());
        if index == keys.target {
            append(&mut name, &cell(labels, "target"));
        }
        if keys.on_trial.is_some_and(|(a, b)| index == a || index == b) {
            append(&mut name, &cell(labels, "compared"));
        }
        for ((a, b), gcd) in keys.edges.iter().filter(|((a, b), _)| index == *a || index == *b) {
            let edge = Phrase::new("cell.edge").int("gcd", gcd).int("key", a + b - index + 1);
            append(&mut shared, &labels.say(&edge));
        }
        if shared.is_empty() {
            shared = cell(labels, "no_edge");
        }
        row(&[&name, &number(modulus), &shared])
    };
    labels.table(&Phrase::new("table.keys"), keys.moduli.iter().enumerate().map(key).collect())
}
