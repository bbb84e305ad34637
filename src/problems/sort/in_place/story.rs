//! The pseudocode and the sentences for Lomuto's partition.

use super::{LomutoStory, Step};
use crate::problems::prelude::*;
use crate::problems::sort::story::{base_case_sentence, label, total};

impl Story for LomutoStory {
    type Step = Step;

    fn code(&self) -> Code {
        code(&[
            (Line::Base, "Sort(A):  if |A| ≤ 1: return"),
            (Line::Pivot, "  z ← the last value;  i ← −1"),
            (Line::Loop, "  for each index j before the last:"),
            (Line::Body, "    if A[j] ≤ z: i ← i + 1; swap A[i], A[j]"),
            (Line::Divide, "  swap A[i + 1] with the last value"),
            (Line::Return, "  sort the part before z, and the part after"),
        ])
    }

    fn label(&self, call: Call<Step>, most: usize) -> Label {
        label(call.args, call.result, most)
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let values = at.call.args;
        let [_, .., pivot] = &values[..] else {
            return Line::Base.says(base_case_sentence(at.call));
        };
        match at.event {
            // No swap so far has reached index j, so it held its first value.
            Event::Step(Step::Compared { j, .. }) if values[*j] > *pivot => Line::Loop.says(format!(
                "{} > {pivot}, so it stays where it is. The part above the pivot grows by one value.",
                values[*j]
            )),
            Event::Step(Step::Compared { j, low, .. }) if *low == j + 1 => Line::Body.says(format!(
                "{} ≤ {pivot}, so i increases by 1. No value above the pivot has been seen yet, so i = j, and the swap changes nothing.",
                values[*j]
            )),
            Event::Step(Step::Compared { j, list, .. }) => Line::Body.says(format!(
                "{0} ≤ {pivot}, so i increases by 1. Then {0} is swapped with {1}, the first value of the part above the pivot.",
                values[*j], list[*j]
            )),
            Event::Step(Step::Placed { at, list }) => Line::Divide.says(format!(
                "One last swap puts the pivot {pivot} between the two parts, in its final place. It has {} before it and {} after it.",
                counted(*at, "value"),
                list.len() - at - 1
            )),
            Event::Leave => Line::Return.says(format!(
                "Both parts were sorted in place, so there is nothing to combine: {}.{}",
                abridged(at.call.result, 12),
                total(at)
            )),
            _ => Line::Pivot.says(format!(
                "The pivot is the last value, {pivot}. The index j visits each other value. The index i marks the end of the values that are at most {pivot}."
            )),
        }
    }

    fn row(&self, at: Moment<Step>) -> Option<usize> {
        matches!(at.event, Event::Step(_)).then_some(at.call.id)
    }
}
