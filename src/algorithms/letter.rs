//! What a reader sees as one character.

use std::fmt;
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use indexmap::IndexSet;
use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

/// A code point, or past the last of those, a place among the clusters of several that have been
/// read. So a table compares letters as quickly as numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Letter(u32);

const FIRST_CLUSTER: u32 = char::MAX as u32 + 1;

fn clusters() -> MutexGuard<'static, IndexSet<String>> {
    static CLUSTERS: LazyLock<Mutex<IndexSet<String>>> = LazyLock::new(Mutex::default);
    CLUSTERS.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Letter {
    /// The letters of `text`, which are the same however its accents are encoded.
    pub fn all_of(text: &str) -> Vec<Self> {
        let letter = |cluster: &str| match cluster.parse::<char>() {
            Ok(single) => Self(single.into()),
            Err(_) => Self(FIRST_CLUSTER + clusters().insert_full(cluster.into()).0 as u32),
        };
        String::from_iter(text.nfc()).graphemes(true).map(letter).collect()
    }

    /// As it can stand alone in a cell: a space, a line break or an accent needs a sign.
    pub fn visible(self) -> String {
        let text = self.to_string();
        match unicode_width::UnicodeWidthStr::width(&*text) {
            _ if text.contains('\n') => "↵".into(),
            _ if text.trim().is_empty() => "␣".into(),
            0 => format!("◌{text}"),
            _ => text,
        }
    }
}

impl fmt::Display for Letter {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match char::from_u32(self.0) {
            Some(single) => single.fmt(out),
            None => clusters()[(self.0 - FIRST_CLUSTER) as usize].fmt(out),
        }
    }
}

impl<'a> FromIterator<&'a Letter> for String {
    fn from_iter<I: IntoIterator<Item = &'a Letter>>(letters: I) -> Self {
        letters.into_iter().map(Letter::to_string).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_letter_is_what_a_reader_sees() {
        assert!(Letter::all_of("nai\u{308}ve") == Letter::all_of("naïve"));
        let letters = Letter::all_of("q\u{303}\n🇯🇵 q");
        assert_eq!(
            Vec::from_iter(letters.iter().map(|letter| letter.visible())),
            ["q\u{303}", "↵", "🇯🇵", "␣", "q"]
        );
        assert!(letters[0] != letters[4]);
    }
}
