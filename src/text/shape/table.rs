//! Data in named columns: a table under its headings, JSON objects, or several named lists.

use super::{Data, Kind, delimited, literals};
use crate::text::phrase::{joined, quoted, series};
use crate::text::{Number, Unreadable, scan};

/// The words in the heading of a column that only numbers the rows.
const NUMBERINGS: [&str; 10] =
    ["id", "i", "idx", "index", "no", "nr", "number", "item", "row", "unnamed"];

pub(super) struct Table {
    pub headings: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// What was assumed in finding the rows.
    pub note: Option<String>,
}

/// A heading's words in small letters, so `Weight (kg)` gives `weight` and `kg`.
fn words(heading: &str) -> Vec<String> {
    let words = heading.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.map(str::to_lowercase).collect()
}

fn is_a_numbering(heading: &str) -> bool {
    match &words(heading)[..] {
        [only] if only == "number" => false,
        [.., last] if last == "id" => true,
        words => words.iter().all(|word| NUMBERINGS.contains(&&**word) || word == "0"),
    }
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
    /// Named lists side by side. A short one is filled out with empty cells.
    pub fn of_columns(columns: Vec<(String, Vec<String>)>) -> Self {
        let (headings, lists): (_, Vec<_>) = columns.into_iter().unzip();
        let row = |at| lists.iter().map(|list| list.get(at).cloned().unwrap_or_default()).collect();
        let rows = (0..lists.iter().map(Vec::len).max().unwrap_or(0)).map(row).collect();
        Self { headings, rows, note: None }
    }

    /// Whether named lists are its columns. Otherwise each list is a point or a row.
    pub fn has_columns_of(&self, kind: Kind) -> bool {
        match kind {
            Kind::Points => self.column("x").and(self.column("y")).is_some(),
            kind => kind != Kind::Matrix,
        }
    }

    /// The one column that fits a name best. A heading that only starts with it, as `weight_kg`
    /// does, is the last choice.
    pub fn column(&self, name: &str) -> Option<usize> {
        let stem = |word: &str| {
            word.strip_suffix('s').filter(|stem| !stem.is_empty()).unwrap_or(word).to_lowercase()
        };
        let distance = |heading: &String| {
            let words = words(heading);
            let is_the_name = stem(words.first()?) == stem(name);
            match heading.eq_ignore_ascii_case(name) {
                true => Some((false, false, heading != name, false)),
                false => (is_the_name || synonyms(name).contains(&&*words[0])).then_some((
                    words.len() > 1,
                    !is_the_name,
                    true,
                    true,
                )),
            }
        };
        let distances = Vec::from_iter(self.headings.iter().map(distance));
        let least = distances.iter().flatten().min().copied();
        let mut best = (0..distances.len()).filter(|&at| least.is_some() && distances[at] == least);
        best.next().filter(|_| best.next().is_none())
    }

    /// The columns that hold an input: those with its names, or else all that have numbers.
    fn columns_for(&self, name: &str, kind: Kind) -> Option<Vec<usize>> {
        let has_numbers = |&at: &usize| {
            let is_number = |row: &Vec<String>| {
                row.get(at).is_some_and(|cell| cell.replace(',', ".").parse::<Number>().is_ok())
            };
            !is_a_numbering(&self.headings[at]) && self.rows.iter().take(100).any(is_number)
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
    /// Takes its columns from objects, or from named lists.
    pub(super) fn take_records(&mut self) -> Result<(), Unreadable> {
        if !self.text.contains([':', '=']) || self.take_objects()? {
            return Ok(());
        }
        let table = literals::dictionaries(&self.text).or_else(|| {
            literals::lists(&self.text).filter(|table| table.has_columns_of(self.kind))
        });
        table.map_or(Ok(()), |table| self.take_columns(&table))
    }

    /// Takes its columns from a table with headings, and says whether it is one.
    pub(super) fn take_table(&mut self) -> Result<bool, Unreadable> {
        // Words over one line of numbers are its title.
        let is_meant = |table: &Table| {
            table.rows.len() > 1 || table.columns_for(self.name, self.kind).is_some()
        };
        let table = delimited::read(&self.text, self.name)?.filter(is_meant);
        table.map_or(Ok(false), |table| self.take_columns(&table).map(|()| true))
    }

    pub(super) fn take_columns(&mut self, table: &Table) -> Result<(), Unreadable> {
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
        self.notes.extend(table.note.clone());
        let is_a_total = |cell: &String| {
            let totals = ["total", "totals", "sum", "mean", "average"];
            words(cell).first().is_some_and(|first| totals.contains(&&**first))
        };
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
