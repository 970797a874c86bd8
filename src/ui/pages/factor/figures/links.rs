//! The links from the splits to the lessons.
//!
//! They open a new tab. The lessons are another download, so in this one they would end the run.

use garbell_wire::Params;
use garbell_wire::factoring::Report;
use garbell_wire::notebook::Watch;
use garbell_wire::route::Route;

use crate::router::Router;
use crate::text;

fn is_smaller(watch: &Watch) -> bool {
    watch.inputs.get("n").is_some()
}

/// The HTML of the link for the split of an ancestor. It is safe, since a route escapes every sign.
pub fn link(report: &Report, ancestor: u32, router: Router) -> Option<String> {
    let mut splits = report.ancestors.iter().zip(&report.lessons);
    let (part, watch) = splits.find(|(part, _)| part.id == ancestor)?;
    let inputs: Params = [("n", &*part.base)].into_iter().chain(watch.inputs.iter()).collect();
    let href = router.link(Route::new(&watch.lesson, inputs));
    let words = if is_smaller(watch) { text::tree_watch_smaller() } else { text::tree_watch() };
    Some(format!("<a class=\"watch\" target=\"_blank\" href=\"{href}\">{words}</a>"))
}

/// What the links do, if there are any.
pub fn explanation(report: &Report) -> Option<String> {
    let smaller = report.lessons.iter().any(is_smaller).then(text::tree_why_smaller);
    let all = || format!("{} {}", text::tree_links(), smaller.unwrap_or_default());
    (!report.lessons.is_empty()).then(all)
}
