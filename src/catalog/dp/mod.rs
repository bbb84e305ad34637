//! What all the dynamic programming problems share: methods, limits and one story.
//!
//! A problem supplies its [`Recurrence`](crate::algorithms::dp::Recurrence), the [`Wording`] for
//! it, and its [`DpProblem`] entry. One that has a further method implements `Problem` instead.

mod alignment;
mod binomial;
mod coin_change;
mod entry;
mod fibonacci;
mod knapsack;
mod limits;
mod lis;
mod matrix_chain;
mod patience_story;
mod picture;
mod questions;
mod slips;
mod story;
mod subset_sum;
mod subset_trials;
mod wording;

pub(super) use entry::Dp;
use entry::DpProblem;
pub(super) use knapsack::Knapsack;
use limits::admit;
pub(super) use lis::Lis;
use story::DpStory;
use wording::{Join, Known, Wording};

use super::mode::Mode;
use super::problem::{Limit, Method};
use crate::algorithms::dp::{self, Solution, Strategy};
use crate::answer::Slip;
use crate::trace::Counter;

const LEAVES_ONLY: Slip =
    Slip::new("leaves-only", "That counts only the base cases. The calls that add are calls too.");

const VALUE_ONLY: Slip = Slip::new(
    "value-without-traceback",
    "That is the number in the table. What is wanted is the choices that reach it, which the traceback finds.",
);

const TABLE: Method = Method {
    id: "table",
    summary: "fills every subproblem in order, once",
    tuning: &[],
    counters: &[Counter::Reads, Counter::Cells],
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

fn solve<R: Wording>(recurrence: &R, strategy: Strategy, mode: &mut impl Mode) -> Solution<R> {
    mode.run(
        |tracer| dp::solve(recurrence, strategy, tracer),
        |trace| DpStory::new(recurrence.clone(), strategy, trace),
    )
}
