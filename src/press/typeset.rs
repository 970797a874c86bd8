//! Markdown with TeX, into HTML with MathML. Placeholders pass through.

use anyhow::{Result, anyhow, ensure};
use garbell_wire::template;
use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

/// The worked examples that a link such as `[order](#order)` opens in place.
const PREREQUISITES: [&str; 6] = ["power", "gcd", "inverse", "order", "crt", "smooth"];

pub fn blocks(markdown: &str) -> Result<String> {
    let options = Options::ENABLE_MATH | Options::ENABLE_SMART_PUNCTUATION;
    let mut in_term = false;
    let events = Parser::new_ext(markdown, options).map(|event| {
        Ok(match event {
            Event::InlineMath(tex) => Event::InlineHtml(mathml(&tex, MathDisplay::Inline)?.into()),
            Event::DisplayMath(tex) => Event::InlineHtml(mathml(&tex, MathDisplay::Block)?.into()),
            Event::Start(Tag::Link { dest_url, .. })
                if dest_url.starts_with('#') && !dest_url.starts_with("#/") =>
            {
                let name = &dest_url[1..];
                ensure!(PREREQUISITES.contains(&name), "there is no prerequisite {name}");
                in_term = true;
                let opening = r#"<button type="button" class="term-of-art" aria-haspopup="dialog""#;
                Event::InlineHtml(format!("{opening} data-prerequisite=\"{name}\">").into())
            }
            Event::End(TagEnd::Link) if std::mem::take(&mut in_term) => {
                Event::InlineHtml("</button>".into())
            }
            other => other,
        })
    });
    let mut html = String::new();
    pulldown_cmark::html::push_html(&mut html, events.collect::<Result<Vec<_>>>()?.into_iter());
    Ok(keep_punctuation(&keep_punctuation(&html, "<math>", "</math>"), "<button", "</button>"))
}

/// A browser would let the stop after a formula or a button wrap onto a line of its own.
fn keep_punctuation(html: &str, opening: &str, closing: &str) -> String {
    let (mut kept, mut rest) = (String::new(), html);
    while let Some(end) = rest.find(closing) {
        let (before, after) = rest.split_at(end + closing.len());
        let marks = after.len() - after.trim_start_matches(['.', ',', ';', ':', ')', '?']).len();
        match before.rfind(opening).filter(|_| marks > 0) {
            Some(start) => {
                let (text, element) = before.split_at(start);
                kept +=
                    &format!("{text}<span class=\"unbroken\">{element}{}</span>", &after[..marks]);
            }
            None => kept += &rest[..before.len() + marks],
        }
        rest = &after[marks..];
    }
    kept + rest
}

/// One paragraph, without its tags.
pub fn inline(markdown: &str) -> Result<String> {
    Ok(blocks(markdown)?.trim_end().trim_start_matches("<p>").trim_end_matches("</p>").to_owned())
}

fn mathml(tex: &str, display: MathDisplay) -> Result<String> {
    // A placeholder crosses as text, under a name that TeX will not mangle, and comes out a number.
    let mut sources = Vec::new();
    let masked = template::fill(tex, |placeholder| {
        sources.push(placeholder.source.to_owned());
        format!("{{\\text{{slot{}}}}}", sources.len() - 1)
    });
    let converter = LatexToMathML::new(MathCoreConfig::default(), Vec::new())
        .map_err(|(fault, ..)| anyhow!("{fault:?}"))?;
    let converted = converter
        .convert_with_local_state(&masked, display)
        .map_err(|fault| anyhow!("{tex}: {fault:?}"))?;
    let unmask = |mathml: String, (index, source): (usize, &String)| {
        mathml.replace(&format!("<mtext>slot{index}</mtext>"), &format!("<mn>{source}</mn>"))
    };
    Ok(sources.iter().enumerate().fold(converted.mathml, unmask))
}

#[cfg(test)]
mod tests {
    use super::inline;

    #[test]
    fn punctuation_stays_with_its_formula() {
        let x = "<math><mi>x</mi></math>";
        let expected = format!("{x} or (<span class=\"unbroken\">{x}).</span> End");
        assert_eq!(inline("$x$ or ($x$). End").unwrap(), expected);
        assert!(inline("its [order](#order), and").unwrap().ends_with("</button>,</span> and"));
    }

    #[test]
    fn only_the_six_prerequisites_can_be_linked() {
        assert!(inline("[order](#order)").unwrap().contains("data-prerequisite=\"order\""));
        assert!(inline("[ring](#ring)").is_err());
    }
}
