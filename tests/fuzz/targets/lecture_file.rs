//! A lecture's file. What opens is kept whole by both formats.

use garbell_wire::lecture::{Lecture, Opened, file, link};
use garbell_wire::route::Route;

use crate::samples;

pub fn check(input: &[u8]) {
    check_both_formats(file::read(&String::from_utf8_lossy(input)).lecture);
}

pub(super) fn check_both_formats(lecture: Lecture) {
    let (text, address) = (file::write(&lecture), link::write(&lecture).to_string());
    let whole = Opened { lecture, losses: Vec::new() };
    assert_eq!(file::read(&text), whole);
    assert_eq!(link::read(&link::mend(&Route::parse(&address)).params), whole);
}

pub fn seeds() -> Vec<Vec<u8>> {
    samples::bytes([samples::file("tests/stored/lecture-v1.txt")])
}
