//! The inputs, methods, limits and generator for subset sum.

use super::{Algorithm, TrialStory};
use crate::algorithms::dp::Strategy;
use crate::algorithms::dp::subset_sum::{SubsetSum, chosen, enumerate};
use crate::problems::prelude::*;
use crate::problems::shared::dp::entry::{MEMO, NAIVE, TABLE, solve};
use crate::problems::shared::dp::limits::admit;

impl Instance for SubsetSum {
    type Algorithm = Algorithm;
    type Output = Option<Vec<usize>>;

    const RANGES: Ranges = Ranges::up_to(40, "");
    const METHODS: &[(Algorithm, Method)] = &[
        (Algorithm::By(Strategy::Table), TABLE),
        (Algorithm::By(Strategy::Memo), MEMO),
        (Algorithm::By(Strategy::Naive), NAIVE),
        (
            Algorithm::Enumerate,
            Method {
                id: "enumerate",
                summary: "tries the 2ⁿ subsets one by one",
                tuning: &[],
                counters: &[Counter::Subsets],
                limit: Limit::Other("runs 25 values, steps through 20"),
            },
        ),
    ];

    fn about() -> About {
        About {
            id: "subset-sum".into(),
            title: "Subset sum".into(),
            fields: vec![
                Field::data(Kind::List, "values", "whole numbers, none negative, such as 3 4 5 2"),
                Field::required("target", "the sum to make"),
            ],
            example: "values=4 2 3 5 target=9".into(),
            edge_cases: [
                "values=5 target=5",
                "values=3 target=6",
                "values=3 target=0",
                "values= target=1",
                "values=3 3 target=6",
                "values=0 2 target=2",
                "values=6 5 4 target=9",
            ]
            .map(String::from)
            .into(),
            topics: &[
                Topic::CellsRead,
                Topic::Cell,
                Topic::Hit,
                Topic::Repeat,
                Topic::Traceback,
                Topic::NextSubset,
            ],
            unit: "values",
            most_random: 10_000,
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        Ok(Self { values: inputs.amounts("values", 0)?, target: inputs.amount("target")? })
    }

    fn random(draw: &mut Draw) -> Inputs {
        let values: Vec<_> =
            draw.values_up_to(2 * draw.size).iter().map(|value| value + 1).collect();
        let total: usize = values.iter().sum();
        let target = total / 3 + draw.dice.below(total / 3 + 1);
        Inputs::default().with("values", joined(values, " ")).with("target", target)
    }

    fn size(&self) -> usize {
        self.values.len()
    }

    fn caption(&self) -> String {
        format!("{} → {}", abridged(&self.values, 8), self.target)
    }

    fn admit(&self, algorithm: Algorithm, purpose: Purpose) -> Result<(), String> {
        match (algorithm, self.values.len()) {
            (Algorithm::By(strategy), _) => admit(self, strategy, purpose),
            (Algorithm::Enumerate, n) if n > purpose.pick(25, 20) => {
                Err(format!("it would try up to {} subsets", amount(n as f64 * 2f64.log10())))
            }
            (Algorithm::Enumerate, _) => Ok(()),
        }
    }

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> Option<Vec<usize>> {
        match algorithm {
            Algorithm::By(strategy) => chosen(&solve(self, strategy, mode)),
            Algorithm::Enumerate => {
                let found =
                    mode.run(|tracer| enumerate(self, tracer), |_| TrialStory(self.clone()));
                found.map(|subset| subset.members().collect())
            }
        }
    }

    /// The target of a random input grows as n².
    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        matches!(algorithm, Algorithm::By(Strategy::Table | Strategy::Memo)).then(|| "n^3".into())
    }

    fn report(&self, found: &Option<Vec<usize>>) -> Report {
        found.as_ref().map_or_else(Report::none, |indices| Report::list(&self.numbers(indices)))
    }
}
