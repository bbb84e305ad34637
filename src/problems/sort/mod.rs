//! The `sort` problem, and what its files share.

mod entry;
mod in_place;
mod picture;
mod questions;
mod story;

use super::shared::lists::PivotChoice;
use crate::algorithms::partition::Parts;
use crate::algorithms::sorting::merge_sort::Take;
use crate::algorithms::sorting::quicksort;
use crate::problems::prelude::*;

pub(crate) struct Sort {
    values: Vec<Number>,
    cutoff: usize,
    pivot: PivotChoice,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Merge,
    Quick,
    Lomuto,
}

type Step = Take<Number>;

struct MergeStory {
    cutoff: usize,
}

/// The sorted halves that a call merges.
fn halves(call: Call<'_, Step>) -> [&[Number]; 2] {
    let children = call.children();
    [children[0].result, children[1].result]
}

type QuickStep = quicksort::Step<Number>;

struct QuickStory {
    cutoff: usize,
    pivot: PivotChoice,
}

/// The pivot's position and the parts, for a call that is not a base case.
fn split_of(call: Call<'_, QuickStep>) -> Option<(usize, &Parts<Number>)> {
    let mut steps = call.steps().map(|(_, step)| step);
    match (steps.next()?, steps.next()?) {
        (QuickStep::Pivot(position), QuickStep::Split(parts)) => Some((*position, parts)),
        _ => None,
    }
}
