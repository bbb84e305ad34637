//! Reading and writing what people type: numbers, lists, `name=value` inputs, text files.

pub(crate) mod ascii;
pub(crate) mod files;
mod inputs;
mod list;
mod number;
pub(crate) mod phrase;
mod scan;

pub(crate) use inputs::{InputError, Inputs, Sources};
pub(crate) use list::read_list;
pub(crate) use number::Number;

/// Why some text could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub(crate) struct Unreadable(pub String);
