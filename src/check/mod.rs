//! Testing a learner's own program against the core.

mod cases;
mod process;
mod shrink;

use std::time::{Duration, Instant};

pub(crate) use cases::{cases, example};
pub(crate) use process::{Ending, MOST_OUTPUT, Program};

use crate::answer::{Key, Slip, Verdict};
use crate::catalog::{Entry, Field, Job};
use crate::notation::InputError;

/// How long to go on shrinking a failure.
const SHRINKING: Duration = Duration::from_secs(8);

/// The inputs that a program is given, in order.
pub(crate) fn fields(problem: &dyn Entry) -> Vec<&'static Field> {
    let about = problem.about();
    let is_given = |field: &&Field| {
        field.is_required() || matches!((about.id, field.name), ("select", "k") | ("roots", "n"))
    };
    about.fields.iter().filter(is_given).collect()
}

/// What the program reads, a line for each input.
pub(crate) fn lines(job: &Job) -> Vec<(&'static str, &str)> {
    let line = |field: &Field| (field.name, job.inputs.text(field.name).unwrap_or_default());
    fields(job.problem).into_iter().map(line).collect()
}

pub(crate) enum Fault {
    Wrong { feedback: String, slip: Option<Slip> },
    Unreadable(String),
    Stopped(Ending),
}

impl Fault {
    pub fn slip(&self) -> Option<Slip> {
        if let Self::Wrong { slip, .. } = self { *slip } else { None }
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
    pub fault: Fault,
    pub printed: String,
    pub errors: String,
    pub right: String,
}

pub(crate) struct Report {
    /// How many inputs were answered rightly, before any failure.
    pub passed: usize,
    pub failure: Option<Failure>,
}

pub(crate) fn check(program: &Program, cases: Vec<Job>) -> Result<Report, InputError> {
    for (passed, job) in cases.iter().enumerate() {
        if let Some(failure) = attempt(program, job, &*job.run()?.solved.question().key)? {
            return Ok(Report { passed, failure: Some(smallest(program, failure)?) });
        }
    }
    Ok(Report { passed: cases.len(), failure: None })
}

fn attempt(program: &Program, job: &Job, key: &dyn Key) -> Result<Option<Failure>, InputError> {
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
        Ok(Ok(Verdict::Wrong { feedback, slip })) => Fault::Wrong { feedback, slip },
        Ok(Err(_)) => Fault::Unreadable(key.form()),
        Err(ending) => Fault::Stopped(ending),
    };
    Ok(Some(Failure { job: job.clone(), fault, printed, errors, right: key.unnamed_answer() }))
}

/// Takes any simpler input that fails in the same way, until there is none or time is up.
fn smallest(program: &Program, mut failure: Failure) -> Result<Failure, InputError> {
    let (started, first_slip) = (Instant::now(), failure.fault.slip());
    'simpler: loop {
        for job in shrink::simpler(&failure.job) {
            if started.elapsed() > SHRINKING {
                break;
            }
            let Ok(outcome) = job.run() else { continue };
            let found = attempt(program, &job, &*outcome.solved.question().key)?;
            if let Some(smaller) = found.filter(|found| found.fault.name() == failure.fault.name())
            {
                failure = smaller;
                continue 'simpler;
            }
        }
        // On a tiny input, some slip is apt to match by chance.
        if failure.fault.slip().is_some_and(|slip| Some(slip) != first_slip) {
            failure.fault = Fault::Wrong { feedback: String::new(), slip: None };
        }
        return Ok(failure);
    }
}
