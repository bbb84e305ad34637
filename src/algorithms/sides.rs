//! Which side of a pivot each value lies on, noted in two bits.
//!
//! A byte for each would be plainer, but on a long list selection would lose much of its time to
//! touching that memory for the first time.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use super::gather::{BLOCK, Marks};

#[derive(Clone)]
pub(super) struct Sides(Vec<Block>);

/// The sides of up to [`BLOCK`] values in a row. A position with no value has neither mark.
#[derive(Clone, Copy)]
struct Block {
    at_most: Marks,
    at_least: Marks,
}

impl Sides {
    /// Compares each of `values` with `pivot` once, except the pivot itself if it is at `own`.
    pub fn new<T: Ord>(values: &[T], pivot: &T, own: Option<usize>) -> Self {
        let blocks = values.chunks(BLOCK).enumerate().map(|(index, block)| {
            let own = own.filter(|own| own / BLOCK == index).map(|own| own % BLOCK);
            match block.first_chunk::<BLOCK>() {
                // The same as below, but the compiler can unroll this one.
                Some(whole) if own.is_none() => Block::new(whole, pivot, None),
                _ => Block::new(block, pivot, own),
            }
        });
        Self(blocks.collect())
    }

    /// The positions on one side, a block at a time.
    pub fn marks(&self, side: Ordering) -> impl Iterator<Item = Marks> {
        self.0.iter().map(move |block| match side {
            Less => block.at_most & !block.at_least,
            Equal => block.at_most & block.at_least,
            Greater => block.at_least & !block.at_most,
        })
    }

    pub fn at(&self, position: usize) -> Ordering {
        let Block { at_most, at_least } = self.0[position / BLOCK];
        let bit = 1 << (position % BLOCK);
        (at_least & bit).cmp(&(at_most & bit))
    }
}

impl Block {
    /// Marks are made a byte at a time, which keeps the chains of additions short.
    #[inline(always)]
    fn new<T: Ord>(values: &[T], pivot: &T, own: Option<usize>) -> Self {
        let mut block = Self { at_most: 0, at_least: 0 };
        for (byte, eight) in values.chunks(8).enumerate() {
            let (start, mut at_most, mut at_least) = (8 * byte, 0, 0);
            for (at, value) in eight.iter().enumerate().rev() {
                let side = if own == Some(start + at) { Equal } else { value.cmp(pivot) };
                at_most = 2 * at_most + u32::from(side.is_le());
                at_least = 2 * at_least + u32::from(side.is_ge());
            }
            block.at_most |= Marks::from(at_most) << start;
            block.at_least |= Marks::from(at_least) << start;
        }
        block
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    /// A value that counts how often it is compared with another.
    #[derive(PartialEq, Eq)]
    struct Watched(u8, Cell<usize>);

    impl Ord for Watched {
        fn cmp(&self, other: &Self) -> Ordering {
            self.1.set(self.1.get() + 1);
            self.0.cmp(&other.0)
        }
    }

    impl PartialOrd for Watched {
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            Some(self.cmp(other))
        }
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn each_value_but_the_pivot_is_compared_once_and_marked_on_its_side_alone(
            values in prop::collection::vec(0..5u8, 1..4 * BLOCK),
            pivot: prop::sample::Index,
            is_own: bool,
        ) {
            let pivot = pivot.index(values.len());
            let own = is_own.then_some(pivot);
            let watched = Vec::from_iter(values.iter().map(|&value| Watched(value, Cell::new(0))));
            let sides = Sides::new(&watched, &watched[pivot], own);

            let side_at = |at: usize| values.get(at).map(|value| value.cmp(&values[pivot]));
            for (at, value) in watched.iter().enumerate() {
                prop_assert_eq!(value.1.get(), usize::from(own != Some(at)));
                prop_assert_eq!(Some(sides.at(at)), side_at(at));
            }
            for side in [Less, Equal, Greater] {
                let marks = Vec::from_iter(sides.marks(side));
                for at in 0..values.len().next_multiple_of(BLOCK) {
                    let is_marked = marks[at / BLOCK] >> (at % BLOCK) & 1 == 1;
                    prop_assert_eq!(is_marked, side_at(at) == Some(side));
                }
            }
        }
    }
}
