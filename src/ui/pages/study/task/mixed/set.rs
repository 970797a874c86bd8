//! A mixed set as its link has it: `seed`, the `set` drawn, and a letter in `went` for each exercise left behind.

use garbell_wire::Params;
use garbell_wire::progress::Progress;
use garbell_wire::route::Route;
use garbell_wire::study::mixed::{self, Candidate};
use garbell_wire::study::{Book, Work};

pub const PAGE: &str = "mixed";
/// A link is read up to this many exercises.
const MAX_EXERCISES: usize = 60;

/// How an exercise went.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Went {
    Clean,
    Mended,
    Shown,
    Skipped,
}

impl Went {
    const ALL: [Self; 4] = [Self::Clean, Self::Mended, Self::Shown, Self::Skipped];

    pub fn of(work: &Work) -> Self {
        match (work.is_own(), work.has_miss()) {
            (true, false) => Self::Clean,
            (true, true) => Self::Mended,
            (false, _) => Self::Shown,
        }
    }

    pub fn is_solved(self) -> bool {
        matches!(self, Self::Clean | Self::Mended)
    }

    fn letter(self) -> char {
        ['c', 'm', 'w', 'x'][self as usize]
    }
}

#[derive(Clone, PartialEq)]
pub struct Drawn {
    pub lesson: String,
    pub exercise: String,
    pub seed: u64,
}

#[derive(Clone, PartialEq)]
pub struct MixedSet {
    /// The numbers of the lessons to draw from, or none for them all.
    pub lessons: Vec<u32>,
    seed: u64,
    pub exercises: Vec<Drawn>,
    pub went: Vec<Went>,
}

fn words(text: Option<&str>) -> impl Iterator<Item = &str> {
    text.unwrap_or_default().split(['.', ',', ' ']).filter(|word| !word.is_empty())
}

/// The lessons that a link names by number or by slug, and whether it names nothing else.
pub fn lessons(books: &[Book], given: &Params) -> (Vec<u32>, bool) {
    let number = |word: &str| {
        let mut all = books.iter().map(|book| (&book.lesson.slug, book.lesson.spec.number));
        Some(all.find(|(slug, number)| *slug == word || word.parse() == Ok(*number))?.1)
    };
    let found: Vec<_> = words(given.get("lessons")).map(number).collect();
    (found.iter().flatten().copied().collect(), !found.contains(&None))
}

/// The page on which the lessons are chosen.
pub fn choosing(lessons: &[u32]) -> Route {
    let numbers = Vec::from_iter(lessons.iter().map(u32::to_string)).join(".");
    Route::new(PAGE, (!lessons.is_empty()).then_some(("lessons", numbers)).into_iter().collect())
}

fn candidates<'a>(books: &'a [Book], lessons: &[u32]) -> Vec<Candidate<'a>> {
    let chosen = |book: &&Book| lessons.is_empty() || lessons.contains(&book.lesson.spec.number);
    let of_book = |book: &'a Book| {
        let unnamed = book.exercises.iter().filter(|listed| listed.unnamed);
        unnamed.map(|listed| Candidate { lesson: &book.lesson.slug, exercise: &listed.name })
    };
    books.iter().filter(chosen).flat_map(of_book).collect()
}

impl MixedSet {
    fn new(lessons: Vec<u32>, seed: u64, candidates: &[Candidate]) -> Option<Self> {
        let drawn = |(place, candidate): (usize, &Candidate)| Drawn {
            lesson: candidate.lesson.to_owned(),
            exercise: candidate.exercise.to_owned(),
            seed: mixed::seed_at(seed, place),
        };
        let exercises: Vec<_> = candidates.iter().enumerate().map(drawn).collect();
        (!exercises.is_empty()).then_some(Self { lessons, seed, exercises, went: Vec::new() })
    }

    pub fn draw(books: &[Book], lessons: Vec<u32>, progress: &Progress, seed: u64) -> Option<Self> {
        let drawn = mixed::draw(&candidates(books, &lessons), progress, seed);
        Self::new(lessons, seed, &drawn)
    }

    /// Nothing comes of a link without a seed, or of a damaged one. A seed alone takes no account
    /// of progress, so that it too gives every device the same set.
    pub fn read(books: &[Book], given: &Params) -> Option<Self> {
        let (lessons, seed) = (lessons(books, given).0, given.get("seed")?.trim().parse().ok()?);
        let all = candidates(books, &[]);
        let coded = |code: &str| all.iter().copied().find(|candidate| candidate.code() == code);
        let listed: Option<Vec<_>> =
            words(given.get("set")).take(MAX_EXERCISES).map(coded).collect();
        let set = match listed? {
            listed if listed.is_empty() => Self::draw(books, lessons, &Progress::default(), seed),
            listed => Self::new(lessons, seed, &listed),
        }?;
        let lettered = |letter| Went::ALL.into_iter().find(|went| went.letter() == letter);
        let went: Option<Vec<_>> =
            given.get("went").unwrap_or_default().chars().map(lettered).collect();
        Some(Self { went: went.filter(|went| went.len() <= set.exercises.len())?, ..set })
    }

    pub fn route(&self) -> Route {
        let code =
            |drawn: &Drawn| Candidate { lesson: &drawn.lesson, exercise: &drawn.exercise }.code();
        let mut route = choosing(&self.lessons);
        route.params.set("seed", &self.seed.to_string());
        route.params.set("set", &Vec::from_iter(self.exercises.iter().map(code)).join("."));
        if !self.went.is_empty() {
            route
                .params
                .set("went", &String::from_iter(self.went.iter().map(|went| went.letter())));
        }
        route
    }

    pub fn in_hand(&self) -> Option<&Drawn> {
        self.exercises.get(self.went.len())
    }

    /// Where the set goes on, once the exercise in hand is left.
    pub fn after(&self, went: Went) -> Route {
        Self { went: [&self.went[..], &[went]].concat(), ..self.clone() }.route()
    }
}
