//! `subproblem sheet`.

use serde_json::json;

use super::args::SheetArgs;
use super::exercise::{full_prompt, shown};
use super::{Done, Output, Status};
use crate::lesson::Course;
use crate::notation::InputError;

/// Text that Markdown will show as it is, with its line breaks kept.
fn escaped(text: &str) -> String {
    let escape = |text: String, mark| text.replace(mark, &format!("\\{mark}"));
    ['\\', '*', '_', '`', '<', '['].into_iter().fold(text.into(), escape).replace('\n', "  \n")
}

pub(super) fn run(course: &Course, request: &SheetArgs, output: &mut Output) -> Done {
    let SheetArgs { seed, answers, .. } = *request;
    let mut text = format!("# {}, seed {seed}\n", if answers { "Answer key" } else { "Worksheet" });
    let mut listed = Vec::new();
    for id in &request.lessons {
        let lesson = course.lesson(id)?;
        text += &format!("\n## {}\n", escaped(&lesson.title));
        for spec in lesson.exercises() {
            let exercise =
                spec.draw(seed).map_err(|error| InputError::about(&spec.address, error))?;
            let (key, prompt) = (&exercise.key, full_prompt(&exercise, output.charset));
            text += &format!(
                "\n### {}. {}\n\n{}\n",
                listed.len() + 1,
                escaped(&spec.name()),
                escaped(&exercise.prompt)
            );
            match shown(&exercise, output.charset) {
                shown if shown.is_empty() => {}
                shown => text += &format!("\n```text\n{shown}\n```\n"),
            }
            let mut json =
                json!({ "exercise": spec.address, "prompt": prompt, "kind": key.kind() });
            if answers {
                let working = exercise.working_for(&key.answer());
                let answer = match key.answer() {
                    lines if lines.contains('\n') => format!("\n\n```text\n{lines}\n```"),
                    line => format!(" `{line}`"),
                };
                text += &format!("\n**Answer:**{answer}\n\n{}\n", escaped(&working));
                (json["answer"], json["working"]) = (key.answer().into(), working.into());
            } else {
                text += &format!("\nGive {}.\n", escaped(&key.form()));
            }
            listed.push(json);
        }
    }
    output.report(|| json!({ "seed": seed, "exercises": listed }), || text.trim_end().into())?;
    Ok(Status::Done)
}
