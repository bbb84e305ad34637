//! The `edit-distance` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;

use crate::algorithms::dp::Cell;
use crate::algorithms::dp::alignment::{Edit, Texts};
use crate::problems::prelude::*;

impl Texts {
    fn describe(&self, at: Cell, edit: Edit) -> String {
        let [old, new] = self.lasts(at);
        match edit {
            Edit::Keep => format!("keep {old}"),
            Edit::Substitute => format!("change {old} to {new}"),
            Edit::Delete => format!("delete {old}"),
            Edit::Insert => format!("insert {new}"),
        }
    }

    /// a over b, with a dash for a gap, as far as a line has room.
    fn alignment(&self, edits: &[(Cell, Edit)]) -> String {
        const COLUMNS: usize = 18;
        let line = |name, text: &[Letter], gap: Edit, index: fn(Cell) -> usize| {
            let column = |&(at, edit): &(Cell, Edit)| {
                if edit == gap { "-".into() } else { text[index(at) - 1].visible() }
            };
            let more = if edits.len() > COLUMNS { " …" } else { "" };
            format!("{name}:  {}{more}", joined(edits.iter().take(COLUMNS).map(column), " "))
        };
        let (top, bottom) = (
            line('a', &self.a, Edit::Insert, |at| at.row),
            line('b', &self.b, Edit::Delete, |at| at.column),
        );
        format!("{top}\n{bottom}")
    }

    /// The edits that change something.
    fn changes(&self, edits: impl Iterator<Item = (Cell, Edit)>, most: usize) -> String {
        let mut changes =
            edits.filter(|&(_, edit)| edit != Edit::Keep).map(|(at, edit)| self.describe(at, edit));
        match joined(changes.by_ref().take(most), ", ") {
            listed if listed.is_empty() => "no change".into(),
            listed => listed + if changes.next().is_some() { ", …" } else { "" },
        }
    }
}
