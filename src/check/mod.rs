//! Testing a learner's own program against the core.

mod cases;
mod process;

use std::time::{Duration, Instant};

pub(crate) use cases::{Case, cases, example};
pub(crate) use process::{Ending, MOST_OUTPUT, Program};

use crate::answer::{Slip, Verdict};
use crate::catalog::{Field, Job, Problem, simpler};
use crate::notation::InputError;

/// How long to go on shrinking a failure.
const SHRINKING: Duration = Duration::from_secs(8);
/// How many of the largest inputs a slip is tried on, before it is named.
const WITNESSES: usize = 10;

/// The inputs that a program is given, in order.
pub(crate) fn fields(problem: &dyn Problem) -> Vec<&Field> {
    problem.about().fields.iter().filter(|field| field.is_sent).collect()
}

/// What the program reads, a line for each input.
pub(crate) fn lines(job: &Job) -> Vec<(&str, &str)> {
    let names = fields(&*job.problem).into_iter().map(|field| &*field.name);
    names.map(|name| (name, job.inputs.text(name).unwrap_or_default())).collect()
}

pub(crate) enum Cause {
    Wrong { fault: String, slips: Vec<Slip> },
    Unreadable(String),
    Stopped(Ending),
}

impl Cause {
    pub fn slips(&self) -> &[Slip] {
        if let Self::Wrong { slips, .. } = self { slips } else { &[] }
    }

    pub fn name(&self) -> &'static str {
        match self {
            Self::Wrong { .. } => "wrong",
            Self::Unreadable(_) => "unreadable",
            Self::Stopped(Ending::Crash(_)) => "crash",
            Self::Stopped(Ending::Hang) => "hang",
            Self::Stopped(Ending::Flood) => "flood",
        }
    }
}

pub(crate) struct Failure {
    pub job: Job,
    pub fault: Cause,
    pub printed: String,
    pub errors: String,
    pub right: String,
}

pub(crate) struct Report {
    /// How many inputs were answered rightly, before any failure.
    pub passed: usize,
    pub failure: Option<Failure>,
}

pub(crate) fn check(program: &Program, cases: &[Case]) -> Result<Report, InputError> {
    for (passed, case) in cases.iter().enumerate() {
        let Some(first) = attempt(program, case)? else { continue };
        let first_slips = first.fault.slips().to_vec();
        let mut failure = smallest(program, first)?;
        if let Cause::Wrong { slips, .. } = &mut failure.fault
            && !slips.is_empty()
        {
            let mut others = slips_on_the_largest(program, cases)?;
            others.extend(others.is_empty().then_some(first_slips));
            slips.retain(|slip| {
                2 * others.iter().filter(|own| own.contains(slip)).count() > others.len()
            });
        }
        return Ok(Report { passed, failure: Some(failure) });
    }
    Ok(Report { passed: cases.len(), failure: None })
}

/// On a tiny input, some slip is apt to match by chance. So a slip must also explain most of the
/// wrong answers to the largest inputs. This gives the slips that explain each of those.
fn slips_on_the_largest(program: &Program, cases: &[Case]) -> Result<Vec<Vec<Slip>>, InputError> {
    let mut slips = Vec::new();
    for case in cases.iter().rev().take(WITNESSES) {
        match attempt(program, case)?.map(|failure| failure.fault) {
            Some(Cause::Wrong { slips: own, .. }) => slips.push(own),
            Some(Cause::Stopped(Ending::Hang)) => break,
            _ => {}
        }
    }
    Ok(slips)
}

fn attempt(program: &Program, case: &Case) -> Result<Option<Failure>, InputError> {
    let (job, key) = (&case.job, &case.question.key);
    let input: String = lines(job).iter().map(|(_, text)| format!("{text}\n")).collect();
    let process::Finished { printed, errors, ending } = program.run(input)?;
    // An empty list, or an empty text, is naturally printed as nothing.
    let answer = match printed.trim() {
        "" if key.kind() == "text" => "\"\"",
        "" => "[]",
        answer => answer,
    };
    let fault = match ending.map_or_else(|| Ok(key.judge(answer)), Err) {
        Ok(Ok(Verdict::Right)) => return Ok(None),
        Ok(Ok(Verdict::Wrong(miss))) => {
            Cause::Wrong { fault: miss.fault.to_string(), slips: miss.slips }
        }
        Ok(Err(_)) => Cause::Unreadable(key.form()),
        Err(ending) => Cause::Stopped(ending),
    };
    Ok(Some(Failure { job: job.clone(), fault, printed, errors, right: key.unnamed_answer() }))
}

/// Takes any simpler input that fails in the same way, until there is none or time is up.
fn smallest(program: &Program, mut failure: Failure) -> Result<Failure, InputError> {
    let started = Instant::now();
    'simpler: loop {
        let problem = failure.job.problem.clone();
        let candidates =
            simpler(fields(&*problem).into_iter().cloned().collect(), &failure.job.inputs);
        let candidates = candidates.take_while(|_| started.elapsed() < SHRINKING);
        for case in candidates.filter_map(|inputs| Case::new(&problem, inputs)) {
            let found = attempt(program, &case)?;
            if let Some(smaller) = found.filter(|found| found.fault.name() == failure.fault.name())
            {
                failure = smaller;
                continue 'simpler;
            }
        }
        return Ok(failure);
    }
}
