//! What must hold of every lesson's experiments, whatever they measure.

use garbell_lessons::figures::{Figure, Labels};
use garbell_lessons::study::experiment::{Chart, Data, Guesses, Reading, Running, Sample};
use garbell_lessons::study::{self, Experiment};
use garbell_wire::Phrase;
use garbell_wire::book::LANGUAGES;
use garbell_wire::drawing::{Body, Canvas, Size};
use garbell_wire::experiment::{Wording, labels};

use super::every_lesson::check_phrase;
use super::paper::book_in;
use crate::support::{SIZES, check_drawing, check_tables};

/// The chart on a wide screen, and on the smallest projector.
const WIDE: Size = Size { width: 600.0, height: 640.0 };
const PROJECTED: Size = Size { width: 450.0, height: 385.0 };

/// The first samples: so many, or those that so many pauses give, since some are dear.
fn sample(experiment: &Experiment, seed: u64, samples: usize, pauses: usize) -> Data {
    let mut running = Running::new(experiment, seed);
    for pause in 0.. {
        let is_over = running.work_to(samples, &|| 0.0, 0.0);
        if is_over || pause >= pauses && !running.data().samples.is_empty() {
            break;
        }
    }
    running.data().clone()
}

fn check_texts(slug: &str, data: &Data, reading: &Reading) {
    let (book, experiment) = (book_in(slug, "en").lesson, reading.experiment);
    let keys = ["title", "question", "x", "y"].map(String::from).into_iter();
    let keys = keys
        .chain(experiment.series.iter().map(|series| format!("series.{}", series.name)))
        .chain(experiment.guesses.iter().map(|(name, _)| format!("guess.{name}")))
        .chain(reading.lines.iter().map(|line| format!("line.{}", line.name)));
    for key in keys {
        check_phrase(&book, &Phrase::new(&format!("experiment.{}.{key}", experiment.name)));
    }
    for label in reading.notes.iter().map(|note| &note.label) {
        check_phrase(&book, &Phrase { key: format!("figure.{}", label.key), ..label.clone() });
    }
    (experiment.finding)(data).inspect(|finding| check_phrase(&book, finding));
}

fn experiments_have_texts_and_fit_their_charts(slug: &str) {
    let experiments = study::of(slug).unwrap().experiments;
    assert!(!experiments.is_empty(), "{slug} has no experiment");
    let books = LANGUAGES.map(|language| (language, labels(&book_in(slug, language).lesson)));
    for experiment in experiments {
        let whose = format!("{slug}/{}", experiment.name);
        let data = sample(experiment, 1, 100, 300);
        let few = data.samples.len().min(20);
        let again = sample(experiment, 1, few, usize::MAX);
        assert_eq!(again.samples[..few], data.samples[..few], "{whose} strays from its seed");
        assert!(data.samples.iter().all(|one| (one.x + one.y).is_finite()), "{whose}");
        assert!((3..=4).contains(&experiment.guesses.len()), "{whose}");

        let mut reading = Reading::new(experiment, &data);
        reading.conclude(&data);
        check_texts(slug, &data, &reading);
        let empty = Chart { reading: Reading::new(experiment, &Data::default()), guess: None };
        let chart = Chart { reading, guess: Some(0) };
        for (language, labels) in &books {
            for size in SIZES.into_iter().chain([WIDE, PROJECTED]) {
                let is_projected = size == PROJECTED;
                let canvas = Canvas {
                    size,
                    language: (*language).into(),
                    labels: labels.clone(),
                    is_projected,
                };
                let draw = |figure: &dyn Figure| figure.draw(Labels(&canvas), size);
                let asking = draw(&Guesses(experiment));
                assert_eq!(asking.buttons.len(), experiment.guesses.len(), "{whose} hides a guess");
                for drawing in [asking, draw(&empty), draw(&chart)] {
                    check_drawing(&drawing, size, &whose);
                    for mark in drawing.marks.iter().filter(|_| is_projected) {
                        assert!(!matches!(mark.body, Body::Text(_, ..16.0)), "{whose}: {mark:?}");
                    }
                }
                check_tables(&Guesses(experiment).tables(Labels(&canvas)), &whose);
            }
        }
    }
}

for_lessons!(experiments_have_texts_and_fit_their_charts);

fn data_of(samples: impl IntoIterator<Item = (f64, f64, bool)>) -> Data {
    let samples = samples.into_iter().map(|(x, y, capped)| Sample { series: 0, x, y, capped });
    Data { samples: samples.collect(), progress: 1.0 }
}

#[test]
fn a_summary_has_the_mean_and_the_quartiles() {
    let summary = data_of([9.0, 1.0, 2.0, 4.0].map(|y| (7.0, y, false))).at(0, 7.0).unwrap();
    assert_eq!((summary.mean, summary.median, summary.spread), (4.0, 3.0, (1.75, 5.25)));
}

#[test]
fn the_data_decide_which_guess_is_nearest() {
    let experiment = &study::of("rho").unwrap().experiments[0];
    for (place, (_, curve)) in experiment.guesses.iter().enumerate() {
        let data = data_of([1e2, 1e3, 1e4, 1e5].map(|x| (x, 1.1 * curve(x), false)));
        assert_eq!(Reading::new(experiment, &data).nearest, Some(place));
    }
}

#[test]
fn the_guesses_are_told_in_words() {
    let canvas = Canvas {
        size: WIDE,
        language: "en".into(),
        labels: labels(&book_in("rho", "en").lesson),
        is_projected: false,
    };
    let shape = &study::of("rho").unwrap().experiments[1];
    let table = Guesses(shape).tables(Labels(&canvas)).remove(0);
    assert_eq!(table.rows[0][..2], ["A", "falls"]);
    // Half of 1.25√p is tail, whatever the size of p.
    assert_eq!(table.rows[2], ["C", "stays level", "0.63", "0.63", "0.63"]);
}

#[test]
fn another_seed_gives_other_samples() {
    let experiment = &study::of("rho").unwrap().experiments[0];
    let [one, other] = [1, 2].map(|seed| sample(experiment, seed, 10, usize::MAX).samples);
    assert_ne!(one, other);
}

#[test]
fn a_file_has_every_sample_as_the_readers_spreadsheet_expects() {
    let data = data_of([(100.0, 2.5, false), (1e20, 7.0, true)]);
    let file = |has_decimal_comma| {
        let headings = ["series", "p", "steps", "capped"].map(String::from);
        data.to_csv(&Wording { headings, series: vec!["tail, K".into()], has_decimal_comma })
    };
    assert_eq!(
        file(false),
        "\u{feff}series,p,steps,capped\r\n\"tail, K\",100,2.5,0\r\n\"tail, K\",1E20,7,1\r\n"
    );
    assert_eq!(
        file(true),
        "\u{feff}series;p;steps;capped\r\ntail, K;100;2,5;0\r\ntail, K;1E20;7;1\r\n"
    );
}
