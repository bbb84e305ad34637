//! The pseudocode and the sentences for the maximum.

use super::{Algorithm, MaxStory};
use crate::algorithms::maximum::Duel;
use crate::problems::prelude::*;

impl MaxStory {
    fn narrate_split(&self, at: Moment<Duel>) -> Narration {
        let (part, best) = (self.part(at.call), &self.values[*at.call.result]);
        match at.event {
            Event::Step(duel) => {
                let (left, right) = (&self.values[duel.holder], &self.values[duel.challenger]);
                Line::Return.says(format!(
                    "Combine. The maximum on the left is {left}, and on the right it is {right}. So one comparison gives the maximum of these {} values: {best}.",
                    part.len()
                ))
            }
            Event::Leave if at.call.is_root() => Line::Return.says(format!(
                "The maximum is {best}. Each comparison eliminated one value, so {} took {}.",
                counted(part.len(), "value"),
                counted(part.len() - 1, "comparison")
            )),
            Event::Leave => Line::Return.says(format!(
                "The call returns {best}, the maximum of {}. The caller never looks at the other values again.",
                abridged(part, 8)
            )),
            _ => {
                let (left, right) = part.split_at(part.len().div_ceil(2));
                Line::Divide.says(format!(
                    "Divide. The largest of these {} values is the largest of {} or the largest of \
                 {}. These are two smaller problems of the same kind.",
                    part.len(),
                    abridged(left, 6),
                    abridged(right, 6)
                ))
            }
        }
    }

    fn narrate_scan(&self, at: Moment<Duel>) -> Narration {
        let (part, best) = (self.part(at.call), &self.values[*at.call.result]);
        let (line, sentence) = match at.event {
            Event::Leaf => (
                Line::Return,
                format!(
                    "A base case: {best} is the only value, so it is the largest. That takes no comparison."
                ),
            ),
            Event::Enter => (
                Line::Prepare,
                format!("Only {} has been seen, so it is the best so far.", part[0]),
            ),
            &Event::Step(Duel { holder, challenger, winner }) => {
                let (held, new) = (&self.values[holder], &self.values[challenger]);
                (
                    Line::Body,
                    match winner == challenger {
                        true => format!(
                            "{new} is larger than {held}, the maximum of the earlier values. So {new} is the best so far."
                        ),
                        false => {
                            format!("{new} is not larger than {held}, so it can be forgotten.")
                        }
                    },
                )
            }
            Event::Leave => (
                Line::Return,
                format!(
                    "Each of the other values was eliminated by one comparison, so the largest is {best}, after {}.",
                    counted(part.len() - 1, "comparison")
                ),
            ),
        };
        (if self.algorithm == Algorithm::Split { Line::Base } else { line }).says(sentence)
    }
}

impl Story for MaxStory {
    type Step = Duel;

    fn code(&self) -> Code {
        match self.algorithm {
            Algorithm::Split => code(&[
                (Line::Start, "Max(A):"),
                (
                    Line::Base,
                    match self.cutoff {
                        1 => "  if A has one value: return it",
                        _ => "  if |A| ≤ cutoff: scan A for its largest",
                    },
                ),
                (Line::Divide, "  cut A into a left half and a right half"),
                (Line::Recurse, "  a ← Max(left half)"),
                (Line::Other, "  b ← Max(right half)"),
                (Line::Return, "  return the larger of a and b"),
            ]),
            Algorithm::Scan => code(&[
                (Line::Start, "Max(A):"),
                (Line::Prepare, "  best ← the first value"),
                (Line::Loop, "  for each later value x:"),
                (Line::Body, "    if x > best: best ← x"),
                (Line::Return, "  return best"),
            ]),
        }
    }

    fn label(&self, call: Call<Duel>, most: usize) -> Label {
        Label::new(
            "max",
            abridged(self.part(call), most),
            &self.values[*call.result],
            call.args.len(),
        )
    }

    fn narrate(&self, at: Moment<Duel>) -> Narration {
        if self.divides(at.call) { self.narrate_split(at) } else { self.narrate_scan(at) }
    }
}
