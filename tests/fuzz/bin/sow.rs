//! Writes each target's seeds into a folder of its name, under the one given.

use std::fs;
use std::path::PathBuf;

fn main() -> std::io::Result<()> {
    let corpora = PathBuf::from(std::env::args_os().nth(1).expect("a folder is given"));
    for target in garbell_fuzz::TARGETS {
        let corpus = corpora.join(target.name);
        fs::create_dir_all(&corpus)?;
        for (number, seed) in (target.seeds)().iter().enumerate() {
            fs::write(corpus.join(format!("seed-{number}")), seed)?;
        }
    }
    Ok(())
}
