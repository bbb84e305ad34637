//! Testing a learner's own program against the core.

mod cases;
mod printed;
mod process;
mod speed;

use std::time::{Duration, Instant};

pub(crate) use cases::{Case, LARGEST, Probe, cases, example};
pub(crate) use process::{Ending, MOST_OUTPUT, Program};
pub(crate) use speed::Speed;

use crate::answer::{Slip, Verdict};
use crate::catalog::{Field, Job, Problem, simpler};
use crate::text::InputError;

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

fn input(job: &Job) -> String {
    lines(job).iter().map(|(_, text)| format!("{text}\n")).collect()
}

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

pub(crate) fn check(program: &Program, cases: &[Case]) -> Result<Report, InputError> {
    for (passed, case) in cases.iter().enumerate() {
        let Some(first) = attempt(program, case)? else { continue };
        if case.trial == Probe::Long && matches!(first.fault, Cause::Stopped(Ending::Hang)) {
            return Ok(Report { passed, failure: None, too_long: Some(case.job.size()) });
        }
        let first_slips = first.fault.slips().to_vec();
        let mut failure = smallest(program, first)?;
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
            let is_new = |case: &&Case| !cases[..passed].iter().any(|old| std::ptr::eq(old, *case));
            let right =
                Vec::from_iter(cases[..passed].iter().chain(right.into_iter().filter(is_new)));
            let wrong = if wrong.is_empty() { vec![first_slips] } else { wrong };
            slips.retain(|slip| {
                let explained = wrong.iter().filter(|own| own.contains(slip)).count();
                let avoided = right.iter().filter(|case| would_show(case, slip)).count();
                2 * explained > wrong.len() && explained > avoided
            });
        }
        return Ok(Report { passed, failure: Some(failure), too_long: None });
    }
    Ok(Report { passed: cases.len(), failure: None, too_long: None })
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
fn on_the_largest<'a>(
    program: &Program,
    cases: &'a [Case],
) -> Result<(Vec<Vec<Slip>>, Vec<&'a Case>), InputError> {
    let (mut wrong, mut right) = (Vec::new(), Vec::new());
    for case in cases.iter().rev().take(WITNESSES) {
        match attempt(program, case)?.map(|failure| failure.fault) {
            Some(Cause::Wrong { slips, .. }) => wrong.push(slips),
            Some(Cause::Stopped(Ending::Hang)) => break,
            Some(_) => {}
            None => right.push(case),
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
