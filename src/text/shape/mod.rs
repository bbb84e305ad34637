//! Reading the shape of some data before its numbers.
//!
//! Each stage takes away one thing that a file or a printout puts round the data, and says what it
//! assumed. What is left is in the plain forms that the readers of numbers take.

mod counts;
mod delimited;
mod json;
mod literals;
mod printouts;
mod table;
#[cfg(test)]
mod tests;

use std::borrow::Cow;

pub(crate) use printouts::unwrapped;

use super::phrase::quoted;
use super::{Unreadable, named, scan};

/// What an input holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// A number, or a word.
    Single,
    List,
    /// A list that a file may announce as one shorter than it is, by a degree or a number of gaps.
    Coefficients,
    ComplexList,
    Points,
    Matrix,
    /// Any characters at all.
    Text,
}

/// An input on its way to a plain form.
pub(super) struct Data<'a> {
    pub text: Cow<'a, str>,
    pub notes: Vec<String>,
    name: &'a str,
    kind: Kind,
    is_file: bool,
}

impl<'a> Data<'a> {
    pub fn read(
        text: &'a str,
        name: &'a str,
        kind: Kind,
        is_file: bool,
    ) -> Result<Self, Unreadable> {
        let mut data = Self { text: text.into(), notes: Vec::new(), name, kind, is_file };
        if is_file && text.trim().is_empty() {
            data.notes.push("the file is empty".into());
            return Ok(data);
        }
        match kind {
            Kind::Text => data.take_sequence()?,
            Kind::Single => {
                data.take_member();
                data.take_name();
                if let Some(number) = named::bare_number(&data.text) {
                    data.text = number.to_string().into();
                }
            }
            _ => {
                data.take_member();
                data.take_records()?;
                data.take_name();
                data.take_printout()?;
                if data.starts_with_a_complex_number() {
                    return Ok(data);
                } else if !data.take_table()? {
                    data.check_cells()?;
                    data.take_count()?;
                }
                let headings = scan::heading(&data.text).into_iter();
                let headings = Vec::from_iter(headings.map(|line| quoted(line.text)));
                data.notes
                    .extend(headings.iter().map(|line| format!("{line} is taken as a heading")));
            }
        }
        Ok(data)
    }

    /// A first line such as `i 1` is values, though it starts as a heading does.
    fn starts_with_a_complex_number(&self) -> bool {
        let is_values = |line: &scan::Line| {
            let words = line.text.replace("sqrt", "").replace("pi", "");
            words.chars().filter(|c| c.is_alphabetic()).all(|letter| "ijIJeπ".contains(letter))
        };
        self.kind == Kind::ComplexList && scan::heading(&self.text).iter().any(is_values)
    }

    /// A file that may mean two things is refused. What is typed is taken as it stands, with a note,
    /// since lesson files rely on that.
    fn doubt(&mut self, cause: String, advice: &str) -> Result<(), Unreadable> {
        if self.is_file {
            return Err(Unreadable(format!("{cause}. {advice}")));
        }
        self.notes.push(format!("{cause}, but every number is read as data"));
        Ok(())
    }

    /// A FASTA file is a line that starts with `>`, and then a sequence over any number of lines.
    fn take_sequence(&mut self) -> Result<(), Unreadable> {
        let Some((title, rest)) = self.text.split_once('\n') else { return Ok(()) };
        let (titles, lines): (Vec<_>, Vec<_>) =
            rest.lines().partition(|line| line.starts_with('>'));
        let is_sequence =
            |line: &&str| line.trim().chars().all(|c| c.is_ascii_alphabetic() || "*-".contains(c));
        if !title.starts_with('>') || rest.trim().is_empty() || !lines.iter().all(is_sequence) {
            return Ok(());
        } else if !titles.is_empty() {
            return Err(Unreadable(format!(
                "this FASTA file has {} sequences. Put the one that you want in a file of its own",
                titles.len() + 1
            )));
        }
        self.notes.push(format!(
            "it is read as FASTA, so the title {} and the line breaks are left out",
            quoted(title)
        ));
        self.text = String::from_iter(lines.iter().map(|line| line.trim())).into();
        Ok(())
    }
}
