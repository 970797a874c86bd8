//! The balance. Its beam is propped until both weights are on, and stays level only if they agree.

use garbell_wire::shorten;

use crate::figures::Labels;
use crate::figures::drawing::{Area, Drawing, Point, at, circle, line, text_width};
use crate::solovay_strassen::scene::Weighing;

/// The angle of a tipped beam, in degrees. The style sheet turns the beam by as much.
const TILT: f64 = 6.0;
/// From the beam up to a pan.
const STEM: f64 = 13.0;

fn weight(drawing: &mut Drawing, key: &str, class: &str, pan: Point, height: f64, words: String) {
    let size = if words.chars().count() > 5 { 16.0 } else { (height * 0.66).max(16.0) };
    let half = (text_width(&words, size) / 2.0 + 7.0).max(height * 0.5);
    let body =
        format!("M{}H{:.1}L{}H{:.1}z", at(-half - 6.0, 0.0), half + 6.0, at(half, -height), -half);
    drawing.shape(
        format!("{key}-ring"),
        &format!("stroke {class}"),
        pan - at(0.0, height + 5.0),
        circle(4.0),
    );
    drawing.shape(key, &format!("hollow firm {class}"), pan - at(0.0, 1.0), body);
    drawing.text(
        format!("{key}-value"),
        &format!("bold {class}"),
        pan - at(0.0, height / 2.0 + 1.0),
        size,
        words,
    );
}

/// The pans lie under the `feet` of the two columns.
pub fn draw(drawing: &mut Drawing, scene: &Weighing, labels: Labels, area: Area, feet: [Point; 2]) {
    let values = [scene.power.clone(), scene.symbol.map(|symbol| symbol.to_string())];
    let (arm, stand) = ((feet[1].x - feet[0].x) / 2.0, area.height * 0.24);
    let pivot = at(area.centre().x, area.bottom() - stand - 6.0);
    // The larger number is the heavier, and any power that is not 0 or ±1 is larger than a symbol.
    let heft = |value: &Option<String>| {
        ["-1", "0", "1"].iter().position(|&small| value.as_deref() == Some(small)).unwrap_or(3)
    };
    let lean = match scene.record.passed {
        Some(_) => heft(&values[1]).cmp(&heft(&values[0])) as i8,
        None => 0,
    };
    let class = if scene.record.passed == Some(false) { "hit" } else { "ink" };
    let ground = pivot.y + stand;
    drawing.shape(
        "stand",
        "hollow firm",
        pivot,
        format!("M0 0L{}H{:.1}z", at(stand * 0.6, stand), -stand * 0.6),
    );
    drawing.path(
        "table",
        "tick",
        line(at(pivot.x - arm - 30.0, ground), at(pivot.x + arm + 30.0, ground)),
    );
    let tipped = ["left", "", "right"][(lean + 1) as usize];
    drawing.shape("beam", &format!("wall beam {tipped}"), pivot, line(at(-arm, 0.0), at(arm, 0.0)));
    drawing.shape("pivot", "hollow firm", pivot, circle(4.0));
    let (sine, cosine) = (f64::from(lean) * TILT).to_radians().sin_cos();
    let height = (area.height * 0.27).min(36.0);
    for (which, (value, foot)) in values.into_iter().zip(feet).enumerate() {
        let side = 2.0 * which as f64 - 1.0;
        let pan = pivot + at(cosine, sine) * (side * arm) - at(0.0, STEM);
        let half = arm * 0.5;
        let dish = format!("M0 {STEM}V0M{}l6 6H{:.1}l6-6", at(-half - 6.0, -6.0), half);
        drawing.shape(format!("pan-{which}"), "stroke", pan, dish);
        if scene.record.passed.is_none() {
            let prop = Area::new(pivot.x + side * arm * 0.6 - 3.0, pivot.y + 2.0, 6.0, stand - 2.0);
            drawing.path(format!("prop-{which}"), "hollow faint", prop.outline());
        }
        let Some(value) = value else { continue };
        let key = format!("weight-{}-{which}", scene.record.tried);
        let end = at(foot.x, pan.y - height - 14.0);
        if end.y > foot.y + 8.0 {
            drawing.path(format!("{key}-fall"), "tick dotted faint", line(foot, end));
        }
        weight(
            drawing,
            &key,
            class,
            pan,
            height,
            shorten(&value, if arm < 100.0 { 7 } else { 11 }),
        );
    }
    let (words, size) = match (scene.record.passed, lean) {
        (None, _) => return,
        (Some(true), _) => ("=".into(), 34.0),
        (_, 0) => (labels.word("zeros"), labels.legible(15.0)),
        _ => ("≠".into(), 34.0),
    };
    drawing.text(
        "verdict",
        &format!("{class} late"),
        pivot - at(0.0, STEM + height / 2.0 + 4.0),
        size,
        words,
    );
}
