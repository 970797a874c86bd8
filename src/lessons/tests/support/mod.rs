//! Drives a lesson as the page does, with its published texts.

mod classroom;

use std::any::Any;
use std::collections::BTreeSet;
use std::path::Path;

use garbell_lessons::figures::drawing::text_width;
use garbell_lessons::figures::{Figure, Labels};
use garbell_lessons::{Stage, fields::Fields};
use garbell_wire::book::{LANGUAGES, Lesson};
use garbell_wire::drawing::{Body, Canvas, Drawing, Size};
use garbell_wire::input::{Readings, Refusal};
use garbell_wire::lesson::{Move, Position, Shown};
use garbell_wire::{Params, Phrase, Value, template};

pub use classroom::{check_projected, check_tables};

pub const END: Move = Move::To(Position { step: Position::END, sub: None });
/// The plates of a phone and of a projector, in drawing units.
pub const SIZES: [Size; 2] =
    [Size { width: 336.0, height: 336.0 }, Size { width: 520.0, height: 400.0 }];

pub fn to(step: u64) -> Move {
    Move::To(Position { step, sub: None })
}

pub fn lesson_in(slug: &str, language: &str) -> Lesson {
    garbell_press::lesson(&Path::new(env!("CARGO_MANIFEST_DIR")).join(slug), language).unwrap()
}

pub fn lesson(slug: &str) -> Lesson {
    lesson_in(slug, "en")
}

pub struct Player {
    stage: Box<dyn Stage>,
    view: Params,
    figure: Option<Box<dyn Figure>>,
    pub readings: Readings,
    pub at: Position,
}

impl Player {
    /// `query` is as in a link, without escapes.
    pub fn open(lesson: &Lesson, query: &str) -> Result<Self, Refusal> {
        Self::open_with(lesson, &query.split('&').filter_map(|pair| pair.split_once('=')).collect())
    }

    pub fn open_with(lesson: &Lesson, given: &Params) -> Result<Self, Refusal> {
        let inputs = lesson.spec.run_inputs(given);
        let mut fields = Fields::new(&inputs);
        let module = garbell_lessons::module(&lesson.spec.module);
        Ok(Self {
            stage: garbell_lessons::open(&module, &lesson.slug, &mut fields)?,
            view: lesson.spec.view_inputs(given),
            figure: None,
            readings: fields.readings,
            at: Position::default(),
        })
    }

    pub fn go(&mut self, go: Move) -> Shown {
        self.stage.aim(self.at, go, &mut Fields::new(&self.view)).unwrap();
        assert!(self.stage.work(&|| 0.0, 1.0));
        let (shown, figure) = self.stage.show();
        (self.at, self.figure) = (shown.position, Some(figure));
        shown
    }

    pub fn steps(&mut self, go: Move, count: usize) -> Vec<u64> {
        (0..count).map(|_| self.go(go).position.step).collect()
    }

    /// The scene after the last move.
    pub fn scene<S: Figure>(&self) -> &S {
        (self.figure.as_deref().unwrap() as &dyn Any).downcast_ref().unwrap()
    }

    pub fn drawing(&self, lesson: &Lesson, size: Size) -> Drawing {
        let canvas =
            Canvas { size, language: "en".into(), labels: lesson.labels(), is_projected: false };
        self.figure.as_ref().unwrap().draw(Labels(&canvas), size)
    }
}

pub fn player(slug: &str, query: &str) -> Player {
    Player::open(&lesson(slug), query).unwrap()
}

pub fn result(slug: &str, query: &str) -> String {
    player(slug, query).go(END).conclusion.unwrap().result.to_string()
}

