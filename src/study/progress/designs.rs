//! The draft of each design and its earlier versions. No rule here drops a text: the one that
//! gives way becomes an earlier version.

use serde::{Deserialize, Serialize};

use super::{Merit, Outcome, Progress, Time, Version, Versions};

/// A design, as it was last typed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Draft {
    /// The challenge's `LESSON/ID`, or a name for a blank page.
    pub name: String,
    pub at: Time,
    pub text: String,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Earlier {
    pub name: String,
    #[serde(flatten)]
    pub version: Version,
}

impl Progress {
    pub fn draft(&self, name: &str) -> Option<&str> {
        self.drafts.get(name).map(|draft| draft.text.as_str())
    }

    pub fn has_draft_since(&self, name: &str, time: Time) -> bool {
        self.drafts.get(name).is_some_and(|draft| draft.at >= time)
    }

    pub fn versions(&self, name: &str) -> Option<&Versions> {
        self.earlier.get(name)
    }

    pub(super) fn has_version(&self, name: &str, text: &str) -> bool {
        self.versions(name).is_some_and(|versions| versions.holds(text))
    }

    pub(super) fn keep_earlier(&mut self, Earlier { name, version }: Earlier) {
        if !version.text.trim().is_empty() {
            self.earlier.entry(name).or_default().keep(version);
        }
    }

    /// What can be said of a text that has had no verdict of its own.
    pub(super) fn presumed_merit(&self, draft: &Draft) -> Merit {
        let mut since = self.attempts(&draft.name).iter().filter(|made| made.at >= draft.at);
        match since.any(|made| made.outcome >= Outcome::Assisted) {
            true => Merit::OpenWhenSolved,
            false => Merit::Unchecked,
        }
    }

    /// Makes one the draft, and the other an earlier version.
    fn prefer(&mut self, mut chosen: Draft, other: Draft) {
        if chosen.text == other.text {
            chosen.at = chosen.at.max(other.at);
        } else {
            let merit = self.presumed_merit(&other);
            let Draft { name, at, text } = other;
            // It is dated as the latest, or else a full list would drop it at once.
            let at = self.versions(&name).map_or(at, |known| known.next_time(at));
            if !self.has_version(&name, &text) {
                self.keep_earlier(Earlier { name, version: Version { at, text, merit } });
            }
        }
        self.drafts.insert(chosen.name.clone(), chosen);
    }

    /// Takes a draft whose writer began from `seen`. Gives whether it met a text that they had not
    /// seen, in which case the one that was typed later is the draft.
    pub(super) fn revise(&mut self, mut draft: Draft, seen: Option<&str>) -> bool {
        match self.drafts.remove(&draft.name) {
            Some(known) if Some(known.text.as_str()) != seen && known.text != draft.text => {
                match known.at <= draft.at {
                    true => self.prefer(draft, known),
                    false => self.prefer(known, draft),
                }
                true
            }
            known => {
                draft.at = draft.at.max(known.map_or(0, |known| known.at));
                self.drafts.insert(draft.name.clone(), draft);
                false
            }
        }
    }

    /// Takes a draft from another record. The later one is chosen, unless it is blank, or is less
    /// than half as long and was not made from the other: that is a page that was only opened.
    pub(super) fn merge_draft(&mut self, draft: Draft) {
        let Some(known) = self.drafts.remove(&draft.name) else {
            self.drafts.insert(draft.name.clone(), draft);
            return;
        };
        let (earlier, later) = match (known.at, &known.text) < (draft.at, &draft.text) {
            true => (known, draft),
            false => (draft, known),
        };
        let [before, after] = [&earlier, &later].map(|draft| draft.text.trim().len());
        let is_made_from_it = after > 0 && self.has_version(&earlier.name, &earlier.text);
        match 2 * after >= before || is_made_from_it {
            true => self.prefer(later, earlier),
            false => self.prefer(earlier, later),
        }
    }
}
