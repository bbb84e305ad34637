//! Lines of bare numbers: a count before them, an empty cell among them, or columns side by side.

use super::{Data, Kind};
use crate::text::Unreadable;
use crate::text::phrase::{counted, quoted};
use crate::text::scan::{self, chunks, is_closing, is_opening};

fn cells(line: &str) -> impl Iterator<Item = &str> {
    chunks(line).flat_map(|chunk| chunk.split(','))
}

impl Data<'_> {
    pub(super) fn check_cells(&mut self) -> Result<(), Unreadable> {
        let has_a_gap = |line: &str| {
            let line = line.replace(' ', "");
            let is_a_row = !line.contains(is_opening) && line.contains(char::is_alphanumeric);
            line.contains("\"\"") && !line.contains(|c: char| c.is_ascii_digit())
                || is_a_row && (line.starts_with(',') || line.trim_end_matches(',').contains(",,"))
        };
        let lines = (1..)
            .zip(self.text.lines())
            .filter(|(_, line)| line.contains([',', '"']) && !line.trim_start().starts_with('#'));
        let mut lines =
            lines.filter(|(_, line)| !line.contains(|c: char| c.is_alphabetic() && c != 'e'));
        match lines.find(|(_, line)| has_a_gap(line)).map(|(number, _)| number) {
            Some(number) => {
                self.doubt(format!("line {number} has an empty cell"), "Fill it in, or take it out")
            }
            None => Ok(()),
        }
    }

    pub(super) fn take_count(&mut self) -> Result<(), Unreadable> {
        let mut lines = scan::data_lines(&self.text).map(|line| line.text);
        let Some(first) = lines.next().map(String::from) else { return Ok(()) };
        let is_a_list = matches!(self.kind, Kind::List | Kind::Coefficients);
        let widths = Vec::from_iter(lines.map(|line| cells(line).count()));
        if first.contains(is_opening) || widths.is_empty() {
            return if is_a_list { self.check_rows() } else { Ok(()) };
        }
        let head = Vec::from_iter(cells(&first).map(|cell| cell.parse::<usize>().ok()));
        let (rows, total) = (widths.len(), widths.iter().sum::<usize>());
        let are_all = |width: usize| widths.iter().all(|&own| own == width);
        // Written terms and complex numbers may have spaces in them.
        let is_bare = !scan::data_lines(&self.text)
            .any(|line| line.text.contains(|c: char| c.is_alphabetic() && !"eE".contains(c)));
        let meaning = match (self.kind, &head[..]) {
            (Kind::Points, &[Some(n)]) if n == rows => "the number of points",
            (Kind::Matrix, &[Some(n)]) if n == rows && !are_all(1) => "the number of rows",
            (Kind::Matrix, &[Some(n), Some(2)]) if n == rows && are_all(2) => {
                return self.doubt(
                    format!("its first line, {}, may be its size or a row", quoted(&first)),
                    "Take the line out, or put each row in brackets",
                );
            }
            (Kind::Matrix, &[Some(n), Some(m)]) if n == rows && are_all(m) => "its size",
            (Kind::Points, &[Some(n)]) => {
                return Err(Unreadable(format!(
                    "its first line gives {n} as the number of points, but the file has {rows}"
                )));
            }
            (Kind::Points | Kind::Matrix, _) => return Ok(()),
            (_, &[Some(n)]) if are_all(1) => {
                if n == rows && rows > 1 {
                    self.notes.push(format!(
                        "the first line, {n}, is taken as a value. If it is a count, take it out"
                    ));
                }
                return Ok(());
            }
            (Kind::ComplexList, &[Some(n)]) if n == rows => "the number of values",
            _ if !is_bare => return Ok(()),
            (_, &[Some(n)]) if n == total => "the number of values",
            (Kind::Coefficients, &[Some(n)]) if n + 1 == total => {
                "one less than the number of values, as a degree is"
            }
            (Kind::ComplexList, [_, _]) if are_all(2) => return Ok(()),
            _ => return self.check_lines(head.len(), &widths),
        };
        self.notes.push(format!("the first line, {}, is taken as {meaning}", quoted(&first)));
        // Its line stays, blank, so that a later message gives the right line.
        let before = self
            .text
            .split_inclusive('\n')
            .take_while(|line| !line.trim_start().starts_with(&first));
        let start = before.map(str::len).sum::<usize>();
        self.text =
            format!("{}{}", &self.text[..start], self.text[start..].replacen(&first, "", 1)).into();
        Ok(())
    }

    /// A list may run over several lines, if they look like neither a header nor two columns.
    fn check_lines(&mut self, first: usize, widths: &[usize]) -> Result<(), Unreadable> {
        let total = widths.iter().sum::<usize>();
        // A count or a capacity may stand on a line of its own, above the columns or below them.
        let lines = || [&first].into_iter().chain(widths);
        let has_two_columns =
            lines().all(|&width| width <= 2) && lines().filter(|&&width| width == 2).count() > 1;
        match (first, widths) {
            (1, _) if widths.iter().all(|&width| width == 1) => Ok(()),
            _ if has_two_columns => self.doubt(
                "it has two columns".into(),
                &format!("Put a line of headings over them, with {} over the one that is wanted", self.name),
            ),
            (..=3, [second, more @ ..]) if first < *second || first > *second && !more.is_empty() => self.doubt(
                format!("its first line has {} and may be a count or a target, but it does not match the {total} that follow", counted(first, "number")),
                "Keep only the list",
            ),
            (1, [1, ..]) => self.doubt(
                "it starts with lines of one number, which may be a count and a target".into(),
                "Keep only the list",
            ),
            _ => {
                self.notes.push(format!("its {} lines are read as one list", widths.len() + 1));
                Ok(())
            }
        }
    }

    /// Doubts rows in brackets or between semicolons, where one list is wanted.
    fn check_rows(&mut self) -> Result<(), Unreadable> {
        if !self.text.contains(|c| is_closing(c) || c == ';')
            || self.text.contains(|c: char| c.is_alphabetic() && !"eE".contains(c))
        {
            return Ok(());
        }
        let rows = self.text.split(|c| is_closing(c) || c == ';');
        let mut rows = rows.filter(|row| {
            row.contains(is_opening) && cells(row).nth(1).is_some() || chunks(row).nth(1).is_some()
        });
        match rows.nth(1).is_some() {
            true => return self.doubt("it has several rows".into(), "One list is wanted"),
            false if self.text.matches(is_opening).nth(1).is_some() => {
                self.notes.push("it has lists inside it, and is read as one flat list".into())
            }
            false => {}
        }
        Ok(())
    }
}
