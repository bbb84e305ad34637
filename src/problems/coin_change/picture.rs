//! The pictures of coin change.

use crate::algorithms::dp::coin_change::CoinChange;
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::Table;

impl Table for CoinChange {
    const NAME: &str = "C";
    const MEANING: &str = "C[t]: the fewest coins that make t";
    const INDICES: &[&str] = &["t"];
    const LINKS: Option<&str> = Some("last coin");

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
