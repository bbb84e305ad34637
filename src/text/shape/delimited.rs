//! Lines of cells under a line of headings: CSV, and the same with tabs, semicolons, bars or spaces.

use super::table::Table;
use crate::text::phrase::counted;
use crate::text::{Number, Unreadable, scan};

/// Put after the text, as a line of its own. If it is not read as one, a quote was left open.
const END: &str = "\0";

type Record = Vec<String>;

/// The records that hold anything.
fn records(text: &str, separator: u8) -> impl Iterator<Item = Record> {
    let source = std::io::Read::chain(text.as_bytes(), &b"\n\0"[..]);
    let mut reader = csv::ReaderBuilder::new();
    reader.delimiter(separator).has_headers(false).flexible(true);
    // Text in memory, with rows of any length, gives the reader no way to fail.
    let all = reader.from_reader(source).into_records().map_while(Result::ok);
    let cells = move |record: csv::StringRecord| {
        let cells =
            record.iter().map(str::trim).filter(|cell| separator != b' ' || !cell.is_empty());
        Record::from_iter(cells.map(String::from))
    };
    all.map(cells).filter(|record| record.iter().any(|cell| !cell.is_empty()))
}

fn is_a_number(cell: &str) -> bool {
    cell.parse::<Number>().is_ok()
}

fn starts_as_a_comment(record: &Record) -> bool {
    scan::without_comment(&record[0]).is_empty() && !record[0].is_empty()
}

/// The line of headings, and how many records come up to and with it. Titles may stand above it.
fn headings(text: &str, separator: u8, name: &str) -> Option<(Record, usize)> {
    // A first column may have `#` for its heading.
    let is_a_comment = |record: &Record| {
        starts_as_a_comment(record) && (record[0] != "#" || separator == b' ' || record.len() == 1)
    };
    let mut above = None;
    let lines = (1..).zip(records(text, separator)).filter(|(_, record)| !is_a_comment(record));
    for (index, (count, record)) in lines.take(scan::MAX_HEADING_LINES).enumerate() {
        let line = record.join(" ");
        let is_a_heading = scan::is_a_heading(line.trim_start_matches("# "), index);
        // A row whose number is missing or spoilt has only words too.
        let is_missing = |cell: &String| ["", "n/a", "na", "nan"].contains(&&*cell.to_lowercase());
        let is_a_row = above.as_ref().is_some_and(|(known, _): &(Record, _)| {
            let table = Table { headings: known.clone(), rows: Vec::new(), note: None };
            known.len() == record.len()
                && !known[1..].contains(&String::new())
                && (record[1..].iter().any(is_missing) || table.column(name).is_some())
        });
        if !is_a_heading || is_a_row {
            break;
        }
        above = Some((record, count));
    }
    // A spreadsheet fills out the line of a title with empty cells.
    above.filter(|(record, _)| record.iter().skip(1).any(|heading| !heading.is_empty()))
}

/// Takes a comment such as `# the last` off the end of a row that ends in a number.
fn drop_remark(row: &mut Record, separator: u8) {
    let is_remarked = |(at, cell): &(usize, &String)| match scan::without_comment(cell).trim() {
        "" => separator == b' ' && *at > 0 && is_a_number(&row[at - 1]) && *cell == "#",
        start => start != *cell && is_a_number(start) && cell.contains(" #"),
    };
    if let Some((at, cell)) = row.iter().enumerate().find(is_remarked) {
        let start = scan::without_comment(cell).trim().to_string();
        row.truncate(at);
        row.extend((!start.is_empty()).then_some(start));
    }
}

/// `None` if the text is not such a table. A first column of row names needs no heading.
pub(super) fn read(text: &str, name: &str) -> Result<Option<Table>, Unreadable> {
    let found = b"\t;,| ".iter().find_map(|&sign| Some((sign, headings(text, sign, name)?)));
    let Some((separator, (mut headings, skipped))) = found else { return Ok(None) };
    // People put a space before an opening quote, though CSV has none there.
    let text = match char::from(separator) {
        ' ' => text.replace('\t', " "),
        sign => text.replace(&format!("{sign} \""), &format!("{sign}\"")),
    };
    let mut rows = Vec::from_iter(records(&text, separator).skip(skipped));
    let is_closed = rows.pop_if(|last| *last == [END]).is_some();
    rows.iter_mut().for_each(|row| drop_remark(row, separator));

    // CSV has no comments, so a line that starts with `#` is one only if it can't be a row.
    let plain = || rows.iter().filter(|row| !starts_as_a_comment(row));
    let width = plain().next().map_or(headings.len(), Vec::len);
    let starts_with_numbers = plain().next().is_some() && plain().all(|row| is_a_number(&row[0]));
    let lines = rows.len();
    rows.retain(|row| {
        let has_a_number = || row.iter().any(|cell| is_a_number(cell));
        !starts_as_a_comment(row) || row.len() == width && !starts_with_numbers && has_a_number()
    });

    if headings.len() + 1 == width && rows.len() > 1 {
        headings.insert(0, String::new());
    }
    let is_bracketed = |cell: &String| {
        cell.strip_prefix(['[', '{']).is_some_and(|rest| {
            is_a_number(rest.trim_matches(['[', ']', '}', ',', ' '])) || rest.is_empty()
        })
    };
    match rows.first() {
        Some(first) if first.iter().any(is_bracketed) => Ok(None),
        Some(_) if !is_closed => {
            Err(Unreadable(format!("in row {}, a quote is opened and never closed", rows.len())))
        }
        Some(_) if width == headings.len() => {
            let comments = Some(lines - rows.len()).filter(|&count| count > 0);
            let note = comments
                .map(|count| format!("it has {}, left out", counted(count, "comment line")));
            Ok(Some(Table { headings, rows, note }))
        }
        _ => Ok(None),
    }
}
