//! What numpy, R and Octave print round their data.

use super::{Data, Kind};
use crate::text::Unreadable;
use crate::text::phrase::{joined, quoted};
use crate::text::scan::{self, is_opening};

/// Names that stand before a bracket, and add nothing to what is in it.
const WRAPPERS: [&str; 7] =
    ["np.array", "numpy.array", "array", "np.matrix", "matrix", "tensor", "c"];

/// `text` without `array(…)`, `np.int64(…)`, `dtype=…` and the like.
pub(crate) fn unwrapped(text: &str) -> String {
    let mut text = text.trim().to_string();
    if let Some(start) = text.find("dtype") {
        let end = text[start..].find(')').map_or(text.len(), |end| start + end);
        text.replace_range(text[..start].trim_end().trim_end_matches(',').len()..end, "");
    }
    let inside = |name: &&str| text.strip_prefix(*name)?.strip_prefix('(')?.strip_suffix(')');
    let text = WRAPPERS.iter().find_map(inside).unwrap_or(&text);
    let mut pieces = text.split("np.");
    let start = pieces.next().unwrap_or_default().to_string();
    pieces.fold(start, |plain, piece| {
        let scalar = piece.split_once('(').filter(|(name, _)| {
            ["int", "uint", "float", "complex"].contains(&name.trim_end_matches(char::is_numeric))
        });
        match scalar.and_then(|(_, rest)| rest.split_once(')')) {
            Some((value, rest)) => plain + value + rest,
            None => plain + "np." + piece,
        }
    })
}

/// The label with which R starts a line, as in `[12]` or `[3,]`, and the rest of the line.
fn labelled(line: &str) -> Option<(&str, &str)> {
    let (label, rest) = line.trim().strip_prefix('[')?.split_once(']')?;
    let is_a_label = label.trim_end_matches(',').parse::<usize>().is_ok();
    (is_a_label && rest.starts_with(' ') && !rest.contains(is_opening)).then_some((label, rest))
}

/// A line over some of the columns of a matrix that is too wide to print whole.
fn starts_a_block(line: &str) -> bool {
    let line = line.trim();
    line.starts_with("[,")
        || line.starts_with("Column")
            && line
                .split(' ')
                .nth(1)
                .is_some_and(|word| word.trim_end_matches(':').parse::<usize>().is_ok())
}

impl Data<'_> {
    /// Takes away `name =`, `name <-` or `{"name": …}`.
    pub(super) fn take_name(&mut self) {
        let text = self.text.trim_start();
        let key = text
            .strip_prefix('{')
            .and_then(|rest| rest.trim_end().strip_suffix('}')?.split_once(':'));
        let sign = ["<-", ":=", "="].into_iter().find_map(|sign| text.split_once(sign));
        let is_a_name = |name: &str| {
            name.starts_with(char::is_alphabetic)
                && name.chars().all(|c| c.is_alphanumeric() || "_.".contains(c))
        };
        // With more names, they are those of points, which are read as they stand.
        let is_the_only = |rest: &str| rest.matches('=').count() == rest.matches("dtype=").count();
        let named = key.or(sign).filter(|(name, rest)| {
            is_a_name(name.trim().trim_matches(['"', '\''])) && is_the_only(rest)
        });
        if let Some((name, rest)) = named {
            self.notes
                .push(format!("{} is taken as its name", quoted(name.trim().trim_matches('"'))));
            self.text = rest.trim_end().trim_end_matches(';').to_string().into();
        }
    }

    pub(super) fn take_printout(&mut self) -> Result<(), Unreadable> {
        if self.text.contains(" ...") && self.text.contains('[') {
            return Err(Unreadable(
                "the printout leaves values out at its \"...\". Print all of them".into(),
            ));
        }
        if self.text.contains("np.")
            || WRAPPERS.iter().any(|name| self.text.trim_start().starts_with(&format!("{name}(")))
        {
            self.text = unwrapped(&self.text).into();
        }
        let first = scan::filled_lines(&self.text).next().map_or("", |line| line.text);
        if !starts_a_block(first) && labelled(first).is_none_or(|(label, _)| label != "1") {
            self.take_commas_between_points();
            return Ok(());
        }
        let (mut rows, mut next) = (Vec::<String>::new(), 0);
        for line in scan::filled_lines(&self.text) {
            let (label, values) = labelled(line.text).unwrap_or(("", line.text));
            // The lines of a vector carry on its one row.
            if starts_a_block(line.text) || !label.is_empty() && !label.ends_with(',') {
                next = 0;
            }
            if !starts_a_block(line.text) {
                rows.resize(rows.len().max(next + 1), String::new());
                rows[next] += &format!("  {values}");
                next += 1;
            }
        }
        self.notes.push(
            "it is read as a printout, so its labels for rows and columns are left out".into(),
        );
        self.text = joined(rows, "\n").into();
        Ok(())
    }

    /// In `0 0, 3 4`, the commas are between the points.
    fn take_commas_between_points(&mut self) {
        let text = self.text.trim();
        let is_a_pair = |piece: &str| piece.split_whitespace().count() == 2;
        if self.kind == Kind::Points
            && !text.contains(|c| is_opening(c) || ";\n".contains(c))
            && text.split(',').all(is_a_pair)
        {
            self.text = text.replace(',', ";").into();
        }
    }
}
