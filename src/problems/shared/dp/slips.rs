//! The slips that any recurrence is open to, derived from its choices at a cell.

use super::erased::{AnyRecurrence, Known, Move, Value};
use super::wording::Join;
use crate::algorithms::dp::{Cell, Choice, cell};
use crate::problems::prelude::*;

slips! {
    pub(crate) SAME_ROW "current-row-read" of [INDEX_OFF_BY_ONE, NEIGHBOUR]:
        "That comes from reading the current row. Its cells may already use this item, which would \
         then be used twice. Both choices look at the row above.";
    pub(crate) LEAVES_ONLY "leaves-only":
        "That counts only the base cases. The calls that add are calls too.";
    pub(crate) VALUE_ONLY "value-without-traceback":
        "That is the optimal value. The question asks for the solution that has this value.";
    pub(crate) CHOICE_LEFT_OUT "better-choice-left-out":
        "That is the value of one choice, but not of the best. Work out every choice before you \
         compare them.";
    WORST_CHOICE "min-for-max":
        "That is the value of the worst choice. Check whether the cell needs the minimum or the maximum.";
    pub(crate) TERM_LEFT_OUT "added-term-left-out":
        "That is just the value of a cell that it reads. Something is still to be added to it.";
    pub(crate) INDEX_OFF_BY_ONE "index-off-by-one":
        "That comes from reading a cell next to the correct one. Check each index.";
    pub(crate) NEIGHBOUR "neighbour-read":
        "One of those is next to the correct cell. Check each index.";
    READ_LEFT_OUT "read-left-out":
        "That leaves out one of the choices. Every choice is read, because the value of the \
         cell depends on all of them.";
    ONE_CHOICE "one-choice-only":
        "That is what only one of the choices reads. The cell reads what \
         each of its choices needs.";
    ALL_SHIFTED "indices-shifted":
        "Every one of those is off by one, in the same index. Check where that index starts.";
    TRANSPOSED "indices-swapped": "That has the two indices exchanged. The row comes first.";
    pub(crate) VALUES_FOR_CELLS "values-for-cells":
        "Those are the values in the cells. Give the indices of the cells.";
    pub(crate) DIAGONAL "diagonal-assumed":
        "That goes back by one column. Taking an item goes back by its size.";
}

/// A cell with more choices than this is not worked out by hand.
const MOST_CHOICES: usize = 16;

/// The moves that put one index off by one.
fn nudges(is_flat: bool) -> impl Iterator<Item = impl Fn(Cell) -> Option<Cell>> {
    let moves = [(0, -1), (0, 1), (-1, 0), (1, 0)].into_iter().take(if is_flat { 2 } else { 4 });
    moves.map(|(down, across)| {
        move |at: Cell| {
            Some(cell(at.row.checked_add_signed(down)?, at.column.checked_add_signed(across)?))
        }
    })
}

fn choices(recurrence: &dyn AnyRecurrence, at: Cell) -> Vec<Choice<Move>> {
    let choices = Vec::from_iter(recurrence.choices(at).take(MOST_CHOICES + 1));
    if choices.len() > MOST_CHOICES { Vec::new() } else { choices }
}

