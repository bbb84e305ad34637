//! What this tutor has done, in a form that can be done again to the file as it stands by then.

use super::designs::{Draft, Earlier};
use super::{Attempt, Bookmark, Progress};

#[derive(Clone)]
pub(super) enum Change {
    Attempt(Attempt),
    Visit(Bookmark),
    /// With the draft that its writer began from.
    Draft(Draft, Option<String>),
    Earlier(Earlier),
    Import(Progress),
}

impl Change {
    /// Gives whether a draft met one that its writer had not seen.
    pub fn apply(self, progress: &mut Progress) -> bool {
        match self {
            // An exam gives its attempts fixed ids, so that it counts once whoever hands it in.
            Self::Attempt(attempt) if progress.has_attempt(&attempt) => {}
            Self::Attempt(attempt) => progress.add(attempt),
            Self::Visit(place) => progress.visit(place),
            Self::Draft(draft, seen) => return progress.revise(draft, seen.as_deref()),
            Self::Earlier(earlier) => progress.keep_earlier(earlier),
            Self::Import(other) => progress.merge(other),
        }
        false
    }

    /// Adds this to those that wait. While saving fails, a draft stands for those that led to it.
    pub fn join(mut self, waiting: &mut Vec<Self>) {
        if let Self::Draft(draft, seen) = &mut self {
            let leads_to_it = |change: &Self| {
                matches!(change, Self::Draft(before, _)
                    if before.name == draft.name && Some(&before.text) == seen.as_ref())
            };
            let before = waiting.iter().rposition(leads_to_it).map(|place| waiting.remove(place));
            if let Some(Self::Draft(_, first_seen)) = before {
                *seen = first_seen;
            }
        }
        waiting.push(self);
    }
}
