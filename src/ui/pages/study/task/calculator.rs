//! The modular calculator under the answer.

use garbell_wire::calculation::{Calculated, Calculation, EXPRESSION, MODULUS};
use garbell_wire::input::Refusal;
use garbell_wire::study::{Order, Report, Turn};
use leptos::prelude::*;

use super::{Sitting, Words, draft, sight};
use crate::widgets::{Field, RefusalNotice};
use crate::{markup, text};

const KEYS: &[&str] = &["^", "*", "+", "-", "gcd(", ", ", "(", ")"];
/// The most digits shown whole in a result.
const ROOM: usize = 20;

#[derive(Clone, Copy)]
pub struct Calculator {
    sitting: Sitting,
    pending: Memo<Option<Turn>>,
    is_open: RwSignal<bool>,
    expression: RwSignal<String>,
    modulus: RwSignal<String>,
    /// What was last asked, and what came of it.
    outcome: RwSignal<Option<(Calculation, Result<Calculated, Refusal>)>>,
}

impl Calculator {
    pub fn new(sitting: Sitting, pending: Memo<Option<Turn>>) -> Self {
        let (is_open, expression, modulus, outcome) = Default::default();
        let calculator = Self { sitting, pending, is_open, expression, modulus, outcome };
        // A modulus that the student has typed stays until a question brings another.
        let suggested = Memo::new(move |_| pending.get()?.question.modulus);
        Effect::new(move |_| {
            suggested.get().map(|number| calculator.modulus.set(number.to_string()))
        });
        let is_between_tasks = Memo::new(move |_| pending.with(Option::is_none));
        Effect::new(move || {
            if is_between_tasks.get() {
                calculator.expression.set(String::new());
                calculator.modulus.set(String::new());
                calculator.outcome.set(None);
            }
        });
        calculator
    }

    fn calculate(self) {
        let (expression, modulus) = (self.expression.get_untracked(), self.modulus.get_untracked());
        let asked = Calculation { expression, modulus };
        self.sitting.aside(Order::Calculate(asked.clone()), move |reply| {
            let outcome = match reply {
                Ok(Report::Calculated(calculated)) => Ok(calculated),
                Ok(_) => return,
                Err(refusal) => Err(refusal),
            };
            self.outcome.try_set(Some((asked.clone(), outcome)));
            self.sitting.acted.notify();
        });
    }

    pub fn switch(self) -> AnyView {
        let toggle = move |_| {
            self.is_open.update(|is_open| *is_open = !*is_open);
            if self.is_open.get_untracked() {
                sight::enter_field(EXPRESSION);
            }
            self.sitting.acted.notify();
        };
        view! {
            <button class="link" data-action="calculator" aria-expanded=move || self.is_open.get().to_string() on:click=toggle>
                {text::calculator_title()}
            </button>
        }
        .into_any()
    }

    pub fn view(self, words: Words) -> AnyView {
        let commit = Callback::new(move |_| self.calculate());
        let is_refused = move |field: &'static str| {
            Signal::derive(
                move || matches!(self.outcome.get(), Some((_, Err(refusal))) if refusal.field == field),
            )
        };
        let outcome = move || {
            self.outcome.get().map(|(asked, outcome)| match outcome {
                Ok(calculated) => self.result(calculated),
                Err(refusal) => self.refusal(words, asked, refusal),
            })
        };
        view! {
            <div class="modular-calculator" role="group" aria-label=text::calculator_title() hidden=move || !self.is_open.get()>
                <div class="calculator-line">
                    <Field
                        name=EXPRESSION
                        label=text::calculator_expression()
                        draft=self.expression
                        invalid=is_refused(EXPRESSION)
                        commit
                        keys=Signal::stored(KEYS)
                        placeholder=Signal::derive(text::calculator_example)
                    />
                    "mod"
                    <Field name=MODULUS label=text::calculator_modulus() draft=self.modulus invalid=is_refused(MODULUS) commit />
                    <button class="outlined" data-action="calculate" aria-label=text::calculator_work_out() on:click=move |_| self.calculate()>
                        "="
                    </button>
                </div>
                <div aria-live="polite">{outcome}</div>
            </div>
        }
        .into_any()
    }

    fn result(self, Calculated { echo, exact, reduced }: Calculated) -> AnyView {
        let exact = exact.map(|exact| view! { <span>"= " {self.number(exact)}</span> });
        let reduced = reduced.map(|(residue, modulus)| {
            view! { <span>"≡ " {self.number(residue)} " (mod " {markup::shorten(&modulus, ROOM)} ")"</span> }
        });
        view! { <p class="calculated"><span class="understood">{echo}</span> {exact} {reduced}</p> }
            .into_any()
    }

    /// A tap on it writes it in the answer, if that is typed.
    fn number(self, digits: String) -> AnyView {
        let shown = markup::shorten(&digits, ROOM);
        let form = self.pending.get().map(|turn| turn.question.form);
        let Some(form) = form.filter(|form| form.is_typed()) else {
            return view! { <b>{shown}</b> }.into_any();
        };
        let (label, value) = (text::calculator_take(shown.clone()), digits.clone());
        let take =
            move |_| self.sitting.draft.update(|text| *text = draft::with(&form, text, &digits));
        view! { <button class="link" data-value=value aria-label=label on:click=take>{shown}</button> }.into_any()
    }

    fn refusal(self, words: Words, asked: Calculation, refusal: Refusal) -> AnyView {
        let (field, typed) = match refusal.field.as_str() {
            MODULUS => (self.modulus, asked.modulus),
            _ => (self.expression, asked.expression),
        };
        let accept = Callback::new(move |text| {
            field.set(text);
            self.calculate();
        });
        let own_words = words.say(&refusal.cause);
        view! { <RefusalNotice refusal typed label=None own_words accept /> }.into_any()
    }
}
