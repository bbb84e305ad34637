//! The inputs, methods, limits and generator for sorting.

use super::{Algorithm, MergeStory, QuickStory, Sort};
use crate::algorithms::sorting::{merge_sort, quicksort};
use crate::problems::prelude::*;
use crate::problems::shared::lists::{CUTOFF, PIVOT, PivotChoice, VALUES, read_cutoff};

const LIMIT: Limit = Limit::Size { run: 2_000_000, step: 60_000 };

impl Instance for Sort {
    type Algorithm = Algorithm;
    type Output = Vec<Number>;

    const METHODS: &[(Algorithm, Method)] = &[
        (
            Algorithm::Merge,
            Method {
                id: "merge",
                summary: "sorts the halves and merges them; Θ(n log n)",
                tuning: &["cutoff"],
                counters: &[Counter::Comparisons, Counter::Calls],
                limit: LIMIT,
            },
        ),
        (
            Algorithm::Quick,
            Method {
                id: "quick",
                summary: "splits around a pivot; Θ(n log n) on average, Θ(n²) at worst",
                tuning: &["pivot", "cutoff"],
                counters: &[Counter::Comparisons, Counter::Calls],
                limit: LIMIT,
            },
        ),
    ];

    fn about() -> About {
        About {
            id: "sort".into(),
            title: "Sorting".into(),
            fields: vec![VALUES, PIVOT, CUTOFF],
            example: "values=27 9 43 15 3 38 21 10".into(),
            edge_cases: [
                "values=7",
                "values=",
                "values=2 1",
                "values=4 4 4",
                "values=0 -3 10 9 -3",
            ]
            .map(String::from)
            .into(),
            topics: &[Topic::MergeCost, Topic::Next, Topic::Below],
            unit: "values",
            most_random: 2_000_000,
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let (values, pivot) = (inputs.list("values")?, PivotChoice::read(inputs)?);
        Ok(Self { values, cutoff: read_cutoff(inputs)?.unwrap_or(1), pivot })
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

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> Vec<Number> {
        let (values, cutoff, pivot) = (self.values.clone(), self.cutoff, self.pivot);
        match algorithm {
            Algorithm::Merge => {
                mode.run(|t| merge_sort::sort(values, cutoff, t), |_| MergeStory { cutoff })
            }
            Algorithm::Quick => mode.run(
                |tracer| quicksort::sort(values, cutoff, &mut pivot.pivots(), tracer),
                |_| QuickStory { cutoff, pivot },
            ),
        }
    }

    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        let is_worst = algorithm == Algorithm::Quick && self.pivot.is_worst_on(&self.values);
        Some(if is_worst { "n^2" } else { "n log n" }.into())
    }

    fn report(&self, sorted: &Vec<Number>) -> Report {
        Report::list(sorted)
    }
}
