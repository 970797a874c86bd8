//! A batch as the device keeps it. However it is damaged, each row multiplies out.

use garbell_batch::Batch;
use garbell_wire::batch::Source;

use super::batch::check_rows;
use crate::samples;

pub fn check(input: &[u8]) {
    let Some(source) = Source::from_stored(&samples::entries(input)) else { return };
    if let Ok(mut batch) = Batch::new(&source.text, source.choices, source.journal) {
        check_rows(&mut batch);
    }
}

pub fn seeds() -> Vec<Vec<u8>> {
    vec![samples::stored("tests/stored/batch-v1.hex")]
}
