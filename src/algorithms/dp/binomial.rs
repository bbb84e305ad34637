//! Binomial coefficients by Pascal's identity: C(i, j) = C(i − 1, j − 1) + C(i − 1, j).
//!
//! There are fewer than (n + 1)(k + 1) subproblems, where plain recursion makes 2·C(n, k) − 1 calls.

use num_bigint::BigUint;

use super::{Cell, Choice, Recurrence, Strategy, cell, solve};
use crate::trace::Silent;

/// The number of ways to choose `k` things from `n`. The table has (`n` + 1)(`k` + 1) cells.
pub fn binomial(n: usize, k: usize) -> BigUint {
    solve(&Binomial { n, k: k.min(n + 1) }, Strategy::Table, &mut Silent).value
}

#[derive(Clone)]
pub(crate) struct Binomial {
    pub n: usize,
    pub k: usize,
}

impl Recurrence for Binomial {
    type Value = BigUint;
    type Move = ();

    fn traces_back(&self) -> bool {
        false
    }

    fn shape(&self) -> (usize, usize) {
        (self.n + 1, self.k + 1)
    }

    fn holds(&self, at: Cell) -> bool {
        at.column <= at.row || at == self.goal()
    }

    fn base(&self, Cell { row: i, column: j }: Cell) -> Option<BigUint> {
        (j == 0 || j >= i).then(|| u8::from(j <= i).into())
    }

    fn choices(&self, Cell { row: i, column: j }: Cell) -> impl Iterator<Item = Choice<()>> {
        [Choice::new((), [cell(i - 1, j - 1), cell(i - 1, j)])].into_iter()
    }

    fn worth(&self, _: Cell, (): (), read: &[BigUint]) -> BigUint {
        &read[0] + &read[1]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::dp::testing::{counts, solutions};
    use crate::trace::Counter;

    #[test]
    fn every_strategy_counts_the_subsets() {
        for (n, k) in (0..11).flat_map(|n| (0..13).map(move |k| (n, k))) {
            let subsets = (0..1u32 << n).filter(|set| set.count_ones() as usize == k).count();
            assert!(
                solutions(&Binomial { n, k }).iter().all(|found| found.value == subsets.into()),
                "C({n}, {k})"
            );
        }
        assert_eq!(
            binomial(1000, 500),
            num_integer::binomial(BigUint::from(1000u32), 500u32.into())
        );
    }

    #[test]
    fn counts_follow_the_bounds() {
        let [table, memo, naive] = counts(&Binomial { n: 12, k: 5 });
        assert_eq!(
            [table[Counter::Cells], memo[Counter::Subproblems], naive[Counter::Calls]],
            [13 * 6 - 15, 6 * 8 - 1, 2 * 792 - 1]
        );
    }
}
