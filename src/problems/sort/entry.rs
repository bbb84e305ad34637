//! The inputs, methods, limits and generator for sorting.

use super::in_place::LomutoStory;
use super::{Algorithm, MergeStory, QuickStory, Sort};
use crate::algorithms::sorting::{lomuto, merge_sort, quicksort};
use crate::problems::prelude::*;
use crate::problems::shared::lists::{CUTOFF, PIVOT, PivotChoice, VALUES, read_cutoff};

const LIMIT: Limit = Limit::Size { run: 2_000_000, step: 60_000 };

impl Instance for Sort {
    type Algorithm = Algorithm;
    type Output = Vec<Number>;

    const RANGES: Ranges = Ranges::COMPARED;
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
        (
            Algorithm::Lomuto,
            Method {
                id: "lomuto",
                summary: "quicksort in place, with the last value as pivot; Θ(n²) at worst",
                tuning: &[],
                counters: &[Counter::Comparisons, Counter::Calls],
                limit: Limit::Size { run: 2_000_000, step: 200 },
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
            topics: &[Topic::MergeCost, Topic::Next, Topic::Below, Topic::Partitioned],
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
            Algorithm::Lomuto => mode.run(
                |tracer| {
                    let mut values = values;
                    lomuto::sort(&mut values, tracer);
                    values
                },
                |_| LomutoStory,
            ),
        }
    }

    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        let is_worst = match algorithm {
            Algorithm::Merge => false,
            Algorithm::Quick => self.pivot.is_worst_on(&self.values),
            Algorithm::Lomuto => self.values.is_sorted() || self.values.iter().rev().is_sorted(),
        };
        Some(if is_worst { "n^2" } else { "n log n" }.into())
    }

    fn report(&self, sorted: &Vec<Number>) -> Report {
        Report::list(sorted)
    }
}
