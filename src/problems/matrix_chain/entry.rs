//! The inputs, methods, limits and generator for the matrix chain.

use serde_json::json;

use super::cost;
use crate::algorithms::dp::Solution;
use crate::algorithms::dp::matrix_chain::MatrixChain;
use crate::problems::prelude::*;
use crate::problems::shared::dp::entry::DpProblem;

impl DpProblem for MatrixChain {
    const RANGES: Ranges =
        Ranges::up_to(40, "The numbers of the answer fit 64 bits, but may not fit 32.")
            .widening(&["dims"], &[(1000, 0)]);
    const COST: &str = "n^3";

    fn about() -> About {
        About {
            id: "matrix-chain".into(),
            title: "Matrix chain".into(),
            fields: vec![Field::data(
                Kind::Coefficients,
                "dims",
                "n + 1 sides, where matrix i is dims[i] × dims[i+1]",
            )],
            example: "dims=4 2 5 1 6".into(),
            edge_cases: [
                "dims=2 3 4",
                "dims=2 3",
                "dims=10 1 10 1",
                "dims=1 10 1 10",
                "dims=2 2 2 2 2",
            ]
            .map(String::from)
            .into(),
            topics: &[
                Topic::CellsRead,
                Topic::Cell,
                Topic::Hit,
                Topic::Repeat,
                Topic::Traceback,
                Topic::Brackets,
            ],
            unit: "matrices",
            most_random: 1000,
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let side = |side: usize| {
            u32::try_from(side).map_err(|_| {
                InputError::about("dims", format!("a side is {} at most", grouped(u32::MAX)))
            })
        };
        match inputs.amounts("dims", 1)?.into_iter().map(side).collect::<Result<Vec<_>, _>>()? {
            dimensions if dimensions.len() < 2 => {
                Err(InputError::about("dims", "even one matrix has two sides"))
            }
            dimensions => Ok(Self { dimensions }),
        }
    }

    fn random(draw: &mut Draw) -> Inputs {
        Inputs::default()
            .with("dims", joined((0..=draw.size).map(|_| draw.dice.within(1..=8)), " "))
    }

    fn size(&self) -> usize {
        self.dimensions.len() - 1
    }

    fn caption(&self) -> String {
        format!("dimensions {}", abridged(&self.dimensions, 10))
    }

    fn report(&self, solution: &Solution<Self>) -> Report {
        let order = self.bracketed(&solution.moves);
        Report {
            text: format!("cost {}, as {order}", solution.value),
            json: json!({ "cost": cost(solution.value).json(), "order": order }),
        }
    }
}
