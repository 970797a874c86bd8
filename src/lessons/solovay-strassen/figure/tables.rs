//! The balance, the symbol's reduction and the counters' moves, in words.

use garbell_wire::drawing::Table;
use garbell_wire::{Phrase, shorten};

use super::symbol::tag;
use crate::figures::Labels;
use crate::figures::mosaic::Mosaic;
use crate::solovay_strassen::scene::{Line, Weighing};

/// The most digits shown whole.
const ROOM: usize = 16;
/// The most moves of counters that are listed.
const MOVES: usize = 20;

pub fn balance(scene: &Weighing, labels: Labels) -> Table {
    let symbol = scene.symbol.map(|symbol| symbol.to_string());
    let pan = |name: &str, weight: &Option<String>| {
        let weight = weight.as_ref().map(|weight| shorten(weight, ROOM));
        vec![labels.word(name), weight.unwrap_or_else(|| labels.word("table.pending"))]
    };
    let beam = match scene.record.passed {
        None => "table.propped",
        Some(true) => "table.level",
        Some(false) if scene.power == symbol => "table.zeros",
        Some(false) => "table.tipped",
    };
    let beam = vec![labels.word("table.beam"), labels.word(beam)];
    let rows = vec![pan("power", &scene.power), pan("symbol", &symbol), beam];
    labels.table(&Phrase::new("table.balance"), rows)
}

pub fn reduction(lines: &[Line], labels: Labels) -> Table {
    let (mut rows, mut next) = (Vec::new(), 0);
    for Line { place, rule, changed_sign, symbol } in lines {
        if *place > next {
            let folded = Phrase::new("folded").count("count", (place - next) as u64);
            rows.push(vec![labels.say(&folded), labels.word("table.left_out"), String::new()]);
        }
        next = place + 1;
        let [top, bottom] = [&symbol.top, &symbol.bottom].map(|x| shorten(&x.to_string(), ROOM));
        rows.push(vec![
            rule.map_or_else(|| labels.word("table.start"), |rule| tag(labels, rule)),
            format!("{}({top}/{bottom})", if symbol.sign < 0 { "−" } else { "" }),
            if *changed_sign { labels.word("table.changes") } else { String::new() },
        ]);
    }
    labels.table(&Phrase::new("table.symbol"), rows)
}

/// The last few counters to have moved. A witness that is a unit sends each to a coprime witness.
pub fn products(mosaic: &Mosaic, witness: usize, labels: Labels) -> Table {
    let moved = mosaic.counters.iter().take_while(|(liar, tile)| liar != tile).count();
    let listed = &mosaic.counters[moved.saturating_sub(MOVES)..moved];
    let row = |&(liar, tile): &(usize, usize)| vec![(liar + 1).to_string(), (tile + 1).to_string()];
    let key = if listed.len() < moved { "table.last_products" } else { "table.products" };
    let caption = Phrase::new(key).int("w", witness).int("listed", listed.len());
    let caption = caption.int("moved", moved).int("liars", mosaic.counters.len());
    labels.table(&caption, listed.iter().map(row).collect())
}
