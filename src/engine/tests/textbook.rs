//! The textbook machines, against the worked examples of the lessons.

use crate::support::{big, number};
use garbell_engine::textbook::orbit::{Orbit, OrbitSearch};
use garbell_engine::textbook::rho::{self, CycleFinder, Outcome};
use garbell_engine::textbook::sieve::{self, Rules};
use garbell_engine::textbook::{Rho, Sieve, TrialDivision, trial_division};
use garbell_engine::{MAX_CHECKPOINTS, Machine, Timeline};

const ODD_ONLY: Rules = Rules { odd_only: true, stop_early: false };

fn sieved(limit: u32, rules: Rules) -> sieve::Frame {
    Sieve::new(limit, rules).finished().frame()
}

#[test]
fn sieve_of_100() {
    let end = sieved(100, Rules::default());
    let passes: Vec<_> =
        end.passes.iter().map(|pass| (pass.prime, pass.strikes, pass.new)).collect();
    assert_eq!(passes, [(2, 49, 49), (3, 31, 16), (5, 16, 6), (7, 8, 3)]);
    assert_eq!((end.strikes, end.standing, end.stopped_at), (104, 25, Some(11)));
    let cells = sieve::cells(&end.passes, 0..101);
    assert_eq!((0..=100).filter(|&n| cells[n].struck_by == 7).collect::<Vec<_>>(), [49, 77, 91]);
    assert_eq!((cells[60].struck_by, cells[60].hits), (2, 3));
    assert_eq!((sieved(100, ODD_ONLY).strikes, sieved(100, ODD_ONLY).standing), (28, 25));
}

#[test]
fn sieve_presets_and_strike_counts() {
    for (limit, strikes, primes) in [
        (30, 24, 10),
        (10_000, 16_981, 1229),
        (1_000_000, 2_122_048, 78_498),
        (10_000_000, 22_850_051, 664_579),
    ] {
        let end = sieved(limit, Rules::default());
        assert_eq!((end.strikes, end.standing), (strikes, primes));
    }
    let end = sieved(120, Rules::default());
    assert_eq!((end.passes.len(), end.standing), (4, 30));
    let largest = Sieve::new(10_000_000, Rules::default()).finished();
    assert_eq!(
        (largest.frame().passes.len(), largest.survivors().next_back()),
        (446, Some(9_999_991))
    );
}

#[test]
fn stopping_early_lets_121_survive() {
    assert!(
        Sieve::new(121, Rules { stop_early: true, odd_only: false }).finished().is_standing(121)
    );
    assert!(!Sieve::new(121, Rules::default()).finished().is_standing(121));
}

#[test]
fn sieve_leaves_exactly_the_primes_for_every_small_bound() {
    for limit in 0..700 {
        let primes: Vec<u32> = (2..=limit).filter(|&n| (2..n).all(|d| n % d != 0)).collect();
        for rules in [Rules::default(), ODD_ONLY] {
            let sieve = Sieve::new(limit, rules).finished();
            assert_eq!(sieve.survivors().collect::<Vec<_>>(), primes);
            assert_eq!(sieve.frame().standing as usize, primes.len());
        }
    }
}

#[test]
fn replayed_cells_agree_with_the_table_at_every_step() {
    let mut sieve = Sieve::new(5000, Rules::default());
    while !sieve.is_finished() {
        sieve.step();
        for (n, cell) in (1234..).zip(sieve::cells(&sieve.frame().passes, 1234..5001)) {
            assert_eq!(cell.hits == 0, sieve.is_standing(n));
        }
    }
}

#[test]
fn trial_division_of_4004() {
    let mut machine = TrialDivision::new(big(4004), 100_000);
    for (prime, remainder, cofactor) in [
        (2, 0, 2002),
        (2, 0, 1001),
        (2, 1, 1001),
        (3, 2, 1001),
        (5, 1, 1001),
        (7, 0, 143),
        (7, 3, 143),
        (11, 0, 13),
    ] {
        assert!(!machine.is_finished());
        machine.step();
        let frame = machine.frame();
        let division = frame.division.unwrap();
        assert_eq!(
            (division.prime, division.remainder, frame.cofactor),
            (prime, remainder, big(cofactor))
        );
    }
    assert_eq!(machine.frame().outcome, Some(trial_division::Outcome::Complete));
}

