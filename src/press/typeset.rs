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
    Ok(html)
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
