//! The `sort` problem.

mod merge_story;
mod quick_story;
mod setting;

use super::draw::Draw;
use super::fields::{CUTOFF, PIVOT, PivotChoice, VALUES, read_cutoff};
use super::mode::Mode;
use super::problem::{About, Instance, Limit, Method, Report};
use crate::algorithms::partition::Parts;
use crate::algorithms::sorting::{merge_sort, quicksort};
use crate::answer::Topic;
use crate::answer::{Expect, Question, Sequence, Slip};
use crate::notation::phrase::{abridged, counted};
use crate::notation::{InputError, Inputs, Number};
use crate::story::so_far;
use crate::story::{Label, Mark, Row};
use crate::trace::{Call, Counter, Counts, Moment, Steps};
use merge_story::MergeStory;
use quick_story::QuickStory;

const LEAVES_ONLY: Slip = Slip::new(
    "leaves-only",
    "That counts only the calls on one value. Those that merge are calls too.",
);
const NOT_MERGED: Slip = Slip::new(
    "halves-not-merged",
    "That is the two sorted halves side by side. They still have to be merged.",
);
const REPEATS_DROPPED: Slip = Slip::new(
    "repeats-dropped",
    "Sorting keeps every value: one that is there twice comes out twice.",
);
const PIVOT_COMPARED: Slip = Slip::new(
    "pivot-compared-with-itself",
    "That charges n comparisons to a split of n values. The pivot is not compared with \
             itself, so it is n − 1.",
);
const EVERY_VALUE: Slip = Slip::new(
    "leftovers-compared",
    "That charges a comparison for every value that is merged. Once a half runs out, the rest is copied with none.",
);
const WORST_CASE: Slip = Slip::new(
    "worst-case-counted",
    "That is the worst case for this size. Count what happens on these values.",
);
const BOUND: Slip = Slip::new(
    "bound-for-count",
    "That is n·lg n, which is only a bound. Count what happens on these values.",
);

pub(crate) struct Sort {
    values: Vec<Number>,
    cutoff: usize,
    pivot: PivotChoice,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Algorithm {
    Merge,
    Quick,
}

const LIMIT: Limit = Limit::Size { run: 2_000_000, step: 60_000 };

impl Instance for Sort {
    type Algorithm = Algorithm;
    type Output = Vec<Number>;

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

    fn question(&self, _: Algorithm, sorted: &Vec<Number>) -> Question {
        let mut halves = self.values.clone();
        halves.chunks_mut(self.values.len().div_ceil(2).max(1)).for_each(<[Number]>::sort);
        let mut distinct = sorted.clone();
        distinct.dedup();
        let key = Expect::new(Sequence(sorted.clone()))
            .steering_slip(NOT_MERGED, Sequence(halves))
            .steering_slip(REPEATS_DROPPED, (distinct != *sorted).then_some(Sequence(distinct)))
            .slip(Slip::REVERSED, Sequence(sorted.iter().rev().cloned().collect()));
        let hint = "Sort each half, then keep taking the smaller of their two front values.";
        Question::new(Topic::Result, "What is the sorted list?", hint, key)
            .called(["sorted", "array", "A"])
    }

    fn miscounts(
        &self,
        algorithm: Algorithm,
        counter: Counter,
        key: Expect<Number>,
    ) -> Expect<Number> {
        let n = self.values.len().max(1);
        let levels = n.next_power_of_two().ilog2() as usize;
        // The sizes of all the merges add up to this, and there are n − 1 of them.
        let merged = n * (levels + 1) - (1 << levels);
        let key = match (algorithm, counter) {
            (Algorithm::Merge, Counter::Comparisons) => key
                .slip(EVERY_VALUE, Number::from(merged))
                .slip(WORST_CASE, Number::from(merged + 1 - n)),
            (Algorithm::Quick, Counter::Comparisons) => {
                key.slip(WORST_CASE, Number::from(n * (n - 1) / 2))
            }
            _ => key,
        };
        let bounds = [n * levels, (n as f64 * (n as f64).log2()).round() as usize];
        let key = key.slips(
            BOUND,
            bounds.map(Number::from).into_iter().filter(|_| counter == Counter::Comparisons),
        );

        if (algorithm, counter, self.cutoff) == (Algorithm::Merge, Counter::Calls, 1) {
            return key.steering_slip(LEAVES_ONLY, Number::from(self.values.len()));
        }
        if (algorithm, counter, self.cutoff) != (Algorithm::Quick, Counter::Comparisons, 1) {
            return key;
        }
        let mut counts = Counts::default();
        quicksort::sort(self.values.clone(), 1, &mut self.pivot.pivots(), &mut counts);
        // Every split makes two calls.
        let splits = counts[Counter::Calls] / 2;
        key.steering_slip(PIVOT_COMPARED, Number::from(counts[Counter::Comparisons] + splits))
    }

    fn is_dull(&self, sorted: &Vec<Number>) -> bool {
        self.values == *sorted
    }
}

fn base_case_line(cutoff: usize) -> &'static str {
    match cutoff {
        1 => "  if |A| ≤ 1: return A",
        _ => "  if |A| ≤ cutoff: return A, sorted by insertion",
    }
}

fn base_case_sentence<S>(call: Call<S>) -> String
where
    S: Steps<Args = Vec<Number>, Return = Vec<Number>>,
{
    let (values, sorted) = (call.args, call.result);
    match &values[..] {
        [] if call.is_root() => "An empty list is sorted already.".into(),
        [] => "Nothing fell on this side of the pivot, so there is nothing to sort.".into(),
        [only] => format!("A base case: {only} is alone, so it is sorted already."),
        _ => format!(
            "A base case: {} values are within the cutoff, so insertion sort gives {}.",
            values.len(),
            abridged(sorted, 12)
        ),
    }
}

/// A sentence to add at the last step.
fn total<S: Steps>(at: Moment<S>) -> String {
    match at.call.is_root() {
        true => format!(" The whole sort took {}.", so_far(at, Counter::Comparisons)),
        false => String::new(),
    }
}

fn label(values: &[Number], sorted: &[Number]) -> Label {
    let shown = |list: &[Number]| if list.is_empty() { "∅".into() } else { abridged(list, 8) };
    Label::new("sort", shown(values), shown(sorted), values.len())
}

/// The three parts of a split, each labelled with its size.
pub(super) fn part_rows(parts: &Parts<Number>) -> [Row<'_>; 3] {
    [
        ("below", &parts.below, Mark::Low),
        ("equal", &parts.equal, Mark::Plain),
        ("above", &parts.above, Mark::High),
    ]
    .map(|(name, part, mark)| Row::of(format!("{name} ({})", part.len()), part, move |_| mark))
}
