//! The story of quicksort with Lomuto's partition, and what its files share.

mod picture;
mod questions;
mod story;

use crate::algorithms::sorting::lomuto;
use crate::problems::prelude::*;

type Step = lomuto::Step<Number>;

pub(super) struct LomutoStory;

/// Where a call's pivot ends, and its list after the partition. A base case has neither.
fn partitioned(call: Call<'_, Step>) -> Option<(usize, &[Number])> {
    match call.steps().last()? {
        (_, Step::Placed { at, list }) => Some((*at, list)),
        _ => None,
    }
}
