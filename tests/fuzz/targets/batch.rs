//! A table. Each row is refused or multiplies out, in its export too.

use garbell_batch::{Batch, Export};
use garbell_engine::expr;
use garbell_wire::batch::{Choices, Journal, Separator, View};

use crate::samples;

const ROUNDS: usize = 20;

pub fn check(input: &[u8]) {
    let text = String::from_utf8_lossy(input);
    let Ok(mut batch) = Batch::new(&text, Choices::default(), Journal::default()) else { return };
    check_rows(&mut batch);

    let mut export = Export::new(&batch, Vec::new());
    let file = std::iter::repeat_with(|| export.round(&batch)).flatten().next().unwrap();
    let has_semicolons = batch.layout().separator == Separator::Semicolon;
    let separator = Some(if has_semicolons { Separator::Semicolon } else { Separator::Comma });
    let choices = Choices { separator, column: Some(batch.layout().column), thousands: false };
    if let Ok(mut again) = Batch::new(&file, choices, Journal::default()) {
        check_rows(&mut again);
    }
}

pub(super) fn check_rows(batch: &mut Batch) {
    while batch.read_row() {}
    (0..ROUNDS).all(|_| batch.round());
    assert!((batch.layout().column as usize) < batch.layout().columns.len());
    for row in batch.window(View::default()).rows {
        assert_ne!(row.value.is_some(), row.fault.is_some(), "{row:?}");
        if let Some(product) = row.product {
            assert_eq!(
                Some(expr::read(&product.to_string()).unwrap().value.to_string()),
                row.value
            );
        }
    }
}

pub fn seeds() -> Vec<Vec<u8>> {
    samples::bytes([
        "\u{feff}n\r\n8051\r\n2^67 - 1\r\n-360\r\n1.23457E+17\r\n\r\n",
        "8051, 1234567, 97",
        "My numbers\n8.051\n1.234.567\n(97)",
        "sep=;\nnom;clau\nAnna;8051\n;\nÒscar, fill;=\"1234567\"",
        "Class of 2024,,\n,,\nwho,when,key\nA,2024-01-05,\"8,051\"\n\"B\nC\",5/1/2024,\"1,234,567\"",
        "n,note\n8051,\"unclosed\n1234567,well, yes\n97,5\" wide",
        "| n | who |\n| 8051 | A |\n1\t2 3",
        "n,factorisation,status,message\n'-4,'-1 * 2^2,proved,",
    ])
}