#[test]
fn trial_division_presets() {
    use trial_division::Outcome::{BoundReached, Complete};
    for (n, divisions, cofactor, outcome) in [
        ("10007", 25, 10007, Complete),
        ("10403", 26, 103, Complete),
        ("1000003*1000033", 9592, 1_000_036_000_099, BoundReached),
        ("25!*631*(10^10+19)", 9640, 10_000_000_019, Complete),
        ("100003^2", 9592, 10_000_600_009, BoundReached),
    ] {
        let end = TrialDivision::new(number(n), 100_000).finished();
        let frame = end.frame();
        assert_eq!(
            (end.steps(), frame.cofactor, frame.outcome),
            (divisions, big(cofactor), Some(outcome))
        );
    }
}

fn rho(n: &str, a: u64, finder: CycleFinder) -> Rho {
    Rho::new(&number(n), &big(a), &big(2), finder)
}

fn orbit(modulus: u64, a: u64) -> Orbit {
    OrbitSearch::new(&big(modulus), &big(a), &big(2)).advance(u64::MAX).unwrap()
}

#[test]
fn floyd_on_7387() {
    let mut machine = rho("7387", 1, CycleFinder::Floyd);
    for (tortoise, hare) in [(5, 26), (26, 336), (677, 3361), (336, 900), (2092, 3171)] {
        machine.step();
        assert_eq!((machine.frame().behind, machine.frame().ahead), (big(tortoise), big(hare)));
    }
    assert_eq!(machine.frame().outcome, Some(Outcome::Split(big(83))));
    assert_eq!(CycleFinder::Floyd.evaluations(machine.steps()), 15);
}

#[test]
fn brent_on_7387() {
    let end = rho("7387", 1, CycleFinder::Brent).finished();
    assert_eq!(CycleFinder::Brent.indices(end.steps()), (7, 12));
    assert_eq!((end.frame().behind, end.frame().ahead), (big(1599), big(7160)));
}

#[test]
fn rho_presets() {
    use CycleFinder::{Brent, Floyd};
    let split = |p| Outcome::Split(big(p));
    for (n, a, finder, steps, outcome) in [
        ("8051", 1, Floyd, 3, split(97)),
        ("703", 1, Floyd, 3, Outcome::AllPrimesAtOnce),
        ("703", 2, Floyd, 3, split(19)),
        ("901", 1, Floyd, 6, Outcome::AllPrimesAtOnce),
        ("901", 1, Brent, 9, split(53)),
        ("538736922377*304821096639811", 1, Floyd, 828_566, split(538_736_922_377)),
        ("538736922377*304821096639811", 1, Brent, 1_877_141, split(538_736_922_377)),
    ] {
        let end = rho(n, a, finder).finished();
        assert_eq!((end.steps(), end.frame().outcome), (steps, Some(outcome)), "{n}");
    }
}

#[test]
fn orbits_of_the_lesson() {
    for (p, tail, period) in
        [(83, 4, 5), (97, 1, 3), (19, 3, 1), (37, 3, 1), (538_736_922_377, 747_860, 828_566)]
    {
        assert_eq!(orbit(p, 1), Orbit { tail, period });
    }
    assert_eq!((orbit(89, 1).period, orbit(7387, 1).period), (14, 70));
    let terms: Vec<_> = rho::terms(&big(83), &big(1), &big(2)).take(9).collect();
    assert_eq!(terms, [2, 5, 26, 13, 4, 17, 41, 22, 70].map(big));
}

#[test]
fn the_orbit_foretells_the_step_at_which_rho_meets() {
    for p in garbell_engine::arith::Primes::new().take(100) {
        for (a, finder) in (0..6).flat_map(|a| [(a, CycleFinder::Floyd), (a, CycleFinder::Brent)]) {
            let steps = rho(&p.to_string(), a, finder).finished().steps();
            assert_eq!(orbit(p.into(), a).meeting_step(finder), steps, "p = {p}, a = {a}");
        }
    }
}

#[test]
fn a_timeline_returns_to_any_step_with_bounded_checkpoints() {
    let start = rho("538736922377*304821096639811", 1, CycleFinder::Floyd);
    let mut timeline = Timeline::new(start.clone());
    while timeline.extend() {
        assert!(timeline.checkpoints() <= MAX_CHECKPOINTS);
    }
    assert!(timeline.checkpoints() >= MAX_CHECKPOINTS / 2);
    let mut straight = start;
    for step in [0, 1, 63, 64, 65, 4097, 500_001, 828_565, 828_566] {
        while straight.steps() < step {
            straight.step();
        }
        assert_eq!(timeline.at(step).frame(), straight.frame());
    }
}
