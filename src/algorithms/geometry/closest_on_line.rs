//! The closest pair of values on a line: n(n − 1)/2 distances by brute force, or n − 1 after sorting.

use std::ops::Sub;

use super::sorted;
use crate::trace::{Counter, Steps, Tracer};

/// Two values, the smaller first.
pub(crate) type Ends<T> = [T; 2];

pub(crate) enum Step<T> {
    Sorted(Vec<T>),
    /// The values at two positions were measured, after which those at `best` were the closest.
    Measure {
        pair: [usize; 2],
        best: [usize; 2],
    },
}

impl<T: Clone> Steps for Step<T> {
    type Args = ();
    type Return = Option<Ends<T>>;
}

pub(crate) fn by_sorting<T: Ord + Clone>(
    values: Vec<T>,
    tracer: &mut impl Tracer<Step<T>>,
) -> Option<Ends<T>>
where
    for<'a> &'a T: Sub<Output = T>,
{
    tracer.enter(|| ());
    let values = sorted(values, tracer);
    tracer.step(|| Step::Sorted(values.clone()));
    // A value between two others is at least as close to each as they are to one another.
    let neighbours = (1..values.len()).map(|second| [second - 1, second]);
    let closest = closest_of(&values, neighbours, tracer);
    tracer.leave(closest)
}

pub(crate) fn brute<T: Ord + Clone>(
    values: &[T],
    tracer: &mut impl Tracer<Step<T>>,
) -> Option<Ends<T>>
where
    for<'a> &'a T: Sub<Output = T>,
{
    tracer.enter(|| ());
    let pairs = (1..values.len()).flat_map(|second| (0..second).map(move |first| [first, second]));
    let closest = closest_of(values, pairs, tracer);
    tracer.leave(closest)
}

fn closest_of<T: Ord + Clone>(
    values: &[T],
    pairs: impl Iterator<Item = [usize; 2]>,
    tracer: &mut impl Tracer<Step<T>>,
) -> Option<Ends<T>>
where
    for<'a> &'a T: Sub<Output = T>,
{
    let ends = |[i, j]: [usize; 2]| [(&values[i]).min(&values[j]), (&values[i]).max(&values[j])];
    let mut closest: Option<(T, [usize; 2])> = None;
    for pair in pairs {
        tracer.count(Counter::Distances, 1);
        let [low, high] = ends(pair);
        let distance = high - low;
        let &mut (_, best) = match &mut closest {
            Some(kept) if kept.0 <= distance => kept,
            slot => slot.insert((distance, pair)),
        };
        tracer.step(|| Step::Measure { pair, best });
    }
    closest.map(|(_, pair)| ends(pair).map(T::clone))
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
        fn both_find_the_least_gap_within_their_bounds(values in tied_values(2)) {
            let n = values.len();
            let least = (0..n).flat_map(|i| (0..i).map(move |j| (i, j))).map(|(i, j)| (values[i] - values[j]).abs()).min();
            let (mut fast, mut slow) = (Counts::default(), Counts::default());
            for found in [by_sorting::<i64>(values.clone(), &mut fast), brute::<i64>(&values, &mut slow)] {
                prop_assert_eq!(found.map(|[low, high]| high - low), least);
            }
            prop_assert_eq!([fast, slow].map(|counts| counts[Counter::Distances] as usize), [n - 1, n * (n - 1) / 2]);
        }
    }
}
