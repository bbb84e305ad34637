//! The `select` problem.

mod columns;
mod picture;
mod questions;
mod story;

use super::Field;
use super::draw::Draw;
use super::fields::{CUTOFF, PIVOT, PivotChoice, VALUES, read_cutoff};
use super::mode::Mode;
use super::problem::{About, Instance, Limit, Method, Report};
use crate::algorithms::selection::median_of_medians::{self, Sizes};
use crate::algorithms::selection::{by_sorting, median_rank, quickselect};
use crate::algorithms::sorting::quicksort;
use crate::answer::Topic;
use crate::answer::{Expect, Question, Slip};
use crate::notation::{InputError, Inputs, Number};
use crate::trace::{Budget, Counter, Counts, Recorder};
use story::SelectStory;

const PIVOT_COMPARED: Slip = Slip::new(
    "pivot-compared-with-itself",
    "That charges n comparisons to a split of n values. The pivot is not compared with itself, so it is n − 1.",
);
const BOTH_SIDES: Slip = Slip::new(
    "both-sides-searched",
    "That is the cost of going into both parts, as quicksort does. Selection goes into one.",
);
const EVERY_PAIR: Slip = Slip::new(
    "worst-case-counted",
    "That is n(n − 1)/2, the cost of going on until one value is left. It stops when the pivot has the rank wanted.",
);
const LAST_SPLIT: Slip = Slip::new(
    "last-split-left-out",
    "That leaves out the last split. The pivot's rank is known only after it.",
);

pub(crate) struct Select {
    values: Vec<Number>,
    k: usize,
    group: usize,
    cutoff: Option<usize>,
    pivot: PivotChoice,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    MedianOfMedians,
    Quickselect,
    Sorting,
}

const LIMIT: Limit = Limit::Size { run: 2_000_000, step: 100_000 };

impl Instance for Select {
    type Algorithm = Algorithm;
    type Output = Number;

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

    fn question(&self, algorithm: Algorithm, value: &Number) -> Question {
        let group = (algorithm == Algorithm::MedianOfMedians && self.values.len() > self.group)
            .then_some(self.group);
        questions::ranked(Topic::Result, &self.values, self.k, value, group)
    }

    fn miscounts(
        &self,
        algorithm: Algorithm,
        counter: Counter,
        key: Expect<Number>,
    ) -> Expect<Number> {
        let n = self.values.len();
        if (algorithm, counter) != (Algorithm::Quickselect, Counter::Comparisons)
            || n > 64
            || self.cutoff.is_some()
        {
            return key;
        }
        let (mut recorder, mut sorting) = (Recorder::new(Budget::STEP), Counts::default());
        quickselect::select(
            self.values.clone(),
            self.k,
            1,
            &mut self.pivot.pivots(),
            &mut recorder,
        );
        quicksort::sort(self.values.clone(), 1, &mut self.pivot.pivots(), &mut sorting);
        let trace = recorder.finish();
        let sizes = (0..trace.outline.calls()).map(|call| trace.call(call).args.values.len());
        let splits = Vec::from_iter(sizes.filter(|&size| size > 1));
        let compared =
            |splits: &[usize]| Number::from(splits.iter().map(|size| size - 1).sum::<usize>());
        key.slip(PIVOT_COMPARED, Number::from(splits.iter().sum::<usize>()))
            .slip(BOTH_SIDES, Number::from(sorting[Counter::Comparisons]))
            .slip(EVERY_PAIR, Number::from(n * (n - 1) / 2))
            .slip(LAST_SPLIT, splits.split_last().map(|(_, earlier)| compared(earlier)))
    }

    fn is_dull(&self, value: &Number) -> bool {
        self.values[self.k - 1] == *value
    }
}
