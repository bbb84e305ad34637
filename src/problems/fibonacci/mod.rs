//! The `fibonacci` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;
