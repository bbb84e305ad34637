//! The `max` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;

use crate::algorithms::maximum::Duel;
use crate::problems::prelude::*;

pub(crate) struct Max {
    values: Vec<Number>,
    cutoff: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Split,
    Scan,
}

struct MaxStory {
    values: Vec<Number>,
    algorithm: Algorithm,
    cutoff: usize,
}

impl MaxStory {
    fn part(&self, call: Call<Duel>) -> &[Number] {
        &self.values[call.args.clone()]
    }

    fn divides(&self, call: Call<Duel>) -> bool {
        self.algorithm == Algorithm::Split && call.args.len() > self.cutoff
    }
}
