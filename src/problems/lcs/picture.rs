//! The pictures of the longest common subsequence.

use crate::algorithms::dp::alignment::Lcs;
use crate::problems::shared::dp::wording::Heading;
use crate::problems::shared::dp::wording::Table;

impl Table for Lcs {
    const ARROWS: &[&str] = &["↖ a match", "↑ ← a skip"];

    fn heading(&self) -> Heading<'_> {
        Heading {
            name: "L",
            meaning: "L[i][j]: LCS length of a₁…aᵢ and b₁…bⱼ",
            indices: vec!["i", "j"],
        }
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
