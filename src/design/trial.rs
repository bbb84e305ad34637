//! One design on one input that a learner has chosen, beside the right answer.

use super::challenge::Challenge;
use super::examples::{Example, as_typed};
use super::judge::how_it_stopped;
use super::runner::{Runner, allowing};
use crate::language::{Design, Limits, Value};
use crate::notation::InputError;

/// The most steps that the model may take. A faulty copy that ends takes about as many.
const MODEL_STEPS: u64 = 1_500_000;

pub(crate) struct Trial {
    /// What it gives, as a learner would type it, if it gives anything.
    pub given: Option<String>,
    pub is_broken: bool,
    pub account: String,
}

impl Trial {
    /// `right` is the right answer, if `given` is not one.
    pub fn new(given: String, right: Option<String>) -> Self {
        let account = match &right {
            Some(right) => format!("It gives {given}, and the right answer is {right}."),
            None => format!("On that input it gives {given}, which is right."),
        };
        Self { given: Some(given), is_broken: right.is_some(), account }
    }
}

impl Challenge {
    pub fn trial(
        &self,
        runner: Runner,
        design: &Design,
        values: Vec<Value>,
    ) -> Result<Trial, InputError> {
        let refusal =
            |needs: &str| InputError::new(format!("that is not an input of this problem: {needs}"));
        if !self.is_valid(runner, &values)? {
            return Err(refusal(&self.requirement));
        } else if !self.has_a_core() && !self.admits(runner, &values)? {
            return Err(refusal("no list may be empty"));
        }
        let mut run = runner.start(&self.model, &values, allowing(MODEL_STEPS))?;
        let too_large = |_| InputError::new("that takes too many steps; a smaller input will do");
        let (answer, steps) = (run.answer().map_err(too_large)?, run.steps());
        // The definition has the last word, where it is quick enough.
        let answer = self.truth(runner, &values).map_or(answer, |truth| truth.answer);
        let limits = Limits {
            depth: Limits::RUN.depth.min(2000 + steps as usize),
            ..allowing(200_000 + 20 * steps)
        };
        let (given, example) =
            (runner.start(design, &values, limits)?.answer(), Example { values, answer, steps });
        let right = as_typed(&example.answer);
        Ok(match given {
            Ok(given) => {
                Trial::new(as_typed(&given), (!self.accepts(&example, &given)).then_some(right))
            }
            Err(failure) => {
                let account = format!(
                    "The code should return {right}, but it {}",
                    how_it_stopped(design, &failure)
                );
                Trial { given: None, is_broken: true, account }
            }
        })
    }
}
