//! Challenges, and judging a learner's design for one by running it.
//!
//! | Module | Job |
//! |---|---|
//! | `challenge`, `examples` | What a lesson states, and the inputs that it gives rise to |
//! | `judge`, `cost` | The verdict: answers first, and then the growth of the steps |
//! | `locate`, `repair` | The first wrong cell, and the place of an edit that would mend it |
//! | `graph`, `record`, `order` | A run as subproblems with their choices, for step mode |
//! | `replay` | A run as calls and statements, for step mode |
//! | `pattern` | The recurrence of a `def`, read off a run |
//! | `trial` | A faulty design on an input of the learner's own |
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
mod pattern;
mod record;
mod repair;
mod replay;
mod runner;
mod tabulating;
mod trial;

pub(crate) use challenge::{BLANK, Challenge, Core};
pub(crate) use graph::{Graph, Node, Way};
pub(crate) use judge::{Judgement, how_it_stopped, judge};
pub(crate) use locate::with_next_meaning;
pub(crate) use order::filling_order;
pub(crate) use pattern::Pattern;
#[cfg(test)]
pub(crate) use repair::edits;
pub(crate) use replay::{Called, Globals, Replay, Statement, Uses};
#[cfg(test)]
pub(crate) use runner::shown;
pub(crate) use runner::{Runner, any_values, fields, read_value, with_runner, written};
pub(crate) use tabulating::{Tabulating, is_an_index};
pub(crate) use trial::Trial;
