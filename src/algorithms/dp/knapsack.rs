//! The 0/1 knapsack: the most valuable items that fit, each taken at most once.
//!
//! `K[i][w]` is the best value from the first i items, within weight w. That is O(nW) subproblems.

use std::ops::Add;

use super::subset_sum::{Item, taken};
use super::{Cell, Choice, Recurrence, Strategy, cell, solve};
use crate::trace::Silent;

/// The indices of the most valuable `items`, each a weight and a value, that fit in `capacity`.
///
/// The table has (`items.len()` + 1)(`capacity` + 1) cells.
pub fn knapsack(items: &[(usize, i64)], capacity: usize) -> Vec<usize> {
    let items = items.iter().map(|&(weight, value)| (weight, i128::from(value))).collect();
    taken(&solve(&Knapsack::<i128> { items, capacity }, Strategy::Table, &mut Silent).moves)
}

#[derive(Clone)]
pub(crate) struct Knapsack<V> {
    pub items: Vec<(usize, V)>,
    pub capacity: usize,
}

impl<V: Clone + Default + Ord + Add<Output = V>> Recurrence for Knapsack<V> {
    type Value = V;
    type Move = Item;

    fn shape(&self) -> (usize, usize) {
        (self.items.len() + 1, self.capacity + 1)
    }

    fn base(&self, at: Cell) -> Option<V> {
        (at.row == 0).then(V::default)
    }

    fn choices(&self, Cell { row: i, column: room }: Cell) -> impl Iterator<Item = Choice<Item>> {
        let take = room
            .checked_sub(self.items[i - 1].0)
            .map(|rest| Choice::new(Item::Take, [cell(i - 1, rest)]));
        [Choice::new(Item::Leave, [cell(i - 1, room)])].into_iter().chain(take)
    }

    fn worth(&self, at: Cell, item: Item, read: &[V]) -> V {
        match item {
            Item::Leave => read[0].clone(),
            Item::Take => read[0].clone() + self.items[at.row - 1].1.clone(),
        }
    }

    fn better(new: &V, old: &V) -> bool {
        new > old
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algorithms::dp::testing::{counts, solutions, subsets};
    use crate::testing::seeded;
    use crate::trace::Counter;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn every_strategy_packs_a_best_load(items in prop::collection::vec((0..7usize, -2i64..6), 0..9), capacity in 0..18usize) {
            let weight = |chosen: &[usize]| chosen.iter().map(|&i| items[i].0).sum::<usize>();
            let value = |chosen: &[usize]| chosen.iter().map(|&i| items[i].1).sum::<i64>();
            let best = subsets(items.len()).filter(|chosen| weight(chosen) <= capacity).map(|chosen| value(&chosen)).max();
            for solution in solutions(&Knapsack { items: items.clone(), capacity }) {
                let chosen = taken(&solution.moves);
                prop_assert!(chosen.is_sorted_by(|a, b| a < b) && weight(&chosen) <= capacity);
                prop_assert_eq!([Some(value(&chosen)), Some(solution.value), Some(value(&knapsack(&items, capacity)))], [best; 3]);
            }
        }
    }

    #[test]
    fn counts_follow_the_bounds() {
        let [table, memo, naive] = counts(&Knapsack { items: vec![(1, 1); 10], capacity: 10 });
        assert_eq!(
            [table[Counter::Cells], memo[Counter::Subproblems], naive[Counter::Calls]],
            [11 * 11, 11 * 12 / 2, (1 << 11) - 1]
        );
    }
}
