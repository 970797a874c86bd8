//! Textbook RSA and the attacks on it. The values are PARI/GP's.

use crate::support::{big, number, seeded};
use garbell_engine::textbook::rsa::{
    Attack, DEFAULT_BUDGET, Ending, Exchange, Fault, PrivateKey, PublicKey, Race, Sheet, Wiener,
    decode, encode, primes_from_phi,
};
use garbell_engine::tuned::{baillie_psw, next_prime};
use garbell_engine::{Machine, Random};
use num_bigint::BigUint;
use proptest::prelude::*;

fn race_within(moduli: &[&str], e: u64, budget: u64) -> Race {
    let keys: Vec<_> = moduli.iter().map(|n| PublicKey { n: number(n), e: big(e) }).collect();
    let ciphertext = keys[0].encrypt(&big(42)).unwrap();
    Race::new(&keys, 0, &ciphertext, budget).unwrap().finished()
}

fn race(moduli: &[&str], e: u64) -> Race {
    race_within(moduli, e, DEFAULT_BUDGET)
}

/// p, q, n, φ, e, d, c and the message.
fn written(sheet: Sheet) -> String {
    let Sheet { p, q, n, phi, e, d, c, decrypted } = sheet;
    let text = |value: Option<BigUint>| value.map_or("?".into(), |value| value.to_string());
    [p, q, n, phi, e, d, c, decrypted].map(text).join(" ")
}

#[test]
fn forty_two_goes_to_fifteen_and_back() {
    let mut exchange = Exchange::new(&big(11), &big(17), &big(7), &big(42)).unwrap();
    (0..4).for_each(|_| exchange.step());
    assert_eq!(written(exchange.frame()), "11 17 187 160 ? ? ? ?");
    assert_eq!(written(exchange.finished().frame()), "11 17 187 160 7 23 15 42");
}

#[test]
fn every_message_comes_back_even_if_it_shares_a_prime_with_n() {
    let key = PrivateKey::new(&big(11), &big(17), &big(7)).unwrap();
    // λ(187) = 80, so 23 + 80 decrypts too, though it does not invert 7 modulo φ.
    let twin = PrivateKey { d: big(103), ..key.clone() };
    for message in (0..187).map(big) {
        let ciphertext = key.public.encrypt(&message).unwrap();
        assert_eq!(key.decrypt(&ciphertext).as_ref(), Ok(&message));
        assert_eq!(twin.decrypt(&ciphertext), Ok(message));
    }
}

#[test]
fn phi_gives_the_primes_away() {
    let fits = |phi: u64| primes_from_phi(&big(187), &big(phi));
    assert_eq!((0..400).filter(|&phi| fits(phi).is_some()).collect::<Vec<_>>(), [160]);
    assert_eq!(fits(160).map(|(p, q)| p + q), Some(big(28)));
}

#[test]
fn bad_parameters_are_named() {
    let fault = |p, q, e, m| Exchange::new(&big(p), &big(q), &big(e), &big(m)).err();
    assert_eq!(fault(11, 17, 15, 42), Some(Fault::NotCoprime(big(5))));
    assert_eq!(fault(11, 11, 7, 42), Some(Fault::EqualPrimes));
    assert_eq!(fault(11, 561, 7, 42), Some(Fault::NotPrime(big(561))));
    assert_eq!(fault(0, 17, 7, 42), Some(Fault::NotPrime(big(0))));
    assert_eq!(fault(11, 17, 1, 42), Some(Fault::SmallExponent));
    assert_eq!(fault(11, 17, 7, 187), Some(Fault::LongMessage));
    assert_eq!(PrivateKey::new(&number("2^4423-1"), &big(3), &big(5)), Err(Fault::PastLimit));
    let drawn = |bits, e, m| Exchange::drawn(bits, 0, &big(e), &big(m)).err();
    assert_eq!(drawn(16, 4, 42), Some(Fault::NotCoprime(big(2))));
    assert_eq!(drawn(16, 3, 1 << 30), Some(Fault::LongMessage));
    assert_eq!(drawn(15, 3, 42), Some(Fault::PastLimit));
}

#[test]
fn a_text_is_its_bytes() {
    assert_eq!(encode("RSA"), big(0x52_53_41));
    assert_eq!(decode(&encode("adéu, π")).as_deref(), Some("adéu, π"));
    assert_eq!((decode(&big(0xff)), decode(&big(0x41_07))), (None, None));
}

#[test]
fn each_weak_key_falls_to_its_own_attack() {
    for (moduli, e, winner, moves, sheet) in [
        (&["5959"][..], 3, Attack::Fermat, 3, "59 101 5959 5800 3 3867 2580 42"),
        (&["1403"], 7, Attack::PMinus1, 4, "61 23 1403 1320 7 943 728 42"),
        (&["90581"], 17993, Attack::Wiener, 1, "239 379 90581 89964 17993 5 82677 42"),
        (
            &["3233", "4819", "4757", "6059"],
            7,
            Attack::SharedPrime,
            1,
            "61 53 3233 3120 7 1783 240 42",
        ),
    ] {
        let end = race(moduli, e);
        assert_eq!((end.winner(), end.lanes().moves(winner)), (Some(winner), moves));
        assert_eq!(written(end.frame()), sheet);
    }
}

