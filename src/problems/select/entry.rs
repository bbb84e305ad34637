//! The inputs, methods, limits and generator for selection.

use super::{Algorithm, Select, SelectStory};
use crate::algorithms::selection::median_of_medians::Sizes;
use crate::algorithms::selection::{by_sorting, median_of_medians, median_rank, quickselect};
use crate::problems::prelude::*;
use crate::problems::shared::lists::{CUTOFF, PIVOT, PivotChoice, VALUES, read_cutoff};

const LIMIT: Limit = Limit::Size { run: 2_000_000, step: 100_000 };

impl Instance for Select {
    type Algorithm = Algorithm;
    type Output = Number;

    const RANGES: Ranges = Ranges::COMPARED;
    const METHODS: &[(Algorithm, Method)] = &[
        (
            Algorithm::MedianOfMedians,
            Method {
                id: "median-of-medians",
                summary: "splits around the median of the groups' medians; Θ(n), always",
                tuning: &["group", "cutoff"],
                counters: &[Counter::Comparisons, Counter::Calls],
                limit: LIMIT,
            },
        ),
        (
            Algorithm::Quickselect,
            Method {
                id: "quickselect",
                summary: "splits around any pivot; Θ(n) on average, Θ(n²) at worst",
                tuning: &["pivot", "cutoff"],
                counters: &[Counter::Comparisons, Counter::Calls],
                limit: LIMIT,
            },
        ),
        (
            Algorithm::Sorting,
            Method {
                id: "sorting",
                summary: "merge sorts everything, then counts along; Θ(n log n)",
                tuning: &[],
                counters: &[Counter::Comparisons],
                limit: LIMIT,
            },
        ),
    ];

    fn about() -> About {
        About {
            id: "select".into(),
            title: "Selection".into(),
            fields: vec![
                VALUES,
                Field::optional("k", "the rank wanted, from 1; by default the median's, ⌈n/2⌉")
                    .sent(),
                Field::tuning("group", "the size of a group in median of medians; 5 by default"),
                PIVOT,
                CUTOFF,
            ],
            example: "values=41 7 33 18 52 12 3 25 9 47 36 58 29 44 21 5 14 38 1 27 55 23 49 31 16"
                .into(),
            edge_cases: [
                "values=7 k=1",
                "values=2 1 k=1",
                "values=2 1 k=2",
                "values=4 4 4 4 4 4 k=3",
                "values=1 1 2 k=2",
                "values=0 -3 10 9 -3 k=4",
            ]
            .map(String::from)
            .into(),
            topics: &[
                Topic::Medians,
                Topic::Pivot,
                Topic::Corner,
                Topic::Below,
                Topic::Side,
                Topic::NewRank,
                Topic::Ranked,
            ],
            unit: "values",
            most_random: 2_000_000,
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let values = inputs.list("values")?;
        if values.is_empty() {
            return Err(InputError::about("values", "an empty list has no value of any rank"));
        }
        Ok(Self {
            k: inputs.whole("k", 1..=values.len())?.unwrap_or(median_rank(values.len())),
            group: inputs.whole("group", 3..=99)?.unwrap_or(Sizes::default().group),
            cutoff: read_cutoff(inputs)?,
            pivot: PivotChoice::read(inputs)?,
            values,
        })
    }

    fn random(draw: &mut Draw) -> Inputs {
        draw.list()
    }

    fn size(&self) -> usize {
        self.values.len()
    }

    fn caption(&self) -> String {
        format!("rank {} of {}", self.k, self.values.len())
    }

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> Number {
        let Self { k, group, pivot, .. } = *self;
        // One group is sorted whole anyway, so that is the natural base case.
        let cutoff =
            self.cutoff.unwrap_or(if algorithm == Algorithm::MedianOfMedians { group } else { 1 });
        let values = self.values.clone();
        mode.run(
            |tracer| match algorithm {
                Algorithm::MedianOfMedians => {
                    median_of_medians::select(values, k, Sizes { group, cutoff }, tracer)
                }
                Algorithm::Quickselect => {
                    quickselect::select(values, k, cutoff, &mut pivot.pivots(), tracer)
                }
                Algorithm::Sorting => by_sorting::select(values, k, tracer),
            },
            |_| SelectStory { algorithm, cutoff, pivot },
        )
    }

    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        Some(match algorithm {
            Algorithm::Sorting => "n log n".into(),
            Algorithm::Quickselect if self.pivot.is_worst_on(&self.values) => "n^2".into(),
            _ => "n".into(),
        })
    }

    fn report(&self, value: &Number) -> Report {
        Report::number(value)
    }
}
