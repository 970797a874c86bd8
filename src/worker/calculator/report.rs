//! Puts a run into the form that the page reads.

use garbell_calculator::{self as calculator, Ending, Tally};
use garbell_engine::arith::log2;
use garbell_engine::tuned::{self, Activity, Effort};
use garbell_engine::{Proof, Verdict, Witness};
use garbell_lessons::certificates::link_params;
use garbell_wire::factoring::{
    Curves, Entry, Evidence, Origin, Outlook, Part, Proving, Report, Sieving, Work,
};
use num_bigint::BigUint;

use super::run::Run;

impl Run {
    pub fn report(&self) -> Report {
        let (calculation, own) = (&self.calculation, self.calculation.factoriser.parts());
        let id = |base: &BigUint| Some(own.iter().find(|part| part.base == *base)?.revision as u32);
        let mut ancestors = Vec::new();
        for ancestor in calculation.factoriser.ancestors() {
            ancestors.push(self.describe(ancestor, &ancestors));
        }
        let activity = calculation.factoriser.activity().map(|activity| {
            calculation
                .recalling()
                .map_or_else(|| at_work(activity), |share| Work::Recalling { share })
        });
        let in_hand = self.sequel.as_ref().and_then(|sequel| sequel.proofs.in_hand());
        Report {
            negative: self.negative,
            parts: own.iter().map(|part| self.describe(part, &ancestors)).collect(),
            ancestors,
            lessons: self.lessons.borrow_mut().of(calculation.factoriser.ancestors(), &own),
            degree: own.iter().fold(0, |degree, part| num_integer::gcd(degree, part.exponent)),
            activity,
            outlook: calculation.outlook().and_then(|seen| Some(outlook(id(&seen.n)?, seen))),
            functions: self.sequel.as_ref().and_then(|sequel| sequel.functions.clone()),
            proving: in_hand.and_then(|(n, share)| Some(Proving { part: id(n)?, share })),
            ms: calculation.ms(),
            workers: calculator::pool::workers() as u32,
            memory_bytes: crate::pool::memory_bytes(),
            journal: calculation.take_entries().into_iter().map(Entry::from).collect(),
        }
    }

    /// `ancestors` describes the factoriser's own, at least as far as the part's parent.
    fn describe(&self, part: &tuned::Part, ancestors: &[Part]) -> Part {
        let mut lineage = self.calculation.factoriser.ancestors().iter().zip(ancestors);
        let parent = lineage.find(|(ancestor, _)| Some(ancestor.revision) == part.parent);
        // After a reload the splits come back at once, and keep the times that they first took.
        let split_at = parent.map_or(0.0, |(ancestor, described)| {
            self.calculation.split_at_ms(&ancestor.base).unwrap_or(described.found_at_ms)
        });
        let ending = self.sequel.as_ref().and_then(|sequel| sequel.proofs.ending(&part.base));
        Part {
            id: part.revision as u32,
            parent: part.parent.map(|revision| revision as u32),
            base: part.base.to_string(),
            exponent: part.exponent,
            bits: log2(&part.base) * f64::from(part.exponent),
            evidence: match ending {
                Some(Ending::Proved(proof)) => Evidence::Certified(link_params(&proof.to_string())),
                Some(Ending::GaveUp) => Evidence::Unproved,
                None => part.verdict.as_ref().map_or(Evidence::Untested, evidence),
            },
            origin: origin(part.origin),
            found_at_ms: self.revised_at[part.revision].max(split_at).min(self.calculation.ms()),
            resisted: part.resisted.iter().copied().map(work).collect(),
        }
    }
}

fn outlook(part: u32, seen: calculator::Outlook) -> Outlook {
    let curves = |Tally { level, bounds, tried }| Curves {
        digits: level.digits,
        b1: bounds.b1,
        b2: bounds.b2,
        tried,
        expected: level.curves,
    };
    Outlook {
        part,
        ms_left: seen.ms_left,
        curves: seen.curves.into_iter().map(curves).collect(),
        coverage: seen.coverage,
        sieve: seen.sieve.map(|sieve| Sieving {
            full: sieve.full,
            combined: sieve.combined,
            partial: sieve.partial,
            needed: sieve.needed,
            share: sieve.share,
            solving: sieve.solving,
            multiplier: sieve.multiplier,
            largest_prime: sieve.largest_prime,
        }),
    }
}

/// The engine's enums are open to new methods, each of which needs its line in this file.
fn unreported(variant: impl std::fmt::Debug) -> ! {
    unreachable!("{variant:?} has no form in a report")
}

fn at_work(activity: Activity) -> Work {
    match activity {
        Activity::Dividing(divisions) => Work::Dividing { divisions },
        Activity::TakingRoots => Work::TakingRoots,
        Activity::Testing(share) => Work::Testing { share },
        Activity::Splitting(effort) => work(effort),
        other => unreported(other),
    }
}

fn work(effort: Effort) -> Work {
    match effort {
        Effort::Rho { steps } => Work::Rho { steps },
        Effort::PMinus1 { bound } => Work::PMinus1 { bound },
        Effort::PMinus1Stage2 { b1, bound } => Work::PMinus1Stage2 { b1, bound },
        Effort::Fermat { steps } => Work::Fermat { steps },
        Effort::Word => Work::Word,
        Effort::Ecm { curves, b1 } => Work::Ecm { curves, b1 },
        Effort::Siqs { relations, needed } => Work::Siqs { relations, needed },
        other => unreported(other),
    }
}

fn origin(origin: tuned::Origin) -> Origin {
    match origin {
        tuned::Origin::Given => Origin::Given,
        tuned::Origin::Known => Origin::Known,
        tuned::Origin::TrialDivision { divisions } => Origin::Found(Work::Dividing { divisions }),
        tuned::Origin::Root { degree } => Origin::Root(degree),
        tuned::Origin::Split(effort) => Origin::Found(work(effort)),
        tuned::Origin::Refinement => Origin::Refinement,
        tuned::Origin::Cofactor => Origin::Cofactor,
        other => unreported(other),
    }
}

fn evidence(verdict: &Verdict) -> Evidence {
    match verdict {
        Verdict::Prime(Proof::TrialDivision) => Evidence::PrimeByDivision,
        Verdict::Prime(Proof::BailliePsw) => Evidence::PrimeByBailliePsw,
        Verdict::NoWitness => Evidence::NoWitness,
        Verdict::Composite(Witness::Divisor(divisor)) => Evidence::Divisor(divisor.to_string()),
        Verdict::Composite(Witness::StrongBase(base)) => Evidence::StrongBase(*base),
        Verdict::Composite(Witness::Lucas(discriminant)) => Evidence::Lucas(*discriminant),
        other => unreported(other),
    }
}
