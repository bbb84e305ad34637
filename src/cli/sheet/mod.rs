//! `subproblem sheet`.

mod html;
mod markdown;

use crate::workbench::challenge::BLANK;
use serde_json::{Value, json};

use super::args::SheetArgs;
use super::exercise::{full_prompt, shown};
use super::{Done, Output, Status};
use crate::course::exercise::Exercise;
use crate::course::lesson::Course;
use crate::study::paper;
use crate::text::InputError;
use crate::text::ascii::Charset;

/// For a sheet that has code on it, which a reader may not have met in the tutor.
const NOTATION: &str = "In code, a range i..j includes both ends, a // b divides and rounds down, and = in a condition compares.";

struct Question {
    address: String,
    seed: u64,
    /// The title of its lesson, if it is the first from there.
    lesson: Option<String>,
    name: String,
    exercise: Exercise,
    /// Its inputs, its picture, and any text that it asks to have completed.
    figure: String,
    /// On a key: the answer and its working.
    solution: Option<(String, String)>,
}

pub(super) fn run(course: &Course, request: &SheetArgs, output: &mut Output) -> Done {
    let (&SheetArgs { seed, answers, .. }, specs) =
        (request, paper::named(course, &request.lessons)?);
    let chosen = match request.questions {
        Some(count) => paper::choose(&specs, count.into(), seed)?,
        None => specs.iter().map(|&spec| (spec, seed)).collect(),
    };
    if request.questions.is_some_and(|count| chosen.len() < count.into()) {
        output.warn(&format!("note: these have only {} different questions", chosen.len()));
    }
    // A page can show every sign, whatever the terminal can.
    let charset = if request.html { Charset::Unicode } else { output.charset };
    let (mut questions, mut last_lesson) = (Vec::new(), "");
    for (spec, seed) in chosen {
        let exercise = spec.draw(seed).map_err(|error| InputError::about(&spec.address, error))?;
        let lesson = course.lesson(spec.lesson_id())?;
        let start = spec
            .challenge()
            .map(|challenge| challenge.start.trim())
            .filter(|start| start.contains(BLANK));
        let answer = exercise.key.answer();
        questions.push(Question {
            address: spec.address.clone(),
            seed,
            lesson: (std::mem::replace(&mut last_lesson, &lesson.id) != lesson.id)
                .then(|| lesson.title.clone()),
            name: spec.name(),
            figure: shown(&exercise, charset)
                + &start.map(|start| format!("\n\n{start}")).unwrap_or_default(),
            solution: answers.then(|| (answer.clone(), exercise.working_for(&answer))),
            exercise,
        });
    }
    let preface =
        questions.iter().any(|question| question.figure.contains("answer =")).then_some(NOTATION);
    let title = format!("{}, seed {seed}", if answers { "Answer key" } else { "Worksheet" });
    let listed = |Question { address, seed, exercise, solution, .. }: &Question| {
        let mut json = json!({ "exercise": address, "seed": seed, "prompt": full_prompt(exercise, charset), "kind": exercise.key.kind() });
        if let Some((answer, working)) = solution {
            (json["answer"], json["working"]) = (json!(answer), json!(working));
        }
        json
    };
    output.report(
        || json!({ "seed": seed, "exercises": Value::from_iter(questions.iter().map(listed)) }),
        || {
            if request.html {
                html::page(&title, preface, &questions)
            } else {
                markdown::page(&title, preface, &questions)
            }
        },
    )?;
    Ok(Status::Done)
}
