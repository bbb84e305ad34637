//! Data in named columns: a table under its headings, JSON objects, or several named lists.

use super::{Data, Kind};
use crate::notation::phrase::{joined, quoted, series};
use crate::notation::{Number, Unreadable, scan};

/// Headings of columns that only number the rows.
const NUMBERINGS: [&str; 9] = ["", "id", "i", "idx", "index", "no", "nr", "item", "row"];

struct Table {
    headings: Vec<String>,
    rows: Vec<Vec<String>>,
}

fn cells(line: &str, separator: Option<u8>) -> Vec<String> {
    let Some(separator) = separator else {
        return line.split_whitespace().map(|cell| cell.trim_matches('"').into()).collect();
    };
    let mut cells = Vec::new();
    let mut is_quoted = false;
    // A separator between quotes is part of its cell.
    for cell in line.split(|c| {
        is_quoted ^= c == '"';
        c == char::from(separator) && !is_quoted
    }) {
        cells.push(cell.trim().trim_matches('"').into());
    }
    cells
}

fn plain(heading: &str) -> String {
    let word = heading.trim().trim_matches(['"', '\'']).split([' ', '_', '(', '[']).next();
    word.unwrap_or_default().to_lowercase()
}

/// The other headings that mean an input.
fn synonyms(name: &str) -> &'static [&'static str] {
    match name {
        "weights" => &["w", "wt", "size"],
        "values" => &["v", "val", "profit", "price"],
        "x" => &["lon", "lng", "longitude", "re", "real"],
        "y" => &["lat", "latitude", "im", "imag", "imaginary"],
        _ => &[],
    }
}

impl Table {
    /// `[{"x": 1, "y": 2}, …]`. There may be no number outside the objects.
    fn of_objects(text: &str) -> Option<Self> {
        let (mut headings, mut rows) = (Vec::new(), Vec::new());
        for piece in text.split('{') {
            let (object, outside) = piece.split_once('}').unwrap_or(("", piece));
            if outside.contains(|c: char| c.is_ascii_digit()) {
                return None;
            } else if object.is_empty() {
                continue;
            }
            let pairs = cells(object, Some(b',')).into_iter();
            let pairs = pairs.map(|pair| {
                pair.split_once(':')
                    .map(|(key, value)| (plain(key), value.trim().trim_matches('"').to_string()))
            });
            let pairs = pairs.collect::<Option<Vec<_>>>().filter(|_| !object.contains('['))?;
            if headings.is_empty() {
                headings = pairs.iter().map(|(key, _)| key.clone()).collect();
            }
            let value = |key| pairs.iter().find(|(own, _)| own == key).map(|pair| pair.1.clone());
            rows.push(headings.iter().map(|key| value(key).unwrap_or_default()).collect());
        }
        (!rows.is_empty()).then_some(Self { headings, rows })
    }

    /// `x = [1, 2]` and `y = [3, 4]`, or the same as one JSON object.
    fn of_lists(text: &str) -> Option<Self> {
        let (mut headings, mut columns) = (Vec::new(), Vec::new());
        let mut pieces = text.split(']');
        pieces.next_back().filter(|end| !end.contains(char::is_alphanumeric))?;
        for piece in pieces {
            let (name, list) = piece.split_once('[').filter(|(_, list)| !list.contains('['))?;
            let name = name
                .trim_end()
                .strip_suffix(['=', ':'])?
                .trim_start_matches(|c: char| !c.is_alphanumeric());
            headings.push(
                Some(name.trim().trim_matches(['"', '\'']).to_string())
                    .filter(|name| name.chars().all(|c| c.is_alphanumeric() || c == '_'))?,
            );
            columns
                .push(Vec::from_iter(list.split([',', ' ', '\n']).filter(|item| !item.is_empty())));
        }
        let row = |at: usize| {
            columns.iter().map(|list| list.get(at).unwrap_or(&"").to_string()).collect()
        };
        let rows = (0..columns.iter().map(Vec::len).max()?).map(row).collect();
        (headings.len() > 1).then_some(Self { headings, rows })
    }

    /// Lines of cells, under a line with a heading for each. A first column of row names needs none.
    fn of_lines(text: &str) -> Option<Self> {
        let heading = scan::heading(text).last()?.text;
        let separator =
            [b'\t', b';', b',', b'|'].into_iter().find(|&sign| heading.contains(char::from(sign)));
        let mut headings = cells(heading, separator);
        let width = cells(scan::data_lines(text).next()?.text, separator).len();
        if headings.len() + 1 == width
            && scan::data_lines(text).nth(1).is_some()
            && headings.len() > 1
        {
            headings.insert(0, String::new());
        }
        // A spreadsheet fills out the line of a title with empty cells.
        let has_headings = headings.iter().skip(1).any(|heading| !heading.is_empty());
        let is_a_table = has_headings && width == headings.len() && !text.contains(['[', '{']);
        let rows = || scan::data_lines(text).map(|line| cells(line.text, separator)).collect();
        is_a_table.then(|| Self { headings, rows: rows() })
    }

