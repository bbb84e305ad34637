//! Keeping the marked values of a list, in their order.
//!
//! This is `Vec::retain` without its branch on every value, which a processor can't predict when
//! the marks are random.

/// A bit for each of [`BLOCK`] values in a row, with the first value in the lowest bit.
pub(super) type Marks = u64;
pub(super) const BLOCK: usize = Marks::BITS as usize;

/// The `values` that are marked. `marks` has an item for each block of them.
pub(super) fn gather<T: Clone>(mut values: Vec<T>, marks: impl Iterator<Item = Marks>) -> Vec<T> {
    let mut kept = 0;
    for (start, mut marks) in (0..).step_by(BLOCK).zip(marks) {
        let (front, rest) = values.split_at_mut(start);
        // Plain values are quicker to copy than to swap. Those that own memory are not.
        if !std::mem::needs_drop::<T>()
            && let (Some(room), Some(block)) = (front[kept..].first_chunk_mut(), rest.first_chunk())
        {
            kept += copy_marked(block, marks, room);
            continue;
        }
        while marks != 0 {
            values.swap(kept, start + marks.trailing_zeros() as usize);
            kept += 1;
            marks &= marks - 1;
        }
    }
    values.truncate(kept);
    values
}

/// Copies the marked values to the front of `room`, and counts them. Every value is copied, and
/// one that isn't marked is overwritten by the next. Going by eights spares most bounds checks.
fn copy_marked<T: Clone>(block: &[T; BLOCK], marks: Marks, room: &mut [T; BLOCK]) -> usize {
    let mut kept = 0;
    for (eight, byte) in block.as_chunks::<8>().0.iter().zip(marks.to_le_bytes()) {
        let (room, mut filled) = (&mut room[kept..kept + 8], 0);
        for (at, value) in eight.iter().enumerate() {
            room[filled] = value.clone();
            filled += (usize::from(byte) >> at) & 1;
        }
        kept += filled;
    }
    kept
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn it_keeps_what_a_filter_keeps(
            wanted in (0..=8u8).prop_flat_map(|eighths| {
                prop::collection::vec(prop::bool::weighted(f64::from(eighths) / 8.0), 0..8 * BLOCK)
            }),
        ) {
            let pack = |block: &[bool]| block.iter().rfold(0, |m, &bit| 2 * m + Marks::from(bit));
            let (positions, marks) = (|| 0..wanted.len(), || wanted.chunks(BLOCK).map(pack));
            let expected = Vec::from_iter(positions().filter(|&at| wanted[at]));
            let owning = gather(positions().map(Box::new).collect(), marks());
            prop_assert_eq!(&Vec::from_iter(owning.into_iter().map(|at| *at)), &expected);
            prop_assert_eq!(gather(positions().collect(), marks()), expected);
        }
    }
}
