//! Matrices, and their product by its definition: p·q·r multiplications for p×q times q×r.

use std::ops::Index;

use super::Ring;
use crate::trace::{Counter, Steps, Tracer};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Matrix<E> {
    pub rows: usize,
    pub columns: usize,
    /// Row by row.
    pub entries: Vec<E>,
}

impl<E> Matrix<E> {
    pub fn from_fn(rows: usize, columns: usize, mut entry: impl FnMut(usize, usize) -> E) -> Self {
        let mut entries = Vec::with_capacity(rows * columns);
        (0..rows).for_each(|row| entries.extend((0..columns).map(|column| entry(row, column))));
        Self { rows, columns, entries }
    }

    /// `None` unless there is an entry, and all the rows are of one length.
    pub fn from_rows(rows: Vec<Vec<E>>) -> Option<Self> {
        let columns = rows.first()?.len();
        let is_regular = columns > 0 && rows.iter().all(|row| row.len() == columns);
        is_regular.then(|| Self {
            rows: rows.len(),
            columns,
            entries: rows.into_iter().flatten().collect(),
        })
    }

    pub fn get(&self, row: usize, column: usize) -> Option<&E> {
        (row < self.rows && column < self.columns).then(|| &self[(row, column)])
    }

    pub fn each_row(&self) -> impl Iterator<Item = &[E]> {
        self.entries.chunks(self.columns)
    }
}

impl<E> Index<(usize, usize)> for Matrix<E> {
    type Output = E;

    fn index(&self, (row, column): (usize, usize)) -> &E {
        &self.entries[row * self.columns + column]
    }
}

/// The entry in this row and column was added up.
pub(crate) struct EntryFound<E>(pub usize, pub usize, std::marker::PhantomData<E>);

impl<E: Clone> Steps for EntryFound<E> {
    type Args = ();
    type Return = Matrix<E>;
}

/// `a` must have as many columns as `b` has rows.
pub(crate) fn naive<R: Ring>(
    ring: &R,
    a: &Matrix<R::Element>,
    b: &Matrix<R::Element>,
    tracer: &mut impl Tracer<EntryFound<R::Element>>,
) -> Matrix<R::Element> {
    tracer.enter(|| ());
    let product = Matrix::from_fn(a.rows, b.columns, |row, column| {
        tracer.count(Counter::Multiplications, a.columns);
        tracer.count(Counter::Additions, a.columns - 1);
        tracer.step(|| EntryFound(row, column, std::marker::PhantomData));
        (0..a.columns)
            .fold(ring.zero(), |sum, k| ring.add(&sum, &ring.mul(&a[(row, k)], &b[(k, column)])))
    });
    tracer.leave(product)
}
