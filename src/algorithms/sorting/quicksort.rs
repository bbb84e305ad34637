//! Quicksort: split around a pivot, sort the sides, join them.
//!
//! About 2n ln n comparisons with random pivots, and n(n − 1)/2 with the worst ones.

use super::insertion_sort;
use crate::algorithms::partition::{Parts, PivotRule, Pivots, split_at};
use crate::trace::{Silent, Steps, Tracer};

/// `values` in rising order. A `rule` that draws at random does so from `seed`.
pub fn quicksort<T: Ord + Clone>(values: Vec<T>, rule: PivotRule, seed: u64) -> Vec<T> {
    sort(values, 1, &mut Pivots::new(rule, seed), &mut Silent)
}

pub(crate) enum Step<T> {
    Pivot(usize),
    Split(Box<Parts<T>>),
}

impl<T: Clone> Steps for Step<T> {
    type Args = Vec<T>;
    type Return = Vec<T>;
}

pub(crate) fn sort<T: Ord + Clone>(
    mut values: Vec<T>,
    cutoff: usize,
    pivots: &mut Pivots,
    tracer: &mut impl Tracer<Step<T>>,
) -> Vec<T> {
    tracer.enter(|| values.clone());
    if values.len() <= cutoff {
        insertion_sort(&mut values, tracer);
        return tracer.leave(values);
    }
    let pivot = pivots.choose(&values, tracer);
    tracer.step(|| Step::Pivot(pivot));
    let parts = split_at(values, pivot, tracer);
    tracer.step(|| Step::Split(Box::new(parts.clone())));

    let mut sorted = sort(parts.below, cutoff, pivots, tracer);
    sorted.extend(parts.equal);
    sorted.extend(sort(parts.above, cutoff, pivots, tracer));
    tracer.leave(sorted)
}
