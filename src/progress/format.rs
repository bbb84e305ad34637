//! The text of a progress file: a header line, then a JSON record a line.
//!
//! Lines stand alone, so damage to one costs only that one.

use serde::{Deserialize, Serialize};

use super::{Attempt, Place, Progress};

const NAME: &str = "subproblem-progress";
const VERSION: u64 = 1;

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
    Place(Place),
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
    if let Some(Ok(Header { version: version @ 2.., .. })) = first_value {
        return Err(Newer(version));
    }
    let mut parsed = Parsed { progress: Progress::default(), damaged: Vec::new() };
    for (number, line) in (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty()) {
        match serde_json::from_str(line.trim()) {
            Ok(Record::Attempt(attempt)) => parsed.progress.add(attempt),
            Ok(Record::Place(place)) => parsed.progress.visit(place),
            Err(_) => match serde_json::from_str::<Header>(line.trim()) {
                Ok(header) if header.version > VERSION => return Err(Newer(header.version)),
                Ok(header) if header.format == NAME => {}
                _ => parsed.damaged.push(number),
            },
        }
    }
    Ok(parsed)
}

pub(super) fn write(progress: &Progress) -> String {
    let attempts = progress.attempts.values().flatten().cloned().map(Record::Attempt);
    let records = attempts.chain(progress.places.values().cloned().map(Record::Place));
    let header = serde_json::json!(Header { format: NAME.into(), version: VERSION });
    let lines = [header].into_iter().chain(records.map(|record| serde_json::json!(record)));
    lines.map(|line| format!("{line}\n")).collect()
}
