//! A run kept line by line, as a trace: each call, each statement, and what it changed.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::text::InputError;
use crate::text::phrase::grouped;
use crate::trace::{Budget, Recorder, Steps, Trace, Tracer};
use crate::workbench::language::Runner;
use crate::workbench::language::{
    Access, Call, Design, Effect, Execution, Failure, FailureKind, FunctionId, Limit, Limits,
    Observer, Span, State, Value,
};

const LIMITS: Limits = Limits { steps: 300_000, work: 2_000_000, depth: 5000, ..Limits::RUN };
/// Of a run that never ends, this much is enough to see.
const DEPTH_SHOWN: usize = 12;
const STEPS_SHOWN: u64 = 300;
/// The most values that a sentence puts in, and the most items that it marks as read.
const MOST_SEEN: usize = 8;
/// Lists are compared with their last copy after each statement. This bounds the items compared.
const MOST_COMPARED: usize = 30_000_000;

/// The values of the top level. Steps share them until one changes.
pub(crate) type Globals = Arc<[Option<Value>]>;

pub(crate) struct Called {
    /// `None` for the top level, which is the first call.
    pub function: Option<FunctionId>,
    pub arguments: Vec<Value>,
    pub site: Span,
    pub globals: Globals,
    pub is_memo_hit: bool,
}

pub(crate) struct RecordedLine {
    /// `None` where the run stopped.
    pub execution: Option<Execution>,
    /// The calls and the items that it worked out, each with its value.
    pub seen: Vec<(Span, Value)>,
    /// The list and the index of each item that it read.
    pub read: Vec<(Span, i64)>,
    /// Each with its place among the function's variables.
    pub changes: Vec<(usize, Value)>,
    pub globals: Globals,
}

pub(crate) struct Returned {
    /// `None` where the run stopped first.
    pub value: Option<Value>,
    /// The `return`, or the line of an equation.
    pub by: RecordedLine,
}

impl Steps for RecordedLine {
    type Args = Called;
    type Return = Arc<Returned>;
}

pub(crate) struct Replay {
    pub trace: Trace<RecordedLine>,
    pub failure: Option<Failure>,
    pub uses: Uses,
}

/// What the run shows of the part that each name plays.
#[derive(Default)]
pub(crate) struct Uses {
    /// A list, and an index into it.
    pub indices: BTreeSet<(FunctionId, Span, Span)>,
    /// A variable, and an expression that it took a value from.
    pub sources: BTreeSet<(FunctionId, usize, Span)>,
}

#[derive(Default)]
struct Frame {
    function: Option<FunctionId>,
    variables: Vec<Option<Value>>,
    seen: Vec<(Span, Value)>,
    read: Vec<(Span, i64)>,
    /// What gives the call its value.
    ending: Option<RecordedLine>,
    line: Option<Execution>,
}

struct Watcher<'a> {
    design: &'a Design,
    recorder: Recorder<RecordedLine>,
    /// The present call, and those that wait for it.
    frame: Frame,
    waiting: Vec<Frame>,
    globals: Globals,
    compared: usize,
    uses: Uses,
}

impl Replay {
    /// A run that fails is kept as far as it got. One that reaches a limit is cut to its start.
    pub fn record(runner: Runner, design: &Design, values: &[Value]) -> Result<Self, InputError> {
        let whole = Self::within(runner, design, values, LIMITS)?;
        let (shorter, message) = match whole.failure.as_ref().map(|failure| failure.kind) {
            Some(FailureKind::Limit(Limit::Depth)) => (
                Limits { depth: DEPTH_SHOWN, ..LIMITS },
                format!(
                    "The calls go over {} deep, and reach no base case.",
                    grouped(LIMITS.depth)
                ),
            ),
            Some(FailureKind::Limit(Limit::Steps)) => (
                Limits { steps: STEPS_SHOWN, ..LIMITS },
                format!(
                    "It has not ended after {} steps, so only its start is shown.",
                    grouped(LIMITS.steps)
                ),
            ),
            _ => return Ok(whole),
        };
        let mut start = Self::within(runner, design, values, shorter)?;
        start.failure = start.failure.map(|failure| Failure { message, ..failure });
        Ok(start)
    }

    fn within(
        runner: Runner,
        design: &Design,
        values: &[Value],
        limits: Limits,
    ) -> Result<Self, InputError> {
        let mut globals = Vec::from_iter(design.input_line().bind(values)?.into_iter().map(Some));
        globals.resize(design.global_names().count(), None);
        let (recorder, globals) = (Recorder::new(Budget::STEP), globals.into());
        let (frame, waiting, compared, uses) = Default::default();
        let mut watcher = Watcher { design, recorder, frame, waiting, globals, compared, uses };
        watcher.enter(None, false);
        let outcome = runner.watch(design, values, limits, &mut watcher)?.answer();
        if watcher.compared > MOST_COMPARED {
            return Err(InputError::new(
                "its lists are too long to step through. Try a smaller input.",
            ));
        }
        let by = match watcher.frame.ending.take().filter(|_| outcome.is_ok()) {
            Some(answer) => answer,
            None if outcome.is_ok() => watcher.statement(None, Vec::new()),
            None => {
                let stop = watcher.statement(None, Vec::new());
                watcher.recorder.step(|| stop);
                watcher.statement(None, Vec::new())
            }
        };
        let last = Arc::new(Returned { value: outcome.as_ref().ok().map(Value::snapshot), by });
        for _ in 0..=watcher.waiting.len() {
            match watcher.waiting.is_empty() {
                true => watcher.recorder.leave(last.clone()),
                false => watcher.recorder.pass_up(last.clone()),
            };
        }
        Ok(Self { trace: watcher.recorder.finish(), failure: outcome.err(), uses: watcher.uses })
    }
}

