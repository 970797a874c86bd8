//! Every sample as CSV.

use csv::{Terminator, WriterBuilder};
use garbell_wire::experiment::Wording;

use super::Data;

/// With an exponent where a spreadsheet would use one too.
fn number(value: f64, has_decimal_comma: bool) -> String {
    let is_plain = value == 0.0 || (1e-6..1e15).contains(&value.abs());
    let text = if is_plain { value.to_string() } else { format!("{value:E}") };
    if has_decimal_comma { text.replace('.', ",") } else { text }
}

impl Data {
    pub fn to_csv(&self, wording: &Wording) -> String {
        let has_comma = wording.has_decimal_comma;
        // A spreadsheet with a decimal comma expects semicolons, and Excel needs the mark to see UTF-8.
        let mut writer = WriterBuilder::new()
            .delimiter(if has_comma { b';' } else { b',' })
            .terminator(Terminator::CRLF)
            .from_writer(Vec::from("\u{feff}"));
        let rows = self.samples.iter().map(|sample| {
            [
                wording.series[sample.series].clone(),
                number(sample.x, has_comma),
                number(sample.y, has_comma),
                u8::from(sample.capped).to_string(),
            ]
        });
        for row in [wording.headings.clone()].into_iter().chain(rows) {
            writer.write_record(row).expect("memory can be written to");
        }
        writer.flush().expect("memory can be written to");
        String::from_utf8_lossy(writer.get_ref()).into_owned()
    }
}
