//! The `select` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;

use super::shared::lists::PivotChoice;
use crate::algorithms::partition::Parts;
use crate::algorithms::selection;
use crate::algorithms::selection::{Holder, median_rank};
use crate::order::Arrange;
use crate::problems::prelude::*;

pub(crate) struct Select {
    values: Vec<Number>,
    k: usize,
    group: usize,
    cutoff: Option<usize>,
    pivot: PivotChoice,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    MedianOfMedians,
    Quickselect,
    Sorting,
}

type Step = selection::Step<Number>;

struct SelectStory {
    algorithm: Algorithm,
    cutoff: usize,
    pivot: PivotChoice,
}

/// What one call finds out, from its first step to its last.
#[derive(Default)]
struct Found<'a> {
    sorted: Option<&'a [Number]>,
    /// The size of a group, and the sorted groups.
    groups: Option<(usize, &'a [Number])>,
    pivot_at: Option<usize>,
    parts: Option<&'a Parts<Number>>,
    /// The part kept, and the step that chose it.
    kept: Option<(Holder, usize)>,
}

impl<'a> Found<'a> {
    fn in_call(call: Call<'a, Step>) -> Self {
        let (mut found, mut size) = (Self::default(), 0);
        for (index, step) in call.steps() {
            match step {
                Step::Sorted(values) => found.sorted = Some(values),
                Step::Grouped(group) => size = *group,
                Step::GroupsSorted(groups) => found.groups = Some((size, groups)),
                Step::PivotAt(position) => found.pivot_at = Some(*position),
                Step::Split(parts) => found.parts = Some(parts),
                Step::Keep(place) => found.kept = Some((*place, index)),
                Step::Medians(_) | Step::MedianOfMedians(_) => {}
            }
        }
        found
    }
}

/// Whether the call was made to find its caller's pivot, and not its caller's answer.
fn finds_pivot(call: Call<Step>) -> bool {
    let kept = call.parent().and_then(|parent| Found::in_call(parent).kept);
    kept.is_some_and(|(_, step)| call.first_step() < step)
}

struct Columns<'a> {
    groups: Vec<&'a [Number]>,
    height: usize,
}

impl<'a> Columns<'a> {
    fn new(values: &'a [Number], group: usize) -> Self {
        Self { groups: values.chunks(group).collect(), height: group.min(values.len()) }
    }

    /// Orders the columns by their medians. The algorithm never does this; the proof does.
    fn by_median(mut self) -> Self {
        self.groups.arrange_by_key(|group| &group[middle(group.len())]);
        self
    }

    /// The value in the middle position of each group, whether or not it is sorted.
    fn middles(&self) -> Vec<Number> {
        self.groups.iter().map(|group| group[middle(group.len())].clone()).collect()
    }

    /// How many values, the pivot among them, are surely at most the pivot, and at least it.
    fn corners(&self) -> (usize, usize) {
        let pivot = middle(self.groups.len());
        let low = self.groups[..=pivot].iter().map(|group| middle(group.len()) + 1);
        let high = self.groups[pivot..].iter().map(|group| group.len() - middle(group.len()));
        (low.sum(), high.sum())
    }

    /// How many values are in the pivot's column and those to its left.
    fn left_columns(&self) -> usize {
        self.groups[..=middle(self.groups.len())].iter().map(|group| group.len()).sum()
    }

    fn grid(self, showing: Showing) -> Grid<'a> {
        let (medians, pivot) = (middle(self.height), middle(self.groups.len()));
        let grid = Grid::new(self.height, self.groups.len(), move |row, column| {
            // A short last group is shifted, to put its median in line with the others.
            let group = self.groups[column];
            let place = (row + middle(group.len())).checked_sub(medians);
            let Some(value) = place.and_then(|place| group.get(place)) else {
                return Mark::Plain.on("");
            };
            let mark = match showing {
                Showing::Groups => Mark::Plain,
                Showing::Medians => Mark::Read.when(row == medians),
                _ if (row, column) == (medians, pivot) => Mark::Active,
                Showing::Corners if row <= medians && column <= pivot => Mark::AtMost,
                Showing::Corners if row >= medians && column >= pivot => Mark::AtLeast,
                _ => Mark::Plain,
            };
            mark.on(value)
        });
        let named =
            move |row| if row == medians && showing != Showing::Groups { "medians" } else { "" };
        grid.focus([(medians, pivot)]).row_headings(move |row| format!("{:7}", named(row)))
    }
}

/// How much of the argument the picture shows.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Showing {
    Groups,
    Medians,
    Pivot,
    Corners,
}

fn middle(length: usize) -> usize {
    median_rank(length) - 1
}
