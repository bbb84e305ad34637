//! Reading and writing what people type: numbers, lists, `name=value` inputs, text files.

mod arithmetic;
pub(crate) mod ascii;
mod dollars;
pub(crate) mod files;
mod inputs;
mod list;
mod named;
mod number;
pub(crate) mod phrase;
mod rows;
pub(crate) mod scan;
mod shape;
mod typeset;

pub(crate) use crate::algorithms::letter::Letter;
pub(crate) use dollars::{is_no_formula, stray_command, with_dollars, with_formulas};
pub(crate) use inputs::{InputError, Inputs, Sources};
pub(crate) use list::{MAX_ITEMS, read_list};
pub(crate) use number::{Number, plain_sign};
pub(crate) use rows::{Coordinates, place_text, point_name, read_points, read_rows, write_points};
pub(crate) use shape::{Kind, unwrapped};
pub(crate) use typeset::typeset;

/// Why some text could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub(crate) struct Unreadable(pub String);
