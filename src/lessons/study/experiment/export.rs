//! Every sample as CSV.

use garbell_wire::experiment::Wording;
use garbell_wire::spreadsheet::Sheet;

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
        let mut sheet = Sheet::new(has_comma);
        wording.headings.iter().for_each(|heading| sheet.text(heading));
        sheet.end_row();
        for sample in &self.samples {
            sheet.text(&wording.series[sample.series]);
            for value in [sample.x, sample.y, f64::from(u8::from(sample.capped))] {
                sheet.measure(&number(value, has_comma));
            }
            sheet.end_row();
        }
        sheet.contents()
    }
}
