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
    let mut spelt = String::new();
    for sign in text.chars() {
        if sign == ' ' {
            spelt.push('_');
        } else if sign.is_ascii_alphanumeric() {
            spelt.push(sign);
        } else if let Some((_, code)) = pairs().find(|&(common, _)| common == sign) {
            spelt.extend(['-', code]);
        } else {
            spelt.extend(sign.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("-0{unit:04x}")));
        }
    }
    spelt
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
