//! The `knapsack` problem, and what its files share.

mod entry;
mod picture;
mod questions;
mod story;

use crate::algorithms::dp::knapsack;
use crate::problems::prelude::*;

pub(crate) type Knapsack = knapsack::Knapsack<Number>;

impl Knapsack {
    fn load(&self, chosen: &[usize]) -> (u128, Number) {
        chosen.iter().fold((0, Number::default()), |(weight, value), &i| {
            (weight + self.items[i].0 as u128, &value + &self.items[i].1)
        })
    }
}
