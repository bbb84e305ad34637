//! The pseudocode and the sentences for the longest common subsequence.

use crate::algorithms::dp::Cell;
use crate::algorithms::dp::alignment::{Edit, Lcs};
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::Pseudocode;
use crate::problems::shared::dp::wording::{Join, Wording};
use crate::problems::shared::texts::quote;

impl Wording for Lcs {
    const TIE: &str = " Both choices give that.";

    fn pseudocode(&self) -> Pseudocode {
        Pseudocode::Rule {
            base: "@(0, j) = @(i, 0) = 0",
            rule: &["1 + @(i−1, j−1), if aᵢ = bⱼ;", "else max(@(i−1, j), @(i, j−1))"],
            order: "for each row i, and each column j:",
        }
    }

    fn join(&self, _: Cell) -> Join {
        Join::Function("max")
    }

    fn subproblem(&self, at: Cell) -> String {
        format!(
            "what is the length of an LCS of {} and {}?",
            quote(&self.0.a[..at.row]),
            quote(&self.0.b[..at.column])
        )
    }

    fn base_reason(&self, _: Option<Cell>) -> String {
        "An empty string has nothing in common with any other.".into()
    }

    fn action(&self, at: Cell, edit: Edit) -> String {
        let [old, new] = self.0.lasts(at);
        match edit {
            Edit::Delete => format!("skip {old} in string a"),
            Edit::Insert => format!("skip {new} in string b"),
            _ => format!("keep the {old}"),
        }
    }

    fn formula(&self, _: Cell, edit: Edit, read: &[String]) -> String {
        format!("{}{}", if edit == Edit::Keep { "1 + " } else { "" }, read[0])
    }

    fn reason(&self, at: Cell, best: Edit, length: &u32) -> String {
        let [old, new] = self.0.lasts(at);
        match best {
            Edit::Keep => format!(
                "Both prefixes end in {old}, so match these two characters. The diagonal cell is the answer without them. Adding 1 to it gives {length}."
            ),
            _ => format!(
                "{old} and {new} differ, so they can't both end the subsequence. Try skipping each one, and take the maximum: {length}."
            ),
        }
    }

    fn conclusion(&self, length: &u32) -> String {
        format!("A longest common subsequence has {}.", counted(*length as usize, "character"))
    }

    fn answer(&self, moves: &[(Cell, Edit)]) -> String {
        quote(&Letter::all_of(&self.0.kept(moves)))
    }
}
