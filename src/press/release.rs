//! Makes a site a release: gives it a build id, and gives the service worker a digest of each file.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

pub const SERVICE_WORKER: &str = "service-worker.js";
/// It is made from a release, and is no part of it.
pub const SINGLE_FILE: &str = "garbell.html";
/// Stands for the build id, by which a page and a worker can tell that they match.
const PLACEHOLDER: &str = "%BUILD%";
const STAMPED_KINDS: [&str; 3] = [".html", ".js", ".css"];
const BUILD_DIGITS: usize = 16;
/// Opens the line that the service worker is given.
const DECLARATION: &str = "const RELEASE = ";

/// Stamps a site, in place of any stamp that it has. The same files always get the same id.
pub fn stamp(site: &Path) -> Result<()> {
    let worker = fs::read_to_string(site.join(SERVICE_WORKER))?;
    let (former, worker) = split_declaration(&worker)?;
    let (mut digests, mut templates) = (BTreeMap::new(), Vec::new());
    for path in files(site)? {
        let mut bytes = fs::read(site.join(&path))?;
        if STAMPED_KINDS.iter().any(|kind| path.ends_with(kind)) {
            let text = String::from_utf8(bytes)?;
            let text = text.replace(former.as_deref().unwrap_or(PLACEHOLDER), PLACEHOLDER);
            if text.contains(PLACEHOLDER) {
                templates.push((path.clone(), text.clone()));
            }
            bytes = text.into_bytes();
        }
        digests.insert(path, digest(&bytes));
    }
    let whole = digest(json!([digests, worker]).to_string().as_bytes());
    let build = &whole[..BUILD_DIGITS];
    for (path, template) in templates {
        let text = template.replace(PLACEHOLDER, build);
        fs::write(site.join(&path), &text)?;
        digests.insert(path, digest(text.as_bytes()));
    }
    let release = json!({ "build": build, "files": digests });
    Ok(fs::write(site.join(SERVICE_WORKER), format!("{DECLARATION}{release};\n{worker}"))?)
}

/// The files that a visitor keeps, as paths from the site's folder.
pub fn files(site: &Path) -> Result<Vec<String>> {
    let mut paths = files_under(site, "")?;
    paths.retain(|path| path != SERVICE_WORKER && path != SINGLE_FILE);
    Ok(paths)
}

fn files_under(folder: &Path, prefix: &str) -> Result<Vec<String>> {
    let mut paths = Vec::new();
    for entry in crate::contents(folder)? {
        let name = entry.file_name().unwrap_or_default().to_string_lossy();
        // Hosts refuse to serve such files as .DS_Store, and one missing file fails a release.
        if name.starts_with('.') {
            continue;
        }
        if entry.is_dir() {
            paths.extend(files_under(&entry, &format!("{prefix}{name}/"))?);
        } else {
            paths.push(format!("{prefix}{name}"));
        }
    }
    Ok(paths)
}

/// The build id that a service worker was stamped with, if any, and its own code.
fn split_declaration(worker: &str) -> Result<(Option<String>, &str)> {
    let Some(declared) = worker.strip_prefix(DECLARATION) else { return Ok((None, worker)) };
    let (release, code) = declared.split_once(";\n").context("the service worker is cut short")?;
    let release: Value = serde_json::from_str(release)?;
    Ok((release["build"].as_str().map(str::to_owned), code))
}

fn digest(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}
