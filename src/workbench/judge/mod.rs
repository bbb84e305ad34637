//! Judging a solution by running it. That is testing, and no proof.

mod analysis;
mod breaking;
mod cost;
mod design;
mod locate;
mod pattern;
pub(crate) mod program;
mod repair;
mod testing;
mod trial;

pub(crate) use design::{Judgement, how_it_stopped, judge};
pub(crate) use locate::with_next_meaning;
pub(crate) use pattern::Pattern;
#[cfg(test)]
pub(crate) use repair::edits;
