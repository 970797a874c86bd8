//! The square and the last values of x, in words.

use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use super::{answer, area_name, shared_words};
use crate::fermat_factoring::scene::{Phase, Scene};
use crate::figures::Labels;
use crate::figures::twin::{cell, fact, number, row};

pub fn of(scene: &Scene, labels: Labels) -> Vec<Table> {
    let (now, area) = (scene.now(), area_name(scene));
    let mut parts = Vec::new();
    let mut part = |key: &str, name: &str, value: &str| {
        parts.push(fact(labels, key, &format!("{name} = {}", number(value))));
    };
    part("area", area, &scene.area);
    part("side", "𝑥", &now.x);
    if scene.phase >= Phase::Grown {
        part("corner", &format!("𝑥² − {area}"), &now.excess);
    }
    if scene.phase == Phase::Measured {
        for (key, (root, square)) in ["below", "above"].iter().zip(&scene.squares) {
            part(key, &(number(root) + "²"), square);
        }
    }
    if scene.phase >= Phase::Square {
        part("corner_side", "𝑦", &scene.squares[0].0);
    }
    if scene.phase >= Phase::Swung {
        part("short", "𝑥 − 𝑦", &scene.sides[0]);
        part("long", "𝑥 + 𝑦", &scene.sides[1]);
    }
    if scene.phase == Phase::Split {
        let shared = shared_words(scene, labels).map(|words| format!(", {words}"));
        parts.push(fact(labels, "sides", &(cell(labels, "factors") + &shared.unwrap_or_default())));
    }
    let mut tables = vec![labels.table(&Phrase::new("table.square"), parts)];
    if scene.phase > Phase::Start {
        let rows = scene.rows.iter().map(|tried| {
            row(&[&number(&tried.x), &number(&tried.excess), &answer(scene, tried, labels)])
        });
        tables.push(labels.table(&Phrase::new("table.tried").int("area", area), rows.collect()));
    }
    tables
}
