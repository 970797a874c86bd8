//! Every case of `tests/cases/course.json`, typed into a cell.

use crate::support;
use crate::support::*;
use garbell_engine::expr;
use garbell_engine::tuned::baillie_psw;
use garbell_wire::notebook::Outcome;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;
use serde_json::{Value as Json, json};

/// The comparison experiment is not a call, and is tested with its lesson.
const ELSEWHERE: [&str; 2] = ["c1-compare-integers", "c1-compare-primes"];

fn cases() -> Vec<Json> {
    let file: Json =
        serde_json::from_str(include_str!("../../../tests/cases/course.json")).unwrap();
    file["cases"].as_array().unwrap().clone()
}

/// Several tests share the cases, so that the long ones run side by side.
fn check_where(is_mine: fn(&str) -> bool) {
    for case in cases() {
        let id = text(&case["id"]);
        if is_mine(id) && !ELSEWHERE.contains(&id) {
            check(&case);
        }
    }
}

#[test]
fn the_sage_chapters() {
    check_where(|id| !id.starts_with("f-"));
}

#[test]
fn the_mathematica_notebook() {
    check_where(|id| id.starts_with("f-") && !id.starts_with("f-pm1"));
}

#[test]
fn the_p_minus_1_method() {
    check_where(|id| id.starts_with("f-pm1"));
}

#[test]
fn only_listed_cases_are_left_out() {
    let cases = cases();
    assert_eq!(cases.len(), 140);
    let function =
        |id: &str| text(&cases.iter().find(|case| case["id"] == id).unwrap()["function"]);
    assert!(ELSEWHERE.iter().all(|id| function(id) == "experiment:compare"));
}

fn text(json: &Json) -> &str {
    json.as_str().unwrap_or_else(|| panic!("{json} is not a string"))
}

fn items(json: &Json) -> &[Json] {
    json.as_array().unwrap_or_else(|| panic!("{json} is not a list"))
}

fn number(json: &Json) -> BigUint {
    expr::read(text(json)).unwrap().value.to_biguint().unwrap()
}

/// A value of the file as the notebook prints it.
fn printed(json: &Json) -> String {
    json.to_string().replace('"', "").replace(',', ", ")
}

/// A printed result as nested lists of strings.
fn parsed(result: &str) -> Json {
    let quoted = result.split(", ").map(|piece| {
        let word = piece.trim_matches(['[', ']']);
        if word.is_empty() { piece.to_owned() } else { piece.replace(word, &format!("\"{word}\"")) }
    });
    serde_json::from_str(&quoted.collect::<Vec<_>>().join(",")).unwrap()
}

fn source(case: &Json) -> String {
    let arguments = items(&case["args"]).iter().map(printed).collect::<Vec<_>>().join(", ");
    let name = match text(&case["function"]) {
        "Factoritza:bound" => "FactoritzaFita",
        "Factoritza:v2" => "Factoritza2",
        "Factoritza:v3" => "Factoritza",
        "PollardRho:F" => "PollardRho",
        "builtin:factor" => "FactorInteger",
        "builtin:prime_range" => "prime_range",
        "remark:storage" => {
            return format!(
                "L = LlistaDePrimers({arguments}); bits = len([k for k in range(64) if 2^k <= L[-1]])
                [len(L), L[-1], bits, len(L) * bits, len(Eratostenes({arguments}))]"
            );
        }
        "remark:prime_share" => {
            return format!("n = {arguments}; c = primecount(n); [c / gcd(c, n), n / gcd(c, n)]");
        }
        // √(πp/8), rounded, with π to fifteen places.
        "remark:rho_length" => {
            return format!("(isqrt(3141592653589793 * {arguments} // (2 * 10^15)) + 1) // 2");
        }
        name => name,
    };
    if case["chapter"] == "F" {
        format!("{name}[{arguments}]")
    } else {
        format!("{name}({arguments})")
    }
}

fn check(case: &Json) {
    let (id, expect, source) = (text(&case["id"]), &case["expect"], source(case));
    let outcome = run(&source);
    assert_eq!(outcome.fault, None, "{id}");
    let result = outcome.result.as_deref().unwrap();
    let fields =
        |names: &[&str]| Json::Array(names.iter().map(|name| expect[name].clone()).collect());
    let is = |expected: &Json| assert_eq!(result, printed(expected), "{id}");
    let n = || number(&case["args"][0]);
    match (text(&case["function"]), expect["property"].as_str()) {
        (_, Some("complete_or_undecided")) => check_division(id, &expect["sample"], &outcome),
        (_, Some(property)) => {
            assert!(holds(property, &n(), &parsed(result), case), "{id} gave {result}");
        }
        ("Eratostenes", _) if expect["bits"].is_null() => {
            let ones = result.matches('1').count();
            assert_eq!(json!([outcome.entries, ones]), fields(&["length", "ones"]), "{id}");
        }
        ("Eratostenes", _) => is(&text(&expect["bits"]).chars().map(String::from).collect()),
        ("LlistaDePrimers" | "builtin:prime_range", _) if expect["primes"].is_null() => {
            let last = result.trim_end_matches(']').rsplit(' ').next();
            assert_eq!(json!([outcome.entries, last]), fields(&["count", "last"]), "{id}");
        }
        ("LlistaDePrimers", _) => is(&expect["primes"]),
        ("remark:storage", _) => {
            is(&fields(&["count", "last", "bits_per_value", "value_bits", "sieve_bits"]))
        }
        ("remark:prime_share", _) => is(&text(&expect["fraction"]).split('/').collect()),
        ("remark:rho_length", _) => is(&expect["rounded"]),
        ("SolovayStrassenCert" | "MillerRabinCert", _) => match text(&expect["verdict"]) {
            "true" => is(&json!([n().to_string(), true, expect["generator"], expect["primes"]])),
            "false" => is(&json!([n().to_string(), false, expect["witness"]])),
            _ => is(&expect["verdict"]),
        },
        ("SolovayStrassenTest" | "MillerRabinTest" | "SolovayStrassen" | "MillerRabin", _) => {
            is(&expect["verdict"]);
        }
        ("Factoritza:bound", _) => is(&fields(&["factors", "n", "bound", "count"])),
        ("Factoritza:v2" | "builtin:factor", _) => is(&expect["factors"]),
        ("Divisio" | "Divisio1", _) => check_division(id, expect, &outcome),
        ("Fermat", _) => {
            is(&expect["pair"]);
            if expect["consecutive_primes"] == true {
                let [p, q] = [0, 1].map(|index| text(&expect["pair"][index]));
                assert_eq!(support::result(&format!("NextPrime[{p} - 1]")), p);
                assert_eq!(support::result(&format!("NextPrime[{p}]")), q);
            }
        }
        ("PollardPM1", _) if expect["pair"].is_null() => is(&expect["unchanged"]),
        ("PollardPM1", _) => {
            is(&expect["pair"]);
            assert_eq!(
                outcome.remarks[0].value("r").unwrap().to_string(),
                printed(&expect["step"])
            );
        }
        (function, _) => panic!("{id}: nothing checks {function}"),
    }
}

