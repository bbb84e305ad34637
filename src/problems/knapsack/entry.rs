//! The inputs, methods, limits and generator for the knapsack problem.

use serde_json::json;

use super::Knapsack;
use crate::algorithms::dp::Solution;
use crate::algorithms::dp::subset_sum::taken;
use crate::problems::prelude::*;
use crate::problems::shared::dp::entry::DpProblem;

impl DpProblem for Knapsack {
    const RANGES: Ranges =
        Ranges::up_to(40, "The numbers of the answer fit 64 bits, but may not fit 32.")
            .widening(&["values"], &[(1_000_000_000, 1)]);
    const COST: &str = "n^3";

    fn about() -> About {
        About {
            id: "knapsack".into(),
            title: "Knapsack".into(),
            fields: vec![
                Field::data(Kind::List, "weights", "whole numbers, one for each item"),
                Field::data(Kind::List, "values", "one for each item, in the same order"),
                Field::required("capacity", "the most weight that can be carried"),
            ],
            example: "weights=1 3 4 2 values=2 5 6 3 capacity=7".into(),
            edge_cases: [
                "weights=2 values=3 capacity=2",
                "weights=2 values=3 capacity=1",
                "weights=2 values=3 capacity=0",
                "weights=2 values=3 capacity=6",
                "weights=3 2 2 values=5 3 3 capacity=4",
            ]
            .map(String::from)
            .into(),
            topics: &[Topic::CellsRead, Topic::Cell, Topic::Hit, Topic::Repeat, Topic::Traceback],
            unit: "items",
            most_random: 10_000,
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let (weights, values) = (inputs.amounts("weights", 0)?, inputs.list("values")?);
        if weights.len() != values.len() {
            return Err(InputError::about(
                "values",
                format!(
                    "there must be one for each of the {}, not {}",
                    counted(weights.len(), "weight"),
                    values.len()
                ),
            ));
        }
        Ok(Self {
            items: weights.into_iter().zip(values).collect(),
            capacity: inputs.amount("capacity")?,
        })
    }

    fn random(draw: &mut Draw) -> Inputs {
        let weights = draw.values_up_to(draw.size + 2);
        let values = joined(weights.iter().map(|weight| weight + draw.dice.below(weight + 3)), " ");
        Inputs::default()
            .with("capacity", weights.iter().sum::<usize>() * 3 / 5)
            .with("weights", joined(weights, " "))
            .with("values", values)
    }

    fn size(&self) -> usize {
        self.items.len()
    }

    fn caption(&self) -> String {
        format!("{}, capacity {}", counted(self.items.len(), "item"), self.capacity)
    }

    fn report(&self, solution: &Solution<Self>) -> Report {
        let items = taken(&solution.moves);
        Report {
            text: format!("value {}, from items [{}]", solution.value.plain(), joined(&items, " ")),
            json: json!({ "value": solution.value.json(), "items": items }),
        }
    }
}
