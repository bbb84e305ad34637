//! The pseudocode and the sentences for edit distance.

use crate::algorithms::dp::alignment::{Edit, EditDistance, script};
use crate::algorithms::dp::{Cell, Recurrence};
use crate::problems::shared::dp::wording::Pseudocode;
use crate::problems::shared::dp::wording::{Join, Wording};
use crate::problems::shared::texts::quote;

impl EditDistance {
    /// The edits that these moves fix. Until they reach an edge, what lies before them is not known.
    fn settled(&self, moves: &[(Cell, Edit)]) -> Vec<(Cell, Edit)> {
        let mut all = script(self.goal(), moves);
        let before = all.len() - moves.len();
        let is_finished = all[..before].windows(2).all(|pair| pair[0].1 == pair[1].1);
        all.split_off(if is_finished { 0 } else { before })
    }
}

impl Wording for EditDistance {
    fn pseudocode(&self) -> Pseudocode {
        Pseudocode::Rule {
            base: "@(i, 0) = i, @(0, j) = j",
            rule: &[
                "the minimum of 1 + @(i−1, j),",
                "1 + @(i, j−1), and @(i−1, j−1)",
                "plus 1 unless aᵢ = bⱼ",
            ],
            order: "for each row i, and each column j:",
        }
    }

    fn join(&self, _: Cell) -> Join {
        Join::Function("min")
    }

    fn subproblem(&self, at: Cell) -> String {
        format!(
            "what is the edit distance from {} to {}?",
            quote(&self.0.a[..at.row]),
            quote(&self.0.b[..at.column])
        )
    }

    fn base_reason(&self, _: Option<Cell>) -> String {
        "If one string is empty, each character of the other needs one deletion or one insertion."
            .into()
    }

    fn action(&self, at: Cell, edit: Edit) -> String {
        self.0.describe(at, edit)
    }

    fn formula(&self, _: Cell, edit: Edit, read: &[String]) -> String {
        format!("{}{}", if edit == Edit::Keep { "" } else { "1+" }, read[0])
    }

    fn reason(&self, at: Cell, best: Edit, edits: &u32) -> String {
        let cost = if best == Edit::Keep { "at no cost" } else { "for one edit" };
        let rest = match best {
            Edit::Delete => "above",
            Edit::Insert => "to the left",
            _ => "on the diagonal",
        };
        format!(
            "Of the three choices for the last characters, the best is to {}, {cost}. The cell {rest} gives the cost of the rest, so the total is {edits}.",
            self.0.describe(at, best)
        )
    }

    fn conclusion(&self, edits: &u32) -> String {
        format!("The edit distance is {edits}.")
    }

    fn answer(&self, moves: &[(Cell, Edit)]) -> String {
        self.0.changes(self.settled(moves).into_iter(), 4)
    }

    fn progress(&self, moves: &[(Cell, Edit)]) -> String {
        self.0.alignment(&self.settled(moves))
    }
}
