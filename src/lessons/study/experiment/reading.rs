//! What the data so far come to: dots, lines, and the guess that they follow.

use garbell_wire::experiment::{Dot, Excerpt, Keyed, Report};

use super::{Data, Experiment, Line, Note, Plotted, Shape, Summary};

/// The normal quantile of a 95% interval.
const Z: f64 = 1.96;
/// A guess is clearly nearest if its distance is at most this share of the next one's.
const CLEAR: f64 = 0.6;
/// A guess is judged only after this share of the run, or with so many samples over this share of the x axis.
const ENOUGH_PROGRESS: f64 = 0.3;
const ENOUGH_SAMPLES: usize = 40;
const ENOUGH_SPAN: f64 = 0.65;
/// The most dots of one series in the table.
const TABLE_ROWS: usize = 100;

pub struct Reading {
    pub experiment: &'static Experiment,
    /// By series. Those of a scatter are in the order in which they came.
    pub dots: Vec<Vec<Dot>>,
    pub lines: Vec<Line>,
    pub notes: Vec<Note>,
    pub progress: f64,
    pub nearest: Option<usize>,
}

/// Wilson's interval, which stays within 0 and 1 and has a width even there.
fn margin(share: f64, count: f64) -> (f64, f64) {
    let pull = Z * Z / count;
    let half = Z * ((share * (1.0 - share) + pull / 4.0) / count).sqrt();
    let end = |half: f64| ((share + pull / 2.0 + half) / (1.0 + pull)).clamp(0.0, 1.0);
    (end(-half), end(half))
}

fn dots(data: &Data, series: usize, plotted: Plotted) -> Vec<Dot> {
    if plotted == Plotted::Each {
        let samples = data.of(series);
        return samples
            .map(|one| Dot { x: one.x, y: one.y, bar: None, samples: 1, capped: one.capped })
            .collect();
    }
    let dot = |Summary { x, count, capped, mean, median, spread }| {
        let spread = (count > 1).then_some(spread);
        let (y, bar, capped) = match plotted {
            Plotted::Share => (mean, Some(margin(mean, count as f64)), false),
            Plotted::Median => (median, spread, 2 * capped >= count),
            _ => (mean, spread, capped > 0),
        };
        Dot { x, y, bar, samples: count, capped }
    };
    data.summaries(series).into_iter().map(dot).collect()
}

fn excerpt(dots: &[Dot]) -> Excerpt {
    let stride = dots.len().div_ceil(TABLE_ROWS).max(1);
    let mut sorted = dots.to_vec();
    sorted.sort_by(|a, b| a.x.total_cmp(&b.x));
    Excerpt { dots: sorted.into_iter().step_by(stride).collect(), total: dots.len() }
}

impl Reading {
    pub fn new(experiment: &'static Experiment, data: &Data) -> Self {
        let series = experiment.series.iter().enumerate();
        let mut reading = Self {
            experiment,
            dots: series.map(|(place, series)| dots(data, place, series.plotted)).collect(),
            lines: (experiment.theory)(data),
            notes: Vec::new(),
            progress: data.progress,
            nearest: None,
        };
        let is_spread = reading.span(reading.dots[0].iter()) >= ENOUGH_SPAN;
        let has_enough =
            data.progress >= ENOUGH_PROGRESS || is_spread && data.of(0).count() >= ENOUGH_SAMPLES;
        if data.progress >= 1.0 || has_enough && reading.is_clear() {
            reading.conclude(data);
        }
        reading
    }

    /// Names the nearest guess and points out the notes, however few the data.
    pub fn conclude(&mut self, data: &Data) {
        self.nearest = self.ranking().first().map(|(guess, _)| *guess);
        self.notes = (self.experiment.notes)(data);
    }

    /// The share of the x axis that these dots reach across.
    fn span<'a>(&self, dots: impl Iterator<Item = &'a Dot> + Clone) -> f64 {
        let places = dots.map(|dot| self.experiment.x.place(dot.x));
        (places.clone().fold(0.0, f64::max) - places.fold(1.0, f64::min)).max(0.0)
    }

    /// The guesses, nearest first, each with its mean distance from the first series as a share of the y axis.
    pub fn ranking(&self) -> Vec<(usize, f64)> {
        let height = |y: f64| self.experiment.y.place(y).clamp(-0.25, 1.25);
        let distance = |curve: super::Curve| {
            let gap = |dot: &Dot| match height(dot.y) - height(curve(dot.x)) {
                gap if gap.is_nan() => 1.0,
                // Any curve above a run that hit its budget may be the true one.
                gap if dot.capped => gap.max(0.0),
                gap => gap.abs(),
            };
            self.dots[0].iter().map(gap).sum::<f64>() / self.dots[0].len().max(1) as f64
        };
        let distances = self.experiment.guesses.iter().map(|(_, curve)| distance(*curve));
        let mut ranking = Vec::from_iter(distances.enumerate());
        ranking.sort_by(|a, b| a.1.total_cmp(&b.1));
        ranking
    }

    pub fn is_clear(&self) -> bool {
        matches!(self.ranking()[..], [(_, best), (_, next), ..] if best < CLEAR * next)
    }

    pub fn is_stray(&self, dot: &Dot) -> bool {
        !(self.experiment.x.holds(dot.x) && self.experiment.y.holds(dot.y))
    }

    pub fn report(&self, data: &Data) -> Report {
        let keyed = |line: &Line| Keyed {
            name: line.name.to_owned(),
            status: line.status,
            series: line.series,
            is_upright: matches!(line.shape, Shape::Upright(_)),
        };
        Report {
            progress: self.progress,
            samples: data.samples.len(),
            span: self.span(self.dots.iter().flatten()),
            series: self.dots.iter().map(|dots| excerpt(dots)).collect(),
            lines: self.lines.iter().map(keyed).collect(),
            nearest: self.nearest,
            finding: self.nearest.and_then(|_| (self.experiment.finding)(data)),
            has_arrows: self.dots.iter().flatten().any(|dot| dot.capped),
            has_strays: self.dots.iter().flatten().any(|dot| self.is_stray(dot)),
            file: None,
        }
    }
}
