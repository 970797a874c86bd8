//! The calculator's run: the factors first, then the functions of n, then the proofs.

use std::cell::RefCell;

use garbell_calculator::{Calculation, Functions, PROOF_BUDGET, Proofs};
use garbell_engine::tuned::Part;
use garbell_lessons::fields::Fields;
use garbell_wire::Params;
use garbell_wire::factoring::{self, Factoring};
use garbell_wire::input::{Readings, Refusal};

use super::known;
use super::lessons::Lessons;
use crate::desk::Slice;
use crate::pool;
use crate::scope::now;

/// Up to this length the functions of n take no time, and come with the factors.
const SHORT_BITS: u64 = 4096;

pub struct Run {
    /// The inputs that fix the run.
    identity: Params,
    pub negative: bool,
    is_short: bool,
    pub calculation: Calculation,
    /// The time of this sitting, and its value at each of the factoriser's revisions.
    sitting_ms: f64,
    pub revised_at: Vec<f64>,
    pub sequel: Option<Sequel>,
    pub lessons: RefCell<Lessons>,
}

/// What follows a complete factorisation.
pub struct Sequel {
    uncounted: Vec<Part>,
    counted: Functions,
    pub functions: Option<factoring::Functions>,
    pub proofs: Proofs,
}

impl Run {
    /// Puts the job in `slot`, unless it goes on with the run that is already there.
    pub fn start(
        slot: &mut Option<Self>,
        job: Factoring,
        echo: &dyn Fn(Readings),
    ) -> Result<(), Refusal> {
        let mut fields = Fields::new(&job.inputs);
        let identity =
            Params::from_iter(["n", "seed", "known"].map(|name| (name, fields.text(name))));
        if job.resume && slot.as_ref().is_some_and(|run| run.identity == identity) {
            return pool::resize(&mut fields);
        }
        *slot = None;
        let read = fields.factorable("n").and_then(|(negative, n)| {
            let (seed, known) = (fields.seed()?, known::read(fields.text("known"), &n)?);
            pool::resize(&mut fields)?;
            Ok((negative, n, seed, known))
        });
        echo(fields.readings);
        let (negative, n, seed, known) = read?;
        let mut calculation = Calculation::new(&n, seed, job.journal);
        calculation.factoriser.use_known(&known);
        *slot = Some(Self {
            identity,
            negative,
            is_short: n.bits() <= SHORT_BITS,
            revised_at: vec![0.0; calculation.factoriser.revision() + 1],
            calculation,
            sitting_ms: 0.0,
            sequel: None,
            lessons: RefCell::default(),
        });
        Ok(())
    }

    pub fn work(&mut self, deadline: f64) -> Slice {
        match &mut self.sequel {
            Some(sequel) => sequel.work(deadline),
            None => self.factor(deadline),
        }
    }

    fn factor(&mut self, deadline: f64) -> Slice {
        let (mut time, revision) = (now(), self.calculation.factoriser.revision());
        loop {
            let more = self.calculation.factoriser.round();
            let before = std::mem::replace(&mut time, now());
            self.calculation.charge(time - before);
            self.sitting_ms += time - before;
            self.revised_at.resize(self.calculation.factoriser.revision() + 1, self.sitting_ms);
            match more {
                false => return self.conclude(),
                true if time < deadline => {}
                true if self.calculation.factoriser.revision() > revision => return Slice::Found,
                true => return Slice::Ongoing,
            }
        }
    }

    fn conclude(&mut self) -> Slice {
        let parts = self.calculation.factoriser.parts();
        let sequel = self.sequel.insert(Sequel {
            proofs: Proofs::new(&parts, PROOF_BUDGET),
            uncounted: parts,
            counted: Functions::default(),
            functions: None,
        });
        while self.is_short && !sequel.count() {}
        sequel.news()
    }
}

impl Sequel {
    fn work(&mut self, deadline: f64) -> Slice {
        loop {
            let has_news = match self.functions {
                None => self.count(),
                Some(_) => self.proofs.round() || self.proofs.in_hand().is_none(),
            };
            if has_news {
                return self.news();
            }
            if now() >= deadline {
                return Slice::Ongoing;
            }
        }
    }

    /// Takes one more part into the functions, and says whether they are complete.
    fn count(&mut self) -> bool {
        let Some(part) = self.uncounted.pop() else {
            let Functions { divisors, sigma, phi, lambda } = &self.counted;
            let [divisors, sigma, phi, lambda] =
                [divisors, sigma, phi, lambda].map(ToString::to_string);
            self.functions = Some(factoring::Functions { divisors, sigma, phi, lambda });
            return true;
        };
        self.counted.include(&part);
        false
    }

    fn news(&self) -> Slice {
        match (&self.functions, self.proofs.in_hand()) {
            (Some(_), None) => Slice::Finished,
            _ => Slice::Found,
        }
    }
}
