//! `subproblem progress report`: what the exports of a class say, taken together.

use crate::order::Arrange;
use crate::study::progress::PROGRAMS;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::path::PathBuf;

use serde_json::{Value, json};

use super::progress::LARGEST_IMPORT;
use super::{Done, Output, Status};
use crate::course::lesson::Course;
use crate::study::mastery;
use crate::study::progress::{Outcome, Progress};
use crate::text::ascii::Charset;
use crate::text::phrase::{counted, joined, quoted};
use crate::text::{InputError, files};

const CAUTION: &str =
    "Students can edit their own records, so this is a guide and not a gradebook.";
/// The length of each list, in the text. The other forms have all of it.
const MOST_SHOWN: usize = 10;
const COLUMNS: [&str; 12] = [
    "kind",
    "student",
    "unit",
    "solved",
    "mastered",
    "exercises",
    "exercise",
    "missed",
    "tried",
    "slip",
    "students",
    "times",
];

/// Each student's name and record. A name is that of the file, or its whole path if two are alike.
fn read(paths: &[PathBuf], output: &Output) -> Vec<(String, Progress)> {
    let paths = BTreeSet::from_iter(paths);
    let student = |path: &&PathBuf| {
        let text = files::read_file(path, LARGEST_IMPORT, false).map_err(|cause| cause.0);
        let read = text.and_then(|text| Progress::read_copy(&text));
        let (progress, unreadable) = read
            .map_err(|cause| output.warn(&format!("skipped {}: {cause}", path.display())))
            .ok()?;
        if unreadable > 0 {
            output.warn(&format!(
                "note: {}: {} could not be read",
                path.display(),
                counted(unreadable, "record")
            ));
        }
        let is_alone =
            paths.iter().filter(|other| other.file_stem() == path.file_stem()).count() == 1;
        let name = path.file_stem().filter(|_| is_alone).unwrap_or(path.as_os_str());
        Some((one_line(&name.to_string_lossy()), progress))
    };
    paths.iter().filter_map(student).collect()
}

/// The exercises that were missed, and the slips that were made, by the most students first.
fn misses(students: &[(String, Progress)]) -> [Vec<Value>; 2] {
    let mut exercises = BTreeMap::<&str, [usize; 2]>::new();
    let mut slips = BTreeMap::<(&str, &str), (BTreeSet<&str>, usize)>::new();
    for (name, progress) in students {
        for exercise in progress.exercises() {
            let ([missed, tried], attempts) =
                (exercises.entry(exercise).or_default(), progress.attempts(exercise));
            *missed +=
                usize::from(attempts.iter().any(|attempt| attempt.outcome < Outcome::Assisted));
            *tried += 1;
            for slip in attempts.iter().filter_map(|attempt| attempt.slip.as_deref()) {
                let (who, times) = slips.entry((slip, exercise)).or_default();
                who.insert(name);
                *times += 1;
            }
        }
    }
    let (mut exercises, mut slips) = (Vec::from_iter(exercises), Vec::from_iter(slips));
    exercises.retain(|(_, [missed, _])| *missed > 0);
    exercises.arrange_by_key(|&(_, [missed, tried])| (Reverse(missed), tried));
    slips.arrange_by_key(|(_, (who, times))| Reverse((who.len(), *times)));
    [
        exercises.iter().map(|(exercise, [missed, tried])| json!({ "exercise": exercise, "missed": missed, "tried": tried })).collect(),
        slips.iter().map(|((slip, exercise), (who, times))| json!({ "slip": slip, "exercise": exercise, "students": who.len(), "times": times })).collect(),
    ]
}

/// A spreadsheet would run a cell that starts as a formula does, so an apostrophe marks it as text.
fn cell(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("{guard}{text}")
}

/// Text from a student's file, which must not start a line of its own or reach the terminal.
fn one_line(text: &str) -> String {
    Charset::Unicode.render(&text.replace(['\n', '\u{2028}', '\u{2029}'], " ")).into()
}

