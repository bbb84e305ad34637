//! A terminal tutor for divide and conquer and dynamic programming.
//!
//! [`algorithms`] and [`recurrence`] are the supported library. The rest serves the `subproblem` command, and each
//! module uses only those above it in this list:
//!
//! | Module | Job |
//! |---|---|
//! | `dice`, `trace` | Portable random draws; counting and recording what an algorithm does |
//! | `algorithms` | The mathematics |
//! | `notation` | Reading and writing what people type |
//! | `language` | The workbench's notation: reading a design, and running it |
//! | `recurrence` | Solving recurrences |
//! | `answer`, `story` | Judging an answer; the words and picture for a step |
//! | `catalog` | What a problem must supply, and the registry of problems |
//! | `design` | Challenges, and judging a design for one |
//! | `problems` | The built-in problems, a folder each |
//! | `race` | Counting and timing methods as the input grows |
//! | `check`, `faulty` | Testing a learner's program; algorithms with a bug to find and mend |
//! | `exercise`, `lesson`, `progress` | Drawing an exercise, loading lessons, remembering |
//! | `mastery` | What is due, what is mastered, and the usual slips |
//! | `paper` | Choosing the questions of a worksheet or an exam, and marking |
//! | `ui` | The full-screen tutor |
//! | `cli` | Arguments and printing |

pub mod algorithms;
mod answer;
mod catalog;
mod check;
mod cli;
mod design;
mod dice;
mod exercise;
mod faulty;
mod language;
mod lesson;
mod mastery;
mod notation;
mod paper;
mod problems;
mod progress;
mod race;
pub mod recurrence;
mod story;
#[cfg(test)]
mod testing;
mod trace;
mod ui;

#[doc(hidden)]
pub use cli::main;
