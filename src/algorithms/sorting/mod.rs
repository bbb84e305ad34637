//! Sorting by divide and conquer, and the insertion sort that serves as its base case.

pub(crate) mod lomuto;
pub(crate) mod merge_sort;
pub(crate) mod quicksort;

use std::cmp::Ordering;

use crate::trace::{Counter, Steps, Tracer};

/// A key with its load. Only keys are compared, so a stable sort leaves ties as they were.
#[derive(Clone, Copy)]
pub(crate) struct Keyed<K, T>(pub K, pub T);

impl<K: Ord, T> Ord for Keyed<K, T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl<K: Ord, T> PartialOrd for Keyed<K, T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<K: Ord, T> PartialEq for Keyed<K, T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<K: Ord, T> Eq for Keyed<K, T> {}

/// Sorts a few values in place, with at most n(n − 1)/2 comparisons.
pub(crate) fn insertion_sort<T: Ord, S: Steps>(values: &mut [T], tracer: &mut impl Tracer<S>) {
    for next in 1..values.len() {
        for at in (1..=next).rev() {
            tracer.count(Counter::Comparisons, 1);
            if values[at - 1] <= values[at] {
                break;
            }
            values.swap(at - 1, at);
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algorithms::partition::{PivotRule, Pivots, any_rule};
    use crate::testing::{seeded, shuffled, tied_values};
    use crate::trace::{Counts, Silent};

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn all_sort(values in tied_values(0), cutoff in 1..6usize, rule in any_rule()) {
            let mut sorted = values.clone();
            sorted.sort();
            prop_assert_eq!(&merge_sort::sort(values.clone(), cutoff, &mut Silent), &sorted);
            let mut in_place = values.clone();
            lomuto::sort(&mut in_place, &mut Silent);
            prop_assert_eq!(&in_place, &sorted);
            let pivots = &mut Pivots::new(rule, 1);
            prop_assert_eq!(&quicksort::sort(values, cutoff, pivots, &mut Silent), &sorted);
        }
    }

    #[test]
    fn merge_sort_stays_within_n_lg_n() {
        for n in 1..300usize {
            let mut counts = Counts::default();
            merge_sort::sort(shuffled(n), 1, &mut counts);
            let levels = n.next_power_of_two().ilog2() as usize;
            let comparisons = counts[Counter::Comparisons] as usize;
            assert!(comparisons <= n * levels + 1 - (1 << levels), "n = {n}");
            assert!(comparisons >= n / 2 * n.ilog2() as usize, "n = {n}");
        }
    }

    #[test]
    fn quicksort_depends_on_its_pivots_but_not_on_ties() {
        let comparisons = |values: Vec<i64>, rule| {
            let mut counts = Counts::default();
            quicksort::sort(values, 1, &mut Pivots::new(rule, 1), &mut counts);
            counts[Counter::Comparisons]
        };
        assert_eq!(comparisons((0..500).collect(), PivotRule::First), 500 * 499 / 2);
        assert!(comparisons((0..500).collect(), PivotRule::Random) < (1000.0 * 500f64.ln()) as u64);
        assert_eq!(comparisons(vec![7; 500], PivotRule::First), 499);
    }
}
