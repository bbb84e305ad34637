//! Selection by sorting everything first: Θ(n log n) comparisons, whatever the rank.

use super::{Query, Step};
use crate::algorithms::sorting::merge_sort;
use crate::trace::Tracer;

pub(crate) fn select<T: Ord + Clone>(
    values: Vec<T>,
    k: usize,
    tracer: &mut impl Tracer<Step<T>>,
) -> T {
    tracer.enter(|| Query { values: values.clone(), k });
    let mut sorted = merge_sort::sort(values, 1, &mut tracer.quietly());
    tracer.step(|| Step::Sorted(sorted.clone()));
    tracer.leave(sorted.swap_remove(k - 1))
}
