//! The factoring page's links: each opens a lesson, which splits its number.

use std::collections::{BTreeMap, BTreeSet};

use crate::support::{END, Player, lesson};
use garbell_engine::tuned::{Effort, Origin, Part, next_prime};
use garbell_engine::{Random, expr};
use garbell_lessons::watch::watch;
use garbell_wire::book::Lesson;
use garbell_wire::notebook::Watch;
use garbell_wire::{Params, Value};
use num_bigint::BigUint;

fn number(text: &str) -> BigUint {
    expr::read(text).unwrap().value.into_parts().1
}

fn prime(random: &mut Random, digits: u32) -> BigUint {
    let least = BigUint::from(10u32).pow(digits - 1);
    next_prime(&(random.below(&(&least * 8u32)) + least))
}

/// The calculator's splits of n, each with its link.
fn splits(n: &BigUint, known: &[BigUint]) -> Vec<(BigUint, Watch)> {
    let mut run = garbell_calculator::factoriser(n, 0);
    run.use_known(known);
    while run.round() {}
    let all = [&run.parts(), run.ancestors()].concat();
    let link = |whole: &Part| {
        let pieces = Vec::from_iter(all.iter().filter(|it| it.parent == Some(whole.revision)));
        (whole.base.clone(), watch(&whole.base, &pieces))
    };
    run.ancestors().iter().map(link).collect()
}

/// The link for a split of p·q that some method is said to have made.
fn claimed(p: &BigUint, q: &BigUint, origin: Origin) -> Watch {
    let part = |base: &BigUint, origin| {
        let mut part = garbell_calculator::factoriser(base, 0).parts().remove(0);
        part.origin = origin;
        part
    };
    watch(&(p * q), &[&part(p, origin), &part(q, Origin::Cofactor)])
}

#[derive(Default)]
struct Reader {
    lessons: BTreeMap<String, Lesson>,
    /// Each lesson, and whether it had a smaller number.
    seen: BTreeSet<(String, bool)>,
}

impl Reader {
    /// Runs a link to its end, which must be a split, and gives the result.
    fn follow(&mut self, whole: &BigUint, link: &Watch) -> String {
        let slug = &link.lesson;
        self.seen.insert((slug.clone(), link.inputs.get("n").is_some()));
        let inputs: Params =
            [("n", &*whole.to_string())].into_iter().chain(link.inputs.iter()).collect();
        let lesson = self.lessons.entry(slug.clone()).or_insert_with(|| lesson(slug));
        let is_input = |name| lesson.spec.input.iter().any(|input| input.name == name);
        assert!(inputs.iter().all(|(name, _)| is_input(name)), "{link:?}");
        let end = Player::open_with(lesson, &inputs).unwrap().go(END);
        assert!(end.position.step < 3_000_000, "{whole}: {link:?}");
        let Value::Product(product) = end.conclusion.unwrap().result else { panic!("{link:?}") };
        let n = inputs.get("n").unwrap();
        assert!(product.factors.iter().all(|factor| factor.base != n), "{whole}: {link:?}");
        product.to_string()
    }
}

#[test]
fn each_method_opens_its_own_lesson_on_the_number_that_it_split() {
    let mut reader = Reader::default();
    for (n, slug, result) in [
        ("5040", "trial-division", "2^4 * 3^2 * 5 * 7"),
        ("304821096639811^2", "factoriser", "304821096639811^2"),
        ("1000000007*998244353", "ecm", "998244353 * 1000000007"),
        ("2^64+1", "rho", "274177 * 67280421310721"),
        ("(10^30+57)*(10^30+99)", "fermat-factoring", "(10^30+57)*(10^30+99)"),
        ("(27!+1)*(2^521-1)", "p-minus-1", "(27!+1)*(2^521-1)"),
        ("100000000003*300000000077", "quadratic-sieve", "100000000003 * 300000000077"),
    ] {
        let [(whole, link)] = &splits(&number(n), &[])[..] else { panic!("{n}") };
        assert_eq!((link.lesson.as_str(), link.inputs.get("n")), (slug, None), "{n}");
        let factors = |text: &str| Vec::from_iter(text.split('*').map(number));
        assert_eq!(factors(&reader.follow(whole, link)), factors(result));
    }
    // Both primes of the divisor that p − 1 finds are smooth, and the lesson finds one first.
    let [(whole, link), ..] = &splits(&number("(27!+1)*(37!+1)*(2^521-1)"), &[])[..] else {
        panic!()
    };
    assert_eq!((link.lesson.as_str(), link.inputs.get("n")), ("p-minus-1", None));
    reader.follow(whole, link);
    let [(whole, link), ..] = &splits(&8051u32.into(), &[83u32.into()])[..] else { panic!() };
    assert_eq!(reader.follow(whole, link), "83^2 * 97");
}

