//! The part of a link after `#`.

use std::fmt;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::Params;

/// All but a few harmless signs, so that a link survives mail and chat programs.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.');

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
        let pairs = query.split('&').filter_map(|pair| pair.split_once('='));
        Self::new(
            path.trim_matches('/'),
            pairs.map(|(name, text)| (decode(name).to_lowercase(), decode(text))).collect(),
        )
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
    fn any_text_survives_a_link() {
        let route =
            Route::new("rho", Params::default().with("n", "13#+1 & 5%25=2³\n?").with("a", ""));
        assert_eq!(Route::parse(&route.to_string()), route);
    }
}
