//! What a figure owes to the back row, and to a reader who cannot see it.

use garbell_lessons::figures::{Labels, twinned};
use garbell_wire::book::{LANGUAGES, Lesson};
use garbell_wire::drawing::{Body, Canvas, Drawing, Size, Table};
use garbell_wire::lesson::Move;

use super::{END, Player, check_drawing, lesson_in, player, to};

/// The presenter's plates at 1024×768 and 1920×1080, where 16 units are 3% of the screen's height.
const PROJECTED: [Size; 2] =
    [Size { width: 450.0, height: 385.0 }, Size { width: 610.0, height: 385.0 }];
const LEAST_TEXT: f64 = 16.0;
/// For exponents and subscripts, which have the class `index`.
const LEAST_INDEX: f64 = 12.0;
const MOST_ROWS: usize = 420;

impl Player {
    pub fn projected(&self, lesson: &Lesson, size: Size) -> Drawing {
        let canvas =
            Canvas { size, language: "en".into(), labels: lesson.labels(), is_projected: true };
        twinned(self.figure.as_deref().unwrap(), Labels(&canvas), size)
    }

    /// The table twin, a row to a string with `|` between its cells.
    pub fn rows(&self, lesson: &Lesson) -> Vec<String> {
        let tables = self.projected(lesson, PROJECTED[0]).tables;
        tables.iter().flat_map(|table| &table.rows).map(|row| row.join(" | ")).collect()
    }

    /// After this move, the table twin has these rows among its own.
    #[track_caller]
    pub fn check_rows(&mut self, slug: &str, go: Move, wanted: &[&str]) {
        self.go(go);
        let rows = self.rows(&lesson_in(slug, "en"));
        for row in wanted {
            assert!(rows.iter().any(|other| other == row), "no {row:?} in {rows:#?}");
        }
    }
}

pub fn check_tables(tables: &[Table], whose: &str) {
    assert!(tables.iter().any(|table| !table.rows.is_empty()), "{whose} has no table");
    for Table { caption, columns, rows } in tables {
        assert!(!caption.is_empty() && rows.len() <= MOST_ROWS, "{whose}: {caption:?}");
        assert!(!columns.contains(&String::new()), "{whose}: {caption} has a blank heading");
        for row in rows {
            let width = if columns.is_empty() { rows[0].len() } else { columns.len() };
            assert!(row.len() == width && !row[0].is_empty(), "{whose}: {caption}: {row:?}");
        }
    }
}

/// At its first steps and its last, in every language, the figure has a table twin, and on a
/// projector no label is small or clipped.
pub fn check_projected(slug: &str, query: &str) {
    let lessons = LANGUAGES.map(|language| lesson_in(slug, language));
    let mut player = player(slug, query);
    for go in [to(0), to(1), to(2), to(3), to(5), to(8), END] {
        let whose = format!("{slug}?{query}, step {}", player.go(go).position.step);
        for (lesson, size) in lessons.iter().flat_map(|lesson| PROJECTED.map(|size| (lesson, size)))
        {
            let drawing = player.projected(lesson, size);
            check_drawing(&drawing, size, &whose);
            check_tables(&drawing.tables, &whose);
            for mark in &drawing.marks {
                let is_index = mark.class.split(' ').any(|class| class == "index");
                let least = if is_index { LEAST_INDEX } else { LEAST_TEXT };
                let is_small = matches!(mark.body, Body::Text(_, em) if em < least);
                assert!(!is_small, "small label in {whose}, {size:?}: {mark:?}");
            }
        }
    }
}
