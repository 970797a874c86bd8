//! Building certified primes.

use crate::support::big;
use garbell_engine::certificate::Certificate;
use garbell_engine::textbook::prime_building::{
    Fate, MAX_BASES, Plan, PrimeBuilding, Trial, multipliers, sizes,
};
use garbell_engine::tuned::baillie_psw;
use garbell_engine::{Machine, Random};

fn building(sizes: Vec<u64>, random: Option<Random>) -> PrimeBuilding {
    PrimeBuilding::new(&big(11), Plan { sizes, base: big(2), random })
}

fn power(trial: &Trial) -> String {
    trial.last_power.as_ref().unwrap().power.to_string()
}

#[test]
fn the_chain_from_11_reaches_256_bits() {
    let mut chain = building(vec![7, 12, 22, 40, 72, 130, 256], None);
    let mut trials = vec![];
    while !chain.is_finished() {
        chain.step();
        trials.extend(chain.is_event().then(|| chain.trials().len()));
    }
    assert_eq!(trials[..2], [1, 8]);
    assert_eq!(trials[3..], [1, 49, 66, 48]);
    let first = chain.built()[..3].iter().map(|built| (built.n.clone(), built.k.clone()));
    assert!(first.eq([(67, 3), (3083, 23), (2108773, 342)].map(|(n, k)| (big(n), big(k)))));
    assert_eq!([power(&chain.built()[0]), power(&chain.built()[1])], ["64", "2814"]);
    assert!(chain.top().to_string().ends_with("618806179"));
    assert_eq!(chain.certificate(Certificate::bare(big(11))).check(), Ok(()));
}

#[test]
fn an_unlucky_base_gives_way_to_the_next() {
    let end = PrimeBuilding::of_candidate(&big(31), &big(11), big(2)).finished();
    let fates: Vec<_> = end.trials().iter().map(|it| (it.fate.clone(), power(it))).collect();
    assert_eq!(fates, [(Fate::UnluckyBase, "1".into()), (Fate::Proved, "347".into())]);
    assert_eq!((end.top(), end.candidates()), (&big(683), 1));
}

#[test]
fn a_candidate_with_only_unlucky_bases_is_left() {
    // The Carmichael number 211·421·631 is 1260·44486 + 1, and 44486 = 2·13·29·59.
    let end = PrimeBuilding::of_candidate(&big(59), &big(475_020), big(2)).finished();
    assert_eq!(end.frame().unwrap().n, big(211 * 421 * 631));
    assert_eq!((end.trials().len(), end.built().len()), (MAX_BASES, 0));
}

#[test]
fn passing_the_gates_proves_nothing_when_2k_exceeds_q() {
    let trial = Trial::new(&big(5), &big(34), &big(2));
    assert_eq!((trial.n, trial.fate), (big(341), Fate::Unproved));
    assert_eq!(multipliers(&big(67), 13).unwrap().1, big(33));
}

#[test]
fn every_fate_is_true() {
    for q in [3, 5, 7, 11, 31, 67, 97, 211].map(big) {
        for (k, g) in (1..200).flat_map(|k| (0..6).map(move |g| (big(k), big(g)))) {
            let Trial { n, fate, .. } = Trial::new(&q, &k, &g);
            if !matches!(fate, Fate::UnluckyBase | Fate::Unproved) {
                assert_eq!(baillie_psw(&n).is_composite(), fate != Fate::Proved, "{n}, base {g}");
            }
        }
    }
}

#[test]
fn the_chosen_sizes_reach_their_target() {
    let missed = |&bits: &u64| building(sizes(4, bits), None).finished().top().bits() != bits;
    assert_eq!((16..=200).filter(missed).collect::<Vec<_>>(), [0; 0]);
    for seed in 0..20 {
        let end = building(sizes(4, 64), Some(Random::new(seed))).finished();
        assert_eq!(end.top().bits(), 64);
        assert_eq!(end.certificate(Certificate::bare(big(11))).check(), Ok(()));
    }
}

#[test]
fn a_stage_with_no_prime_ends_the_run() {
    let end = building(vec![6, 10], None).finished();
    assert_eq!((end.frame().unwrap().n, end.top()), (big(45), &big(11)));
}
