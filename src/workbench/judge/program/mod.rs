//! Testing a learner's own program against the core.

mod cases;
mod printed;
mod process;
mod sample;
mod speed;

use std::rc::Rc;
use std::sync::Arc;
use std::time::{Duration, Instant};

pub(crate) use cases::{Case, LARGEST, Probe, cases, example};
pub(crate) use process::{Ending, MOST_OUTPUT, Program};
pub(crate) use sample::sample;
pub(crate) use speed::Speed;

use super::testing::{Found, Solution, test};
use crate::answer::{Slip, Verdict};
use crate::catalog::{Field, Job, Problem};
use crate::text::{InputError, Inputs};

/// How long to go on shrinking a failure.
const SHRINKING: Duration = Duration::from_secs(8);
/// How many of the largest inputs a slip is tried on, before it is named.
const WITNESSES: usize = 10;

pub(crate) type Cases = Vec<Rc<Case>>;

/// The inputs that a program is given, in order.
pub(crate) fn fields(problem: &dyn Problem) -> Vec<&Field> {
    problem.about().fields.iter().filter(|field| field.is_sent).collect()
}

/// What the program reads, a line for each input.
pub(crate) fn lines(job: &Job) -> Vec<(&str, &str)> {
    let names = fields(&*job.problem).into_iter().map(|field| &*field.name);
    names.map(|name| (name, job.inputs.text(name).unwrap_or_default())).collect()
}

fn input(job: &Job) -> String {
    lines(job).iter().map(|(_, text)| format!("{text}\n")).collect()
}

#[derive(Clone)]
pub(crate) enum Cause {
    Wrong {
        fault: String,
        slips: Vec<Slip>,
    },
    Unreadable(String),
    /// A right answer stands among other words.
    Cluttered,
    Stopped(Ending),
}

impl Cause {
    pub fn slips(&self) -> &[Slip] {
        if let Self::Wrong { slips, .. } = self { slips } else { &[] }
    }

    pub fn name(&self) -> &'static str {
        match self {
            Self::Wrong { .. } => "wrong",
            Self::Unreadable(_) | Self::Cluttered => "unreadable",
            Self::Stopped(Ending::Crash(_)) => "crash",
            Self::Stopped(Ending::Hang) => "hang",
            Self::Stopped(Ending::Flood) => "flood",
        }
    }
}

#[derive(Clone)]
pub(crate) struct Failure {
    pub job: Job,
    pub fault: Cause,
    pub printed: String,
    pub errors: String,
    pub right: String,
    /// Whether it was right on all the inputs with small numbers, and this one has large ones.
    pub is_like_overflow: bool,
}

pub(crate) struct Report {
    /// How many inputs were answered rightly, before any failure.
    pub passed: usize,
    pub failure: Option<Failure>,
    /// The size of the long input that it was too slow for. Longer ones were then not tried.
    pub too_long: Option<usize>,
}

/// A program, on the inputs of one problem.
struct Attempts<'a> {
    program: &'a Program,
    problem: &'a Arc<dyn Problem>,
    /// When shrinking must end.
    deadline: Instant,
}

fn is_too_long(case: &Case, failure: &Failure) -> bool {
    case.trial == Probe::Long && matches!(failure.fault, Cause::Stopped(Ending::Hang))
}

impl Solution for Attempts<'_> {
    type Case = Rc<Case>;
    type Fault = Failure;

    fn fault_on(&mut self, case: &Rc<Case>) -> Result<Option<Failure>, InputError> {
        attempt(self.program, case)
    }

    fn written(&self, case: &Rc<Case>) -> (Vec<Field>, Inputs) {
        (fields(&**self.problem).into_iter().cloned().collect(), case.job.inputs.clone())
    }

    fn case(&mut self, inputs: Inputs) -> Result<Option<Rc<Case>>, InputError> {
        Ok(Case::new(self.problem, inputs).map(Rc::new))
    }

    fn is_like(found: &Failure, known: &Failure) -> bool {
        found.fault.name() == known.fault.name()
    }

    fn begin_shrinking(&mut self, case: &Rc<Case>, failure: &Failure) {
        self.deadline =
            Instant::now() + if is_too_long(case, failure) { Duration::ZERO } else { SHRINKING };
    }

    fn may_shrink(&self) -> bool {
        Instant::now() < self.deadline
    }
}

