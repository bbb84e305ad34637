//! `subproblem exercise`.

use serde_json::json;

use super::args::ExerciseArgs;
use super::{Done, Output, Status};
use crate::answer::Miss;
use crate::course::exercise::Exercise;
use crate::course::lesson::Course;
use crate::study::mastery;
use crate::study::progress::{Outcome, Store, Try};
use crate::text::InputError;
use crate::text::ascii::Charset;
use crate::text::phrase::joined;
use crate::ui;

pub(super) fn run(
    course: &Course,
    request: &ExerciseArgs,
    store: &mut Store,
    output: &mut Output,
) -> Done {
    let spec = course.exercise(&request.address)?;
    let address = spec.address.clone();
    let seed = request.seed.unwrap_or_else(|| mastery::next_seed(spec, store.progress(), None));
    let exercise = spec.draw(seed)?;
    let attempt = Try { exercise: &address, seed, varies: exercise.varies };

    let prompt = full_prompt(&exercise, output.charset);
    let key = &exercise.key;
    let mut json = json!({ "prompt": prompt, "kind": key.kind(), "seed": seed, "form": key.form(), "hints": exercise.hints });
    let mut status = Status::Done;
    let text = if let Some(typed) = &request.answer {
        let verdict = key.judge(typed).map_err(|cause| InputError::about("answer", cause))?;
        let outcome = store.answer(attempt, &verdict, exercise.is_given_away_by(&verdict));
        let more = verdict.miss().map_or_else(|| exercise.working_for(typed), Miss::feedback);
        let hint = exercise.hint_for(&verdict);
        let hint = hint.map(|hint| format!(" Hint: {hint}")).unwrap_or_default();
        let feedback = format!("{} {more}{hint}", outcome.remark(exercise.varies));
        let slips = Vec::from_iter(verdict.slips().iter().map(|slip| slip.name));
        status = Status::passing(outcome != Outcome::Wrong);
        json["correct"] = (outcome != Outcome::Wrong).into();
        json["feedback"] = feedback.trim().into();
        json["slip"] = slips.first().copied().into();
        json["slips"] = slips.into();
        json["outcome"] = json!(outcome);
        feedback
    } else if request.reveal {
        store.reveal(attempt);
        json["answer"] = key.answer().into();
        let working = exercise.working_for(&key.answer());
        json["working"] = working.clone().into();
        format!("{prompt}\n\nAnswer: {}\n{working}", key.answer())
    } else {
        format!(
            "{prompt}\n\nGive {}:\n  subproblem exercise {address} --seed {seed} --answer '...'",
            key.form()
        )
    };
    output.report(|| json, || text.trim_end().into())?;
    Ok(status)
}

/// The question with its inputs and its picture, so that it stands alone.
pub(super) fn full_prompt(exercise: &Exercise, charset: Charset) -> String {
    format!("{}\n\n{}", exercise.prompt, shown(exercise, charset)).trim_end().into()
}

/// The inputs and the picture.
pub(super) fn shown(exercise: &Exercise, charset: Charset) -> String {
    let given = joined(exercise.given.iter().map(|(name, text)| format!("  {name} {text}")), "\n");
    let picture = exercise.scene.as_ref().map(|scene| ui::scene_text(scene, charset));
    joined([given, picture.unwrap_or_default()].iter().filter(|part| !part.is_empty()), "\n\n")
}
