//! One learner's study: what they have done, what is due, and the papers that they sit.

pub(crate) mod mastery;
pub(crate) mod paper;
pub(crate) mod progress;
