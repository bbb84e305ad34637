//! The fewest coins that make an amount, with any number of each kind.
//!
//! `C[t]` is the fewest that make t, by trying each kind as the last coin: O(target × kinds).

use super::{Cell, Choice, Recurrence, Solution, Strategy, cell, solve};
use crate::trace::Silent;

/// The fewest `coins` that add up to `target`, largest first, if any do. A coin of 0 is no help, and
/// is passed over. The table has `target` + 1 cells.
pub fn coin_change(coins: &[usize], target: usize) -> Option<Vec<usize>> {
    paid(&solve(&CoinChange::new(coins, target), Strategy::Table, &mut Silent))
}

#[derive(Clone)]
pub(crate) struct CoinChange {
    /// Positive, all different, and in rising order.
    pub coins: Vec<usize>,
    pub target: usize,
}

impl CoinChange {
    pub fn new(coins: &[usize], target: usize) -> Self {
        let kinds: std::collections::BTreeSet<_> =
            coins.iter().copied().filter(|&coin| coin > 0).collect();
        Self { coins: kinds.into_iter().collect(), target }
    }
}

impl Recurrence for CoinChange {
    /// `None` where the amount can't be made.
    type Value = Option<u32>;
    /// The last coin.
    type Move = usize;

    fn shape(&self) -> (usize, usize) {
        (1, self.target + 1)
    }

    fn base(&self, Cell { column: amount, .. }: Cell) -> Option<Option<u32>> {
        self.coins.first().is_none_or(|&least| amount < least).then_some((amount == 0).then_some(0))
    }

    fn choices(&self, Cell { column: amount, .. }: Cell) -> impl Iterator<Item = Choice<usize>> {
        self.coins
            .iter()
            .map_while(move |&coin| Some(Choice::new(coin, [cell(0, amount.checked_sub(coin)?)])))
    }

    fn worth(&self, _: Cell, _: usize, read: &[Option<u32>]) -> Option<u32> {
        read[0].map(|rest| rest + 1)
    }

    fn better(new: &Option<u32>, old: &Option<u32>) -> bool {
        new.is_some_and(|new| old.is_none_or(|old| new < old))
    }

    fn is_feasible(value: &Option<u32>) -> bool {
        value.is_some()
    }
}

pub(crate) fn paid(solution: &Solution<CoinChange>) -> Option<Vec<usize>> {
    let mut coins: Vec<_> = solution.moves.iter().map(|&(_, coin)| coin).collect();
    coins.sort_unstable_by(|a, b| b.cmp(a));
    solution.value.map(|_| coins)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algorithms::dp::testing::{counts, solutions};
    use crate::testing::seeded;
    use crate::trace::Counter;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn every_strategy_pays_with_the_fewest(coins in prop::collection::vec(0..9usize, 0..4), target in 0..15usize) {
            // Bit t of the k-th mask says whether exactly k coins can make t.
            let masks = std::iter::successors(Some(1u64), |sums| Some(coins.iter().fold(0, |next, coin| next | sums << coin)));
            let fewest = masks.take(target + 1).position(|sums| sums >> target & 1 == 1);
            for found in solutions(&CoinChange::new(&coins, target)).map(|solution| paid(&solution)) {
                prop_assert_eq!(found.as_ref().map(Vec::len), fewest);
                prop_assert!(found.is_none_or(|used| used.iter().sum::<usize>() == target && used.iter().all(|coin| coins.contains(coin))));
            }
        }
    }

    #[test]
    fn counts_follow_the_bounds() {
        let [table, memo, naive] = counts(&CoinChange::new(&[1, 2], 20));
        // With coins of 1 and 2, the calls number F(target + 3) − 1.
        assert_eq!(
            [table[Counter::Reads], memo[Counter::Subproblems], naive[Counter::Calls]],
            [2 * 20 - 1, 21, 28_657 - 1]
        );
    }
}
