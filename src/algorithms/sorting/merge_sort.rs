//! Merge sort: halve, sort the halves, merge them. At most n⌈lg n⌉ comparisons, and stable.

use std::marker::PhantomData;

use super::insertion_sort;
use crate::trace::{Counter, Silent, Steps, Tracer};

/// `values` in rising order. Equal values keep their order.
pub fn merge_sort<T: Ord + Clone>(values: Vec<T>) -> Vec<T> {
    sort(values, 1, &mut Silent)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Half {
    Left,
    Right,
}

/// With `left` and `right` values already taken from the halves, the next came `from` one.
pub(crate) struct Take<T> {
    pub left: usize,
    pub right: usize,
    pub from: Half,
    values: PhantomData<T>,
}

impl<T: Clone> Steps for Take<T> {
    type Args = Vec<T>;
    type Return = Vec<T>;
}

pub(crate) fn sort<T: Ord + Clone>(
    mut values: Vec<T>,
    cutoff: usize,
    tracer: &mut impl Tracer<Take<T>>,
) -> Vec<T> {
    let mut merged = Vec::with_capacity(values.len());
    sort_in_place(&mut values, &mut merged, cutoff, tracer);
    values
}

/// Every call merges into the same list, `merged`, and copies the result back.
fn sort_in_place<T: Ord + Clone>(
    values: &mut [T],
    merged: &mut Vec<T>,
    cutoff: usize,
    tracer: &mut impl Tracer<Take<T>>,
) {
    tracer.enter(|| values.to_vec());
    if values.len() <= cutoff {
        insertion_sort(values, tracer);
    } else {
        let (left, right) = values.split_at_mut(values.len().div_ceil(2));
        sort_in_place(left, merged, cutoff, tracer);
        sort_in_place(right, merged, cutoff, tracer);
        merged.clear();
        merge(left, right, merged, tracer);
        values.clone_from_slice(merged);
    }
    tracer.leave_with(|| values.to_vec());
}

/// Merges two sorted lists onto the end of `merged`, in linear time.
pub(crate) fn merge<T: Ord + Clone>(
    left: &[T],
    right: &[T],
    merged: &mut Vec<T>,
    tracer: &mut impl Tracer<Take<T>>,
) {
    let (mut i, mut j) = (0, 0);
    while i < left.len() && j < right.len() {
        tracer.count(Counter::Comparisons, 1);
        // A tie goes to the left, which is what keeps equal values in order.
        let from = if left[i] <= right[j] { Half::Left } else { Half::Right };
        tracer.step(|| Take { left: i, right: j, from, values: PhantomData });
        let smaller = if from == Half::Left { &left[i] } else { &right[j] };
        merged.push(smaller.clone());
        i += usize::from(from == Half::Left);
        j += usize::from(from == Half::Right);
    }
    merged.extend_from_slice(&left[i..]);
    merged.extend_from_slice(&right[j..]);
}
