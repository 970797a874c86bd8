use std::collections::BTreeSet;

use garbell_engine::Machine;
use garbell_engine::textbook::ecm::{By, Ecm, Failure, Plan};
use garbell_lessons::study::experiment::{Data, Reading};
use garbell_lessons::study::{self, Dice};

use super::p_minus_1::needs;
use super::paper::{
    Paper, Stated, assert_near, check, check_answers_are_hidden, check_exercise, check_walks,
    experiment, walk,
};
use super::plain::{factors, gcd, is_prime};

type Point = (i64, i64);

/// y² = x³ + ax + 1 modulo n.
#[derive(Clone, Copy)]
struct Curve {
    n: i64,
    a: i64,
}

impl Curve {
    fn of(stated: &impl Stated) -> Self {
        Self { n: stated.given("n"), a: stated.given("a") }
    }

    fn has(self, (x, y): Point) -> bool {
        ((x * x % self.n + self.a) * x + 1 - y * y) % self.n == 0
    }

    /// The two points of a statement, which must be on the curve.
    fn ends(self, paper: &Paper) -> [Point; 2] {
        let ends = [("x1", "y1"), ("x2", "y2")].map(|(x, y)| (paper.given(x), paper.given(y)));
        assert!(ends.iter().all(|&end| self.has(end)));
        ends
    }

    fn fraction(self, [one @ (x1, y1), other @ (x2, y2)]: [Point; 2]) -> (i64, i64) {
        let (rise, run) =
            if one == other { (3 * x1 * x1 + self.a, 2 * y1) } else { (y2 - y1, x2 - x1) };
        (rise.rem_euclid(self.n), run.rem_euclid(self.n))
    }

    /// Answers for the slope, found by search, and for the sum.
    fn add(self, paper: &Paper, ends @ [(x1, y1), (x2, _)]: [Point; 2]) -> Point {
        let ((rise, mut run), n) = (self.fraction(ends), self.n);
        run = if run == 0 { n } else { run };
        let slope = (0..).map(|laps| rise + laps * n).find(|above| above % run == 0).unwrap() / run;
        let x = (slope * slope - x1 - x2).rem_euclid(n);
        let y = (-y1 - slope * (x - x1)).rem_euclid(n);
        assert!(self.has((x, y)));
        paper.next().is(slope - n);
        paper.next().is(x);
        let last = paper.next();
        if y > 0 {
            last.names(&[n - y], "slip.not_reflected");
        }
        last.is(y);
        (x, y)
    }

    /// Answers for one operation, from its denominator on. Gives the sum, or the gcd that forbids it.
    fn operate(self, paper: &Paper, ends: [Point; 2]) -> Result<Point, i64> {
        let (run, n) = (self.fraction(ends).1, self.n);
        let is_valid = |v: i64| (v - run) % n == 0 || ends[0] != ends[1] && (v + run) % n == 0;
        paper.next().takes([run, -run, run + 1, run - 1, run + n], is_valid);
        paper.next().is(gcd(run, n));
        if gcd(run, n) == 1 { Ok(self.add(paper, ends)) } else { Err(gcd(run, n)) }
    }

    /// Answers for the whole curve, with these multipliers.
    fn run(self, paper: &Paper, multipliers: impl IntoIterator<Item = i64>) -> Result<Point, i64> {
        let check = gcd(4 * self.a.pow(3) + 27, self.n);
        paper.next().is(check);
        let mut base = if check == 1 { (0, 1) } else { return Err(check) };
        for r in multipliers {
            let mut point = base;
            for bit in (0..r.ilog2()).rev() {
                point = self.operate(paper, [point, point])?;
                if r >> bit & 1 == 1 {
                    point = self.operate(paper, [point, base])?;
                }
            }
            base = point;
        }
        Ok(base)
    }

    /// With ∞, modulo a prime.
    fn count(self) -> i64 {
        let mut roots = vec![0; self.n as usize];
        (0..self.n).for_each(|y| roots[(y * y % self.n) as usize] += 1);
        1 + (0..self.n)
            .map(|x| roots[((x * x * x + self.a * x + 1) % self.n) as usize])
            .sum::<i64>()
    }
}

#[test]
fn the_default_run_is_the_one_worked_in_class() {
    check(&walk("ecm", ""), |paper| {
        paper.next().is(1).names(&[31], "euclid.not_taken");
        paper.next().is(2).names(&[1], "slip.no_two").names(&[0], "slip.no_chord");
        paper.next().is(1);
        paper.next().is(1387).names(&[2], "slip.upside_down").names(&[0], "slip.no_a");
        paper.next().is(2080).names(&[1387], "slip.not_squared");
        paper.next().is(1732).names(&[-1732], "slip.not_reflected").names(&[1734], "slip.y_sign");
        let curve = Curve::of(paper);
        assert_eq!(curve.operate(paper, [(2080, 1732); 2]), Ok((999, 1934)));
        paper.next().names(&[999 + 2080], "slip.x_added").names(&[202], "slip.numerator");
        paper.next().is(47).names(&[1], "slip.assumed").names(&[59], "euclid.not_shared");
        let meaning = paper.next();
        meaning.is_option("shut.factor").names(&[0], "shut.slip.error");
        meaning.names(&[1], "shut.slip.infinity");
    });
    ["", "a=3&bound=5", "a=4&bound=5&curves=1"]
        .iter()
        .for_each(|run| check_answers_are_hidden(&walk("ecm", run), 5));
}

