//! Named texts, as they stand in a link.

use serde::{Deserialize, Serialize};

/// Names and their texts, in the order they were first set.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Params(Vec<(String, String)>);

impl Params {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.iter().find(|(key, _)| *key == name).map(|(_, text)| text)
    }

    pub fn set(&mut self, name: &str, text: &str) {
        match self.0.iter_mut().find(|(key, _)| key == name) {
            Some((_, old)) => *old = text.to_owned(),
            None => self.0.push((name.to_owned(), text.to_owned())),
        }
    }

    #[must_use]
    pub fn with(mut self, name: &str, text: &str) -> Self {
        self.set(name, text);
        self
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, text)| (name.as_str(), text.as_str()))
    }
}

impl<N: AsRef<str>, T: AsRef<str>> FromIterator<(N, T)> for Params {
    fn from_iter<I: IntoIterator<Item = (N, T)>>(pairs: I) -> Self {
        pairs
            .into_iter()
            .fold(Self::default(), |params, (name, text)| params.with(name.as_ref(), text.as_ref()))
    }
}
