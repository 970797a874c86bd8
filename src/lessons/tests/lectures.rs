//! The ready lectures, as the press publishes them.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use garbell_press::lectures::{pace, ready, script::Script};
use garbell_wire::book::{LANGUAGES, Lesson};
use garbell_wire::lecture::{Ready, Stop};
use garbell_wire::lesson::{Move, Position};
use garbell_wire::route::Route;

use crate::support::Player;

/// The lessons of each chapter, as in docs/course.md.
const CHAPTERS: [(&str, &[&str]); 5] = [
    ("chapter-0", &["sieve"]),
    ("chapter-1", &["solovay-strassen", "miller-rabin", "tests-compared"]),
    ("chapter-5", &["trial-division", "factoriser"]),
    ("chapter-7", &["rho", "factoriser"]),
    ("chapter-f", &["trial-division", "fermat-factoring", "p-minus-1", "rho"]),
];
/// Two lines on a projector.
const LONGEST_NOTE: usize = 150;

static LESSONS: LazyLock<Vec<Lesson>> =
    LazyLock::new(|| garbell_press::lessons(root(), "en").unwrap());
static LECTURES: LazyLock<Vec<Ready>> = LazyLock::new(|| ready(root(), "en").unwrap());

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn lesson(slug: &str) -> &'static Lesson {
    let lesson = LESSONS.iter().find(|lesson| lesson.slug == slug);
    lesson.unwrap_or_else(|| panic!("there is no lesson {slug}"))
}

fn lecture(name: &str) -> &'static Ready {
    LECTURES.iter().find(|ready| ready.name == name).unwrap()
}

fn place(ready: &Ready, view: &str) -> usize {
    let place = ready.lecture.stops.iter().position(|stop| stop.view.starts_with(view));
    place.unwrap_or_else(|| panic!("{} has no {view}", ready.name))
}

fn step(text: &str) -> u64 {
    if text == "end" { Position::END } else { text.parse().unwrap() }
}

/// Next leads from the stop's step to its `until`, and both are in the run.
fn check_run(Stop { view, until, .. }: &Stop) {
    let Route { page, params } = Route::parse(view);
    let lesson = lesson(&page);
    for (name, text) in params.iter().filter(|(name, _)| !["step", "sub", "qr"].contains(name)) {
        let input = lesson.spec.input.iter().find(|input| input.name == name);
        let input = input.unwrap_or_else(|| panic!("{view} has the unknown {name}"));
        assert!(input.choices.is_empty() || input.choices.contains(&text.into()), "{view}");
    }
    let opened = Player::open_with(lesson, &params);
    let mut player = opened.unwrap_or_else(|refusal| panic!("{view}: {refusal:?}"));
    let first = params.get("step").map_or(0, step);
    let mut shown = player.go(Move::To(Position { step: first, sub: params.get("sub").map(step) }));
    assert!([shown.position.step, Position::END].contains(&first), "{view} is past the end");
    if until.is_empty() {
        return;
    }
    for _ in 0..12 {
        assert!(shown.conclusion.is_none(), "{view} ends before {until}");
        shown = player.go(Move::Next);
        let is_whole = shown.position.within().is_none();
        if is_whole && shown.position.step == step(until)
            || until == "end" && shown.conclusion.is_some()
        {
            return;
        }
    }
    panic!("twelve presses do not take {view} to {until}");
}

#[test]
fn every_stop_opens_a_real_view() {
    let notebooks = garbell_press::manual::manual(&root().join("../notebook"), "en").unwrap().ready;
    let mut seen = BTreeSet::new();
    let stops = LECTURES.iter().flat_map(|ready| &ready.lecture.stops);
    for stop in stops.filter(|stop| seen.insert((&stop.view, &stop.until))) {
        let Route { page, params } = Route::parse(&stop.view);
        let given = Vec::from_iter(params.iter());
        let is_real = match (page.split_once('/'), &given[..]) {
            (Some((slug, "experiment")), [("plot", name)]) => {
                let study = garbell_lessons::study::of(slug).unwrap();
                study.experiments.iter().any(|experiment| experiment.name == *name)
            }
            (Some((slug, "practise" | "do")), [("qr", "1")]) => {
                garbell_lessons::study::of(slug).is_some()
            }
            (None, [("ready", name), ("qr", "1")]) => {
                page == "notebook" && notebooks.iter().any(|notebook| notebook.name == *name)
            }
            (None, [("ask", "1")]) => garbell_lessons::prediction::of(lesson(&page)).is_some(),
            _ => {
                check_run(stop);
                continue;
            }
        };
        assert!(is_real && stop.until.is_empty(), "{}", stop.view);
    }
}

#[test]
fn a_lesson_has_10_to_15_minutes_with_its_question_an_experiment_and_homework() {
    assert_eq!(LECTURES.len(), 15 + CHAPTERS.len());
    for (ready, Lesson { slug, .. }) in LECTURES.iter().zip(&*LESSONS) {
        assert_eq!(ready.name, *slug);
        assert!((10..=15).contains(&ready.minutes), "{slug} takes {}", ready.minutes);
        let [question, experiment] =
            ["?ask=1", "/experiment"].map(|view| place(ready, &format!("{slug}{view}")));
        assert!(question < experiment, "{slug}");
        assert!(ready.lecture.stops.last().unwrap().view.ends_with("qr=1"), "{slug}");
    }
}

