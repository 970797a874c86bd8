//! Any text in letters, digits, `_` and `-`, which no mail or chat program escapes.
//!
//! A space is `_`. A common sign is `-` and a code, and any other is `-0` and four hexadecimal
//! digits for each of its UTF-16 units. Prose grows by a tenth, where Base64 would add a third.

/// Each sign has the code that stands at the same place. Both are frozen with the format.
const SIGNS: &str = "&=?.,-%/:;!'’\"“”«»()+−*^·_<>\n¿¡àáçèéíïñòóúüÀÉ²³≡×√–…";
const CODES: &str = "aeqdchpsklxrRwuUgGoOtmybiIjJnQXAzCEfFHNKLMPSTVWYZvBD";

fn pairs() -> impl Iterator<Item = (char, char)> {
    SIGNS.chars().zip(CODES.chars())
}

pub fn spell(text: &str) -> String {
    let spell_sign = |sign: char| match sign {
        ' ' => "_".to_owned(),
        _ if sign.is_ascii_alphanumeric() => sign.to_string(),
        _ => match pairs().find(|&(common, _)| common == sign) {
            Some((_, code)) => format!("-{code}"),
            None => {
                let mut units = [0; 2];
                Vec::from_iter(sign.encode_utf16(&mut units).iter().map(|it| format!("-0{it:04x}")))
                    .concat()
            }
        },
    };
    text.chars().map(spell_sign).collect()
}

pub fn read(spelt: &str) -> Option<String> {
    let (mut units, mut letters) = (Vec::new(), spelt.chars());
    while let Some(letter) = letters.next() {
        units.push(match letter {
            '_' => ' ' as u16,
            '-' => match letters.next()? {
                '0' => {
                    u16::from_str_radix(&String::from_iter(letters.by_ref().take(4)), 16).ok()?
                }
                given => pairs().find(|&(_, code)| code == given)?.0 as u16,
            },
            _ => letter as u16,
        });
    }
    String::from_utf16(&units).ok()
}
