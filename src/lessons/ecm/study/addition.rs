//! The questions of one addition or doubling, and the slips that its formulas invite.

use garbell_engine::textbook::ecm::{Curve, Operation, Point};
use garbell_wire::Phrase;

use crate::ecm::scene::names;
use crate::study::small::{gcd, inverse, small};
use crate::study::{Ask, stock};

#[derive(Clone)]
pub struct Addition {
    /// `None` over the real numbers.
    pub modulus: Option<i64>,
    pub a: i64,
    /// The same point twice, for a tangent.
    pub ends: [(i64, i64); 2],
    /// Of the two ends and their sum.
    pub names: [String; 3],
    /// The slope's numerator and denominator.
    pub fraction: (i64, i64),
    pub sum: Option<Sum>,
}

#[derive(Clone, Copy)]
pub struct Sum {
    pub slope: i64,
    pub x: i64,
    pub y: i64,
}

impl Addition {
    pub fn of(curve: &Curve, operation: &Operation) -> Self {
        let Operation { from, base, line, .. } = operation;
        let pair = |point: &Point| (small(&point.x), small(&point.y));
        let sum = line.sum.as_ref().ok().map(|sum| {
            let (x, y) = pair(&sum.point);
            Sum { slope: small(&sum.slope), x, y }
        });
        Self {
            modulus: Some(small(&curve.n)),
            a: small(&curve.a),
            ends: [from, if operation.is_sum() { base } else { from }].map(pair),
            names: names(operation),
            fraction: (small(&line.numerator), small(&line.denominator)),
            sum,
        }
    }

    pub fn is_tangent(&self) -> bool {
        self.names[0] == self.names[1]
    }

    pub fn say(&self, key: &str) -> Phrase {
        let ([(x1, y1), (x2, y2)], [first, second, sum]) = (self.ends, &self.names);
        let phrase = Phrase::new(key).int("first", first).int("second", second).int("sum", sum);
        let mut phrase = phrase.int("x1", x1).int("y1", y1).int("x2", x2).int("y2", y2);
        phrase = phrase.int("a", self.a).int("rise", self.fraction.0).int("run", self.fraction.1);
        if let Some(n) = self.modulus {
            phrase = phrase.int("n", n).int("d", gcd(self.fraction.1, n));
        }
        match self.sum {
            Some(Sum { slope, x, y }) => phrase.int("slope", slope).int("x", x).int("y", y),
            None => phrase,
        }
    }

    /// The text under `tangent` or under `chord`, as the line is.
    pub fn say_of_line(&self, key: &str) -> Phrase {
        self.say(&format!("{}.{key}", if self.is_tangent() { "tangent" } else { "chord" }))
    }

    /// The working of the `slope`, of `x` or of `y`.
    pub fn worked(&self, part: &str) -> Phrase {
        self.say(&format!("{}.{part}", if self.modulus.is_some() { "worked" } else { "exact" }))
    }

    fn over(&self, rise: i64, run: i64) -> Option<i64> {
        match self.modulus {
            Some(n) => Some(rise.rem_euclid(n) * inverse(run, n)?),
            None => rise.checked_div(run).filter(|slope| slope * run == rise),
        }
    }

    fn ask(&self, prompt: Phrase, right: i64) -> Ask<i64> {
        let ask = Ask::number(prompt, right);
        self.modulus.into_iter().fold(ask, Ask::modulo)
    }

    /// A chord may be taken either way round.
    pub fn ask_denominator(&self) -> Ask<i64> {
        let ([(x1, y1), (x2, _)], (rise, run)) = (self.ends, self.fraction);
        let mut ask = self.ask(self.say_of_line("denominator"), run);
        ask = match self.modulus {
            _ if self.is_tangent() => {
                ask.slip(y1, self.say("slip.no_two")).slip(0, self.say("slip.no_chord"))
            }
            Some(n) => ask
                .accepting(move |given| given == run || given + run == n)
                .slip(2 * y1, self.say("slip.no_tangent"))
                .slip(x1 + x2, self.say("slip.x_added")),
            None => ask,
        };
        let numerator = || self.say("slip.numerator");
        ask.slip(rise, numerator()).slip(-rise, numerator()).hint(self.say_of_line("hint.slope"))
    }

    pub fn ask_slope(&self, Sum { slope, .. }: Sum) -> Ask<i64> {
        let ([(x1, y1), _], (rise, run)) = (self.ends, self.fraction);
        let if_tangent = |wrong: Option<i64>| wrong.filter(|_| self.is_tangent());
        let slips = [
            (if_tangent(self.over(3 * x1 * x1, run)), "slip.no_a"),
            (if_tangent(self.over(rise, y1)), "slip.no_two"),
            (Some(-slope).filter(|_| !self.is_tangent()), "slip.crossed"),
            (self.over(run, rise), "slip.upside_down"),
            (self.over(1, run), "slip.inverse_only"),
            (Some(rise * run), "slip.not_inverted"),
            (Some(rise / run), "slip.quotient"),
        ];
        let mut ask =
            self.ask(self.say_of_line("slope"), slope).hint(self.say_of_line("hint.slope"));
        for (wrong, key) in slips {
            ask = wrong.into_iter().fold(ask, |ask, wrong| ask.slip(wrong, self.say(key)));
        }
        match self.modulus.and_then(|n| inverse(run, n)) {
            Some(inverse) => ask
                .hint(self.say("sum.hint.fraction"))
                .hint(self.say("sum.hint.inverse").int("inverse", inverse)),
            None => ask,
        }
    }

    pub fn ask_x(&self, Sum { slope, x, .. }: Sum) -> Ask<i64> {
        let ([(x1, _), (x2, _)], square) = (self.ends, slope * slope);
        self.ask(self.say("sum.x"), x)
            .slip(square + x1 + x2, self.say("slip.x_sign"))
            .slip(square - x1, self.say_of_line("slip.once"))
            .slip(square - x2, self.say_of_line("slip.once"))
            .slip(slope - x1 - x2, self.say("slip.not_squared"))
            .slip(square + x1 - x2, self.say("slip.x_sign"))
            .slip(square - x1 + x2, self.say("slip.x_sign"))
            .hint(self.say("sum.hint.x"))
            .hint(self.say("sum.hint.x_values"))
    }

    pub fn ask_y(&self, Sum { slope, x, y }: Sum) -> Ask<i64> {
        let (x1, y1) = self.ends[0];
        self.ask(self.say("sum.y"), y)
            .slip(-y, self.say("slip.not_reflected"))
            .slip(slope * (x1 - x) + y1, self.say("slip.y_sign"))
            .slip(slope * (x - x1) - y1, self.say("slip.y_sign"))
            .slip(slope * (x1 - x), self.say("slip.no_y"))
            .hint(self.say("sum.hint.y"))
            .hint(self.say("sum.hint.y_values"))
    }
}

/// Asks for the gcd of n with a number that is about to be relied on.
pub fn ask_gcd(prompt: Phrase, value: i64, n: i64) -> Ask<i64> {
    let hint = Phrase::new("sum.hint.euclid").int("value", value).int("n", n);
    stock::ask_gcd(prompt, value, n, vec![(1, "slip.assumed")]).hint(hint)
}