/// The wrong values for a cell. A truth value has only one, which tells nothing of its cause.
pub(super) fn of_a_value(
    recurrence: &dyn AnyRecurrence,
    at: Cell,
    known: Known,
) -> Vec<(Slip, Value)> {
    let choices = if matches!(recurrence.join(at), Join::Infix("or")) {
        Vec::new()
    } else {
        choices(recurrence, at)
    };
    let best = |values: &mut dyn Iterator<Item = Value>| {
        values.reduce(|best, next| if recurrence.better(&next, &best) { next } else { best })
    };
    let worth = |choice: &Choice<Move>, place: &dyn Fn(Cell) -> Option<Cell>| {
        let read: Option<Vec<_>> = choice.reads().iter().map(|&read| known(place(read)?)).collect();
        Some(recurrence.worth(at, &choice.kind, &read?))
    };
    let worths = Vec::from_iter(choices.iter().filter_map(|choice| worth(choice, &Some)));
    let worst = worths
        .iter()
        .cloned()
        .reduce(|worst, next| if recurrence.better(&worst, &next) { next } else { worst });
    let mut found = Vec::from_iter(worths.iter().map(|worth| (CHOICE_LEFT_OUT, worth.clone())));
    found.extend(worst.map(|worst| (WORST_CHOICE, worst)));

    let right = best(&mut worths.iter().cloned());
    let reads = |choice: &Choice<Move>| {
        Vec::from_iter(choice.reads().iter().filter_map(|&read| known(read)))
    };
    let winners = choices.iter().filter(|choice| {
        worth(choice, &Some)
            .zip(right.as_ref())
            .is_some_and(|(own, right)| recurrence.are_equal(&own, right))
    });
    found.extend(winners.flat_map(reads).map(|bare| (TERM_LEFT_OUT, bare)));

    let (rows, columns) = recurrence.shape();
    for odd in choices.iter().flat_map(Choice::reads) {
        for nudge in nudges(recurrence.is_flat()) {
            let place = |read: Cell| {
                if read == *odd {
                    nudge(read).filter(|to| to.row < rows && to.column < columns)
                } else {
                    Some(read)
                }
            };
            let all: Option<Vec<_>> = choices.iter().map(|choice| worth(choice, &place)).collect();
            found.extend(
                all.and_then(|all| best(&mut all.into_iter()))
                    .map(|value| (INDEX_OFF_BY_ONE, value)),
            );
        }
    }
    found
}

/// The lists of cells that are given for `right` by a slip in the indices.
pub(super) fn of_indices(right: &[Cell], is_flat: bool) -> Vec<(Slip, Vec<Cell>)> {
    let mut found = Vec::new();
    for nudge in nudges(is_flat) {
        for (at, moved) in
            right.iter().enumerate().filter_map(|(at, &read)| Some((at, nudge(read)?)))
        {
            found.extend(
                (!right.contains(&moved))
                    .then(|| (NEIGHBOUR, [&right[..at], &[moved], &right[at + 1..]].concat())),
            );
        }
        let all: Option<Vec<_>> = right.iter().map(|&read| nudge(read)).collect();
        found.extend(all.filter(|all| all.len() > 1).map(|all| (ALL_SHIFTED, all)));
    }
    let transposed = right.iter().map(|read| cell(read.column, read.row));
    found.extend((!is_flat).then(|| (TRANSPOSED, transposed.collect())));
    found
}

/// The wrong lists of the cells that a cell reads.
pub(super) fn of_the_reads(recurrence: &dyn AnyRecurrence, at: Cell) -> Vec<(Slip, Vec<Cell>)> {
    let choices = choices(recurrence, at);
    let all = Vec::from_iter(choices.iter().flat_map(Choice::reads).copied());
    let mut found = of_indices(&all, recurrence.is_flat());
    let parts = choices
        .iter()
        .map(Choice::reads)
        .chain(all.chunks(1))
        .filter(|part| part.len() < all.len());
    found.extend(parts.map(|part| {
        (READ_LEFT_OUT, all.iter().filter(|read| !part.contains(read)).copied().collect())
    }));
    found.extend(
        choices
            .iter()
            .filter(|_| choices.len() > 2)
            .map(|choice| (ONE_CHOICE, choice.reads().to_vec())),
    );
    found
}

/// The cells read by someone who takes an item of this size from the current row.
pub(crate) fn same_row_misread(Cell { row, column }: Cell, size: usize) -> Vec<(Slip, Vec<Cell>)> {
    Vec::from_iter(
        column
            .checked_sub(size)
            .map(|rest| (SAME_ROW, vec![cell(row - 1, column), cell(row, rest)])),
    )
}
