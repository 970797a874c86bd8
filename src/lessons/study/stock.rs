//! Questions that several lessons ask. The texts of their slips are common to all.

use garbell_wire::Phrase;

use super::Ask;
use super::small::gcd;

/// Asks for any proper factor of n. The solution gives `found`.
pub fn ask_factor(prompt: Phrase, n: i64, found: i64) -> Ask<i64> {
    Ask::number(prompt, found)
        .calculating_modulo(n)
        .accepting(move |d| 1 < d && d < n && n % d == 0)
        .slips(move |given| match gcd(given, n) {
            _ if given == 1 || given == n => Some(Phrase::new("slip.trivial")),
            common if 1 < common && common < given.abs() => Some(Phrase::new("slip.multiple")),
            _ => None,
        })
}

/// Asks for the gcd of a residue and n. `own` has the lesson's wrong values, with their texts.
pub fn ask_gcd(prompt: Phrase, value: i64, n: i64, own: Vec<(i64, &'static str)>) -> Ask<i64> {
    Ask::number(prompt, gcd(value, n)).slips(move |given| {
        let key = match own.iter().find(|(wrong, _)| *wrong == given) {
            _ if value == 0 => (0..=1).contains(&given).then_some("euclid.zero")?,
            _ if given == value => "euclid.not_taken",
            _ if given > 0 && given == n % value => "euclid.remainder",
            Some((_, key)) => key,
            None if given > 1 && n % given == 0 && value % given != 0 => "euclid.not_shared",
            None => return None,
        };
        Some(Phrase::new(key).int("n", n))
    })
}

/// Asks which of the texts `<topic>.<option>` holds. Each wrong one has a `<topic>.slip.<option>`.
pub fn ask_which<const N: usize>(
    say: impl Fn(&str) -> Phrase,
    topic: &str,
    options: [&str; N],
    right: &str,
) -> Ask<usize> {
    let text = |key: &str| say(&format!("{topic}.{key}"));
    let slips = options.map(|option| text(&format!("slip.{option}")));
    let place = options.iter().position(|option| *option == right).unwrap_or_default();
    Ask::choice(text("ask"), options.map(text).into(), place)
        .slips(move |given| slips.get(given).cloned())
        .hint(text("hint"))
}
