//! Statements, lists, conditions and their faults.

use crate::support::*;
use garbell_engine::expr;
use proptest::prelude::*;

#[test]
fn statements_and_variables() {
    results(
        "
        a = 6; b = 7⏎a * b => 42
        n = 2^67 - 1; => 147573952589676412927
        a = b = 3; a + b => 6
        p, q = Fermat(5959, 100); q - p => 42
        p = 5; 2^p − 1 => 31
        x = -3; x^2 => 9
        x = 4; x² + x! + x# => 46
        x = 3; y = 4; x y + 2 (x + y) => 26
        e = 10^30; (2^e + 1) mod 7 => 3
        1 +⏎2 => 3
        [1,⏎ 2] => [1, 2]
        5⏎-3 => -3
        2, 3 => [2, 3]
        factors = [4, 5]; factors[1] => 5
        factor = 12; factor(factor) => 2^2 * 3",
    );
    let session = session(0);
    assert!(run_in(&session, "a = 5; 1/0; a = 6").fault.is_some());
    assert_eq!(result_in(&session, "a"), "5");
    assert_eq!(run("# nothing⏎").result, None);
}

#[test]
fn what_is_copied_from_other_systems_runs() {
    results(
        "
        sage: n = 8051⏎sage: %time factor(n) => 83 * 97
        In[3]:= Timing[Fermat[41*43, 1]] => [41, 43]
        Timing[x = 2^10;]; x => 1024
        %%time⏎a = 2⏎a^5 => 32
        %time L = LlistaDePrimers(10) => [2, 3, 5, 7]
        time isprime(97) => prime
        time = 3; time + 1 => 4
        ? factorint(12) => 2^2 * 3
        >>> sympy.isprime(91) => composite
        (2^6 - 1).factor() => 3^2 * 7
        8051.factor() => 83 * 97
        n = 7; n.next_prime().is_prime() => prime
        360 // FactorInteger => [[2, 3], [3, 2], [5, 1]]
        13# + 1 # Euclid's number => 30031
        len([1])# a comment => 1
        2 (* two⏎lines *) + 3 => 5
        Table[n^2, {n, 1, 7, 2}] => [1, 9, 25, 49]
        Table[p - 1, {p, {3, 5}}] => [2, 4]
        Table[0, {2}] => [0, 0]
        Table[Comprova[7, {True, g, {2, 3}}], {g, 2, 3}] => [false, true]
        Timing[Fermat[41*43, 1]][[2]] => [41, 43]
        Fermat[41*43, 1] // Timing => [41, 43]
        %timeit factor(12) => 2^2 * 3
        a = 9; m = 7; Mod(a, m) => 2
        a = 9; m = 7; [Mod[a^2, m], a mod (m)] => [4, 2]
        n = 4; [[1..n], [k^2 for k in (n-1..n+1)], [2..1]] => [[1, 2, 3, 4], [9, 16, 25], []]
        list(ZZ(12).factor()) => [[2, 2], [3, 1]]
        Integer(2)^5 + len(srange(3)) => 35
        [MillerRabinTest(11, 0.5), MillerRabinTest(11, 1.5)] => [no_rounds, indeterminate]
        Range[3] => [1, 2, 3]
        Eratostenes[10] => [2, 3, 5, 7]
        print('n =', 2^4) => n = 16",
    );
    assert_eq!(run("MillerRabinTest(11, 2.5)").remarks, run("MillerRabinTest(11, 3)").remarks);
    assert_eq!(remarks(&run("PollardPM1[4, 10]")), ["remark.pm1_shared"]);
    let outcome = run("print(1); %time print([2]); 3");
    assert_eq!(remarks(&outcome), ["remark.print", "remark.print", "remark.no_time"]);
}

#[test]
fn lists_and_conditions() {
    results(
        "
        L = [2, 3, 5, 7]; [L[0], L[-1], L[[1]], L[[-2]]] => [2, 7, 2, 5]
        L = {{1, 2}, {3, 4}}; [L[[2, 1]], L[0][1], L[[1]][[1]], L[L[0][0]]] => [3, 2, 1, [3, 4]]
        L = range(10); [L[:2], L[8:], L[-3:-1], L[5:2], L[-99:1]] => [[0, 1], [8, 9], [7, 8], [], [0]]
        [(2, 3), (5, 1)] => [[2, 3], [5, 1]]
        range(10, 0, -3) => [10, 7, 4, 1]
        [n for n in range(20) if isprime(n) and n % 4 == 1] => [5, 13, 17]
        [a * b for a in [1, 2] for b in range(a)] => [0, 0, 2]
        [p^e for p, e in factor(360)] => [8, 9, 5]
        x = 1; [x for x in [5]]; x => 1
        sum(k for k in range(101)) => 5050
        sum([k > 1 for k in range(5)]) => 3
        [prod([2, 3, 7]), max(3, 9), min([4, -1]), sorted([3, 1, 2]), ndigits(10^30)] => [42, 9, -1, [1, 2, 3], 31]
        [1 < 2 <= 2, 1 > 2, 5!==120, 5 != 120, not 0, 0 or 1] => [true, false, true, true, true, true]
        [3 in [1, 3], 3 not in [1, 3], [1, [2]] == {1, {2}}] => [true, false, true]
        false and 1/0 => false
        isprime(7) == True => true
        [’∗∗’, “inde\u{ad}terminate”, «prime»] => [**, indeterminate, prime]
        SolovayStrassenTest(11, 5) == 'Indeterminat' => true",
    );
    assert_eq!(run("[[1, 2], 3]").entries, Some(2));
}

