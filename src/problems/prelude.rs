//! What nearly every file of a problem is written with.

pub(crate) use crate::answer::{
    Bag, Expect, Form, Maybe, Pick, Question, Sequence, Slip, Topic, slips,
};
pub(crate) use crate::catalog::{
    About, Draw, Field, Graded, Instance, Limit, Method, Mode, Purpose, Ranges, Report, Shape,
};
pub(crate) use crate::formula::{power_of_x, written_out};
pub(crate) use crate::story::{
    Asking, Code, Figure, Grid, Label, Line, Listing, Mark, Narration, Picture, Pictures,
    Questions, Row, Stage, Story, call_shown, code, last_shown, so_far,
};
pub(crate) use crate::text::ascii::{subscript, superscript};
pub(crate) use crate::text::phrase::{
    abridged, amount, capitalised, counted, grouped, joined, operand, ordinal, rounded, series,
};
pub(crate) use crate::text::{InputError, Inputs, Kind, Letter, Number};
pub(crate) use crate::trace::{Call, Counter, Event, Moment, Silent};
