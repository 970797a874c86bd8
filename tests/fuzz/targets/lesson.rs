//! A lesson opened from a link, and moved about on a budget. Every place has a caption and a drawing.

use garbell_lessons::fields::Fields;
use garbell_lessons::figures::{Figure, Labels, twinned};
use garbell_wire::Params;
use garbell_wire::book::Lesson;
use garbell_wire::drawing::{Body, Canvas, Size};
use garbell_wire::input::Refusal;
use garbell_wire::lesson::{Move, Position};
use garbell_wire::route::Route;

use super::{check_span, tick};
use crate::samples::{self, LESSONS};

const TICKS_PER_MOVE: f64 = 60.0;
const PHONE: Size = Size { width: 336.0, height: 336.0 };

pub fn check(input: &[u8]) {
    let Route { page, params } = Route::parse(&String::from_utf8_lossy(input));
    let Some(lesson) = LESSONS.iter().find(|lesson| lesson.slug == page) else { return };
    if let Err(Refusal { field, span, .. }) = play(lesson, &params) {
        check_span(span, lesson.spec.all_inputs(&params).get(&field).expect(&field));
    }
}

fn play(lesson: &Lesson, link: &Params) -> Result<(), Refusal> {
    let mut stage = garbell_lessons::open_any(&lesson.slug, &lesson.spec.run_inputs(link))?;
    let view = lesson.spec.view_inputs(link);
    let number = |name| link.get(name).map(|text| text.parse().unwrap_or(Position::END));
    let mut at = Position { step: number("step").unwrap_or(0), sub: number("sub") };
    for go in [Move::To(at), Move::Next, Move::NextEvent, Move::Back] {
        stage.aim(at, go, &mut Fields::new(&view))?;
        stage.work(&tick, tick() + TICKS_PER_MOVE);
        let (shown, figure) = stage.show();
        assert!(shown.position.step <= shown.reached);
        assert_ne!(lesson.text(&format!("caption.{}", shown.beat.key)), "", "{:?}", shown.beat);
        check_drawing(&*figure, lesson.labels());
        at = shown.position;
    }
    Ok(())
}

pub(super) fn check_drawing(figure: &dyn Figure, labels: Params) {
    let canvas = Canvas { size: PHONE, language: "en".into(), labels, is_projected: false };
    for mark in twinned(figure, Labels(&canvas), PHONE).marks {
        let is_lost = |path: &str| path.contains("NaN") || path.contains("inf");
        assert!(mark.at.length().is_finite(), "{mark:?}");
        assert!(!matches!(&mark.body, Body::Path(path) if is_lost(path)), "{mark:?}");
    }
}

/// With every input spelt out, and unescaped, so that an edit can reach each.
pub(super) fn query(inputs: &Params) -> String {
    Vec::from_iter(inputs.iter().map(|(name, text)| format!("{name}={text}"))).join("&")
}

pub fn seeds() -> Vec<Vec<u8>> {
    let links = LESSONS.iter().flat_map(|Lesson { slug, spec, .. }| {
        let presets = spec.preset.iter().filter(|preset| preset.name != "big");
        presets.zip(["step=end", "step=2&sub=1"].iter().cycle()).map(move |(preset, place)| {
            let inputs = spec.all_inputs(&preset.inputs.iter().collect());
            format!("{slug}?{}&{place}", query(&inputs))
        })
    });
    samples::bytes(links)
}
