//! Text files as people save them. The page decodes the bytes, with the browser's own decoder.

/// The encoding that a file's first bytes point to. Older Windows editors save in the last one.
pub fn encoding(bytes: &[u8]) -> &'static str {
    match bytes {
        [0xff, 0xfe, ..] | [1..=0xff, 0, ..] => "utf-16le",
        [0xfe, 0xff, ..] | [0, 1..=0xff, ..] => "utf-16be",
        _ if str::from_utf8(bytes).is_ok() => "utf-8",
        _ => "windows-1252",
    }
}

/// The text with plain line ends, or `None` if it is no text.
pub fn cleaned(text: &str) -> Option<String> {
    // Windows's `copy` ends a file with Ctrl-Z.
    let text = without_colours(text.trim_end_matches('\u{1a}'));
    let is_binary = text.bytes().any(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace());
    (!is_binary).then(|| with_line_feeds(&text))
}

/// Drops the codes that a terminal's log has, such as `ESC [ 0 ; 31 m`.
fn without_colours(text: &str) -> String {
    let (mut plain, mut rest) = (String::with_capacity(text.len()), text);
    while let Some((before, code)) = rest.split_once('\u{1b}') {
        let code = code.trim_start_matches(|sign| matches!(sign, '[' | '0'..='9' | ';'));
        let Some(after) = code.strip_prefix(['m', 'K']) else { break };
        plain.push_str(before);
        rest = after;
    }
    plain + rest
}

/// Makes every line end a `\n`. It takes one pass, since a file may have 20 MB.
fn with_line_feeds(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for (index, piece) in text.split('\r').enumerate() {
        if index > 0 && !piece.starts_with('\n') {
            plain.push('\n');
        }
        plain.push_str(piece);
    }
    plain
}
