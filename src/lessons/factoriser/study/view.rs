//! The lesson's tree of pieces as the student grows it, over what is left of the budget.

use garbell_engine::textbook::factoriser::Deed;
use garbell_wire::Phrase;
use garbell_wire::drawing::Table;
use num_bigint::BigUint;

use super::board::{Board, Move};
use crate::factoriser::history::node;
use crate::factoriser::scene::Scene;
use crate::figures::drawing::{Area, Drawing, Size, at, text_width};
use crate::figures::{Figure, Labels};
use crate::study::pick;

const METER_HEIGHT: f64 = 26.0;
/// The marks of the lesson's round of methods, and the moves that a tap on them makes.
const STATIONS: [(&str, Move); 5] = [
    ("station-divide", Move::Divide),
    ("station-check", Move::Test),
    ("station-root", Move::Root),
    ("station-split", Move::Rho),
    ("station-refine", Move::Refine),
];

#[derive(Clone)]
pub struct View {
    scene: Scene,
    /// What is spent, and the whole.
    budget: Option<(u64, u64)>,
    /// The options of the question on show, if it asks for a move.
    offered: Vec<Move>,
}

impl View {
    pub fn of(numbers: &[BigUint], refines_only: bool) -> Self {
        let whole = numbers.iter().product::<BigUint>().to_string();
        let mut scene = Scene { whole, refines_only, ..Scene::default() };
        scene.held = scene.add(numbers.iter().map(|number| node(&(number.clone(), 1))).collect());
        Self { scene, budget: None, offered: Vec::new() }
    }

    pub fn record(&mut self, deed: &Deed) {
        self.scene.record(deed, 0);
        // Nothing here leads to another lesson.
        self.scene.junctions.iter_mut().for_each(|junction| junction.lesson = None);
        self.scene.nodes.iter_mut().for_each(|node| node.tested = false);
    }

    /// Marks the pieces as the board has them.
    pub fn follow(&mut self, board: &Board, focus: Option<&BigUint>) {
        let scene = &mut self.scene;
        for (index, node) in scene.nodes.iter_mut().enumerate() {
            let piece = board.pieces.iter().find(|piece| piece.base.to_string() == node.base);
            if !scene.held.contains(&index) {
                node.status = None;
            } else if let Some(piece) = piece {
                node.status = Some(piece.status);
            }
        }
        scene.focus = focus.and_then(|base| scene.find(base));
        self.charge(board);
    }

    pub fn charge(&mut self, board: &Board) {
        self.budget = Some((board.spent, board.budget));
    }

    pub fn offering(&self, moves: &[Move]) -> Self {
        Self { offered: moves.into(), ..self.clone() }
    }
}

impl Figure for View {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let Some((spent, budget)) = self.budget else { return self.scene.draw(labels, size) };
        let mut drawing =
            self.scene.draw(labels, Size { height: size.height - METER_HEIGHT, ..size });
        for (key, station) in STATIONS {
            let disc = drawing.marks.iter().find(|mark| mark.key == key).map(|mark| mark.at);
            let place = self.offered.iter().position(|&offered| offered == station);
            if let Some((disc, place)) = disc.zip(place) {
                let area = Area::around(disc + at(0.0, 8.0), 60.0, 48.0);
                let name = labels.word(key.trim_start_matches("station-"));
                drawing.buttons.push(pick(area, name, place as i64));
            }
        }
        let say = |left: u64| {
            labels.say(&Phrase::new("budget").count("left", left).count("budget", budget))
        };
        let (level, start) = (size.height - 9.0, text_width(&say(budget), 14.0) + 4.0);
        drawing.text("budget", "start", at(1.0, level), 14.0, say(budget - spent));
        let track = Area::new(start, level - 5.0, size.width - start - 1.0, 9.0);
        let width = track.width * (budget - spent) as f64 / budget as f64;
        drawing.path("budget-track", "hairline", track.outline());
        drawing.path("budget-left", "ink", Area { width, ..track }.outline());
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        let mut tables = self.scene.tables(labels);
        if let Some((spent, budget)) = self.budget {
            let rows = vec![vec![labels.count(budget - spent), labels.count(budget)]];
            tables.push(labels.table(&Phrase::new("table.budget"), rows));
        }
        tables
    }
}
