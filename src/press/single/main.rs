//! `single-file SITE` packs a built site into one page that runs from `file://`.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use base64::prelude::{BASE64_STANDARD, Engine};
use garbell_press::release;
use miniz_oxide::deflate::compress_to_vec_zlib;
use sha2::{Digest, Sha256};

const BOOTSTRAP: &str = include_str!("bootstrap.js");
const SUPPORT: &str = "support.js";
const SHEETS: [&str; 2] = ["site.css", "whole-page.css"];
/// Higher levels take twice as long, and save under 1%.
const COMPRESSION: u8 = 6;

fn main() -> Result<()> {
    let site = std::env::args_os().nth(1).map(PathBuf::from).context("name the site's folder")?;
    let page = fs::read_to_string(site.join("index.html"))?;
    let page = without(&without(&page, "<script", "</script>"), "<link", ">");
    let (head, rest) = page.split_once("</head>").context("index.html has no head")?;
    let (body, end) = rest.rsplit_once("</body>").context("index.html has no body")?;

    let mut style = String::new();
    for sheet in SHEETS {
        style += &fs::read_to_string(site.join(sheet))?;
    }
    let mut packed = String::new();
    for path in release::files(&site)?.into_iter().filter(|path| is_needed(path)) {
        let file = site.join(&path);
        if path.ends_with(".woff2") {
            let inline = format!("url(\"{}\")", data_url("font/woff2", &file)?);
            style = style.replace(&format!("url(\"{path}\")"), &inline);
        }
        let text = BASE64_STANDARD.encode(compress_to_vec_zlib(&fs::read(file)?, COMPRESSION));
        packed += &format!("<script type=\"text/plain\" data-file=\"{path}\">{text}</script>\n");
    }
    let support = fs::read_to_string(site.join(SUPPORT))?;
    let head = with_policy(head, &policy(&support, &style))?;
    let icon = data_url("image/svg+xml", &site.join("icon.svg"))?;
    // The licences must go with every copy, in a form that can be read.
    let licence = fs::read_to_string(site.join("licences.txt"))?;
    let single = format!(
        "{head}<link rel=\"icon\" href=\"{icon}\">\n<style>{style}</style>\n<script>{support}</script>\n\
         </head>{body}<script type=\"text/plain\">{licence}</script>\n\
         {packed}<script type=\"module\">{BOOTSTRAP}</script></body>{end}"
    );
    Ok(fs::write(site.join(release::SINGLE_FILE), single)?)
}

/// Allows the page's own inline code, and the blobs that it unpacks. Nothing may be fetched.
fn policy(support: &str, style: &str) -> String {
    let [support, bootstrap, style] = [support, BOOTSTRAP, style].map(hash_source);
    format!(
        "default-src 'none'; script-src {support} {bootstrap} blob: 'wasm-unsafe-eval'; \
         style-src {style}; style-src-attr 'unsafe-inline'; img-src data:; font-src data:; \
         worker-src blob:; base-uri 'none'; form-action 'none'"
    )
}

/// A browser hashes the text as it has parsed it, with no carriage returns.
fn hash_source(text: &str) -> String {
    format!("'sha256-{}'", BASE64_STANDARD.encode(Sha256::digest(text.replace("\r\n", "\n"))))
}

fn with_policy(head: &str, policy: &str) -> Result<String> {
    let (before, rest) = head.split_once("default-src").context("index.html has no policy")?;
    let (_, after) = rest.split_once('"').context("the policy has no end")?;
    Ok(format!("{before}{policy}\"{after}"))
}

/// Leaves out what is written into the page, and what only a host has a use for.
fn is_needed(path: &str) -> bool {
    let is_for_hosts =
        [SUPPORT, "lessons-page", "offline", "icons/"].iter().any(|name| path.starts_with(name));
    !is_for_hosts && [".js", ".wasm", ".json", ".woff2"].iter().any(|kind| path.ends_with(kind))
}

/// The text less every stretch from `open` to `close`.
fn without(text: &str, open: &str, close: &str) -> String {
    let mut pieces = text.split(open);
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |kept, piece| kept + piece.split_once(close).map_or("", |(_, after)| after))
}

fn data_url(kind: &str, file: &Path) -> Result<String> {
    Ok(format!("data:{kind};base64,{}", BASE64_STANDARD.encode(fs::read(file)?)))
}
