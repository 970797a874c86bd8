//! Points and lines in words, on the real curve or modulo a prime, and the X-ray as a table.

use garbell_wire::Phrase;
use garbell_wire::drawing::Table;
use num_traits::Zero;

use super::{drawn, hidden};
use crate::ecm::scene::{Cell, Drawn, Grid, Join, Pin, Scene, Shadow, WarmUpScene, names};
use crate::ecm::xray::MAX_PAIRED;
use crate::ecm::xray::field::hasse_interval;
use crate::figures::fact_sheet::{FactSheet, by_prime};
use crate::figures::{Labels, bricks};

/// Modulo a larger prime the points are only counted.
const MAX_LISTED: u64 = 30;

fn pair(x: i64, y: i64) -> String {
    format!("({x},\u{a0}{y})").replace('-', "−")
}

fn point((x, y): Cell) -> String {
    pair(x as i64, y as i64)
}

/// The points in hand, the line through them, and as much as is drawn of where it leads.
fn construction(
    sheet: &mut FactSheet,
    names: &[String; 3],
    ends: [String; 2],
    line: Option<&str>,
    meets: Option<[String; 2]>,
    drawn: Drawn,
) {
    sheet.named(names[0].clone(), &ends[0]);
    if !names[1].is_empty() && names[1] != names[0] {
        sheet.named(names[1].clone(), &ends[1]);
    }
    let Some(line) = line.filter(|_| drawn >= Drawn::Line) else { return };
    sheet.word("line", line);
    if let Some([third, sum]) = meets.filter(|_| drawn >= Drawn::ThirdPoint) {
        sheet.add("third", &third);
        if drawn == Drawn::Sum {
            sheet.add("mirror", &format!("{} = {sum}", names[2]));
        }
    }
}

pub fn on_grid(sheet: &mut FactSheet, grid: &Grid, names: &[String; 3], drawn: Drawn) {
    let (line, meets) = match grid.join {
        Some(Join::Sloped { sum: (x, y), .. }) => {
            (Some("sloped"), Some([(x, (grid.prime - y) % grid.prime), (x, y)].map(point)))
        }
        Some(Join::Vertical) => (Some("vertical"), None),
        Some(Join::Coincident) => (Some("coincident"), None),
        None => (None, None),
    };
    construction(sheet, names, grid.ends.map(point), line, meets, drawn);
    if grid.prime < MAX_LISTED {
        let points = grid.points.iter().map(|&cell| point(cell)).chain(["∞".into()]);
        sheet.add("all_points", &Vec::from_iter(points).join(", "));
    }
}

pub fn warm_up(scene: &WarmUpScene, labels: Labels) -> Vec<Table> {
    let WarmUpScene { construction: real, drawn, ref names, ref grid } = *scene;
    let whole = |(x, y): (i32, i32)| pair(x.into(), y.into());
    let meets = real.meets.map(|(_, (x, y))| [(x, y), (x, -y)].map(whole));
    let line = if meets.is_some() { "sloped" } else { "vertical" };
    let mut sheet = FactSheet::new(labels);
    construction(&mut sheet, names, real.ends.map(whole), Some(line), meets, drawn);
    let mut tables = vec![sheet.table("real")];
    if let Some(grid) = grid {
        let mut sheet = FactSheet::new(labels);
        on_grid(&mut sheet, grid, names, drawn);
        tables.push(sheet.captioned(&Phrase::new("table.finite").int("p", grid.prime)));
    }
    tables
}

pub fn xray(scene: &Scene, shadows: &[Shadow], labels: Labels) -> Table {
    let column = |shadow: &Shadow| {
        let mut sheet = FactSheet::new(labels);
        match &shadow.census {
            Some(census) => {
                sheet.add("points", &census.points.to_string());
                sheet.add("order", &census.order.to_string());
                if shadow.grid.is_none() {
                    bricks::describe(&mut sheet, &census.bricks, hidden::tide_level(scene), true);
                }
            }
            None => sheet.word("points", "singular"),
        }
        if let Some(grid) = &shadow.grid {
            let operation = scene.frame.operation.as_ref();
            let names = operation.map_or(["𝑃", "", ""].map(String::from), names);
            on_grid(&mut sheet, grid, &names, drawn(&scene.phase));
        }
        let is_found = scene.divisor.as_ref().is_some_and(|d| (d % shadow.prime).is_zero());
        sheet.word("found", if is_found { "yes" } else { "no" });
        let (least, most) = hasse_interval(shadow.prime);
        let range = Phrase::new("table.range").int("from", least).int("to", most);
        sheet.add("hasse", &labels.say(&range));
        // Only beside a lone prime do the pins stand at the r that they need.
        let size = |pin: &Pin| match shadow.prime > MAX_PAIRED && pin.needs < bricks::NEVER {
            true => format!("{} (𝑟\u{a0}=\u{a0}{})", pin.points, pin.needs),
            false => pin.points.to_string(),
        };
        for (key, is_smooth) in [("smooth", true), ("rough", false)] {
            let bound = u64::from(scene.plan.bound);
            let pins = shadow.pins.iter().filter(|pin| (pin.needs <= bound) == is_smooth);
            sheet.list(key, &Vec::from_iter(pins.map(size)));
        }
        (shadow.prime.to_string(), sheet)
    };
    by_prime(labels, shadows.iter().map(column).collect())
}
