//! The part of a link after `#`. What is read is written so that it reads the same.

use garbell_wire::acts;
use garbell_wire::route::Route;

use crate::samples;

pub fn check(input: &[u8]) {
    let hash = &String::from_utf8_lossy(input);
    for route in [Route::parse(hash)].into_iter().chain(Route::salvage(hash)) {
        let written = route.to_string();
        assert_eq!(Route::parse(&written), route);
        assert_eq!(Route::salvage(&written), None);
        let (done, _) = acts::read(route.params.get(acts::PARAMETER).unwrap_or_default());
        let (again, is_whole) = acts::read(&acts::write(&done));
        assert!(done.starts_with(&again) && is_whole == (again == done));
    }
}

pub fn seeds() -> Vec<Vec<u8>> {
    samples::bytes([
        "#/factor?n=2^64+1&known=274177;3&lang=ca",
        "#/factor/?N=2%5E67%20-%201&amp;seed=7&ste",
        "#/notebook?run=n=2^67-1%0Afactor(n)%E2%80%A8n&title=100%7",
        "#/rho/practise?exercise=table&seed=1&did=26_h_2.7_s_a~d~u~t_w",
    ])
}
