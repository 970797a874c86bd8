//! Factors an expression, and gives the evidence for each part: `factor '2^67 - 1'`.

use std::process::ExitCode;

use garbell_engine::expr;
use garbell_engine::tuned::Factoriser;

fn main() -> ExitCode {
    let text = std::env::args().nth(1).unwrap_or_else(|| "2^67 - 1".to_owned());
    let n = match expr::read(&text).map(|reading| reading.value.to_biguint()) {
        Ok(Some(n)) if n.bits() > 1 => n,
        Ok(_) => return refuse("it is below 2"),
        Err(refusal) => return refuse(&format!("{refusal:?}")),
    };
    let mut factoriser = Factoriser::new(&n, 0);
    // A round is short, so a caller can show progress or stop between two of them.
    while factoriser.round() {}
    for part in factoriser.parts() {
        if let Some(verdict) = part.verdict {
            println!("{}^{}: {verdict:?}", part.base, part.exponent);
        }
    }
    ExitCode::SUCCESS
}

fn refuse(cause: &str) -> ExitCode {
    eprintln!("That cannot be factored: {cause}");
    ExitCode::FAILURE
}
