//! Quickselect: split around a pivot, and keep only the side that holds the wanted rank.
//!
//! At most 4n comparisons on average with random pivots, and n(n − 1)/2 with the worst ones.
//! Pivots near the median, such as a sample gives, bring it down to about 2n.

use super::{Query, Step, descend, select_directly};
use crate::algorithms::partition::{PivotRule, Pivots, split_at};
use crate::trace::{Silent, Tracer};

/// The `k`-th smallest of `values`; `None` unless 1 ≤ `k` ≤ `values.len()`. A `rule` that draws
/// at random does so from `seed`. [`PivotRule::Sample`] is the fastest on long lists.
pub fn quickselect<T: Ord + Clone>(
    values: Vec<T>,
    k: usize,
    rule: PivotRule,
    seed: u64,
) -> Option<T> {
    let pivots = &mut Pivots::new(rule, seed);
    (1..=values.len()).contains(&k).then(|| select(values, k, 1, pivots, &mut Silent))
}

pub(crate) fn select<T: Ord + Clone>(
    values: Vec<T>,
    k: usize,
    cutoff: usize,
    pivots: &mut Pivots,
    tracer: &mut impl Tracer<Step<T>>,
) -> T {
    tracer.enter(|| Query { values: values.clone(), k });
    if values.len() <= cutoff {
        let found = select_directly(values, k, tracer);
        return tracer.leave(found);
    }
    let pivot = pivots.choose(&values, tracer);
    tracer.step(|| Step::PivotAt(pivot));
    let parts = split_at(values, pivot, tracer);
    let found =
        descend(parts, k, tracer, |part, k, tracer| select(part, k, cutoff, pivots, tracer));
    tracer.pass_up(found)
}
