//! A lecture's link. What opens is kept whole by both formats.

use garbell_wire::lecture::link;
use garbell_wire::route::Route;

use super::lecture_file::check_both_formats;
use crate::samples;

pub fn check(input: &[u8]) {
    let route = link::mend(&Route::parse(&String::from_utf8_lossy(input)));
    check_both_formats(link::read(&route.params).lecture);
}

pub fn seeds() -> Vec<Vec<u8>> {
    let link = samples::file("tests/stored/lecture-link-v1.txt");
    samples::bytes([&link[link.find('#').unwrap_or(0)..]])
}
