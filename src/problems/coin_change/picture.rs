//! The pictures of coin change.

use crate::algorithms::dp::coin_change::CoinChange;
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::Heading;
use crate::problems::shared::dp::wording::Table;

impl Table for CoinChange {
    const LINKS: Option<&str> = Some("last coin");

    fn heading(&self) -> Heading<'_> {
        Heading { name: "C", meaning: "C[t]: the fewest coins that make t", indices: vec!["t"] }
    }

    fn reads_per_cell(&self) -> usize {
        self.coins.len()
    }

    /// The answer may list a coin for each cell.
    fn bytes_per_cell(&self) -> usize {
        80
    }

    fn show(value: &Option<u32>) -> String {
        value.map_or("∞".into(), |coins| coins.to_string())
    }

    fn height(value: &Option<u32>) -> Option<Number> {
        value.map(|coins| i64::from(coins).into())
    }

    fn link(&self, coin: usize) -> String {
        coin.to_string()
    }
}
