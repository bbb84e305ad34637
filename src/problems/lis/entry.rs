//! The inputs, methods, limits and generator for the longest increasing subsequence.

use super::{Algorithm, Lis, PatienceStory};
use crate::algorithms::dp::Strategy;
use crate::algorithms::dp::lis::{patience, positions};
use crate::problems::prelude::*;
use crate::problems::shared::dp::entry::{NAIVE, TABLE, solve};
use crate::problems::shared::dp::limits::admit;
use crate::problems::shared::lists::VALUES;

impl Instance for Lis {
    type Algorithm = Algorithm;
    type Output = Vec<usize>;

    const RANGES: Ranges = Ranges { longest: 200, ..Ranges::COMPARED };
    const METHODS: &[(Algorithm, Method)] = &[
        (
            Algorithm::By(Strategy::Table),
            Method { limit: Limit::Size { run: 20_000, step: 2000 }, ..TABLE },
        ),
        (
            Algorithm::Patience,
            Method {
                id: "patience",
                summary: "deals the values onto piles, by binary search; Θ(n log n)",
                tuning: &[],
                counters: &[Counter::Comparisons],
                limit: Limit::Size { run: 2_000_000, step: 20_000 },
            },
        ),
        (Algorithm::By(Strategy::Naive), NAIVE),
    ];

    fn about() -> About {
        About {
            id: "lis".into(),
            title: "Longest increasing subsequence".into(),
            fields: vec![VALUES],
            example: "values=5 2 8 6 3 6 9 1".into(),
            edge_cases: [
                "values=7",
                "values=",
                "values=3 2 1",
                "values=4 4 4",
                "values=2 3 1",
                "values=-1 5 -3 0 2",
            ]
            .map(String::from)
            .into(),
            topics: &[
                Topic::CellsRead,
                Topic::Cell,
                Topic::Repeat,
                Topic::Traceback,
                Topic::Pile,
                Topic::Link,
            ],
            unit: "values",
            most_random: 2_000_000,
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        Ok(Self { values: inputs.list("values")? })
    }

    fn random(draw: &mut Draw) -> Inputs {
        draw.list()
    }

    fn size(&self) -> usize {
        self.values.len()
    }

    fn caption(&self) -> String {
        counted(self.values.len(), "value")
    }

    fn admit(&self, algorithm: Algorithm, purpose: Purpose) -> Result<(), String> {
        match algorithm {
            // Even a list with few calls is scanned in each of them.
            Algorithm::By(Strategy::Naive) if self.values.len() > 200 => {
                Err("it takes at most 200 values, on which its calls can number 2ⁿ".into())
            }
            Algorithm::By(strategy) => admit(self, strategy, purpose),
            Algorithm::Patience => Ok(()),
        }
    }

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> Vec<usize> {
        match algorithm {
            Algorithm::By(strategy) => positions(&solve(self, strategy, mode)),
            Algorithm::Patience => mode.run(
                |tracer| patience(&self.values, tracer),
                |_| PatienceStory(self.values.clone()),
            ),
        }
    }

    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        match algorithm {
            Algorithm::By(Strategy::Naive) => None,
            Algorithm::By(_) => Some("n^2".into()),
            Algorithm::Patience => Some("n log n".into()),
        }
    }

    fn report(&self, positions: &Vec<usize>) -> Report {
        Report::list(&self.at(positions))
    }
}
