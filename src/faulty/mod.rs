//! Algorithms with one believable bug each, for a learner to break.
//!
//! Each is written once, as its pseudocode reads, with a switch at the faulty line. The core judges
//! the faulty result. The mended run is there to find the step at which the two part.

mod algebra;
mod geometry;
mod lists;
mod tables;
#[cfg(test)]
mod tests;
mod typed;

use crate::answer::{Slip, Verdict};
use crate::catalog::Job;
use crate::notation::phrase::{joined, unknown};
use crate::notation::{InputError, Inputs, Number};
use crate::problems;
use crate::trace::{Exceeded, within_budget};

/// The most steps that a mended run may take. A faulty one that ends takes about as many.
const MENDED_STEPS: usize = 1000;
const FAULTY_STEPS: usize = 5000;
const LONGEST_INPUT: usize = 300;

pub(crate) struct Bug {
    /// Lessons name it by this. Where the bug is also a slip, it is the slip's name.
    pub name: &'static str,
    pub problem: &'static str,
    /// The inputs that it takes.
    pub fields: &'static [&'static str],
    /// Completes "This is meant to …".
    pub purpose: &'static str,
    pub listing: &'static [&'static str],
    /// An input on which it is right, and one on which it is not.
    pub harmless: &'static str,
    pub witness: &'static str,
    pub hint: &'static str,
    /// Which line is wrong, and how to mend it.
    pub cure: &'static str,
    /// Gives the result as a learner would type it.
    run: fn(&Inputs, &mut Log) -> Result<String, InputError>,
}

pub(crate) fn bugs() -> impl Iterator<Item = &'static Bug> {
    [lists::BUGS, geometry::BUGS, algebra::BUGS, tables::BUGS].into_iter().flatten()
}

pub(crate) fn find(name: &str) -> Result<&'static Bug, String> {
    let names = || Vec::from_iter(bugs().map(|bug| bug.name));
    bugs().find(|bug| bug.name == name).ok_or_else(|| unknown("bug", name, &names()))
}

/// The steps of one run, in words.
struct Log {
    is_faulty: bool,
    steps: Vec<String>,
}

impl Log {
    fn note(&mut self, step: String) {
        let most = if self.is_faulty { FAULTY_STEPS } else { MENDED_STEPS };
        if self.steps.len() == most {
            Exceeded::Steps(most).stop();
        }
        self.steps.push(step);
    }
}

fn list(values: &[Number]) -> String {
    format!("[{}]", joined(values.iter().map(Number::plain), " "))
}

/// What came of running a faulty version beside the core.
pub(crate) struct Trial {
    /// `None` if it ran out of steps.
    pub faulty: Option<String>,
    pub right: String,
    pub is_broken: bool,
    /// The bug's own slip, if the result shows it.
    pub slip: Option<Slip>,
    pub parting: Option<Parting>,
}

/// The first step that differs. A run that has ended by then has none.
pub(crate) struct Parting {
    pub step: usize,
    pub faulty: Option<String>,
    pub mended: Option<String>,
}

impl Bug {
    fn job(&self, typed: &str) -> Result<Job, InputError> {
        if typed.chars().count() > LONGEST_INPUT {
            return Err(InputError::new("that is too long; a small input will do"));
        }
        Job::new(problems::built_in().find(self.problem)?, typed::inputs(typed, self.fields)?)
    }

    fn play(
        &self,
        job: &Job,
        is_faulty: bool,
    ) -> Result<(Option<String>, Vec<String>), InputError> {
        let (mut log, inputs) = (Log { is_faulty, steps: Vec::new() }, &job.inputs);
        match within_budget(|| (self.run)(inputs, &mut log)) {
            Ok(result) => Ok((Some(result?), log.steps)),
            Err(Exceeded::Steps(_)) if is_faulty => Ok((None, log.steps)),
            Err(Exceeded::Memory) => Err(InputError::new("there is not enough memory to run it")),
            Err(_) => Err(InputError::new("that takes too many steps; a smaller input will do")),
        }
    }

    pub fn try_on(&self, typed: &str) -> Result<Trial, InputError> {
        let job = self.job(typed)?;
        let key = job.run()?.solved.question().key;
        let ((_, mended), (faulty, steps)) = (self.play(&job, false)?, self.play(&job, true)?);
        let (is_broken, slip) = match faulty.as_deref().map(|result| key.judge(result)) {
            Some(Ok(Verdict::Right)) => (false, None),
            Some(Ok(Verdict::Wrong(miss))) => {
                (true, miss.slips.into_iter().find(|slip| slip.name == self.name))
            }
            Some(Err(_)) | None => (true, None),
        };
        let parting =
            (0..steps.len().max(mended.len())).find(|&at| steps.get(at) != mended.get(at));
        let parting = parting.map(|at| Parting {
            step: at + 1,
            faulty: steps.get(at).cloned(),
            mended: mended.get(at).cloned(),
        });
        let right = match (key.unnamed_answer(), &faulty) {
            (right, Some(result)) if result.starts_with('[') && !right.starts_with(['[', 'n']) => {
                format!("[{right}]")
            }
            (right, _) => right,
        };
        Ok(Trial { faulty, right, is_broken, slip, parting })
    }
}

impl Trial {
    /// Both results, and the step at which the runs part.
    pub fn describe(&self) -> String {
        let results = match &self.faulty {
            Some(result) if !self.is_broken => {
                format!("On that input it gives {result}, which is right.")
            }
            Some(result) => format!("It gives {result}, and the right answer is {}.", self.right),
            None => format!(
                "It never ends: it was stopped after {FAULTY_STEPS} steps. The right answer is {}.",
                self.right
            ),
        };
        match &self.parting {
            Some(Parting { step, faulty, mended }) if self.is_broken => {
                let [faulty, mended] =
                    [faulty, mended].map(|step| step.as_deref().unwrap_or("it has ended"));
                format!(
                    "{results} With everything that it works out listed beside a mended copy's, item {step} is the first to differ:\nFaulty: {faulty}\nMended: {mended}"
                )
            }
            Some(_) => format!(
                "{results} Close, though: the bug changed some of its working, if not its answer."
            ),
            None => results,
        }
    }
}