#[test]
fn only_the_first_two_keys_share_a_prime() {
    let end = race(&["4757", "3233", "4819", "6059"], 13);
    assert_eq!(end.lanes().ending(Attack::SharedPrime), Some(&Ending::Exhausted));
    let shared = end.lanes().pairs.iter().filter(|pair| pair.gcd != big(1));
    assert_eq!(shared.map(|it| (it.keys, it.gcd.clone())).collect::<Vec<_>>(), [((1, 2), big(61))]);
    let twins = race(&["4757", "4757"], 13);
    assert_eq!(twins.lanes().ending(Attack::SharedPrime), Some(&Ending::Exhausted));
}

#[test]
fn close_primes_of_1024_bits_fall_in_one_move() {
    let end = race(&["(3*2^1022+1037)*(3*2^1022+1037+2^500+304)"], 65537);
    assert_eq!((end.winner(), end.lanes().moves(Attack::Fermat)), (Some(Attack::Fermat), 1));
    let Sheet { p, n, decrypted, .. } = end.frame();
    assert_eq!((p, decrypted), (Some(number("3*2^1022+1037")), Some(big(42))));
    assert_eq!(n.unwrap().bits(), 2048);
}

#[test]
fn every_attack_gives_up_on_a_drawn_key() {
    let key = Exchange::drawn(128, 0, &big(65537), &big(42)).unwrap().finished().frame();
    let end = race_within(&[&key.n.unwrap().to_string(), "3233"], 65537, 1000);
    let ending = |attack| end.lanes().ending(attack).cloned().unwrap();
    assert_eq!([Attack::SharedPrime, Attack::Wiener].map(ending), [const { Ending::Exhausted }; 2]);
    for attack in [Attack::Fermat, Attack::PMinus1, Attack::Rho] {
        assert_eq!((ending(attack), end.lanes().moves(attack)), (Ending::OutOfBudget, 1000));
    }
    assert_eq!((end.winner(), end.frame().p), (None, None));
}

#[test]
fn what_was_never_a_key_is_found_out() {
    assert_eq!(race(&["105"], 5).fault(), Some(&Fault::NotPrime(big(15))));
    assert_eq!(race(&["121"], 7).fault(), Some(&Fault::EqualPrimes));
    assert_eq!(race(&["187"], 5).fault(), Some(&Fault::NotCoprime(big(5))));
    assert_eq!(race(&["101"], 7).winner(), None);
    for n in [0, 1, 58] {
        let key = PublicKey { n: big(n), e: big(3) };
        assert_eq!(Race::new(&[key], 0, &big(0), 1).err(), Some(Fault::TrivialModulus));
    }
}

/// For n of 256 bits the theorem's threshold is at 62.4 bits. The rates are those of another sample.
#[test]
fn wiener_fades_just_past_its_threshold() {
    let mut random = Random::new(0);
    let mut draw =
        |bits: u64| (random.below(&(big(1) << (bits - 1))) + (big(1) << (bits - 1))) | big(1);
    let primes: Vec<_> = (0..40).map(|_| next_prime(&draw(128))).collect();
    let pairs = primes.iter().flat_map(|p| primes.iter().map(move |q| (p, q)));
    let pairs: Vec<_> = pairs.filter(|&(p, q)| p < q && (p * q).bits() == 256).collect();
    for (bits, percent) in [(61, 100..=100), (64, 45..=65), (67, 0..=5)] {
        let falls = |&&(p, q): &&(&BigUint, &BigUint)| {
            let phi = (p - 1u32) * (q - 1u32);
            let e = std::iter::repeat_with(|| draw(bits)).find_map(|d| d.modinv(&phi)).unwrap();
            let guess = Wiener::new(&PublicKey { n: p * q, e }).finished().frame().unwrap();
            guess.factors.is_some()
        };
        let rate = 100 * pairs.iter().filter(falls).count() / pairs.len();
        assert!(percent.contains(&rate), "{rate}% at {bits} bits");
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn a_drawn_key_works(bits in 16u64..80, seed: u64, e in prop::sample::select(&[3, 65537, 3_234_846_615][..])) {
        let sheet = Exchange::drawn(bits, seed, &big(e), &big(42)).unwrap().finished().frame();
        prop_assert_eq!(sheet.decrypted, Some(big(42)));
        prop_assert_ne!(&sheet.p, &sheet.q);
        for prime in [sheet.p.unwrap(), sheet.q.unwrap()] {
            prop_assert!(prime.bits() == bits && !baillie_psw(&prime).is_composite());
        }
    }

    /// Primes of 64 bits give n^(1/4)/3 > 2²⁹.
    #[test]
    fn wiener_finds_every_d_below_its_threshold(p: u64, q: u64, d in 3u64..1 << 29) {
        let [p, q] = [p, q].map(|start| next_prime(&big(start | 1 << 63)));
        let Ok(swapped) = PrivateKey::new(&p, &q, &big(d | 1)) else { return Ok(()) };
        let guess = Wiener::new(&PublicKey { n: &p * &q, e: swapped.d }).finished().frame().unwrap();
        prop_assert_eq!((guess.convergent.denominator, guess.phi), (big(d | 1), Some(swapped.phi)));
    }
}
