//! `subproblem progress`.

use serde_json::{Value, json};

use super::{Done, Output, Status};
use crate::lesson::{Course, Lesson};
use crate::notation::phrase::joined;
use crate::progress::{Outcome, Store};

pub(super) fn show(course: &Course, store: &mut Store, output: &mut Output) -> Done {
    let progress = store.progress();
    let standing_at = |outcomes: &[Outcome]| -> Vec<&str> {
        let stands = |exercise: &&str| {
            progress.standing(exercise).is_some_and(|best| outcomes.contains(&best))
        };
        progress.exercises().filter(stands).collect()
    };
    let (solved, revealed) =
        (standing_at(&[Outcome::Solved]), standing_at(&[Outcome::Revealed, Outcome::Assisted]));
    let among = |lesson: &Lesson, listed: &[&str]| {
        lesson.exercises().filter(|spec| listed.contains(&&*spec.address)).count()
    };
    let path = store.path().map(|path| path.display().to_string());
    output.report(
        || {
            let lessons = course.lessons.iter().map(|lesson| {
                json!({ "id": lesson.id, "solved": among(lesson, &solved), "exercises": lesson.exercises().count() })
            });
            json!({
                "solved": solved,
                "revealed": revealed,
                "tried": standing_at(&[Outcome::Wrong]),
                "lessons": Value::from_iter(lessons),
                "file": path,
            })
        },
        || {
            let line = |lesson: &Lesson| {
                let revealed = match among(lesson, &revealed) {
                    0 => String::new(),
                    count => format!(", {count} revealed"),
                };
                format!("  {:<44} {} of {} solved{revealed}\n", lesson.title, among(lesson, &solved), lesson.exercises().count())
            };
            let units = course.lessons.chunk_by(|a, b| a.unit == b.unit);
            let units = units.map(|unit| format!("{}\n{}", unit[0].unit, joined(unit.iter().map(|lesson| line(lesson)), "")));
            joined(units, "") + &path.as_ref().map(|path| format!("\nKept in {path}")).unwrap_or_default()
        },
    )?;
    Ok(Status::Done)
}
