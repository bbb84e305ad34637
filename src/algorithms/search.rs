//! The first position of a value in a sorted list.
//!
//! Binary search makes at most ⌈lg n⌉ + 1 comparisons; linear search makes up to n.

use std::cmp::Ordering;
use std::ops::Range;

use crate::trace::{Counter, Silent, Steps, Tracer};

/// The first index of `target` in `sorted`, which must be in rising order.
pub fn binary_search<T: Ord>(sorted: &[T], target: &T) -> Option<usize> {
    binary(sorted, 0..sorted.len(), target, 1, &mut Silent)
}

pub(crate) enum Step {
    /// The middle value was compared, and only `kept` can hold the first match.
    Halve { middle: usize, kept: Range<usize> },
    /// One value was compared with the target.
    Look { at: usize, order: Ordering },
}

impl Steps for Step {
    type Args = Range<usize>;
    type Return = Option<usize>;
}

/// Invariant: if `target` is in the list at all, its first position is in `window`.
pub(crate) fn binary<T: Ord>(
    sorted: &[T],
    window: Range<usize>,
    target: &T,
    cutoff: usize,
    tracer: &mut impl Tracer<Step>,
) -> Option<usize> {
    if window.len() <= cutoff {
        return linear(sorted, window, target, tracer);
    }
    tracer.enter(|| window.clone());
    // Rounding down keeps the middle off the last position, so either side is smaller.
    let middle = window.start + (window.len() - 1) / 2;
    tracer.count(Counter::Comparisons, 1);
    let kept = match sorted[middle] < *target {
        true => middle + 1..window.end,
        false => window.start..middle + 1,
    };
    tracer.step(|| Step::Halve { middle, kept: kept.clone() });
    let found = binary(sorted, kept, target, cutoff, tracer);
    tracer.pass_up(found)
}

pub(crate) fn linear<T: Ord>(
    sorted: &[T],
    window: Range<usize>,
    target: &T,
    tracer: &mut impl Tracer<Step>,
) -> Option<usize> {
    tracer.enter(|| window.clone());
    for at in window {
        tracer.count(Counter::Comparisons, 1);
        let order = sorted[at].cmp(target);
        tracer.step(|| Step::Look { at, order });
        match order {
            Ordering::Less => continue,
            Ordering::Equal => return tracer.leave(Some(at)),
            Ordering::Greater => break,
        }
    }
    tracer.leave(None)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{seeded, tied_values};
    use crate::trace::Counts;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn finds_the_first_match(mut values in tied_values(0), target in -4i64..=4, cutoff in 1..99usize) {
            values.sort();
            let first = values.iter().position(|&value| value == target);
            prop_assert_eq!(binary_search(&values, &target), first);
            prop_assert_eq!(binary(&values, 0..values.len(), &target, cutoff, &mut Silent), first);
        }
    }

    #[test]
    fn comparisons_are_logarithmic_against_linear() {
        for n in 1..130usize {
            let values: Vec<_> = (0..n).collect();
            let worst = (0..n).map(|target| {
                let mut counts = Counts::default();
                binary(&values, 0..n, &target, 1, &mut counts);
                counts[Counter::Comparisons]
            });
            assert_eq!(worst.max(), Some(u64::from(n.next_power_of_two().ilog2()) + 1));
            let mut counts = Counts::default();
            linear(&values, 0..n, &n, &mut counts);
            assert_eq!(counts[Counter::Comparisons], n as u64);
        }
    }
}
