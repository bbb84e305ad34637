//! The largest value of a list, by halving and by one scan. Each makes exactly n − 1 comparisons.

use std::ops::Range;

use crate::trace::{Counter, Silent, Steps, Tracer};

/// The largest of `values`, found by halving; `None` if there are none.
pub fn maximum<T: Ord>(values: &[T]) -> Option<&T> {
    (!values.is_empty()).then(|| &values[split(values, 0..values.len(), 1, &mut Silent)])
}

/// The values at two positions were compared.
pub(crate) struct Duel {
    pub holder: usize,
    pub challenger: usize,
    pub winner: usize,
}

impl Steps for Duel {
    type Args = Range<usize>;
    type Return = usize;
}

/// The first position of the largest value in `part`, which must not be empty.
pub(crate) fn split<T: Ord>(
    values: &[T],
    part: Range<usize>,
    cutoff: usize,
    tracer: &mut impl Tracer<Duel>,
) -> usize {
    if part.len() <= cutoff {
        return scan(values, part, tracer);
    }
    tracer.enter(|| part.clone());
    let middle = part.start + part.len().div_ceil(2);
    let left = split(values, part.start..middle, cutoff, tracer);
    let right = split(values, middle..part.end, cutoff, tracer);
    let winner = duel(values, left, right, tracer);
    tracer.leave(winner)
}

pub(crate) fn scan<T: Ord>(
    values: &[T],
    part: Range<usize>,
    tracer: &mut impl Tracer<Duel>,
) -> usize {
    tracer.enter(|| part.clone());
    let mut best = part.start;
    for next in part.skip(1) {
        best = duel(values, best, next, tracer);
    }
    tracer.leave(best)
}

fn duel<T: Ord>(
    values: &[T],
    holder: usize,
    challenger: usize,
    tracer: &mut impl Tracer<Duel>,
) -> usize {
    tracer.count(Counter::Comparisons, 1);
    let winner = if values[challenger] > values[holder] { challenger } else { holder };
    tracer.step(|| Duel { holder, challenger, winner });
    winner
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{seeded, tied_values};
    use crate::trace::Counts;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn finds_the_largest_in_n_minus_one_comparisons(values in tied_values(1), cutoff in 1..99usize) {
            let mut counts = Counts::default();
            let found = split(&values, 0..values.len(), cutoff, &mut counts);
            prop_assert_eq!(Some(&values[found]), values.iter().max());
            prop_assert_eq!(maximum(&values), values.iter().max());
            prop_assert_eq!(counts[Counter::Comparisons], values.len() as u64 - 1);
        }
    }
}
