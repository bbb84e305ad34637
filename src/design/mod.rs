//! Challenges, and judging a learner's design for one by running it.
//!
//! | Module | Job |
//! |---|---|
//! | `challenge`, `examples` | What a lesson states, and the inputs that it gives rise to |
//! | `judge`, `cost` | The verdict: answers first, and then the growth of the steps |
//! | `locate`, `repair` | The first wrong cell, and the place of an edit that would mend it |
//! | `graph`, `record`, `order` | A run as subproblems with their choices, for step mode |
//! | `analysis`, `bound` | The questions that follow a right design |

mod analysis;
mod bound;
mod challenge;
mod cost;
mod examples;
mod graph;
mod judge;
mod locate;
mod order;
mod record;
mod repair;
mod runner;

pub(crate) use challenge::{Challenge, Core};
pub(crate) use graph::{Graph, Node, Way};
pub(crate) use judge::{Judgement, how_it_stopped, judge};
pub(crate) use locate::with_next_meaning;
pub(crate) use order::filling_order;
#[cfg(test)]
pub(crate) use repair::edits;
pub(crate) use runner::{Runner, fields, with_runner, written};
