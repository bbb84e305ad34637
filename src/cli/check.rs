//! `subproblem check`.

use crate::course::lesson::LessonChallenge;
use crate::study::progress::{PROGRAMS, Store, Try};

use num_bigint::BigInt;
use num_traits::Signed;
use serde_json::{Map, Value, json};
use std::rc::Rc;
use std::sync::Arc;

use super::args::CheckArgs;
use super::{Done, Output, Status};
use crate::answer::{Slip, Verdict};
use crate::catalog::{Job, Problem};
use crate::text::InputError;
use crate::text::phrase::{counted, grouped, joined, series};
use crate::workbench::judge::program::{
    self, Case, Cause, Ending, Failure, LARGEST, MOST_OUTPUT, Probe, Program, Report, Speed,
};

pub(super) fn run(
    problem: &Arc<dyn Problem>,
    posed: Option<&LessonChallenge>,
    request: CheckArgs,
    store: &mut Store,
    output: &mut Output,
) -> Done {
    let specification = posed.map(|posed| &posed.challenge.specification);
    let cases = match specification {
        Some(asked) => program::sample(problem, asked, request.seed, request.cases.into())?,
        None => program::cases(problem, request.seed, request.cases.into())
            .into_iter()
            .map(Rc::new)
            .collect(),
    };
    if request.command.is_empty() {
        return explain(problem, posed, &cases, output);
    }
    let (id, program) = (&problem.about().id, Program::new(request.command, request.seconds)?);
    let report = program::check(&program, problem, &cases)?;
    let speed = match (&report.failure, specification) {
        (Some(_), _) => None,
        (None, Some(asked)) => Speed::of_a_challenge(&program, asked)?,
        (None, None) => Speed::of_a_problem(&program, problem, request.seed)?,
    };
    let is_too_slow = report.too_long.is_some() || speed.as_ref().is_some_and(Speed::is_too_slow);
    let is_ok = report.failure.is_none() && !(request.speed && is_too_slow);
    if is_ok {
        store.answer(Try::fixed(&format!("{PROGRAMS}{id}")), &Verdict::Right, false);
    }
    output.report(
        || {
            let timing = speed.as_ref().map(|speed| json!({ "bound": speed.bound, "grows": speed.grows, "exponent": speed.exponent(), "seconds": speed.times }));
            json!({ "problem": id, "ok": is_ok, "passed": report.passed, "failure": report.failure.as_ref().map(as_json), "too_slow": is_too_slow, "speed": timing })
        },
        || match &report.failure {
            Some(failure) => format!("It failed on test {}. {}", report.passed + 1, as_text(failure, &program)),
            None => {
                let verdict = match (request.speed && (is_too_slow || speed.is_some()), is_too_slow) {
                    (true, true) => "It fails, because it is too slow.",
                    (true, false) => "It passes. Its answers and its speed were tested, but not its method.",
                    (false, _) if request.speed => "It passes. Only its answers were tested, and not its speed or its method.",
                    _ => "It passes. Its answers were tested, but not its method. Speed counts only with --speed.",
                };
                format!("{}\n{}\n{verdict}", tested(&report, &cases), growth(speed.as_ref()))
            }
        },
    )?;
    Ok(Status::passing(is_ok))
}

fn tested(report: &Report, cases: &[Rc<Case>]) -> String {
    let passed = |trial| cases[..report.passed].iter().filter(move |case| case.trial == trial);
    let kinds = ["edge cases".to_string(), "random ones".into()]
        .into_iter()
        .chain(passed(Probe::LargeNumbers).next().map(|_| "large numbers".into()))
        .chain(
            passed(Probe::Long)
                .map(|case| case.job.size())
                .max()
                .map(|size| format!("sizes up to {}", grouped(size))),
        );
    let untested = report.too_long.map(|size| {
        format!(
            "\nIt did not finish an input of size {} in time, so no other long input was tried.",
            grouped(size)
        )
    });
    format!(
        "Right on {}: {}. --seed N tries others.{}",
        counted(report.passed, "input"),
        series(kinds, "and"),
        untested.unwrap_or_default()
    )
}

