//! The picture of median of medians: each group as a column, with the medians in one row.

use crate::algorithms::selection::median_rank;
use crate::notation::Number;
use crate::story::{Grid, Mark};

pub(super) struct Columns<'a> {
    groups: Vec<&'a [Number]>,
    height: usize,
}

/// How much of the argument the picture shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Showing {
    Groups,
    Medians,
    Pivot,
    Corners,
}

fn middle(length: usize) -> usize {
    median_rank(length) - 1
}

impl<'a> Columns<'a> {
    pub fn new(values: &'a [Number], group: usize) -> Self {
        Self { groups: values.chunks(group).collect(), height: group.min(values.len()) }
    }

    /// Orders the columns by their medians. The algorithm never does this; the proof does.
    pub fn by_median(mut self) -> Self {
        self.groups.sort_by_key(|group| &group[middle(group.len())]);
        self
    }

    /// The value in the middle position of each group, whether or not it is sorted.
    pub fn middles(&self) -> Vec<Number> {
        self.groups.iter().map(|group| group[middle(group.len())].clone()).collect()
    }

    /// How many values, the pivot among them, are surely at most the pivot, and at least it.
    pub fn corners(&self) -> (usize, usize) {
        let pivot = middle(self.groups.len());
        let low = self.groups[..=pivot].iter().map(|group| middle(group.len()) + 1);
        let high = self.groups[pivot..].iter().map(|group| group.len() - middle(group.len()));
        (low.sum(), high.sum())
    }

    /// How many values are in the pivot's column and those to its left.
    pub fn left_columns(&self) -> usize {
        self.groups[..=middle(self.groups.len())].iter().map(|group| group.len()).sum()
    }

    pub fn grid(self, showing: Showing) -> Grid<'a> {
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
