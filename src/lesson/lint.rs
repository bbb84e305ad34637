//! Checking lessons by running everything in them.

use std::ops::RangeInclusive;

use super::{Content, Course, Fault, Lesson};
use crate::answer::Verdict;
use crate::exercise::{Source, Spec};
use crate::notation::InputError;

/// Every fault of the course, with each exercise drawn from `seeds` seeds.
pub(crate) fn lint(course: &Course, seeds: u64) -> Vec<Fault> {
    let mut faults = course.faults.clone();
    for lesson in &course.lessons {
        faults.extend(check(lesson, |content| match content {
            Content::Step(demo) => demo.job()?.record().map(drop),
            Content::Figure(still) => still.find().map(drop),
            Content::Exercise(spec) => spec
                .verify()
                .map_err(|error| InputError::new(format!("exercise {}: {error}", spec.id))),
            _ => Ok(()),
        }));
        faults.extend(check_exercises(lesson, 1..=seeds));
    }
    faults.sort_by(|a, b| (&a.file, a.line).cmp(&(&b.file, b.line)));
    faults
}

pub(super) fn check_exercises(lesson: &Lesson, seeds: RangeInclusive<u64>) -> Vec<Fault> {
    check(lesson, |content| match content {
        // A challenge is the same on every seed, and takes too long to judge at each start.
        Content::Exercise(spec) if spec.challenge().is_some() => spec.draw(1).map(drop),
        Content::Exercise(spec) => seeds.clone().try_for_each(|seed| {
            check_draw(spec, seed).map_err(|error| {
                InputError::new(format!("exercise {}, seed {seed}: {error}", spec.id))
            })
        }),
        _ => Ok(()),
    })
}

fn check(lesson: &Lesson, try_block: impl Fn(&Content) -> Result<(), InputError>) -> Vec<Fault> {
    let faults = lesson.blocks.iter().filter_map(|block| {
        let message = try_block(&block.content).err()?.to_string();
        Some(Fault { file: lesson.file.clone(), line: block.line, message })
    });
    faults.collect()
}

fn check_draw(spec: &Spec, seed: u64) -> Result<(), InputError> {
    let exercise = spec.draw(seed)?;
    let answer = exercise.key.answer();
    if exercise.key.judge(&answer) != Ok(Verdict::Right) {
        return Err(InputError::new(format!("its own answer, {answer}, is not accepted")));
    }
    // "Show me" must be able to open it.
    if let Some(Source::Run { job, .. }) = exercise.source {
        job.record().map(drop)
    } else {
        Ok(())
    }
}
