//! The functions of the lessons past the course. The values are the lessons' own, or PARI/GP's.

use crate::support::*;

/// The result and the keys of the remarks.
#[track_caller]
fn says(source: &str, expected: &str, said: &[&str]) {
    let outcome = run(source);
    let keys = Vec::from_iter(said.iter().map(|key| format!("remark.{key}")));
    assert_eq!(outcome.result.as_deref(), Some(expected), "{source}: {:?}", outcome.fault);
    assert_eq!(remarks(&outcome), keys, "{source}");
}

#[test]
fn the_curve_method_says_how_it_ended() {
    says("ECM(2773, 5, 1)", "[47, 59]", &["ecm_split"]);
    says("ECM(2773, 5, 1, 2)", "[47, 59]", &["ecm_discriminant"]);
    says("ECM(2773, 5, 1, 4)", "2773", &["ecm_bound"]);
    says("ECM(31, 5, 1)", "31", &["ecm_singular"]);
    says("ECM(101, 200, 5)", "101", &["ecm_collapse"]);
    says("ECM(2^67 - 1, 500, 100, -7)", "[193707721, 761838257287]", &["ecm_split"]);
    let big = run("ECM((80! + 1) / (672937 * 351900745811), 11000, 2, 43)[0]");
    assert_eq!(big.result.unwrap(), "1374851388985363");
    let said = ["a", "r"].map(|name| big.remarks[0].value(name).unwrap().to_string());
    assert_eq!(said, ["44", "8221"]);
}

#[test]
fn points_add_until_a_slope_fails() {
    results(
        "
        ec_add([0, 1], [0, 1], 1, 2773) => [2080, 1732]
        ec_multiply([0, 1], 4, 1, 2773) => [999, 1934]
        ec_multiply([0, 1], 12, 3, 2773) => [1698, 1081]
        ec_add([5, 1], [6, 3], 2, 17) => [10, 6]
        ec_add([0], [22, -16], 2, 17) => [5, 1]
        ec_add([5, 1], [5, 16], 2, 17) => [0]
        ec_add([0, 0], [0, 0], 1, 17) => [0]
        [ec_mul([5, 1], r, 2, 17) for r in [2, 18, 19, -1, 0]] => [[6, 3], [5, 16], [0], [5, 16], [0]]
        ec_mul([2, 3], 10^30, -3, 2^61 - 1) => [1629028330916809163, 450915522230482748]
        ",
    );
    says("ec_add([999, 1934], [2080, 1732], 1, 2773)", "47", &["no_slope"]);
    says("ec_multiply([0, 1], 600, 1, 2773)", "47", &["no_slope"]);
    // This y is 1 modulo 47 and −1 modulo 59.
    says("ec_add([0, 1], [0, 471], 1, 2773)", "59", &["no_slope"]);
}

#[test]
fn the_sieve_says_how_it_ended() {
    says("QuadraticSieve(4681)", "[31, 151]", &["qs_split"]);
    says("QuadraticSieve(1649, 7)", "[17, 97]", &["qs_split"]);
    says("QuadraticSieve(4681, 31)", "[31, 151]", &["qs_small_factor"]);
    says("QuadraticSieve(101^2, 13)", "[101, 101]", &["qs_square"]);
    says("QuadraticSieve(23^3, 19)", "12167", &["qs_useless"]);
    says("QuadraticSieve(2^67 - 1, 10)", "147573952589676412927", &["qs_too_few"]);
    let cole = run("quadratic_sieve(2^67 - 1, 2000)");
    assert_eq!(cole.result.unwrap(), "[193707721, 761838257287]");
    let counts = ["primes", "relations", "tried"]
        .map(|name| cole.remarks[0].value(name).unwrap().to_string());
    assert_eq!(counts, ["156", "166", "2"]);
}

#[test]
fn a_method_gives_n_or_two_proper_parts_of_any_small_n() {
    for call in ["ECM(n, 10, 5)", "QuadraticSieve(n)"] {
        let wrong = format!(
            "[n for n in range(2, 300) for r in [{call}] if r != n and (prod(r) != n or r[0] == 1)]"
        );
        assert_eq!(result(&wrong), "[]", "{call}");
    }
}

