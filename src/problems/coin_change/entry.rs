//! The inputs, methods, limits and generator for coin change.

use crate::algorithms::dp::Solution;
use crate::algorithms::dp::coin_change::{CoinChange, paid};
use crate::problems::prelude::*;
use crate::problems::shared::dp::entry::DpProblem;

impl DpProblem for CoinChange {
    const RANGES: Ranges = Ranges {
        hard: &["coins=1 3 4 target=6", "coins=4 5 target=8", "coins=5 7 target=23"],
        ..Ranges::up_to(200, "")
    };
    const COST: &str = "n";

    fn about() -> About {
        About {
            id: "coin-change".into(),
            title: "Coin change".into(),
            fields: vec![
                Field::data(Kind::List, "coins", "the kinds of coin, such as 1 3 4"),
                Field::required("target", "the amount to make"),
            ],
            example: "coins=1 3 4 target=6".into(),
            edge_cases: [
                "coins=1 target=3",
                "coins=2 target=0",
                "coins=2 target=3",
                "coins=1 3 4 target=6",
                "coins=5 3 target=9",
            ]
            .map(String::from)
            .into(),
            topics: &[Topic::CellsRead, Topic::Cell, Topic::Hit, Topic::Repeat, Topic::Traceback],
            unit: "as the target",
            most_random: 1_000_000,
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        Ok(Self::new(&inputs.amounts("coins", 0)?, inputs.amount("target")?))
    }

    fn random(draw: &mut Draw) -> Inputs {
        let middle = draw.dice.within(3..=6);
        let coins = [draw.dice.within(1..=2), middle, middle + draw.dice.within(1..=3)];
        Inputs::default().with("coins", joined(coins, " ")).with("target", draw.size)
    }

    fn size(&self) -> usize {
        self.target
    }

    fn caption(&self) -> String {
        format!("{} → {}", abridged(&self.coins, 8), self.target)
    }

    fn report(&self, solution: &Solution<Self>) -> Report {
        paid(solution).map_or_else(Report::none, |coins| {
            Report::list(&Vec::from_iter(coins.into_iter().map(Number::from)))
        })
    }
}
