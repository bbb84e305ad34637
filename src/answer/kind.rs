//! The kinds of answer.

/// Its name in lower case is the `kind` of an exercise in JSON, so none is ever renamed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, strum::Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub(crate) enum AnswerKind {
    Brackets,
    Call,
    Cells,
    Choice,
    Complex,
    /// A bound on something that was measured.
    Count,
    Design,
    Formula,
    Growth,
    /// An input that breaks an algorithm.
    Input,
    List,
    Matrix,
    /// A number that may be rounded.
    Measure,
    Number,
    Points,
    Polynomial,
    Recurrence,
    Residues,
    Set,
    Text,
    /// Any value that a design can give.
    Value,
    Word,
}
