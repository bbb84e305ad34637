//! A design on the inputs of a specification.

use super::testing::Solution;
use crate::catalog::Field;
use crate::text::{InputError, Inputs};
use crate::workbench::challenge::{Example, Specification, fields, written};
use crate::workbench::language::{Design, Failure, FailureKind, Limits, Runner, Value, allowing};

/// The steps that shrinking may take in all.
const SHRINKING: u64 = 25_000_000;

pub(super) type Given = Result<Value, Failure>;

pub(super) struct Trial<'a> {
    pub specification: &'a Specification,
    pub design: &'a Design,
    pub runner: Runner<'a>,
    /// The steps of all its runs, and the count at which shrinking must end.
    spent: u64,
    last_step: u64,
}

pub(super) fn ran_out(given: &Given) -> bool {
    given.as_ref().is_err_and(|failure| matches!(failure.kind, FailureKind::Limit(_)))
}

impl<'a> Trial<'a> {
    pub fn new(specification: &'a Specification, design: &'a Design, runner: Runner<'a>) -> Self {
        Self { specification, design, runner, spent: 0, last_step: 0 }
    }
}

impl Solution for Trial<'_> {
    type Case = Example;
    type Fault = Given;

    fn fault_on(&mut self, example: &Example) -> Result<Option<Given>, InputError> {
        let (given, steps) = try_on(self.runner, self.design, example, 600_000)?;
        self.spent += steps;
        let is_right = given.as_ref().is_ok_and(|given| self.specification.accepts(example, given));
        Ok((!is_right).then_some(given))
    }

    fn written(&self, example: &Example) -> (Vec<Field>, Inputs) {
        let line = &self.specification.inputs;
        (fields(line), written(line, &example.values))
    }

    fn case(&mut self, typed: Inputs) -> Result<Option<Example>, InputError> {
        self.spent += 500 + 10 * typed.pairs().map(|(_, text)| text.len() as u64).sum::<u64>();
        let Ok(values) = self.specification.inputs.read(&typed) else { return Ok(None) };
        if !self.specification.admits(self.runner, &values)? {
            return Ok(None);
        }
        let example = self.specification.by_model(self.runner, values)?;
        self.spent += example.steps;
        Ok(Some(example))
    }

    fn is_like(found: &Given, known: &Given) -> bool {
        ran_out(known) || !ran_out(found)
    }

    fn begin_shrinking(&mut self, _: &Example, _: &Given) {
        self.last_step = self.spent + SHRINKING;
    }

    fn may_shrink(&self) -> bool {
        self.spent <= self.last_step
    }
}

/// What a design gives on an example, and the steps that it takes.
pub(in crate::workbench) fn try_on(
    runner: Runner,
    design: &Design,
    example: &Example,
    steps: u64,
) -> Result<(Result<Value, Failure>, u64), InputError> {
    let limits =
        Limits { depth: 4000 + example.steps as usize, ..allowing(steps + 100 * example.steps) };
    let mut run = runner.start(
        design,
        &example.values,
        Limits { depth: limits.depth.min(Limits::RUN.depth), ..limits },
    )?;
    Ok((run.answer(), run.steps()))
}
