//! Tables as people save them.

use garbell_batch::Batch;
use garbell_wire::batch::{Choices, Journal, MAX_BYTES, MAX_ROWS, Row, Separator, Unreadable};

use crate::rows;

fn read_with(text: &str, choices: Choices) -> Batch {
    let mut batch = Batch::new(text, choices, Journal::default()).unwrap();
    while batch.read_row() {}
    batch
}

fn read(text: &str) -> Batch {
    read_with(text, Choices::default())
}

fn values(batch: &Batch) -> String {
    let value = |row: Row| row.value.unwrap_or_else(|| row.fault.unwrap().cause);
    Vec::from_iter(rows(batch).into_iter().map(value)).join(" ")
}

#[test]
fn every_form_of_one_table_reads_alike() {
    for text in [
        "8051\n1234567\n97",
        "\u{feff}n\r\n8051\r\n1234567\r\n97\r\n\r\n",
        "8051\r\r1234567\r  97  \r",
        "8051, 1234567, 97",
        "8051 1234567 97",
        "8051\t1234567\t97\n",
        "8,051\n1,234,567\n97",
        "My numbers\n8.051\n1.234.567\n97",
        "\"8 051\"\n\"1\u{a0}234\u{a0}567\"\n\"97\"",
        "8051,\n1234567,\n97,",
        "8051.0\n1234567.0\n97.0",
        "8051,00\n1234567,00\n97,00",
        "1,8051\n2,1234567\n3,97",
        "1 8051\n2   1234567\n3 97",
        "id,key\n90000001,\"8,051\"\n90000007,\"1,234,567\"\n90000003,97",
        "sep=;\nnom;clau\nAnna;8051\n;\nÒscar, fill;1234567\nPau;97",
        "Keys, March 2024\n\nwho;key;mark\nAnna;8051;7,5\nJoan;1234567;8,25\nPau;97;10",
        "Class of 2024,,\n,,\nwho,when,key\nA,2024-01-05,8051\nB,2024-01-06,1234567\nC,2024-01-09,97",
        "phone\tn\n600123456\t8051\n600654321\t1234567\n611222333\t97",
        "n,note\n8051\n1234567,\"two\nlines\"\n97",
        "n,note\n8051,\"unclosed\n1234567,well, yes\n97,5\" wide",
        "| n | who |\n| 8051 | A |\n| 1234567 | B |\n| 97 | C |",
    ] {
        let batch = read(text);
        assert_eq!(
            (values(&batch).as_str(), batch.layout().rival),
            ("8051 1234567 97", None),
            "{text}"
        );
    }
}

#[test]
fn lines_are_counted_as_in_the_file() {
    let batch = read("sep=,\r\nTitle\r\n\r\nn,note\r\n6,\"a\r\nb\"\r\n\r\n10,\"open\r\n14,\r\n");
    assert_eq!(Vec::from_iter(rows(&batch).iter().map(|row| row.line)), [5, 8, 9]);
    assert_eq!((batch.layout().heading, batch.layout().titles), (Some(4), 1));
}

#[test]
fn a_bad_first_row_is_not_taken_for_the_heading() {
    for text in ["n\nabc\n15", "key\nNaN\n15", "key\n#REF!\n15", "Keys\nkey\nabout 80\n15"] {
        assert_eq!(read(text).tally().rows(), 2, "{text}");
    }
}

#[test]
fn groups_that_could_be_columns_are_named() {
    let text = "101,103,107\n211,223,227";
    assert_eq!(values(&read(text)), "101103107 211223227");
    assert_eq!(read(text).layout().rival, Some(Separator::Comma));
    let columns = Choices { separator: Some(Separator::Comma), column: Some(2), thousands: false };
    assert_eq!(values(&read_with(text, columns)), "107 227");
    assert_eq!(values(&read(&format!("p,n,r\n{text}"))), "103 223");
    assert_eq!(read("1,000,003\n211,223,227").layout().rival, None);
}

#[test]
fn a_mark_that_could_be_decimal_waits_for_the_reader() {
    let text = "8,051\n97\n65,537";
    assert_eq!(values(&read(text)), "ambiguous_separator 97 ambiguous_separator");
    assert_eq!(read(text).tally().ambiguous, 2);
    let thousands = Choices { thousands: true, ..Choices::default() };
    assert_eq!(values(&read_with(text, thousands)), "8051 97 65537");
    assert_eq!(
        values(&read("1.234\n1.234.567\n2.5")),
        "ambiguous_separator 1234567 not_an_integer"
    );
}

#[test]
fn a_number_cut_by_commas_is_not_factored_in_part() {
    assert_eq!(values(&read("id,n\n1,15\n2,1,234,567\n3,\n4,77")), "15 extra_cells empty 77");
    assert_eq!(values(&read("n,who\n1,234,567,A\n15,B")), "extra_cells 15");
}

#[test]
fn numbers_rounded_and_written_in_full_are_counted() {
    let rounded = "123456789012346000\n97\n1000000000000000000";
    assert_eq!(read(rounded).layout().maybe_rounded, 1);
    assert_eq!(read(&format!("{rounded}\n2305843009213693951")).layout().maybe_rounded, 0);
}

#[test]
fn limits_are_exact() {
    let rows = |text: String| {
        Batch::new(&text, Choices::default(), Journal::default()).map(|batch| batch.tally().rows())
    };
    let most = MAX_ROWS as usize;
    assert_eq!(rows(format!("Title\nn\n{}", "6\n\n".repeat(most))), Ok(MAX_ROWS));
    assert_eq!(rows("6\n".repeat(most + 1)), Err(Unreadable::TooManyRows));
    assert_eq!(rows("6;".repeat(most + 1)), Err(Unreadable::TooManyRows));
    assert_eq!(rows(format!("{}\n", "6;".repeat(1001)).repeat(2)), Err(Unreadable::TooManyColumns));
    assert_eq!(rows("6".repeat(MAX_BYTES as usize + 1)), Err(Unreadable::TooManyBytes));
    let nines = "9".repeat(2000);
    let longest = read(&format!("0{nines}\n9{nines}\n{}", nines.repeat(200)));
    assert_eq!(values(&longest), format!("{nines} too_many_digits too_many_digits"));
    for empty in ["", " \n\n", "id,n\n"] {
        assert_eq!(rows(empty.to_owned()), Err(Unreadable::Empty), "{empty}");
    }
}

#[test]
fn stray_quotes_that_never_close_do_not_make_reading_crawl() {
    let batch = read(&format!("n,note\n{}", "15,5\",\"\n".repeat(20_000)));
    assert_eq!((batch.tally().rows(), batch.tally().problems()), (20_000, 0));
    assert_eq!(values(&batch), ["15"; 50].join(" "));
}