#[test]
fn the_links_of_seeded_numbers_all_split() {
    let (mut reader, mut random) = (Reader::default(), Random::new(5));
    let shapes: [&[u32]; 10] = [
        &[2, 3, 9],
        &[6, 6],
        &[6, 6, 6],
        &[9, 10],
        &[6, 7, 30],
        &[8, 9, 20],
        &[10, 11],
        &[10, 40],
        &[13, 50],
        &[16, 17],
    ];
    for (index, shape) in shapes.iter().cycle().take(50).enumerate() {
        let primes = Vec::from_iter(shape.iter().map(|&digits| prime(&mut random, digits)));
        let repeated = primes[0].pow(u32::from(index % 7 == 0));
        for (whole, link) in splits(&(primes.iter().product::<BigUint>() * repeated), &[]) {
            reader.follow(&whole, &link);
        }
    }
    for slug in ["ecm", "quadratic-sieve"] {
        assert!([false, true].iter().all(|&is| reader.seen.contains(&(slug.to_owned(), is))));
    }
}

#[test]
fn a_split_too_long_to_show_has_a_smaller_number_from_its_leading_digits() {
    let mut reader = Reader::default();
    // The least primes from 314, 3141 and 27182 are 317, 3163 and 27191; 2729 is the second from 2718.
    let (p, q) = (number("31415926535*10^500+1"), number("27182818284*10^600+1"));
    let mut result = |origin| reader.follow(&(&p * &q), &claimed(&p, &q, origin));
    assert_eq!(result(Origin::Split(Effort::Siqs { relations: 1, needed: 1 })), "317 * 2729");
    assert_eq!(result(Origin::Split(Effort::Ecm { curves: 1, b1: 1 })), "317 * 27191");
    assert_eq!(result(Origin::Split(Effort::Fermat { steps: 1 })), "3163 * 3559");
    let mut only = |n: &str| {
        let (whole, link) = &splits(&number(n), &[])[0];
        reader.follow(whole, link)
    };
    assert_eq!(only("3000!"), "2^3 * 3^3 * 5^3 * 7^3 * 307");
    assert_eq!(only("65537^1009"), "659^5");
}

#[test]
fn every_kind_of_smaller_number_splits() {
    let (mut reader, mut random) = (Reader::default(), Random::new(6));
    let efforts = [
        Effort::Fermat { steps: 1 },
        Effort::Rho { steps: 1 },
        Effort::PMinus1 { bound: 1 },
        Effort::Ecm { curves: 1, b1: 1 },
        Effort::Siqs { relations: 1, needed: 1 },
    ];
    let others = [Origin::Known, Origin::Root { degree: 2 }];
    let long = BigUint::from(10u32).pow(600);
    let mut draw = || random.below(&long) + 2u32;
    let ends = [(&long + 1u32, &long + 3u32), (&long - 1u32, &long - 3u32)];
    for (p, q) in (0..40).map(|_| (draw(), draw())).chain(ends) {
        for origin in efforts.map(Origin::Split).into_iter().chain(others) {
            let link = claimed(&p, &q, origin);
            assert!(link.inputs.get("n").is_some_and(|n| n.len() <= 9), "{link:?}");
            reader.follow(&p, &link);
        }
    }
}
