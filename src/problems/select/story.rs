//! The pseudocode and the sentences for selection.

use super::{Algorithm, Columns, Found, SelectStory, Step, finds_pivot};
use crate::algorithms::partition::Parts;
use crate::algorithms::selection::{Holder, Query, median_rank};
use crate::problems::prelude::*;

impl SelectStory {
    fn place_line(&self, place: Holder) -> Line {
        match place {
            Holder::Below(_) => Line::Below,
            Holder::Equal => Line::Equal,
            Holder::Above(_) => Line::Above,
        }
    }

    fn opening(&self, call: Call<Step>) -> String {
        let (Query { values, k }, n) = (call.args, call.args.values.len());
        let wanted = format!("the {} smallest of {}", ordinal(*k), counted(n, "value"));
        match (self.algorithm, call.parent()) {
            (Algorithm::Sorting, _) => {
                format!("We want {wanted}. The obvious way is to put them all in order.")
            }
            _ if finds_pivot(call) => format!(
                "This call finds the caller's pivot: the median of {} is {wanted}. That is a \
                 selection problem too, so the same method solves it.",
                abridged(values, 7)
            ),
            (_, Some(parent)) => format!(
                "The same question on a smaller list: {wanted}. The partition has eliminated {}.",
                counted(parent.args.values.len() - n, "value")
            ),
            (Algorithm::MedianOfMedians, None) => format!(
                "We want {wanted}, without sorting them. The plan: find a pivot that is sure to be \
                 near the middle, partition around it, and keep one side."
            ),
            (Algorithm::Quickselect, None) => format!(
                "We want {wanted}, without sorting them. The plan: partition around a pivot, and keep one side."
            ),
        }
    }

    fn closing(&self, at: Moment<Step>) -> String {
        let (Query { values, k }, value) = (at.call.args, at.call.result);
        let passing = match at.call.passes_through() {
            0 => String::new(),
            calls => format!(
                " Nothing is left to combine, so it is returned unchanged through {}.",
                counted(calls, "call")
            ),
        };
        if finds_pivot(at.call) {
            return format!(
                "{value} is the median of the medians.{passing} The caller uses it as the pivot, not as the answer."
            );
        }
        let n = counted(values.len(), "value");
        let cost = so_far(at, Counter::Comparisons);
        format!(
            "The {} smallest of the {n} is {value}.{passing} Finding it took {cost}.",
            ordinal(*k)
        )
    }

    fn choosing(&self, place: Holder, parts: &Parts<Number>, k: usize) -> String {
        let (below, equal, pivot) = (parts.below.len(), parts.equal.len(), &parts.equal[0]);
        let wanted = ordinal(k);
        match place {
            Holder::Below(_) => format!(
                "The part below {pivot} has the lowest {}, and we want the {wanted}. So it is \
                 in that part, and its rank is still {k}: only larger values are dropped.",
                counted(below, "rank")
            ),
            Holder::Equal if equal == 1 => {
                format!(
                    "With {} below it, the pivot {pivot} has rank {k}: it is exactly the value we want.",
                    counted(below, "value")
                )
            }
            Holder::Equal => format!(
                "The copies of {pivot} take ranks {} to {}, and {k} is among those.",
                below + 1,
                below + equal
            ),
            Holder::Above(rank) => format!(
                "{below} + {equal} = {dropped} of the values are at most {pivot}, and we want the \
                 {wanted}. It lies above the pivot, where it has rank {k} − {dropped} = {rank}.",
                dropped = below + equal
            ),
        }
    }

