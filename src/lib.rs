//! A terminal tutor for divide and conquer and dynamic programming.
//!
//! [`algorithms`] and [`recurrence`] are the supported library. The rest serves the `subproblem` command, and each
//! module uses only those above it in this list:
//!
//! | Module | Job |
//! |---|---|
//! | `dice`, `order`, `trace` | Portable random draws; sorting, compiled once; counting and recording what an algorithm does |
//! | `algorithms` | The mathematics |
//! | `text` | Reading and writing what people type: numbers, lists, inputs, files, phrases |
//! | `formula` | Formulas and bounds, their one reader, and exact algebra |
//! | `recurrence` | Solving recurrences |
//! | `answer`, `story` | Judging an answer; the words and picture for a step |
//! | `catalog`, `problems`, `race` | What a problem must supply; the built-in ones; comparing their methods |
//! | `workbench` | A learner's own designs: their language, the challenges, playback and the judge |
//! | `course` | Exercises and lessons |
//! | `study` | Progress, mastery and papers |
//! | `ui` | The full-screen tutor |
//! | `cli` | Arguments and printing |

pub mod algorithms;
mod answer;
mod catalog;
mod cli;
mod course;
mod dice;
mod formula;
mod order;
mod problems;
mod race;
pub mod recurrence;
mod story;
mod study;
#[cfg(test)]
mod testing;
mod text;
mod trace;
mod ui;
mod workbench;

#[doc(hidden)]
pub use cli::main;
