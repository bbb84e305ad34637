//! `subproblem check`.

use crate::lesson::Posed;

use serde_json::{Map, Value, json};
use std::sync::Arc;

use super::args::CheckArgs;
use super::{Done, Output, Status};
use crate::answer::Slip;
use crate::catalog::{Job, Problem};
use crate::check::{self, Case, Cause, Ending, Failure, MOST_OUTPUT, Program};
use crate::notation::InputError;
use crate::notation::phrase::{counted, joined};

pub(super) fn run(
    problem: &Arc<dyn Problem>,
    posed: Option<&Posed>,
    request: CheckArgs,
    output: &mut Output,
) -> Done {
    if request.command.is_empty() {
        return explain(problem, posed, output);
    }
    let program = Program::new(request.command, request.seconds)?;
    let report =
        check::check(&program, &check::cases(problem, request.seed, request.cases.into()))?;
    let passed = counted(report.passed, "input");
    output.report(
        || json!({ "problem": problem.about().id, "ok": report.failure.is_none(), "passed": report.passed, "failure": report.failure.as_ref().map(as_json) }),
        || match &report.failure {
            None => format!("Right on all {passed}: edge cases, then random ones. --seed N tries others."),
            Some(failure) => format!("It failed on test {}. {}", report.passed + 1, as_text(failure, &program)),
        },
    )?;
    Ok(Status::passing(report.failure.is_none()))
}

fn inputs_json(job: &Job) -> Value {
    Map::from_iter(check::lines(job).into_iter().map(|(name, text)| (name.into(), text.into())))
        .into()
}

fn inputs_text(job: &Job) -> String {
    let lines = check::lines(job);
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

fn explain(problem: &Arc<dyn Problem>, posed: Option<&Posed>, output: &mut Output) -> Done {
    let (id, fields) = (&problem.about().id, check::fields(&**problem));
    let Case { job, question, .. } =
        check::example(problem).ok_or_else(|| InputError::new("it has no small example"))?;
    let (answer, form) = (question.key.unnamed_answer(), question.key.form());
    output.report(
        || json!({ "problem": id, "inputs": Value::from_iter(fields.iter().map(|field| &*field.name)), "example": inputs_json(&job), "answer": answer, "form": form }),
        || {
            format!(
                "Write a program for {id}, in any language, and test it with\n  subproblem check {id} -- python3 mine.py\n\n\
                 It is run once for each input, and reads {} from standard input.\n{}For example:\n{}\n\n\
                 It answers the question that goes with the input:\n  {}\n\n\
                 It prints {form}. Here that is:\n  {answer}\n\n\
                 Anything else that it has to say can go to standard error.",
                counted(fields.len(), "line"),
                match fields[0].is_text() {
                    true => "",
                    false => "The numbers are whole, and may be negative where the problem allows. ",
                },
                inputs_text(&job),
                posed.map_or(&question.prompt, |posed| &posed.challenge.statement),
            )
        },
    )?;
    Ok(Status::Done)
}

/// The inputs hold only digits, letters, signs and semicolons, so plain quotes are enough.
fn step_command(job: &Job) -> String {
    let words = check::lines(job).into_iter().map(|(name, text)| match text.contains([' ', ';']) {
        true => format!("{name}=\"{text}\""),
        false => format!("{name}={text}"),
    });
    format!("subproblem step {} {}", job.problem.about().id, joined(words, " "))
}

/// The last few lines, each cut to fit.
fn excerpt(text: &str) -> String {
    let lines: Vec<_> = text.trim().lines().collect();
    let skipped = lines.len().saturating_sub(8);
    let shown = lines[skipped..].iter().map(|line| match line.char_indices().nth(200) {
        Some((at, _)) => format!("{}…", &line[..at]),
        None => line.to_string(),
    });
    match &lines[..] {
        [] => "(nothing)".into(),
        _ => joined((skipped > 0).then(|| "…".to_string()).into_iter().chain(shown), "\n  "),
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
    })
}

fn as_text(failure: &Failure, program: &Program) -> String {
    let is_plotted = check::fields(&*failure.job.problem)[0].is_plotted();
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
        Cause::Unreadable(form) => format!("That can't be read as an answer. Print only {form}."),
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
    format!(
        "The smallest such input found:\n{}\nYour program printed:\n  {}\n{errors}A right answer:\n  {}\n\n{cause}\n\nTo watch it done rightly:\n  {}",
        inputs_text(&failure.job),
        excerpt(&failure.printed),
        failure.right,
        step_command(&failure.job)
    )
}
