//! Inputs that are a little simpler than a given one.

use super::cases::Case;
use crate::catalog::{Field, Job};
use crate::notation::Inputs;
use crate::notation::phrase::joined;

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

fn cut(rows: &Rows, cut: Cut, at: usize) -> Rows {
    fn without<T: Clone>(items: &[T], at: usize) -> Vec<T> {
        items
            .iter()
            .enumerate()
            .filter(|(place, _)| *place != at)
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
    let mut nearer = vec![0, 1, value / 10, value / 2, value - value.signum()];
    nearer.retain(|candidate| candidate.unsigned_abs() < value.unsigned_abs());
    nearer.dedup();
    nearer.iter().map(i128::to_string).collect()
}

/// Shorter inputs, and then ones with a smaller number. Each is strictly simpler, so shrinking ends.
pub(super) fn simpler(job: &Job) -> impl Iterator<Item = Case> + use<> {
    let (problem, fields) =
        (job.problem.clone(), Vec::from_iter(super::fields(&*job.problem).into_iter().cloned()));
    let whole: Vec<Rows> =
        fields.iter().zip(super::lines(job)).map(|(field, (_, text))| read(field, text)).collect();
    let longest = whole.iter().flat_map(|rows| rows.iter().map(Vec::len).chain([rows.len()])).max();

    // The first two inputs may have to be cut together: weights with values, or columns with rows.
    let (cuts, mut candidates) = ([Cut::Nothing, Cut::Row, Cut::Column], Vec::new());
    for at in (0..longest.unwrap_or(0)).rev() {
        for pair in cuts.into_iter().flat_map(|second| cuts.map(|first| [first, second])) {
            let each = pair.into_iter().chain([Cut::Nothing].into_iter().cycle());
            let shorter =
                Vec::from_iter(whole.iter().zip(each).map(|(rows, how)| cut(rows, how, at)));
            if shorter != whole
                && shorter.iter().all(|rows| !rows.is_empty())
                && !candidates.contains(&shorter)
            {
                candidates.push(shorter);
            }
        }
    }
    for (input, rows) in whole.iter().enumerate().filter(|(input, _)| !fields[*input].is_text()) {
        for (row, column) in
            (0..rows.len()).flat_map(|row| (0..rows[row].len()).map(move |column| (row, column)))
        {
            candidates.extend(nearer_zero(&rows[row][column]).into_iter().map(|item| {
                let mut smaller = whole.clone();
                smaller[input][row][column] = item;
                smaller
            }));
        }
    }
    candidates.into_iter().filter_map(move |candidate| {
        let set = |inputs: Inputs, (field, rows): (&Field, &Rows)| {
            inputs.with(&field.name, write(field, rows))
        };
        Case::new(&problem, fields.iter().zip(&candidate).fold(Inputs::default(), set))
    })
}
