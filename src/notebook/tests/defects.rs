//! Where the course's printed code goes wrong. That code would fail each of these tests.

use crate::support::*;

#[track_caller]
fn says(source: &str, expected: &str, remark: &str) {
    let outcome = run(source);
    assert_eq!(
        (outcome.result.as_deref(), remarks(&outcome)),
        (Some(expected), vec![remark]),
        "{source}"
    );
}

#[test]
fn d1_rho_leaves_a_fixed_point() {
    results(
        "
        sum([PollardRho[101, 100, 15] == 101 for i in range(200)]) => 200
        sum([PollardRho[15, 100, 15] in [15, [3, 5]] for i in range(200)]) => 200
        PollardRho[4, 100, 15] => [2, 2]",
    );
}

#[test]
fn d2_fermat_finds_squares() {
    results("[Fermat(49, 1), Fermat(49, 24), Fermat(225, 8)] => [[7, 7], [7, 7], [15, 15]]");
}

#[test]
fn d3_fermat_tells_a_proof_from_giving_up() {
    says("Fermat(13, 6)", "[1, 13]", "remark.fermat_prime");
    says("Fermat(13, 5)", "[13, 1]", "remark.fermat_bound");
    for n in [0, 1, 6, -15] {
        assert_eq!(fault(&format!("Fermat({n}, 9)")).0, "fault.fermat_domain");
    }
}

#[test]
fn d4_the_check_proves_the_listed_primes() {
    for forgery in ["15, [true, 4, [14]]", "561, [true, 2, [560]]", "45, [true, 8, [2, 22]]"] {
        says(&format!("Comprova({forgery})"), "false", "fault.listed_not_prime");
    }
    for malformed in ["[false, 3, [2, 3, 5]]", "[true, 3]", "7", "[29, true, 3, [2, 3, 5]]"] {
        says(&format!("Comprova(31, {malformed})"), "false", "remark.malformed");
    }
    says("Comprova(43, 'Garbell certificate v2: 43 P=4 [2, 11]')", "false", "remark.proof_fails");
    says("Comprova(33, 'Garbell certificate v2: 33 P=3 [17]')", "false", "remark.not_prime");
    says("Comprova(31, [true, 2, [2, 3, 5]])", "false", "remark.bad_base");
    says("Comprova(31, [true, 3, [2, 3]])", "false", "fault.list_incomplete");
    says("Comprova(15, [true, 2, [2, 7]])", "false", "remark.not_prime");
}

#[test]
fn d5_the_searches_vet_their_lists() {
    faults(
        "
        Certifica(85, [2], 100) => fault.list_incomplete
        Certificat[85, {2}, 100] => fault.list_incomplete
        Certifica(31, [3, 5], 100) => fault.list_incomplete
        Pocklington(85, [2, 42], 100) => fault.listed_not_prime",
    );
}

#[test]
fn d6_pocklington_takes_the_gcd() {
    // The weaker condition accepts the base 35, which these draws meet some seven times.
    results("sum([Pocklington(2871, [2, 5, 7], 1)[1] == true for i in range(20000)]) => 0");
}

#[test]
fn d7_p_minus_1_says_why_it_failed() {
    says("PollardPM1(65, 3)", "65", "remark.pm1_bound");
    for (n, r) in [("65", "4"), ("2^32 + 1", "8"), ("2047", "11")] {
        let remark = run(&format!("PollardPM1({n}, 1000)")).remarks.remove(0);
        assert_eq!(remark.key, "remark.pm1_collapse");
        assert_eq!(remark.value("r").unwrap().to_string(), r);
    }
    results(
        "[PollardPM1(n, 1000, 3) for n in [65, 2^32 + 1, 2047]] => [[5, 13], [641, 6700417], 2047]",
    );
}

#[test]
fn d8_division_refuses_zero_and_minds_gaps() {
    for function in ["Divisio0", "Divisio1", "Divisio"] {
        assert_eq!(fault(&format!("{function}[0, 10]")).0, "fault.zero");
    }
    says("Divisio0[21, {2, 5}]", "[[], 21]", "remark.cofactor_undecided");
    says("Divisio[105, {2, 5}]", "[[[5, 1]], 21]", "remark.cofactor_composite");
    faults("Divisio0[16, {4}] => fault.listed_not_prime");
}

#[test]
fn d9_small_and_negative_input() {
    results(
        "
        [LlistaDePrimers(0), LlistaDePrimers(1), LlistaDePrimers(103)[-1]] => [[], [], 103]
        [SolovayStrassenTest(-11, 5), MillerRabinTest(-9, 20)] => [indeterminate, false]",
    );
    says("MillerRabinCert(-7, 1)", "[7, true, 3, [2, 3]]", "remark.sign_dropped");
    says("MillerRabinTest(1, 1)", "false", "remark.neither");
}

#[test]
fn d10_a_perfect_power_needs_no_rho() {
    results("Factoritza(304821096639811^2) => [[304821096639811, 2, ?]]");
}

#[test]
fn d11_no_needless_doubt() {
    results(
        "
        [Factoritza(11), Factoritza(22)] => [[[11, 1]], [[2, 1], [11, 1]]]
        sum([Divisio(2311, 10) == [[2311, 1]] for i in range(200)]) => 200",
    );
}
