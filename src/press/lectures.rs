//! The lectures that Garbell ships.

use std::path::Path;

use anyhow::Result;
use garbell_wire::lecture::Ready;

/// Each lesson's lecture in the order of the course, and then each chapter's.
pub fn ready(_lessons: &Path, _language: &str) -> Result<Vec<Ready>> {
    Ok(Vec::new())
}
