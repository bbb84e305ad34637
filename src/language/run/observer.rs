//! What a run reports as it goes.

use super::failure::Call;
use crate::language::error::Span;
use crate::language::program::{FunctionId, Slot};
use crate::language::value::Value;
use crate::language::vocabulary::Choice;

/// Reports nest: `entered` is closed by `returned`, and `choosing` by `chosen`, unless the run
/// fails in between. A list in a `def` may change later, so keep a [`Value::snapshot`] of it.
pub(crate) trait Observer {
    /// If it is false, nothing is gathered for the reports, and they compile away.
    const IS_WATCHING: bool = true;

    /// A call begins, and its value is not in the memo. `steps` is the count so far.
    fn entered(&mut self, _call: &Call, _steps: u64) {}

    /// This stands in place of both `entered` and `returned`.
    fn memo_hit(&mut self, _call: &Call, _value: &Value) {}

    /// `line` is a position in [`Function::lines`](crate::language::Function::lines).
    fn line_matched(&mut self, _function: FunctionId, _line: usize) {}

    /// An `or` with a call in it is reported as [`Choice::Any`].
    fn choosing(&mut self, _choice: Choice, _span: Span) {}

    /// A candidate of the innermost choice has been worked out.
    fn candidate(&mut self, _candidate: Candidate<'_>) {}

    /// `winner` counts the candidates from 0. It is the first best, or the one that ended an
    /// `any` or an `all`. A sum has none.
    fn chosen(&mut self, _winner: Option<usize>, _value: &Value) {}

    /// `reads` are the calls that this one made itself, in order, with those in its conditions.
    fn returned(&mut self, _call: &Call, _value: &Value, _reads: &[Call], _steps: u64) {}
}

pub(crate) struct Unobserved;

impl Observer for Unobserved {
    const IS_WATCHING: bool = false;
}

#[derive(Clone, Copy)]
pub(crate) struct Candidate<'a> {
    pub span: Span,
    pub value: &'a Value,
    /// The calls made for its value, in order.
    pub reads: &'a [Call],
    pub(super) names: &'a [(String, Slot)],
    pub(super) frame: &'a [Value],
}

impl<'a> Candidate<'a> {
    /// The names of its loops, with their present values.
    pub fn bindings(self) -> impl Iterator<Item = (&'a str, &'a Value)> {
        self.names.iter().map(move |(name, slot)| (name.as_str(), &self.frame[*slot]))
    }
}
