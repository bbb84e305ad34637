//! The questions about subset sum, and their slips.

use super::{Algorithm, TrialStory};
use crate::algorithms::dp::subset_sum::{SubsetSum, Trial};
use crate::algorithms::dp::{Cell, cell};
use crate::problems::prelude::*;
use crate::problems::shared::dp::slips;
use crate::problems::shared::dp::slips::{SAME_ROW, same_row_misread};
use crate::problems::shared::dp::wording::{CellQuestions, Known};

slips! {
    USED_TWICE "value-used-twice":
        "Those make the target, but only by using a value more often than it is given.";
    GREEDY "greedy":
        "The greedy method, which always takes the largest value that fits, fails here. But a subset does \
         exist: try leaving a large value out.";
    NEVER_LEFT_OUT "leaving-out-forgotten":
        "Taking the new value doesn't work here, but it can be left out. Look at the cell directly above.";
    SUMS_FROM_ONE "base-cases-left-out":
        "Something is left out. There is a row for no values at all, and a column for the sum 0.";
    ALL_SUBSETS "subsets-for-cells":
        "That is 2ⁿ, the number of subsets. A subproblem is a pair: a number of values, and a sum.";
    WHOLE_TABLE "unreached-cells-counted":
        "That is the whole table. Recursion meets only the cells that some call reaches.";
    SIZE_AS_COLUMN "value-as-column":
        "That reads the column of the value itself. Read the column of the sum that is left.";
    SIZE_ADDED "value-added-to-the-sum":
        "That adds the value to the sum. Subtract it instead, to get the sum that remains.";
}

impl SubsetSum {
    /// Whether taking the largest value that fits, again and again, reaches the target.
    fn greedy_succeeds(&self) -> bool {
        let mut values = self.values.clone();
        values.sort_unstable();
        values
            .iter()
            .rev()
            .fold(self.target, |rest, &value| rest.checked_sub(value).unwrap_or(rest))
            == 0
    }

    /// A way to make the target with one value used twice and at most one other.
    fn with_a_repeat(&self) -> Option<Vec<usize>> {
        self.values.iter().take(20).find_map(|&twice| {
            match self.target.checked_sub(twice.checked_mul(2)?)? {
                0 => Some(vec![twice; 2]),
                rest => self.values.contains(&rest).then(|| vec![twice, twice, rest]),
            }
        })
    }
}

impl Graded for SubsetSum {
    fn question(&self, _: Algorithm, found: &Option<Vec<usize>>) -> Question {
        let bag = |values: &[usize]| Bag::new(values.iter().map(|&value| value.into()));
        let key = Expect::new(Maybe(found.as_ref().map(|indices| Bag::new(self.numbers(indices)))));
        let key = match found {
            Some(_) if !self.greedy_succeeds() => key.steering_slip(GREEDY, Maybe(None)),
            _ => key,
        };
        let (all, target) = (bag(&self.values), Number::from(self.target));
        let key = key.steering_slip(
            USED_TWICE,
            self.with_a_repeat().map(|values| Maybe(Some(bag(&values)))),
        );
        let positions = |from: usize| {
            found
                .as_ref()
                .map(|indices| Maybe(Some(Bag::new(indices.iter().map(|&at| (at + from).into())))))
        };
        let key = key
            .slips(Slip::POSITIONS, [0, 1].into_iter().filter_map(positions))
            .fact(&["sum"], |Maybe(given)| Some(given.as_ref()?.sum().to_f64()));
        let key = key.check(move |Maybe(given)| {
            let Some(given) = given else {
                return Err(format!("Some of them do add up to {target}."));
            };
            let sum = given.sum();
            match given.surplus_over(&all) {
                Some(item) if all.items().contains(item) => {
                    Err(format!("{item} is used more often than it is given."))
                }
                Some(item) => Err(format!("{item} is not one of the values.")),
                None if sum != target => Err(format!("These add up to {sum}, not {target}.")),
                None => Ok(()),
            }
        });
        let prompt =
            format!("Which of the values, each used at most once, add up to {}?", self.target);
        let hint = "List the sums that the first value can make, then the first two, and so on.";
        let working = match found {
            Some(indices) => format!(
                "One solution is {} = {}.",
                joined(self.numbers(indices), " + "),
                self.target
            ),
            None => format!("No subset of them adds up to {}.", self.target),
        };
        Question::new(Topic::Result, prompt, hint, key)
            .called(["subset", "values", "take"])
            .because(working)
    }

