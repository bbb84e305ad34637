//! The first two problems: the maximum, and search.

mod max;
mod search;
mod search_story;

pub(super) use max::Max;
pub(super) use search::Search;
