//! What all the dynamic programming problems share: methods, limits and one story.
//!
//! A problem supplies its [`Recurrence`](crate::algorithms::dp::Recurrence), the [`Wording`] for
//! it, and its entry in the catalog.

mod fibonacci;
mod limits;
mod picture;
mod questions;
mod story;
mod subset_sum;
mod subset_trials;
mod wording;

use super::mode::Mode;
use super::problem::{Limit, Method};
use crate::algorithms::dp::{self, Solution, Strategy};
use crate::trace::Counter;
use limits::admit;
use story::DpStory;
use wording::{Join, Wording};

const TABLE: Method = Method {
    id: "table",
    summary: "fills every subproblem in order, once",
    tuning: &[],
    counters: &[Counter::Cells, Counter::Reads],
    limit: Limit::Other(
        "runs a table of 400 MB and 300 million reads, steps through 1 million cells",
    ),
};
const MEMO: Method = Method {
    id: "memo",
    summary: "recursion that looks up what it has solved before",
    tuning: &[],
    counters: &[Counter::Calls, Counter::Subproblems, Counter::MemoHits],
    limit: Limit::Other("runs 4 million subproblems, 100,000 calls deep; steps through 250,000"),
};
const NAIVE: Method = Method {
    id: "naive",
    summary: "plain recursion, which solves a subproblem each time it meets it",
    tuning: &[],
    counters: &[Counter::Calls, Counter::Subproblems],
    limit: Limit::Other("runs 25 million calls, steps through 600,000"),
};
const METHODS: &[(Strategy, Method)] =
    &[(Strategy::Table, TABLE), (Strategy::Memo, MEMO), (Strategy::Naive, NAIVE)];

fn solve<R: Wording>(recurrence: &R, strategy: Strategy, mode: &mut impl Mode) -> Solution<R> {
    mode.run(
        |tracer| dp::solve(recurrence, strategy, tracer),
        |trace| DpStory::new(recurrence.clone(), strategy, trace),
    )
}
