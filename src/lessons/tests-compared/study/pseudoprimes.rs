//! The odd composites up to a million that pass each test with base 2.

use garbell_wire::Phrase;

use crate::fermat_test::study::case::Case;
use crate::fermat_test::study::korselt::is_carmichael;
use crate::study::experiment::{Axis, Data, Experiment, Lab, Line, Plotted, Scale, Series, Status};
use crate::study::small::is_prime;

const LIMIT: i64 = 1_000_000;
const NUMBERS_PER_BREATH: i64 = 1000;
/// The tests in order, and then the Carmichael numbers.
const SERIES: [Series; 4] = [
    Series::new("fermat", Plotted::Each),
    Series::new("euler", Plotted::Each),
    Series::new("strong", Plotted::Each),
    Series::new("carmichael", Plotted::Each),
];

pub const EXPERIMENT: Experiment = Experiment {
    name: "pseudoprimes",
    x: Axis::new(Scale::Log, 1e3, LIMIT as f64),
    y: Axis::new(Scale::Log, 0.5, 1e5),
    series: &SERIES,
    guesses: &[
        ("handful", |_| 3.0),
        ("root", |x| x.sqrt() / 4.0),
        ("hundredth", |x| x / 100.0),
        ("tenth", |x| x / 10.0),
    ],
    run: |lab| Box::pin(run(lab)),
    theory: |data| {
        let line = |factor: f64| Line::new("root", Status::Fitted, 0, move |x| factor * x.sqrt());
        data.ratio(0, f64::sqrt).map(line).into_iter().collect()
    },
    notes: |_| Vec::new(),
    finding,
};

async fn run(lab: Lab) {
    let (mut counts, mut start) = ([0u32; 4], 3);
    // Four dots to each power of ten.
    for end in (12..=24).map(|quarters| 10f64.powf(f64::from(quarters) / 4.0).round() as i64) {
        for n in start..end {
            let depth = if n % 2 == 1 { Case { n, g: 2 }.depth() } else { 0 };
            if depth > 0 && !is_prime(n) {
                counts[..depth].iter_mut().for_each(|count| *count += 1);
                counts[3] += u32::from(is_carmichael(n));
            }
            if n % NUMBERS_PER_BREATH == 0 {
                lab.progress(n as usize, LIMIT as usize);
                lab.breathe().await;
            }
        }
        for (series, count) in counts.into_iter().enumerate().filter(|(_, count)| *count > 0) {
            lab.record(series, end as f64, count.into());
        }
        start = end;
    }
}

fn finding(data: &Data) -> Option<Phrase> {
    let phrase =
        Phrase::new("experiment.pseudoprimes.finding").count("x", data.samples.last()?.x as u64);
    SERIES.iter().enumerate().try_fold(phrase, |phrase, (place, series)| {
        Some(phrase.count(series.name, data.of(place).last()?.y as u64))
    })
}
