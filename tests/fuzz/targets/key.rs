//! Pasted RSA keys. Each is read once, and nothing is read beside a private key.

use std::fs;

use garbell_keys::{Fault, is_private, read};

use crate::samples;

const MOST: usize = 3;

pub fn check(input: &[u8]) {
    let text = &String::from_utf8_lossy(input);
    let outcome = read(text, MOST);
    assert_eq!(is_private(text), outcome == Err(Fault::Private));
    if let Ok(keys) = outcome {
        assert!((1..=MOST).contains(&keys.len()));
        assert!((1..keys.len()).all(|place| !keys[..place].contains(&keys[place])));
    }
}

pub fn seeds() -> Vec<Vec<u8>> {
    let files = fs::read_dir(samples::path("tests/keys")).unwrap();
    let mut keys = Vec::from_iter(files.map(|file| fs::read(file.unwrap().path()).unwrap()));
    keys.sort();
    keys.push(keys.concat());
    keys
}
