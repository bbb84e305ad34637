//! What nearly every file of a problem is written with.

pub(super) use crate::answer::{
    Bag, Expect, Form, Maybe, Pick, Question, Sequence, Slip, Topic, slips,
};
pub(super) use crate::catalog::{
    About, Draw, Field, Graded, Instance, Limit, Method, Mode, Purpose, Ranges, Report, Shape,
};
pub(super) use crate::notation::ascii::{subscript, superscript};
pub(super) use crate::notation::phrase::{
    abridged, amount, capitalised, counted, grouped, joined, operand, ordinal, rounded, series,
};
pub(super) use crate::notation::{
    InputError, Inputs, Kind, Letter, Number, power_of_x, written_out,
};
pub(super) use crate::story::{
    Asking, Code, Figure, Grid, Label, Line, Listing, Mark, Narration, Picture, Pictures,
    Questions, Row, Stage, Story, call_shown, code, last_shown, so_far,
};
pub(super) use crate::trace::{Call, Counter, Event, Moment, Silent};
