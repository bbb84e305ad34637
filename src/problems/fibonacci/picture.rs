//! The pictures of the Fibonacci numbers.

use num_bigint::BigUint;

use crate::algorithms::dp::fibonacci::Fibonacci;
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::Table;

impl Table for Fibonacci {
    const NAME: &str = "F";
    const MEANING: &str = "F[n]: the n-th Fibonacci number";
    const INDICES: &[&str] = &["n"];

    fn bytes_per_cell(&self) -> usize {
        48 + self.n / 23
    }

    fn show(value: &BigUint) -> String {
        Number::from(value.clone()).to_string()
    }

    fn height(value: &BigUint) -> Option<Number> {
        Some(value.clone().into())
    }
}
