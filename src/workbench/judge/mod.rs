//! Judging a solution by running it. That is testing, and no proof.
//!
//! | Module | Job |
//! |---|---|
//! | `testing` | The one loop that tests and shrinks, for a design (`trial`) or an outside `program` |
//! | `search`, `coverage` | Which inputs a design is tried on |
//! | `measure`, `series`, `fit`, `cost` | Runs of growing size, how their counts grow, and the verdict on that |
//! | `examination`, `design` | All of those in order, and the verdict in words |
//! | `repair`, `locate`, `pattern` | Why: one edit that mends it, the first wrong cell, the recurrence |
//! | `analysis`, `claim` | The questions that follow a right design |
//! | `breaking`, `verify` | An input that a learner offers; the checks of `lint` |

mod analysis;
mod breaking;
mod claim;
mod cost;
mod coverage;
mod design;
mod examination;
mod fit;
mod locate;
mod measure;
mod pattern;
pub(crate) mod program;
mod repair;
mod search;
mod series;
mod testing;
mod trial;
mod verify;

pub(crate) use design::{Judgement, how_it_stopped, judge};
pub(crate) use locate::with_next_meaning;
pub(crate) use pattern::Pattern;
