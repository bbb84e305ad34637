//! The pictures of the Fibonacci numbers.

use crate::problems::shared::dp::wording::Heading;
use num_bigint::BigUint;

use crate::algorithms::dp::fibonacci::Fibonacci;
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::Table;

impl Table for Fibonacci {
    fn heading(&self) -> Heading<'_> {
        Heading { name: "F", meaning: "F[n]: the n-th Fibonacci number", indices: vec!["n"] }
    }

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