/// It is for a spreadsheet, so it is UTF-8 in any locale.
fn csv<'a>(rows: impl Iterator<Item = (&'a str, Value)>) -> io::Result<Vec<u8>> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer.write_record(COLUMNS)?;
    for (kind, mut row) in rows {
        row["kind"] = json!(kind);
        writer.write_record(COLUMNS.map(|column| match &row[column] {
            Value::Null => String::new(),
            Value::String(text) => cell(&one_line(text)),
            number => number.to_string(),
        }))?;
    }
    writer.into_inner().map_err(|error| error.into_error())
}

pub(super) fn report(
    course: &Course,
    paths: &[PathBuf],
    is_csv: bool,
    output: &mut Output,
) -> Done {
    let students = read(paths, output);
    if students.is_empty() {
        return Err(InputError::new("none of those files is an export of progress").into());
    }
    let tried = students.iter().flat_map(|(_, progress)| progress.exercises());
    let lessons = tried
        .filter(|address| !address.starts_with(PROGRAMS))
        .filter_map(|address| Some(address.split_once('/')?.0));
    let unknown = BTreeSet::from_iter(
        lessons.filter(|id| course.lessons.iter().all(|lesson| lesson.id != *id)),
    );
    if !unknown.is_empty() {
        let names = joined(unknown.into_iter().map(quoted), ", ");
        output.warn(&format!(
            "note: no unit counts the work on {names}. Give the folder with --lessons"
        ));
    }
    let units = Vec::from_iter(
        students.iter().map(|(name, progress)| (name, mastery::units(course, progress))),
    );
    let [missed, slips] = misses(&students);
    let as_csv = || {
        let mastery = units.iter().flat_map(|(name, units)| {
            units.iter().map(move |unit| {
                let mut row = json!(unit);
                row["student"] = json!(name);
                ("mastery", row)
            })
        });
        let lists = [("missed", &missed), ("slip", &slips)]
            .into_iter()
            .flat_map(|(kind, rows)| rows.iter().map(move |row| (kind, row.clone())));
        csv(mastery.chain(lists))
    };
    let as_text = || {
        let width = students.iter().map(|(name, _)| name.chars().count()).max().unwrap_or(0).max(4);
        let row = |name: &str, cells: Vec<String>| {
            format!(
                "  {name:width$}{}",
                String::from_iter(cells.iter().map(|cell| format!("{cell:>6}")))
            )
        };
        let names = (1..).zip(&units[0].1).map(|(number, unit)| {
            format!("  {number:>2}  {} ({})", unit.unit, counted(unit.exercises, "exercise"))
        });
        let heading =
            row("Unit", (1..=units[0].1.len()).map(|number| number.to_string()).collect());
        let rows = units.iter().map(|(name, units)| {
            row(
                name,
                units.iter().map(|unit| format!("{}/{}", unit.solved, unit.mastered)).collect(),
            )
        });
        let list = |rows: &[Value], line: fn(&Value) -> String| {
            if rows.is_empty() {
                "  (none)".into()
            } else {
                joined(rows.iter().take(MOST_SHOWN).map(line), "\n")
            }
        };
        format!(
            "Exercises solved/mastered, for {}\n{heading}\n{}\n\n{}\n\nMost missed, by students who missed it or revealed it, of those who tried\n{}\n\nCommonest slips, by students\n{}\n\n{CAUTION}",
            counted(students.len(), "student"),
            joined(rows, "\n"),
            joined(names, "\n"),
            list(&missed, |row| format!(
                "  {} of {}  {}",
                row["missed"],
                row["tried"],
                one_line(row["exercise"].as_str().unwrap_or_default())
            )),
            list(&slips, |row| format!(
                "  {}  {}, in {}",
                row["students"],
                one_line(row["slip"].as_str().unwrap_or_default()),
                one_line(row["exercise"].as_str().unwrap_or_default())
            )),
        )
    };
    if is_csv {
        output.warn(&format!("note: {CAUTION}"));
    }
    if is_csv && !output.json {
        output.bytes(&as_csv()?)?;
        return Ok(Status::Done);
    }
    output.report(
        || json!({ "students": Value::from_iter(units.iter().map(|(name, units)| json!({ "name": name, "units": units }))), "missed": missed, "slips": slips, "caution": CAUTION }),
        as_text,
    )?;
    Ok(Status::Done)
}
