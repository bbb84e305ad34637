//! The pseudocode and the sentences for the Fibonacci numbers.

use crate::problems::shared::dp::wording::Pseudocode;
use num_bigint::BigUint;

use crate::algorithms::dp::Cell;
use crate::algorithms::dp::fibonacci::Fibonacci;
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::{Table, Wording};

impl Wording for Fibonacci {
    fn pseudocode(&self) -> Pseudocode {
        Pseudocode::Rule {
            base: "@(0) = 0, @(1) = @(2) = 1",
            rule: &["@(n−1) + @(n−2)"],
            order: "for n from 3 upwards:",
        }
    }

    fn subproblem(&self, at: Cell) -> String {
        format!("what is the {} Fibonacci number?", ordinal(at.column))
    }

    fn base_reason(&self, _: Option<Cell>) -> String {
        "The sequence is defined to start F(0) = 0, F(1) = F(2) = 1.".into()
    }

    fn action(&self, _: Cell, (): ()) -> String {
        "add the previous two".into()
    }

    fn reason(&self, Cell { column: n, .. }: Cell, (): (), value: &BigUint) -> String {
        format!(
            "F({}) and F({}) are both known by now, so one addition gives F({n}) = {}.",
            n - 1,
            n - 2,
            Self::show(value)
        )
    }

    fn conclusion(&self, value: &BigUint) -> String {
        format!("F({}) = {}.", self.n, Self::show(value))
    }
}
