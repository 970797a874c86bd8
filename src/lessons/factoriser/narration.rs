//! The words for each deed. A refinement opens into Euclid's divisions, and trial division into the
//! primes that it removed.

use garbell_engine::Machine;
use garbell_engine::arith::root;
use garbell_engine::textbook::ecm;
use garbell_engine::textbook::euclid::{Division, divisions};
use garbell_engine::textbook::factoriser::{
    Deed, Extended, Finding, Method, Overlap, Piece, Plan, Reserve, Status,
};
use garbell_wire::lesson::Conclusion;
use garbell_wire::{Factor, Params, Phrase, Product, Standing, Value};
use num_bigint::BigUint;
use num_traits::One;

use super::{MAX_COMPARISONS, history, reserves};
use crate::script::{Moment, Picture, Script, conclude};
use crate::wording::division_phrase;

pub struct Narration {
    pub negative: bool,
    /// n, and in a refinement the other numbers.
    pub given: Vec<BigUint>,
    /// `None` for a refinement on its own.
    pub plan: Option<Plan>,
    /// `None` if only the course's methods are used.
    pub curves: Option<ecm::Plan>,
}

/// The deed that the last step completed.
fn last_deed(run: &Extended) -> Option<&Deed> {
    run.course().deeds().last().filter(|_| run.is_event() && run.frame().is_none())
}

fn euclid(Overlap { left: (x, _), right: (y, _), .. }: &Overlap) -> impl Iterator<Item = Division> {
    divisions(x.max(y).clone(), x.min(y).clone())
}

/// The method that a finding's cost is counted under.
fn method(finding: &Finding) -> Option<Method> {
    match finding {
        Finding::Divided { .. } | Finding::Settled | Finding::Divisible(_) => {
            Some(Method::Division)
        }
        Finding::Witness(_) | Finding::NoWitness => Some(Method::Test),
        Finding::Split(..) | Finding::Resisted(_) => Some(Method::Rho),
        Finding::Overlap(_) | Finding::Coprime => Some(Method::Refinement),
        Finding::BelowSquare(_) | Finding::Power(..) | Finding::NoPower => None,
    }
}

fn name(method: Method) -> &'static str {
    match method {
        Method::Division => "divisions",
        Method::Test => "rounds",
        Method::Rho => "comparisons",
        Method::Refinement => "gcds",
    }
}

fn describe(Deed { subject: m, cost, finding }: &Deed, bound: u32) -> Phrase {
    let say = |key: &str| Phrase::new(key).int("m", m).count("cost", *cost).int("bound", bound);
    match finding {
        Finding::Divided { found, .. } if found.is_empty() => say("undivided"),
        Finding::Divided { cofactor, .. } => {
            let key = if cofactor.is_one() { "smooth" } else { "divided" };
            say(key).int("small", m / cofactor).int("rest", cofactor)
        }
        Finding::BelowSquare(prime) => {
            say("small").int("p", prime).int("square", u64::from(*prime).pow(2))
        }
        Finding::Settled => say("settled").int("root", root(m, 2)),
        // A base that shares a factor with m is a witness too.
        Finding::Divisible(prime) => say("witness").int("g", prime),
        Finding::Witness(base) => say("witness").int("g", base),
        Finding::NoWitness => say("no_witness"),
        Finding::Power(root, degree) => say("power").int("root", root).int("degree", degree),
        Finding::NoPower => say("no_power"),
        Finding::Split(divisor, _) => say("split").int("d", divisor).int("rest", m / divisor),
        Finding::Resisted(attempt) => say("resisted").count("sequences", attempt.number),
        Finding::Overlap(overlap) => {
            let beat = say("overlap").int("x", &overlap.left.0).int("y", &overlap.right.0);
            let [left, shared, right] = overlap.parts();
            let before = product(&[overlap.left.clone(), overlap.right.clone()]);
            let after = product(&[left, shared, right]);
            beat.int("d", &overlap.shared).with("before", before).with("after", after)
        }
        Finding::Coprime => say("coprime"),
    }
}

fn product(powers: &[(BigUint, u32)]) -> Value {
    let factor = |(base, exponent): &(BigUint, u32)| {
        let factor = Factor { base: base.to_string(), exponent: *exponent, unfinished: false };
        (!base.is_one()).then_some(factor)
    };
    Value::Product(Product { negative: false, factors: powers.iter().filter_map(factor).collect() })
}

fn substep(deed: &Deed, index: usize) -> Option<Phrase> {
    match &deed.finding {
        Finding::Divided { found, .. } => {
            let power = |&(prime, exponent): &(u32, u32)| BigUint::from(prime).pow(exponent);
            let m = found[..index].iter().fold(deed.subject.clone(), |m, hit| m / power(hit));
            let hit = &found[index];
            let beat = Phrase::new("hit").int("p", hit.0).int("e", hit.1).count("times", hit.1);
            Some(beat.int("rest", &m / power(hit)).int("m", m))
        }
        Finding::Overlap(overlap) => Some(division_phrase(&euclid(overlap).nth(index)?)),
        _ => None,
    }
}

