//! Placeholders in texts.
//!
//! `@name` stands for a value. `@name:factor` gives it the colour of a role, and
//! `@name[step|steps]` follows it with the singular or the plural.

use std::collections::{BTreeMap, BTreeSet};

const ROLES: [&str; 4] = ["factor", "liar", "p", "q"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placeholder<'a> {
    pub name: &'a str,
    pub role: Option<&'a str>,
    pub plural: Option<(&'a str, &'a str)>,
    /// All of it, as written.
    pub source: &'a str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece<'a> {
    Text(&'a str),
    Placeholder(Placeholder<'a>),
}

fn word(text: &str) -> (&str, &str) {
    text.split_at(text.find(|c: char| !c.is_ascii_alphanumeric() && c != '_').unwrap_or(text.len()))
}

fn placeholder(text: &str) -> Placeholder<'_> {
    let (name, mut rest) = word(&text[1..]);
    let role = rest.strip_prefix(':').map(word).filter(|(role, _)| ROLES.contains(role));
    rest = role.map_or(rest, |(_, after)| after);
    let forms = rest.strip_prefix('[').and_then(|inside| inside.split_once(']'));
    let plural = forms.and_then(|(forms, after)| Some((forms.split_once('|')?, after)));
    rest = plural.map_or(rest, |(_, after)| after);
    let source = &text[..text.len() - rest.len()];
    Placeholder {
        name,
        role: role.map(|(role, _)| role),
        plural: plural.map(|(forms, _)| forms),
        source,
    }
}

/// Cuts a template into text and placeholders.
pub fn pieces(mut template: &str) -> impl Iterator<Item = Piece<'_>> {
    std::iter::from_fn(move || {
        let (piece, length) = match template.find('@').unwrap_or(template.len()) {
            0 if template.is_empty() => return None,
            0 => {
                let placeholder = placeholder(template);
                (Piece::Placeholder(placeholder), placeholder.source.len())
            }
            length => (Piece::Text(&template[..length]), length),
        };
        template = &template[length..];
        Some(piece)
    })
}

/// Replaces each placeholder.
///
/// ```
/// let filled = garbell_wire::template::fill("@d:factor: after @k[step|steps].", |placeholder| {
///     format!("<{} {:?} {:?}>", placeholder.name, placeholder.role, placeholder.plural)
/// });
/// assert_eq!(filled, r#"<d Some("factor") None>: after <k None Some(("step", "steps"))>."#);
/// ```
pub fn fill(template: &str, mut replace: impl FnMut(Placeholder) -> String) -> String {
    let mut filled = String::new();
    for piece in pieces(template) {
        match piece {
            Piece::Text(text) => filled.push_str(text),
            Piece::Placeholder(placeholder) => filled.push_str(&replace(placeholder)),
        }
    }
    filled
}

/// Text as it must be written between tags, or in a quoted attribute.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;")
}

/// The text of a template, for a label or a figure.
pub fn plain(html: &str) -> String {
    let untagged: String = html
        .split('<')
        .map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text))
        .collect();
    untagged.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"").replace("&amp;", "&")
}

/// The names of a template's placeholders.
pub fn names(template: &str) -> BTreeSet<&str> {
    let name = |piece| {
        if let Piece::Placeholder(Placeholder { name, .. }) = piece { Some(name) } else { None }
    };
    pieces(template).filter_map(name).collect()
}

/// Checks that a translation has the same keys as its reference, and in each the same placeholders.
///
/// ```
/// # use garbell_wire::template::check_translation;
/// let texts = |key: &str, text: &str| [(key.to_owned(), text.to_owned())].into();
/// assert!(check_translation(&texts("step", "Step @k"), &texts("step", "Pas @k")).is_ok());
/// assert!(check_translation(&texts("step", "Step @k"), &texts("step", "Pas")).is_err());
/// assert!(check_translation(&texts("step", "Step @k"), &texts("pas", "Pas @k")).is_err());
/// ```
pub fn check_translation(
    reference: &BTreeMap<String, String>,
    translation: &BTreeMap<String, String>,
) -> Result<(), String> {
    for key in reference.keys().chain(translation.keys()) {
        match (reference.get(key), translation.get(key)) {
            (Some(original), Some(text)) if names(original) == names(text) => {}
            (Some(original), Some(_)) => {
                return Err(format!("{key} needs the placeholders {:?}", names(original)));
            }
            (Some(_), None) => return Err(format!("{key} is missing")),
            (None, _) => return Err(format!("{key} is not in the English text")),
        }
    }
    Ok(())
}
