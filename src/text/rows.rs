//! Rows of numbers: points, and matrices.

use super::list::Reader;
use super::phrase::{counted, joined, quoted};
use super::scan::{self, Line, chunks, data_lines, is_closing, is_opening};
use super::{Number, Unreadable};

pub(crate) type Coordinates = [Number; 2];

/// Reads `1 2; 3 4`, `(1,2) (3,4)`, `[[1,2],[3,4]]`, `A(1,2) B(3,4)`, one point a line, and the like.
pub(crate) fn read_points(text: &str) -> Result<Vec<Coordinates>, Unreadable> {
    let mut points = Vec::new();
    each_row(text, true, |row, text| {
        let count = counted(row.len(), "number");
        let blame = |_| {
            Unreadable(format!(
                "{} has {count}, but a point has 2. Separate points with ;",
                quoted(text)
            ))
        };
        points.push(row.try_into().map_err(blame)?);
        Ok(())
    })?;
    let names = |line: &Line| line.text.to_lowercase().replace(|c: char| !c.is_alphabetic(), "");
    if scan::heading(text).last().is_some_and(|line| names(line) == "yx") {
        points.iter_mut().for_each(|point: &mut Coordinates| point.reverse());
    }
    Ok(points)
}

/// Reads a matrix, in any of the forms that points take. Its rows may differ in length.
pub(crate) fn read_rows(text: &str) -> Result<Vec<Vec<Number>>, Unreadable> {
    let mut rows = Vec::new();
    each_row(text, false, |row, _| {
        rows.push(row);
        Ok(())
    })?;
    Ok(rows)
}

/// The name of the point at `index` among `count`: a letter while there are enough of those.
pub(crate) fn point_name(index: usize, count: usize) -> String {
    match count {
        ..=26 => char::from(b'A' + index as u8).into(),
        _ => format!("P{}", index + 1),
    }
}

/// One point as a person writes it: `(1, 2)`.
pub(crate) fn place_text([x, y]: &Coordinates) -> String {
    format!("({}, {})", x.plain(), y.plain())
}

pub(crate) fn write_points(points: &[Coordinates]) -> String {
    joined(points.iter().map(|[x, y]| format!("{} {}", x.plain(), y.plain())), "; ")
}

fn each_row(
    text: &str,
    is_points: bool,
    mut take: impl FnMut(Vec<Number>, &str) -> Result<(), Unreadable>,
) -> Result<(), Unreadable> {
    scan::check_brackets(text)?;
    let mut reader = Reader::default();
    let mut read = |text: &str| {
        let mut row = Vec::with_capacity(2);
        reader.read_into(&mut row, text)?;
        if row.is_empty() { Ok(()) } else { take(row, text) }
    };
    if data_lines(text).flat_map(|line| line.text.matches(is_opening)).nth(1).is_some() {
        // Brackets mark the rows, which may then run over lines, and the commas inside them separate.
        let whole = joined(data_lines(text).map(|line| line.text), " ");
        return bracketed(&whole)?.into_iter().try_for_each(|row| read(&row.replace(',', ", ")));
    }
    let is_table = data_lines(text).nth(1).is_some();
    data_lines(text).try_for_each(|line| {
        let rows = rows_of_line(line, is_table, is_points);
        rows.and_then(|rows| rows.into_iter().try_for_each(&mut read))
            .map_err(|cause| line.blame(cause))
    })
}

/// The contents of the innermost brackets. Outside them there may be only names for them.
fn bracketed(text: &str) -> Result<Vec<&str>, Unreadable> {
    let (mut rows, mut start, mut was_opening) = (Vec::new(), 0, false);
    for (at, bracket) in
        text.match_indices(|c| is_opening(c) || is_closing(c)).chain([(text.len(), "(")])
    {
        let (between, is_closed) =
            (text.get(start..at).unwrap_or_default(), bracket.starts_with(is_closing));
        let is_name = |chunk: &str| {
            !is_closed
                && at < text.len()
                && chunk.starts_with(|c: char| c.is_alphabetic() || c == '=')
        };
        if was_opening && is_closed {
            if between.contains(';') && between.contains(',') {
                return Err(scan::ambiguous(between));
            }
            rows.push(between);
        } else if let Some(stray) = chunks(between).find(|chunk| !is_name(chunk)) {
            return Err(Unreadable(format!(
                "{} is outside the brackets of any row",
                quoted(stray)
            )));
        }
        (start, was_opening) = (at + bracket.len(), !is_closed);
    }
    Ok(rows)
}

/// Cuts a line into rows. In a table of several lines, semicolons may separate cells instead.
fn rows_of_line(line: Line<'_>, is_table: bool, is_points: bool) -> Result<Vec<&str>, Unreadable> {
    let pieces = || line.text.split(';').filter(|piece| chunks(piece).next().is_some());
    let has_several = |piece: &str| chunks(piece).nth(1).is_some();
    let rows: Vec<_> = match is_table && !pieces().any(has_several) {
        true => vec![line.text],
        false => pieces().collect(),
    };
    match rows[..] {
        // On a line by itself, 1,2 3,4 is two points.
        [row] if is_points && !is_table && chunks(row).all(|chunk| chunk.contains(',')) => {
            Ok(chunks(row).collect())
        }
        _ => {
            let doubtful = |row: &&str| {
                chunks(row)
                    .find(|chunk| has_several(row) && chunk.contains(','))
                    .map(scan::ambiguous)
            };
            rows.iter().find_map(doubtful).map_or(Ok(rows), Err)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn points(text: &str) -> Result<String, Unreadable> {
        read_points(text).map(|points| write_points(&points))
    }

    #[test]
    fn ordinary_spellings_agree() {
        for text in [
            "1 2; -3 4.5",
            "1,2;-3,4.5;",
            "1,2 −3,4.5",
            "(1,2) (-3, 4.5)",
            "[[1,2],\n [-3,\n4.5]]",
            "[1 2; -3 4.5]",
            "A(1,2), B = (-3,4.5)",
            "x,y\n1,2\n\n-3,4.5\n",
            "Towns\nx;y\n\"1\";\"2\"\n-3;4.5",
            "1\t2\n-3\t4.5",
            "Y,X\n2,1\n4.5,-3",
        ] {
            assert_eq!(points(text).as_deref(), Ok("1 2; -3 4.5"), "{text:?}");
        }
        assert_eq!(["", "[]", "(1,2)"].map(|text| points(text).unwrap()), ["", "", "1 2"]);
    }

    #[test]
    fn what_is_doubtful_is_refused() {
        for (text, cause) in [
            ("1,5;2,25\n3,5;4", "line 1: \"1,5\" is ambiguous"),
            ("1,5\t2,25\n3\t4", "ambiguous"),
            ("1,5 2; 3 4", "ambiguous"),
            ("1,000 2,500", "ambiguous"),
            ("(1,5; 2) (3; 4)", "ambiguous"),
            ("1 2\n3 4 5", "line 2: \"3 4 5\" has 3 numbers"),
            ("1 2 3 4", "Separate points with ;"),
            ("(1,2) 7 (3,4)", "\"7\" is outside"),
        ] {
            assert!(points(text).unwrap_err().0.contains(cause), "{text:?}: {:?}", points(text));
        }
    }
}
