//! Choosing a pivot, and the three-way split around it that quicksort and selection share.
//!
//! Values equal to the pivot get a part of their own. It is never empty, so both other parts are
//! smaller than the input, however many values are equal. Each part keeps its values in order.

use std::cmp::Ordering;

use super::sorting::{Keyed, merge_sort};
use crate::dice::Dice;
use crate::trace::{Counter, Steps, Tracer};

/// How quicksort and quickselect choose a pivot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PivotRule {
    /// Any value, each as likely as the next.
    Random,
    /// The first value.
    First,
    /// The last value.
    Last,
    /// The value in the middle position.
    Middle,
    /// The median of the first, middle and last values.
    MedianOfThree,
    /// The median of about √n values drawn at random, which is nearly the median of all n.
    Sample,
}

pub(crate) struct Pivots {
    rule: PivotRule,
    dice: Dice,
}

impl Pivots {
    pub fn new(rule: PivotRule, seed: u64) -> Self {
        Self { rule, dice: Dice::named(seed, "pivots") }
    }

    /// The position of the pivot in `values`, which must not be empty.
    pub fn choose<T: Ord, S: Steps>(&mut self, values: &[T], tracer: &mut impl Tracer<S>) -> usize {
        let last = values.len() - 1;
        match self.rule {
            PivotRule::Random => self.dice.below(values.len()),
            PivotRule::First => 0,
            PivotRule::Last => last,
            PivotRule::Middle => last / 2,
            PivotRule::MedianOfThree => median_among(values, [0, last / 2, last], tracer),
            PivotRule::Sample => {
                let sample = (0..values.len().isqrt() | 1).map(|_| self.dice.below(values.len()));
                median_among(values, sample, tracer)
            }
        }
    }
}

/// Which of these `positions`, an odd number of them, holds the median of their values.
fn median_among<T: Ord, S: Steps>(
    values: &[T],
    positions: impl IntoIterator<Item = usize>,
    tracer: &mut impl Tracer<S>,
) -> usize {
    let sample = positions.into_iter().map(|at| Keyed(&values[at], at)).collect();
    let sorted = merge_sort::sort(sample, 3, &mut tracer.quietly());
    sorted[sorted.len() / 2].1
}

#[derive(Clone)]
pub(crate) struct Parts<T> {
    pub below: Vec<T>,
    pub equal: Vec<T>,
    pub above: Vec<T>,
}

impl<T> Parts<T> {
    /// Deals each value to the part that `side` gives for it and its position.
    fn deal(values: &[T], side: impl Fn(usize, &T) -> Ordering) -> Self
    where
        T: Clone,
    {
        // An index in place of a branch, which the processor would guess wrongly half of the time.
        let mut parts = [Vec::new(), Vec::new(), Vec::new()];
        for (position, value) in values.iter().enumerate() {
            parts[(side(position, value) as isize + 1) as usize].push(value.clone());
        }
        let [below, equal, above] = parts;
        Self { below, equal, above }
    }
}

/// Splits `values` around `pivot`, with one three-way comparison for each.
pub(crate) fn split<T: Ord + Clone, S: Steps>(
    values: Vec<T>,
    pivot: &T,
    tracer: &mut impl Tracer<S>,
) -> Parts<T> {
    tracer.count(Counter::Comparisons, values.len());
    Parts::deal(&values, |_, value| value.cmp(pivot))
}

/// Splits around one of the values, which is not compared with itself.
pub(crate) fn split_at<T: Ord + Clone, S: Steps>(
    values: Vec<T>,
    pivot: usize,
    tracer: &mut impl Tracer<S>,
) -> Parts<T> {
    tracer.count(Counter::Comparisons, values.len() - 1);
    Parts::deal(
        &values,
        |at, value| if at == pivot { Ordering::Equal } else { value.cmp(&values[pivot]) },
    )
}

#[cfg(test)]
pub(crate) fn any_rule() -> impl proptest::strategy::Strategy<Value = PivotRule> {
    use PivotRule::*;
    proptest::sample::select(vec![Random, First, Last, Middle, MedianOfThree, Sample])
}
