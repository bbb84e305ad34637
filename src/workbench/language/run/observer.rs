//! What a run reports as it goes.

use super::failure::Call;
use crate::workbench::language::error::Span;
use crate::workbench::language::program::{FunctionId, Slot, Variable};
use crate::workbench::language::value::Value;
use crate::workbench::language::vocabulary::Aggregate;

/// Reports nest: `entered` is closed by `returned`, and `choosing` by `chosen`, unless the run
/// fails in between. A list in a `def` may change later, so keep a [`Value::snapshot`] of it.
pub(crate) trait Observer {
    /// A call begins, and its value is not in the memo. `steps` is the count so far.
    fn entered(&mut self, _call: &Call, _steps: u64) {}

    /// This stands in place of both `entered` and `returned`.
    fn memo_hit(&mut self, _call: &Call, _value: &Value) {}

    /// `line` is a position in [`Function::lines`](crate::workbench::language::Function::lines).
    fn line_matched(&mut self, _function: FunctionId, _line: usize) {}

    /// A branch of `x if c else y`, or a part of an `and` or an `or`, is about to be worked out.
    fn took(&mut self, _branch: Span) {}

    /// An `or` with a call in it is reported as [`Aggregate::Any`].
    fn choosing(&mut self, _choice: Aggregate, _span: Span) {}

    /// A candidate of the innermost choice has been worked out.
    fn candidate(&mut self, _candidate: Candidate<'_>) {}

    /// `winner` counts the candidates from 0. It is the first best, or the one that ended an
    /// `any` or an `all`. A sum has none.
    fn chosen(&mut self, _winner: Option<usize>, _value: &Value) {}

    /// An index, or one end of a slice, has been used.
    fn accessed(&mut self, _access: Access<'_>) {}

    /// `value` has been put at this position of `list`, counted from 0, by the text at `span`.
    fn stored(&mut self, _list: &Value, _position: usize, _value: &Value, _span: Span) {}

    /// Steps that one statement, condition or line of an equation took itself, without the calls
    /// that it made. Every step of a run is reported once.
    fn spent(&mut self, _line: Span, _steps: u64) {}

    /// A statement has done its work. Those that only jump are not reported.
    fn did(&mut self, _execution: Execution, _state: State<'_>) {}

    /// `reads` are the calls that this one made itself, in order, with those in its conditions.
    fn returned(&mut self, _call: &Call, _value: &Value, _reads: &[Call], _steps: u64) {}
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

#[derive(Clone, Copy)]
pub(crate) struct Access<'a> {
    pub list: Span,
    pub index: Span,
    pub at: &'a Value,
    /// The whole of `A[i]` with its value, if the item was read.
    pub item: Option<(Span, &'a Value)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
    /// A value at the top level has been named.
    Named,
    /// An assignment, or a call for what it changes.
    Changed,
    /// The condition of an `if`, an `elif` or a `while`.
    Tested(bool),
    /// A `for` has taken its next item.
    Turned,
    Returned,
}

#[derive(Clone, Copy)]
pub(crate) struct Execution {
    pub effect: Effect,
    pub span: Span,
    /// The part of it that was worked out.
    pub operand: Span,
}

#[derive(Clone, Copy)]
pub(crate) struct State<'a> {
    /// In the order of [`Design::global_names`](crate::workbench::language::Design::global_names).
    pub globals: &'a [Option<Value>],
    pub(super) frame: &'a [Value],
    pub(super) assigned: u128,
}

impl<'a> State<'a> {
    pub fn value_of(self, variable: &Variable) -> Option<&'a Value> {
        self.frame.get(variable.slot).filter(|_| self.assigned >> variable.slot & 1 == 1)
    }
}
