//! What the unit tests share.

use crate::dice::Dice;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub(crate) fn seeded() -> ProptestConfig {
    ProptestConfig {
        rng_seed: RngSeed::Fixed(1973),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Lists that are mostly short, and rich in ties, zeros and negatives.
pub(crate) fn tied_values(least: usize) -> impl Strategy<Value = Vec<i64>> {
    prop_oneof![
        prop::collection::vec(-3i64..=3, least..12),
        prop::collection::vec(-40i64..=40, least..90),
    ]
}

/// The numbers below `n`, shuffled.
pub(crate) fn shuffled(n: usize) -> Vec<i64> {
    let mut values: Vec<i64> = (0..n as i64).collect();
    Dice::new(n as u64).shuffle(&mut values);
    values
}
