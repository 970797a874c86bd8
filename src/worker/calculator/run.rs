//! The calculator's run: the factoriser, its clock, and its reports.

use garbell_engine::arith::log2;
use garbell_engine::tuned::{self, Activity, Effort, Factoriser};
use garbell_engine::{Proof, Verdict, Witness};
use garbell_lessons::fields::Fields;
use garbell_wire::Params;
use garbell_wire::factoring::{Evidence, Factoring, Origin, Part, Report, Work};
use garbell_wire::input::{Readings, Refusal};

use crate::desk::Slice;
use crate::scope::now;

pub struct Run {
    inputs: Params,
    negative: bool,
    factoriser: Factoriser,
    /// What an earlier worker had found.
    inherited: Vec<Part>,
    ms: f64,
    /// The clock at each of the factoriser's revisions.
    revised_at: Vec<f64>,
}

impl Run {
    /// Puts the job in `slot`, unless it goes on with the run that is already there.
    pub fn start(
        slot: &mut Option<Self>,
        job: Factoring,
        echo: &dyn Fn(Readings),
    ) -> Result<(), Refusal> {
        if job.resume.is_some() && slot.as_ref().is_some_and(|run| run.inputs == job.inputs) {
            return Ok(());
        }
        let mut fields = Fields::new(&job.inputs);
        let read = fields.factorable("n").and_then(|n| Ok((n, fields.seed()?)));
        echo(fields.readings);
        let ((negative, n), seed) = read?;
        let factoriser = match &job.resume {
            None => Factoriser::new(&n, seed),
            Some(report) => {
                let open = report.parts.iter().filter(|part| part.is_unfinished());
                let power = |part: &Part| {
                    (part.base.parse().expect("a report has decimal bases"), part.exponent)
                };
                Factoriser::of_product(open.map(power).collect(), seed)
            }
        };
        let Report { parts: inherited, ms, .. } = job.resume.unwrap_or_default();
        let revised_at = vec![ms; factoriser.revision() + 1];
        *slot = Some(Self { inputs: job.inputs, negative, factoriser, inherited, ms, revised_at });
        Ok(())
    }

    fn describe(&self, part: &tuned::Part) -> Part {
        let base = part.base.to_string();
        let (origin, found_at_ms) = match self.inherited.iter().find(|earlier| earlier.base == base)
        {
            Some(earlier) => (earlier.origin, earlier.found_at_ms),
            None => (origin(part.origin), self.revised_at[part.revision]),
        };
        Part {
            bits: log2(&part.base) * f64::from(part.exponent),
            base,
            exponent: part.exponent,
            evidence: part.verdict.as_ref().map_or(Evidence::Untested, evidence),
            origin,
            found_at_ms,
            resisted: part.resisted.iter().copied().map(work).collect(),
        }
    }

    pub fn work(&mut self, deadline: f64) -> Slice {
        let (start, ms_before, revision) = (now(), self.ms, self.factoriser.revision());
        loop {
            let more = self.factoriser.round();
            let time = now();
            self.ms = ms_before + (time - start);
            self.revised_at.resize(self.factoriser.revision() + 1, self.ms);
            match more {
                false => return Slice::Finished,
                true if time < deadline => {}
                true if self.factoriser.revision() > revision => return Slice::Found,
                true => return Slice::Ongoing,
            }
        }
    }

    pub fn report(&self) -> Report {
        let mut parts: Vec<Part> =
            self.factoriser.parts().iter().map(|part| self.describe(part)).collect();
        parts.extend(self.inherited.iter().filter(|part| !part.is_unfinished()).cloned());
        parts.sort_unstable_by(|a, b| (a.base.len(), &a.base).cmp(&(b.base.len(), &b.base)));
        let activity = self.factoriser.activity().map(|activity| match activity {
            Activity::Dividing(divisions) => Work::Dividing { divisions },
            Activity::TakingRoots => Work::TakingRoots,
            Activity::Testing(share) => Work::Testing { share },
            Activity::Splitting(effort) => work(effort),
            other => unreported(other),
        });
        let degree = parts.iter().fold(0, |degree, part| num_integer::gcd(degree, part.exponent));
        Report { negative: self.negative, parts, degree, activity, ms: self.ms }
    }
}

/// The engine's enums are open to new methods, each of which needs its line in this file.
fn unreported(variant: impl std::fmt::Debug) -> ! {
    unreachable!("{variant:?} has no form in a report")
}

fn work(effort: Effort) -> Work {
    match effort {
        Effort::Rho { steps } => Work::Rho { steps },
        Effort::PMinus1 { bound } => Work::PMinus1 { bound },
        Effort::Fermat { steps } => Work::Fermat { steps },
        other => unreported(other),
    }
}

fn origin(origin: tuned::Origin) -> Origin {
    match origin {
        tuned::Origin::Given => Origin::Given,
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
