//! The pieces that working is laid out in: text, and tables with bars.

use crate::notation::phrase::joined;

pub(crate) struct Section {
    pub title: String,
    pub parts: Vec<Part>,
}

pub(crate) enum Part {
    Text(String),
    /// The first row holds the headings. Each later row may have a bar, as a share of the longest.
    Table(Vec<Vec<String>>, Vec<f64>),
}

impl Part {
    /// Its lines, with bars of up to `bar` cells.
    pub fn lines(&self, bar: usize, measure: impl Fn(&str) -> usize) -> Vec<String> {
        let (rows, bars) = match self {
            Self::Text(text) => return vec![text.clone()],
            Self::Table(rows, bars) => (rows, bars),
        };
        let width = |column: usize| rows.iter().map(|row| measure(&row[column])).max().unwrap_or(0);
        let line = |(index, row): (usize, &Vec<String>)| {
            let cells = row.iter().enumerate().map(|(column, cell)| {
                format!("{}{cell}", " ".repeat(width(column) - measure(cell)))
            });
            let length = index
                .checked_sub(1)
                .and_then(|row| bars.get(row))
                .map_or(0, |share| (share * bar as f64).ceil() as usize);
            format!("  {}  {}", joined(cells, "  "), "█".repeat(length)).trim_end().to_string()
        };
        rows.iter().enumerate().map(line).collect()
    }
}

impl Section {
    pub(super) fn new(title: &str, lines: impl IntoIterator<Item = String>) -> Self {
        Self { title: title.into(), parts: lines.into_iter().map(Part::Text).collect() }
    }

    pub fn lines(&self) -> Vec<String> {
        [format!("{}.", self.title)]
            .into_iter()
            .chain(self.parts.iter().flat_map(|part| part.lines(24, |text| text.chars().count())))
            .collect()
    }
}
