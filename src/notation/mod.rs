//! Reading and writing what people type: numbers, lists, `name=value` inputs, text files.

mod arithmetic;
pub(crate) mod ascii;
mod complex;
pub(crate) mod files;
pub(crate) mod formula;
mod inputs;

mod dollars;
mod list;
mod named;
mod number;
pub(crate) mod phrase;
mod polynomial;
mod rows;
mod scan;
mod shape;
mod typeset;

pub(crate) use crate::algorithms::letter::Letter;
pub(crate) use complex::{read_complex_list, write_complex};
pub(crate) use dollars::{is_no_formula, stray_command, with_dollars, with_formulas};
pub(crate) use inputs::{InputError, Inputs, Sources};
pub(crate) use list::read_list;
pub(crate) use number::Number;
pub(crate) use polynomial::{power_of_x, read_polynomial, written_out};
pub(crate) use rows::{Coordinates, place_text, point_name, read_points, read_rows, write_points};
pub(crate) use shape::{Kind, unwrapped};
pub(crate) use typeset::typeset;

/// Why some text could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub(crate) struct Unreadable(pub String);
