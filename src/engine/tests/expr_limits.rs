//! The limits at their exact edges, and the largest inputs on a small stack.

use garbell_engine::expr::{Cause, MAX_CHARS, MAX_DEPTH, MAX_DIGITS, read};

fn cause(input: &str) -> Option<Cause> {
    read(input).err().map(|refusal| refusal.cause)
}

fn nested(open: &str, close: &str, depth: usize) -> String {
    format!("{}1{}", open.repeat(depth), close.repeat(depth))
}

/// Runs `test` with half of the stack that WebAssembly has.
fn on_small_stack(test: fn()) {
    let thread = std::thread::Builder::new().stack_size(512 * 1024);
    thread.spawn(test).unwrap().join().unwrap();
}

#[test]
fn values_stop_at_the_digit_limit() {
    let nines = "9".repeat(MAX_DIGITS);
    for (largest, too_large) in [
        (nines.as_str(), format!("{nines}9").as_str()),
        (&format!("000{nines}+0"), &format!("{nines}+1-1")),
        (&format!("-{nines}"), &format!("-{nines}-1")),
        (&format!("0x{}", "f".repeat(83_048)), &format!("0x{}", "f".repeat(83_049))),
        ("10^99999", "10^100000-1"),
        ("9e99999", "10e99999"),
        ("(10^50000-1)^2", "(10^50000)^2"),
        ("(10^50000-1)*(10^50000+1)", "10^50000*10^50000"),
        ("2^332192", "2^332193"),
        ("25205!", "25206!"),
        ("47175!!", "47176!!"),
        ("230562#", "230563#"),
        ("fibonacci(478498)", "fibonacci(478499)"),
        ("binomial(332202, 166101)", "binomial(332203, 166101)"),
        ("lcm(2^99999, 5^100000)", "lcm(2^100000, 5^100000)"),
    ] {
        assert_eq!(cause(largest), None, "{largest:.40}");
        assert_eq!(cause(too_large), Some(Cause::TooLarge), "{too_large:.40}");
    }
}

#[test]
fn size_is_refused_before_anything_is_computed() {
    // Computing would meet the division by zero first.
    for huge in [
        "9^9^9",
        "10^100000",
        "(10^99999)!",
        "(10^9)#",
        "(10^9)!!",
        "2^(10^6-1)",
        "10^60000*10^60000",
        "(10^60000+1)^2",
        "fibonacci(10^9)",
        "binomial(10^9, 10^8)",
        "binomial(10^99999, 2)",
        "2^9^9^9 mod 7",
        "2^next_prime(10^900)",
    ] {
        assert_eq!(cause(&format!("1/0 + ({huge})")), Some(Cause::TooLarge), "{huge}");
    }
    assert_eq!(cause("1/0 + next_prime(10^2000)"), Some(Cause::NextPrimeTooLarge));
    assert_eq!(cause("1/0 + pow(3, 10^9999, 10^9999)"), Some(Cause::ModularPowerTooLarge));
    assert_eq!(cause("1e99999999999999999999999"), Some(Cause::TooLarge));
    assert_eq!(cause("2^(10^99999 - 10^99999 + 10^30)"), Some(Cause::TooLarge));
}

#[test]
fn slow_functions_have_their_own_limits() {
    // 10^999 + 7 is prime.
    assert_eq!(cause("next_prime(10^999 + 6)"), None);
    assert_eq!(cause("next_prime(10^1000)"), Some(Cause::NextPrimeTooLarge));
    assert_eq!(cause("0^(10^3000-1) mod (10^3000-1)"), None);
    assert_eq!(cause("3^(10^3000) mod (10^3000-1)"), Some(Cause::ModularPowerTooLarge));
    assert_eq!(cause("2^-1 mod (10^10000-1)"), None);
    assert_eq!(cause("2^-1 mod (10^10000+1)"), Some(Cause::ModularPowerTooLarge));
}

#[test]
fn text_stops_at_the_character_limit() {
    let longest = format!("{}7", "\u{a0}".repeat(MAX_CHARS - 1));
    assert_eq!(cause(&longest), None);
    let refusal = read(&format!("{longest} ")).unwrap_err();
    assert_eq!((refusal.cause, refusal.span), (Cause::TooLong, MAX_CHARS..MAX_CHARS + 1));
}

#[test]
fn nesting_stops_at_the_depth_limit() {
    on_small_stack(|| {
        for (open, close) in [
            ("(", ")"),
            ("-(", ")"),
            ("1^{", "}"),
            ("1+0*1^(", "+0)"),
            ("gcd(1,1+", ")!"),
            (r"\frac{", "}{1}"),
        ] {
            let reading = read(&nested(open, close, MAX_DEPTH)).expect(open);
            assert_eq!(read(&reading.echo), Ok(reading));
            assert_eq!(cause(&nested(open, close, MAX_DEPTH + 1)), Some(Cause::TooDeep), "{open}");
        }
        // The tallest tree there is: four levels to each bracket.
        assert_eq!(cause(&nested("1+0*abs(", ")^1", MAX_DEPTH)), None);
        assert_eq!(cause(&nested("1^abs(", ") mod 2", MAX_DEPTH)), None);
    });
}

#[test]
fn long_runs_neither_overflow_nor_crawl() {
    on_small_stack(|| {
        let sum = read(&nested("1+", "", 99_999)).unwrap();
        assert_eq!((sum.value, sum.echo.as_str()), (100_000.into(), "100000"));
        assert_eq!(cause(&nested("1*", "/1", 49_999)), None);
        for (open, close) in [("-", ""), ("1^", ""), ("", "! "), ("", "#"), ("", "%2"), ("(", "")] {
            assert_eq!(cause(&nested(open, close, 99_999)), Some(Cause::TooDeep), "{open}{close}");
        }
        for run in [
            "!", ";", "\"", "$", "\\", "\\ ", "\n", "1\n", "1 ", "1,", "a", "a=", "²", "[", "<",
            "√", "x", "sp.", "\\text{", "0", ":1", "(1)",
        ] {
            let count = (MAX_CHARS - 2) / run.chars().count();
            let _ = read(&format!("1{}1", run.repeat(count)));
            let _ = read(&run.repeat(count));
        }
    });
}

#[test]
fn the_work_of_all_steps_is_limited_before_any_is_taken() {
    for (step, most) in [
        ("next_prime(10^999)", 40),
        ("pow(3, 10^2999, 10^2999 + 1)", 98),
        ("pow(3, -1, 10^9999 + 1)", 98),
        ("gcd(3^209000, 7^118000)", 90),
        ("25205!", 2000),
        ("10^99999", 2000),
    ] {
        // Computing would meet the division by zero first.
        let steps = |count| cause(&format!("1/0{}", format!(" + {step} - {step}").repeat(count)));
        assert_eq!(steps(most / 2), Some(Cause::DivisionByZero), "{step}");
        assert_eq!(steps(most / 2 + 2), Some(Cause::TooMuchWork), "{step}");
    }
    let residues = format!("(1{}) mod 10^99999", "*-1".repeat(10_000));
    assert_eq!(cause(&residues), Some(Cause::TooMuchWork));
}

#[test]
fn many_small_steps_are_within_the_limit_on_work() {
    let factorial = Vec::from_iter((1..=25_205).map(|k| k.to_string())).join("*");
    assert_eq!(read(&factorial).unwrap().value, read("25205!").unwrap().value);
    let sum = read(&format!("0{}", "+2^(3-3)*(1-1)!*binomial(2,2)".repeat(5000))).unwrap();
    assert_eq!(sum.value, 5000.into());
}
