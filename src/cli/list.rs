//! `subproblem list`.

use serde_json::{Value, json};

use super::{Done, Output, Status};
use crate::catalog::{COMMON, Problem};
use crate::course::lesson::{Course, Lesson};
use crate::text::phrase::joined;

pub(super) fn run(course: &Course, output: &mut Output) -> Done {
    let lessons = || course.lessons.iter();
    output.report(
        || {
            let problems = Value::from_iter(course.catalog.problems().iter().map(|problem| problem_json(&**problem)));
            json!({ "lessons": Value::from_iter(lessons().map(|lesson| lesson_json(lesson))), "problems": problems })
        },
        || {
            let problems = joined(course.catalog.problems().iter().map(|problem| problem_text(&**problem)), "\n");

            let common = joined(COMMON.iter().map(|field| format!("    {:<10} {}", format!("{}=", field.name), field.help)), "\n");
            let units = course.lessons.chunk_by(|a, b| a.unit == b.unit).map(|unit| {
                format!("  {}\n{}", unit[0].unit, joined(unit.iter().map(|lesson| lesson_text(lesson)), ""))
            });
            format!("Lessons, each with its exercises\n\n{}\nProblems\n\n{problems}\n  Every problem also takes\n{common}", joined(units, "\n"))
        },
    )?;
    Ok(Status::Done)
}

fn exercise_ids(lesson: &Lesson) -> Vec<&str> {
    lesson.exercises().map(|spec| spec.id.as_str()).collect()
}

fn lesson_json(lesson: &Lesson) -> Value {
    json!({ "id": lesson.id, "title": lesson.title, "unit": lesson.unit, "exercises": exercise_ids(lesson) })
}

fn lesson_text(lesson: &Lesson) -> String {
    let ids = exercise_ids(lesson);
    let exercises: String =
        ids.chunks(4).map(|ids| format!("        {}\n", ids.join("  "))).collect();
    format!("    {}: {}\n{exercises}", lesson.id, lesson.title)
}

fn problem_json(problem: &dyn Problem) -> Value {
    let (about, methods) = (problem.about(), problem.methods());
    let inputs = about.fields.iter().map(
        |field| json!({ "name": field.name, "required": field.is_required(), "help": field.help }),
    );
    json!({
        "id": about.id,
        "title": about.title,
        "inputs": Value::from_iter(inputs),
        "methods": Value::from_iter(methods.iter().map(|method| method.id)),
        "questions": Vec::from_iter(about.topics.iter().map(|topic| topic.name())),
    })
}

fn problem_text(problem: &dyn Problem) -> String {
    let about = problem.about();
    let mut text = format!("  {}: {}\n", about.id, about.title);
    for field in &about.fields {
        let name = if field.is_required() {
            format!("{}=", field.name)
        } else {
            format!("[{}=]", field.name)
        };
        text += &format!("    {name:<10} {}\n", field.help);
    }
    for method in problem.methods() {
        let counters = joined(method.counters.iter().map(|counter| counter.name()), ", ");
        let limit = method.limit.describe(about.unit);
        text += &format!(
            "    method={}\n        {}\n        counts {counters}\n        {limit}\n",
            method.id, method.summary
        );
    }
    text + &format!(
        "    a lesson can ask for: {}\n",
        Vec::from_iter(about.topics.iter().map(|topic| topic.name())).join(", ")
    )
}
