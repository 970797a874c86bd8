//! A lesson's figure for the home page, drawn now so that a visit need not load every module.

use anyhow::{Result, anyhow};
use garbell_lessons::figures::Labels;
use garbell_wire::Params;
use garbell_wire::book::Lesson;
use garbell_wire::drawing::{Body, Canvas, Mark, Size, at};
use garbell_wire::input::Refusal;
use garbell_wire::lesson::Position;
use garbell_wire::template::escape;

/// The size of a phone's plate.
const SIZE: Size = Size { width: 336.0, height: 336.0 };

/// The SVG of the step that the lesson names as its poster.
pub fn poster(lesson: &Lesson, language: &str) -> Result<String> {
    let (spec, given) = (&lesson.spec, Params::from_iter(&lesson.spec.poster));
    let number = |name: &str| given.get(name).and_then(|text| text.parse().ok());
    let position = Position { step: number("step").unwrap_or(Position::END), sub: number("sub") };
    let refused =
        |refusal: Refusal| anyhow!("the poster of {} is refused: {refusal:?}", lesson.slug);

    let (inputs, view) = (spec.run_inputs(&given), spec.view_inputs(&given));
    let mut stage = garbell_lessons::open_any(&lesson.slug, &inputs).map_err(refused)?;
    let (_, figure) = stage.show_at(position, &view).map_err(refused)?;

    let canvas = Canvas {
        size: SIZE,
        language: language.to_owned(),
        labels: lesson.labels(),
        is_projected: false,
    };
    let marks: String = figure.draw(Labels(&canvas), SIZE).marks.iter().map(svg).collect();
    Ok(format!(
        "<svg class=\"crowded\" viewBox=\"0 0 {}\">{marks}</svg>",
        at(SIZE.width, SIZE.height)
    ))
}

fn svg(mark: &Mark) -> String {
    let body = match &mark.body {
        Body::Path(path) => format!("<path d=\"{path}\"/>"),
        Body::Text(text, size) => {
            let text = escape(text);
            format!("<text y=\"0.33em\" font-size=\"{size:.1}\">{text}</text>")
        }
    };
    format!("<g class=\"{}\" transform=\"translate({})\">{body}</g>", mark.class, mark.at)
}
