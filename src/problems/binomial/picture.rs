//! The pictures of binomial coefficients.

use crate::problems::shared::dp::wording::Heading;
use num_bigint::BigUint;

use crate::algorithms::dp::binomial::Binomial;
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::Table;

impl Table for Binomial {
    fn heading(&self) -> Heading<'_> {
        Heading {
            name: "C",
            meaning: "C[i][j]: the ways to choose j of i things",
            indices: vec!["i", "j"],
        }
    }

    fn bytes_per_cell(&self) -> usize {
        let bits = self.n.min(
            self.k
                .min(self.n.saturating_sub(self.k))
                .saturating_mul(self.n.max(1).ilog2() as usize + 1),
        );
        48 + bits / 16
    }

    fn show(value: &BigUint) -> String {
        Number::from(value.clone()).to_string()
    }
}
