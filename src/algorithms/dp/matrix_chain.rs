//! The cheapest order in which to multiply a chain of matrices, where matrix i is `d[i]` × `d[i+1]`.
//!
//! `M[i][j]` is the fewest multiplications for matrices i to j, by trying each place for the last
//! product. There are n²/2 subproblems, with up to n choices at each: O(n³).

use super::{Cell, Choice, Recurrence, Strategy, cell, solve};
use crate::trace::Silent;

/// The fewest multiplications of numbers for a chain with these `dimensions`; `None` if there are
/// fewer than two of them.
pub fn matrix_chain(dimensions: &[u32]) -> Option<u128> {
    (dimensions.len() > 1).then(|| {
        solve(&MatrixChain { dimensions: dimensions.to_vec() }, Strategy::Table, &mut Silent).value
    })
}

#[derive(Clone)]
pub(crate) struct MatrixChain {
    /// At least two. Being of 32 bits, no sum of products of three can overflow.
    pub dimensions: Vec<u32>,
}

impl MatrixChain {
    /// The cost of multiplying the product of i to k by that of k + 1 to j.
    pub fn last_product(&self, at: Cell, k: usize) -> u128 {
        self.sides(at, k).map(u128::from).iter().product()
    }

    /// The three sides of that product.
    pub fn sides(&self, Cell { row: i, column: j }: Cell, k: usize) -> [u32; 3] {
        [i, k + 1, j + 1].map(|at| self.dimensions[at])
    }
}

impl Recurrence for MatrixChain {
    type Value = u128;
    /// The last matrix of the left part.
    type Move = usize;

    fn shape(&self) -> (usize, usize) {
        (self.dimensions.len() - 1, self.dimensions.len() - 1)
    }

    fn holds(&self, at: Cell) -> bool {
        at.row <= at.column
    }

    fn goal(&self) -> Cell {
        cell(0, self.dimensions.len() - 2)
    }

    /// Shorter chains first, which is a diagonal at a time.
    fn order(&self) -> impl Iterator<Item = Cell> {
        let (n, _) = self.shape();
        (0..n).flat_map(move |span| (0..n - span).map(move |i| cell(i, i + span)))
    }

    fn base(&self, at: Cell) -> Option<u128> {
        (at.row == at.column).then_some(0)
    }

    fn choices(&self, Cell { row: i, column: j }: Cell) -> impl Iterator<Item = Choice<usize>> {
        (i..j).map(move |k| Choice::new(k, [cell(i, k), cell(k + 1, j)]))
    }

    fn worth(&self, at: Cell, k: usize, read: &[u128]) -> u128 {
        read[0] + read[1] + self.last_product(at, k)
    }

    fn better(new: &u128, old: &u128) -> bool {
        new < old
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algorithms::dp::testing::{counts, solutions};
    use crate::testing::seeded;
    use crate::trace::Counter;

    /// Tries each neighbouring pair as the first product, which removes the dimension between them.
    fn cheapest(dimensions: &[u32]) -> u128 {
        let first = |at: usize| {
            dimensions[at - 1..=at + 1].iter().map(|&d| u128::from(d)).product::<u128>()
                + cheapest(&[&dimensions[..at], &dimensions[at + 1..]].concat())
        };
        (1..dimensions.len() - 1).map(first).min().unwrap_or(0)
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn every_strategy_finds_a_cheapest_order(dimensions in prop::collection::vec(prop_oneof![1..5u32, Just(u32::MAX)], 2..8)) {
            let chain = MatrixChain { dimensions: dimensions.clone() };
            for solution in solutions(&chain) {
                // Done from the last move to the first, each product must join two that are ready.
                let mut ready: Vec<_> = (0..dimensions.len() - 1).map(|i| cell(i, i)).collect();
                for &(at, k) in solution.moves.iter().rev() {
                    let left = ready.windows(2).position(|pair| pair == [cell(at.row, k), cell(k + 1, at.column)]).unwrap();
                    ready.splice(left..left + 2, [at]);
                }
                prop_assert_eq!(ready, [chain.goal()]);
                let spent = solution.moves.iter().map(|&(at, k)| chain.last_product(at, k)).sum();
                prop_assert_eq!([solution.value, spent], [cheapest(&dimensions); 2]);
            }
        }
    }

    #[test]
    fn counts_follow_the_bounds() {
        let [table, memo, naive] = counts(&MatrixChain { dimensions: vec![2; 10] });
        assert_eq!(
            [table[Counter::Reads], memo[Counter::Subproblems], naive[Counter::Calls]],
            [(9 * 9 * 9 - 9) / 3, 9 * 10 / 2, 3u64.pow(8)]
        );
    }
}
