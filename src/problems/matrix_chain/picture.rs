//! The pictures of the matrix chain.

use crate::algorithms::dp::Cell;
use crate::algorithms::dp::matrix_chain::MatrixChain;
use crate::problems::shared::dp::wording::Heading;
use crate::problems::shared::dp::wording::Table;

impl Table for MatrixChain {
    const SPLITS: Option<&str> = Some("S[i][j]: splits");

    fn link(&self, k: usize) -> String {
        k.to_string()
    }

    fn heading(&self) -> Heading<'_> {
        Heading {
            name: "M",
            meaning: "M[i][j]: the minimum cost of Ai to Aj",
            indices: vec!["i", "j"],
        }
    }

    /// Only half of the cells are used, and they average n/3 choices of two reads.
    fn reads_per_cell(&self) -> usize {
        self.dimensions.len() / 3 + 1
    }

    fn pass(at: Cell) -> usize {
        at.column - at.row
    }

    fn row_heading(&self, row: usize) -> String {
        format!("{row}: {}×{}", self.dimensions[row], self.dimensions[row + 1])
    }

    fn show(value: &u128) -> String {
        value.to_string()
    }
}
