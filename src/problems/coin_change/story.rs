//! The pseudocode and the sentences for coin change.

use crate::algorithms::dp::Cell;
use crate::algorithms::dp::coin_change::CoinChange;
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::Pseudocode;
use crate::problems::shared::dp::wording::{Join, Wording};

impl Wording for CoinChange {
    fn pseudocode(&self) -> Pseudocode {
        Pseudocode::Rule {
            base: "@(0) = 0; if no coin fits, ∞",
            rule: &["the minimum 1 + @(t−c),", "over the coins c ≤ t"],
            order: "for each amount t, going up:",
        }
    }

    fn join(&self, _: Cell) -> Join {
        Join::Function("min")
    }

    fn subproblem(&self, at: Cell) -> String {
        format!("what is the minimum number of coins for {}?", at.column)
    }

    fn base_reason(&self, _: Option<Cell>) -> String {
        "The amount 0 needs no coins. Any other amount below the smallest coin can't be made: we write ∞.".into()
    }

    fn action(&self, _: Cell, coin: usize) -> String {
        format!("take a coin of {coin}")
    }

    fn formula(&self, _: Cell, _: usize, read: &[String]) -> String {
        format!("1 + {}", read[0])
    }

    fn reason(
        &self,
        Cell { column: amount, .. }: Cell,
        coin: usize,
        value: &Option<u32>,
    ) -> String {
        match value {
            Some(coins) => format!(
                "We try each coin as the last one. The best is the coin of {coin}. It leaves the amount {}, which needs {}. So the amount {amount} needs {}.",
                amount - coin,
                counted(*coins as usize - 1, "coin"),
                counted(*coins as usize, "coin")
            ),
            None => format!(
                "For every choice of the last coin, the remaining amount can't be made. So {amount} can't be made either."
            ),
        }
    }

    fn conclusion(&self, value: &Option<u32>) -> String {
        value.map_or(format!("These coins can't make {}.", self.target), |coins| {
            format!("The amount {} needs {}.", self.target, counted(coins as usize, "coin"))
        })
    }

    fn answer(&self, moves: &[(Cell, usize)]) -> String {
        abridged(&Vec::from_iter(moves.iter().map(|&(_, coin)| coin)), 12)
    }
}
