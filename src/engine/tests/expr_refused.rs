//! More of each kind of input that is refused, and what is offered instead.

use garbell_engine::expr::{Cause, read};

#[track_caller]
fn refuses(cause: Cause, inputs: &[&str]) {
    for input in inputs {
        assert_eq!(read(input).map_err(|refusal| refusal.cause), Err(cause), "{input:?}");
    }
}

#[test]
fn numbers() {
    refuses(Cause::AmbiguousSeparator, &["65,537", "1'234", "1{,}234", "1'000.000", "1,000e3"]);
    refuses(Cause::NotAnInteger, &["0.123", "1234,567", ".5", "1 234,5", "3½", "1.5e0", "3’5"]);
    refuses(Cause::RoundedFloat, &["1e+21", "1.23457e11", "1.0e17", "1234567890123456.0"]);
    refuses(Cause::IrregularGroups, &["1,23,4", "192.168.1.1", "1010_2", "0,123,456"]);
    refuses(Cause::LetterInNumber, &["l23", "10l", "1OO", "12a3", "0O17", "1\u{41e}9"]);
    refuses(Cause::DigitOutsideBase, &["0b102", "0o8", "0x1G", "0x 61"]);
    refuses(Cause::Ellipsis, &["12…34", "12 ... 34", "123...", r"1\cdots 9", "1···9", "1<<20>>9"]);
}

#[test]
fn several_numbers_are_never_joined() {
    refuses(Cause::MissingOperator, &["83 97", "101\t103", "5\t-3", "2^3 101", "2^3 5", "2³ 5"]);
    refuses(Cause::MissingOperator, &["(2) 8051", "{2}{3}", r"101\quad 103"]);
    refuses(Cause::MissingOperator, &["10007 10009", "1.5 2.5", "1  000"]);
    refuses(
        Cause::List,
        &["2, 3, 5", "[101,103,107]", "{101,103,107}", "2; 3", "97: 97", "12: 2 2 3"],
    );
    refuses(
        Cause::SeveralLines,
        &["101\r\n103", "101\n-103", "- 101\n- 103", "2\n(3)", "a = 5\nb = 7"],
    );
    refuses(Cause::UnexpectedCharacter, &["100~200", r"7\2", "101₂", "$1000", "1\u{0}2"]);
    assert!(read("factor 101 103").is_err());
}

#[test]
fn a_wrapped_number_is_offered_joined() {
    let line = "1234567890".repeat(6);
    let refusal = read(&format!("n = {line}\r\n  {line}\r\n  123\r\n")).unwrap_err();
    assert_eq!(refusal.cause, Cause::WrappedNumber);
    assert_eq!(refusal.suggestions[0], format!("n = {line}{line}123\r\n"));
}

#[test]
fn syntax() {
    refuses(Cause::Empty, &[" \t\r\n", "\u{feff}", "\"\"", "sage:"]);
    refuses(Cause::UnknownName, &["2ⁿ", "2^p-1", "2n+1", "2x+1", "2x-1", "pi", r"\pi", "5k"]);
    refuses(Cause::Footnote, &["7[note 1]", "7 [2][3]", "(2+5)[1-3]"]);
    refuses(Cause::SuperscriptThenDigit, &["2¹27-1", "10³0"]);
    refuses(Cause::Equation, &["8051 = 83 * 97", "9 ≡ 2 (mod 7)", "5 == 5"]);
    refuses(Cause::MissingOperand, &["2+", "*2", "2^^3", "()", "gcd(1,)", "50%", "²", "!5"]);
    refuses(Cause::UnclosedBracket, &["gcd(1, 2", "(2]", "2^{3"]);
    refuses(Cause::UnopenedBracket, &["2^31-1)", "1) 8051"]);
    refuses(Cause::MissingArguments, &["sqrt 16", r"\sqrt[3]{8}", r"\frac12"]);
    refuses(Cause::ArgumentCount, &["isprime(1,000,003)", "factor (1,000,003)", "binomial(5)"]);
    refuses(Cause::InnerCommand, &["factor(10) + 1", "2 * isprime(7)", "gcd(factor(4), 2)"]);
    refuses(Cause::AmbiguousProduct, &["6÷2(1+2)", "8//2(2)", "7%2(3)", "10!/3!7!"]);
    refuses(Cause::AmbiguousModulus, &["10 mod 7 + 1", "3^5 mod 2^7-1", "10 mod 2*3"]);
    refuses(Cause::AmbiguousResidue, &["Mod(5,7)+Mod(4,7)", "2*mod(5, 7)", "Mod(2, 2^5-1)^5"]);
    refuses(Cause::AmbiguousComma, &["gcd(1,000,25)", "gcd(1,234,567, 89)"]);
    refuses(Cause::AmbiguousFactorial, &["7!!!"]);
}

#[test]
fn arithmetic() {
    refuses(Cause::DivisionByZero, &["1/0", "1//0", "0^-1", "0/0"]);
    refuses(Cause::InexactDivision, &["7:2", r"\frac{1}{2}", "1/2 mod 7"]);
    refuses(Cause::InexactRoot, &["sqrt(2)", "√8"]);
    refuses(Cause::NegativeExponent, &["2⁻¹", "2^-(10^30)"]);
    refuses(Cause::NegativeFactorial, &["(-1)!!", "factorial(-10^30)"]);
    refuses(Cause::NegativeArgument, &["isqrt(-4)", "(-3)#", "binomial(-5, 2)"]);
    refuses(Cause::ModulusNotPositive, &["5 mod 0", "5 % -3", "pow(2, 3, 0)"]);
    refuses(Cause::NoInverse, &["2^-1 mod 4", "0^-1 mod 7"]);
}

#[test]
fn spans_count_characters_of_the_original_text() {
    assert_eq!(read("\u{feff}n = 2³ − 1\u{200b}O9").unwrap_err().span, 12..13);
}

#[test]
fn suggestions() {
    let cases: &[(&str, &[&str])] = &[
        ("n = 1,234 + 5,678;", &["n = 1234 + 5,678;"]),
        ("10 mod 7 + 1", &["10 mod (7 + 1)", "(10 mod 7) + 1"]),
        ("8051 = 83 * 97", &["8051", "83 * 97"]),
        ("8051: 83 97", &["8051"]),
        ("Mod(2,341)^340", &["(2)^340 mod 341", "Mod[2,341]^340"]),
        ("isprime(1,000,003)", &["isprime(1000003)"]),
        ("gcd(1,000, 25)", &["gcd(1000, 25)", "gcd(1, 000, 25)"]),
        ("2^3 101", &["2^3 * 101", "2^(3 101)"]),
        ("10^19-1)/9", &["(10^19-1)/9", "10^19-1/9"]),
        ("10^19-2/9", &["10^19-2//9"]),
        ("$2^{(3$", &["$2^{(3)}$"]),
        ("Sqrt[8]", &["isqrt(8)"]),
        ("2 * nextprime(3+4)", &["2 * next_prime(3+4)", "2 * (3+4)"]),
        ("primorial(2+3)", &["(2+3)#"]),
        ("M67", &["(2^67 - 1)"]),
        ("[101,103,107]", &["[101]"]),
        ("2^^3", &["2^3"]),
    ];
    for (input, suggestions) in cases {
        assert_eq!(read(input).unwrap_err().suggestions, *suggestions, "{input:?}");
    }
}
