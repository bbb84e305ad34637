//! The longest strictly increasing subsequence.
//!
//! `L[i]` is the length of the longest that ends at position i, which takes n²/2 comparisons in all.
//! One more cell, at the end, takes the best of those. [`patience`] does the job in n lg n.

use super::{Cell, Choice, Recurrence, Solution, cell};
use crate::trace::{Counter, Silent, Steps, Tracer};

/// The indices of one longest strictly increasing subsequence of `values`, found in O(n log n).
pub fn longest_increasing_subsequence<T: Ord>(values: &[T]) -> Vec<usize> {
    patience(values, &mut Silent)
}

#[derive(Clone)]
pub(crate) struct Lis<T> {
    pub values: Vec<T>,
}

impl<T: Ord> Lis<T> {
    /// The positions that can come just before position `i`. Any can come before the end.
    fn predecessors(&self, i: usize) -> impl Iterator<Item = usize> {
        (0..i).filter(move |&j| self.values.get(i).is_none_or(|value| self.values[j] < *value))
    }
}

impl<T: Ord> Recurrence for Lis<T> {
    type Value = u32;
    /// The position before this one.
    type Move = usize;

    const BASES_IN_TURN: bool = true;

    fn shape(&self) -> (usize, usize) {
        (1, self.values.len() + 1)
    }

    fn base(&self, Cell { column: i, .. }: Cell) -> Option<u32> {
        self.predecessors(i).next().is_none().then_some((i < self.values.len()).into())
    }

    fn choices(&self, at: Cell) -> impl Iterator<Item = Choice<usize>> {
        self.predecessors(at.column).map(|j| Choice::new(j, [cell(0, j)]))
    }

    fn worth(&self, at: Cell, _: usize, read: &[u32]) -> u32 {
        read[0] + u32::from(at.column < self.values.len())
    }

    fn better(new: &u32, old: &u32) -> bool {
        new > old
    }
}

pub(crate) fn positions<T: Ord>(solution: &Solution<Lis<T>>) -> Vec<usize> {
    solution.moves.iter().rev().map(|&(_, position)| position).collect()
}

pub(crate) enum Step {
    /// The value at a position went on a pile, and was linked to the top of the pile before.
    Place { position: usize, pile: usize, link: Option<usize> },
    /// The traceback came to this position.
    Back(usize),
}

impl Steps for Step {
    type Args = ();
    type Return = Vec<usize>;
}

/// Deals each value onto the leftmost pile whose top is not smaller.
///
/// Invariant: the top of pile p is the least value that ends an increasing subsequence of length
/// p + 1. So the tops increase, and binary search finds the pile.
pub(crate) fn patience<T: Ord>(values: &[T], tracer: &mut impl Tracer<Step>) -> Vec<usize> {
    tracer.enter(|| ());
    let (mut tops, mut links) = (Vec::<usize>::new(), Vec::with_capacity(values.len()));
    for (position, value) in values.iter().enumerate() {
        let (mut pile, mut beyond) = (0, tops.len());
        while pile < beyond {
            let middle = pile.midpoint(beyond);
            tracer.count(Counter::Comparisons, 1);
            if values[tops[middle]] < *value { pile = middle + 1 } else { beyond = middle }
        }
        let link = pile.checked_sub(1).map(|before| tops[before]);
        links.push(link);
        match tops.get_mut(pile) {
            Some(top) => *top = position,
            None => tops.push(position),
        }
        tracer.step(|| Step::Place { position, pile, link });
    }
    let chain = std::iter::successors(tops.last().copied(), |&position| links[position]);
    let mut found: Vec<_> =
        chain.inspect(|&position| tracer.step(|| Step::Back(position))).collect();
    found.reverse();
    tracer.leave(found)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algorithms::dp::testing::{counts, solutions, subsets};
    use crate::testing::{seeded, shuffled};
    use crate::trace::Counts;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn every_method_finds_a_longest_one(values in prop::collection::vec(-3i64..=3, 0..11)) {
            let increases = |chosen: &Vec<usize>| chosen.is_sorted_by(|&a, &b| a < b && values[a] < values[b]);
            let longest = subsets(values.len()).filter(increases).map(|chosen| chosen.len()).max();
            let by_recurrence = solutions(&Lis { values: values.clone() }).map(|solution| positions(&solution));
            for found in by_recurrence.into_iter().chain([longest_increasing_subsequence(&values)]) {
                prop_assert!(increases(&found));
                prop_assert_eq!(Some(found.len()), longest);
            }
        }
    }

    #[test]
    fn counts_follow_the_bounds() {
        let [table, _, naive] = counts(&Lis { values: (0..12).collect() });
        assert_eq!([table[Counter::Reads], naive[Counter::Calls]], [12 * 13 / 2, 1 << 12]);
        for values in [shuffled(4096), (0..4096).collect()] {
            let mut counts = Counts::default();
            patience(&values, &mut counts);
            assert!(counts[Counter::Comparisons] <= 4096 * 12);
        }
    }
}
