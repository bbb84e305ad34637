//! One widget for each kind of picture, and the small parts that screens share.

mod blocks;
mod braille;
mod call_outline;
mod call_tree;
pub(super) mod chart;
mod grid;
mod listing;
mod network;
mod page;
mod panel;
pub(super) mod plot;
mod rows;
mod scroll;
mod sparkline;

pub(super) use page::Page;
pub(super) use panel::{Calls, draw_figures, rows_for, still};
pub(super) use scroll::{Axis, Pan, Scroll};
pub(super) use sparkline::draw_columns;

use super::field::Field;
use super::text::{Line, fitted};
use super::theme::{Ink, Theme};
use crate::answer::{Miss, Verdict};
use crate::course::exercise::Exercise;
use crate::study::progress::Outcome;
use crate::text::Unreadable;
use crate::text::phrase::{capitalised, quoted};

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

/// An exercise's inputs or options, each under its name.
pub(super) fn given_lines(exercise: &Exercise, width: usize, theme: Theme) -> Vec<Line> {
    let lines = |(name, text): &(String, String)| {
        Line::of(Ink::Plain, text).hang(Line::of(Ink::Accent, format!("  {name} ")), width, theme)
    };
    exercise.given.iter().flat_map(lines).collect()
}

/// What to say to a typed answer. A short wrong one is quoted and cleared, ready for the next try;
/// a long one, or one that can't be read, stays to be mended.
pub(super) fn reply(verdict: &Result<Verdict, Unreadable>, field: &mut Field) -> Line {
    field.remember();
    match verdict {
        Ok(Verdict::Right) => Line::of(Ink::Good, "Right."),
        Ok(Verdict::Wrong(miss)) => {
            let opening = format!("Not {}. ", quoted(field.text()));
            field.clear();
            let miss = Miss { fault: miss.fault.about_that(), ..miss.clone() };
            Line::of(Ink::Bad, opening).and(Ink::Plain, miss.feedback())
        }
        Err(cause) => Line::of(Ink::Plain, format!("{}.", capitalised(&cause.0))),
    }
}

/// Right-aligned columns under a row of headings. A later row may have a bar, as a share of the longest.
pub(super) fn table_lines(
    rows: &[Vec<String>],
    bars: &[f64],
    width: usize,
    theme: Theme,
) -> Vec<Line> {
    let natural: Vec<_> = (0..rows[0].len())
        .map(|column| rows.iter().map(|row| theme.width(&row[column])).max().unwrap_or(0))
        .collect();
    let total =
        |cap: usize, gap: usize| natural.iter().map(|&width| width.min(cap) + gap).sum::<usize>();
    let gap = if total(width, 2) <= width { 2 } else { 1 };
    let cap = (2..=width).rev().find(|&cap| total(cap, gap) <= width).unwrap_or(2);
    let room = width.saturating_sub(total(cap, gap) + 2).min(40);
    let line = |(index, row): (usize, &Vec<String>)| {
        let cells = row.iter().zip(&natural).map(|(cell, width)| {
            let cell = fitted(cell, cap, theme);
            (
                if index == 0 { Ink::Faint } else { Ink::Plain },
                format!("{}{cell}", " ".repeat(gap + cap.min(*width) - theme.width(&cell))),
            )
        });
        let bar = index
            .checked_sub(1)
            .and_then(|row| bars.get(row))
            .map(|share| format!("  {}", "█".repeat((share * room as f64).ceil() as usize)));
        Line(cells.collect()).and(Ink::Low, bar.unwrap_or_default())
    };
    rows.iter().enumerate().map(line).collect()
}
