//! Counts the points of each curve tried, and finds the order of P, modulo the primes of n.

pub mod field;

use garbell_engine::textbook::ecm::{By, Ecm, Plan, Point};
use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::scene::{Cell, Census, Grid, Join, Pin, Scene, Shadow};
use crate::figures::bricks::{Brick, NEVER, finish, least_factorial};
use crate::secret_primes::SecretPrimes;
use field::FieldCurve;

/// The largest prime whose curve is drawn point by point.
const MAX_GRID: u64 = 200;
/// Above this a prime has the X-ray to itself.
pub const MAX_PAIRED: u64 = 1_000_000;
/// Counting one curve takes about the fourth root of p in steps, which here is a whole slice.
const MAX_COUNTED: u64 = 10_u64.pow(16);
/// The prime of the big preset, which no quick search finds, so that its X-ray opens at step 0.
const PRESET_PRIME: u64 = 1_374_851_388_985_363;
const START: Cell = (0, 1);

fn reduce(value: &BigUint, p: u64) -> u64 {
    (value % p).to_u64().unwrap_or_default()
}

/// The curves modulo one prime, in the order tried. A singular one has no census.
struct Survey {
    first: FieldCurve,
    curves: Vec<Option<Census>>,
    /// The size of the next curve, while it is being factored.
    pending: Option<(u64, SecretPrimes)>,
}

impl Survey {
    fn curve(&self, index: usize) -> FieldCurve {
        FieldCurve { a: (self.first.a + index as u64) % self.first.p, ..self.first }
    }

    fn advance(&mut self, plan: Plan) {
        let curve = self.curve(self.curves.len());
        match &mut self.pending {
            None if curve.is_singular() => self.curves.push(None),
            None => {
                let points = curve.count();
                self.pending = Some((points, SecretPrimes::new(&points.into())));
            }
            Some((points, primes)) => {
                if primes.prepare(|| None) {
                    self.curves.push(Some(census(curve, *points, primes.found(), plan)));
                    self.pending = None;
                }
            }
        }
    }
}

fn census(curve: FieldCurve, points: u64, primes: &[(BigUint, u32)], plan: Plan) -> Census {
    let (mut order, mut bricks) = (points, Vec::new());
    for prime in primes.iter().filter_map(|(prime, _)| prime.to_u64()) {
        while order.is_multiple_of(prime) && curve.multiple(START, order / prime).is_none() {
            order /= prime;
        }
        let powers = std::iter::successors(Some(prime), |power| power.checked_mul(prime));
        for (copy, power) in (1..).zip(powers.take_while(|&power| order.is_multiple_of(power))) {
            let leaves_at = match plan.by {
                By::Factorial => least_factorial(prime, copy).unwrap_or(NEVER),
                // A power above the bound waits for a bound as high as itself.
                By::Primes if power > plan.bound.into() => power,
                By::Primes => prime,
            };
            bricks.push(Brick { prime: prime.to_string(), leaves_at });
        }
    }
    Census { points, order, bricks }
}

fn grid(curve: FieldCurve, scene: &Scene) -> Grid {
    let cell = |point: &Point| (reduce(&point.x, curve.p), reduce(&point.y, curve.p));
    let (ends, join) = scene.frame.operation.as_ref().map_or(([START; 2], None), |operation| {
        let (from, base) = (cell(&operation.from), cell(&operation.base));
        match operation.is_sum() {
            true if from == base => ([from; 2], Some(Join::Coincident)),
            true => ([from, base], Some(curve.join(from, base))),
            false => ([from; 2], Some(curve.join(from, from))),
        }
    });
    Grid { prime: curve.p, points: curve.points(), ends, join }
}

pub(super) struct XRay {
    a: BigUint,
    plan: Plan,
    primes: SecretPrimes,
    is_preset: bool,
    surveys: Vec<Survey>,
}

impl XRay {
    pub fn new(n: &BigUint, a: &BigUint, plan: Plan) -> Self {
        let (primes, is_preset) = (SecretPrimes::new(n), (n % PRESET_PRIME).is_zero());
        Self { a: a.clone(), plan, primes, is_preset, surveys: Vec::new() }
    }

    /// The least two primes that can be shown, or only one if it is large. The run's own is among them.
    fn choose(&self, divisor: Option<&BigUint>) -> Vec<u64> {
        let found = self.primes.found().iter().filter_map(|(prime, _)| prime.to_u64());
        let mut primes: Vec<u64> = found.filter(|p| (3..=MAX_COUNTED).contains(p)).collect();
        if self.is_preset && !primes.contains(&PRESET_PRIME) {
            primes.push(PRESET_PRIME);
        }
        let room = primes.iter().take(2).filter(|&&p| p <= MAX_PAIRED).count().max(1);
        let own = divisor.and_then(|divisor| primes.iter().position(|&p| (divisor % p).is_zero()));
        if let Some(own) = own.filter(|&own| own >= room) {
            primes.swap(0, own);
        }
        primes.truncate(if primes.first() > Some(&MAX_PAIRED) { 1 } else { room });
        primes
    }

    /// Does one round of work, and says whether there was none left to do.
    pub fn prepare(&mut self, frontier: &Ecm) -> bool {
        if !self.primes.prepare(|| frontier.divisor().cloned()) {
            return false;
        }
        let primes = self.choose(frontier.divisor());
        if !self.surveys.iter().map(|survey| &survey.first.p).eq(&primes) {
            let first = |p: u64| FieldCurve { p, a: reduce(&self.a, p), b: 1 };
            let survey = |p: u64| Survey { first: first(p), curves: Vec::new(), pending: None };
            self.surveys = primes.into_iter().map(survey).collect();
        }
        let tried = frontier.curves_tried() as usize;
        let behind = self.surveys.iter_mut().find(|survey| survey.curves.len() < tried);
        behind.map(|survey| survey.advance(self.plan)).is_none()
    }

    pub fn shadows(&self, scene: &Scene) -> Vec<Shadow> {
        let has_grids = self.surveys.iter().all(|survey| survey.first.p <= MAX_GRID);
        let tried = scene.tried as usize;
        let shadow = |survey: &Survey| {
            // In the middle of a long move the survey may be a curve or two behind.
            let curves = &survey.curves[..tried.min(survey.curves.len())];
            let pin = |it: &Census| Pin { points: it.points, needs: finish(&it.bricks) };
            Some(Shadow {
                prime: survey.first.p,
                census: curves.last()?.clone(),
                pins: curves.iter().flatten().map(pin).collect(),
                grid: has_grids.then(|| grid(survey.curve(tried - 1), scene)),
            })
        };
        self.surveys.iter().map_while(shadow).collect()
    }
}
