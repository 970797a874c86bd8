//! Times the calculator's rho alone.

use garbell_engine::tuned::{Effort, Search, brent_rho};
use garbell_wire::Update;

use crate::scope::now;

pub fn time_rho(n: &str, limit: u64) -> Update {
    let n = n.parse().expect("the benchmark sends a decimal integer");
    let start = now();
    let mut rho = brent_rho(&n, &1u32.into(), &2u32.into());
    loop {
        let divisor =
            if let Search::Found(divisor) = rho.round() { Some(divisor.to_string()) } else { None };
        if let Effort::Rho { steps } = rho.effort()
            && (steps >= limit || divisor.is_some())
        {
            return Update::Timed { steps, ms: now() - start, divisor };
        }
    }
}
