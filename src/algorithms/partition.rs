//! Choosing a pivot, and the three-way split around it that quicksort and selection share.
//!
//! Values equal to the pivot get a part of their own. It is never empty, so both other parts are
//! smaller than the input, however many values are equal. Each part keeps its values in order.

use std::cmp::Ordering;

use crate::dice::Dice;
use crate::trace::{Counter, Steps, Tracer};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PivotRule {
    Random,
    First,
    Last,
    Middle,
    MedianOfThree,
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
            PivotRule::MedianOfThree => {
                let mut three = [0, last / 2, last];
                three.sort_by(|&a, &b| {
                    tracer.count(Counter::Comparisons, 1);
                    values[a].cmp(&values[b])
                });
                three[1]
            }
        }
    }
}

#[derive(Clone)]
pub(crate) struct Parts<T> {
    pub below: Vec<T>,
    pub equal: Vec<T>,
    pub above: Vec<T>,
}

/// Splits `values` around `pivot`, with one three-way comparison for each.
pub(crate) fn split<T: Ord, S: Steps>(
    values: Vec<T>,
    pivot: &T,
    tracer: &mut impl Tracer<S>,
) -> Parts<T> {
    tracer.count(Counter::Comparisons, values.len());
    let mut parts = Parts { below: Vec::new(), equal: Vec::new(), above: Vec::new() };
    for value in values {
        match value.cmp(pivot) {
            Ordering::Less => parts.below.push(value),
            Ordering::Equal => parts.equal.push(value),
            Ordering::Greater => parts.above.push(value),
        }
    }
    parts
}

/// Splits `values` around the one at `position`, which need not be compared with itself.
pub(crate) fn split_at<T: Ord, S: Steps>(
    mut values: Vec<T>,
    position: usize,
    tracer: &mut impl Tracer<S>,
) -> Parts<T> {
    let pivot = values.remove(position);
    let mut parts = split(values, &pivot, tracer);
    parts.equal.push(pivot);
    parts
}

#[cfg(test)]
pub(crate) fn any_rule() -> impl proptest::strategy::Strategy<Value = PivotRule> {
    use PivotRule::*;
    proptest::sample::select(vec![Random, First, Last, Middle, MedianOfThree])
}