fn growth(speed: Option<&Speed>) -> String {
    let Some(speed) = speed else {
        return "It was not timed, as there is no bound to compare it with.".into();
    };
    let (Speed { bound, grows, .. }, largest) =
        (speed, grouped(speed.times.last().map_or(0, |last| last.0)));
    let (up_to, n) = match &**grows {
        "n" => (format!("size {largest}"), "n".into()),
        sum if sum.contains(' ') => (format!("{sum} = {largest}"), format!("({sum})")),
        letter => (format!("{letter} = {largest}"), letter.to_string()),
    };
    let stopped = match &speed.ending {
        Some((size, Ending::Crash(_) | Ending::Flood)) => {
            format!(" It stopped with an error at size {}.", grouped(size))
        }
        _ => String::new(),
    };
    let finding = match speed.exponent() {
        None => format!(
            "Up to {up_to} it was too quick to show how its time grows. The lesson's bound is {bound}."
        ),
        Some(exponent) if speed.is_too_slow() => format!(
            "Up to {up_to}, its time seems to grow at least like {n}^{exponent:.1}. That is worse than the lesson's bound, {bound}."
        ),
        Some(exponent) => format!(
            "Up to {up_to}, its time seems to grow like {n}^{exponent:.1}. The lesson's bound is {bound}."
        ),
    };
    finding + &stopped
}

/// What a program must be ready for.
fn ranges(problem: &dyn Problem) -> String {
    let (about, ranges) = (problem.about(), problem.ranges());
    let is_empty = |line: &String| line.split(' ').any(|word| word.ends_with('='));
    let empty = if about.edge_cases.iter().any(is_empty) {
        "A line may be empty."
    } else {
        "No line is empty."
    };
    let size = format!("The size of an input is at most {}.", grouped(ranges.longest.max(LARGEST)));
    let numbers = if program::fields(problem)[0].is_text() {
        ""
    } else {
        "The numbers are whole, and may be negative where the problem allows."
    };
    joined(
        [&size, empty, numbers, ranges.numbers].into_iter().filter(|line| !line.is_empty()),
        "\n",
    )
}

/// The same for a challenge, from the very inputs that it would be given.
fn ranges_of(cases: &[Rc<Case>]) -> String {
    let size = cases.iter().map(|case| case.job.size()).max().unwrap_or(0);
    let span = |texts: Vec<String>| {
        let words =
            texts.iter().flat_map(|text| text.split(|c: char| !c.is_ascii_digit() && c != '-'));
        let numbers = Vec::from_iter(words.filter_map(|word| word.parse::<BigInt>().ok()));
        let plain = |number: &BigInt| {
            format!("{}{}", if number.is_negative() { "-" } else { "" }, grouped(number.abs()))
        };
        Some(format!("from {} to {}", plain(numbers.iter().min()?), plain(numbers.iter().max()?)))
    };
    let given =
        cases.iter().flat_map(|case| program::lines(&case.job)).map(|(_, text)| text.into());
    let given = span(given.collect()).map(|span| format!("The numbers in the inputs are {span}."));
    let answers = span(cases.iter().map(|case| case.question.key.unnamed_answer()).collect());
    let lines = [
        Some(format!("The size of an input is at most {}. No line is empty.", grouped(size))),
        given,
        answers.map(|span| format!("The numbers in the answers are {span}.")),
        Some(
            "It is then timed on larger inputs, with larger numbers. Those answers are not read."
                .into(),
        ),
    ];
    joined(lines.into_iter().flatten(), "\n")
}

fn inputs_json(job: &Job) -> Value {
    Map::from_iter(program::lines(job).into_iter().map(|(name, text)| (name.into(), text.into())))
        .into()
}

fn inputs_text(job: &Job) -> String {
    let lines =
        Vec::from_iter(program::lines(job).into_iter().map(|(name, text)| (name, shortened(text))));
    let width = lines.iter().map(|(_, text)| text.chars().count()).max().unwrap_or(0);
    joined(
        lines.iter().map(|(name, text)| {
            format!(
                "  {text:width$}    ({name}{})",
                if text.is_empty() { ", an empty line" } else { "" }
            )
        }),
        "\n",
    )
}

fn explain(
    problem: &Arc<dyn Problem>,
    posed: Option<&LessonChallenge>,
    cases: &[Rc<Case>],
    output: &mut Output,
) -> Done {
    let (id, fields) = (&problem.about().id, program::fields(&**problem));
    let Case { job, question, .. } =
        program::example(problem).ok_or_else(|| InputError::new("it has no small example"))?;
    let ranges = if posed.is_some() { ranges_of(cases) } else { ranges(&**problem) };
    let (answer, form) = (question.key.unnamed_answer(), question.key.form());
    output.report(
        || json!({ "problem": id, "inputs": Value::from_iter(fields.iter().map(|field| &*field.name)), "example": inputs_json(&job), "answer": answer, "form": form, "ranges": ranges }),
        || {
            format!(
                "Write a program for {id}, in any language, and test it with\n  subproblem check {id} -- python3 mine.py\n\n\
                 It is run once for each input, and reads {} from standard input.\n{}\nFor example:\n{}\n\n\
                 It answers the question that goes with the input:\n  {}\n\n\
                 It prints {form}. Here that is:\n  {answer}\n\n\
                 Anything else that it has to say can go to standard error.",
                counted(fields.len(), "line"),
                ranges,
inputs_text(&job),
                posed.map_or(&question.prompt, |posed| &posed.challenge.statement),
            )
        },
    )?;
    Ok(Status::Done)
}