/// A copy of `now`, if it differs from what was `kept`.
fn change(kept: Option<&Value>, now: Option<&Value>, compared: &mut usize) -> Option<Value> {
    let now =
        now.filter(|now| *compared <= MOST_COMPARED && !kept.is_some_and(|kept| kept.is(now)))?;
    let length = |value: &Value| value.items().map_or(1, |items| items.len());
    *compared += length(now) * now.items().and_then(|items| items.first().map(length)).unwrap_or(1);
    (kept != Some(now)).then(|| now.snapshot())
}

impl Watcher<'_> {
    fn enter(&mut self, call: Option<&Call>, is_memo_hit: bool) {
        let arguments =
            Vec::from_iter(call.iter().flat_map(|call| &call.arguments).map(Value::snapshot));
        let function = call.map(|call| call.function);
        if let Some(function) = function {
            let mut variables = Vec::from_iter(arguments.iter().cloned().map(Some));
            variables.resize(self.design.function(function).variables.len(), None);
            let frame = Frame { function: Some(function), variables, ..Frame::default() };
            self.waiting.push(std::mem::replace(&mut self.frame, frame));
        }
        let (site, globals) =
            (call.map_or(Span::default(), |call| call.site), self.globals.clone());
        self.recorder.enter(|| Called { function, arguments, site, globals, is_memo_hit });
    }

    fn leave(&mut self, call: &Call, value: &Value) {
        let (value, line) = (value.snapshot(), self.frame.line);
        let by = self.frame.ending.take().unwrap_or_else(|| self.statement(line, Vec::new()));
        self.frame = self.waiting.pop().unwrap_or_default();
        self.see(call.site, &value);
        self.recorder.leave_with(|| Arc::new(Returned { value: Some(value), by }));
    }

    fn see(&mut self, span: Span, value: &Value) {
        if self.frame.seen.len() < MOST_SEEN {
            self.frame.seen.push((span, value.snapshot()));
        }
    }

    fn statement(
        &mut self,
        execution: Option<Execution>,
        changes: Vec<(usize, Value)>,
    ) -> RecordedLine {
        let (seen, read) =
            (std::mem::take(&mut self.frame.seen), std::mem::take(&mut self.frame.read));
        RecordedLine { execution, seen, read, changes, globals: self.globals.clone() }
    }
}

impl Observer for Watcher<'_> {
    fn entered(&mut self, call: &Call, _steps: u64) {
        self.enter(Some(call), false);
    }

    fn memo_hit(&mut self, call: &Call, value: &Value) {
        self.enter(Some(call), true);
        self.leave(call, value);
    }

    fn line_matched(&mut self, function: FunctionId, line: usize) {
        let span = self.design.value_span(&self.design.function(function).lines()[line]);
        self.frame.line = Some(Execution { effect: Effect::Returned, span, operand: span });
    }

    fn returned(&mut self, call: &Call, value: &Value, _reads: &[Call], _steps: u64) {
        self.leave(call, value);
    }

    fn accessed(&mut self, Access { list, index, at, item }: Access) {
        self.uses.indices.extend(self.frame.function.map(|function| (function, list, index)));
        if let Some((span, item)) = item.filter(|_| self.frame.read.len() < MOST_SEEN) {
            self.see(span, item);
            self.frame.read.extend(at.to_i64().map(|at| (list, at)));
        }
    }

    fn did(&mut self, execution: Execution, state: State) {
        for (at, now) in state.globals.iter().enumerate() {
            if let Some(new) = change(self.globals[at].as_ref(), now.as_ref(), &mut self.compared) {
                Arc::make_mut(&mut self.globals)[at] = Some(new);
            }
        }
        let mut changes = Vec::new();
        if let Some(function) = self.frame.function {
            for (at, variable) in self.design.function(function).variables.iter().enumerate() {
                let kept = &mut self.frame.variables[at];
                if let Some(new) =
                    change(kept.as_ref(), state.value_of(variable), &mut self.compared)
                {
                    changes.push((at, kept.insert(new).clone()));
                    self.uses.sources.insert((function, at, execution.operand));
                }
            }
        }
        let statement = self.statement(Some(execution), changes);
        let is_the_answer =
            self.waiting.is_empty() && self.design.answer_span().contains(execution.span);
        if execution.effect == Effect::Returned || is_the_answer {
            self.frame.ending = Some(statement);
        } else {
            self.recorder.step(|| statement);
        }
    }
}
