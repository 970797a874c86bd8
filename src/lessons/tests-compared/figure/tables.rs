//! The boxes, the bars and the timed runs, in words.

use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use crate::figures::Labels;
use crate::figures::mosaic::{Tile, bases_row};
use crate::tests_compared::scene::{ENTRANTS, Liars, SAMPLES, TESTS, Timings, spread};

/// How many bases have passed each test, and how many it has caught.
pub fn tests(scene: &Liars, labels: Labels) -> Table {
    let row = |test: usize| {
        let ((count, tile), mosaic) = (scene.passing(test), &scene.mosaics[test]);
        let passes = Phrase::new(if tile == Tile::Liar { "lied" } else { "passed" });
        vec![
            labels.word(TESTS[test]),
            labels.say(&passes.count("count", count as u64)),
            labels.decimal(100.0 * count as f64 / mosaic.tiles.len() as f64, 1) + "%",
            labels.count((mosaic.count(Tile::Witness) + mosaic.count(Tile::Shared)) as u64),
        ]
    };
    labels.table(&Phrase::new("table.tests"), (0..TESTS.len()).map(row).collect())
}

/// The bases, by the box that they are in.
pub fn bases(scene: &Liars, labels: Labels) -> Table {
    let mosaic = &scene.mosaics[0];
    let mut depths = vec![None; mosaic.tiles.len()];
    for (test, tiles) in scene.boxes.iter().enumerate() {
        tiles.iter().for_each(|&tile| depths[tile] = Some(test));
    }
    let mut rows = Vec::new();
    if !mosaic.is_sample {
        rows.extend(bases_row(labels, mosaic, "current", &|tile| mosaic.current == Some(tile)));
    }
    rows.extend(mosaic.row(labels, Tile::Shared));
    rows.extend(mosaic.row(labels, Tile::Witness));
    for (test, key) in TESTS.into_iter().enumerate() {
        rows.extend(bases_row(labels, mosaic, key, &|tile| depths[tile] == Some(test)));
    }
    rows.extend(mosaic.row(labels, Tile::Hidden));
    mosaic.table_of(labels, rows)
}

/// A table for each sample, with a row for each entrant.
pub fn timings(scene: &Timings, labels: Labels) -> Vec<Table> {
    let written = |ms: f64| labels.decimal(ms, usize::from(ms < 100.0));
    let mut tables = Vec::new();
    for ((sample, _), panel) in SAMPLES.into_iter().zip(&scene.panels) {
        let mut rows = Vec::new();
        for (entrant, (name, _, rounds)) in ENTRANTS.into_iter().enumerate() {
            let times = &panel.times[entrant];
            let mut runs = Vec::from_iter(times.iter().copied().map(written));
            if panel.running.is_some_and(|(runner, _)| runner == entrant) {
                runs.push(labels.word("table.running"));
            }
            let [median, range] = match spread(times).map(|spread| spread.map(written)) {
                Some([least, median, most]) => [median, format!("{least}–{most}")],
                None => [labels.word("table.untimed"), String::new()],
            };
            let name = labels.say(&Phrase::new("entrant").word("test", name).count("k", rounds));
            rows.push(vec![name, median, range, runs.join("; ")]);
        }
        let caption = Phrase::new("table.times").word("sample", sample).count("count", scene.count);
        let caption = caption.count("drawn", panel.drawn).count("compared", panel.compared);
        tables.push(labels.table(&caption.count("found", panel.disagreements), rows));
    }
    tables
}
