//! The mixed set: exercises from several lessons, none of which names its method until it is settled.

mod ends;
mod set;

use garbell_wire::route::Route;
use garbell_wire::study::Book;
use garbell_wire::{Params, acts};
use leptos::prelude::*;

use super::sheet::{Sheet, Troubles};
use super::{Books, Sitting, Words, closing, fresh_seed, practise, refusal};
use crate::pages::entitle;
use crate::router::Router;
use crate::{progress, text};
use set::{Drawn, MixedSet, Went};

#[derive(Clone, Copy)]
struct Mixed {
    books: Books,
    router: Router,
    sitting: Sitting,
    /// The numbers of the lessons that are ticked.
    chosen: RwSignal<Vec<u32>>,
    set: RwSignal<Option<MixedSet>>,
}

/// The way to a set on this lesson and those before it.
pub fn up_to(book: &Book) -> Route {
    set::choosing(&Vec::from_iter(1..=book.lesson.spec.number))
}

impl Mixed {
    fn open(self, given: &Params) {
        let books = untrack(|| self.books.all());
        let ((lessons, are_known), set) =
            (set::lessons(&books, given), MixedSet::read(&books, given));
        let every_lesson = || books.iter().map(|book| book.lesson.spec.number).collect();
        self.chosen.set(if lessons.is_empty() { every_lesson() } else { lessons });
        self.sitting.close();
        if let Some(set) = &set {
            let task = set.in_hand().and_then(|Drawn { lesson, exercise, seed }| {
                untrack(|| self.books.with(lesson, |book| practise::task(book, exercise, *seed)))
            });
            match task {
                Some(task) => self.sitting.open(set.route(), task, given.get(acts::PARAMETER)),
                None => progress::note_place(&set.route()),
            }
        }
        if !are_known || (set.is_none() && given.get("seed").or(given.get("set")).is_some()) {
            self.sitting.is_damaged.set(true);
        }
        self.set.set(set);
    }

    /// Draws a set from the lessons that are ticked.
    fn start(self) -> Option<()> {
        let (books, progress) = untrack(|| (self.books.all(), progress::current()));
        let mut lessons = Some(self.chosen.get_untracked()).filter(|chosen| !chosen.is_empty())?;
        lessons.sort_unstable();
        lessons.dedup();
        if lessons.len() == books.len() {
            lessons.clear();
        }
        let route = MixedSet::draw(&books, lessons, &progress, fresh_seed())?.route();
        self.router.push(route.clone());
        self.open(&route.params);
        Some(())
    }

    fn exercise(self, set: &MixedSet, drawn: &Drawn) -> Option<AnyView> {
        let (sitting, words) = (self.sitting, self.words(drawn)?);
        let is_veiled =
            Memo::new(move |_| sitting.work.get().is_none_or(|work| work.ending.is_none()));
        let place = text::mixed_place(set.went.len() as u64 + 1, set.exercises.len() as u64);
        let skipped = set.after(Went::Skipped);
        let skip = move || {
            is_veiled
                .get()
                .then(|| closing::link("link", "skip", skipped.clone(), text::mixed_skip()))
        };
        let (set, drawn) = (set.clone(), drawn.clone());
        let closing = move || self.closing(&set, &drawn, words);
        let exercise = view! {
            <div class="exercise-title"><h2>{place}</h2> {skip}</div>
            {move || refusal(sitting, words)}
            <Sheet sitting words closing is_veiled />
        };
        Some(exercise.into_any())
    }

    fn words(self, drawn: &Drawn) -> Option<Words> {
        self.books.with(&drawn.lesson, |book| Words::new(book.lesson.clone()))
    }

    fn closing(self, set: &MixedSet, drawn: &Drawn, words: Words) -> Option<AnyView> {
        let went = Went::of(&*self.sitting.work.get_untracked()?);
        let is_last = set.went.len() + 1 == set.exercises.len();
        let onward = if is_last { text::mixed_finish() } else { text::mixed_next() };
        let lesson = self.router.link(Route::new(&drawn.lesson, Params::default()));
        let closing = view! {
            {closing::summary(self.sitting)}
            <p class="source">{text::mixed_source()} " " <a href=lesson inner_html=words.text("title") /> "."</p>
            <p class="offers">
                {closing::link("solid", "next", set.after(went), onward)}
                {closing::player(self.sitting, &drawn.lesson, text::practise_watch())}
            </p>
        };
        Some(closing.into_any())
    }
}

pub fn page(books: Books) -> AnyView {
    let (router, sitting) = (expect_context::<Router>(), Sitting::new());
    let mixed =
        Mixed { books, router, sitting, chosen: RwSignal::default(), set: RwSignal::default() };
    entitle(text::mixed_title);
    router.on_arrival(set::PAGE, move |given| mixed.open(&given));
    let body = move || {
        let set = mixed.set.get();
        let outside = match &set {
            Some(set) => match set.in_hand() {
                Some(drawn) => return mixed.exercise(set, drawn),
                None => ends::summary(mixed, set),
            },
            None => ends::choice(mixed),
        };
        Some(view! { <Troubles sitting /> {outside} }.into_any())
    };
    view! {
        <main class="study task mixed" data-state=move || sitting.state().mark()>
            <h1>{text::mixed_title}</h1>
            {body}
        </main>
    }
    .into_any()
}
