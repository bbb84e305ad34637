//! The text of a progress file: a header line, then a JSON record a line.
//!
//! Lines stand alone, so damage to one costs only that one.

use serde::{Deserialize, Serialize};

use super::{Attempt, Bookmark, Draft, Earlier, Progress};

const NAME: &str = "subproblem-progress";
/// Version 2 adds drafts, and 3 their earlier versions. A record is written as the lowest version
/// that holds it, so that older tutors can use it.
const VERSION: u64 = 3;

#[derive(Serialize, Deserialize)]
struct Header {
    #[serde(default)]
    format: String,
    version: u64,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Record {
    Attempt(Attempt),
    Place(Bookmark),
    Draft(Draft),
    Earlier(Earlier),
}

/// An export: the header's fields, with the records beside them.
#[derive(Deserialize)]
struct Bundle {
    records: Vec<serde_json::Value>,
}

pub(super) struct Parsed {
    pub progress: Progress,
    /// The lines that could not be read, counted from 1.
    pub damaged: Vec<usize>,
}

/// The version of a file that a later release wrote.
#[derive(Debug)]
pub(super) struct Newer(pub u64);

pub(super) fn parse(text: &str) -> Result<Parsed, Newer> {
    let first_value = serde_json::Deserializer::from_str(text).into_iter::<Header>().next();
    if let Some(Ok(Header { version, .. })) = first_value
        && version > VERSION
    {
        return Err(Newer(version));
    }
    let mut parsed = Parsed { progress: Progress::default(), damaged: Vec::new() };
    for (number, line) in (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty()) {
        match serde_json::from_str(line.trim()) {
            Ok(Record::Attempt(attempt)) => parsed.progress.add(attempt),
            Ok(Record::Place(place)) => parsed.progress.visit(place),
            Ok(Record::Draft(draft)) => parsed.progress.merge_draft(draft),
            Ok(Record::Earlier(earlier)) => parsed.progress.keep_earlier(earlier),
            Err(_) => match serde_json::from_str::<Header>(line.trim()) {
                Ok(header) if header.version > VERSION => return Err(Newer(header.version)),
                Ok(header) if header.format == NAME => {}
                _ => parsed.damaged.push(number),
            },
        }
    }
    Ok(parsed)
}

/// Reads an export, or a copy of the file itself. `None` if it is neither.
pub(super) fn parse_copy(text: &str) -> Result<Option<Parsed>, Newer> {
    let mut parsed = parse(text)?;
    if let Ok(Bundle { records }) = serde_json::from_str(text) {
        parsed = parse(&records.iter().map(|record| format!("{record}\n")).collect::<String>())?;
    }
    let is_empty = parsed.progress == Progress::default();
    Ok((!is_empty || (parsed.damaged.is_empty() && text.contains(NAME))).then_some(parsed))
}

fn header(progress: &Progress) -> serde_json::Value {
    let version = match (progress.drafts.is_empty(), progress.earlier.is_empty()) {
        (true, true) => 1,
        (false, true) => 2,
        (_, false) => VERSION,
    };
    serde_json::json!(Header { format: NAME.into(), version })
}

fn records(progress: &Progress) -> impl Iterator<Item = serde_json::Value> {
    let attempts = progress.attempts.values().flatten().cloned().map(Record::Attempt);
    let records = attempts.chain(progress.places.values().cloned().map(Record::Place));
    let earlier = progress.earlier.iter().flat_map(|(name, versions)| {
        let named = |version| Record::Earlier(Earlier { name: name.clone(), version });
        versions.oldest_first().iter().cloned().map(named)
    });
    records
        .chain(progress.drafts.values().cloned().map(Record::Draft))
        .chain(earlier)
        .map(|record| serde_json::json!(record))
}

pub(super) fn write(progress: &Progress) -> String {
    [header(progress)]
        .into_iter()
        .chain(records(progress))
        .map(|line| format!("{line}\n"))
        .collect()
}

pub(super) fn bundle(progress: &Progress) -> serde_json::Value {
    let mut bundle = header(progress);
    bundle["records"] = records(progress).collect();
    bundle
}
