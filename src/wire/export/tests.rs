use super::{Heading, Trace, markup};
use crate::Value;
use crate::book::{Lesson, Spec};
use crate::lesson::Row;

const POWER: &str =
    "<math><msup><mi>g</mi><mrow><msup><mn>2</mn><mi>j</mi></msup><mi>m</mi></mrow></msup></math>";

fn lesson() -> Lesson {
    let texts = [("title", "El·líptiques"), ("column.x", POWER), ("word.odd", "=1+1, \"a\"")];
    Lesson {
        slug: String::new(),
        spec: Spec {
            number: 1,
            needs: Vec::new(),
            module: String::new(),
            poster: [].into(),
            input: Vec::new(),
            preset: Vec::new(),
        },
        texts: texts.map(|(key, text)| (key.to_owned(), text.to_owned())).into(),
    }
}

fn rows(values: &[Value]) -> Vec<(u64, Row)> {
    (1..).zip(values.iter().map(|value| vec![("x".to_owned(), value.clone())])).collect()
}

fn latex(values: &[Value]) -> String {
    let heading = Heading {
        language: "ca",
        link: "https://example.edu/#/rho",
        numbers: vec![("x₀".into(), "2"), ("llavor".into(), "0")],
        choices: vec!["Floyd".into()],
        range: "Passos".into(),
        folding: "Continua.".into(),
    };
    Trace { lesson: &lesson(), rows: &rows(values) }.latex(&heading)
}

#[test]
fn mathml_turns_back_into_its_tex() {
    assert_eq!(markup::tex(POWER), "$g^{2^{j}m}$");
    assert_eq!(markup::tex("El 𝑝 − 1 &amp; 5%"), r"El $p$ $-$ 1 \& 5\%");
    assert_eq!(markup::tex("<em>p</em>² ≤ 9"), r"\emph{p}${}^2$ $\le $ 9");
    assert_eq!(markup::plain(POWER), "g^(2^j*m)");
    let logarithm = "<mn>2</mn><mspace width='1em'/><mi>ln</mi><mo>\u{2061}</mo><mi>p</mi>";
    assert_eq!(markup::plain(&format!("<math>{logarithm}</math>")), "2 ln p");
}

#[test]
fn text_cannot_become_a_command() {
    assert_eq!(markup::text(r"\input{x}"), r"$\backslash $input$\{$x$\}$");
    assert_eq!(markup::math("$中"), r"\mbox{\symbol{36}}\mbox{U+4E2D}");
}

#[test]
fn csv_keeps_a_spreadsheet_from_running_or_rounding_a_cell() {
    let int = |digits: &str| Value::Int(digits.into());
    let rows = rows(&[int("-1"), int("1234567890123456"), Value::Word("odd".into()), int("2𝑃")]);
    assert_eq!(
        Trace { lesson: &lesson(), rows: &rows }.csv(),
        "\u{feff}#,g^(2^j*m)\r\n1,-1\r\n2,'1234567890123456\r\n3,\"'=1+1, \"\"a\"\"\"\r\n4,2P\r\n"
    );
}

#[test]
fn a_trace_that_counts_its_steps_gets_no_second_count() {
    let rows = rows(&[Value::Count(1), Value::Count(2)]);
    assert!(Trace { lesson: &lesson(), rows: &rows }.csv().ends_with(")\r\n1\r\n2\r\n"));
}

#[test]
fn latex_names_the_run_and_uses_the_languages_decimal_mark() {
    let document = latex(&[Value::Decimal("0.5".into())]);
    assert!(document.contains("$x{}_0 = 2$,\n$\\mbox{llavor} = 0$.\nFloyd."));
    assert!(document.contains(r"$1$ & $0{,}5$ \\"));
    assert!(!document.contains("Continua."));
}

#[test]
fn a_wide_number_is_folded_with_all_its_digits() {
    let document = latex(&[Value::Int("7".repeat(1000))]);
    let body = document.split_once(r"\endfoot").unwrap().1;
    assert_eq!(body.matches('7').count(), 1000);
    assert!(body.lines().all(|line| line.matches('7').count() <= 90));
    assert!(document.contains("Continua."));
}