pub(crate) fn check(
    program: &Program,
    problem: &Arc<dyn Problem>,
    cases: &[Rc<Case>],
) -> Result<Report, InputError> {
    let (mut attempts, mut waiting) =
        (Attempts { program, problem, deadline: Instant::now() }, cases.iter());
    let (passed, found) = test(&mut attempts, &mut |_| Ok(waiting.next().cloned()))?;
    let Some(Found { fault: mut failure, first, .. }) = found else {
        return Ok(Report { passed, failure: None, too_long: None });
    };
    let case = &cases[passed];
    if is_too_long(case, &first) {
        return Ok(Report { passed, failure: None, too_long: Some(case.job.size()) });
    }
    let text = input(&failure.job) + &failure.right;
    let has_large_numbers =
        text.split(|c: char| !c.is_ascii_digit()).any(|digits| digits.len() > 4);
    failure.is_like_overflow = case.trial != Probe::Small
        && has_large_numbers
        && !matches!(failure.fault, Cause::Stopped(Ending::Hang | Ending::Flood));
    if let Cause::Wrong { slips, .. } = &mut failure.fault
        && !slips.is_empty()
    {
        let small = &cases[..cases.partition_point(|case| case.trial == Probe::Small)];
        let (wrong, right) = on_the_largest(program, small)?;
        let is_new = |case: &&Rc<Case>| !cases[..passed].iter().any(|old| Rc::ptr_eq(old, case));
        let right = Vec::from_iter(cases[..passed].iter().chain(right.iter().filter(is_new)));
        let wrong = if wrong.is_empty() { vec![first.fault.slips().to_vec()] } else { wrong };
        slips.retain(|slip| {
            let explained = wrong.iter().filter(|own| own.contains(slip)).count();
            let avoided = right.iter().filter(|case| would_show(case, slip)).count();
            2 * explained > wrong.len() && explained > avoided
        });
    }
    Ok(Report { passed, failure: Some(failure), too_long: None })
}

/// Whether a program that made this slip would be wrong here.
fn would_show(case: &Case, slip: &Slip) -> bool {
    let key = &case.question.key;
    let mut answers = key.slips().into_iter().filter(|(own, _)| own == slip).peekable();
    answers.peek().is_some() && answers.all(|(_, answer)| key.judge(&answer) != Ok(Verdict::Right))
}

/// On a tiny input, some slip is apt to match by chance. So a slip must also explain most of the
/// wrong answers to the largest inputs, and be made more often than it is avoided. This gives the
/// slips that explain each wrong answer to those, and the ones that are answered rightly.
fn on_the_largest(
    program: &Program,
    cases: &[Rc<Case>],
) -> Result<(Vec<Vec<Slip>>, Cases), InputError> {
    let (mut wrong, mut right) = (Vec::new(), Vec::new());
    for case in cases.iter().rev().take(WITNESSES) {
        match attempt(program, case)?.map(|failure| failure.fault) {
            Some(Cause::Wrong { slips, .. }) => wrong.push(slips),
            Some(Cause::Stopped(Ending::Hang)) => break,
            Some(_) => {}
            None => right.push(case.clone()),
        }
    }
    Ok((wrong, right))
}

fn attempt(program: &Program, case: &Case) -> Result<Option<Failure>, InputError> {
    let (job, key) = (&case.job, &case.question.key);
    let process::Finished { printed, errors, ending, .. } = program.run(input(job))?;
    let fault = match ending.map_or_else(|| Ok(printed::judge(&**key, &printed)), Err) {
        Ok(Ok(Verdict::Right)) => return Ok(None),
        Ok(Ok(Verdict::Wrong(miss))) => {
            Cause::Wrong { fault: miss.fault.to_string(), slips: miss.slips }
        }
        Ok(Err(_)) if printed::is_cluttered(&**key, &printed) => Cause::Cluttered,
        Ok(Err(_)) => Cause::Unreadable(key.form()),
        Err(ending) => Cause::Stopped(ending),
    };
    Ok(Some(Failure {
        job: job.clone(),
        fault,
        printed,
        errors,
        right: key.unnamed_answer(),
        is_like_overflow: false,
    }))
}
