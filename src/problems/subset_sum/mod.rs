//! The `subset-sum` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;

use crate::algorithms::dp::Strategy;
use crate::algorithms::dp::subset_sum::SubsetSum;
use crate::problems::prelude::*;

#[derive(Clone, Copy)]
pub(crate) enum Algorithm {
    By(Strategy),
    Enumerate,
}

struct TrialStory(SubsetSum);

impl SubsetSum {
    fn numbers(&self, indices: &[usize]) -> Vec<Number> {
        indices.iter().map(|&index| self.values[index].into()).collect()
    }
}
