//! The pseudocode and the sentences for sorting.

use super::{MergeStory, QuickStep, QuickStory, Step, halves, split_of};
use crate::algorithms::partition::Parts;
use crate::algorithms::sorting::merge_sort::Half;
use crate::problems::prelude::*;
use crate::trace::Steps;

fn base_case_line(cutoff: usize) -> &'static str {
    match cutoff {
        1 => "  if |A| ≤ 1: return A",
        _ => "  if |A| ≤ cutoff: return A, sorted by insertion",
    }
}

pub(super) fn base_case_sentence<S>(call: Call<S>) -> String
where
    S: Steps<Args = Vec<Number>, Return = Vec<Number>>,
{
    let (values, sorted) = (call.args, call.result);
    match &values[..] {
        [] if call.is_root() => "An empty list is sorted already.".into(),
        [] => "No value is on this side of the pivot, so there is nothing to sort.".into(),
        [only] => format!("A base case: {only} is the only value, so this part is already sorted."),
        _ => format!(
            "A base case: {} values are within the cutoff, so insertion sort gives {}.",
            values.len(),
            abridged(sorted, 12)
        ),
    }
}

/// A sentence to add at the last step.
pub(super) fn total<S: Steps>(at: Moment<S>) -> String {
    match at.call.is_root() {
        true => format!(" The whole sort took {}.", so_far(at, Counter::Comparisons)),
        false => String::new(),
    }
}

pub(super) fn label(values: &[Number], sorted: &[Number], most: usize) -> Label {
    let shown = |list: &[Number]| if list.is_empty() { "∅".into() } else { abridged(list, most) };
    Label::new("sort", shown(values), shown(sorted), values.len())
}

fn verdict(parts: &Parts<Number>) -> &'static str {
    let (below, above) = (parts.below.len(), parts.above.len());
    match (below.min(above), below.max(above)) {
        (_, 0) => "So both sides are empty.",
        (0, 3..) if parts.equal.len() == 1 => {
            "This is the worst kind of pivot: the problem is only one value smaller."
        }
        _ if parts.equal.len() > 1 => "Every copy of the pivot is now in its final place.",
        _ => "The pivot is now in its final place, and no value will cross it again.",
    }
}

impl Story for MergeStory {
    type Step = Step;

    fn code(&self) -> Code {
        code(&[
            (Line::Start, "Sort(A):"),
            (Line::Base, base_case_line(self.cutoff)),
            (Line::Divide, "  L ← Sort(left half);  R ← Sort(right half)"),
            (Line::Loop, "  while neither L nor R is empty:"),
            (Line::Body, "    move the smaller front value to the output"),
            (Line::Return, "  return the output, then whatever is left"),
        ])
    }

    fn label(&self, call: Call<Step>, most: usize) -> Label {
        label(call.args, call.result, most)
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let (values, sorted) = (at.call.args, at.call.result);
        match at.event {
            Event::Leaf => Line::Base.says(base_case_sentence(at.call)),
            Event::Enter => {
                let (left, right) = values.split_at(values.len().div_ceil(2));
                Line::Divide.says(format!(
                    "Divide by position, with no comparisons: {} on the left and {} on the right. \
                     The work comes afterwards, when the sorted halves are merged.",
                    abridged(left, 6),
                    abridged(right, 6)
                ))
            }
            Event::Step(take) => {
                let [left, right] = halves(at.call);
                let (left, right) = (&left[take.left], &right[take.right]);
                let next = &sorted[take.left + take.right];
                Line::Body.says(match left == right {
                        true => format!(
                            "Both front values are {next}. The left one goes first, so equal values keep their order: the sort is stable."
                        ),
                        false => format!(
                            "The front values are {left} and {right}, each the smallest remaining in its half. So {next} is the smallest of all that remain, and goes next."
                        ),
                    })
            }
            Event::Leave => {
                let compared = at.call.steps().count();
                let used_up = match at.call.steps().last().map(|(_, take)| take.from) {
                    Some(Half::Left) => "L",
                    _ => "R",
                };
                Line::Return.says(format!(
                        "{used_up} is empty, so the rest of the other half, {}, is copied with no comparison. Merging \
                     {} values took {}.{}",
                        abridged(&sorted[compared..], 6),
                        sorted.len(),
                        counted(compared, "comparison"),
                        total(at)
                    ))
            }
        }
    }
}

impl Story for QuickStory {
    type Step = QuickStep;

    fn code(&self) -> Code {
        code(&[
            (Line::Start, "Sort(A):"),
            (Line::Base, base_case_line(self.cutoff)),
            (Line::Pivot, "  z ← a pivot from A"),
            (Line::Divide, "  partition A: below, equal, above z"),
            (Line::Return, "  return Sort(below), equal, Sort(above)"),
        ])
    }

    fn label(&self, call: Call<QuickStep>, most: usize) -> Label {
        label(call.args, call.result, most)
    }

    fn narrate(&self, at: Moment<QuickStep>) -> Narration {
        let (values, sorted) = (at.call.args, at.call.result);
        let Some((position, parts)) = split_of(at.call) else {
            return Line::Base.says(base_case_sentence(at.call));
        };
        let pivot = &values[position];
        match (at.event, at.call.parent().and_then(split_of)) {
            (Event::Step(QuickStep::Pivot(_)), _) => Line::Pivot.says(format!(
                    "The pivot is {pivot}, {}. Any pivot gives the right answer, but a pivot near the median \
                 usually saves work.",
                    self.pivot.describe()
                )),
            (Event::Step(QuickStep::Split(_)), _) => Line::Divide.says(format!(
                    "After {} with the pivot, {pivot}, the parts have these sizes: {} below it, {} equal and {} above. {}",
                    counted(values.len() - 1, "comparison"),
                    parts.below.len(),
                    parts.equal.len(),
                    parts.above.len(),
                    verdict(parts)
                )),
            (Event::Leave, _) => Line::Return.says(format!(
                    "Both sides are sorted, and everything below {pivot} belongs before everything above \
                 it. So combining takes no comparisons: {}.{}",
                    abridged(sorted, 12),
                    total(at)
                )),
            (_, Some((_, outer))) => {
                let (bound, n) = (&outer.equal[0], values.len());
                let side = if values[0] < *bound { "below" } else { "above" };
                Line::Start.says(format!(
                        "These {n} values are all {side} {bound}, so they can be sorted without looking at any others."
                    ))
            }
            (_, None) => Line::Start.says(format!(
                    "Sort {} values. Quicksort does its work while dividing: it partitions by value, not by position.",
                    values.len()
                )),
        }
    }
}
