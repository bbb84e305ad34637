//! `subproblem progress`, and `review` as a list.

use serde_json::{Value, json};
use std::io::{self, BufRead, Read};
use std::path::Path;

use super::{Done, Output, Status};
use crate::course::lesson::{Course, Lesson};
use crate::study::mastery;
use crate::study::progress::{Imported, Outcome, Store};
use crate::text::phrase::{counted, joined, series};
use crate::text::{InputError, files};
use crate::ui;

pub(super) const LARGEST_IMPORT: u64 = 64 << 20;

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
        lesson.addresses.iter().filter(|address| listed.contains(&address.as_str())).count()
    };
    let (habits, charset) = (mastery::habits(course, progress), output.charset);
    let path = store.path().map(|path| path.display().to_string());
    output.report(
        || {
            let lessons = course.lessons.iter().map(|lesson| {
                json!({ "id": lesson.id, "solved": among(lesson, &solved), "exercises": lesson.addresses.len() })
            });
            json!({
                "solved": solved,
                "revealed": revealed,
                "tried": standing_at(&[Outcome::Wrong]),
                "lessons": Value::from_iter(lessons),
                "units": mastery::units(course, progress),
                "slips": habits,
                "due": mastery::due(course, store).len(),
                "file": path,
            })
        },
        || {
            let line = |lesson: &Lesson| {
                let revealed = match among(lesson, &revealed) {
                    0 => String::new(),
                    count => format!(", {count} revealed"),
                };
                format!("  {:<44} {} of {} solved{revealed}\n", lesson.title, among(lesson, &solved), lesson.addresses.len())
            };
            let units = course.lessons.chunk_by(|a, b| a.unit == b.unit);
            let units = units.map(|unit| format!("{}\n{}", unit[0].unit, joined(unit.iter().map(|lesson| line(lesson)), "")));
            let kept = path.as_ref().map(|path| format!("\n\nKept in {path}")).unwrap_or_default();
            format!("{}\n{}{kept}", joined(units, ""), ui::standing_text(course, store, &habits, charset))
        },
    )?;
    Ok(Status::Done)
}

pub(super) fn due(course: &Course, store: &Store, output: &mut Output) -> Done {
    let next = |due: &mastery::Due| {
        (mastery::next_seed(due.spec(), store.progress(), None), due.spec().address.clone())
    };
    let due = Vec::from_iter(mastery::due(course, store).iter().map(next));
    output.report(
        || json!({ "due": Value::from_iter(due.iter().map(|(seed, address)| json!({ "exercise": address, "seed": seed }))) }),
        || {
            let commands = due.iter().map(|(seed, address)| format!("\n  subproblem exercise {address} --seed {seed}"));
            mastery::outlook(course, store) + &joined(commands, "")
        },
    )?;
    Ok(Status::Done)
}

pub(super) fn export(store: &Store, output: &mut Output) -> Done {
    if store.trouble().is_some() && store.progress().count() == 0 {
        return Err(InputError::new("there is no record that can be read").into());
    }
    output.json = true;
    output.report(|| store.progress().export(), String::new)?;
    Ok(Status::Done)
}

pub(super) fn import(file: &Path, store: &mut Store, output: &mut Output) -> Done {
    let refusal =
        |cause: String| InputError::new(format!("can't import {}: {cause}", file.display()));
    let text = match file == Path::new("-") {
        true => files::read_stream(io::stdin(), LARGEST_IMPORT),
        false => files::read_file(file, LARGEST_IMPORT, false),
    };
    let text = text.map_err(|cause| refusal(cause.0))?;
    let Imported { attempts: added, drafts, set_aside, unreadable } =
        store.import(&text).map_err(|error| refusal(files::cause(&error)))?;
    if unreadable > 0 {
        output.warn(&format!("note: {} of it could not be read", counted(unreadable, "record")));
    }
    let total = store.progress().count();
    output.report(
        || json!({ "added": added, "attempts": total, "unreadable": unreadable, "drafts": drafts, "set_aside": set_aside }),
        || {
            let about = |names: &[String], what: &str| match names {
                [] => String::new(),
                names => format!("\n{}: {}.", what, series(names, "and")),
            };
            let both = "\nIn the workbench, Ctrl-P lists the earlier versions of a design.";
            format!(
                "Added {}. The record now holds {total}.{}{}{}",
                counted(added, "attempt"),
                about(&drafts, "These designs now open on the imported draft"),
                about(&set_aside, "These keep the draft from here, with the imported one as an earlier version"),
                if drafts.is_empty() && set_aside.is_empty() { "" } else { both },
            )
        },
    )?;
    Ok(Status::Done)
}

pub(super) fn reset(is_sure: bool, store: &mut Store, output: &mut Output) -> Done {
    if !is_sure {
        let held = counted(store.progress().count(), "attempt");
        output.warn(&format!("This clears your progress ({held}). Type yes to go ahead:"));
        let mut reply = String::new();
        if io::stdin().lock().take(100).read_line(&mut reply).unwrap_or(0) == 0 {
            return Err(InputError::new(
                "there was no reply, so nothing was changed; --yes skips the question",
            )
            .into());
        }
        if !["y", "yes"].contains(&&*reply.trim().to_lowercase()) {
            output.report(|| json!({ "reset": false }), || "Nothing was changed.".into())?;
            return Ok(Status::Done);
        }
    }
    let kept = store
        .reset()
        .map_err(|error| InputError::new(format!("can't reset: {}", files::cause(&error))))?;
    let kept = kept.map(|path| path.display().to_string());
    output.report(
        || json!({ "reset": true, "kept": kept }),
        || match &kept {
            Some(path) => {
                format!("Progress is cleared. To undo that:\n  subproblem progress import {path}")
            }
            None => "There was no progress to clear.".into(),
        },
    )?;
    Ok(Status::Done)
}
