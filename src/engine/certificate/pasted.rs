//! Finding the certificate among what gets copied with it from a terminal, a notebook or a file.

/// What a line that is only a remark starts with.
const REMARKS: [&str; 7] = ["\\\\", "#", "```", "time =", "cpu time", "CPU time", "Wall time"];

/// Blanks the prompts, commands, remarks and colour codes. Of several numbered outputs only the
/// last is kept. Lines keep their numbers, so that a refusal can name one.
pub(super) fn without_surroundings(text: &str) -> String {
    let text = without_colours(text).replace("\r\n", "\n");
    let lines: Vec<&str> = text.split(['\n', '\r']).map(str::trim).collect();
    let is_output = |line: &&str| line.starts_with('%') || line.starts_with("Out[");
    let first = lines.iter().rposition(is_output).unwrap_or(0);
    let mut kept = "\n".repeat(first);
    let mut has_begun = false;
    for line in &lines[first..] {
        let content = match after_prompt(line) {
            _ if REMARKS.iter().any(|remark| line.starts_with(remark)) => "",
            Some(command) if !has_begun && after_name(command).starts_with(['[', '{']) => {
                after_name(command)
            }
            Some(_) => "",
            None if has_begun => line,
            None => after_name(line),
        };
        has_begun |= !content.is_empty();
        // Mathematica ends a broken line with a backslash.
        kept += content.trim_end_matches('\\');
        kept.push('\n');
    }
    kept
}

fn without_colours(text: &str) -> String {
    let mut in_code = false;
    let is_kept = |&c: &char| {
        let is_code = in_code || c == '\u{1b}';
        in_code = is_code && !c.is_ascii_alphabetic();
        !is_code && !matches!(c, '\u{feff}' | '\u{200b}')
    };
    text.chars().filter(is_kept).collect()
}

fn after_prompt(line: &str) -> Option<&str> {
    let command = (line.strip_prefix('?').or_else(|| line.strip_prefix("sage:")))
        .or_else(|| Some(line.split_once("gp >")?.1))
        .or_else(|| Some(line.strip_prefix("In[")?.split_once('=')?.1))?;
    Some(command.trim_start())
}

/// Drops `%1 =`, `Out[1]=` or `name =`.
fn after_name(line: &str) -> &str {
    let is_name = |name: &str| {
        name.starts_with("Out[")
            || name.starts_with(|c: char| c == '%' || c.is_ascii_alphabetic())
                && name[1..].trim_end().chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    };
    match line.split_once('=') {
        Some((name, value)) if is_name(name) => value.trim_start(),
        _ => line,
    }
}