#[test]
fn every_printed_result_reads_back() {
    for text in [
        "[[2, 3], [10000000019, 1, ?], [8051, 1, **], [15, 1, *]]",
        "[true, false, indeterminate, no_rounds, prime, composite, no witness, neither]",
        "[4, false, \"g=2\"]",
        "[[], [-1, 1]]",
        "?",
    ] {
        assert_eq!(result(text), text);
    }
    assert_eq!(result(&result("factor(-4040)")), "-4040");
}

#[test]
fn an_integer_reads_as_in_any_field() {
    let typed = include_str!("../../../tests/cases/typed.tsv").lines().skip(1);
    let typed = typed.map(|row| serde_json::from_str(row.split('\t').next().unwrap()).unwrap());
    let more = [
        "2\n+ 3",
        "12\nmod 7",
        "9 (mod 7)",
        "9mod7",
        "Mod[9, 7]",
        "Mod(9, 7)",
        "13 # + 1",
        "'127'",
        "$2^{7} - 1$",
        "97.",
        "2^7 - 1 = ?",
        "math.gcd(4, 6)",
        r"\gcd(1{,}000{,}000, 25)",
        "2 x 3",
        r"\sqrt{2^{10}} + √16",
        "2^{3}3^{2}5",
        "(1,234,567)",
        "0xFFn + 1n",
        "2sqrt(16)",
        "10!/(3!7!)",
        "0! + 0!! + 0# + 1#",
        "gcd(1,000, 25)",
        "10 mod 7 + 1",
        "Mod(2,341)^340",
        "10^100000",
    ];
    // A cell may have several lines, is not empty-handed when empty, and obeys commands.
    let differ = ["101\n103\n107", "", "FactorInteger[2^64 + 1]"];
    for input in
        typed.chain(more.map(String::from)).filter(|input| !differ.contains(&input.as_str()))
    {
        let outcome = run(&input);
        let in_a_field = expr::read(&input).ok().map(|reading| reading.value.to_string());
        assert_eq!(outcome.result, in_a_field, "{input:?}: {:?}", outcome.fault);
        assert_eq!(outcome.fault.is_some(), in_a_field.is_none(), "{input:?}");
    }
}