    fn column(&self, name: &str) -> Option<usize> {
        let place =
            |is_it: &dyn Fn(&str) -> bool| self.headings.iter().position(|own| is_it(&plain(own)));
        let stem = |word: &str| word.strip_suffix('s').unwrap_or(word).to_lowercase();
        place(&|own| stem(own) == stem(name))
            .or_else(|| place(&|own| synonyms(name).contains(&own)))
    }

    /// The columns that hold an input: those with its names, or else all that have numbers.
    fn columns_for(&self, name: &str, kind: Kind) -> Option<Vec<usize>> {
        let has_numbers = |&at: &usize| {
            let is_number = |row: &Vec<String>| {
                row.get(at).is_some_and(|cell| cell.replace(',', ".").parse::<Number>().is_ok())
            };
            !NUMBERINGS.contains(&&*plain(&self.headings[at]))
                && self.rows.iter().take(100).any(is_number)
        };
        let numeric = Vec::from_iter((0..self.headings.len()).filter(has_numbers));
        let pair = || self.column("x").zip(self.column("y")).map(|(x, y)| vec![x, y]);
        let single = || {
            self.column(name).map(|at| vec![at]).or((numeric.len() == 1).then(|| numeric.clone()))
        };
        match kind {
            Kind::Points => pair().or((numeric.len() == 2).then_some(numeric)),
            Kind::Matrix => Some(numeric).filter(|columns| !columns.is_empty()),
            Kind::ComplexList => pair().or_else(single),
            _ => single(),
        }
    }
}

impl Data<'_> {
    /// Takes its columns from JSON objects, or from named lists.
    pub(super) fn take_records(&mut self) -> Result<(), Unreadable> {
        if !self.text.contains([':', '=']) {
            return Ok(());
        }
        let has_columns = |table: &Table| match self.kind {
            // Otherwise each list is a point or a row.
            Kind::Points => table.column("x").and(table.column("y")).is_some(),
            kind => kind != Kind::Matrix,
        };
        let table = Table::of_objects(&self.text)
            .or_else(|| Table::of_lists(&self.text).filter(has_columns));
        table.map_or(Ok(()), |table| self.take_columns(&table))
    }

    /// Takes its columns from a table with headings, and says whether it is one.
    pub(super) fn take_table(&mut self) -> Result<bool, Unreadable> {
        // Words over one line of numbers are its title.
        let is_meant = |table: &Table| {
            table.rows.len() > 1 || table.columns_for(self.name, self.kind).is_some()
        };
        let table = Table::of_lines(&self.text).filter(is_meant);
        table.map_or(Ok(false), |table| self.take_columns(&table).map(|()| true))
    }

    fn take_columns(&mut self, table: &Table) -> Result<(), Unreadable> {
        let named = |columns: &[usize]| {
            series(columns.iter().map(|&at| quoted(&table.headings[at])), "and")
        };
        let all = Vec::from_iter(0..table.headings.len());
        let columns = table.columns_for(self.name, self.kind).ok_or_else(|| {
            let wanted = match self.kind {
                Kind::Points => "Name the two that are wanted x and y".into(),
                _ => format!("Name the one that is wanted {}", self.name),
            };
            Unreadable(format!("it is a table with the columns {}. {wanted}", named(&all)))
        })?;
        let is_a_total =
            |cell: &String| ["total", "totals", "sum", "mean", "average"].contains(&&*plain(cell));
        let has_totals = table.rows.last().is_some_and(|last| last.iter().any(is_a_total));
        self.notes
            .extend(has_totals.then(|| "the last row is taken as a total, and is left out".into()));
        let mut lines = Vec::new();
        for (number, row) in (1..).zip(&table.rows[..table.rows.len() - usize::from(has_totals)]) {
            if let Some(&at) = columns.iter().find(|&&at| row.get(at).is_none_or(String::is_empty))
            {
                return Err(Unreadable(format!(
                    "in row {number}, the cell under {} is empty",
                    named(&[at])
                )));
            } else if row.len() != all.len() {
                return Err(Unreadable(format!(
                    "row {number} has {} cells, but there are {} headings",
                    row.len(),
                    all.len()
                )));
            }
            let cells = Vec::from_iter(columns.iter().map(|&at| &row[at]));
            if let Some(cell) = cells.iter().find(|cell| cell.contains(',')) {
                return Err(scan::ambiguous(cell));
            } else if let Some(cell) = cells
                .iter()
                .find(|cell| self.kind != Kind::ComplexList && cell.parse::<Number>().is_err())
            {
                return Err(Unreadable(format!(
                    "in row {number}, {} is not a number",
                    quoted(cell)
                )));
            }
            lines.push(joined(cells, " "));
        }
        let others = if columns.len() < all.len() { ", and the rest is left out" } else { "" };
        self.notes.push(format!("it is taken from under {}{others}", named(&columns)));
        // In brackets, no row can be taken for a count.
        self.text = match columns.len() {
            1 if self.kind != Kind::Matrix => format!("[{}]", lines.join(", ")),
            _ => format!("[[{}]]", lines.join("] [")),
        }
        .into();
        Ok(())
    }
}
