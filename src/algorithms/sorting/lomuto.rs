//! Quicksort in place, with Lomuto's partition: the pivot is the last value.
//!
//! Values equal to the pivot go to its left, so a list of equal values takes n(n − 1)/2
//! comparisons. The swaps carry values past their equals, so the sort is not stable.

use crate::trace::{Counter, Steps, Tracer};

/// Each holds the call's part of the list as the step leaves it.
pub(crate) enum Step<T> {
    /// The value at `j` was compared with the pivot. So far, `low` values were no larger than it.
    Compared { j: usize, low: usize, list: Vec<T> },
    /// The pivot was swapped to its final place, `at`.
    Placed { at: usize, list: Vec<T> },
}

impl<T: Clone> Steps for Step<T> {
    type Args = Vec<T>;
    type Return = Vec<T>;
}

pub(crate) fn sort<T: Ord + Clone>(values: &mut [T], tracer: &mut impl Tracer<Step<T>>) {
    tracer.enter(|| values.to_vec());
    if values.len() > 1 {
        let at = partition(values, tracer);
        sort(&mut values[..at], tracer);
        sort(&mut values[at + 1..], tracer);
    }
    tracer.leave_with(|| values.to_vec());
}

/// Invariant: the first `low` values are at most the pivot, and the rest before `j` are above it.
fn partition<T: Ord + Clone>(values: &mut [T], tracer: &mut impl Tracer<Step<T>>) -> usize {
    let (last, mut low) = (values.len() - 1, 0);
    for j in 0..last {
        tracer.count(Counter::Comparisons, 1);
        if values[j] <= values[last] {
            values.swap(low, j);
            low += 1;
        }
        tracer.step(|| Step::Compared { j, low, list: values.to_vec() });
    }
    values.swap(low, last);
    tracer.step(|| Step::Placed { at: low, list: values.to_vec() });
    low
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::sorting::Keyed;
    use crate::trace::{Counts, Silent};

    #[test]
    fn one_partition_leaves_the_list_as_a_hand_trace_does() {
        let mut values = [5, 9, 1, 8, 3, 6, 4];
        assert_eq!(partition(&mut values, &mut Silent), 2);
        assert_eq!(values, [1, 3, 4, 8, 9, 6, 5]);
    }

    #[test]
    fn it_is_not_stable_and_is_slow_on_equal_values() {
        let mut values = [Keyed(2, 'a'), Keyed(2, 'b'), Keyed(1, 'c')];
        sort(&mut values, &mut Silent);
        assert_eq!(values.map(|keyed| keyed.1), ['c', 'b', 'a']);
        let mut counts = Counts::default();
        sort(&mut [7; 50], &mut counts);
        assert_eq!(counts[Counter::Comparisons], 50 * 49 / 2);
    }
}
