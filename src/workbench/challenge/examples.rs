//! The inputs that a solution is tried on, with their right answers. They are the same every time.

use std::sync::OnceLock;

use super::generator::Generator;
use super::{Sizes, Specification, written};
use crate::dice::Dice;
use crate::order::Arrange;
use crate::text::InputError;
use crate::workbench::language::{Runner, Value};

/// How many small inputs are drawn, and how many of middle size.
const SMALL: usize = 140;
const MIDDLE: usize = 24;
/// A hard family doubles in size until it is this large, or the model takes this many steps.
const LARGEST: usize = 4096;
const ENOUGH_STEPS: u64 = 120_000;

#[derive(Clone)]
pub(in crate::workbench) struct Example {
    pub values: Vec<Value>,
    pub answer: Value,
    /// Those that the model takes, or 0 where the definition gave the answer.
    pub steps: u64,
}

/// Hard inputs of doubling size, each with the value of the aim.
pub(in crate::workbench) struct Family {
    pub grows: String,
    pub members: Vec<(Example, f64)>,
}

fn cached<T>(
    cell: &OnceLock<Vec<T>>,
    make: impl FnOnce() -> Result<Vec<T>, InputError>,
) -> Result<&[T], InputError> {
    match cell.get() {
        Some(made) => Ok(made),
        None => make().map(|made| &cell.get_or_init(|| made)[..]),
    }
}

impl Specification {
    /// The stated inputs and small random ones, by the definition; then larger ones, by the model.
    pub(in crate::workbench) fn examples(&self, runner: Runner) -> Result<&[Example], InputError> {
        cached(&self.examples, || {
            let (mut dice, mut examples) = (Dice::named(1, "examples"), Vec::<Example>::new());
            let sizes = (0..SMALL).map(|at| 1 + at * self.largest / SMALL);
            let drawn: Result<Vec<_>, _> =
                sizes.map(|size| self.random(runner, size, &mut dice)).collect();
            for values in self.stated.iter().cloned().chain(drawn?) {
                if examples.iter().all(|known| known.values != values) {
                    examples.push(Example {
                        answer: self.truth(runner, &values)?.answer,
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

    pub(in crate::workbench) fn families(&self, runner: Runner) -> Result<&[Family], InputError> {
        let family = |(grows, generator): &(String, Generator)| {
            let (mut dice, mut members) = (Dice::named(1, grows), Vec::<(Example, f64)>::new());
            for size in (1..=LARGEST.ilog2()).map(|power| 1 << power) {
                if members.len() >= 4
                    && members.iter().any(|(member, _)| member.steps > ENOUGH_STEPS)
                {
                    break;
                }
                let values = self.generate(runner, generator, size, &mut dice)?;
                let sizes = Sizes::of(&self.inputs, &values);
                let aim =
                    sizes.read(&self.aim).map_err(|cause| self.fault("aim", &values, cause))?;
                let aim = sizes
                    .value_of(&aim)
                    .ok_or_else(|| self.fault("aim", &values, "it must have a positive value"))?;
                members.push((self.by_model(runner, values)?, aim));
            }
            Ok(Family { grows: grows.clone(), members })
        };
        cached(&self.families, || self.hard.iter().map(family).collect())
    }
}
