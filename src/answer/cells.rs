//! An answer that is some cells of a table.

use super::working::bracketed;
use super::{Fault, Form, split_outside_brackets};
use crate::answer::AnswerKind;
use crate::formula::read_exact;
use crate::text::Unreadable;
use crate::text::phrase::{joined, quoted};

/// In bytes. It bounds the depth of brackets.
const LONGEST: usize = 400;

/// The indices in `k[3][9-6], (2, 4) and row 1 column 0`, if it has nothing else but the table's name.
fn indices(text: &str, table: &str, join: &str, dimensions: usize) -> Option<Vec<usize>> {
    let (mut found, mut rest) = (Vec::new(), Some(text).filter(|text| text.len() <= LONGEST)?);
    let mut is_named = false;
    loop {
        rest = rest.trim_start_matches([' ', ',', ';', '&', '_']);
        if table.contains(|c: char| !c.is_alphabetic())
            && let Some(after) = rest.strip_prefix(table)
        {
            (rest, is_named) = (after, true);
            continue;
        }
        let run = |is_part: fn(char) -> bool| {
            rest.split_at(rest.find(|c| !is_part(c)).unwrap_or(rest.len()))
        };
        let (word, digits) = (run(char::is_alphabetic), run(|c| c.is_ascii_digit()));
        let place = found.len() % dimensions;
        rest = match (bracketed(rest), word.0) {
            _ if rest.is_empty() => return (!is_named).then_some(found),
            (Some((inside, after)), _) => {
                let index = |item: &&str| read_exact(item)?.to_usize();
                let items: Option<Vec<_>> =
                    split_outside_brackets(inside, |c| c == ',').iter().map(index).collect();
                found.extend(items.or_else(|| indices(inside, table, join, dimensions))?);
                // Only cells that have brackets are added, since 3 + 1 would be one number.
                after.trim_start().strip_prefix('+').unwrap_or(after)
            }
            (_, "") => {
                found.push(digits.0.parse().ok()?);
                digits.1
            }
            (_, "and" | "row" | "dp") if place == 0 => word.1,
            (_, "column" | "col") if place == 1 => word.1,
            (_, name) if [table, join].contains(&name) && place == 0 => word.1,
            _ => return None,
        };
        is_named = !word.0.is_empty();
    }
}

/// How a subproblem is written: `S[3][9]` as a cell, or `S(3,9)` as a call.
#[derive(Clone)]
pub(crate) struct Naming {
    pub table: String,
    pub is_cell: bool,
}

impl Naming {
    pub fn of(&self, indices: &[usize]) -> String {
        match self.is_cell {
            true => format!("{}[{}]", self.table, joined(indices, "][")),
            false => format!("{}({})", self.table, joined(indices, ",")),
        }
    }
}

/// Cells of a table, in any order.
#[derive(Clone)]
pub(crate) struct Cells {
    naming: Naming,
    indices: Vec<Vec<usize>>,
    /// The cell that "up", "left" and "diagonal" are taken from, where those can be answers.
    origin: Option<[usize; 2]>,
    /// The word that the recurrence joins these cells with, such as `max` or `or`.
    join: &'static str,
}

impl Cells {
    pub fn new(naming: Naming, cells: impl IntoIterator<Item = Vec<usize>>) -> Self {
        let mut indices: Vec<_> = cells.into_iter().collect();
        indices.sort();
        indices.dedup();
        Self { naming, indices, origin: None, join: "" }
    }

    pub fn joined_by(self, join: &'static str) -> Self {
        Self { join, ..self }
    }

    pub fn seen_from(self, origin: Option<[usize; 2]>) -> Self {
        Self { origin, ..self }
    }

    fn in_direction(&self, word: &str) -> Option<Self> {
        let [up, left] = match &*word.to_lowercase() {
            "up" | "above" | "↑" => [1, 0],
            "left" | "←" => [0, 1],
            "diagonal" | "diagonally" | "↖" => [1, 1],
            _ => return None,
        };
        let [row, column] = self.origin?;
        Some(Self::new(
            self.naming.clone(),
            [vec![row.checked_sub(up)?, column.checked_sub(left)?]],
        ))
    }

    fn dimensions(&self) -> usize {
        self.indices.first().map_or(1, Vec::len)
    }

    fn name(&self, cell: &[usize]) -> String {
        self.naming.of(cell)
    }
}

impl PartialEq for Cells {
    fn eq(&self, other: &Self) -> bool {
        self.indices == other.indices
    }
}

impl Form for Cells {
    const KIND: AnswerKind = AnswerKind::Cells;

    fn describe(&self) -> String {
        let (cell, bare) = match self.dimensions() {
            1 => (vec![0], "0"),
            _ => (vec![0, 0], "0 0"),
        };
        format!("each as {} or just {bare}, with commas between", self.name(&cell))
    }

    fn names(&self) -> &'static [&'static str] {
        &["cells", "calls"]
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        if let Some(cell) = self.in_direction(typed) {
            return Ok(cell);
        }
        let unreadable =
            || Unreadable(format!("{} does not give all the indices of a cell", quoted(typed)));
        let table = &self.naming.table;
        let numbers =
            indices(&typed.to_lowercase(), &table.to_lowercase(), self.join, self.dimensions())
                .ok_or_else(unreadable)?;
        if numbers.is_empty() || !numbers.len().is_multiple_of(self.dimensions()) {
            return Err(unreadable());
        }
        Ok(Self::new(self.naming.clone(), numbers.chunks(self.dimensions()).map(<[usize]>::to_vec)))
    }

    fn write(&self) -> String {
        joined(self.indices.iter().map(|cell| self.name(cell)), " ")
    }

    fn fault(&self, given: &Self) -> Fault {
        Fault::Other(match given.indices.iter().find(|cell| !self.indices.contains(cell)) {
            Some(stray) if self.indices.len() == 1 => format!("It is not {}.", self.name(stray)),
            Some(stray) => format!("{} is not one of them.", self.name(stray)),
            None => "Right so far, but that is not all of them.".into(),
        })
    }
}
