//! Five lanes, each with its name, its own small figure, what it holds, and its track.

use garbell_engine::textbook::rsa::Attack;
use garbell_wire::{Params, Phrase};

use super::{keys, sketches};
use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Link, at, circle, line, text_width};
use crate::rsa::scene::{Lane, Scene, Sketch, Standing};
use crate::rsa::turns::name;

/// The shares of a lane's width at which its sketch and its facts begin.
const SKETCH: f64 = 0.34;
const FACTS: f64 = 0.6;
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
    let size = labels.legible((unit * 0.38).clamp(12.5, 16.0));
    let (mut rows, mut top) = (Vec::new(), area.top);
    for lane in lanes {
        rows.push(Row {
            lane,
            labels,
            size,
            area: Area { top, height: unit * weight(lane), ..area },
        });
        top += unit * weight(lane);
    }
    for row in &rows {
        row.draw(drawing);
        drawing.links.extend(link(scene, row.lane, labels, row.column(0.0, SKETCH)));
    }
    // Last, so that the wash of the lane below does not cover a runner.
    rows.iter().for_each(|row| row.track(drawing));
}

/// How an attack stands, unless it needs other keys and has none.
pub fn status(lane: &Lane) -> Option<Phrase> {
    let key = match (lane.standing, &lane.sketch) {
        (_, Sketch::Keys(keys)) if keys.moduli.len() < 2 => return None,
        (Standing::Won, _) => "won",
        (Standing::GaveUp, Sketch::Keys(_)) => "no_match",
        (Standing::GaveUp, _) => "gave_up",
        (Standing::Running | Standing::Beaten, _) => "moves",
    };
    Some(Phrase::new(key).count("moves", lane.moves))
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

struct Row<'a> {
    lane: &'a Lane,
    labels: Labels<'a>,
    area: Area,
    /// That of its text.
    size: f64,
}

impl Row<'_> {
    fn key(&self, part: &str) -> String {
        format!("{}-{part}", name(self.lane.attack))
    }

    fn ink(&self) -> &'static str {
        match self.lane.standing {
            Standing::Won => "hit",
            Standing::Running => "ink",
            Standing::GaveUp | Standing::Beaten => "soft",
        }
    }

    /// The part between two shares of its width.
    fn column(&self, from: f64, to: f64) -> Area {
        let Area { left, top, width, height } = self.area;
        Area::new(left + width * from, top + 5.0, width * (to - from), height - 11.0)
    }

    /// Sets some phrases in a column, each with its class, and smaller if it is too long.
    fn write(&self, drawing: &mut Drawing, column: Area, lines: &[(&str, Phrase)]) {
        for (index, (class, phrase)) in lines.iter().enumerate() {
            let words = self.labels.say(phrase);
            let depth = self.size * 0.52 * ((2 * index + 1) as f64 - lines.len() as f64);
            let em = if class.contains("italic") { 0.97 } else { 1.07 };
            let size = self.labels.legible(self.size.min(column.width / text_width(&words, em)));
            let (key, class) =
                (self.key(&format!("{class}{index}")), format!("{} {class} start", self.ink()));
            drawing.text(key, &class, at(column.left, column.centre().y + depth), size, words);
        }
    }

    fn draw(&self, drawing: &mut Drawing) {
        let lane = self.lane;
        if lane.standing == Standing::Won {
            drawing.path("winner", "struck", self.area.outline());
        } else if lane.is_now {
            drawing.path(self.key("turn"), "wash", self.area.outline());
            // A projector can lose so pale a tint.
            let edge = Area { width: 2.0, ..self.area };
            drawing.path(self.key("turn-edge"), "ink", edge.outline());
        }
        let names = self.column(0.012, SKETCH - 0.015);
        let title = ("bold attack", Phrase::new("attack").word("attack", name(lane.attack)));
        let Some(status) = status(lane) else {
            self.write(drawing, names, &[title]);
            let alone = ("italic", Phrase::new("alone"));
            return self.write(drawing, self.column(SKETCH, 1.0), &[alone]);
        };
        self.write(drawing, names, &[title, ("italic status", status)]);
        let facts: Vec<_> = lane.facts.iter().map(|fact| ("fact", fact.clone())).collect();
        self.write(drawing, self.column(FACTS, 0.99), &facts);
        match &lane.sketch {
            Sketch::Keys(graph) => {
                keys::draw(drawing, graph, self.labels, self.column(SKETCH, 0.99))
            }
            _ => sketches::draw(drawing, lane, self.ink(), self.column(SKETCH, FACTS - 0.03)),
        }
    }

    /// The lower edge, along which the attack runs towards its budget on a logarithmic scale.
    fn track(&self, drawing: &mut Drawing) {
        let (area, ink) = (self.area, self.ink());
        let (start, end) = (at(area.left, area.bottom()), at(area.right(), area.bottom()));
        drawing.path(self.key("track"), "lane", line(start, end));
        if self.lane.moves == 0 {
            return;
        }
        let reached = start + at((area.width - 4.0) * self.lane.progress, 0.0);
        drawing.path(self.key("run"), &format!("tick {ink}"), line(start, reached));
        let (class, marker) = match self.lane.standing {
            Standing::Won => ("hit", "M-5 0l5-5 5 5-5 5z".into()),
            Standing::GaveUp => ("stroke soft", "M-3-3l6 6m0-6l-6 6".into()),
            Standing::Running | Standing::Beaten => (ink, circle(3.0)),
        };
        drawing.shape(self.key("runner"), class, reached, marker);
    }
}
