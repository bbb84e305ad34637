//! What the learner has done, and where they were. `docs/progress.md` gives the file's format.
//!
//! Progress is a set of attempts that only grows, with the latest place in each lesson, and the
//! draft and the earlier versions of each design. Everything else is worked out from them.

mod change;
mod designs;
mod disk;
mod format;
mod schedule;
mod store;
#[cfg(test)]
mod tests;
mod versions;

use std::collections::BTreeMap;

use crate::order::Arrange;
use designs::{Draft, Earlier};
pub(crate) use disk::Folder;
pub(crate) use schedule::{HOUR, Schedule};
use serde::{Deserialize, Serialize};
pub(crate) use store::{Imported, Store, Try};
pub(crate) use versions::{Merit, Version, Versions};

/// Milliseconds since 1970 began, in UTC.
pub(crate) type Time = u64;

/// Before a problem's id, the address under which a learner's own program for it is recorded.
pub(crate) const PROGRAMS: &str = "my-programs/";

/// How long a revealed answer is taken to be remembered, where the numbers never change.
const MEMORY: Time = 12 * 60 * 60 * 1000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Attempt {
    /// Tells attempts apart, even those made at one instant on two machines.
    pub id: String,
    pub at: Time,
    /// `LESSON/ID`.
    pub exercise: String,
    pub seed: u64,
    pub outcome: Outcome,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub slip: Option<String>,
    /// Whether the feedback on a wrong answer let the right one be found without knowing it.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub helped: bool,
    /// Whether it was missed in a mock exam, which brings it to the review though it was never solved.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub exam: bool,
}

impl Attempt {
    /// An exam's results show the answer even after a wrong one.
    pub fn showed_the_answer(&self) -> bool {
        self.exam || self.outcome != Outcome::Wrong
    }
}

/// In rising order of merit. An exercise stands at the best outcome that it has had.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Outcome {
    Wrong,
    /// The answer was shown, or the run that holds it was opened.
    Revealed,
    /// Right, but after that.
    Assisted,
    Solved,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Bookmark {
    pub lesson: String,
    pub at: Time,
    /// The block at the top of the screen, and how many of its lines are scrolled past.
    pub top: Spot,
    pub line: usize,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub selected: Option<Spot>,
    /// What was open, of the selected block.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub open: Option<Open>,
}

/// A block, found from the heading or exercise before it, so that edits elsewhere don't move it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Spot {
    pub anchor: String,
    pub after: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Open {
    Run { inputs: BTreeMap<String, String>, step: usize },
    Exercise { seed: u64 },
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Progress {
    /// For each exercise, oldest first.
    attempts: BTreeMap<String, Vec<Attempt>>,
    places: BTreeMap<String, Bookmark>,
    drafts: BTreeMap<String, Draft>,
    earlier: BTreeMap<String, Versions>,
}

impl Progress {
    /// Reads an export, or a copy of the file. Also gives how many records were unreadable.
    pub fn read_copy(text: &str) -> Result<(Self, usize), String> {
        let newer =
            |format::Newer(version)| format!("a newer subproblem wrote it (version {version})");
        let parsed = format::parse_copy(text)
            .map_err(newer)?
            .ok_or("it is not a whole export, nor a progress file")?;
        Ok((parsed.progress, parsed.damaged.len()))
    }

    fn add(&mut self, attempt: Attempt) {
        let known = self.attempts.entry(attempt.exercise.clone()).or_default();
        if let Err(at) = known.binary_search_by_key(&(attempt.at, &attempt.id), |a| (a.at, &a.id)) {
            known.insert(at, attempt);
        }
    }

    fn visit(&mut self, place: Bookmark) {
        if self.places.get(&place.lesson).is_none_or(|known| known.at <= place.at) {
            self.places.insert(place.lesson.clone(), place);
        }
    }

    fn has_attempt(&self, attempt: &Attempt) -> bool {
        self.attempts(&attempt.exercise).iter().any(|known| known.id == attempt.id)
    }

    fn merge(&mut self, other: Self) {
        other.attempts.into_values().flatten().for_each(|attempt| self.add(attempt));
        other.places.into_values().for_each(|place| self.visit(place));
        for (name, versions) in other.earlier {
            self.earlier.entry(name).or_default().merge(&versions);
        }
        other.drafts.into_values().for_each(|draft| self.merge_draft(draft));
    }

    pub fn count(&self) -> usize {
        self.attempts.values().map(Vec::len).sum()
    }

    /// All of it as one JSON value, for [`Store::import`].
    pub fn export(&self) -> serde_json::Value {
        format::bundle(self)
    }

    pub fn attempts(&self, exercise: &str) -> &[Attempt] {
        self.attempts.get(exercise).map_or(&[], Vec::as_slice)
    }

    /// Every exercise that has been tried, whether or not its lesson is here today.
    pub fn exercises(&self) -> impl Iterator<Item = &str> {
        self.attempts.keys().map(String::as_str)
    }

    pub fn standing(&self, exercise: &str) -> Option<Outcome> {
        self.attempts(exercise).iter().map(|attempt| attempt.outcome).max()
    }

    pub fn is_solved(&self, exercise: &str) -> bool {
        self.standing(exercise) == Some(Outcome::Solved)
    }

    /// Whether the learner has seen the answer for this seed.
    pub fn is_spent(&self, exercise: &str, seed: u64) -> bool {
        self.attempts(exercise).iter().any(|a| a.seed == seed && a.showed_the_answer())
    }

    fn was_helped(&self, attempt: Try, now: Time) -> bool {
        let mut reveals = self
            .attempts(attempt.exercise)
            .iter()
            .filter(|a| a.outcome == Outcome::Revealed || a.helped);
        reveals.any(|reveal| match attempt.varies {
            true => reveal.seed == attempt.seed,
            false => now.saturating_sub(reveal.at) < MEMORY,
        })
    }

    pub fn place(&self, lesson: &str) -> Option<&Bookmark> {
        self.places.get(lesson)
    }

    /// The places in lessons, the latest first.
    pub fn places(&self) -> Vec<&Bookmark> {
        let mut places: Vec<_> = self.places.values().collect();
        places.arrange_by_key(|place| std::cmp::Reverse(place.at));
        places
    }
}

impl Outcome {
    /// What to tell the learner. `varies` is whether the exercise has fresh numbers to offer.
    pub fn remark(self, varies: bool) -> &'static str {
        match self {
            Self::Wrong => "Not quite.",
            Self::Revealed | Self::Assisted if !varies => {
                "Right, with help. For full credit, answer it without help on another day."
            }
            Self::Revealed | Self::Assisted => {
                "Right, with help. For full credit, solve it with new numbers and no help."
            }
            Self::Solved => "Right.",
        }
    }
}
