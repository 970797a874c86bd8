//! What the reader has chosen to look at, which the link holds.

use garbell_wire::Params;
use garbell_wire::input::Refusal;

use crate::fields::Fields;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Act {
    Sieve,
    Matrix,
    Square,
}

/// The acts in order, under their names in a link and in the texts.
pub const ACTS: [(&str, Act); 3] =
    [("sieve", Act::Sieve), ("matrix", Act::Matrix), ("square", Act::Square)];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct View {
    /// The x of the rows picked by hand.
    pub rows: Vec<u64>,
    /// An act other than the one that the run is in.
    pub act: Option<Act>,
    /// The first row on show, if the matrix is too long for the plate.
    pub top: Option<usize>,
}

impl View {
    pub fn read(fields: &Fields) -> Result<Self, Refusal> {
        let listed = fields.text("rows").split([',', ';', ' ']).filter(|x| !x.is_empty());
        let act = match fields.text("act") {
            "" => None,
            _ => Some(fields.choice("act", &ACTS)?),
        };
        Ok(Self {
            // What is no number is no relation either, and the figure says so.
            rows: listed.map(|x| x.parse().unwrap_or(0)).collect(),
            act,
            top: fields
                .text("top")
                .parse::<u64>()
                .ok()
                .map(|top| top.try_into().unwrap_or(usize::MAX)),
        })
    }

    /// The same with this row picked if it was not, and dropped if it was.
    #[must_use]
    pub fn toggling(&self, x: u64) -> Self {
        let mut rows = self.rows.clone();
        match rows.binary_search(&x) {
            Ok(place) => _ = rows.remove(place),
            Err(place) => rows.insert(place, x),
        }
        Self { rows, ..self.clone() }
    }

    /// As link parameters.
    pub fn params(&self) -> Params {
        let rows: Vec<_> = self.rows.iter().map(u64::to_string).collect();
        let act = self.act.map_or("", |act| ACTS[act as usize].0);
        let top = self.top.map(|top| top.to_string()).unwrap_or_default();
        Params::default().with("rows", &rows.join(",")).with("act", act).with("top", &top)
    }
}
