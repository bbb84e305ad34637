//! The inputs, methods, limits and generator for binomial coefficients.

use crate::algorithms::dp::Solution;
use crate::algorithms::dp::binomial::Binomial;
use crate::problems::prelude::*;
use crate::problems::shared::dp::entry::DpProblem;

impl DpProblem for Binomial {
    const RANGES: Ranges =
        Ranges::up_to(60, "The answer fits 64 bits, but may not fit 32 bits or a double.");
    const COST: &str = "n^2";

    fn about() -> About {
        About {
            id: "binomial".into(),
            title: "Binomial coefficient".into(),
            fields: vec![
                Field::required("n", "how many things there are"),
                Field::required("k", "how many are chosen"),
            ],
            example: "n=5 k=3".into(),
            edge_cases: ["n=0 k=0", "n=5 k=0", "n=5 k=5", "n=3 k=1", "n=2 k=3", "n=60 k=30"]
                .map(String::from)
                .into(),
            topics: &[Topic::CellsRead, Topic::Cell, Topic::Hit, Topic::Repeat],
            unit: "things",
            most_random: 2000,
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        Ok(Self { n: inputs.amount("n")?, k: inputs.amount("k")? })
    }

    fn random(draw: &mut Draw) -> Inputs {
        Inputs::default()
            .with("n", draw.size)
            .with("k", (draw.size / 2 + draw.dice.below(2)).min(draw.size))
    }

    fn size(&self) -> usize {
        self.n
    }

    fn caption(&self) -> String {
        format!("{} choose {}", self.n, self.k)
    }

    fn report(&self, solution: &Solution<Self>) -> Report {
        Report::number(&solution.value.clone().into())
    }
}