/// Walks these runs sub-step by sub-step, and the long ones to their end in one leap. Whatever is
/// said must have a text with no unfilled placeholder, and every text must be said at some point.
pub fn check_texts(slug: &str, queries: impl IntoIterator<Item = String>) {
    const WALKED: usize = 400;
    let lesson = lesson(slug);
    let mut said = BTreeSet::new();
    let mut say = |prefix: &str, phrase: &Phrase| {
        let key = format!("{prefix}{}", phrase.key);
        let text = lesson.texts.get(&key).unwrap_or_else(|| panic!("{slug} has no {key}"));
        for name in template::names(text) {
            match phrase.value(name) {
                Some(Value::Word(word)) => assert_ne!(lesson.text(&format!("word.{word}")), ""),
                value => assert!(value.is_some(), "{slug}: {key} lacks {name}"),
            }
        }
        said.insert(key);
    };
    for query in queries {
        let opened = Player::open(&lesson, &query);
        let Ok(mut player) = opened.inspect_err(|refusal| say("", &refusal.cause)) else {
            continue;
        };
        player.readings.notes.iter().for_each(|note| say("", note));
        let mut shown = player.go(Move::To(Position { step: 0, sub: Some(0) }));
        for walked in 0.. {
            say("caption.", &shown.beat);
            say("equation.", &shown.beat);
            say("", &shown.tally);
            for (column, value) in shown.trace.iter().flatten() {
                say("column.", &Phrase::new(column));
                if let Value::Word(word) = value {
                    say("word.", &Phrase::new(word));
                }
            }
            if let Some(conclusion) = &shown.conclusion {
                say("", &conclusion.reason);
                break;
            }
            shown = player.go(if walked < WALKED { Move::Next } else { END });
        }
    }
    let spoken = ["caption.", "equation.", "column.", "result.", "note.", "hopeless."];
    let unsaid =
        |key: &&String| spoken.iter().any(|prefix| key.starts_with(prefix)) && !said.contains(*key);
    assert_eq!(lesson.texts.keys().filter(unsaid).collect::<Vec<_>>(), [""; 0], "{slug}");
}

/// Back retraces every sub-step that Next took, words and figure alike.
pub fn check_back(slug: &str, query: &str) {
    let (lesson, mut player) = (lesson(slug), player(slug, query));
    let mut go = |go| {
        let shown = player.go(go);
        (shown.conclusion.is_some(), shown.position, shown.beat, player.drawing(&lesson, SIZES[1]))
    };
    let mut path = vec![go(Move::To(Position { step: 0, sub: Some(0) }))];
    while !path.last().unwrap().0 {
        path.push(go(Move::Next));
    }
    assert_eq!(go(Move::Next).1, path.pop().unwrap().1);
    for earlier in path.iter().rev() {
        assert_eq!(&go(Move::Back), earlier, "{slug}?{query}");
    }
}

/// At its first steps and its last, in every language and size, the figure has no twin keys, no
/// number that is not one, and no label outside the plate.
pub fn check_figure(slug: &str, query: &str) {
    let lessons = LANGUAGES.map(|language| lesson_in(slug, language));
    let mut player = player(slug, query);
    for go in [to(0), to(1), to(2), to(3), END] {
        let step = player.go(go).position.step;
        for (lesson, size) in lessons.iter().flat_map(|lesson| SIZES.map(|size| (lesson, size))) {
            check_drawing(
                &player.drawing(lesson, size),
                size,
                &format!("{slug}?{query}, step {step}"),
            );
        }
    }
}

pub fn check_drawing(drawing: &Drawing, size: Size, whose: &str) {
    let height = drawing.overflow.map_or(size.height, |(height, _)| height);
    let mut keys = BTreeSet::new();
    for mark in &drawing.marks {
        let place = || format!("{whose}, {size:?}: {mark:?}");
        assert!(keys.insert(&mark.key), "twin key in {}", place());
        assert!(mark.at.length().is_finite(), "{}", place());
        match &mark.body {
            Body::Path(path) => {
                assert!(!path.contains("NaN") && !path.contains("inf"), "{}", place())
            }
            Body::Text(text, em) => {
                let has = |class| mark.class.split(' ').any(|other| other == class);
                let before = if has("start") {
                    0.0
                } else if has("end") {
                    1.0
                } else {
                    0.5
                };
                // Widths are estimates, which run a little wide.
                let width = 0.9 * text_width(text, *em);
                let left = mark.at.x - before * width;
                let is_inside = left >= -1.0
                    && left + width <= size.width + 1.0
                    && (0.0..=height).contains(&mark.at.y);
                assert!(is_inside, "clipped label in {}", place());
            }
        }
    }
}
