//! The press's HTML and MathML, turned back into TeX or plain text.

use roxmltree::{Document, Node};

use crate::template;

/// The signs that only TeX's mathematics has.
const SIGNS: [(char, &str); 21] = [
    ('−', "-"),
    ('<', "<"),
    ('>', ">"),
    ('|', "|"),
    ('{', r"\{"),
    ('}', r"\}"),
    ('\\', r"\backslash "),
    ('~', r"\sim "),
    ('×', r"\times "),
    ('⋅', r"\cdot "),
    ('≡', r"\equiv "),
    ('≤', r"\le "),
    ('≥', r"\ge "),
    ('∞', r"\infty "),
    ('α', r"\alpha "),
    ('λ', r"\lambda "),
    ('π', r"\pi "),
    ('ρ', r"\rho "),
    ('σ', r"\sigma "),
    ('τ', r"\tau "),
    ('φ', r"\varphi "),
];

/// The letter that one of Unicode's mathematical italics stands for.
pub fn upright(sign: char) -> char {
    let shifted = |from: char, to: u8| char::from(to + (sign as u32 - from as u32) as u8);
    match sign {
        '𝐴'..='𝑍' => shifted('𝐴', b'A'),
        '𝑎'..='𝑧' => shifted('𝑎', b'a'),
        'ℎ' => 'h',
        _ => sign,
    }
}

fn mathematical(sign: char) -> Option<String> {
    match sign {
        '₀'..='₉' => Some(format!("{{}}_{}", sign as u32 - '₀' as u32)),
        _ if let Some(digit) = "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|raised| raised == sign) => {
            Some(format!("{{}}^{digit}"))
        }
        _ if upright(sign) != sign => Some(upright(sign).into()),
        _ => SIGNS.iter().find(|(known, _)| *known == sign).map(|(_, tex)| (*tex).to_owned()),
    }
}

/// Signs, as they are written between dollars.
pub fn math(signs: &str) -> String {
    let tex = |sign: char| match mathematical(sign) {
        Some(tex) => tex,
        None if sign.is_ascii_alphanumeric() || " +-*/=()[],.!?".contains(sign) => sign.into(),
        None => format!(r"\mbox{{{}}}", text(&sign.to_string())),
    };
    signs.chars().map(tex).collect()
}

/// Running text. It keeps to the fonts that every TeX has as outlines.
pub fn text(words: &str) -> String {
    let tex = |sign: char| match sign {
        '#' | '%' | '&' | '_' => format!("\\{sign}"),
        '$' => r"\symbol{36}".to_owned(),
        '^' => r"\^{}".to_owned(),
        '·' => r"\kern-.08em$\cdot$\kern-.08em{}".to_owned(),
        '…' => r"\ldots{}".to_owned(),
        '\u{a0}' => "~".to_owned(),
        '\n' => " ".to_owned(),
        '–' => "--".to_owned(),
        '‘' => "`".to_owned(),
        '’' => "'".to_owned(),
        '“' => "``".to_owned(),
        '”' | '"' => "''".to_owned(),
        _ => match mathematical(sign) {
            Some(tex) => format!("${tex}$"),
            None if matches!(sign, ' '..='~') || "àáçèéíïñòóúüÀÁÇÈÉÍÏÑÒÓÚÜ¿¡".contains(sign) => {
                sign.into()
            }
            None => format!("U+{:04X}", sign as u32),
        },
    };
    words.chars().map(tex).collect()
}

fn convert(html: &str, write: fn(Node) -> String) -> Option<String> {
    Some(write(Document::parse(&format!("<p>{html}</p>")).ok()?.root_element()))
}

pub fn tex(html: &str) -> String {
    convert(html, node_as_tex).unwrap_or_else(|| text(&template::plain(html)))
}

fn node_as_tex(node: Node) -> String {
    if node.is_text() {
        let is_math = node.ancestors().any(|outer| outer.has_tag_name("math"));
        return if is_math { math } else { text }(node.text().unwrap_or_default());
    }
    let parts: Vec<String> = node.children().map(node_as_tex).collect();
    let content = node.text().unwrap_or_default();
    match (node.tag_name().name(), &parts[..]) {
        ("math", _) => format!("${}$", parts.concat()),
        ("msup", [base, power]) => format!("{base}^{{{power}}}"),
        ("msub", [base, index]) => format!("{base}_{{{index}}}"),
        ("msubsup", [base, index, power]) => format!("{base}_{{{index}}}^{{{power}}}"),
        ("mfrac", [above, below]) => format!(r"\frac{{{above}}}{{{below}}}"),
        ("msqrt", _) => format!(r"\sqrt{{{}}}", parts.concat()),
        ("em", _) => format!(r"\emph{{{}}}", parts.concat()),
        ("mtext", _) => format!(r"\mbox{{{}}}", text(content)),
        ("mi" | "mo", _) if content.chars().count() > 1 => {
            format!(r"\mathop{{\mathrm{{{}}}}}", parts.concat())
        }
        _ => parts.concat(),
    }
}

/// The invisible sign between ln and its argument.
const APPLY_FUNCTION: &str = "\u{2061}";

/// As one would type it: `g^(n-1)`.
pub fn plain(html: &str) -> String {
    convert(html, node_as_plain).unwrap_or_else(|| template::plain(html)).trim().to_owned()
}

fn node_as_plain(node: Node) -> String {
    if node.is_text() {
        return node.text().unwrap_or_default().replace('−', "-").chars().map(upright).collect();
    }
    let parts: Vec<String> = node.children().map(node_as_plain).collect();
    let whole = |part: &str| match part.chars().count() {
        1 => part.to_owned(),
        _ => format!("({part})"),
    };
    match (node.tag_name().name(), &parts[..]) {
        ("msup", [base, power]) if node.next_sibling_element().is_some_and(is_letter) => {
            format!("{base}^{}*", whole(power))
        }
        ("msup", [base, power]) => format!("{base}^{}", whole(power)),
        ("msub", [base, index]) => format!("{base}_{}", whole(index)),
        ("mfrac", [above, below]) => format!("{}/{}", whole(above), whole(below)),
        ("msqrt", _) => format!("sqrt({})", parts.concat()),
        ("mspace", _) if node.has_attribute("width") => " ".to_owned(),
        ("mo", _) if node.text() == Some(APPLY_FUNCTION) => " ".to_owned(),
        _ => parts.concat(),
    }
}

fn is_letter(node: Node) -> bool {
    node.has_tag_name("mi")
}
