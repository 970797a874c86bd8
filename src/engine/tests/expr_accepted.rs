//! More of each kind of input that is read, and how it is echoed.

use garbell_engine::expr::read;

#[track_caller]
fn reads(value: &str, inputs: &[&str]) {
    for input in inputs {
        let reading = read(input).unwrap_or_else(|refusal| panic!("{input:?}: {refusal:?}"));
        assert_eq!(reading.value.to_string(), value, "{input:?}");
        assert_eq!(read(&reading.echo), Ok(reading), "{input:?}");
    }
}

/// Each line of `table` is an input, ` => ` and its value.
#[track_caller]
fn values(table: &str) {
    for line in table.trim().lines() {
        let (input, value) = line.split_once(" => ").unwrap();
        reads(value, &[input.trim()]);
    }
}

#[test]
fn grouping() {
    reads("1234567", &["1.234.567", "1'234'567", "1_234_567", "123_4567", "12,34,567"]);
    reads("1234567", &["1,234,567.00", "1.234.567,0", "1 234 567,00", "(1,234,567)"]);
    reads("1234567", &[r"1\,234\,567", r"1,\!234,\!567", "$1~234~567$", r"1\ 234\ 567"]);
    reads("1234567", &["1\u{2009}234\u{2007}567", "１，２３４，５６７", "١٢٣٤٥٦٧", "𝟏𝟐𝟑𝟒𝟓𝟔𝟕"]);
    reads("1234567", &["\u{feff}\u{202a}1234\u{200b}567\u{202c}", "1234\u{ad}567", "1.234567E+6"]);
    reads("12345678901234567", &["12 34567 89012 34567", "12345 67890 12345 67"]);
    reads("1000000000039", &["1 000000 000039 (13 digits)"]);
    reads("97", &["97,0", "97.000000", "97.", "0097", "+97", "0o141", "0X61", "0b110_0001"]);
}

#[test]
fn continued_lines() {
    let (top, bottom) = ("1234567890123456789012345", "67890");
    for joint in ["\\\n", "\\\r\n", "\\\r", "\\ \n   ", "\\ "] {
        reads(&format!("{top}{bottom}"), &[&format!("{top}{joint}{bottom}")]);
    }
    reads("5", &["2 +\n3", "2\n+ 3", "(2\n+3)", "12\nmod 7"]);
}

#[test]
fn wrapping() {
    for wrapper in [
        "\"@\"",
        "“@”",
        "'@'",
        "`@`",
        "'@",
        "=@",
        "$@$",
        "$$@$$",
        "$@$.",
        r"\(@\)",
        r"\[ @ \]",
        r"{\displaystyle @}",
        "sage: factor(@)",
        ">>> sympy.factorint(@)",
        "? isprime(@)",
        "In[1]:= PrimeQ[@]",
        "Out[12]= @",
        "In [3]: @",
        "Out[3]: @",
        "gp > @",
        "(%o2) @",
        "[1] @",
        "$ factor @",
        "factor @",
        "print(factor(@))",
        "(@).factor()",
        "@ // FactorInteger",
        "@ =",
        "@ = ?",
        "@.",
        "@;",
        "const n = @;",
        "p1 := @;",
        "$M_{7} = @$",
        "%12 = @",
        "RSA-3 = @",
        "BigInt(@)",
    ] {
        reads("127", &[&wrapper.replace('@', "127"), &wrapper.replace('@', "2^7 - 1")]);
    }
}

