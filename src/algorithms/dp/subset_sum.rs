//! Subset sum: do some of the values, each used at most once, add up to the target B?
//!
//! `S[i][s]` says whether the first i values can make s. There are (n + 1)(B + 1) subproblems,
//! against 2ⁿ subsets.

use super::{Cell, Choice, Recurrence, Solution, Strategy, cell, solve};
use crate::trace::{Counter, Silent, Steps, Tracer};

/// The indices, in rising order, of some `values` that add up to `target`, if any do.
///
/// The table takes (`values.len()` + 1)(`target` + 1) bytes.
pub fn subset_sum(values: &[usize], target: usize) -> Option<Vec<usize>> {
    chosen(&solve(&SubsetSum { values: values.to_vec(), target }, Strategy::Table, &mut Silent))
}

#[derive(Clone)]
pub(crate) struct SubsetSum {
    pub values: Vec<usize>,
    pub target: usize,
}

/// What becomes of the last of the first i values.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Item {
    Leave,
    Take,
}

impl Recurrence for SubsetSum {
    type Value = bool;
    type Move = Item;

    fn shape(&self) -> (usize, usize) {
        (self.values.len() + 1, self.target + 1)
    }

    fn base(&self, Cell { row: i, column: sum }: Cell) -> Option<bool> {
        (i == 0).then_some(sum == 0)
    }

    fn choices(&self, Cell { row: i, column: sum }: Cell) -> impl Iterator<Item = Choice<Item>> {
        let leave = Choice::new(Item::Leave, [cell(i - 1, sum)]);
        let rest = sum.checked_sub(self.values[i - 1]);
        let take = rest.map(|rest| Choice::new(Item::Take, [cell(i - 1, rest)]));
        [leave].into_iter().chain(take)
    }

    fn worth(&self, _: Cell, _: Item, read: &[bool]) -> bool {
        read[0]
    }

    fn better(new: &bool, old: &bool) -> bool {
        new > old
    }

    fn is_feasible(value: &bool) -> bool {
        *value
    }
}

/// The indices of the values that the traceback took, in rising order.
pub(crate) fn taken(moves: &[(Cell, Item)]) -> Vec<usize> {
    moves.iter().rev().filter(|(_, item)| *item == Item::Take).map(|(at, _)| at.row - 1).collect()
}

pub(crate) fn chosen(solution: &Solution<SubsetSum>) -> Option<Vec<usize>> {
    solution.value.then(|| taken(&solution.moves))
}

/// A set of indices below 64: index i is in it when bit i is set.
#[derive(Clone, Copy)]
pub(crate) struct Subset(pub u64);

impl Subset {
    pub fn members(self) -> impl Iterator<Item = usize> {
        (0..(u64::BITS - self.0.leading_zeros()) as usize).filter(move |i| self.0 >> i & 1 == 1)
    }
}

pub(crate) struct Trial {
    pub subset: Subset,
    pub sum: u128,
}

impl Steps for Trial {
    type Args = ();
    type Return = Option<Subset>;
}

/// Tries the subsets one after another, by counting in binary. Needs fewer than 64 values.
pub(crate) fn enumerate(problem: &SubsetSum, tracer: &mut impl Tracer<Trial>) -> Option<Subset> {
    tracer.enter(|| ());
    for subset in (0..1 << problem.values.len()).map(Subset) {
        tracer.count(Counter::Subsets, 1);
        let sum = subset.members().map(|i| problem.values[i] as u128).sum();
        tracer.step(|| Trial { subset, sum });
        if sum == problem.target as u128 {
            return tracer.leave(Some(subset));
        }
    }
    tracer.leave(None)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algorithms::dp::testing::{counts, solutions};
    use crate::testing::seeded;
    use crate::trace::Counts;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn every_method_finds_a_subset_exactly_when_there_is_one(
            values in prop::collection::vec(0..12usize, 0..9), target in 0..35usize,
        ) {
            let sums = values.iter().fold(1u128, |sums, value| sums | sums << value);
            let problem = SubsetSum { values: values.clone(), target };
            let by_recurrence = solutions(&problem).map(|solution| chosen(&solution));
            let by_trial = enumerate(&problem, &mut Silent).map(|set| set.members().collect());
            for found in by_recurrence.into_iter().chain([by_trial]) {
                prop_assert_eq!(found.is_some(), sums >> target & 1 == 1);
                if let Some(indices) = found {
                    prop_assert!(indices.is_sorted_by(|a, b| a < b));
                    prop_assert_eq!(indices.iter().map(|&i| values[i]).sum::<usize>(), target);
                }
            }
        }
    }

    #[test]
    fn counts_follow_the_bounds() {
        let problem = SubsetSum { values: vec![2; 10], target: 21 };
        let [table, memo, naive] = counts(&problem);
        assert_eq!(table[Counter::Cells], 11 * 22);
        assert_eq!(memo[Counter::Subproblems], 11 * 12 / 2);
        assert_eq!(naive[Counter::Calls], (1 << 11) - 1);
        let mut counts = Counts::default();
        enumerate(&problem, &mut counts);
        assert_eq!(counts[Counter::Subsets], 1 << 10);
    }
}
