//! Random draws that are the same on every platform and in every release.
//!
//! Worksheets and their keys depend on this. So the generator is a named one (ChaCha8), and the
//! step from its words to a range is written here, where no library upgrade can change it.
//! A draw that no seed of a user pins uses `rand` directly.

use std::ops::RangeInclusive;

use rand::rngs::ChaCha8Rng;
use rand::{Rng, SeedableRng};

pub(crate) struct Dice(ChaCha8Rng);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self::named(seed, "")
    }

    /// Dice that differ from name to name, so that two exercises on one seed are unrelated.
    pub fn named(seed: u64, name: &str) -> Self {
        let mut key = [0u8; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        for (position, byte) in name.bytes().enumerate() {
            let slot = &mut key[8 + position % 24];
            *slot = slot.wrapping_mul(31).wrapping_add(byte);
        }
        Self(ChaCha8Rng::from_seed(key))
    }

    /// A number in `0..bound`. Its bias, under `bound` in 2⁶⁴, is too small to see.
    pub fn below(&mut self, bound: usize) -> usize {
        ((u128::from(self.0.next_u64()) * bound as u128) >> 64) as usize
    }

    pub fn within(&mut self, range: RangeInclusive<i64>) -> i64 {
        let width = u128::from(range.end().abs_diff(*range.start())) + 1;
        let offset = (u128::from(self.0.next_u64()) * width) >> 64;
        range.start().wrapping_add(offset as i64)
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn draws_are_pinned() {
        let draws = |mut dice: Dice| [(); 6].map(|()| dice.within(-50..=50));
        insta::assert_snapshot!(format!(
            "{:?}\n{:?}",
            draws(Dice::new(1)),
            draws(Dice::named(1, "tour/largest"))
        ));
    }

    #[test]
    fn a_range_is_covered_and_never_left() {
        let mut dice = Dice::new(7);
        let seen: std::collections::BTreeSet<_> = (0..200).map(|_| dice.within(-2..=2)).collect();
        assert_eq!(Vec::from_iter(seen), [-2, -1, 0, 1, 2]);
    }
}
