//! `subproblem run`.

use crate::course::exercise::Scene;
use crate::text::InputError;
use crate::ui;
use serde_json::{Map, Value, json};

use super::{Done, Output, Status};
use crate::catalog::{Job, Outcome, Run};
use crate::story::Playback;
use crate::text::phrase::grouped;
use crate::trace::Counter;

pub(super) fn run(job: &Job, trace: bool, picture: Option<&str>, output: &mut Output) -> Done {
    // Without a picture, the scene is there for its steps alone.
    let is_recorded = trace || picture.is_some();
    let scene = is_recorded.then(|| scene(job.record()?, picture.unwrap_or("last"))).transpose()?;
    let Outcome { method, counts, solved } = match &scene {
        Some(scene) => job.with_method(scene.run.method.id).run()?,
        None => job.run()?,
    };
    job.notes().iter().for_each(|note| output.warn(&format!("note: {note}")));
    for name in job.unused_by(&method) {
        output.warn(&format!("note: {} does not use {name}", method.id));
    }
    let mut steps =
        scene.iter().filter(|_| trace).flat_map(|scene| step_lines(&*scene.run.playback));
    if !output.json {
        steps.try_for_each(|line| output.line(&line))?;
    }
    let picture = picture.and(scene.as_ref()).map(|scene| ui::slide_text(scene, output.charset));
    let report = solved.report();
    let counts = method.counters.iter().map(|&counter| (counter, counts[counter]));
    let as_json = || {
        let named = counts.clone().map(|(counter, count)| (counter.name().into(), count.into()));
        let (problem, counts) = (&job.problem.about().id, Map::from_iter(named));
        let mut json = json!({ "problem": problem, "method": method.id, "result": null });
        (json["result"], json["counts"]) = (report.json, counts.into());
        if let Some(picture) = &picture {
            json["picture"] = json!(picture);
        }
        if trace {
            json["trace"] = Value::from_iter(steps);
        }
        json
    };
    let as_text = || {
        let line =
            |(counter, count): (Counter, u64)| format!("\n{}: {}", counter.label(), grouped(count));
        let counts = String::from_iter(counts.clone().map(line));
        let picture = picture.as_ref().map(|picture| format!("{picture}\n\n")).unwrap_or_default();
        format!("{picture}result: {}\nmethod: {}{counts}", report.text, method.id)
    };
    output.report(as_json, as_text)?;
    Ok(Status::Done)
}

fn scene(run: Run, step: &str) -> Result<Scene, InputError> {
    let steps = run.playback.outline().steps();
    let number = if step == "last" { Some(steps) } else { step.parse().ok() };
    let number = number.filter(|number| (1..=steps).contains(number));
    let number = number.ok_or_else(|| {
        InputError::about("--picture", format!("give a step from 1 to {steps}, or last"))
    })?;
    Ok(Scene { run, step: number - 1, asking: None })
}

fn step_lines(playback: &dyn Playback) -> impl Iterator<Item = String> {
    let outline = playback.outline();
    (0..outline.steps()).map(move |step| {
        let depth = match outline.calls() {
            1 => String::new(),
            _ => format!(", depth {}", outline.depth(outline.call_at(step))),
        };
        format!("step {}{depth}: {}", step + 1, playback.narrate(step).sentence)
    })
}
