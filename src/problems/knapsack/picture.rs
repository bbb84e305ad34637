//! The pictures of the knapsack problem.

use super::Knapsack;
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::Heading;
use crate::problems::shared::dp::wording::Table;

impl Table for Knapsack {
    const ARROWS: &[&str] = &["↖ take", "↑ leave"];

    fn heading(&self) -> Heading<'_> {
        Heading {
            name: "K",
            meaning: "K[i][w]: best value, first i items, weight ≤ w",
            indices: vec!["i", "w"],
        }
    }

    fn bytes_per_cell(&self) -> usize {
        match Number::common_scale(self.items.iter().map(|item| &item.1), 2000)
            .map(|scale| scale.bits())
        {
            Some(scale) => {
                match self.items.iter().map(|item| item.1.bits()[0]).max().unwrap_or(0) + scale {
                    ..48 if self.items.iter().all(|item| !item.1.plain().contains('/')) => {
                        size_of::<Number>()
                    }
                    bits => 200 + bits as usize,
                }
            }
            None => 1 << 20,
        }
    }

    fn row_heading(&self, row: usize) -> String {
        row.checked_sub(1).map_or("0: none".into(), |i| {
            format!("{row}: #{i} w{} v{}", self.items[i].0, self.items[i].1)
        })
    }

    fn show(value: &Number) -> String {
        value.to_string()
    }
}
