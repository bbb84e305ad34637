//! The earlier versions of a text, within a bound.

use serde::{Deserialize, Serialize};

use super::Time;

/// What is known of a version. What is later in this list replaces what is earlier.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Merit {
    #[default]
    Unchecked,
    /// It was the draft when its challenge was solved, by a release that kept no verdict with it.
    OpenWhenSolved,
    NotRight,
    Right,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Version {
    pub at: Time,
    pub text: String,
    #[serde(default)]
    pub merit: Merit,
}

/// Oldest first, each text once.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Versions(Vec<Version>);

impl Versions {
    pub const MOST: usize = 30;

    /// Past the bound, the oldest goes, unless it is the last one that was right.
    pub fn keep(&mut self, mut version: Version) {
        if version.text.trim().is_empty() {
            return;
        }
        if let Some(place) = self.0.iter().position(|known| known.text == version.text) {
            let known = self.0.remove(place);
            // A right version stays dated by its verdict, so that the last right one is known.
            let rank = |one: &Version| (one.merit == Merit::Right, one.at);
            version.at = rank(&known).max(rank(&version)).1;
            version.merit = version.merit.max(known.merit);
        }
        let place =
            self.0.partition_point(|known| (known.at, &known.text) < (version.at, &version.text));
        self.0.insert(place, version);
        if self.0.len() > Self::MOST {
            let last_with = |merit| self.0.iter().rposition(|known| known.merit == merit);
            let pinned = last_with(Merit::Right).or(last_with(Merit::OpenWhenSolved));
            self.0.remove(usize::from(pinned == Some(0)));
        }
    }

    pub fn merge(&mut self, other: &Self) {
        other.0.iter().for_each(|version| self.keep(version.clone()));
    }

    /// The time for a version that is made `now`. It is the latest, even if the clock was set back.
    pub fn next_time(&self, now: Time) -> Time {
        now.max(self.0.last().map_or(0, |last| last.at.saturating_add(1)))
    }

    pub fn holds(&self, text: &str) -> bool {
        self.0.iter().any(|version| version.text == text)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn oldest_first(&self) -> &[Version] {
        &self.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn version(at: Time, text: &str, merit: Merit) -> Version {
        Version { at, text: text.into(), merit }
    }

    #[test]
    fn the_last_right_one_outlasts_the_bound() {
        let mut versions = Versions::default();
        versions.keep(version(1, "first right", Merit::Right));
        versions.keep(version(2, "last right", Merit::Right));
        // Keeping a text again, with no verdict, does not make it the last right one.
        versions.keep(version(3, "first right", Merit::Unchecked));
        (4..100).for_each(|at| versions.keep(version(at, &at.to_string(), Merit::NotRight)));
        let kept = versions.oldest_first();
        assert_eq!(kept.len(), Versions::MOST);
        assert_eq!(kept[0], version(2, "last right", Merit::Right));
        assert_eq!([kept[1].at, kept[29].at], [71, 99]);
    }

    #[test]
    fn a_text_is_kept_once_and_a_blank_one_never() {
        let mut versions = Versions::default();
        versions.keep(version(1, "a", Merit::NotRight));
        versions.keep(version(2, " \n", Merit::Unchecked));
        versions.keep(version(3, "a", Merit::Unchecked));
        assert_eq!(versions.oldest_first(), [version(3, "a", Merit::NotRight)]);
    }
}
