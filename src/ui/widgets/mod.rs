//! One widget for each kind of picture, and the small parts that screens share.

mod blocks;
mod braille;
mod call_outline;
mod call_tree;
mod grid;
mod listing;
mod page;
mod panel;
pub(super) mod plot;
mod rows;
mod scroll;
mod sparkline;

pub(super) use page::Page;
pub(super) use panel::{Calls, draw_figures, still};
pub(super) use scroll::{Axis, Pan, Scroll};
pub(super) use sparkline::sparkline;

use super::field::Field;
use super::text::Line;
use super::theme::{Ink, Theme};
use crate::answer::Verdict;
use crate::notation::Unreadable;
use crate::notation::phrase::{capitalised, quoted};
use crate::progress::Outcome;

/// The rows that a figure can make do with, wants, and could still put to use.
#[derive(Clone, Copy)]
struct Heights {
    least: usize,
    wanted: usize,
    most: usize,
}

/// The ink, the mark and the words for how an exercise stands.
pub(super) fn standing_mark(
    standing: Option<Outcome>,
    theme: Theme,
) -> (Ink, &'static str, &'static str) {
    let partly = theme.pick("◐", "~");
    match standing {
        None => (Ink::Faint, theme.pick("○", "o"), "not tried"),
        Some(Outcome::Wrong) => (Ink::High, partly, "tried"),
        Some(Outcome::Revealed) => (Ink::High, partly, "revealed"),
        Some(Outcome::Assisted) => (Ink::High, partly, "solved with help"),
        Some(Outcome::Solved) => (Ink::Good, theme.pick("●", "#"), "solved"),
    }
}

/// What to say to a typed answer. A short wrong one is quoted and cleared, ready for the next try;
/// a long one, or one that can't be read, stays to be mended.
pub(super) fn reply(verdict: &Result<Verdict, Unreadable>, field: &mut Field) -> Line {
    match verdict {
        Ok(Verdict::Right) => Line::of(Ink::Good, "Right."),
        Ok(Verdict::Wrong { feedback, .. }) => {
            let opening = match field.text().chars().count() <= 12 {
                true => format!("Not {}. ", quoted(std::mem::take(field).text())),
                false => "Not quite. ".into(),
            };
            Line::of(Ink::Bad, opening).and(Ink::Plain, feedback)
        }
        Err(cause) => Line::of(Ink::Plain, format!("{}.", capitalised(&cause.0))),
    }
}
