//! The search by hand: each corner, whether it is a square, and the rectangle that it gives.

use garbell_engine::Machine;
use garbell_engine::textbook::fermat_factoring::{FermatFactoring, Frame, Outcome};
use garbell_wire::{Params, Phrase};

use super::search::{Search, first_x, sides};
use crate::fermat_factoring::MAX_BOUND;
use crate::fermat_factoring::scene::{Phase, Scene};
use crate::fields::Fields;
use crate::study::small::{big, gcd, is_prime, small};
use crate::study::{Ask, Dice, Flow, Tutor, by_hand, not_by_hand};

pub fn walk(tutor: &mut Tutor, fields: &mut Fields) -> Flow {
    let n = by_hand(fields, "n", 3..=999_999_999)?;
    let k = by_hand(fields, "multiplier", 1..=1000)?;
    let bound = fields.within("bound", 1..=MAX_BOUND)?;
    if n % 2 == 0 {
        return not_by_hand("n", Phrase::new("walk.even").int("n", n));
    }
    let Some(machine) = FermatFactoring::with_multiplier(&big(n), k as u32) else {
        return not_by_hand("multiplier", Phrase::new("walk.multiplier"));
    };
    let mut machine = machine.up_to_steps(bound);
    let key = if k == 1 { "walk.statement" } else { "walk.multiple" };
    tutor.state(Phrase::new(key).int("n", n).int("k", k).int("m", k * n));

    let start = Step { n, k, rise: 0, frame: machine.frame() };
    let mut scene = start.scene(Phase::Start);
    scene.rows[0].x = "?".into();
    tutor.draw(scene);
    tutor.ask(first_x(k * n, small(&start.frame.x)))?;
    tutor.explain(start.phrase("worked.first"));
    let mut step = start;
    while !machine.is_finished() {
        machine.step();
        step = Step { n, k, rise: machine.steps() - 1, frame: machine.frame() };
        step.ask_corner(tutor)?;
        step.ask_if_square(tutor)?;
        if step.frame.is_square {
            step.ask_rectangle(tutor)?;
        }
    }
    step.ask_meaning(tutor)?;
    tutor.show(machine.steps());
    Ok(step.ending().count("steps", machine.steps()))
}

pub fn another(dice: &mut Dice) -> Params {
    let n = Search::draw(dice, 23..=97, 2..=5).n.to_string();
    Params::default().with("n", &n).with("multiplier", "1").with("bound", "1000000")
}

/// One x of the search on k·n.
struct Step {
    n: i64,
    k: i64,
    rise: u64,
    frame: Frame,
}

impl Step {
    fn numbers(&self) -> [i64; 3] {
        [&self.frame.x, &self.frame.excess, &self.frame.y].map(small)
    }

    fn scene(&self, phase: Phase) -> Scene {
        Scene::new(&big(self.k * self.n), self.k > 1, &self.frame, self.rise, phase)
    }

    fn phrase(&self, key: &str) -> Phrase {
        let [x, excess, y] = self.numbers();
        let phrase = Phrase::new(key).int("n", self.n).int("m", self.k * self.n).int("x", x);
        let phrase =
            phrase.int("excess", excess).int("y", y).int("next", y + 1).int("below", x - 1);
        let phrase = phrase.int("strip", 2 * x - 1).int("before", excess - 2 * x + 1);
        phrase.int("short", x - y).int("long", x + y)
    }

    fn ask_corner(&self, tutor: &mut Tutor) -> Flow<()> {
        let ([x, excess, _], say) = (self.numbers(), |key: &str| self.phrase(key));
        let mut scene = self.scene(Phase::Grown);
        if let Some(row) = scene.rows.last_mut() {
            row.excess = "?".into();
        }
        tutor.draw(scene);
        let ask = match self.rise {
            0 => Ask::number(say("walk.corner"), excess)
                .slip(x * x, say("slip.no_subtraction"))
                .slip(x * x - self.n, say("slip.no_multiplier"))
                .hint(say("walk.hint.corner")),
            _ => Ask::number(say("walk.grow"), excess)
                .slip(excess + 2, say("slip.new_side"))
                .slip(excess - 1, say("slip.no_unit"))
                .slip(excess + 1, say("slip.unit_twice"))
                .slip(2 * x - 1, say("slip.strip"))
                .slip(excess - 2 * x + 2, say("slip.plus_one"))
                .hint(say("walk.hint.strip"))
                .hint(say("walk.hint.add")),
        };
        tutor.ask(ask.slip(-excess, say("slip.sign")))?;
        tutor.explain(say(if self.rise == 0 { "worked.corner" } else { "worked.grow" }));
        Ok(())
    }

