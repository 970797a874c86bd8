//! What the figure shows of each attack.

use garbell_engine::Machine;
use garbell_engine::textbook::rsa::{Attack, Ending, Event, Lanes, Race};
use garbell_wire::{Phrase, shorten};
use num_bigint::BigUint;
use num_traits::One;

use super::race::RaceScript;
use super::scene::{Keys, Lane, Sketch, Standing, share};
use super::turns::{name, typical_digits};
use crate::figures::drawing::superscript;

/// The most digits shown whole in a lane.
const ROOM: usize = 7;

fn fact(key: &str, number: &impl ToString) -> Phrase {
    Phrase::new(key).int("it", shorten(&number.to_string(), ROOM))
}

/// `settled` is the race without the step that `after` has taken, if `sub` is a part of that step.
pub fn lane(
    script: &RaceScript,
    attack: Attack,
    settled: &Race,
    after: &Race,
    sub: Option<u64>,
) -> Lane {
    let (lanes, n) = (settled.lanes(), &script.key().n);
    let (moves, ending) = (lanes.moves(attack), lanes.ending(attack));
    let is_now = after.event() == Some(Event::Turn(attack));
    let (sketch, held) = match attack {
        Attack::SharedPrime => {
            let compared = sub.filter(|_| is_now).map(|sub| sub as usize);
            (Sketch::Keys(keys(script, after.lanes(), compared)), Vec::new())
        }
        _ => holding(attack, lanes, n),
    };
    let digits = typical_digits(attack, n).map(superscript);
    let facts = match (ending, digits) {
        (Some(Ending::OutOfBudget), Some(digits)) => {
            vec![Phrase::new("typical"), Phrase::new("cost").int("digits", digits)]
        }
        (Some(Ending::Exhausted), _) if attack == Attack::Wiener => vec![Phrase::new("none_fits")],
        _ if moves == 0 && attack != Attack::SharedPrime => {
            vec![Phrase::new("hopes"), Phrase::new(name(attack))]
        }
        _ => held,
    };
    let standing = match ending {
        Some(Ending::Split(_)) => Standing::Won,
        Some(_) => Standing::GaveUp,
        None if settled.winner().is_some() => Standing::Beaten,
        None => Standing::Running,
    };
    let progress = (moves as f64 + 1.0).log2() / (script.budget as f64 + 1.0).log2();
    Lane { attack, moves, progress, standing, is_now, sketch, facts }
}

/// `compared` is how many of the pairs to show, if not all.
fn keys(script: &RaceScript, lanes: &Lanes, compared: Option<usize>) -> Keys {
    let pairs = &lanes.pairs[..compared.unwrap_or(lanes.pairs.len())];
    let sharing = pairs.iter().filter(|pair| !pair.gcd.is_one());
    Keys {
        moduli: script.keys.iter().map(|key| key.n.to_string()).collect(),
        target: script.target,
        is_pickable: script.is_pasted,
        edges: sharing.map(|pair| (pair.keys, pair.gcd.to_string())).collect(),
        on_trial: compared.and(pairs.last()).map(|pair| pair.keys),
    }
}

fn holding(attack: Attack, lanes: &Lanes, n: &BigUint) -> (Sketch, Vec<Phrase>) {
    let moves = lanes.moves(attack);
    let gcd = || match lanes.ending(attack) {
        Some(Ending::Split(divisor)) => fact("gcd", divisor),
        Some(Ending::AllPrimesAtOnce) => fact("gcd", &"𝑛"),
        _ => fact("gcd", &1),
    };
    match attack {
        Attack::Fermat => {
            let frame = lanes.fermat.frame();
            let surplus = &frame.excess - &frame.y * &frame.y;
            let sketch = Sketch::Square {
                corner: share(&frame.y, &frame.x),
                surplus: share(&surplus, &(&frame.y * 2u32 + 1u32)),
            };
            let excess = match frame.is_square {
                true => fact("exact", &frame.y),
                false => fact("excess", &frame.excess),
            };
            (sketch, vec![fact("x", &frame.x), excess])
        }
        Attack::PMinus1 => (Sketch::Wall { r: moves + 1 }, vec![fact("r", &(moves + 1)), gcd()]),
        Attack::Rho => {
            let frame = lanes.rho.frame();
            let sketch = Sketch::Runners(share(&frame.behind, n), share(&frame.ahead, n));
            (sketch, vec![fact("k", &moves), gcd()])
        }
        Attack::Wiener | Attack::SharedPrime => {
            let facts = lanes.wiener.frame().map(|guess| {
                let (d_key, phi_key) = match guess.factors {
                    Some(_) => ("d", "phi"),
                    None => ("d_guess", "phi_guess"),
                };
                let phi = guess.phi.map_or(Phrase::new("not_whole"), |phi| fact(phi_key, &phi));
                vec![fact(d_key, &guess.convergent.denominator), phi]
            });
            (Sketch::Convergents(moves), facts.unwrap_or_default())
        }
    }
}
