//! The pseudocode and the sentences for subset sum.

use super::TrialStory;
use crate::algorithms::dp::Cell;
use crate::algorithms::dp::subset_sum::{Item, Subset, SubsetSum, Trial, taken};
use crate::problems::prelude::*;
use crate::problems::shared::dp::wording::Pseudocode;
use crate::problems::shared::dp::wording::{Join, Wording};

impl TrialStory {
    fn written(&self, subset: Subset) -> String {
        match subset.0 {
            0 => "the empty subset".into(),
            _ => joined(subset.members().map(|index| self.0.values[index]), " + "),
        }
    }
}

impl Wording for SubsetSum {
    fn pseudocode(&self) -> Pseudocode {
        Pseudocode::Rule {
            base: "@(0, s) is true only for s = 0",
            rule: &["@(i−1, s), leaving vᵢ out,", "or @(i−1, s−vᵢ), if vᵢ ≤ s"],
            order: "for each row i from 1, and each sum s:",
        }
    }

    fn join(&self, _: Cell) -> Join {
        Join::Infix("or")
    }

    fn subproblem(&self, at: Cell) -> String {
        match at.row {
            0 => format!("can the empty set make {}?", at.column),
            i => format!("can some of {{{}}} make {}?", abridged(&self.values[..i], 6), at.column),
        }
    }

    fn base_reason(&self, _: Option<Cell>) -> String {
        "With no values to choose from, the only sum is 0.".into()
    }

    fn action(&self, at: Cell, item: Item) -> String {
        let value = self.values[at.row - 1];
        match item {
            Item::Leave => format!("leave the {value} out"),
            Item::Take => format!("take the {value}"),
        }
    }

    fn reason(&self, Cell { row: i, column: sum }: Cell, best: Item, made: &bool) -> String {
        let value = self.values[i - 1];
        match (made, best, sum.checked_sub(value)) {
            (true, _, _) if sum == 0 => "The sum 0 can always be made, by taking nothing.".into(),
            (true, Item::Take, Some(0)) => {
                format!(
                    "The earlier values can't make the sum {sum}, but the value {value} alone makes it."
                )
            }
            (true, Item::Take, Some(rest)) => {
                format!(
                    "Without the {value}, the earlier values can't make the sum {sum}. But they can make {rest}, and adding the {value} to that makes {sum}."
                )
            }
            (true, ..) => format!(
                "The earlier values already make the sum {sum} without the {value}. So leave the {value} out."
            ),
            (false, _, None) => format!(
                "The value {value} is greater than the sum {sum}, so it can't be taken. The earlier values can't make {sum} without it."
            ),
            (false, _, Some(rest)) => format!(
                "Without the {value}, the earlier values must make {sum}. With it, they must make \
                 {sum} − {value} = {rest}. They can make neither."
            ),
        }
    }

    fn conclusion(&self, made: &bool) -> String {
        format!(
            "{} of the values adds up to {}.",
            if *made { "Some subset" } else { "No subset" },
            self.target
        )
    }

    fn answer(&self, moves: &[(Cell, Item)]) -> String {
        let values: Vec<_> = taken(moves).iter().map(|&index| self.values[index]).collect();
        match values.len() {
            0 => "nothing taken".into(),
            _ => format!(
                "{} = {}",
                abridged(&values, 12).replace(' ', " + "),
                values.iter().sum::<usize>()
            ),
        }
    }
}

impl Story for TrialStory {
    type Step = Trial;

    fn code(&self) -> Code {
        code(&[
            (Line::Loop, "for each of the 2ⁿ subsets:"),
            (Line::Body, "  add up its values"),
            (Line::Equal, "  if they make the target: return it"),
            (Line::Return, "return none"),
        ])
    }

    fn narrate(&self, at: Moment<Trial>) -> Narration {
        let (n, target) = (self.0.values.len(), self.0.target);
        let all = grouped(1u64 << n);
        match (at.event, at.call.result) {
            (Event::Step(Trial { subset, sum }), _) if *sum == target as u128 => Line::Equal.says(format!("Subset {} of {all}: {} makes {target}.", at.index, self.written(*subset))),
            (Event::Step(Trial { subset, sum }), _) => Line::Body.says(format!(
                    "Subset {} of {all}: {} makes {sum}, not {target}.{}",
                    at.index,
                    self.written(*subset),
                    match subset.members().count() {
                        0 => " Each subset is added up from the start, and nothing is kept for the next.",
                        1 | 2 => "",
                        _ => " Part of that sum was computed before, but it was not stored.",
                    }
                )),
            (Event::Enter, _) => Line::Loop.says(format!(
                    "Each of the {n} values is either in or out, so there are {all} subsets. One more value would double that."
                )),
            (_, Some(subset)) => Line::Equal.says(format!(
                    "The answer is {}. The search stops here, but to answer \"no\" it would have to try all {all} subsets.",
                    self.written(*subset)
                )),
            (_, None) => Line::Return.says(format!(
                    "None of the {all} subsets makes {target}. This method had to try them all to know that."
                )),
        }
    }
}
