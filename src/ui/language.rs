//! The language on show, and how it writes numbers.

use std::cell::RefCell;

use garbell_wire::book::LANGUAGES;
use js_sys::{Array, BigInt, Intl, Object, Reflect};
use leptos::prelude::*;
use wasm_bindgen::JsValue;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Language(usize);

/// Each language's name for itself.
const NAMES: [&str; LANGUAGES.len()] = ["English", "Català", "Español"];

thread_local! {
    static CURRENT: ArcRwSignal<Language> = ArcRwSignal::default();
    static PAGE_LISTENERS: RefCell<ArcTrigger> = RefCell::default();
    static STYLES: Vec<Style> = Language::all().map(Style::new).collect();
}

#[derive(Clone)]
struct WithinPage;

/// A signal never forgets a listener, so each page listens to one of its own, which goes with it.
pub fn begin_page() {
    provide_context(WithinPage);
    PAGE_LISTENERS.take();
}

impl Language {
    pub fn all() -> impl Iterator<Item = Self> {
        (0..LANGUAGES.len()).map(Self)
    }

    /// Reads a tag such as `ca` or `es-MX`.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let primary = tag.split(['-', '_']).next()?;
        Self::all().find(|language| language.code().eq_ignore_ascii_case(primary))
    }

    /// The first of the browser's languages that Garbell has.
    pub fn of_browser() -> Self {
        let tags = window().navigator().languages();
        tags.iter().find_map(|tag| Self::from_tag(&tag.as_string()?)).unwrap_or_default()
    }

    /// The language on show. Reading it subscribes to changes, if anything is listening.
    pub fn current() -> Self {
        if use_context::<WithinPage>().is_none() {
            return CURRENT.with(|current| current.get());
        }
        PAGE_LISTENERS.with_borrow(ArcTrigger::track);
        CURRENT.with(|current| current.get_untracked())
    }

    pub fn show(self) {
        if untrack(Self::current) != self {
            CURRENT.with(|current| current.set(self));
            PAGE_LISTENERS.with_borrow(ArcTrigger::notify);
        }
    }

    pub fn index(self) -> usize {
        self.0
    }

    pub fn code(self) -> &'static str {
        LANGUAGES[self.0]
    }

    pub fn name(self) -> &'static str {
        NAMES[self.0]
    }
}

struct Style {
    numbers: js_sys::Function,
    plurals: Intl::PluralRules,
}

impl Style {
    fn new(language: Language) -> Self {
        let (locales, options) = (Array::of1(&language.code().into()), Object::new());
        let plurals = Intl::PluralRules::new(&locales, &options);
        let _ = Reflect::set(&options, &"maximumFractionDigits".into(), &1.into());
        Self { numbers: Intl::NumberFormat::new(&locales, &options).format(), plurals }
    }
}

fn format(number: &JsValue) -> String {
    let text =
        STYLES.with(|styles| styles[Language::current().0].numbers.call1(&JsValue::NULL, number));
    text.ok().and_then(|text| text.as_string()).unwrap_or_default()
}

/// A count, followed by the singular or the plural if they are given.
pub fn count(count: u64, forms: Option<(&str, &str)>) -> String {
    let digits = format(&BigInt::from(count));
    let Some((one, other)) = forms else { return digits };
    let category = STYLES.with(|styles| styles[Language::current().0].plurals.select(count as f64));
    format!("{digits}\u{a0}{}", if category == "one" { one } else { other })
}

/// A measurement that is written with a point.
pub fn decimal(digits: &str) -> String {
    let mark = if format(&0.5.into()).contains(',') { "," } else { "." };
    digits.replace('.', mark).replace('-', "−")
}

/// A time, in the unit that suits it. Browsers round their clocks to a tenth of a millisecond.
pub fn duration(ms: f64) -> String {
    let amount = |amount: f64, unit: &str| format!("{}\u{a0}{unit}", format(&amount.into()));
    match ms {
        ..0.1 => format!("<\u{a0}{}", amount(0.1, "ms")),
        ..10.0 => amount(ms, "ms"),
        ..1000.0 => amount(ms.floor(), "ms"),
        ..60_000.0 => amount(ms / 1000.0, "s"),
        3_600_000.0.. => format!(
            "{} {}",
            amount((ms / 3_600_000.0).floor(), "h"),
            amount((ms / 60_000.0 % 60.0).floor(), "min")
        ),
        _ => format!(
            "{} {}",
            amount((ms / 60_000.0).floor(), "min"),
            amount((ms / 1000.0 % 60.0).floor(), "s")
        ),
    }
}
