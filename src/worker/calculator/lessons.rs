//! The link from each split to its lesson, worked out once.

use garbell_engine::tuned::Part;
use garbell_lessons::watch::watch;
use garbell_wire::notebook::Watch;

/// By ancestor, each with the revision of its newest piece, since trial division goes on adding them.
#[derive(Default)]
pub struct Lessons(Vec<(usize, Watch)>);

impl Lessons {
    pub fn of(&mut self, ancestors: &[Part], parts: &[Part]) -> Vec<Watch> {
        for (index, ancestor) in ancestors.iter().enumerate() {
            let is_piece = |part: &&Part| part.parent == Some(ancestor.revision);
            let pieces = Vec::from_iter(parts.iter().chain(ancestors).filter(is_piece));
            let newest = pieces.iter().map(|piece| piece.revision).max().unwrap_or_default();
            let link = || (newest, watch(&ancestor.base, &pieces));
            match self.0.get_mut(index) {
                Some((revision, _)) if *revision == newest => {}
                Some(stale) => *stale = link(),
                None => self.0.push(link()),
            }
        }
        self.0.iter().map(|(_, link)| link.clone()).collect()
    }
}
