//! A dot for each timed run, in a lane for each entrant, all on one axis of time.

use garbell_wire::Phrase;
use garbell_wire::drawing::Table;

use crate::figures::drawing::{Area, Drawing, Size, at, circle, line};
use crate::figures::{Figure, Labels};
use crate::tests_compared::scene::{ENTRANTS, Panel, SAMPLES, Timings, spread};

const AXIS: f64 = 38.0;
const HEADING: f64 = 27.0;
const MARGIN: f64 = 6.0;

#[derive(Clone, Copy)]
struct Axis {
    width: f64,
    /// The milliseconds between two ticks.
    stride: f64,
    ticks: u32,
}

impl Axis {
    /// At most six strides of 1, 2 or 5 times a power of ten, reaching beyond the longest run.
    fn new(width: f64, longest: f64) -> Self {
        let (mut stride, mut factors) = (1.0, [2.0, 2.5, 2.0].into_iter().cycle());
        while longest >= 6.0 * stride {
            stride *= factors.next().unwrap_or(2.0);
        }
        Self { width, stride, ticks: (longest / stride) as u32 + 1 }
    }

    fn place(self, ms: f64) -> f64 {
        MARGIN + (self.width - 2.0 * MARGIN) * ms / (self.stride * f64::from(self.ticks))
    }

    fn draw(self, drawing: &mut Drawing, labels: Labels, y: f64, is_scaled: bool) {
        let type_size = labels.legible(13.0);
        let mut rule = line(at(MARGIN, y), at(self.width - MARGIN, y));
        for tick in 0..=if is_scaled { self.ticks } else { 0 } {
            let ms = self.stride * f64::from(tick);
            let x = self.place(ms);
            let (ink, shift) = if tick == self.ticks { ("ink end", MARGIN) } else { ("ink", 0.0) };
            rule += &line(at(x, y), at(x, y + 4.0));
            drawing.text(
                format!("ms-{ms:.0}"),
                ink,
                at(x + shift, y + type_size),
                type_size,
                labels.count(ms as u64),
            );
        }
        drawing.path("axis", "tick", rule);
        drawing.text(
            "unit",
            "soft italic",
            at(self.width / 2.0, y + 2.0 * type_size + 3.0),
            type_size,
            labels.word("axis"),
        );
    }
}

struct Plot<'a> {
    scene: &'a Timings,
    labels: Labels<'a>,
    axis: Axis,
    type_size: f64,
}

impl Plot<'_> {
    /// The sample's name and its disagreements, on a rule that fills as it is drawn and compared.
    fn heading(&self, drawing: &mut Drawing, name: &str, panel: &Panel, area: Area) {
        let (y, size) = (area.top + 9.0, self.type_size + 2.0);
        let title = self.labels.say(&Phrase::new(name).count("count", self.scene.count));
        let ink = if panel.drawn == self.scene.count { "bold start" } else { "soft start" };
        drawing.text(format!("{name}-title"), ink, at(area.left, y), size, title);
        if panel.compared > 0 {
            let found = Phrase::new("disagreements").count("count", panel.disagreements);
            let ink = if panel.disagreements > 0 { "liar-text end" } else { "ink end" };
            drawing.text(
                format!("{name}-found"),
                ink,
                at(area.right(), y),
                size,
                self.labels.say(&found),
            );
        }
        let count = self.scene.count;
        for (class, done) in
            [("hairline", count), ("tick", panel.drawn), ("stroke", panel.compared)]
        {
            let end = area.left + area.width * done as f64 / count as f64;
            drawing.path(
                format!("{name}-{class}"),
                class,
                line(at(area.left, y + 13.0), at(end, y + 13.0)),
            );
        }
    }

    fn lane(&self, drawing: &mut Drawing, sample: usize, entrant: usize, area: Area) {
        let (key, panel) = (format!("lane-{sample}-{entrant}"), &self.scene.panels[sample]);
        let (times, (name, _, rounds)) = (&panel.times[entrant], ENTRANTS[entrant]);
        let is_latest = self.scene.latest == Some((sample, entrant));
        let (text_y, y) = (area.top + 8.0, area.top + 8.0 + area.height * 0.46);
        let spot = |ms: f64| at(self.axis.place(ms), y);
        let words = self.labels.say(&Phrase::new("entrant").word("test", name).count("k", rounds));
        let ink = if is_latest { "ink" } else { "soft" };
        drawing.text(
            format!("{key}-name"),
            &format!("{ink} start"),
            at(MARGIN, text_y),
            self.type_size,
            words,
        );
        drawing.path(
            format!("{key}-guide"),
            "hairline dotted",
            line(spot(0.0), at(area.right() - MARGIN, y)),
        );
        let reach = area.height * 0.22;
        if let Some([least, median, most]) = spread(times) {
            let band =
                Area::new(spot(least).x, y - reach, spot(most).x - spot(least).x, 2.0 * reach);
            drawing.path(format!("{key}-stem"), "hairline", line(spot(0.0), spot(least)));
            drawing.path(format!("{key}-spread"), "spread", band.outline());
            let stroke = line(at(0.0, -reach - 2.0), at(0.0, reach + 2.0));
            drawing.shape(format!("{key}-median"), "stroke", spot(median), stroke);
            let median = self.labels.decimal(median, usize::from(median < 100.0));
            let words = self.labels.say(&Phrase::new("median").int("ms", median));
            drawing.text(
                key.clone(),
                &format!("{ink} end"),
                at(area.right(), text_y),
                self.type_size,
                words,
            );
        }
        let running = panel.running.filter(|&(runner, _)| runner == entrant).map(|(_, ms)| ms);
        for (run, ms) in times.iter().copied().chain(running).enumerate() {
            // Runs take five levels in turn, so that equal times do not hide one another.
            let lift = [0.0, -0.7, 0.7, -0.35, 0.35][run % 5] * reach;
            let class = if run < times.len() { "run" } else { "hollow" };
            let radius = if is_latest && run + 1 == times.len() { 4.6 } else { 3.2 };
            drawing.shape(
                format!("{key}-run-{run}"),
                class,
                spot(ms) + at(0.0, lift),
                circle(radius),
            );
        }
    }
}

impl Figure for Timings {
    fn draw(&self, labels: Labels, size: Size) -> Drawing {
        let mut drawing = Drawing::default();
        let mut longest: f64 = 0.0;
        for panel in &self.panels {
            let running = panel.running.map(|(_, ms)| ms);
            longest = panel.times.iter().flatten().copied().chain(running).fold(longest, f64::max);
        }
        let axis = Axis::new(size.width, longest);
        let type_size = labels.legible(if size.is_narrow() { 12.5 } else { 14.5 });
        let foot = size.height - AXIS - if labels.is_projected() { 7.0 } else { 0.0 };
        let plot = Plot { scene: self, labels, axis, type_size };
        let height = foot / 2.0;
        let pitch = (height - HEADING - 4.0) / 3.0;
        for (sample, panel) in self.panels.iter().enumerate() {
            let area = Area::new(0.0, height * sample as f64, size.width, height);
            plot.heading(&mut drawing, SAMPLES[sample].0, panel, area);
            for entrant in 0..ENTRANTS.len() {
                let top = area.top + HEADING + pitch * entrant as f64;
                plot.lane(&mut drawing, sample, entrant, Area { top, height: pitch, ..area });
            }
        }
        axis.draw(&mut drawing, labels, foot, longest > 0.0);
        drawing
    }

    fn tables(&self, labels: Labels) -> Vec<Table> {
        super::tables::timings(self, labels)
    }
}