fn check_division(id: &str, expect: &Json, outcome: &Outcome) {
    let unfinished = json!([expect["factors"], expect["cofactor"]]);
    let (remark, shape) = match text(&expect["status"]) {
        "complete" => ("remark.complete", &expect["factors"]),
        "composite" => ("remark.cofactor_composite", &unfinished),
        "probable_prime" => ("remark.cofactor_no_witness", &unfinished),
        status => panic!("{id}: {status}"),
    };
    assert_eq!(
        (outcome.result.clone(), remarks(outcome)),
        (Some(printed(shape)), vec![remark]),
        "{id}"
    );
}

/// The properties are checked with `num-bigint`'s arithmetic, not the engine's.
fn holds(property: &str, n: &BigUint, result: &Json, case: &Json) -> bool {
    let minus_one = n - 1u32;
    let power = |g: &BigUint, exponent: &BigUint| g.modpow(exponent, n);
    let witness = || {
        let g = number(&result[2]);
        assert!(number(&result[0]) == *n && result[1] == "false" && g.bits() > 1 && g < minus_one);
        g
    };
    match property {
        "euler_witness" => {
            let g = witness();
            let symbol = if jacobi_is_one(g.clone(), n.clone()) {
                BigUint::one()
            } else {
                minus_one.clone()
            };
            !g.gcd(n).is_one() || power(&g, &(&minus_one >> 1)) != symbol
        }
        "strong_witness" => {
            let (g, twos) = (witness(), minus_one.trailing_zeros().unwrap());
            !power(&g, &(&minus_one >> twos)).is_one()
                && (1..=twos).all(|halvings| power(&g, &(&minus_one >> halvings)) != minus_one)
        }
        "primitive_root" => {
            let (g, primes) = (number(&result[1]), &case["expect"]["primes"]);
            result[0] == "true"
                && result[2] == *primes
                && power(&g, &minus_one).is_one()
                && items(primes).iter().all(|q| !power(&g, &(&minus_one / number(q))).is_one())
        }
        "split_or_unchanged" if result.is_string() => {
            number(result) == *n && case["expect"]["usual"] == "unchanged"
        }
        "split_or_unchanged" => {
            let (a, b) = (number(&result[0]), number(&result[1]));
            a.bits() > 1 && b.bits() > 1 && &a * &b == *n && (a <= b || case["chapter"] != "F")
        }
        "valid_marked_factorisation" => is_marked_factorisation(n, items(result), &case["expect"]),
        _ => panic!("unknown property {property}"),
    }
}

/// Whether (a/n) = 1, for a coprime to an odd n.
fn jacobi_is_one(a: BigUint, n: BigUint) -> bool {
    let a = a % &n;
    let Some(twos) = a.trailing_zeros() else { return true };
    let odd = a >> twos;
    let flips = (twos % 2 == 1 && n.bit(1) != n.bit(2)) != (odd.bit(1) && n.bit(1));
    jacobi_is_one(n, odd) != flips
}

fn is_marked_factorisation(n: &BigUint, entries: &[Json], expect: &Json) -> bool {
    let bases: Vec<BigUint> = entries.iter().map(|entry| number(&entry[0])).collect();
    let powers =
        entries.iter().zip(&bases).map(|(entry, base)| base.pow(text(&entry[1]).parse().unwrap()));
    let is_prime =
        |base: &BigUint| items(&expect["factorisation"]).iter().any(|p| number(&p[0]) == *base);
    let primes = bases.iter().take_while(|base| is_prime(base)).count();
    let is_marked_rightly = |(index, base): (usize, &BigUint)| match entries[index][2].as_str() {
        None => index < primes && *base < 100_000u32.into(),
        Some("?") => index < primes && *base > 100_000u32.into(),
        Some(mark) => mark == "**" && baillie_psw(base).is_composite(),
    };
    powers.product::<BigUint>() == *n
        && (0..bases.len()).all(|i| (0..i).all(|j| bases[i].gcd(&bases[j]).is_one()))
        && bases[..primes].is_sorted()
        && bases.iter().enumerate().all(is_marked_rightly)
        && (primes == bases.len() || expect["usual"] != "complete")
}
