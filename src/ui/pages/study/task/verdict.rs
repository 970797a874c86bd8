//! What is said of the last answer.

use garbell_wire::study::{Form, Place, Settled, Turn, Work};
use leptos::prelude::*;

use super::Words;
use crate::text;
use crate::widgets::Icon;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Right,
    Wrong,
    Shown,
}

impl Verdict {
    pub fn of(turn: &Turn) -> Self {
        match &turn.settled {
            _ if turn.question.form == Form::Open => Self::Shown,
            Some(settled) if settled.is_own => Self::Right,
            _ if turn.slips.is_empty() => Self::Shown,
            _ => Self::Wrong,
        }
    }

    fn mark(self) -> &'static str {
        ["right", "wrong", "shown"][self as usize]
    }

    pub fn sign(self) -> AnyView {
        let icon = [Icon::Tick, Icon::Close, Icon::Next][self as usize];
        let name = [text::verdict_right, text::verdict_wrong, text::verdict_shown][self as usize];
        view! { <span class="sign" role="img" aria-label=name()>{icon.view()}</span> }.into_any()
    }
}

/// The last turn that has had an answer, and its place.
pub fn latest(work: &Work) -> Option<(usize, &Turn)> {
    work.turns
        .iter()
        .enumerate()
        .rfind(|(_, turn)| turn.settled.is_some() || !turn.slips.is_empty())
}

/// An answer comes with its working. That of a cell rightly filled in waits in the ledger.
pub fn has_working(turn: &Turn) -> bool {
    turn.settled.is_some()
        && (turn.question.place != Place::Cell || Verdict::of(turn) != Verdict::Right)
}

pub fn working(words: Words, settled: &Settled) -> Option<AnyView> {
    let html = words.say(settled.explanation.as_ref()?);
    Some(view! { <div class="working" inner_html=html /> }.into_any())
}

/// In a run by hand a slip settles its question, and elsewhere it leaves it open.
pub fn view(words: Words, turn: &Turn, is_walk: bool) -> AnyView {
    let form = &turn.question.form;
    let slip = turn.slips.last().filter(|_| is_walk || turn.settled.is_none());
    let verdict = match Verdict::of(turn) {
        Verdict::Wrong if slip.is_none() => Verdict::Shown,
        verdict => verdict,
    };
    let mut parts = Vec::new();
    if let Some(slip) = slip {
        parts.push(words.struck(form, slip));
        parts.push(slip.name.as_ref().map_or_else(text::verdict_unnamed, |name| words.say(name)));
    }
    match &turn.settled {
        None => parts.push(text::verdict_again()),
        Some(_) if *form == Form::Open => parts.push(text::verdict_compare()),
        Some(settled) => {
            let answer = words.settled(form, settled);
            let answer = format!("<b>{}</b>", answer.trim_end_matches('.'));
            parts.push(match (settled.is_own, settled.is_one_of_many) {
                (true, _) => text::verdict_own(answer),
                (false, false) => text::verdict_answer(answer),
                (false, true) => text::verdict_an_answer(answer),
            });
            let is_own_choice = settled.is_own && matches!(form, Form::Choice(_));
            parts.extend((settled.is_one_of_many && !is_own_choice).then(text::verdict_others));
        }
    }
    let name = slip.and_then(|slip| Some(slip.name.as_ref()?.key.clone()));
    let settled = turn.settled.as_ref().filter(|_| has_working(turn));
    view! {
        <div class="verdict" data-verdict=verdict.mark() data-slip=name>
            {verdict.sign()}
            <div inner_html=parts.join(" ") />
            {settled.and_then(|settled| working(words, settled))}
        </div>
    }
    .into_any()
}
