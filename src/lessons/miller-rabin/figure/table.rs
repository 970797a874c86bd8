//! The chain in words: a row for each power whose exponent is known.

use garbell_wire::drawing::Table;
use garbell_wire::{Phrase, shorten};

use super::course::Slot;
use crate::figures::Labels;
use crate::miller_rabin::scene::{Ending, Lane, Path, Scene, Term};

/// As many powers as the widest plate has.
const SLOTS: u64 = 9;
/// The most digits shown whole.
const ROOM: usize = 16;

fn value(path: &Path, place: u64) -> Option<String> {
    let term = path.terms.iter().find(|term| term.place == place)?;
    Some(shorten(if term.lane == Lane::MinusOne { "-1" } else { &term.value }, ROOM))
}

/// What the figure's rings, bolt and dashed discs say of a place.
fn remark(scene: &Scene, place: u64) -> Option<Phrase> {
    let last = scene.path.terms.last();
    let is_last = |back: u64| last.is_some_and(|term| term.place == place + back);
    let key = match (&scene.ending, last) {
        (Some(Ending::Passed), _) if is_last(0) => "table.passes",
        (Some(Ending::MissedOne), _) if is_last(0) => "table.missed",
        (Some(Ending::Dropped(Some(factor))), _) if is_last(0) => {
            return Some(Phrase::new("table.factor").int("d", factor));
        }
        (Some(Ending::Dropped(None)), _) if is_last(0) => "table.dropped",
        (Some(Ending::Dropped(_)), _) if is_last(1) => "table.root",
        (_, Some(term)) if term.place >= place => return None,
        (_, Some(term)) if term.lane != Lane::Other => "table.stays",
        _ if place == scene.twos => "table.prime_ends",
        (_, None) if place + 1 == scene.twos => "table.gate",
        _ => return None,
    };
    Some(Phrase::new(key))
}

fn heading(path: &Path) -> String {
    format!("mod {}", shorten(&path.modulus, ROOM))
}

pub fn chain(scene: &Scene, labels: Labels) -> Table {
    let (mut rows, mut next) = (Vec::new(), 0);
    for slot in scene.slots(SLOTS) {
        let row = match slot {
            Slot::Fold(count) => {
                next += count;
                let folded = labels.say(&Phrase::new("table.folded").count("count", count));
                vec![folded, labels.word("table.left_out"), String::new()]
            }
            Slot::Place(place) => {
                next += 1;
                vec![
                    scene.exponent(place, ['n', 'm']),
                    value(&scene.path, place).unwrap_or_else(|| labels.word("table.pending")),
                    remark(scene, place).map(|remark| labels.say(&remark)).unwrap_or_default(),
                ]
            }
        };
        // A power has no name until n − 1 has been halved as far as it.
        if next + scene.halvings > scene.twos {
            rows.push(row);
        }
    }
    labels.table(&Phrase::new("table.chain").int("g", scene.record.base()), rows)
}

/// The powers computed so far, modulo each prime on show.
pub fn xray(scene: &Scene, shadows: &[Path], labels: Labels) -> Table {
    let row = |term: &Term| {
        let mut row = vec![scene.exponent(term.place, ['n', 'm'])];
        row.extend(shadows.iter().filter_map(|path| value(path, term.place)));
        let is_root = remark(scene, term.place).is_some_and(|remark| remark.key == "table.root");
        if is_root && row.len() == 3 && row[1] != row[2] {
            row[0] += &format!(", {}", labels.word("out_of_step"));
        }
        row
    };
    let mut rows = Vec::from_iter(scene.path.terms.iter().map(row));
    if shadows.is_empty() {
        rows = vec![vec![labels.word("unknown")]];
    } else if rows.is_empty() {
        rows.push(vec![labels.word("table.pending"); 1 + shadows.len()]);
        rows[0][0] = "m".into();
    }
    let mut table = labels.table(&Phrase::new("table.xray"), rows);
    if shadows.is_empty() {
        table.columns.clear();
    }
    table.columns.extend(shadows.iter().map(heading));
    table
}