    fn ask_if_square(&self, tutor: &mut Tutor) -> Flow<()> {
        let (is_square, say) = (self.frame.is_square, |key: &str| self.phrase(key));
        tutor.draw(self.scene(Phase::Grown));
        let slip = say(if is_square { "slip.is_square" } else { "slip.no_square" });
        let options = vec![say("walk.yes"), say("walk.no")];
        let ask = Ask::choice(say("walk.square"), options, usize::from(!is_square));
        let ask = ask.slips(move |_| Some(slip.clone()));
        tutor.ask(ask.hint(say("walk.hint.digit")).hint(say("walk.hint.near")))?;
        tutor.explain(say(if is_square { "walk.why.square" } else { "worked.between" }));
        Ok(())
    }

    fn ask_rectangle(&self, tutor: &mut Tutor) -> Flow<()> {
        let ([x, excess, y], say) = (self.numbers(), |key: &str| self.phrase(key));
        let side = Ask::number(say("walk.side"), y)
            .slip(excess, say("slip.area"))
            .slip(-y, say("slip.negative"))
            .slip(excess / 2, say("slip.halved"));
        tutor.ask(side.hint(say("walk.hint.side")))?;
        tutor.explain(say("worked.square"));

        tutor.draw(self.scene(Phase::Square));
        tutor.ask(sides(say("walk.sides"), x, y).hint(say("walk.hint.sides")))?;
        tutor.explain(say("worked.rectangle"));
        if self.k == 1 {
            return Ok(());
        }
        // The longer side is needed only if the shorter has no proper divisor of n.
        for side in [x - y, x + y] {
            let d = gcd(side, self.n);
            let say = |key: &str| say(key).int("side", side).int("d", d);
            tutor.draw(self.scene(Phase::Swung));
            let ask = Ask::number(say("walk.gcd"), d).slip(side, say("slip.whole_side"));
            tutor.ask(ask.hint(say("walk.hint.gcd")))?;
            tutor.explain(say(if 1 < d && d < self.n {
                "walk.why.gcd"
            } else {
                "walk.why.trivial"
            }));
            if 1 < d && d < self.n {
                break;
            }
        }
        Ok(())
    }

    fn ask_meaning(&self, tutor: &mut Tutor) -> Flow<()> {
        let (right, kind) = match self.frame.outcome {
            Some(Outcome::Split(..)) => (0, "split"),
            Some(Outcome::Prime) => (2, "prime"),
            _ => (3, "bound"),
        };
        let say = |key: &str| self.phrase(&format!("meaning.{key}"));
        tutor.draw(self.scene(if self.frame.is_square { Phase::Swung } else { Phase::Measured }));
        let slips = [say(&format!("slip.{kind}")), say("slip.parts")];
        let options = ["composite", "two_primes", "prime", "nothing"].map(say);
        let ask = Ask::choice(say("ask"), options.into(), right)
            .slips(move |given| Some(slips[usize::from((right, given) == (0, 1))].clone()));
        tutor.ask(ask.hint(say("hint")))?;
        tutor.explain(say(&format!("why.{kind}")));
        Ok(())
    }

    fn ending(&self) -> Phrase {
        match &self.frame.outcome {
            Some(Outcome::Split(p, q)) => {
                let are_prime = is_prime(small(p)) && is_prime(small(q));
                let key = if are_prime { "end.primes" } else { "end.parts" };
                self.phrase(key).int("p", p).int("q", q)
            }
            Some(Outcome::Prime) => self.phrase("end.prime"),
            _ => self.phrase("end.gave_up"),
        }
    }
}
