//! An experiment's samples, and what they come to.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sample {
    pub series: usize,
    pub x: f64,
    pub y: f64,
    /// The run hit its budget, so the true y is larger.
    pub capped: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Data {
    pub samples: Vec<Sample>,
    /// From 0 to 1.
    pub progress: f64,
}

/// The samples of one series at one x.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Summary {
    pub x: f64,
    pub count: usize,
    pub capped: usize,
    pub mean: f64,
    pub median: f64,
    /// The first and third quartiles.
    pub spread: (f64, f64),
}

impl Data {
    pub fn of(&self, series: usize) -> impl Iterator<Item = &Sample> {
        self.samples.iter().filter(move |sample| sample.series == series)
    }

    /// By ascending x.
    pub fn summaries(&self, series: usize) -> Vec<Summary> {
        let mut samples: Vec<&Sample> = self.of(series).collect();
        samples.sort_unstable_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
        let summary = |group: &[&Sample]| {
            let quantile = |share: f64| {
                let place = (group.len() - 1) as f64 * share;
                let (below, above) = (group[place as usize].y, group[place.ceil() as usize].y);
                below + (above - below) * place.fract()
            };
            Summary {
                x: group[0].x,
                count: group.len(),
                capped: group.iter().filter(|sample| sample.capped).count(),
                mean: group.iter().map(|sample| sample.y).sum::<f64>() / group.len() as f64,
                median: quantile(0.5),
                spread: (quantile(0.25), quantile(0.75)),
            }
        };
        samples.chunk_by(|a, b| a.x == b.x).map(summary).collect()
    }

    pub fn at(&self, series: usize, x: f64) -> Option<Summary> {
        self.summaries(series).into_iter().find(|summary| summary.x == x)
    }

    /// The slope of the means on log-log axes, by least squares.
    pub fn exponent(&self, series: usize) -> Option<f64> {
        let means = self.summaries(series).into_iter().map(|one| (one.x.ln(), one.mean.ln()));
        let points = Vec::from_iter(means.filter(|(x, y)| (x + y).is_finite()));
        let centre = points.iter().map(|(x, _)| x).sum::<f64>() / points.len() as f64;
        let rise: f64 = points.iter().map(|(x, y)| (x - centre) * y).sum();
        let run: f64 = points.iter().map(|(x, _)| (x - centre).powi(2)).sum();
        (points.len() > 1).then(|| rise / run)
    }

    /// The mean of y / curve(x), over the runs that ended.
    pub fn ratio(&self, series: usize, curve: impl Fn(f64) -> f64) -> Option<f64> {
        let ended = self.of(series).filter(|sample| !sample.capped);
        let (sum, count) = ended.fold((0.0, 0.0), |(sum, count), sample| {
            (sum + sample.y / curve(sample.x), count + 1.0)
        });
        (count > 0.0).then(|| sum / count)
    }
}
