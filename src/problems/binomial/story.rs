//! The pseudocode and the sentences for binomial coefficients.

use crate::problems::shared::dp::wording::Pseudocode;
use num_bigint::BigUint;

use crate::algorithms::dp::Cell;
use crate::algorithms::dp::binomial::Binomial;
use crate::problems::shared::dp::wording::{Table, Wording};

impl Wording for Binomial {
    fn pseudocode(&self) -> Pseudocode {
        Pseudocode::Rule {
            base: "@(i, 0) = @(i, i) = 1",
            rule: &["@(i−1, j−1) + @(i−1, j)"],
            order: "for each row i, and 0 < j < i with j ≤ k:",
        }
    }

    fn subproblem(&self, at: Cell) -> String {
        format!("in how many ways can {} be chosen from {}?", at.column, at.row)
    }

    fn base_reason(&self, at: Option<Cell>) -> String {
        match at {
            Some(at) if at.column > at.row => "There are not that many to choose.",
            _ => "There is one way to choose none of the things, and one way to choose them all.",
        }
        .into()
    }

    fn action(&self, _: Cell, (): ()) -> String {
        "count the choices with and without the last thing".into()
    }

    fn reason(&self, Cell { row: i, column: j }: Cell, (): (), value: &BigUint) -> String {
        // Each thing is in the same share of the choices, j/i.
        let with = value * j / i;
        format!(
            "We choose {j} of {i} things. If the last thing is in, we choose {} of the other {}. If it is out, we choose {j} of those {1}. Add the two counts: {} + {} = {}.",
            j - 1,
            i - 1,
            Self::show(&with),
            Self::show(&(value - &with)),
            Self::show(value)
        )
    }

    fn conclusion(&self, value: &BigUint) -> String {
        format!("C({}, {}) = {}.", self.n, self.k, Self::show(value))
    }
}
