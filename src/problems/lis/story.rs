//! The pseudocode and the sentences for the longest increasing subsequence.

use super::{Lis, PatienceStory, piles};
use crate::algorithms::dp::Cell;
use crate::algorithms::dp::lis::Step;
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::Pseudocode;
use crate::problems::shared::dp::wording::{Join, Wording};

impl Lis {
    fn is_end(&self, at: Cell) -> bool {
        at.column == self.values.len()
    }
}

impl PatienceStory {
    fn placing(
        &self,
        at: Moment<Step>,
        value: &Number,
        pile: usize,
        link: Option<usize>,
    ) -> String {
        let covered = piles(at.call, at.index).get(pile).and_then(|pile| pile.last().copied());
        let length = pile + 1;
        match (link.map(|link| &self.0[link]), covered.map(|top| &self.0[top])) {
            (None, None) => {
                format!("{value} starts pile 1. By itself it is a subsequence of length 1.")
            }
            (None, Some(top)) => format!(
                "No top is smaller than {value}, so it can only start a subsequence. It goes on the {top} on pile 1, and is the smallest value so far."
            ),
            (Some(before), None) => format!(
                "{value} is larger than every top. After the {before} it ends a subsequence of length {length}, the longest so far, so it starts a new pile."
            ),
            (Some(before), Some(top)) => format!(
                "{value} can follow the {before}, but not the {top}. So it is now the smallest value that ends an increasing subsequence of length {length}. It goes on the {top} on pile {length}."
            ),
        }
    }
}

impl Wording for Lis {
    fn pseudocode(&self) -> Pseudocode {
        Pseudocode::Rule {
            base: "@(i) = 1 if nothing before is smaller",
            rule: &["1 + the maximum @(j), over j < i", "with a[j] < a[i]; at ★, just the max"],
            order: "for each index i, and then ★, the answer:",
        }
    }

    fn join(&self, _: Cell) -> Join {
        Join::Function("max")
    }

    fn subproblem(&self, at: Cell) -> String {
        self.values.get(at.column).map_or(
            "how long is the longest increasing subsequence (LIS)?".into(),
            |value| {
                format!("how long is the LIS that ends at index {}, with the {value}?", at.column)
            },
        )
    }

    fn base_reason(&self, _: Option<Cell>) -> String {
        "A value with nothing smaller before it can only start a subsequence, of length 1.".into()
    }

    fn action(&self, at: Cell, position: usize) -> String {
        let before = &self.values[position];
        match self.values.get(at.column) {
            Some(value) => format!("put {value} after the {before} at index {position}"),
            None => format!("end at the {before}"),
        }
    }

    fn formula(&self, at: Cell, _: usize, read: &[String]) -> String {
        format!("{}{}", if self.is_end(at) { "" } else { "1+" }, read[0])
    }

    fn reason(&self, at: Cell, position: usize, length: &u32) -> String {
        let before = &self.values[position];
        match self.values.get(at.column) {
            Some(value) => format!(
                "The {value} can follow any smaller value before it. The best of those is the {before} at index {position}, which ends a subsequence of length {}. So the {value} ends one of length {length}.",
                length - 1
            ),
            None => format!(
                "The longest subsequence can end anywhere, so look at every cell, not just the last. The maximum is {length}, ending at the {before}."
            ),
        }
    }

    fn conclusion(&self, length: &u32) -> String {
        format!("A longest increasing subsequence has {}.", counted(*length as usize, "value"))
    }

    fn answer(&self, moves: &[(Cell, usize)]) -> String {
        abridged(
            &Vec::from_iter(moves.iter().rev().map(|&(_, position)| &self.values[position])),
            12,
        )
    }
}

impl Story for PatienceStory {
    type Step = Step;

    fn code(&self) -> Code {
        code(&[
            (Line::Loop, "for each value x:"),
            (Line::Other, "  find the first pile whose top is ≥ x"),
            (Line::Body, "  put x on it, or else on a new pile"),
            (Line::Combine, "  link x to the top of the pile before"),
            (Line::TraceBack, "follow the links back from the last pile"),
        ])
    }

    fn narrate(&self, at: Moment<Step>) -> Narration {
        let (values, found) = (&self.0, at.call.result);
        match at.event {
            Event::Step(Step::Place { position, pile, link }) => (if link.is_some() { Line::Combine } else { Line::Body }).says(self.placing(at, &values[*position], *pile, *link)),
            Event::Step(Step::Back(position)) if found.last() == Some(position) => Line::TraceBack.says(format!(
                    "We have {}, so that is the length. But the tops may be out of order in the list. Start at the top of the last pile, {}, and follow the links.",
                    counted(found.len(), "pile"),
                    values[*position]
                )),
            Event::Step(Step::Back(position)) => {
                let pile = found.partition_point(|earlier| earlier < position);
                Line::TraceBack.says(format!(
                        "When the {later} was placed, the top of pile {} was this {}, so that is its link. It is smaller than {later}, and came earlier.",
                        pile + 1,
                        values[*position],
                        later = values[found[pile + 1]]
                    ))
            }
            Event::Enter => Line::Loop.says("Place the values on piles, one by one. The top of pile p will be the smallest value that ends an increasing subsequence of length p."),
            _ => Line::TraceBack.says(format!(
                    "A longest increasing subsequence is {}.",
                    abridged(&Vec::from_iter(found.iter().map(|&position| &values[position])), 12)
                )),
        }
    }
}
