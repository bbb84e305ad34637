//! One design on one input that a learner has chosen, beside the right answer.

#[cfg(test)]
mod tests;
mod typed;

use crate::answer::Verdict;
use crate::catalog::Job;
use crate::text::InputError;
use crate::text::Inputs;
use crate::workbench::challenge::Specification;
use crate::workbench::challenge::bugs::{Bug, Runs};
use crate::workbench::challenge::{Example, as_typed};
use crate::workbench::judge::design::how_it_stopped;
use crate::workbench::language::with_runner;
use crate::workbench::language::{Design, Limits, Value};
use crate::workbench::language::{Runner, allowing};

/// The most steps that the model may take. A faulty copy that ends takes about as many.
const MODEL_STEPS: u64 = 1_500_000;
const LONGEST_INPUT: usize = 300;

pub(crate) struct BugRun {
    /// What it gives, as a learner would type it, if it gives anything.
    pub given: Option<String>,
    pub is_broken: bool,
    pub account: String,
}

impl BugRun {
    /// `right` is the right answer, if `given` is not one.
    pub fn new(given: String, right: Option<String>) -> Self {
        let account = match &right {
            Some(right) => format!("It gives {given}, and the right answer is {right}."),
            None => format!("On that input it gives {given}, which is right."),
        };
        Self { given: Some(given), is_broken: right.is_some(), account }
    }
}

impl Specification {
    pub fn trial(
        &self,
        runner: Runner,
        design: &Design,
        values: Vec<Value>,
    ) -> Result<BugRun, InputError> {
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
        let (given, example) = (
            runner.start(design, &values, limits)?.answer(),
            Example { values, answer, steps, aim: 0.0 },
        );
        let right = as_typed(&example.answer);
        Ok(match given {
            Ok(given) => {
                BugRun::new(as_typed(&given), (!self.accepts(&example, &given)).then_some(right))
            }
            Err(failure) => {
                let account = format!(
                    "The code should return {right}, but it {}",
                    how_it_stopped(design, &failure)
                );
                BugRun { given: None, is_broken: true, account }
            }
        })
    }
}

impl Bug {
    pub fn try_on(&self, typed: &str) -> Result<BugRun, InputError> {
        if typed.chars().count() > LONGEST_INPUT {
            return Err(InputError::new("that is too long; a small input will do"));
        }
        let design = if let Runs::Design(design, _) = &self.runs { Some(&**design) } else { None };
        let inputs = typed::inputs(typed, &self.fields, design)?;
        let job =
            self.problem.as_ref().map(|problem| Job::new(problem, inputs.clone())).transpose()?;
        let key = || {
            Ok::<_, InputError>(
                job.as_ref().map(Job::run).transpose()?.map(|run| run.solved.question().key),
            )
        };
        let (mut trial, key) = match &self.runs {
            Runs::Design(design, challenge) => {
                let texts = challenge.specification.inputs.inputs().iter().zip(&self.fields);
                let own = texts.fold(Inputs::default(), |own, (input, field)| {
                    own.with(&input.name, inputs.typed(field).unwrap_or_default())
                });
                let values = challenge.specification.inputs.read(&own)?;
                (
                    with_runner(None, |runner| {
                        challenge.specification.trial(runner, design, values)
                    })?,
                    key()?,
                )
            }
            Runs::Transform(transform) => {
                let (given, key) = (transform(&inputs)?, key()?);
                let is_right =
                    key.as_ref().is_some_and(|key| key.judge(&given) == Ok(Verdict::Right));
                let right = key
                    .as_ref()
                    .map(|key| format!("[{}]", key.unnamed_answer()))
                    .unwrap_or_default();
                (BugRun::new(given, (!is_right).then_some(right)), key)
            }
        };
        let verdict = key.zip(trial.given.as_ref()).and_then(|(key, given)| key.judge(given).ok());
        let slips = verdict.iter().flat_map(Verdict::slips).filter(|slip| slip.name == self.name);
        trial.account.extend(slips.map(|slip| format!("\n{}", slip.advice)));
        Ok(trial)
    }

    /// Finds what is wrong with the exercise itself, by running all of it.
    pub fn verify(&self) -> Result<(), InputError> {
        self.challenge().map_or(Ok(()), |challenge| challenge.verify())?;
        for (key, input, should_break) in
            [("example", &self.harmless, false), ("breaks", &self.witness, true)]
        {
            let trial = self.try_on(input).map_err(|error| InputError::about(key, error))?;
            if trial.is_broken != should_break {
                return Err(InputError::about(key, trial.account));
            }
        }
        Ok(())
    }
}