/// The inputs hold only digits, letters, signs and semicolons, so plain quotes are enough.
fn step_command(job: &Job) -> String {
    let words =
        program::lines(job).into_iter().map(|(name, text)| match text.contains([' ', ';']) {
            true => format!("{name}=\"{text}\""),
            false => format!("{name}={text}"),
        });
    format!("subproblem step {} {}", job.problem.about().id, joined(words, " "))
}

/// In characters.
const LONGEST_LINE: usize = 200;

fn shortened(line: &str) -> String {
    line.char_indices().nth(LONGEST_LINE).map_or(line.into(), |(at, _)| format!("{}…", &line[..at]))
}

/// The first and the last few lines. One language names an error at the top of its stack trace,
/// and another at the bottom.
fn excerpt(text: &str) -> String {
    let mut lines: Vec<_> = text.trim().lines().collect();
    if lines.len() > 10 {
        lines.splice(4..lines.len() - 5, ["…"]);
    }
    if lines.is_empty() {
        "(nothing)".into()
    } else {
        joined(lines.into_iter().map(shortened), "\n  ")
    }
}

fn as_json(failure: &Failure) -> Value {
    json!({
        "kind": failure.fault.name(),
        "input": inputs_json(&failure.job),
        "output": excerpt(&failure.printed),
        "errors": excerpt(&failure.errors),
        "answer": failure.right,
        "slip": failure.fault.slips().first().map(|slip| slip.name),
        "step": step_command(&failure.job),
        "overflow": failure.is_like_overflow,
    })
}

fn as_text(failure: &Failure, program: &Program) -> String {
    let is_plotted = program::fields(&*failure.job.problem)[0].is_plotted();
    let names =
        if is_plotted { "\n(The points are A, B, C and so on, in the order given.)" } else { "" };
    let cause = match &failure.fault {
        Cause::Wrong { slips, .. } if !slips.is_empty() => {
            let (names, advice): (Vec<_>, Vec<_>) =
                slips.iter().map(|Slip { name, advice, .. }| (*name, *advice)).unzip();
            format!(
                "That is wrong, and looks like a usual slip ({}).\n{}",
                names.join(", or "),
                advice.join("\n")
            )
        }
        Cause::Wrong { fault, .. } => format!("That is wrong. {fault}{names}"),
        Cause::Cluttered => "The answer is there, but with other text. Print prompts and debugging lines to\nstandard error, which is not judged.".into(),
Cause::Unreadable(form) => format!("That can't be read as an answer. Print only {form}.\nPrompts and debugging lines can go to standard error."),
        Cause::Stopped(Ending::Crash(status)) => format!("It crashed ({status})."),
        Cause::Stopped(Ending::Hang) => format!(
            "It was still running after {} s, so it was stopped. It may never end, or\nbe far too slow. --seconds N waits longer.",
            program.patience.as_secs_f64()
        ),
        Cause::Stopped(Ending::Flood) => format!(
            "It printed far too much, so it was stopped. An answer may have {} kB.",
            MOST_OUTPUT >> 10
        ),
    };
    let errors = match failure.errors.trim() {
        "" => String::new(),
        errors => format!("On standard error:\n  {}\n", excerpt(errors)),
    };
    let overflow = if failure.is_like_overflow {
        "\nIt was right while the numbers were small. So this looks like overflow, rounding in\na double, or a fixed number that stands for infinity."
    } else {
        ""
    };
    let watch = match step_command(&failure.job) {
        command if command.len() > 2 * LONGEST_LINE => {
            format!("The input has size {}. --json prints all of it.", grouped(failure.job.size()))
        }
        command => format!("To watch it done rightly:\n  {command}"),
    };
    format!(
        "The smallest such input found:\n{}\nYour program printed:\n  {}\n{errors}A right answer:\n  {}\n\n{cause}{overflow}\n\n{watch}",
        inputs_text(&failure.job),
        excerpt(&failure.printed),
        excerpt(&failure.right)
    )
}
