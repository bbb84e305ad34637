//! `subproblem solve` and `subproblem race`.

use std::io::{IsTerminal, Write};

use serde_json::{Value, json};

use super::{Done, Output, Status};
use crate::race::{Race, Runner};
use crate::recurrence::{self, Error, Guess, Part};
use crate::text::InputError;
use crate::text::phrase::joined;
use crate::ui::race_charts;

/// The error, with the text and a mark under the place where there is one.
fn pointing(error: &Error, text: &str, output: &Output) -> InputError {
    let before = |at| {
        unicode_width::UnicodeWidthStr::width(
            &*output.charset.render(&String::from_iter(text.chars().take(at))),
        )
    };
    InputError::new(error.position().map_or(error.to_string(), |at| {
        format!("{error}\n  {}\n  {}^", text.replace('\n', " "), " ".repeat(before(at)))
    }))
}

fn table(rows: Vec<Vec<String>>, bars: Vec<f64>, output: &Output) -> String {
    Part::Table(rows, bars).lines(24, |text| output.charset.render(text).chars().count()).join("\n")
}

pub(super) fn solve(text: &str, guess: Option<&str>, output: &mut Output) -> Done {
    let solution = recurrence::solve(text).map_err(|error| pointing(&error, text, output))?;
    let guess = guess
        .map(|guess| Guess::read(guess).map_err(|error| pointing(&error, guess, output)))
        .transpose()?;
    let sections = solution.sections(guess.as_ref(), recurrence::Working::Full);
    let steps: Vec<_> = sections.iter().flat_map(|section| section.lines()).collect();
    let written = joined(
        sections.into_iter().map(|section| {
            let parts = section.parts.into_iter().map(|part| match part {
                Part::Text(text) => format!("  {}", text.replace('\n', "\n  ")),
                Part::Table(rows, bars) => table(rows, bars, output),
                Part::Tree(drawing) => joined(
                    drawing
                        .lines(76, |text| output.charset.render(text).chars().count())
                        .iter()
                        .map(|line| format!("  {line}")),
                    "\n",
                ),
            });
            format!("{}\n{}", section.title, joined(parts, "\n"))
        }),
        "\n\n",
    );
    let mut json = json!({ "theta": solution.theta(), "growth": solution.growth(), "method": solution.method(), "conclusion": solution.conclusion(), "steps": steps });
    let mut heading = format!("{}, by {}", solution.conclusion(), solution.method());
    if let Some(exact) = &solution.exact {
        (json["exact"], json["exact_sizes"]) = (exact.text().into(), exact.sizes().into());
        heading += &format!("\nExactly, it is {}, {}", exact.text(), exact.sizes());
    }
    output.report(|| json, || format!("{heading}\n\n{written}"))?;
    Ok(Status::Done)
}

pub(super) fn race(mut race: Race, output: &mut Output) -> Done {
    let shows_progress = std::io::stderr().is_terminal();
    while race.advance() {
        if shows_progress {
            // Progress is a courtesy, so a failure to show it is let go.
            let _ = write!(
                std::io::stderr(),
                "\r{:>12}\r",
                if race.is_over() {
                    String::new()
                } else {
                    format!("racing {:.0}%", 100.0 * race.progress())
                }
            );
        }
    }
    if let Some(cause) = race
        .runners
        .iter()
        .all(|runner| runner.laps.is_empty())
        .then(|| race.runners[0].refusal.clone())
        .flatten()
    {
        return Err(InputError::new(cause).into());
    }
    let entry = |runner: &Runner| {
        json!({
            "method": runner.method.id,
            "counter": runner.method.counters[0].name(),
            "cost": runner.predicted.as_ref().map_or("exponential".into(), |rate| rate.write_rounded('n')),
            "predicted": runner.predicted_exponent(),
            "exponent": runner.count_exponent(),
            "time_exponent": runner.time_exponent(),
            "overtakes_at": race.overtakes_at(runner).filter(|_| runner.method.id != race.plainest().method.id),
            "runs": runner.laps,
        })
    };
    let text = format!(
        "{}\n\n{}\n\nThe exponent, which is the slope at the largest sizes:\n{}",
        table(race.laps(), Vec::new(), output),
        race_charts(&race, output.charset),
        table(race.summary(), Vec::new(), output)
    );
    output.report(|| json!({ "problem": race.problem.about().id, "against": race.plainest().method.id, "methods": Value::from_iter(race.runners.iter().map(entry)) }), || text)?;
    Ok(Status::Done)
}