impl Narration {
    fn beat(&self, run: &Extended) -> Phrase {
        if let Some(assault) = run.frame() {
            return reserves::describe(&assault);
        }
        if let Some(progress) = run.course().frame() {
            let beat = Phrase::new("working").word("method", name(progress.method));
            return beat.int("m", progress.subject).count("cost", progress.cost);
        }
        if let Some(deed) = last_deed(run) {
            return describe(deed, self.plan.and_then(|plan| plan.bound).unwrap_or_default());
        }
        let key = match self.plan {
            _ if run.is_finished() => "nothing",
            Some(_) => "start",
            None => "start_refining",
        };
        Phrase::new(key).int("m", self.given.iter().product::<BigUint>())
    }

    fn tally(&self, extended: &Extended) -> Phrase {
        let (run, ongoing) = (extended.course(), extended.frame().filter(|it| !it.is_over));
        let assaults = || extended.assaults().iter().chain(&ongoing);
        let spent = |on: Method| {
            let deeds = run.deeds().iter().filter(|deed| method(&deed.finding) == Some(on));
            let ongoing = run.frame().filter(|progress| progress.method == on);
            deeds.map(|deed| deed.cost).sum::<u64>() + ongoing.map_or(0, |progress| progress.cost)
        };
        let mut tally = Phrase::new(match self.plan {
            Some(_) if assaults().next().is_some() => "tally_modern",
            Some(_) => "tally",
            None => "tally_refining",
        });
        for method in [Reserve::Sieve, Reserve::Curves] {
            let costs = assaults().filter(|it| it.method == method).map(|it| it.cost);
            tally = tally.count(reserves::name(method), costs.sum::<u64>());
        }
        [Method::Division, Method::Test, Method::Rho, Method::Refinement]
            .into_iter()
            .fold(tally, |tally, method| tally.count(name(method), spent(method)))
    }
}

impl Script for Narration {
    type Machine = Extended;

    fn skips_from(&self, _: &Extended) -> u64 {
        0
    }

    fn substeps(&self, after: &Extended) -> u64 {
        match last_deed(after).map(|deed| &deed.finding) {
            Some(Finding::Divided { found, .. }) => found.len() as u64,
            Some(Finding::Overlap(overlap)) => euclid(overlap).count() as u64,
            _ => 0,
        }
    }

    fn picture(&self, &Moment { before, after, sub }: &Moment<Extended>) -> Picture {
        let within = sub.and_then(|sub| substep(last_deed(after)?, sub as usize - 1));
        // The pieces change only with the step as a whole.
        let shown = if within.is_some() { before } else { after };
        Picture {
            beat: within.unwrap_or_else(|| self.beat(after)),
            tally: self.tally(shown),
            scene: Box::new(history::scene(self, shown)),
        }
    }

    fn row(&self, after: &Extended) -> Option<Phrase> {
        let row = Phrase::new("row");
        if let Some(assault) = after.frame() {
            let row =
                row.int("piece", &assault.subject).word("finding", reserves::finding(&assault));
            return Some(row.count("cost", assault.cost));
        }
        if let Some(progress) = after.course().frame() {
            let row = row.int("piece", progress.subject).word("finding", "working");
            return Some(row.count("cost", progress.cost));
        }
        let deed = last_deed(after)?;
        let row = match &deed.finding {
            Finding::Overlap(overlap) => row.int("piece", &overlap.shared),
            Finding::Coprime => row.word("piece", "all"),
            _ => row.int("piece", &deed.subject),
        };
        Some(row.word("finding", &describe(deed, 0).key).count("cost", deed.cost))
    }

    fn conclusion(&self, end: &Extended) -> Conclusion {
        let mut pieces: Vec<Piece> = Vec::new();
        for piece in end.course().pieces() {
            pieces.insert(pieces.partition_point(|other| other.base < piece.base), piece);
        }
        let factor = |Piece { base, exponent, status }: &Piece| Factor {
            base: base.to_string(),
            exponent: *exponent,
            unfinished: status.is_composite(),
        };
        let factors = pieces.iter().map(factor).collect();
        let result = Value::Product(Product { negative: self.negative, factors });
        let any = |status| pieces.iter().any(|piece| piece.status == status);
        let (key, standing) = match self.plan {
            _ if pieces.is_empty() => ("result.unit", None),
            None => ("result.refined", None),
            Some(_) if any(Status::Resisted) && self.curves.is_some() => {
                ("result.withstood", Some(Standing::GaveUp))
            }
            Some(_) if any(Status::Resisted) => ("result.resisted", Some(Standing::GaveUp)),
            Some(_) if any(Status::NoWitness) => ("result.unproved", Some(Standing::NoWitness)),
            Some(_) => ("result.proved", Some(Standing::Proved)),
        };
        let gave_up = standing == Some(Standing::GaveUp);
        // Beside a product, any other verdict would seem to be said of n.
        let is_n = !self.negative && matches!(pieces[..], [Piece { exponent: 1, .. }]);
        Conclusion {
            standing: standing.filter(|_| gave_up || is_n),
            retry: self.plan.filter(|_| gave_up).and_then(|plan| retry(plan, self.curves)),
            ..conclude(result, Phrase::new(key))
        }
    }
}

fn retry(plan: Plan, curves: Option<ecm::Plan>) -> Option<Params> {
    let (budget, greater, limit) = match curves {
        _ if !plan.roots => return Some(Params::default().with("roots", "on")),
        Some(curves) => ("b1", u64::from(curves.bound) * 5, ecm::MAX_BOUND.into()),
        None => ("limit", plan.comparisons * 10, MAX_COMPARISONS),
    };
    (greater <= limit).then(|| Params::default().with(budget, &greater.to_string()))
}