#[test]
fn operators() {
    reads("6", &["2×3", "2 x 3", "2X3", "2∙3", "2•3", "2＊3", "2(3)", "(2)(3)", "2x(1+2)"]);
    reads("6", &["12÷2", "12∕2", "12 : 2", r"12\div 2", "8–2", "8—2", "8‐2", "4--2", "[1+1]*3"]);
    reads("8", &["2ˆ3", "2↑3", "2⁽¹⁺²⁾", "2⁴⁻¹", "2^{3}", "8e0", "80e-1", "2sqrt(16)"]);
    values(
        r"
        -1 * 2^3 * 5 * 101 => -4040
        3 * (8051) => 24153
        2^{3}3^{2}5 => 360
        10!/(3!7!) => 120
        2.5e6 => 2500000
        1e3^2 => 1000000
        -7//2 => -4
        2^3! => 64
        2³! => 40320
        8‼ => 384
        13\#+1 => 30031
        0! + 0!! + 0# + 1# => 4
        0xFFn + 1n => 256
        0^0 => 1
        0^(10^99999) => 0
        1^(10^99999) => 1
        (-1)^(10^99999+1) => -1
        (-1)^-3 => -1",
    );
}

#[test]
fn remainders() {
    reads(
        "2",
        &[
            "9 % 7",
            "9mod7",
            "9 MOD 7",
            "9 (mod 7)",
            "9 (mòd 7)",
            "Mod[9, 7]",
            "Mod(9, 7)",
            "-5 % 7",
        ],
    );
    reads("2", &[r"9 \bmod 7", r"9 \pmod{2^3-1}", r"9 \text{ mod } 7", "5 + 4 mod 7"]);
    reads("1", &["2^(10^30 * 1000002) mod 1000003", "2**(10**30 * 1000002) % 1000003"]);
    reads("1", &["pow(2,340,341)", "PowerMod[2, 340, 341]", "powmod(2,340, 341)", "0^0 mod 5"]);
    values(
        "
        5 + 4 % 7 => 9
        3 * 2^(6 * 10^30) + 1 mod 7 => 4
        (2^(10^30))^3 mod 7 => 1
        (-2)^3 mod 7 => 6
        2^-1 mod 7 => 4
        5^-1 mod 1 => 0
        12/2 mod 4 => 2
        (-2)^100 mod 10^99999 => 1267650600228229401496703205376
        3^(2^127-2) mod (2^127-1) => 1",
    );
}

#[test]
fn functions() {
    values(
        r"
        gcd(12,345,678) => 3
        GCD[-12, 18] => 6
        \gcd(1{,}000{,}000, 25) => 25
        math.gcd(0, 0) => 0
        mcm(4, 6, -10) => 60
        \operatorname{lcm}(0, 6) => 0
        binomial(100, 50) => 100891344545564193334812497256
        \binom{10}{3} => 120
        comb(5, 7) + comb(5, -1) => 0
        binomial(10^30, 10^30 - 1) - 10^30 => 0
        Fibonacci[100] => 354224848179261915075
        fib(-6) => -8
        sqrtint(99) => 9
        \sqrt{2^{10}} + √16 => 36
        Abs[-5] => 5
        NextPrime[7] => 11
        nextprime(8) => 11
        next_prime(-10) => 2
        factorial2(9) => 945",
    );
}

#[test]
fn echoes() {
    for (input, echo) in [
        ("n = 2**67-1;", "2^67 - 1"),
        ("-2^2", "-(2^2)"),
        ("2^3^2", "2^(3^2)"),
        ("2^4(2^5-1)", "2^4 * (2^5 - 1)"),
        ("2127 − 1", "2127 - 1"),
        ("0x1e3", "483"),
        ("-1,234,567", "-1234567"),
        ("1e9+7", "10^9 + 7"),
        ("2^3!", "2^(3!)"),
        ("6/2*3", "(6 / 2) * 3"),
        ("-7//2", "(-7) // 2"),
        ("5+4 mod 7", "(5 + 4) mod 7"),
        ("5+4 % 7", "5 + (4 mod 7)"),
        ("pow(2,340,341)", "2^340 mod 341"),
        ("gcd(12,345)", "gcd(12, 345)"),
        ("factorial(factorial(3))", "(3!)!"),
        (r"\frac{10^{23}-1}{9}", "(10^23 - 1) / 9"),
        ("-1 * 2^3 * 5 * 101", "-1 * 2^3 * 5 * 101"),
    ] {
        assert_eq!(read(input).unwrap().echo, echo);
    }
}