#[test]
fn other_runs_by_hand_split_within_twenty_questions() {
    check_walks("ecm", |paper| {
        let curve = Curve::of(paper);
        assert!(curve.run(paper, 2..=4).is_err_and(|divisor| divisor < curve.n));
        paper.next().is_option("shut.factor");
        assert!(paper.session.markers.len() <= 20);
    });
}

#[test]
fn the_presets_end_as_they_do_in_the_player() {
    let ending = |paper: &Paper| paper.session.work.ending.clone().unwrap().key;
    check(&walk("ecm", "a=3&bound=5"), |paper| {
        assert_eq!((Curve::of(paper).run(paper, 2..=5), &*ending(paper)), (Err(47), "end.tangent"));
        paper.next().is_option("shut.factor");
    });
    check(&walk("ecm", "a=2&bound=5"), |paper| {
        assert_eq!(
            (Curve::of(paper).run(paper, 2..=5), &*ending(paper)),
            (Err(59), "end.singular")
        );
    });
    for (by, multipliers) in [("factorial", vec![2, 3, 4, 5]), ("primes", vec![4, 3, 5])] {
        check(&walk("ecm", &format!("a=4&bound=5&curves=1&by={by}")), |paper| {
            assert!(Curve::of(paper).run(paper, multipliers).is_ok());
            paper.next().is_option("spent.fresh").names(&[0], "spent.slip.same");
        });
    }
}

#[test]
fn a_curve_that_fails_modulo_all_of_n_gives_way_to_the_next() {
    check(&walk("ecm", "a=0"), |paper| {
        // P has order 3, so 4P and 2P are opposite modulo both primes.
        assert_eq!(Curve { n: 2773, a: 0 }.run(paper, 2..=3), Err(2773));
        assert_eq!(Curve { n: 2773, a: 1 }.run(paper, 2..=3), Err(47));
        paper.next().is_option("shut.factor");
        assert_eq!(paper.session.work.table.cells.len() % 6, 0);
    });
}

#[test]
fn special_inputs_are_explained() {
    assert_eq!(study::solve(&walk("ecm", "n=100")).unwrap().work.ending.unwrap().key, "end.even");
    assert_eq!(study::solve(&walk("ecm", "n=47")).err().unwrap().cause.key, "walk.prime");
    for query in ["n=1", "n=-15", "n=28307*38603", "n=99991", "bound=1", "curves=0"] {
        assert!(study::solve(&walk("ecm", query)).is_err(), "{query}");
    }
}

#[test]
fn a_chord_is_called_vertical_only_between_opposite_points() {
    let (mut task, mut mixed) = (walk("ecm", ""), 0);
    for n in (35..6000).step_by(70) {
        for a in 1..=12 {
            task.inputs.set("n", &n.to_string());
            task.inputs.set("a", &a.to_string());
            let Ok(session) = study::solve(&task) else { continue };
            let end = session.work.ending.unwrap();
            let divides = |number: i64| number % end.given("d") == 0;
            match end.key.as_str() {
                "end.chord" => assert!(divides(end.given("y1") + end.given("y2"))),
                "end.coincide" => assert!(divides(end.given("y1") - end.given("y2"))),
                key => mixed += i32::from(key == "end.mixed"),
            }
        }
    }
    assert!(mixed > 0);
}

#[test]
fn the_warm_up_is_on_the_real_curve() {
    check(&walk("ecm", "mode=warmup"), |paper| {
        paper.next().is(1).names(&[-1], "slip.crossed");
        paper.next().is(2);
        paper.next().is(-2).names(&[2], "slip.not_reflected");
        paper.next().is(-1).names(&[-2], "slip.no_two");
        paper.next().is(1);
        paper.next().is(-1);
        paper.next().is_option("vertical.infinity");
    });
}

/// The point that the player shows when the solution opens, modulo p.
fn point_of_solution(paper: &Paper, p: i64) -> Point {
    let inputs = paper.session.work.solution.as_ref().unwrap();
    let number = |name: &str| inputs.get(name).unwrap().parse::<u32>().unwrap();
    let by = if inputs.get("by") == Some("primes") { By::Primes } else { By::Factorial };
    let plan = Plan { by, bound: number("bound"), curves: 1 };
    let mut run = Ecm::new(&number("n").into(), &number("a").into(), plan);
    (0..number("step")).for_each(|_| run.step());
    let point = run.frame().operation.unwrap().line.sum.unwrap().point;
    [point.x, point.y].map(|value| i64::try_from(value).unwrap() % p).into()
}