#[test]
fn a_message_comes_back() {
    says("rsa_key(11, 17, 7)", "[187, 7, 23]", &["rsa_key"]);
    results(
        r#"
        rsa_encrypt(42, 7, 187) => 15
        rsa_decrypt(15, 23, 187) => 42
        [m for m in range(187) if rsa_decrypt(rsa_encrypt(m, 7, 187), 23, 187) != m] => []
        text_to_number("Hi") => 18537
        text_to_number("prime") => 482955849061
        number_to_text(text_to_number("True story")) => "True story"
        text_to_number("Adéu, l’estiu") => 86923017907568283497463673798436088181
        "#,
    );
    let session = session(0);
    let drawn = "p, q = rsa_primes(100, 3); [p != q, p // 2^99, q // 2^99, p % 3, q % 3, isprime(p), isprime(q)]";
    assert_eq!(result_in(&session, drawn), "[true, 1, 1, 2, 2, prime, prime]");
    let key = run_in(&session, "n, e, d = rsa_key(p, q, 3)");
    assert_eq!(remarks(&key), ["remark.rsa_key", "remark.rsa_unproved"]);
    let sent = "number_to_text(rsa_decrypt(rsa_encrypt('x² − 1  ≠ 0…', e, n), d, n))";
    assert_eq!(result_in(&session, sent), "\"x² − 1  ≠ 0…\"");
}

#[test]
fn each_weak_key_falls_to_its_attack() {
    says("rsa_attack(5959, 3)", "[59, 101, 3867]", &["by_fermat"]);
    says("rsa_attack(1403, 7)", "[23, 61, 943]", &["by_pm1"]);
    says("rsa_attack([3233, 4819, 4757, 6059], 17)", "[53, 61, 2753]", &["by_shared_prime"]);
    says("rsa_attack(90581, 17993)", "[239, 379, 5]", &["by_wiener"]);
    says("rsa_attack(1019 * (2^89 - 1), 65537)[0]", "1019", &["by_rho"]);
    let big = "p = 3 * 2^1022 + 1037; q = p + 2^500 + 304; rsa_attack(p * q, 65537)[:2] == [p, q]";
    says(big, "true", &["by_fermat"]);
    says(
        "n = prod(rsa_primes(128)); rsa_attack(n, 65537) == n",
        "true",
        &["rsa_primes", "unbroken"],
    );
    says("Wiener(90581, 17993)", "[239, 379, 5]", &["by_wiener"]);
    says("Wiener(5959, 3)", "5959", &["wiener_failed"]);
    results(
        "
        convergents(17993, 90581)[:4] => [[0, 1], [1, 5], [29, 146], [117, 589]]
        primes_from_phi(187, 160) => [11, 17]
        ",
    );
}

#[test]
fn bad_arguments_are_explained() {
    faults(
        r#"
        ECM(1, 5, 1) => fault.too_small 1
        ECM(10^500, 5, 1) => fault.too_many_digits 10^500
        ECM(2773, 10^7, 1) => fault.too_large 10^7
        ECM(2773, 5, 0) => fault.too_small 0
        ec_add([0, 1], [1, 1], 1, 2773) => fault.other_curve [1, 1]
        ec_add([0, 1], 5, 1, 2773) => fault.not_a_point 5
        ec_mul([1, 2, 3], 5, 1, 2773) => fault.not_a_point [1, 2, 3]
        ec_mul([1, 1], 5, 0, 17) => fault.singular
        QuadraticSieve(-15) => fault.too_small -15
        QuadraticSieve(10^30) => fault.too_many_digits 10^30
        QuadraticSieve(4681, 10^6) => fault.too_large 10^6
        rsa_key(11, 11, 7) => fault.rsa_equal_primes
        rsa_key(11, 15, 3) => fault.rsa_not_prime
        rsa_key(0, 17, 3) => fault.rsa_not_prime
        rsa_key(11, 17, 5) => fault.rsa_not_coprime
        rsa_key(11, 17, 1) => fault.rsa_small_exponent
        rsa_key(2^4000, 2^4000, 3) => fault.too_many_bits
        rsa_primes(8) => fault.too_small 8
        rsa_primes(64, 4) => fault.rsa_not_coprime
        rsa_primes(64, 2^40 + 1) => fault.too_many_bits 2^40 + 1
        rsa_encrypt(187, 7, 187) => fault.rsa_long_message 187
        rsa_encrypt("Hi", 7, 187) => fault.rsa_long_message "Hi"
        rsa_decrypt(-1, 23, 187) => fault.too_small -1
        text_to_number("True") => fault.not_a_text "True"
        number_to_text(255) => fault.no_text 255
        rsa_attack(5958, 3) => fault.rsa_even_modulus
        rsa_attack(3 * 5 * 7, 5) => fault.rsa_not_prime
        rsa_attack([], 3) => fault.rsa_moduli []
        primes_from_phi(187, 150) => fault.not_phi 150
        "#,
    );
}

#[test]
fn a_variable_may_have_a_function_s_name() {
    results(
        "
        ecm = 6; wiener = [3, 4]; ecm // wiener[0] + 12 // ecm => 4
        [convergents^2 for convergents in [2, 3]] => [4, 9]
        rsa_key = rsa_key(11, 17, 7); rsa_key[2] => 23
        ",
    );
}
