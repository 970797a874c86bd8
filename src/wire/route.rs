//! The part of a link after `#`.

use std::fmt;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::Params;

/// All but a few harmless signs, so that a link survives mail and chat programs.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.');

/// A link is read up to this many parameters. No page has a fifth as many.
pub const MAX_PARAMETERS: usize = 100;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Route {
    /// Empty for the home page.
    pub page: String,
    pub params: Params,
}

impl Route {
    pub fn new(page: &str, params: Params) -> Self {
        Self { page: page.to_owned(), params }
    }

    /// Names ignore case. A `+` stays a plus sign, and a `%` that starts no escape stays itself.
    pub fn parse(hash: &str) -> Self {
        let hash = hash.strip_prefix('#').unwrap_or(hash);
        let (path, query) = hash.split_once('?').unwrap_or((hash, ""));
        let decode = |text| percent_decode_str(text).decode_utf8_lossy();
        // A link copied from a page's source has `&amp;` for `&`.
        let pairs = query.split('&').map(|pair| pair.trim_start_matches("amp;"));
        let pairs = pairs.filter_map(|pair| pair.split_once('=')).take(MAX_PARAMETERS);
        Self::new(
            path.trim_matches('/'),
            pairs.map(|(name, text)| (decode(name).to_ascii_lowercase(), decode(text))).collect(),
        )
    }

    /// Whether a link has parameters past the limit, which [`parse`](Self::parse) leaves out.
    pub fn is_overfull(hash: &str) -> bool {
        hash.split('&').filter(|pair| pair.contains('=')).nth(MAX_PARAMETERS).is_some()
    }

    /// What is whole of a link that has been cut off or damaged, or `None` if it shows no sign of
    /// that. A name with no value is dropped, and so is a value that ends inside an escape.
    pub fn salvage(hash: &str) -> Option<Self> {
        let (path, query) = hash.split_once('?')?;
        let is_cut = |pair: &str| {
            let (before, last) = pair.rsplit_once('%').unwrap_or((pair, "whole"));
            // `100%7` may have been typed, but not in a link that has other escapes.
            last.is_empty() || last.len() == 1 && before.contains('%')
        };
        let mut pairs: Vec<&str> = query.split('&').filter(|pair| !pair.is_empty()).collect();
        let given = pairs.len() + usize::from(query.ends_with('&'));
        pairs.pop_if(|pair| is_cut(pair));
        pairs.retain(|pair| pair.contains('='));
        (pairs.len() < given).then(|| Self::parse(&format!("{path}?{}", pairs.join("&"))))
    }
}

impl fmt::Display for Route {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "#/{}", self.page)?;
        self.params.iter().enumerate().try_for_each(|(index, (name, text))| {
            let separator = if index == 0 { '?' } else { '&' };
            write!(
                f,
                "{separator}{}={}",
                utf8_percent_encode(name, ESCAPED),
                utf8_percent_encode(text, ESCAPED)
            )
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn links_typed_by_hand_are_read_as_meant() {
        for (hash, n) in [
            ("#/factor?n=2^64+1", "2^64+1"),
            ("#/factor?n=13#+1", "13#+1"),
            ("#/factor?N=8051", "8051"),
            ("#/factor/?lang=ca&n=2%5E67%20-%201", "2^67 - 1"),
            ("#/factor?n=n=100%7", "n=100%7"),
        ] {
            let route = Route::parse(hash);
            assert_eq!((route.page.as_str(), route.params.get("n")), ("factor", Some(n)));
        }
    }

    #[test]
    fn a_cut_link_keeps_what_is_whole() {
        for (cut, whole) in [
            ("#/rho?n=8051&ste", "#/rho?n=8051"),
            ("#/rho?n=8051&", "#/rho?n=8051"),
            ("#/rho?n=8051&step3&a=2", "#/rho?n=8051&a=2"),
            ("#/rho?a=3&n=2%", "#/rho?a=3"),
            ("#/rho?a=3&n=2%5E67%2", "#/rho?a=3"),
        ] {
            assert_eq!(Route::salvage(cut), Some(Route::parse(whole)), "{cut}");
        }
        for whole in ["#/rho", "#/rho?", "#/rho?n=100%7", "#/rho?n=2%5E67&amp;step=3", "#/rho?a="] {
            assert_eq!(Route::salvage(whole), None, "{whole}");
        }
        assert_eq!(Route::parse("#/rho?n=15&amp;step=3").params.get("step"), Some("3"));
    }

    #[test]
    fn a_link_is_read_up_to_its_limit() {
        let link = |count| String::from_iter((0..count).map(|name| format!("{name}=1&")));
        let (full, overfull) = (format!("#/?{}", link(100)), format!("#/?{}", link(200_000)));
        assert_eq!((Route::is_overfull(&full), Route::is_overfull(&overfull)), (false, true));
        assert_eq!(Route::parse(&full).params.get("99"), Some("1"));
        assert_eq!(Route::parse(&overfull), Route::parse(&full));
    }

    #[test]
    fn any_text_survives_a_link() {
        let route =
            Route::new("rho", Params::default().with("n", "13#+1 & 5%25=2³\n?").with("a", ""));
        assert_eq!(Route::parse(&route.to_string()), route);
    }
}
