//! The value of rank k: the k-th smallest, with repeats counted and ranks starting at 1.
//!
//! Quickselect and median of medians differ only in how they find a pivot. What follows the
//! split is here. Every method needs 1 ≤ k ≤ n.

pub(crate) mod by_sorting;
pub(crate) mod median_of_medians;
pub(crate) mod quickselect;

use super::partition::Parts;
use super::sorting::insertion_sort;
use crate::trace::{Steps, Tracer};
use std::mem::take;

pub(crate) struct Query<T> {
    pub values: Vec<T>,
    pub k: usize,
}

pub(crate) enum Step<T> {
    /// The values were put in order, to read the answer off.
    Sorted(Vec<T>),
    /// The values were dealt into groups of this size.
    Grouped(usize),
    /// Each group was sorted; these are the groups, one after another.
    GroupsSorted(Vec<T>),
    Medians(Vec<T>),
    MedianOfMedians(T),
    PivotAt(usize),
    Split(Box<Parts<T>>),
    Keep(Holder),
}

impl<T: Clone> Steps for Step<T> {
    type Args = Query<T>;
    type Return = T;
}

/// The part that holds the wanted value, with its rank in that part.
#[derive(Clone, Copy)]
pub(crate) enum Holder {
    Below(usize),
    Equal,
    Above(usize),
}

/// The median's rank among `n` values. Rounding up keeps it at least 1.
pub(crate) fn median_rank(n: usize) -> usize {
    n.div_ceil(2)
}

/// The base case: sort the few values, and read off the answer.
fn select_directly<T: Ord + Clone>(
    mut values: Vec<T>,
    k: usize,
    tracer: &mut impl Tracer<Step<T>>,
) -> T {
    if values.len() > 1 {
        insertion_sort(&mut values, tracer);
        tracer.step(|| Step::Sorted(values.clone()));
    }
    values.swap_remove(k - 1)
}

/// Finds rank `k` among the `parts`, by handing at most one of them to `select`.
fn descend<T: Clone, R: Tracer<Step<T>>>(
    mut parts: Parts<T>,
    k: usize,
    tracer: &mut R,
    select: impl FnOnce(Vec<T>, usize, &mut R) -> T,
) -> T {
    tracer.step(|| Step::Split(Box::new(parts.clone())));
    let below = parts.below.len();
    let at_most_pivot = below + parts.equal.len();
    let place = if k <= below {
        Holder::Below(k)
    } else if k <= at_most_pivot {
        Holder::Equal
    } else {
        Holder::Above(k - at_most_pivot)
    };
    tracer.step(|| Step::Keep(place));
    // The parts that are not searched are dropped first, or every call on the way would hold its own.
    let (part, k) = match place {
        Holder::Below(k) => (take(&mut parts.below), k),
        Holder::Equal => return parts.equal.swap_remove(0),
        Holder::Above(k) => (take(&mut parts.above), k),
    };
    drop(parts);
    select(part, k, tracer)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::median_of_medians::Sizes;
    use super::*;
    use crate::algorithms::partition::{PivotRule, Pivots, any_rule};
    use crate::testing::{seeded, shuffled, tied_values};
    use crate::trace::{Budget, Counter, Counts, Recorder, Silent};

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn every_method_finds_every_rank(
            values in tied_values(1), group in 3..9usize, cutoff in 1..6usize, rule in any_rule(),
        ) {
            let mut sorted = values.clone();
            sorted.sort();
            for (k, &expected) in (1..).zip(&sorted) {
                let (sizes, pivots) = (Sizes { group, cutoff }, &mut Pivots::new(rule, 1));
                let found = [
                    median_of_medians::select(values.clone(), k, sizes, &mut Silent),
                    quickselect::select(values.clone(), k, cutoff, pivots, &mut Silent),
                    by_sorting::select(values.clone(), k, &mut Silent),
                ];
                prop_assert_eq!(found, [expected; 3]);
            }
        }
    }

    #[test]
    fn a_rank_out_of_range_has_no_value() {
        for k in [0, 3] {
            assert_eq!(median_of_medians::median_of_medians(vec![1, 2], k), None);
            assert_eq!(quickselect::quickselect(vec![1, 2], k, PivotRule::Random, 1), None);
        }
    }

    #[test]
    fn no_side_of_a_median_of_medians_exceeds_seven_tenths_plus_six() {
        for n in (6..400).step_by(7) {
            for values in [shuffled(n), (0..n as i64).collect()] {
                let mut recorder = Recorder::new(Budget::STEP);
                median_of_medians::select(values, 1, Sizes::default(), &mut recorder);
                let trace = recorder.finish();
                let larger = trace.call(0).steps().find_map(|(_, step)| match step {
                    Step::Split(parts) => Some(parts.below.len().max(parts.above.len())),
                    _ => None,
                });
                assert!(larger.unwrap() <= 7 * n / 10 + 6, "n = {n}");
            }
        }
    }

    #[test]
    fn counts_follow_the_bounds() {
        let count = |run: &dyn Fn(&mut Counts) -> i64| {
            let mut counts = Counts::default();
            run(&mut counts);
            counts[Counter::Comparisons] as usize
        };
        for n in [1000, 100_000] {
            for values in [shuffled(n), (0..n as i64).rev().collect(), vec![0; n]] {
                let sizes = Sizes::default();
                assert!(
                    count(&|c| median_of_medians::select(values.clone(), n / 2, sizes, c)) < 12 * n
                );
                let random = || Pivots::new(PivotRule::Random, 1);
                assert!(
                    count(&|c| quickselect::select(values.clone(), n / 2, 1, &mut random(), c))
                        < 7 * n
                );
            }
        }
        let sample = || Pivots::new(PivotRule::Sample, 1);
        let by_sample =
            count(&|c| quickselect::select(shuffled(100_000), 50_000, 1, &mut sample(), c));
        assert!((180_000..230_000).contains(&by_sample), "{by_sample}");
        let first = || Pivots::new(PivotRule::First, 1);
        assert_eq!(
            count(&|c| quickselect::select((0..300).collect(), 300, 1, &mut first(), c)),
            300 * 299 / 2
        );
        assert!((8 * 1024..10 * 1024).contains(&count(&|c| by_sorting::select(
            shuffled(1024),
            1,
            c
        ))));
    }
}
