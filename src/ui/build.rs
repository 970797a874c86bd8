//! Turns the catalogues in `text/` into one function for each text.
//!
//! A key or a placeholder that is missing from any language fails the build, and so does a call
//! that does not supply every placeholder.

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

use garbell_wire::book::LANGUAGES;
use garbell_wire::template::{check_translation, names};

type Texts = BTreeMap<String, String>;
/// For each key, its template in every language.
type Catalogue = BTreeMap<String, Vec<String>>;
type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=text");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let refusals = Vec::from_iter(catalogue("refusals.")?);
    let table =
        format!("static REFUSALS: [(&str, Templates); {}] = {refusals:?};\n", refusals.len());
    let functions: Result<String> =
        prefixes()?.iter().map(|prefix| Ok(functions(&catalogue(prefix)?))).collect();
    fs::write(out.join("text.rs"), table + &functions?)?;
    Ok(())
}

/// What stands before the language in the name of each catalogue but that of the refusals.
fn prefixes() -> Result<BTreeSet<String>> {
    let (mut prefixes, suffix) = (BTreeSet::new(), format!("{}.toml", LANGUAGES[0]));
    for entry in fs::read_dir("text")? {
        let name = entry?.file_name().to_string_lossy().into_owned();
        prefixes.extend(name.strip_suffix(&suffix).map(str::to_owned));
    }
    prefixes.remove("refusals.");
    Ok(prefixes)
}

fn catalogue(prefix: &str) -> Result<Catalogue> {
    let reference = read(&format!("text/{prefix}{}.toml", LANGUAGES[0]))?;
    let mut catalogue = Catalogue::new();
    for language in LANGUAGES {
        let path = format!("text/{prefix}{language}.toml");
        let texts = read(&path)?;
        check_translation(&reference, &texts).map_err(|fault| format!("{path}: {fault}"))?;
        texts.into_iter().for_each(|(key, text)| catalogue.entry(key).or_default().push(text));
    }
    Ok(catalogue)
}

/// A file's texts, with `section_key` as the key of those in a section.
fn read(path: &str) -> Result<Texts> {
    let mut texts = Texts::new();
    for (key, value) in fs::read_to_string(path)?.parse::<toml::Table>()? {
        match value {
            toml::Value::String(text) => drop(texts.insert(key, text)),
            section => {
                let section: Texts = section.try_into()?;
                texts.extend(
                    section.into_iter().map(|(name, text)| (format!("{key}_{name}"), text)),
                );
            }
        }
    }
    Ok(texts)
}

/// A function's parameters are its placeholders, in alphabetical order.
fn functions(catalogue: &Catalogue) -> String {
    let function = |(key, templates): (&String, &Vec<String>)| {
        let names = names(&templates[0]);
        let parameters: String =
            names.iter().map(|name| format!("{name}: impl Into<Argument>,")).collect();
        let arguments: String =
            names.iter().map(|name| format!("({name:?}, {name}.into()),")).collect();
        format!("pub fn {key}({parameters}) -> String {{ say(&{templates:?}, &[{arguments}]) }}\n")
    };
    catalogue.iter().map(function).collect()
}