    fn narrate_step(&self, step: &Step, call: Call<Step>) -> Narration {
        let (Query { values, k }, found) = (call.args, Found::in_call(call));
        let n = values.len();
        match (step, found.groups, found.parts) {
            (Step::Sorted(_), ..) if self.algorithm == Algorithm::Sorting => Line::Base.says(format!(
                    "In sorted order, rank {k} is {}. But sorting found all {n} ranks, and we asked for one.",
                    call.result
                )),
            (Step::Sorted(_), ..) => Line::Base.says(format!(
                    "A base case: {n} values are few enough to sort. Rank {k} is {}.",
                    call.result
                )),
            (Step::Grouped(size), ..) => Line::Prepare.says(format!(
                    "Divide the {n} values, in their given order, into groups of {size}: {}, drawn as columns.",
                    counted(n.div_ceil(*size), "group")
                )),
            (Step::GroupsSorted(_), Some((size, _)), _) => Line::Prepare.says(format!(
                    "Sort each column, which brings its median to the middle row. Each column takes at most \
                 {} comparisons, and there are about n/{size} columns, so this step is linear.",
                    size * (size - 1) / 2
                )),
            (Step::Medians(medians), ..) => Line::Pivot.says(format!(
                    "The medians are {}. Their median will be the pivot. Finding it is a smaller selection \
                 problem, so ask Select for rank {} of {}.",
                    abridged(medians, 7),
                    median_rank(medians.len()),
                    medians.len()
                )),
            (Step::MedianOfMedians(pivot), Some((size, groups)), _) => {
                let (low, high) = Columns::new(groups, size).by_median().corners();
                Line::Pivot.says(format!(
                        "With the columns in order of median, each value at the top left is ≤ its column's median ≤ {pivot}. So {low} or more values are ≤ {pivot}. Similarly, {high} or more are ≥ {pivot}. So the partition keeps at most {}.",
                        n - low.min(high)
                    ))
            }
            (Step::PivotAt(position), ..) => Line::Pivot.says(format!(
                    "The pivot is {}, {}. We don't know its rank yet; the partition will tell us.",
                    values[*position],
                    self.pivot.describe()
                )),
            (Step::Split(parts), ..) => Line::Divide.says(format!(
                    "Partition the values around {}: {} below, {} equal, {} above. No part is \
                 sorted, but their sizes show which ranks each one holds.",
                    parts.equal[0],
                    parts.below.len(),
                    parts.equal.len(),
                    parts.above.len()
                )),
            (Step::Keep(place), _, Some(parts)) => {
                self.place_line(*place).says(self.choosing(*place, parts, *k))
            }
            _ => unreachable!(
                "a call records its groups and its parts before the steps that use them"
            ),
        }
    }
}

impl Story for SelectStory {
    type Step = Step;

    fn code(&self) -> Code {
        let pivot: &[_] = match self.algorithm {
            Algorithm::Sorting => {
                return code(&[
                    (Line::Start, "Select(S, k):"),
                    (Line::Base, "  merge sort S"),
                    (Line::Return, "  return its k-th value"),
                ]);
            }
            Algorithm::Quickselect => &[(Line::Pivot, "  z ← a pivot from S")],
            Algorithm::MedianOfMedians => &[
                (Line::Prepare, "  divide S into groups, and sort each"),
                (Line::Other, "  M ← the median of each group"),
                (Line::Pivot, "  z ← Select(M, ⌈|M|/2⌉)"),
            ],
        };
        let base = match self.cutoff {
            1 => "  if S has one value: return it",
            _ => "  if S is small: sort it, return its k-th",
        };
        let rest = [
            (Line::Divide, "  partition S: below, equal, above z"),
            (Line::Below, "  if k ≤ |below|: return Select(below, k)"),
            (Line::Equal, "  if k ≤ |below| + |equal|: return z"),
            (Line::Above, "  return Select(above, k − |below| − |equal|)"),
        ];
        code(&[&[(Line::Start, "Select(S, k):"), (Line::Base, base)], pivot, &rest].concat())
    }

    fn label(&self, call: Call<Step>, _: usize) -> Label {
        let (n, k) = (call.args.values.len(), call.args.k);
        let args = match finds_pivot(call) {
            true => format!("pivot n={n} k={k}"),
            false => format!("n={n} k={k}"),
        };
        Label::new("select", args, call.result, n)
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        match at.event {
            Event::Enter => Line::Start.says(self.opening(at.call)),
            Event::Step(step) => self.narrate_step(step, at.call),
            Event::Leaf => Line::Base
                .says(format!("Only {} is left, so it is the value wanted.", at.call.result)),
            Event::Leave => {
                let base_line =
                    if self.algorithm == Algorithm::Sorting { Line::Return } else { Line::Base };
                let kept = Found::in_call(at.call).kept;
                kept.map_or(base_line, |(place, _)| self.place_line(place)).says(self.closing(at))
            }
        }
    }
}
