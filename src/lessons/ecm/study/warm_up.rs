//! The warm-up by hand: a chord, a tangent and a vertical line on the real curve.

use garbell_wire::Phrase;

use super::addition::{Addition, Sum};
use crate::ecm::scene::{Construction, Drawn, WarmUpScene};
use crate::ecm::warm_up::{A, CHORD, TANGENT, VERTICAL};
use crate::study::stock::ask_which;
use crate::study::{Flow, Tutor};

fn scene(construction: Construction, names: [&str; 3], drawn: Drawn) -> WarmUpScene {
    WarmUpScene { construction, drawn, names: names.map(String::from), grid: None }
}

pub fn walk(tutor: &mut Tutor) -> Flow {
    tutor.state(Phrase::new("real.statement"));
    add(tutor, CHORD, ["𝑄", "𝑅", "𝑄 + 𝑅"])?;
    add(tutor, TANGENT, ["𝑃", "𝑃", "2𝑃"])?;
    let names = ["𝑅", "−𝑅", "∞"];
    tutor.draw(scene(VERTICAL, names, Drawn::Ends));
    tutor.ask(ask_which(Phrase::new, "vertical", ["origin", "infinity", "axis"], "infinity"))?;
    tutor.explain(Phrase::new("vertical.why"));
    tutor.draw(scene(VERTICAL, names, Drawn::Sum));
    Ok(Phrase::new("real.end"))
}

fn add(tutor: &mut Tutor, construction: Construction, names: [&str; 3]) -> Flow<()> {
    let (slope, (x, y)) = construction.meets.expect("the line has a slope");
    let sum = Sum { slope: slope.into(), x: x.into(), y: (-y).into() };
    let ends @ [(x1, y1), (x2, _)] = construction.ends.map(|(x, y)| (i64::from(x), i64::from(y)));
    let run = if x1 == x2 { 2 * y1 } else { x2 - x1 };
    let addition = Addition {
        modulus: None,
        a: A.into(),
        ends,
        names: names.map(String::from),
        fraction: (sum.slope * run, run),
        sum: Some(sum),
    };
    let questions = [
        ("slope", Drawn::Line, addition.ask_slope(sum)),
        ("x", Drawn::Line, addition.ask_x(sum)),
        ("y", Drawn::ThirdPoint, addition.ask_y(sum)),
    ];
    for (part, drawn, ask) in questions {
        tutor.draw(scene(construction, names, drawn));
        tutor.ask(ask)?;
        tutor.explain(addition.worked(part));
    }
    Ok(())
}
