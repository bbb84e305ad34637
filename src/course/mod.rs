//! The course: exercises, which are drawn from a seed, and the lessons that hold them.

pub(crate) mod exercise;
pub(crate) mod lesson;
