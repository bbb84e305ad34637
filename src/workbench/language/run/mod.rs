//! Running a design, by walking its resolved tree.
//!
//! A step is a call, an operator, a comparison, an index, a slice, a statement or a turn of a
//! loop. `sum`, `in`, joining or comparing lists, and multiplying two long numbers cost their
//! length. A black box costs what its algorithm does.

mod arithmetic;
mod builtin;
mod call;
mod choice;
mod expression;
mod failure;
mod lists;
mod loops;
mod memo;
mod meter;
mod observer;
mod statement;

use std::sync::atomic::AtomicBool;

pub(crate) use failure::{Call, Failure, FailureKind, Limit};
pub(crate) use meter::{Limits, Stack, with_deep_stack};
pub(crate) use observer::{Access, Candidate, Effect, Execution, Observer, State};

use self::failure::{Outcome, failure};
use self::memo::Memo;
use self::meter::Meter;
use super::design::Design;
use super::error::Span;
use super::program::{FunctionId, Program};
use super::value::Value;
use crate::text::InputError;
use crate::text::phrase::counted;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Strategy {
    Memo,
    /// Equations are worked out again at every call. A circle is still found.
    Naive,
}

#[derive(Clone, Copy)]
pub(crate) struct Settings<'a> {
    pub limits: Limits,
    pub strategy: Strategy,
    /// Setting it, from any thread, stops the run.
    pub cancel: &'a AtomicBool,
}

#[cfg(test)]
impl Settings<'static> {
    /// With the memo, and a flag that is never set.
    pub fn within(limits: Limits) -> Self {
        static NEVER: AtomicBool = AtomicBool::new(false);
        Self { limits, strategy: Strategy::Memo, cancel: &NEVER }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Progress {
    Waiting,
    Started,
    Done,
}

/// A design with values for its inputs. The memo and the count of steps last from one question
/// to the next, even after a failure.
pub(crate) struct Run<'a> {
    /// With none, nothing is gathered for the reports.
    observer: Option<&'a mut dyn Observer>,
    /// The line in hand, and the count of steps when it was begun or resumed.
    line: (Span, u64),
    /// The calls so far of equations, and of each `def`.
    pub lookups: u64,
    pub def_calls: u64,
    design: &'a Design,
    program: &'a Program,
    origin: i64,
    strategy: Strategy,
    meter: Meter<'a>,
    globals: Vec<Option<Value>>,
    definitions: Vec<Progress>,
    memos: Vec<Memo>,
    /// The frames of all calls in progress, end to end.
    slots: Vec<Value>,
    /// Where the present frame starts.
    base: usize,
    /// A bit for each slot of the present `def` that has a value.
    assigned: u128,
    is_in_equation: bool,
    /// The calls that each call in progress has made. It stays empty if nobody is watching.
    reads: Vec<Call>,
}

impl Design {
    /// `values` has one value for each input, in order. The run works on copies of them.
    pub fn start<'a>(
        &'a self,
        stack: &'a Stack,
        values: &[Value],
        settings: Settings<'a>,
        observer: Option<&'a mut dyn Observer>,
    ) -> Result<Run<'a>, InputError> {
        let (program, bound) = (&self.program, self.input_line().bind(values)?);
        if !program.changes_lists {
            bound.iter().for_each(Value::freeze);
        }
        let mut globals: Vec<_> = bound.into_iter().map(Some).collect();
        globals.resize(program.globals.len(), None);
        Ok(Run {
            observer,
            line: Default::default(),
            lookups: 0,
            def_calls: 0,
            design: self,
            program,
            origin: self.input_line().origin(),
            strategy: settings.strategy,
            meter: Meter::new(settings.limits, stack, settings.cancel),
            globals,
            definitions: vec![Progress::Waiting; program.definitions.len()],
            memos: program.functions.iter().map(|f| Memo::new(f.parameters.len())).collect(),
            slots: Vec::new(),
            base: 0,
            assigned: 0,
            is_in_equation: false,
            reads: Vec::new(),
        })
    }
}

impl<'a> Run<'a> {
    /// Works out the named values from the top down, or earlier where one is needed earlier.
    pub fn answer(&mut self) -> Result<Value, Failure> {
        self.attempt(|run| {
            (0..run.definitions.len()).try_for_each(|index| run.define(index))?;
            run.global(run.program.answer, Span::default())
        })
    }

