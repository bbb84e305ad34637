//! The `search` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;

use crate::problems::prelude::*;

#[derive(Clone)]
pub(crate) struct Search {
    values: Vec<Number>,
    target: Number,
    cutoff: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Binary,
    Linear,
}

struct SearchStory {
    input: Search,
    algorithm: Algorithm,
}
