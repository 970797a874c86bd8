//! Values as plain text that reads back as input.

use std::fmt::Write;

use crate::context::{Context, Task};
use crate::list::{List, slot};
use crate::value::Value;

/// Characters written between two looks at the clock.
const CHARACTERS_PER_BREATH: usize = 1 << 14;

pub async fn plain_text(context: &Context, value: &Value) -> String {
    let mut text = String::new();
    write_value(context, value, &mut text).await;
    text
}

/// The same without pausing, for a value that is known to be short.
pub fn short_text(value: &Value) -> String {
    let mut text = String::new();
    match value {
        Value::List(list) => {
            let entries: Vec<String> = list.iter().map(|entry| short_text(&entry)).collect();
            text = format!("[{}]", entries.join(", "));
        }
        _ => write_leaf(value, &mut text),
    }
    text
}

fn write_leaf(value: &Value, text: &mut String) {
    // Writing to a string cannot fail.
    let _ = match value {
        Value::Int(n) => write!(text, "{n}"),
        Value::Word(word) => text.write_str(word.spelling()),
        Value::Text(words) if words.contains('"') => write!(text, "'{words}'"),
        Value::Text(words) => write!(text, "\"{words}\""),
        Value::Product(product, _) => write!(text, "{product}"),
        Value::List(_) => Ok(()),
    };
}

fn write_value<'a>(context: &'a Context, value: &'a Value, text: &'a mut String) -> Task<'a, ()> {
    Box::pin(async move {
        let Value::List(list) = value else { return write_leaf(value, text) };
        let mut breathed_at = text.len();
        text.push('[');
        for index in 0..list.len() {
            if index > 0 {
                text.push_str(", ");
            }
            match &**list {
                List::Slots(sieve, _) => text.push(if slot(sieve, index) { '1' } else { '0' }),
                List::Small(items) => _ = write!(text, "{}", items[index]),
                _ => write_value(context, &list.entry(index), text).await,
            }
            if text.len() - breathed_at > CHARACTERS_PER_BREATH {
                breathed_at = text.len();
                context.breathe().await;
            }
        }
        text.push(']');
    })
}
