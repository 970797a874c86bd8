//! The shortest link to a place in a lesson.

use crate::Params;
use crate::book::Spec;

/// `question` has the run and the step of the lesson's question, which `ask=1` stands for.
pub fn shortest(spec: &Spec, question: &Params, link: &Params) -> Params {
    let wanted = meaning(spec, question, link);
    // A default cannot simply be left out: what its absence means depends on what else is there.
    link.iter().fold(link.clone(), |kept, (spare, _)| {
        let shorter = kept.iter().filter(|(name, _)| *name != spare).collect();
        if meaning(spec, question, &shorter) == wanted { shorter } else { kept }
    })
}

/// All that the player makes of a link.
fn meaning(spec: &Spec, question: &Params, link: &Params) -> (Params, [bool; 2], [String; 2]) {
    let completed: Params = question.iter().chain(link.iter()).collect();
    let asks =
        link.get("ask") == Some("1") && spec.run_inputs(&completed) == spec.run_inputs(question);
    let link = if asks { &completed } else { link };
    let place = [link.get("step").unwrap_or("0"), link.get("sub").unwrap_or_default()];
    (spec.all_inputs(link), [asks, link.get("play") == Some("1")], place.map(str::to_owned))
}

#[cfg(test)]
mod tests {
    use serde::Deserialize;
    use serde::de::value::{Error, MapDeserializer};

    use super::*;
    use crate::book::Input;
    use crate::route::Route;

    fn input(name: &str, default: &str) -> Input {
        let fields = [("name", name), ("default", default)].into_iter();
        Input::deserialize(MapDeserializer::<_, Error>::new(fields)).unwrap()
    }

    fn shorten(query: &str) -> String {
        let spec = Spec {
            number: 1,
            needs: Vec::new(),
            module: String::new(),
            poster: [].into(),
            preset: Vec::new(),
            input: vec![
                input("mode", "key"),
                input("n", "187"),
                Input { implies_mode: true, modes: vec!["primes".into()], ..input("p", "11") },
                Input { view: true, ..input("xray", "0") },
            ],
        };
        let params = |query: &str| Route::parse(&format!("?{query}")).params;
        let short = shortest(&spec, &params("n=91&xray=1&step=4"), &params(query));
        Route::new("", short).to_string().trim_start_matches(['#', '/', '?']).to_owned()
    }

    #[test]
    fn defaults_and_tools_are_left_out() {
        assert_eq!(shorten("n=187&xray=0&step=0&qr=1&embed=1"), "");
        assert_eq!(shorten("n=91&xray=1&step=3&sub=0"), "n=91&xray=1&step=3&sub=0");
    }

    #[test]
    fn a_default_stays_if_its_absence_would_change_the_mode() {
        assert_eq!(shorten("n=187&p=13"), "n=187&p=13");
    }

    #[test]
    fn the_question_stands_for_its_run_and_its_step() {
        assert_eq!(shorten("n=91&xray=1&step=4&ask=1"), "ask=1");
        assert_eq!(shorten("n=91&xray=0&step=4&ask=1"), "xray=0&ask=1");
        assert_eq!(shorten("n=15&ask=1"), "n=15");
    }
}
