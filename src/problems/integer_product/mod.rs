//! The `integer-product` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;

use crate::algorithms::algebra::digits::{Base, Digits};
use crate::algorithms::algebra::karatsuba::Middle;
use crate::problems::shared::halving::Writing;

pub(crate) struct IntegerProduct {
    base: Base,
    factors: [Digits; 2],
    /// Whether a factor was typed as `0b…`.
    /// For each factor.
    is_typed_in_binary: [bool; 2],
    middle: Middle,
    cutoff: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Karatsuba,
    Split,
    Schoolbook,
}

struct LongStory {
    base: Base,
    factors: [Digits; 2],
}

impl LongStory {
    fn row_sum(&self, place: usize) -> String {
        let [x, y] = &self.factors;
        format!("{} × {}", self.base.show(&Digits::new(false, x.digits.clone())), y.digit(place))
    }
}
