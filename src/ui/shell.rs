//! What surrounds every page: the masthead, notices, and the choice of page.

use garbell_wire::Params;
use garbell_wire::route::MAX_PARAMETERS;
use leptos::prelude::*;

use crate::classroom::{Classroom, Tool};
use crate::language::{self, Language};
use crate::preferences::Preferences;
use crate::progress;
use crate::router::{Damage, Router};
use crate::widgets::{Icon, WholeNumber, on_letter};
use crate::worker::{self, Fault};
use crate::{embedded, library, text};
use garbell_wire::route::Route;

/// Opens the page of that name.
pub type Pages = fn(&str) -> AnyView;

#[component]
pub fn Shell(pages: Pages, tools: fn() -> AnyView) -> impl IntoView {
    let preferences = Preferences::new();
    let router = Router::new(preferences);
    provide_context(preferences);
    provide_context(router);
    let classroom = Classroom::new(router);
    provide_context(classroom);
    on_letter("q", Box::new(move || classroom.open(Tool::Qr)));
    // This must run before the figures that read the theme's colours.
    let dress = ImmediateEffect::new(move || {
        let Some(root) = document().document_element() else { return };
        let _ = root.set_attribute("lang", Language::current().code());
        let _ =
            root.set_attribute("data-theme", if preferences.is_dark() { "dark" } else { "light" });
    });
    on_cleanup(move || drop(dress));

    let page = Memo::new(move |_| router.arrival.with(|route| route.page.clone()));
    let content = move || {
        let page = page.get();
        window().scroll_to_with_x_and_y(0.0, 0.0);
        language::begin_page();
        untrack(|| pages(&page))
    };
    view! {
        <Masthead page />
        {way_out(router)}
        <Notices />
        {content}
        {tools()}
        <WholeNumber />
    }
}

#[component]
fn Masthead(page: Memo<String>) -> impl IntoView {
    let (router, preferences) = (expect_context::<Router>(), expect_context::<Preferences>());
    let href =
        move |target: &'static str| move || router.link(Route::new(target, Params::default()));
    let current = move |target: &'static str| move || (page.get() == target).then_some("page");
    let language_button = move |language: Language| {
        view! {
            <button
                lang=language.code()
                aria-label=format!("{}, {}", language.code(), language.name())
                aria-pressed=move || (Language::current() == language).to_string()
                on:click=move |_| router.switch_to(language)
            >
                {language.code()}
            </button>
        }
    };
    let toggle_theme = move |_| {
        let dark = !untrack(|| preferences.is_dark());
        preferences.choose(|choices| choices.dark = Some(dark));
    };
    // A lesson has the button among its own.
    let classroom = expect_context::<Classroom>();
    let share = move || {
        library::module_of(&page.read()).is_none().then(|| view! {
            <button data-tool="share" aria-label=text::tool_share() title=text::tool_share() on:click=move |_| classroom.open(Tool::Share)>
                {Icon::Share.view()}
            </button>
        })
    };
    view! {
        <header class="masthead">
            <nav aria-label="Garbell" on:click=move |_| router.flush()>
                <a class="wordmark" href=href("")>"Garbell"</a>
                <a class="wide-only" href=href("") aria-current=current("")>{text::shell_lessons}</a>
                <a href=href("factor") aria-current=current("factor")>{text::shell_factor}</a>
                <a href=href("notebook") aria-current=current("notebook")>{text::shell_notebook}</a>
                <a class="roomy-only" href=href("lectures") aria-current=current("lectures")>{text::shell_lectures}</a>
            </nav>
            {share}
            <div class="languages" role="group" aria-label=text::shell_language>
                {Language::all().map(language_button).collect_view()}
            </div>
            <button
                class="theme"
                aria-label=text::shell_dark_theme
                title=text::shell_dark_theme
                aria-pressed=move || preferences.is_dark().to_string()
                on:click=toggle_theme
            >
                {Icon::Theme.view()}
            </button>
        </header>
    }
}

#[component]
fn Notices() -> impl IntoView {
    let (fault, unsaved) =
        (RwSignal::from(worker::fault()), expect_context::<Preferences>().unsaved);
    let is_unkept = RwSignal::from(progress::warning());
    let damage = expect_context::<Router>().damage;
    let message = move || match fault.get() {
        Some(Fault::Died) => Some(text::shell_worker_died()),
        Some(Fault::Missing) => Some(text::shell_worker_missing()),
        Some(Fault::Outdated) => Some(text::shell_worker_outdated()),
        Some(Fault::Unfetched) => Some(text::shell_unfetched()),
        None if damage.get() == Some(Damage::CutOff) => Some(text::shell_damaged_link()),
        None if damage.get() == Some(Damage::Overfull) => {
            Some(text::shell_overfull_link(MAX_PARAMETERS as u64))
        }
        None if is_unkept.get() => progress::trouble().map(progress::Trouble::words),
        None => unsaved.get().then(text::shell_unsaved),
    };
    let dismiss = move |_| {
        fault.set(None);
        unsaved.set(false);
        is_unkept.set(false);
        damage.set(None);
    };
    move || {
        message().map(|message| {
            view! {
                <div class="notice banner">
                    <p role="alert">{message}</p>
                    <button aria-label=text::shell_close() on:click=dismiss>{Icon::Close.view()}</button>
                </div>
            }
        })
    }
}

/// From a frame, the link to the same step in the whole site.
fn way_out(router: Router) -> impl IntoView {
    move || {
        router.moved.track();
        embedded::is_on().then(|| {
            let Route { page, params } = router.current();
            let params = params.iter().filter(|(name, _)| *name != embedded::EMBED).collect();
            // Every link opens a new tab: one followed in the frame would enter the host's history.
            view! {
                <base target="_blank" />
                <nav class="way-out"><a href=Route { page, params }.to_string()>{text::embed_open()}</a></nav>
            }
        })
    }
}