#[test]
fn a_fault_names_its_cause_and_its_place() {
    faults(
        "
        a = 1⏎a + zebra => fault.unknown_name zebra
        b + 1; b = 2 => fault.unknown_name b
        Factoritsa(12) => fault.misspelt_name Factoritsa
        x = 2³ + 7/2 => inexact_division 7/2
        n = 5; 2n => fault.missing_times n
        n = 5; n(3) => fault.missing_times n
        x = 13 # + 1 => fault.ambiguous_hash #
        factor 8051 => fault.missing_brackets factor
        factor(1,000) => ambiguous_comma ,
        [1 + 1] * 3 => fault.list_in_arithmetic [1 + 1]
        true + 1 => fault.not_an_integer true
        Fermat(15) => fault.argument_count Fermat(15)
        Fermat([15], 1) => fault.not_an_integer [15]
        len(5) => fault.not_a_list 5
        sum([1, [2]]) => fault.not_integers
        [1, 2][2] => fault.index 2
        [1, 2][[0]] => fault.part 0
        a, b = [1] => fault.unpack [1]
        [1 for n in [11] if MillerRabinTest(n, 1)] => fault.condition MillerRabinTest(n, 1)
        factor(12 => unclosed_bracket (
        [1, 2) => unclosed_bracket [
        factor(12)) => unopened_bracket )
        1 (* 2 => fault.unclosed_comment (*
        print('a) => fault.unclosed_text
        [1,,2] => fault.missing_value ,
        x = => fault.missing_value =
        L = [1]; L[0] = 2 => fault.assignment =
        a = 1; a += 1 => fault.update +=
        a = 8; a //= 2 => fault.update //=
        for n in [1]: n => fault.programming for
        def f(n): n => fault.programming def
        [n for n] => fault.unexpected ]
        x = Mod(3, 7); x^6 => fault.residue Mod(3, 7)
        m = 7; Mod(2, m)^3 => fault.residue Mod(2, m)
        Timing[[5, 6]][[1]] => fault.timing
        random_prime(100, lbound=50) => fault.named_argument lbound
        floor(sqrt(1000)) => fault.only_integers floor
        (123).digits() => fault.misspelt_name digits
        Table[1, 2, 3] => fault.table
        n = 4; n.gcd(6) => fault.method gcd
        range(1, 5, 0) => fault.zero_step 0
        max([]) => fault.empty_list []",
    );
    let nearest = |source| run(source).fault.unwrap().cause.value("name").unwrap().to_string();
    assert_eq!(nearest("Eratòstenes(9)"), "Eratostenes");
    assert_eq!(nearest("modulus = 7; modulos + 1"), "modulus");
}

#[test]
fn sizes_and_depths_are_bounded() {
    faults(
        "
        range(10^7 + 1) => fault.list_too_long
        range(10^30) => fault.list_too_long
        Eratostenes(2 * 10^7 + 1) => fault.list_too_long
        LlistaDePrimers(10^9) => fault.list_too_long
        prime_range(10^30) => fault.list_too_long
        prime_range(10^12, 10^13) => fault.list_too_long
        RandomInteger[9, 10^8] => fault.list_too_long
        [0 for a in range(10^4) for b in range(10^4)] => fault.list_too_long
        range(10^1000, 10^1000 + 10^7) => fault.list_too_heavy
        L = range(10^7); [L, L, L] => fault.list_too_heavy
        a = range(10^7); b = a; c = a => fault.memory
        x = 10^99999; x * 10 => too_large
        prod([10^60000, 10^60000]) => too_large
        MillerRabin(10^10000 + 1, 1) => fault.too_many_digits
        random_prime(10^1000) => fault.search_too_far
        prime_range(179424692) => fault.list_too_long
        prime_range(10^9, 10^9 + 2085 * 10^5) => fault.list_too_long
        primecount(10^13, 10^13 + 1) => fault.count_too_far
        primecount(10^14) => fault.count_too_far",
    );
    assert_eq!(result("len(range(10^7))"), "10000000");
    let nested =
        |open: &str, close: &str, depth| format!("{}1{}", open.repeat(depth), close.repeat(depth));
    assert_eq!(result(&nested("[", "]", 50)), nested("[", "]", 50));
    assert_eq!(result(&nested("(", ")", 200)), "1");
    for (open, close) in
        [("[", "]"), ("not ", ""), ("a = ", ""), ("", " // factor"), ("ndigits(", ")")]
    {
        assert_eq!(fault(&nested(open, close, 60)).0, "fault.too_deep", "{open}{close}");
    }
    assert_eq!(fault(&nested("(", ")", 201)).0, "too_deep");
    assert_eq!(fault(&format!("L = []; {}", "L = [L];".repeat(60))).0, "fault.too_deep");
    assert_eq!(fault(&"1".repeat(200_001)).0, "too_long");
    assert_eq!(run("[print(k) for k in range(1000)]").remarks.len(), 201);
}

const PIECES: &[&str] = &[
    "0", "1", "7", "-", "+", "*", "/", "^", "²", "#", "%", "?", ":", ".", "..", "Mod", ",", ";",
    "\n", " ", "(", ")", "[", "]", "{", "}", "[[", "]]", "(*", "*)", "=", "==", "<", "'", "\\",
    "x", "L", " for ", " in ", " if ", " not ", " or ", " mod ", "time", "Timing", "Table", "len",
    "factor", "gcd", "range", "sage:",
];

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 20_000,
        rng_seed: proptest::test_runner::RngSeed::Fixed(3),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_text_ends_in_a_value_or_a_fault_within_it(
        pieces in prop::collection::vec(prop::sample::select(PIECES), 0..9),
    ) {
        let source = format!("x = 3; L = [1, [2]]; {}", pieces.concat());
        let outcome = run(&source);
        prop_assert!(outcome.finished);
        if let Some((start, end)) = outcome.fault.and_then(|fault| fault.span) {
            prop_assert!(start <= end && end as usize <= source.chars().count());
        }
    }
}

#[test]
fn trial_division_tests_only_a_cofactor_that_the_tests_would_take() {
    faults(
        "
        Divisio(20! * 12^89000 - 1, 100) => fault.too_many_digits
        Divisio1(20! * 12^89000 - 1, 100) => fault.too_many_digits
        ",
    );
    results("Divisio(7^12000 * 10007, 10) => [[7, 12000], [10007, 1]]");
}

#[test]
fn long_runs_do_not_crawl() {
    assert_eq!(result(&format!("3{}* 5", " \n".repeat(99_000))), "15");
    assert_eq!(result("max(range(10^99999, 10^99999 + 2000)) - 10^99999"), "1999");
}
