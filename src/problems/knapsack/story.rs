//! The pseudocode and the sentences for the knapsack problem.

use super::Knapsack;
use crate::algorithms::dp::Cell;
use crate::algorithms::dp::subset_sum::{Item, taken};
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::Pseudocode;
use crate::problems::shared::dp::wording::{Join, Wording};

impl Wording for Knapsack {
    const TIE: &str = " In fact, both choices give the same value.";

    fn pseudocode(&self) -> Pseudocode {
        Pseudocode::Rule {
            base: "@(0, w) = 0",
            rule: &["the larger of @(i−1, w) and,", "if it fits, vᵢ₋₁ + @(i−1, w−wᵢ₋₁)"],
            order: "for each row i from 1, and each weight w:",
        }
    }

    fn join(&self, _: Cell) -> Join {
        Join::Function("max")
    }

    fn subproblem(&self, at: Cell) -> String {
        format!(
            "what is the best value from the first {}, within weight {}?",
            if at.row == 1 { "item".into() } else { counted(at.row, "item") },
            at.column
        )
    }

    fn base_reason(&self, _: Option<Cell>) -> String {
        "With no items to choose from, the value is 0, for any capacity.".into()
    }

    fn action(&self, at: Cell, item: Item) -> String {
        let (weight, value) = &self.items[at.row - 1];
        let verb = if item == Item::Take { "take" } else { "leave" };
        format!("{verb} item #{} (w{weight} v{value})", at.row - 1)
    }

    fn formula(&self, at: Cell, item: Item, read: &[String]) -> String {
        if item == Item::Take {
            format!("{} + {}", operand(&self.items[at.row - 1].1), read[0])
        } else {
            read[0].clone()
        }
    }

    fn reason(&self, Cell { row: i, column: room }: Cell, best: Item, total: &Number) -> String {
        let (weight, value) = &self.items[i - 1];
        match (room.checked_sub(*weight), best) {
            (None, _) => format!(
                "This item weighs {weight}, which is more than the capacity {room}. So the best is still {total}."
            ),
            (Some(rest), Item::Take) => format!(
                "Taking this item gains {value}, and leaves capacity {rest} for the earlier items, which add {}. The total is {total}, which is better than leaving it out.",
                total - value
            ),
            (Some(rest), Item::Leave) => format!(
                "Taking this item would gain {value}, but reduce the capacity for the earlier items from {room} to {rest}. That is no better than leaving it out, which gives {total}."
            ),
        }
    }

    fn conclusion(&self, value: &Number) -> String {
        format!("The maximum total value is {value}.")
    }

    fn answer(&self, moves: &[(Cell, Item)]) -> String {
        let (items, (weight, value)) = (taken(moves), self.load(&taken(moves)));
        if items.is_empty() {
            "nothing taken".into()
        } else {
            format!(
                "{} {}, with weight {weight} and value {value}",
                if items.len() == 1 { "item" } else { "items" },
                abridged(&Vec::from_iter(items.iter().map(|index| format!("#{index}"))), 8)
            )
        }
    }
}
