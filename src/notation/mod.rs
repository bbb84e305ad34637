//! Reading and writing what people type: numbers, lists, `name=value` inputs, text files.

pub(crate) mod ascii;
pub(crate) mod files;
pub(crate) mod formula;
mod inputs;
mod list;
mod number;
pub(crate) mod phrase;
mod rows;
mod scan;

pub(crate) use inputs::{InputError, Inputs, Sources};
pub(crate) use list::read_list;
pub(crate) use number::Number;
pub(crate) use rows::{Coordinates, read_points, write_points};

/// Why some text could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub(crate) struct Unreadable(pub String);
