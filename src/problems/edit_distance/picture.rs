//! The pictures of edit distance.

use crate::algorithms::dp::alignment::{Edit, EditDistance};
use crate::problems::shared::dp::wording::Heading;
use crate::problems::shared::dp::wording::Table;

impl Table for EditDistance {
    const ARROWS: &[&str] = &["↖ match", "⇖ change", "↑ delete", "← insert"];

    fn arrow(edit: Edit) -> Option<char> {
        matches!(edit, Edit::Substitute).then_some('⇖')
    }

    fn heading(&self) -> Heading<'_> {
        Heading {
            name: "D",
            meaning: "D[i][j]: edit distance of a₁…aᵢ and b₁…bⱼ",
            indices: vec!["i", "j"],
        }
    }

    fn reads_per_cell(&self) -> usize {
        3
    }

    fn row_heading(&self, row: usize) -> String {
        self.0.row_heading(row)
    }

    fn column_label(&self, column: usize) -> Option<String> {
        Some(self.0.column_label(column))
    }

    fn show(value: &u32) -> String {
        value.to_string()
    }
}