#[test]
fn a_chapter_fits_a_class_and_asks_the_question_of_each_of_its_lessons_in_order() {
    for (name, slugs) in CHAPTERS {
        let ready = lecture(name);
        assert!((16..=50).contains(&ready.minutes), "{name} takes {}", ready.minutes);
        let questions = slugs.iter().map(|slug| place(ready, &format!("{slug}?ask=1")));
        assert!(questions.is_sorted(), "{name}");
    }
}

#[test]
fn no_run_goes_past_its_question_before_it_is_asked() {
    for Ready { name, lecture, .. } in &*LECTURES {
        for (place, asking) in lecture.stops.iter().enumerate() {
            let Some(slug) = asking.view.strip_suffix("?ask=1") else { continue };
            let spec = &lesson(slug).spec;
            let (question, _) = garbell_lessons::prediction::of(lesson(slug)).unwrap();
            for Stop { view, until, .. } in &lecture.stops[..place] {
                let Route { page, params } = Route::parse(view);
                if page == slug && spec.all_inputs(&params) == spec.all_inputs(&question.inputs) {
                    let last = if until.is_empty() { params.get("step") } else { Some(&**until) };
                    assert!(last.map_or(0, step) <= question.asked_at, "{name}: {view}");
                }
            }
        }
    }
}

#[test]
fn the_lecture_on_rho_is_the_class_of_the_specification() {
    let class = [
        "rho?step=end",
        "rho?xray=1",
        "rho?ask=1",
        "rho?xray=1&step=end",
        "rho?n=703",
        "rho?n=8051",
        "rho/experiment",
        "rho?step=3&qr=1",
    ];
    let places = class.map(|view| place(lecture("rho"), view));
    assert!(places.is_sorted());
    let note = |stop: usize| &lecture("rho").lecture.stops[places[stop]].note;
    assert!(note(0).contains("Why did a gcd work?") && note(3).contains("blanks the screen"));
}

/// The characters that `scripts/subset-fonts.sh` keeps.
fn characters_of_the_fonts() -> BTreeSet<char> {
    let script = fs::read_to_string(root().join("../../scripts/subset-fonts.sh")).unwrap();
    let lists = script.lines().filter_map(|line| line.split_once('='));
    let lists = lists.filter(|(name, _)| ["latin", "figures", "math", "math+"].contains(name));
    let ranges = lists.flat_map(|(_, list)| list.split(',')).filter(|range| !range.is_empty());
    let code = |hex| u32::from_str_radix(hex, 16).unwrap();
    ranges
        .map(|range| range.split_once('-').unwrap_or((range, range)))
        .flat_map(|(first, last)| code(first)..=code(last))
        .filter_map(char::from_u32)
        .collect()
}

#[test]
fn every_note_is_short_and_in_the_fonts_in_every_language() {
    let characters = characters_of_the_fonts();
    for language in LANGUAGES {
        for (ready, english) in ready(root(), language).unwrap().iter().zip(&*LECTURES) {
            assert!(ready.lecture.title.chars().all(|c| characters.contains(&c)), "{}", ready.name);
            for (Stop { note, .. }, english) in
                ready.lecture.stops.iter().zip(&english.lecture.stops)
            {
                assert!(note.chars().count() <= LONGEST_NOTE, "{note}");
                assert_eq!(note.chars().find(|c| !characters.contains(c)), None, "{note}");
                assert_eq!(*note == english.note, language == "en", "{note}");
            }
        }
    }
}

/// The seconds that the stops of a file take, or why the press refuses it.
fn timed(name: &str, file: &str) -> Result<u32, String> {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let rho = fs::read_to_string(root().join("rho/lecture.toml")).unwrap();
    for (lesson, text) in [("rho", rho), (name, format!("[[stop]]\n{file}"))] {
        fs::create_dir_all(folder.join(lesson)).unwrap();
        fs::write(folder.join(lesson).join("lecture.toml"), text).unwrap();
    }
    let seconds = Script::read(folder, name)
        .and_then(|script| script.cues.iter().map(|cue| pace::seconds(cue, &LESSONS)).sum());
    seconds.map_err(|error| format!("{error:#}"))
}

#[test]
fn the_press_times_a_stop_by_its_run_and_refuses_a_faulty_one() {
    let note = "note = { en = 'a', ca = 'b', es = 'c' }";
    // Floyd splits 7387 at the fifth step.
    assert_eq!(timed("run", &format!("view = 'rho'\nuntil = 'end'\n{note}")), Ok(25 + 5 * 8));
    assert_eq!(timed("loan", "from = 'rho'\nonly = ['question', 'proof']"), Ok(2 * 25 + 90 + 150));
    for (file, cause) in [
        ("view = 'rho'\nnote = { en = 'a', es = 'c' }".to_owned(), "no text in ca"),
        (format!("view = 'trial-division?n=10007'\nuntil = 'end'\n{note}"), "more than 12 presses"),
        ("from = 'rho'\nwithout = ['encore']".to_owned(), "rho has no stop named encore"),
    ] {
        let refusal = timed("faulty", &file).unwrap_err();
        assert!(refusal.contains(cause), "{refusal}");
    }
}
