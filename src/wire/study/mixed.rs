//! A mixed set: how it is drawn, and how it stands in a link without naming its methods.

use crate::progress::{Item, Progress};

/// The exercises in a set that is drawn.
pub const SIZE: usize = 6;
/// What an exercise weighs if nothing in its lesson went wrong.
const LEAST_WEIGHT: u64 = 2;
/// What it gains if every sitting of it went wrong, and again if every one in its lesson did.
const TROUBLE_WEIGHT: u64 = 10;

/// An exercise that a set may hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Candidate<'a> {
    pub lesson: &'a str,
    pub exercise: &'a str,
}

/// FNV-1a, and then SplitMix64's last stage. Links depend on it, so it must never change.
fn hash(text: &str) -> u64 {
    let fold = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    let hash = text.bytes().fold(0xcbf2_9ce4_8422_2325, fold);
    let hash = (hash ^ hash >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let hash = (hash ^ hash >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    hash ^ hash >> 31
}

impl Candidate<'_> {
    /// Its name in a link, which stays the same when other exercises are added.
    pub fn code(self) -> String {
        format!("{:06x}", hash(&self.key()) >> 40)
    }

    fn key(self) -> String {
        Item::Exercise(self.exercise).key(self.lesson)
    }

    /// A miss fades as it is outnumbered by later successes.
    fn weight(self, progress: &Progress) -> u64 {
        let trouble = |counts: &dyn Fn(&str) -> bool| {
            let tallies = progress.items.iter().filter(|tally| counts(&tally.item));
            let (missed, done) = tallies.fold((0, 0), |(missed, done), tally| {
                (missed + u64::from(tally.missed), done + u64::from(tally.done))
            });
            TROUBLE_WEIGHT * missed / missed.max(done).max(1)
        };
        let key = self.key();
        LEAST_WEIGHT
            + trouble(&|item| item == key)
            + trouble(&|item| item.split('/').next() == Some(self.lesson))
    }
}

/// The seed of the exercise in this place of a set.
pub fn seed_at(seed: u64, place: usize) -> u64 {
    hash(&format!("{seed} exercise {place}")) % 1_000_000
}

/// No lesson comes again until each has come, and no exercise until all have.
pub fn draw<'a>(
    candidates: &[Candidate<'a>],
    progress: &Progress,
    seed: u64,
) -> Vec<Candidate<'a>> {
    let mut set: Vec<Candidate> = Vec::new();
    for place in 0..SIZE {
        let uses = |candidate: &Candidate| {
            let of_lesson = set.iter().filter(|drawn| drawn.lesson == candidate.lesson).count();
            (set.iter().filter(|drawn| *drawn == candidate).count(), of_lesson)
        };
        let fewest = candidates.iter().map(uses).min();
        let pool = candidates.iter().filter(|candidate| Some(uses(candidate)) == fewest);
        let tickets: Vec<Candidate> = pool
            .flat_map(|&candidate| vec![candidate; candidate.weight(progress) as usize])
            .collect();
        let ticket = hash(&format!("{seed} draw {place}")).checked_rem(tickets.len() as u64);
        set.extend(ticket.map(|ticket| tickets[ticket as usize]));
    }
    set
}
