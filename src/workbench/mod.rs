//! A learner's own designs. Each part uses only those above it:
//!
//! | Module | Job |
//! |---|---|
//! | `language` | Reading a design, and running it |
//! | `challenge` | What is asked: specifications, their inputs, and listings with a bug |
//! | `playback` | A run as steps: subproblems with their choices, or calls and statements |
//! | `judge` | Testing a design or an outside program: its answers, its cost, and the cause of a fault |

pub(crate) mod challenge;
pub(crate) mod judge;
pub(crate) mod language;
pub(crate) mod playback;
