//! Joins style sheets, which compress better as one and then take one request.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

/// The sheets that a list imports, in order and without their comments.
pub fn bundle(list: &Path) -> Result<String> {
    let imports = fs::read_to_string(list)?;
    let names =
        imports.lines().filter_map(|line| line.strip_prefix("@import \"")?.strip_suffix("\";"));
    let mut joined = String::new();
    for name in names {
        let sheet =
            fs::read_to_string(list.with_file_name(name)).with_context(|| format!("in {name}"))?;
        for piece in sheet.split("/*") {
            joined += piece.split_once("*/").map_or(piece, |(_, rules)| rules);
        }
    }
    Ok(joined.lines().flat_map(|line| [line.trim(), "\n"]).collect())
}
