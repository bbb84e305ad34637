//! Why a run stopped.

use crate::workbench::language::error::{Place, Span};
use crate::workbench::language::program::FunctionId;
use crate::workbench::language::value::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FailureKind {
    OutOfRange,
    NoLineMatches,
    /// A value that needs itself.
    Circle,
    /// A value of the wrong kind, such as a fractional index, or a number as a condition.
    Type,
    /// `1/0`, `inf - inf` and the like.
    Arithmetic,
    /// A variable was read before it had a value.
    Unset,
    /// A change to a list that an equation has read, or one that would put it inside itself.
    ForbiddenChange,
    Limit(Limit),
    Cancelled,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Limit {
    Steps,
    Work,
    Depth,
    Memory,
    NumberSize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Call {
    pub function: FunctionId,
    pub arguments: Vec<Value>,
    /// Where it was made.
    pub site: Span,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {}, column {}: {message}", place.line, place.column)]
pub(crate) struct Failure {
    pub kind: FailureKind,
    pub span: Span,
    pub place: Place,
    pub message: String,
    /// The calls in progress, outermost first. In a circle, the last is the repeated one.
    pub chain: Vec<Call>,
}

/// The box keeps a result as small as a value.
pub(super) type Outcome<T> = Result<T, Box<Failure>>;

/// The run fills in the place, and each call adds itself to the chain as it is abandoned.
#[cold]
pub(super) fn failure(kind: FailureKind, span: Span, message: impl Into<String>) -> Box<Failure> {
    Box::new(Failure {
        kind,
        span,
        place: Place::default(),
        message: message.into(),
        chain: Vec::new(),
    })
}

/// `wanted` is a clause, such as "An index must be a whole number".
#[cold]
pub(super) fn wrong_type(span: Span, wanted: &str, found: &Value) -> Box<Failure> {
    let advice = match found {
        Value::Big(big) if !big.ratio().is_integer() => " `a // b` divides and rounds down.",
        Value::None => " A `def` gives none if it ends without `return`.",
        _ => "",
    };
    failure(
        FailureKind::Type,
        span,
        format!("{wanted}, but this is {}.{advice}", found.described()),
    )
}
