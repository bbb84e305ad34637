//! Telling a paste from typing, in a terminal that does not bracket its pastes.
//!
//! Keys that arrive together may be either, as on a slow link. So they count as a paste only where
//! typing them would do harm that nobody would mean: doubled indentation, or Tab inside the text.

use std::time::Duration;

use crossterm::event::KeyCode;

use super::keys::Key;

/// What text goes into on a screen.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Typing {
    /// An editor of several lines. Tab may be a key that is used in the middle of typing.
    Lines {
        tab_moves_on: bool,
    },
    Line,
}

/// The character that a key types, if it could be part of a paste.
pub(super) fn character(key: Key) -> Option<char> {
    match key {
        Key::Char(character) => Some(character),
        Key::Named(KeyCode::Enter) => Some('\n'),
        Key::Named(KeyCode::Tab) => Some('\t'),
        _ => None,
    }
}

pub(super) fn key(character: char) -> Key {
    match character {
        '\n' => Key::Named(KeyCode::Enter),
        '\t' => Key::Named(KeyCode::Tab),
        _ => Key::Char(character),
    }
}

/// How long to wait for more of it. A long paste comes over a network in several parts.
pub(super) fn patience(so_far: &str) -> Duration {
    Duration::from_millis(match so_far.chars().nth(1) {
        None => 2,
        Some(_) if so_far.len() > 200 || so_far.trim().contains(['\n', '\t']) => 80,
        Some(_) => 10,
    })
}

pub(super) fn is_a_paste(text: &str, typing: Typing) -> bool {
    let (inner, before_text) = (text.trim(), text.trim_end());
    match typing {
        Typing::Lines { tab_moves_on } => {
            let is_indented = before_text.contains("\n ") || before_text.contains("\n\t");
            is_indented || (before_text.contains('\t') && !tab_moves_on)
        }
        Typing::Line => inner.contains(['\n', '\t']) && !inner.contains(char::is_alphabetic),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_typing_would_spoil_is_a_paste() {
        let [workbench, exam] = [false, true].map(|tab_moves_on| Typing::Lines { tab_moves_on });
        for (text, typing, is_pasted) in [
            ("def f(i):\n    return i\n", workbench, true),
            ("def f(i):\n\treturn i", exam, true),
            ("F(0) = 0\t# base", workbench, true),
            ("def f(i):\nreturn i\n", workbench, false),
            ("F(0) = 0\t\t", workbench, false),
            ("answer = F(n)\t42", exam, false),
            ("1\t2\n3\t4\n", Typing::Line, true),
            ("42\n", Typing::Line, false),
            ("42\nq", Typing::Line, false),
        ] {
            assert_eq!(is_a_paste(text, typing), is_pasted, "{text:?}");
        }
    }
}
