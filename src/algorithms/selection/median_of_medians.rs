//! Median of medians (Blum, Floyd, Pratt, Rivest and Tarjan): selection in linear time, always.
//!
//! With groups of five, at least 3n/10 − 6 values lie on each side of the pivot, so
//! T(n) ≤ T(⌈n/5⌉) + T(7n/10 + 6) + O(n), which is O(n).

use super::{Query, Step, descend, median_rank, select_directly};
use crate::algorithms::partition::split;
use crate::algorithms::sorting::insertion_sort;
use crate::trace::{Silent, Tracer};

/// The `k`-th smallest of `values`; `None` unless 1 ≤ `k` ≤ `values.len()`.
pub fn median_of_medians<T: Ord + Clone>(values: Vec<T>, k: usize) -> Option<T> {
    (1..=values.len()).contains(&k).then(|| select(values, k, Sizes::default(), &mut Silent))
}

#[derive(Clone, Copy)]
pub(crate) struct Sizes {
    /// At least 3.
    pub group: usize,
    /// At least 1.
    pub cutoff: usize,
}

impl Default for Sizes {
    fn default() -> Self {
        Self { group: 5, cutoff: 5 }
    }
}

pub(crate) fn select<T: Ord + Clone>(
    values: Vec<T>,
    k: usize,
    sizes: Sizes,
    tracer: &mut impl Tracer<Step<T>>,
) -> T {
    tracer.enter(|| Query { values: values.clone(), k });
    if values.len() <= sizes.cutoff {
        let found = select_directly(values, k, tracer);
        return tracer.leave(found);
    }
    let pivot = central_pivot(&values, sizes, tracer);
    let parts = split(values, &pivot, tracer);
    let found = descend(parts, k, tracer, |part, k, tracer| select(part, k, sizes, tracer));
    tracer.pass_up(found)
}

/// A value that is sure to lie well inside `values`: the median of its groups' medians.
fn central_pivot<T: Ord + Clone>(
    values: &[T],
    sizes: Sizes,
    tracer: &mut impl Tracer<Step<T>>,
) -> T {
    let mut groups = values.to_vec();
    tracer.step(|| Step::Grouped(sizes.group));
    for group in groups.chunks_mut(sizes.group) {
        insertion_sort(group, tracer);
    }
    tracer.step(|| Step::GroupsSorted(groups.clone()));

    let median = |group: &[T]| group[median_rank(group.len()) - 1].clone();
    let medians: Vec<T> = groups.chunks(sizes.group).map(median).collect();
    tracer.step(|| Step::Medians(medians.clone()));

    let middle = median_rank(medians.len());
    let pivot = select(medians, middle, sizes, tracer);
    tracer.step(|| Step::MedianOfMedians(pivot.clone()));
    pivot
}
