//! The inputs that a solution is tried on first, with their right answers. They are the same every time.

use std::sync::OnceLock;

use super::{Specification, written};
use crate::dice::Dice;
use crate::order::Arrange;
use crate::text::InputError;
use crate::workbench::language::{Runner, Value};

/// How many small inputs are drawn, and how many of middle size.
const SMALL: usize = 140;
const MIDDLE: usize = 24;

#[derive(Clone)]
pub(in crate::workbench) struct Example {
    pub values: Vec<Value>,
    pub answer: Value,
    /// Those that the model takes, or 0 where the definition gave the answer.
    pub steps: u64,
    /// The value of the aim, or 0 where there is none.
    pub aim: f64,
}

/// Nothing is kept of work that was stopped part of the way.
pub(super) fn cached<'a, T>(
    cell: &'a OnceLock<Vec<T>>,
    runner: Runner,
    make: impl FnOnce() -> Result<Vec<T>, InputError>,
) -> Result<&'a [T], InputError> {
    if cell.get().is_none() {
        let made = make()?;
        runner.go_on()?;
        cell.get_or_init(|| made);
    }
    Ok(cell.get().map_or(&[], Vec::as_slice))
}

impl Specification {
    /// The stated inputs and small random ones, by the definition; then larger ones, by the model.
    pub(in crate::workbench) fn examples(&self, runner: Runner) -> Result<&[Example], InputError> {
        cached(&self.examples, runner, || {
            let (mut dice, mut examples) = (Dice::named(1, "examples"), Vec::<Example>::new());
            let sizes = (0..SMALL).map(|at| 1 + at * self.largest / SMALL);
            let drawn: Result<Vec<_>, _> =
                sizes.map(|size| self.random(runner, size, &mut dice)).collect();
            for values in self.stated.iter().cloned().chain(drawn?) {
                if examples.iter().all(|known| known.values != values) {
                    examples.push(Example {
                        answer: self.truth(runner, &values)?.answer,
                        aim: self.aim_at(&values)?,
                        values,
                        steps: 0,
                    });
                }
            }
            // Shrinking moves by small steps, so it is best started from the smallest that fails.
            let length = |example: &Example| {
                written(&self.inputs, &example.values)
                    .pairs()
                    .map(|(_, text)| text.len())
                    .sum::<usize>()
            };
            examples.arrange_by_key(length);
            for size in (0..MIDDLE).map(|at| self.largest + 1 + 2 * at * self.largest / MIDDLE) {
                examples.push(self.by_model(runner, self.random(runner, size, &mut dice)?)?);
            }
            Ok(examples)
        })
    }
}
