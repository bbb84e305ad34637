//! Checking lessons by running everything in them.

use std::ops::RangeInclusive;

use super::{Content, Course, Fault, Lesson};
use crate::answer::Verdict;
use crate::course::exercise::{Kind, Origin, Spec};
use crate::order::Arrange;
use crate::text::InputError;

/// Every fault of the course, with each exercise drawn from `seeds` seeds.
pub(crate) fn lint(course: &Course, seeds: u64) -> Vec<Fault> {
    let mut faults = course.faults.clone();
    for lesson in &course.lessons {
        let remarks = lesson.remarks.iter().cloned();
        faults.extend(remarks.map(|(line, message)| Fault {
            file: lesson.file.clone(),
            line,
            message,
        }));
        faults.extend(check(lesson, |content| match content {
            Content::Step(demo) => demo.job()?.record().map(drop),
            Content::Figure(still) => still.find().map(drop),
            Content::Exercise(spec) => spec
                .verify()
                .and_then(|()| check_placeholders(spec))
                .map_err(|error| InputError::new(format!("exercise {}: {error}", spec.id))),
            _ => Ok(()),
        }));
        faults.extend(check_exercises(lesson, 1..=seeds));
    }
    faults.arrange_by(|a, b| (&a.file, a.line).cmp(&(&b.file, b.line)));
    faults
}

/// How each answer that an author states was read, since a text may be taken in several ways.
pub(crate) fn readings(course: &Course) -> Vec<String> {
    let specs = course.lessons.iter().flat_map(|lesson| lesson.exercises());
    let reading = |spec: &Spec| {
        let key = spec.draw(1).ok()?.key;
        Some(format!("{}: the answer {} is judged as {}", spec.address, key.answer(), key.form()))
    };
    specs.filter(|spec| matches!(spec.kind, Kind::Stated(_))).filter_map(reading).collect()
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

/// A word in braces that is still there after a draw was meant to be filled in.
fn check_placeholders(spec: &Spec) -> Result<(), InputError> {
    // A draw that fails is named elsewhere.
    let Ok(exercise) = spec.draw(1) else { return Ok(()) };
    let texts = [&exercise.prompt].into_iter().chain(&spec.hints).chain(&spec.explain);
    let insides = texts
        .flat_map(|text| text.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0)));
    // Where there are no inputs, a short name in braces is more likely a set.
    let shortest = if matches!(spec.kind, Kind::Computed(_)) { 1 } else { 3 };
    let is_a_name = |word: &&str| {
        word.starts_with(|c: char| c.is_ascii_alphabetic())
            && word.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    };
    let mut words = insides.filter(is_a_name).filter(|word| word.len() >= shortest);
    words.next().map_or(Ok(()), |word| {
        Err(InputError::new(format!(
            "nothing fills in {{{word}}}. Only a prompt has placeholders, and they name its inputs. For a set, write {{ {word} }}"
        )))
    })
}

fn check_draw(spec: &Spec, seed: u64) -> Result<(), InputError> {
    let exercise = spec.draw(seed)?;
    let answer = exercise.key.answer();
    if exercise.key.judge(&answer) != Ok(Verdict::Right) {
        return Err(InputError::new(format!("its own answer, {answer}, is not accepted")));
    }
    // "Show me" must be able to open it.
    if let Some(Origin::Run { job, .. }) = exercise.source {
        job.record().map(drop)
    } else {
        Ok(())
    }
}
