//! The licences of all that a site is built from. One that the site could not honour fails the build.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use spdx::{Expression, ParseMode};

/// Each asks for no more than a notice.
const ACCEPTED: [&str; 9] = [
    "MIT",
    "Apache-2.0",
    "BSD-2-Clause",
    "BSD-3-Clause",
    "BSL-1.0",
    "CC0-1.0",
    "ISC",
    "Unicode-3.0",
    "Zlib",
];
const NOTICE_NAMES: [&str; 5] = ["licen", "copying", "copyright", "notice", "unlicense"];
const TARGET: &str = "wasm32-unknown-unknown";

#[derive(Deserialize)]
struct Metadata {
    packages: Vec<Package>,
}

#[derive(Deserialize)]
struct Package {
    name: String,
    version: String,
    license: Option<String>,
    authors: Vec<String>,
    /// Garbell's own crates have none.
    source: Option<String>,
    manifest_path: PathBuf,
}

pub fn text(root: &Path) -> Result<String> {
    let read = |path: &str| fs::read_to_string(root.join(path));
    let (mut list, mut holders) = (String::new(), BTreeMap::<String, Vec<String>>::new());
    for package in shipped(root)? {
        let Package { name, version, license, authors, manifest_path, .. } = package;
        let licence = license.filter(|licence| is_accepted(licence));
        let licence = licence.with_context(|| format!("{name} has no licence that is accepted"))?;
        list += format!("{name} {version}: {licence}. {}", authors.join(", ")).trim_end();
        list += "\n";
        let mut notices = notices_in(manifest_path.parent().context("no folder")?)?;
        if notices.is_empty() {
            ensure!(licence.contains("MIT"), "{name} comes without the text of its licence");
            notices.insert(mit_notice(&name, &authors, &read("LICENSE")?)?);
        }
        for notice in notices {
            holders.entry(notice).or_default().push(name.clone());
        }
    }
    let own = [
        ("Garbell".to_owned(), read("LICENSE")?),
        ("The typeface, STIX Two".to_owned(), read("public/fonts/OFL.txt")?),
        ("Libraries, besides Rust's own (MIT OR Apache-2.0)".to_owned(), list),
    ];
    let theirs = holders.into_iter().map(|(notice, names)| (names.join(", "), notice));
    let section = |(title, body): (String, String)| format!("==== {title}\n\n{}\n\n", body.trim());
    Ok(own.into_iter().chain(theirs).map(section).collect())
}

/// For a crate that names the licence and its authors, but has no file of it. The terms are those of `model`.
fn mit_notice(name: &str, authors: &[String], model: &str) -> Result<String> {
    let terms = model.find("Permission is hereby granted").context("LICENSE is not MIT")?;
    let holders =
        if authors.is_empty() { format!("The authors of {name}") } else { authors.join(", ") };
    Ok(format!("MIT License\n\nCopyright (c) {holders}\n\n{}", &model[terms..]))
}

fn is_accepted(licence: &str) -> bool {
    Expression::parse_mode(licence, ParseMode::LAX).is_ok_and(|choice| {
        choice.evaluate(|term| term.license.id().is_some_and(|id| ACCEPTED.contains(&id.name)))
    })
}

/// The crates that are linked into the page and the workers.
fn shipped(root: &Path) -> Result<Vec<Package>> {
    let tree = format!(
        "tree --target {TARGET} -p garbell-ui -p garbell-worker -e normal,no-proc-macro --prefix none"
    );
    let tree = cargo(root, &tree)?;
    let linked = BTreeSet::from_iter(tree.lines().filter_map(|line| {
        let (name, rest) = line.split_once(" v")?;
        Some((name, rest.split(' ').next()?))
    }));
    let metadata = cargo(root, &format!("metadata --format-version 1 --filter-platform {TARGET}"))?;
    let Metadata { mut packages } = serde_json::from_str(&metadata)?;
    packages.retain(|it| it.source.is_some() && linked.contains(&(&it.name, &it.version)));
    Ok(packages)
}

fn cargo(root: &Path, words: &str) -> Result<String> {
    let output =
        Command::new("cargo").args(words.split(' ')).arg("--locked").current_dir(root).output()?;
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Ok(String::from_utf8(output.stdout)?)
}

/// Without their indentation, so that copies of one licence are printed once.
fn notices_in(folder: &Path) -> Result<BTreeSet<String>> {
    let is_notice = |path: &PathBuf| {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
        path.is_file() && NOTICE_NAMES.iter().any(|start| name.starts_with(start))
    };
    let read =
        |path| Ok(Vec::from_iter(fs::read_to_string(path)?.lines().map(str::trim)).join("\n"));
    crate::contents(folder)?.into_iter().filter(is_notice).map(read).collect()
}

#[cfg(test)]
mod tests {
    use super::is_accepted;

    #[test]
    fn a_licence_is_accepted_if_some_choice_asks_only_for_notices() {
        for licence in ["MIT/Apache-2.0", "GPL-3.0-only OR MIT", "(MIT OR Zlib) AND Unicode-3.0"] {
            assert!(is_accepted(licence), "{licence}");
        }
        for licence in ["GPL-3.0-only", "MIT AND MPL-2.0", "ask the author", ""] {
            assert!(!is_accepted(licence), "{licence}");
        }
    }
}
