//! Interpolation: the one polynomial of degree below n through n points with different x.
//!
//! Each point gives a linear equation in the coefficients, and Gaussian elimination solves them in
//! about n³/3 multiplications. No rows need swapping: the first k rows and columns are a Vandermonde
//! matrix themselves, so no pivot is ever zero.

use super::Field;
use crate::trace::{Counter, Steps, Tracer};

pub(crate) enum Step<E> {
    /// A row for each point: 1, x, x², …, and then y.
    Equations(Vec<Vec<E>>),
    /// `factor` times row `pivot` was taken from `row`, which left `result`.
    Subtract { pivot: usize, row: usize, factor: E, result: Vec<E> },
    /// Back substitution found the coefficient of this degree.
    Solved(usize),
}

impl<E: Clone> Steps for Step<E> {
    type Args = ();
    type Return = Vec<E>;
}

pub(crate) fn interpolate<F: Field>(
    field: &F,
    points: &[[F::Element; 2]],
    tracer: &mut impl Tracer<Step<F::Element>>,
) -> Vec<F::Element> {
    tracer.enter(|| ());
    let n = points.len();
    let equation = |[x, y]: &[F::Element; 2]| {
        let powers = std::iter::successors(Some(field.one()), |power| Some(field.mul(power, x)));
        powers.take(n).chain([y.clone()]).collect::<Vec<_>>()
    };
    let mut rows: Vec<_> = points.iter().map(equation).collect();
    tracer.count(Counter::Multiplications, n * n.saturating_sub(2));
    tracer.step(|| Step::Equations(rows.clone()));

    for pivot in 0..n {
        let (done, below) = rows.split_at_mut(pivot + 1);
        for (row, entries) in (pivot + 1..).zip(below) {
            let factor = field.div(&entries[pivot], &done[pivot][pivot]);
            for (entry, above) in entries.iter_mut().zip(&done[pivot]).skip(pivot) {
                *entry = field.sub(entry, &field.mul(&factor, above));
            }
            tracer.count(Counter::Multiplications, n - pivot + 1);
            tracer.count(Counter::Additions, n - pivot + 1);
            tracer.step(|| Step::Subtract { pivot, row, factor, result: entries.clone() });
        }
    }

    let mut coefficients = vec![field.zero(); n];
    for (degree, row) in rows.iter().enumerate().rev() {
        let rest = (degree + 1..n).fold(row[n].clone(), |rest, known| {
            field.sub(&rest, &field.mul(&row[known], &coefficients[known]))
        });
        coefficients[degree] = field.div(&rest, &row[degree]);
        tracer.count(Counter::Multiplications, n - degree);
        tracer.count(Counter::Additions, n - degree - 1);
        tracer.step(|| Step::Solved(degree));
    }
    tracer.leave(coefficients)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algorithms::algebra::evaluate::horner;
    use crate::algorithms::algebra::modular::Modulo;
    use crate::testing::seeded;
    use crate::trace::{Counts, Silent};

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn the_polynomial_passes_through_the_points(points in prop::collection::hash_map(0..23u64, 0..23u64, 1..20)) {
            let mut points: Vec<_> = points.into_iter().map(|(x, y)| [x, y]).collect();
            points.sort_by_key(|&[x, y]| (y, x));
            let (field, n, mut counts) = (Modulo::prime(23).unwrap(), points.len() as u64, Counts::default());
            let coefficients = interpolate(&field, &points, &mut counts);
            prop_assert_eq!(coefficients.len(), points.len());
            prop_assert!(points.iter().all(|[x, y]| horner(&field, &coefficients, x, &mut Silent) == *y));
            prop_assert!((n.pow(3) / 3..=n.pow(3) / 3 + 2 * n * n).contains(&counts[Counter::Multiplications]));
        }
    }
}
