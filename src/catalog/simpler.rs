//! Inputs that are a little simpler than a given one.

use std::iter::successors;
use std::ops::Range;
use std::rc::Rc;

use super::Field;
use crate::text::Inputs;
use crate::text::phrase::joined;

/// Every input as rows of items. Text is one row of characters, and a number one row of one item.
type Rows = Vec<Vec<String>>;

fn read(field: &Field, text: &str) -> Rows {
    match field.is_text() {
        true => vec![text.chars().map(Into::into).collect()],
        false => {
            text.split(';').map(|row| row.split_whitespace().map(Into::into).collect()).collect()
        }
    }
}

fn write(field: &Field, rows: &Rows) -> String {
    joined(rows.iter().map(|row| row.join(if field.is_text() { "" } else { " " })), "; ")
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Cut {
    Nothing,
    Row,
    Column,
}

fn cut(rows: &Rows, cut: Cut, at: &Range<usize>) -> Rows {
    fn without<T: Clone>(items: &[T], at: &Range<usize>) -> Vec<T> {
        items
            .iter()
            .enumerate()
            .filter(|(place, _)| !at.contains(place))
            .map(|(_, item)| item.clone())
            .collect()
    }
    match cut {
        Cut::Nothing => rows.clone(),
        Cut::Row => without(rows, at),
        Cut::Column => rows.iter().map(|row| without(row, at)).collect(),
    }
}

fn nearer_zero(item: &str) -> Vec<String> {
    let Ok(value) = item.parse::<i128>() else { return Vec::new() };
    let mut nearer = vec![0, 1, value / 10, value / 2];
    // Ever shorter strides, so that a large number does not have to fall by one at a time.
    let strides = successors(Some(value / 4), |stride| Some(stride / 4));
    nearer.extend(strides.take_while(|stride| stride.abs() >= 8).map(|stride| value - stride));
    nearer.push(value - value.signum());
    nearer.retain(|candidate| candidate.unsigned_abs() < value.unsigned_abs());
    nearer.dedup();
    nearer.iter().map(i128::to_string).collect()
}

/// What is left when these places are cut, in each way that the inputs could be cut together:
/// weights with values, say, or columns with rows.
fn shorter(whole: &[Rows], at: &Range<usize>) -> Vec<Vec<Rows>> {
    let (cuts, mut found) = ([Cut::Nothing, Cut::Row, Cut::Column], Vec::new());
    for ways in 0..3usize.pow(whole.len().min(4) as u32) {
        let each = (0..).map(|input| cuts[ways / 3usize.pow(input.min(4)) % 3]);
        let shorter = Vec::from_iter(whole.iter().zip(each).map(|(rows, how)| cut(rows, how, at)));
        if shorter != whole
            && shorter.iter().all(|rows| !rows.is_empty())
            && !found.contains(&shorter)
        {
            found.push(shorter);
        }
    }
    found
}

/// Shorter inputs, and then ones with a smaller number. Each is strictly simpler, so shrinking ends.
pub(crate) fn simpler(fields: Vec<Field>, inputs: &Inputs) -> impl Iterator<Item = Inputs> + use<> {
    let rows = |field: &Field| read(field, inputs.text(&field.name).unwrap_or_default());
    let whole: Rc<[Rows]> = fields.iter().map(rows).collect();
    let lengths = whole.iter().flat_map(|rows| rows.iter().map(Vec::len).chain([rows.len()]));
    let longest = lengths.max().unwrap_or(0);
    let widths =
        [2, 4, 8].map(|parts| longest / parts).into_iter().filter(|&width| width > 1).chain([1]);
    let places = widths
        .flat_map(move |width| (0..longest).step_by(width).rev().map(move |at| at..at + width));

    let mut numbers = Vec::new();
    for (input, rows) in whole.iter().enumerate().filter(|(input, _)| !fields[*input].is_text()) {
        for (row, items) in rows.iter().enumerate() {
            let nearer = |(column, item): (usize, &String)| {
                nearer_zero(item).into_iter().map(move |item| (input, row, column, item))
            };
            numbers.extend(items.iter().enumerate().flat_map(nearer));
        }
    }
    let own = whole.clone();
    let lowered = numbers.into_iter().map(move |(input, row, column, item)| {
        let mut smaller = own.to_vec();
        smaller[input][row][column] = item;
        smaller
    });
    places.flat_map(move |at| shorter(&whole, &at)).chain(lowered).map(move |candidate| {
        let set = |inputs: Inputs, (field, rows): (&Field, &Rows)| {
            inputs.with(&field.name, write(field, rows))
        };
        fields.iter().zip(&candidate).fold(Inputs::default(), set)
    })
}

#[cfg(test)]
mod tests {
    use super::nearer_zero;

    #[test]
    fn a_large_number_reaches_the_edge_of_a_fault_in_few_moves() {
        for (start, edge) in [(-1999, -1001), (1_999_999_999, 1_000_000_001)] {
            let next = |value: &i64| {
                let nearer = nearer_zero(&value.to_string()).into_iter();
                nearer.map(|it| it.parse::<i64>().unwrap()).find(|it| it.abs() >= i64::abs(edge))
            };
            assert_eq!(std::iter::successors(Some(start), next).take(80).last(), Some(edge));
        }
    }
}