    fn miscounts(&self, _: Algorithm, counter: Counter, key: Expect<Number>) -> Expect<Number> {
        let cells =
            self.values.len().checked_mul(self.target).filter(|_| counter == Counter::Cells);
        let rows = self.values.len() + 1;
        let wrong = [
            cells,
            cells.map(|cells| cells + self.values.len()),
            cells.map(|_| rows * self.target),
        ];
        let key = key
            .slip(ALL_SUBSETS, 1usize.checked_shl(self.values.len() as u32).map(Number::from))
            .slip(
                WHOLE_TABLE,
                rows.checked_mul(self.target + 1)
                    .filter(|_| counter == Counter::Subproblems)
                    .map(Number::from),
            );
        wrong
            .into_iter()
            .fold(key, |key, cells| key.steering_slip(SUMS_FROM_ONE, cells.map(Number::from)))
    }

    fn is_dull(&self, found: &Option<Vec<usize>>) -> bool {
        self.values.contains(&self.target) || (found.is_some() && self.greedy_succeeds())
    }
}

impl CellQuestions for SubsetSum {
    type Answer = Pick;

    fn as_answer(value: &bool) -> Pick {
        Pick::true_or_false(*value)
    }

    fn value_key(&self, at: Cell, &made: &bool, known: Known<Self>) -> Expect<Pick> {
        let rest = at.column.checked_sub(self.values[at.row - 1]);
        let take_from = |row| rest.and_then(|rest| known(cell(row, rest))).unwrap_or(false);
        let key = Expect::new(Pick::true_or_false(made));
        match made {
            true => key
                .steering_slip(
                    NEVER_LEFT_OUT,
                    Pick::true_or_false(take_from(at.row - 1) || at.column == 0),
                )
                .otherwise("One true cell among those it reads is enough."),
            false => key
                .steering_slip(SAME_ROW, Pick::true_or_false(take_from(at.row)))
                .otherwise("It is true only if a cell that it reads is true."),
        }
    }

    fn misreads(&self, at: Cell) -> Vec<(Slip, Vec<Cell>)> {
        same_row_misread(at, self.values[at.row - 1])
    }

    fn other_misreads(&self, Cell { row, column }: Cell) -> Vec<(Slip, Vec<Cell>)> {
        let value = self.values[row - 1];
        [
            (SIZE_AS_COLUMN, value),
            (SIZE_ADDED, column + value),
            (slips::DIAGONAL, column.saturating_sub(1)),
        ]
        .map(|(slip, wrong)| (slip, vec![cell(row - 1, column), cell(row - 1, wrong)]))
        .into()
    }
}

impl Questions for TrialStory {
    fn questions(&self, at: Moment<Trial>) -> Vec<Question> {
        match at.event {
            // The steps that carry into a new column are the ones to think about.
            Event::Step(Trial { subset, .. }) if subset.0 > 2 && subset.0 % 2 == 0 => {
                let key = Expect::new(Bag::new(
                    subset.members().map(|index| self.0.values[index].into()),
                ));
                let prompt = "To get the next row, add the first value that the last row does not use, and remove all the values to its left. Which values are in the next row?";
                vec![Question::new(
                    Topic::NextSubset,
                    prompt,
                    "Find the first dot in the row above. The values after it stay as they are.",
                    key,
                )]
            }
            _ => Vec::new(),
        }
    }
}
