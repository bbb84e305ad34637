//! Keeping the values that bear a given label, in their order.
//!
//! This is `Vec::retain` without its branch, which a processor can't predict when the labels are
//! random: every value is moved, and the count advances only past those that are wanted.

const BLOCK: usize = 16;

/// The `values` whose label is `wanted`. There must be one of `labels` for each.
pub(super) fn gather<T: Clone, L: Copy + Eq>(
    mut values: Vec<T>,
    labels: &[L],
    wanted: L,
) -> Vec<T> {
    let (mut kept, mut read) = (0, 0);
    // Plain values go faster when copied a block at a time. Those that own memory don't.
    if !std::mem::needs_drop::<T>() {
        for labels in labels.as_chunks::<BLOCK>().0 {
            let keeps = labels.map(|label| u8::from(label == wanted));
            let block = &values[read..read + BLOCK];
            let block: [T; BLOCK] = std::array::from_fn(|at| block[at].clone());
            let (room, mut filled) = (&mut values[kept..kept + BLOCK], 0);
            for (keep, value) in keeps.into_iter().zip(block) {
                room[filled] = value;
                filled += usize::from(keep);
            }
            (kept, read) = (kept + filled, read + BLOCK);
        }
    }
    for (at, &label) in labels.iter().enumerate().skip(read) {
        values.swap(kept, at);
        kept += usize::from(label == wanted);
    }
    values.truncate(kept);
    values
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
            labels in (1..4u8).prop_flat_map(|kinds| prop::collection::vec(0..kinds, 0..5 * BLOCK)),
            wanted in 0..2u8,
        ) {
            let positions = || 0..labels.len();
            let expected = Vec::from_iter(positions().filter(|&at| labels[at] == wanted));
            let owning = gather(positions().map(Box::new).collect(), &labels, wanted);
            prop_assert_eq!(&Vec::from_iter(owning.into_iter().map(|at| *at)), &expected);
            prop_assert_eq!(gather(positions().collect(), &labels, wanted), expected);
        }
    }
}
