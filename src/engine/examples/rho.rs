//! Runs Pollard's rho on 7387 as it is taught, and then looks back over its steps.

use garbell_engine::num_bigint::BigUint;
use garbell_engine::textbook::rho::{CycleFinder, Rho};
use garbell_engine::{Machine, Timeline};

fn main() {
    let [n, a, x0] = [7387u32, 1, 2].map(BigUint::from);
    let mut timeline = Timeline::new(Rho::new(&n, &a, &x0, CycleFinder::Floyd));
    while timeline.extend() {}
    println!("{:?}", timeline.frontier().frame().outcome);
    for step in (0..=timeline.frontier().steps()).rev() {
        let frame = timeline.at(step).frame();
        println!("step {step}: tortoise {}, hare {}", frame.behind, frame.ahead);
    }
}
