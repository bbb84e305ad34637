//! The `matrix-chain` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;

use num_bigint::BigUint;

use crate::algorithms::dp::Cell;
use crate::algorithms::dp::matrix_chain::MatrixChain;
use crate::problems::prelude::*;

fn cost(value: u128) -> Number {
    BigUint::from(value).into()
}

impl MatrixChain {
    /// The chain with a bracket round each product that these moves have fixed.
    fn bracketed(&self, moves: &[(Cell, usize)]) -> String {
        let mut names: Vec<_> = (0..self.dimensions.len() - 1).map(|i| format!("A{i}")).collect();
        let parts = moves.iter().flat_map(|&(at, k)| [(at.row, k), (k + 1, at.column)]);
        for (from, to) in parts.filter(|(from, to)| from < to) {
            names[from].insert(0, '(');
            names[to].push(')');
        }
        names.join(" ")
    }
}
