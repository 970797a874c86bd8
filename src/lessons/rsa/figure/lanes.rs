//! Five lanes, each with its name, its own small figure, what it holds, and its track.

use garbell_engine::textbook::rsa::Attack;
use garbell_wire::{Params, Phrase};

use super::{keys, sketches};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Link, at, circle, line, text_width};
use crate::rsa::scene::{Lane, Scene, Sketch, Standing};
use crate::rsa::turns::name;

/// The shares of a lane's width at which its sketch and its facts begin.
const SKETCH: f64 = 0.35;
const FACTS: f64 = 0.63;
/// The lessons of the methods take every n of up to this many bits.
const LINKED_BITS: u64 = 3300;

fn weight(lane: &Lane) -> f64 {
    match &lane.sketch {
        Sketch::Keys(keys) if keys.moduli.len() > 1 => 1.6,
        Sketch::Keys(_) => 0.7,
        _ => 1.0,
    }
}

pub fn draw(drawing: &mut Drawing, scene: &Scene, lanes: &[Lane], labels: Labels, area: Area) {
    let unit = area.height / lanes.iter().map(weight).sum::<f64>();
    let mut top = area.top;
    for lane in lanes {
        let row = Area { top, height: unit * weight(lane), ..area };
        draw_lane(drawing, lane, labels, row, (unit * 0.36).clamp(12.0, 16.0));
        drawing.links.extend(link(scene, lane, labels, Area { width: row.width * SKETCH, ..row }));
        top = row.bottom();
    }
}

fn link(scene: &Scene, lane: &Lane, labels: Labels, area: Area) -> Option<Link> {
    let lesson = match lane.attack {
        Attack::Fermat => "fermat-factoring",
        Attack::PMinus1 => "p-minus-1",
        Attack::Rho => "rho",
        Attack::SharedPrime | Attack::Wiener => return None,
    };
    let n = scene.public[0].value.as_ref().filter(|n| n.bits() <= LINKED_BITS)?;
    let label = labels.say(&Phrase::new("open").word("attack", name(lane.attack)));
    Some(Link {
        area,
        label,
        lesson: lesson.into(),
        inputs: Params::default().with("n", &n.to_string()),
    })
}

fn draw_lane(drawing: &mut Drawing, lane: &Lane, labels: Labels, row: Area, size: f64) {
    let key = |part: &str| format!("{}-{part}", name(lane.attack));
    let ink = match lane.standing {
        Standing::Won => "hit",
        Standing::Running => "ink",
        Standing::GaveUp | Standing::Beaten => "soft",
    };
    if lane.standing == Standing::Won {
        drawing.path("winner", "struck", row.outline());
    } else if lane.is_now {
        drawing.path(key("turn"), "wash", row.outline());
    }
    let (left, middle) = (row.left + 5.0, row.centre().y - 1.0);
    let column = |from: f64, to: f64| {
        Area::new(
            row.left + row.width * from,
            row.top + 5.0,
            row.width * (to - from),
            row.height - 12.0,
        )
    };
    let write = |drawing: &mut Drawing,
                 part: &str,
                 class: &str,
                 x: f64,
                 room: f64,
                 depth: f64,
                 size: f64,
                 words: String| {
        let fitted = size.min(room / text_width(&words, 0.92));
        drawing.text(key(part), &format!("{class} start"), at(x, middle + depth), fitted, words);
    };
    let (room, spread) = (row.width * SKETCH - 9.0, size * 0.54);
    let title = labels.say(&Phrase::new("attack").word("attack", name(lane.attack)));
    let title_class = format!("{ink} bold attack");
    if matches!(&lane.sketch, Sketch::Keys(keys) if keys.moduli.len() < 2) {
        write(drawing, "name", &title_class, left, room, 0.0, size, title);
        let rest = column(SKETCH, 1.0);
        write(
            drawing,
            "alone",
            "soft italic",
            rest.left,
            rest.width,
            0.0,
            size - 1.0,
            labels.word("alone"),
        );
        return track(drawing, lane, ink, row);
    }
    let status = match lane.standing {
        Standing::Won => "won",
        Standing::GaveUp => "gave_up",
        Standing::Running | Standing::Beaten => "moves",
    };
    let status = labels.say(&Phrase::new(status).count("moves", lane.moves));
    write(drawing, "name", &title_class, left, room, -spread, size, title);
    write(
        drawing,
        "status",
        &format!("{ink} italic status"),
        left,
        room,
        spread,
        size - 1.0,
        status,
    );
    let facts = column(FACTS, 0.995);
    for (index, fact) in lane.facts.iter().enumerate() {
        let depth = spread * (2 * index + 1) as f64 - spread * lane.facts.len() as f64;
        let (part, class) = (format!("fact-{index}"), format!("{ink} fact"));
        write(drawing, &part, &class, facts.left, facts.width, depth, size, labels.say(fact));
    }
    match &lane.sketch {
        Sketch::Keys(graph) => keys::draw(drawing, graph, labels, column(SKETCH, 0.99)),
        sketch => sketches::draw(drawing, lane, sketch, ink, column(SKETCH, FACTS - 0.04)),
    }
    track(drawing, lane, ink, row);
}

/// The lane's lower edge, along which it runs towards its budget on a logarithmic scale.
fn track(drawing: &mut Drawing, lane: &Lane, ink: &str, row: Area) {
    let key = |part: &str| format!("{}-{part}", name(lane.attack));
    let (start, end) = (at(row.left, row.bottom()), at(row.right(), row.bottom()));
    drawing.path(key("track"), "lane", line(start, end));
    if lane.moves == 0 {
        return;
    }
    let reached = start + at((row.width - 4.0) * lane.progress, 0.0);
    drawing.path(key("run"), &format!("stroke {ink}"), line(start, reached));
    let (class, marker) = match lane.standing {
        Standing::Won => ("hit", "M-6 0l6-6 6 6-6 6z".into()),
        Standing::GaveUp => ("stroke soft", "M-3.5-3.5l7 7m0-7l-7 7".into()),
        Standing::Running | Standing::Beaten => (ink, circle(3.5)),
    };
    drawing.shape(key("runner"), class, reached, marker);
}