    /// Calls one function. Named values are worked out only as they are needed, unless the design
    /// changes lists: then all those above `answer` come first, since their order matters.
    pub fn call(&mut self, id: FunctionId, arguments: &[Value]) -> Result<Value, Failure> {
        let (program, function) = (self.program, self.design.function(id));
        self.attempt(|run| {
            if arguments.len() != function.parameters.len() {
                let wanted = counted(function.parameters.len(), "argument");
                let message = format!("`{}` takes {wanted}.", function.name);
                return Err(failure(FailureKind::Type, function.span, message));
            }
            let answer = program.globals[program.answer].definition;
            let first = answer.filter(|_| program.changes_lists).unwrap_or(0);
            (0..first).try_for_each(|index| run.define(index))?;
            run.move_to(function.span);
            run.slots.extend_from_slice(arguments);
            run.invoke(id, 0, function.span)
        })
    }

    /// The inputs, their lengths, and the named values that have been worked out.
    pub fn values(&self) -> impl Iterator<Item = (&str, &Value)> {
        let all = self.program.globals.iter().zip(&self.globals);
        all.filter_map(|(global, value)| Some((global.name.as_str(), value.as_ref()?)))
    }

    pub fn value(&self, name: &str) -> Option<&Value> {
        self.values().find(|&(own, _)| own == name).map(|(_, value)| value)
    }

    pub fn steps(&self) -> u64 {
        self.meter.steps
    }

    /// Its steps and its other work together, which is in proportion to the time that it took.
    pub fn effort(&self) -> u64 {
        self.meter.steps.min(self.meter.limits.steps) + self.meter.work.min(self.meter.limits.work)
    }

    /// With how many different arguments an equation has been called.
    pub fn met(&self, function: FunctionId) -> usize {
        self.memos[function.0].cells.len()
    }

    fn attempt(
        &mut self,
        task: impl FnOnce(&mut Self) -> Outcome<Value>,
    ) -> Result<Value, Failure> {
        let outcome = task(self);
        self.move_to(Span::default());
        self.slots.clear();
        self.reads.clear();
        outcome.map_err(|mut failure| {
            failure.place = failure.span.place(self.design.source());
            failure.chain.reverse();
            *failure
        })
    }

    #[inline(always)]
    fn tell(&mut self, report: impl FnOnce(&mut (dyn Observer + 'a))) {
        if let Some(observer) = &mut self.observer {
            report(&mut **observer);
        }
    }

    /// Charges the steps since the last move to the line in hand, and takes up another.
    #[inline(always)]
    fn move_to(&mut self, line: Span) {
        if let Some(observer) = &mut self.observer {
            let (left, since) = std::mem::replace(&mut self.line, (line, self.meter.steps));
            if self.meter.steps > since {
                observer.spent(left, self.meter.steps - since);
            }
        }
    }

    #[inline(always)]
    fn report_execution(&mut self, effect: Effect, span: Span, operand: Span) {
        if let Some(observer) = &mut self.observer {
            let (frame, assigned) = (&self.slots[self.base..], self.assigned);
            observer.did(
                Execution { effect, span, operand },
                State { globals: &self.globals, frame, assigned },
            );
        }
    }

    fn quote(&self, span: Span) -> &str {
        span.of(self.design.source())
    }

    fn global(&mut self, index: usize, span: Span) -> Outcome<Value> {
        let global = &self.program.globals[index];
        if let (None, Some(definition)) = (&self.globals[index], global.definition) {
            self.define(definition)?;
        }
        let Some(value) = &self.globals[index] else {
            let message = format!("`{}` is needed to work out its own value.", global.name);
            return Err(failure(FailureKind::Circle, span, message));
        };
        if self.is_in_equation {
            value.freeze();
        }
        Ok(value.clone())
    }

    /// Does nothing to a definition that is done, or in progress.
    #[inline(never)]
    fn define(&mut self, index: usize) -> Outcome<()> {
        if self.definitions[index] != Progress::Waiting {
            return Ok(());
        }
        let definition = &self.program.definitions[index];
        self.meter.descend(definition.value.span)?;
        self.definitions[index] = Progress::Started;
        let (outer, line) = ((self.base, self.assigned, self.is_in_equation), self.line.0);
        self.move_to(definition.value.span);
        let (base, reads) = (self.slots.len(), self.reads.len());
        self.slots.resize(base + definition.slots, Value::None);
        (self.base, self.is_in_equation) = (base, false);
        let outcome = self
            .value_of(&definition.value)
            .and_then(|value| self.assign(&definition.target, value));
        if outcome.is_ok() {
            self.assigned = 0;
            self.report_execution(Effect::Named, definition.value.span, definition.value.span);
        }
        (self.base, self.assigned, self.is_in_equation) = outer;
        self.move_to(line);
        self.slots.truncate(base);
        self.reads.truncate(reads);
        self.meter.ascend();
        self.definitions[index] = if outcome.is_ok() { Progress::Done } else { Progress::Waiting };
        outcome
    }
}