#[test]
fn points_are_added_and_doubled_modulo_a_prime_below_30() {
    for name in ["add", "double"] {
        let mut cases = BTreeSet::new();
        check_exercise("ecm", name, |paper| {
            let curve = Curve::of(paper);
            let ends = curve.ends(paper);
            assert!(is_prime(curve.n) && curve.n < 30 && (4 * curve.a.pow(3) + 27) % curve.n != 0);
            assert_eq!(ends[0] == ends[1], name == "double");
            assert_eq!(curve.add(paper, ends), point_of_solution(paper, curve.n));
            cases.insert((curve.n, curve.a, ends));
        });
        assert!(cases.len() > 200, "{name}: {}", cases.len());
    }
}

#[test]
fn two_points_give_a_sum_as_often_as_a_factor() {
    let mut sums = 0;
    check_exercise("ecm", "gate", |paper| {
        let curve = Curve::of(paper);
        assert!(factors(curve.n).len() == 2 && curve.n < 5000);
        match curve.operate(paper, curve.ends(paper)) {
            Ok(_) => sums += 1,
            Err(divisor) => {
                assert!(divisor < curve.n);
                paper.next().is_option("shut.factor");
            }
        }
    });
    assert!((400..600).contains(&sums));
}

#[test]
fn points_that_are_opposite_modulo_one_prime_give_it_away() {
    check_exercise("ecm", "mirror", |paper| {
        let curve @ Curve { n, .. } = Curve::of(paper);
        let ([(x1, y1), (x2, y2)], primes) = (curve.ends(paper), factors(n));
        let [p, q] = primes[..] else { panic!("{n}") };
        let are_opposite = |prime: i64| (x1 - x2) % prime == 0 && (y1 + y2) % prime == 0;
        assert!(p > 100 && are_opposite(p) != are_opposite(q));
        let found = paper.next().takes([1, p, p + 1, q, 2 * q, n], |d| primes.contains(&d));
        assert_eq!(found, gcd(x1 - x2, n));
    });
}

#[test]
fn a_curve_is_sure_if_its_size_divides_the_factorial() {
    check_exercise("ecm", "sizes", |paper| {
        let (p, bound, which) = (paper.given("p"), paper.given("bound"), paper.next());
        let needed = Vec::from_iter(which.options().iter().map(|option| {
            let size = Curve { n: p, a: option.given("curve") }.count();
            assert_eq!(option.given("m"), size);
            needs(size)
        }));
        let sure = Vec::from_iter((0..4).filter(|&at| needed[at as usize] <= bound));
        assert!(is_prime(p) && (1..4).contains(&sure.len()));
        which.are(&sure).names(&[], "sizes.slip.missed");
        paper.next().is(*needed.iter().min().unwrap());
        paper.next().is_option("cost.same");
    });
}

fn nearest_guess(place: usize, data: &Data) -> &'static str {
    let plot = &study::of("ecm").unwrap().experiments[place];
    plot.guesses[Reading::new(plot, data).ranking()[0].0].0
}

#[test]
fn the_work_falls_and_then_rises_with_the_bound() {
    let data = experiment("ecm", "bound", 0.1);
    let mean = |bounds: &[f64]| {
        bounds.iter().map(|&bound| data.at(0, bound).unwrap().mean).sum::<f64>()
            / bounds.len() as f64
    };
    let bottom = mean(&[128.0, 256.0, 512.0, 1024.0]);
    // A curve takes about 1.5 log₂ lcm(1, …, 256) = 545 operations, and ρ(2.95) = 5.3% succeed.
    assert!((0.4..1.2).contains(&(bottom * 0.053 / 545.0)), "{bottom}");
    assert!(mean(&[32.0]) > 2.0 * bottom && mean(&[16384.0, 32768.0]) > 2.0 * bottom);
    assert_eq!(nearest_guess(0, &data), "valley");
}

#[test]
fn the_least_work_follows_lenstras_estimate() {
    let data = experiment("ecm", "size", 0.1);
    let estimate = |p: f64| (2.0 * p.ln() * p.ln().ln()).sqrt().exp();
    for summary in data.summaries(0).iter().filter(|summary| summary.count >= 6) {
        assert!((0.1..1.2).contains(&(summary.mean / estimate(summary.x))), "{summary:?}");
    }
    assert_eq!(nearest_guess(1, &data), "between");
}

#[test]
fn about_7_curves_in_100_find_a_32_bit_prime_by_2048() {
    let (mut dice, plan) = (Dice::new(0), Plan { by: By::Primes, bound: 2048, curves: 1 });
    let succeeds = |_: &i32| {
        let p = dice.prime_of_bits(32);
        Ecm::new(&p, &dice.0.below(&p), plan).finished().failures() == [Failure::AllPrimesAtOnce]
    };
    assert_near((0..600).filter(succeeds).count() as f64 / 600.0, 0.07, 0.45);
}
