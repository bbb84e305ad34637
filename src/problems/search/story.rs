//! The pseudocode and the sentences for search.

use std::cmp::Ordering;
use std::ops::Range;

use super::{Algorithm, Search, SearchStory};
use crate::algorithms::search::Step;
use crate::problems::prelude::*;

fn indices(window: &Range<usize>) -> String {
    match window.len() {
        0 => "nothing".into(),
        1 => window.start.to_string(),
        _ => format!("{}..{}", window.start, window.end - 1),
    }
}

impl SearchStory {
    fn halves(&self, call: Call<Step>) -> bool {
        self.algorithm == Algorithm::Binary && call.args.len() > self.input.cutoff
    }

    fn ending(&self, at: Moment<Step>) -> String {
        let Search { values, target, .. } = &self.input;
        let outcome = match at.call.result {
            Some(index) => format!("{target} first appears at index {index}"),
            None => format!("{target} is not in the list"),
        };
        let passing = match at.call.passes_through() {
            0 => String::new(),
            calls => format!(
                " There is nothing to combine, so this answer is passed back up through {}.",
                counted(calls, "call")
            ),
        };
        format!(
            "{outcome}.{passing} It took {} for {}.",
            so_far(at, Counter::Comparisons),
            counted(values.len(), "value")
        )
    }

    fn narrate_halving(&self, at: Moment<Step>) -> Narration {
        let (Search { values, target, .. }, window) = (&self.input, at.call.args);
        match at.event {
            Event::Step(Step::Halve { middle, kept }) => {
                let (value, dropped) =
                    (&values[*middle], counted(window.len() - kept.len(), "value"));
                match value.cmp(target) {
                    Ordering::Less => Line::Above.says(format!(
                            "The middle, index {middle}, holds {value} < {target}. The list is sorted, so \
                         everything before it is too small as well. One comparison eliminates {dropped}."
                        )),
                    Ordering::Equal => Line::Below.says(format!(
                            "The middle, index {middle}, holds {value}: a match, but perhaps not the first. \
                         Keep it and the values before it, and eliminate the {dropped} after it."
                        )),
                    Ordering::Greater => Line::Below.says(format!(
                            "The middle, index {middle}, holds {value} > {target}. The list is sorted, so \
                         everything after it is too large as well. One comparison eliminates {dropped}."
                        )),
                }
            }
            Event::Leave => {
                let went_right = at.call.children()[0].args.start > window.start;
                (if went_right { Line::Above } else { Line::Below }).says(self.ending(at))
            }
            _ => Line::Start.says(format!(
                "If {target} is in the list, its first copy is among these {} values, at \
                 indices {} to {}.",
                window.len(),
                window.start,
                window.end - 1
            )),
        }
    }

    fn narrate_looking(&self, at: Moment<Step>) -> Narration {
        let Search { values, target, .. } = &self.input;
        let alone = self.algorithm == Algorithm::Binary && at.call.args.len() == 1;
        let (line, sentence) = match at.event {
            Event::Enter if alone => (
                Line::Start,
                format!(
                    "One index is left. If {target} is in the list, its first copy is at index {}.",
                    at.call.args.start
                ),
            ),
            Event::Enter => {
                (Line::Start, format!("Look for {target} from the left, one value at a time."))
            }
            Event::Step(Step::Look { at, order }) => {
                let value = &values[*at];
                match order {
                    Ordering::Equal => (
                        Line::Equal,
                        format!("Index {at} holds {target}, and everything before it is smaller."),
                    ),
                    _ if alone => (
                        Line::Loop,
                        format!(
                            "Index {at} holds {value}, not {target}, and it was the only index left."
                        ),
                    ),
                    Ordering::Less => (
                        Line::Loop,
                        format!(
                            "{value} < {target}, so go to the next index. That eliminates only this one value."
                        ),
                    ),
                    Ordering::Greater => (
                        Line::Above,
                        format!("{value} > {target}, and no later value is smaller, so stop."),
                    ),
                }
            }
            _ => {
                (if at.call.result.is_some() { Line::Equal } else { Line::Return }, self.ending(at))
            }
        };
        (if self.algorithm == Algorithm::Binary { Line::Base } else { line }).says(sentence)
    }
}

impl Story for SearchStory {
    type Step = Step;

    fn code(&self) -> Code {
        match self.algorithm {
            Algorithm::Binary => code(&[
                (Line::Start, "Search(lo, hi):"),
                (
                    Line::Base,
                    match self.input.cutoff {
                        1 => "  if lo = hi: return lo if A[lo] = t, else none",
                        _ => "  if size ≤ cutoff: use linear search",
                    },
                ),
                (Line::Divide, "  mid ← ⌊(lo + hi)/2⌋"),
                (Line::Above, "  if A[mid] < t: return Search(mid + 1, hi)"),
                (Line::Below, "  else: return Search(lo, mid)"),
            ]),
            Algorithm::Linear => code(&[
                (Line::Start, "Search(A, t):"),
                (Line::Loop, "  for each index i, from 0:"),
                (Line::Equal, "    if A[i] = t: return i"),
                (Line::Above, "    if A[i] > t: stop"),
                (Line::Return, "  return none"),
            ]),
        }
    }

    fn label(&self, call: Call<Step>, _: usize) -> Label {
        let result = call.result.map_or("none".into(), |index| index.to_string());
        Label::new("search", indices(call.args), result, call.args.len())
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        if self.halves(at.call) { self.narrate_halving(at) } else { self.narrate_looking(at) }
    }
}
