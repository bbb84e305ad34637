//! The operations that are counted.

use std::ops::Index;

use super::{Steps, Tracer};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Counter {
    Calls,
    Comparisons,
    /// Distinct subproblems solved.
    Subproblems,
    MemoHits,
    /// Cells of a table filled.
    Cells,
    /// Cells of a table read.
    Reads,
    Multiplications,
    Additions,
    Distances,
    TurnTests,
    Subsets,
}

impl Counter {
    pub const KINDS: usize = Self::Subsets as usize + 1;

    /// Its name in JSON and in lesson files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Calls => "calls",
            Self::Comparisons => "comparisons",
            Self::Subproblems => "subproblems",
            Self::MemoHits => "memo-hits",
            Self::Cells => "cells",
            Self::Reads => "reads",
            Self::Multiplications => "multiplications",
            Self::Additions => "additions",
            Self::Distances => "distances",
            Self::TurnTests => "turn-tests",
            Self::Subsets => "subsets",
        }
    }

    pub fn label(self) -> String {
        self.name().replace('-', " ")
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Counts([u64; Counter::KINDS]);

impl Counts {
    pub fn add(&mut self, counter: Counter, amount: usize) {
        self.0[counter as usize] += amount as u64;
    }
}

impl Index<Counter> for Counts {
    type Output = u64;

    fn index(&self, counter: Counter) -> &u64 {
        &self.0[counter as usize]
    }
}

impl<S: Steps> Tracer<S> for Counts {
    fn count(&mut self, counter: Counter, amount: usize) {
        self.add(counter, amount);
    }

    fn enter(&mut self, _args: impl FnOnce() -> S::Args) {
        self.add(Counter::Calls, 1);
    }
}
