//! The questions about the knapsack problem, and their slips.

use super::Knapsack;
use crate::algorithms::dp::subset_sum::taken;
use crate::algorithms::dp::{Cell, Solution, Strategy, cell};
use crate::order::Arrange;
use crate::problems::prelude::*;
use crate::problems::shared::dp::slips;
use crate::problems::shared::dp::slips::{SAME_ROW, VALUE_ONLY, same_row_misread};
use crate::problems::shared::dp::wording::{CellQuestions, Known};

slips! {
    GREEDY "greedy":
        "That takes the items in order of value per unit of weight. That works if items can be cut into fractions, but here another choice uses the capacity better.";
    ALWAYS_TAKEN "leaving-out-forgotten" of [slips::CHOICE_LEFT_OUT]:
        "That is the value with this item taken. Leaving it out is allowed too, and here does \
         better.";
    BY_VALUE "greedy-by-value":
        "That takes the most valuable item that fits, again and again. Several smaller ones can be \
         worth more.";
    BY_WEIGHT "greedy-by-weight":
        "That takes the lightest items first. The largest number of items may not give the maximum value.";
    NOT_INDICES "weights-for-indices":
        "Those are the weights or the values of the items. Give their indices.";
    ROOM_KEPT "room-not-reduced":
        "That takes the item without reducing the capacity. In the row above, move left by the item's weight.";
    ITEM_ALONE "item-alone":
        "That is this item's own value. The earlier items can use the remaining capacity.";
    VALUE_SUBTRACTED "value-taken-from-the-room":
        "That goes left by the item's value. Go left by its weight instead.";
    WEIGHT_ADDED "weight-for-value": "That adds the item's weight. Add its value instead.";
    WEIGHT_AS_COLUMN "weight-as-column":
        "That reads the column of the item's weight. Read the column of the remaining capacity.";
}

impl Knapsack {
    /// The items that fit, when they are tried from the greatest `merit` for a weight and a value.
    fn greedily(&self, merit: fn(f64, f64) -> f64) -> Vec<usize> {
        let (mut order, mut room): (Vec<_>, _) = ((0..self.items.len()).collect(), self.capacity);
        let merit = |i: usize| merit(self.items[i].0 as f64, self.items[i].1.to_f64());
        order.arrange_by(|&a, &b| merit(b).total_cmp(&merit(a)));
        order.retain(|&i| room.checked_sub(self.items[i].0).map(|rest| room = rest).is_some());
        order
    }
}

impl Graded for Knapsack {
    fn question(&self, _: Strategy, solution: &Solution<Self>) -> Question {
        let (problem, best, bag) = (self.clone(), solution.value.clone(), |items: &[usize]| {
            Bag::new(items.iter().map(|&i| i.into()))
        });
        let (items, load) = (taken(&solution.moves), |part: fn((u128, Number)) -> f64| {
            let problem = self.clone();
            move |given: &Bag| {
                let items = given
                    .items()
                    .iter()
                    .map(|index| index.to_usize().filter(|&i| i < problem.items.len()));
                Some(part(problem.load(&items.collect::<Option<Vec<_>>>()?)))
            }
        });
        let key = Expect::new(bag(&taken(&solution.moves)))
            .steering_slip(GREEDY, bag(&self.greedily(|weight, value| value / weight)))
            .steering_slip(VALUE_ONLY, Bag::new([best.clone()]))
            .slip(Slip::FROM_ONE, Bag::new(items.iter().map(|&i| (i + 1).into())))
            .slip(BY_VALUE, bag(&self.greedily(|_, value| value)))
            .slip(BY_WEIGHT, bag(&self.greedily(|weight, _| -weight)))
            .slip(NOT_INDICES, Bag::new(items.iter().map(|&i| self.items[i].0.into())))
            .slip(NOT_INDICES, Bag::new(items.iter().map(|&i| self.items[i].1.clone())))
            .fact(&["weight"], load(|(weight, _)| weight as f64))
            .fact(&["value", "worth"], load(|(_, value)| value.to_f64()))
            .check(move |given| {
                let index = |number: &Number| {
                    number
                        .to_usize()
                        .filter(|&i| i < problem.items.len())
                        .ok_or(format!("There is no item {number}. Give indices, counting from 0."))
                };
                let chosen = given.items().iter().map(index).collect::<Result<Vec<_>, _>>()?;
                match problem.load(&chosen) {
                    _ if !chosen.is_sorted_by(|a, b| a < b) => {
                        Err("Each item can be taken only once.".into())
                    }
                    (weight, _) if weight > problem.capacity as u128 => Err(format!(
                        "Those weigh {weight}, which is more than the capacity {}.",
                        problem.capacity
                    )),
                    (_, value) if value == best => Ok(()),
                    (_, value) => Err(format!(
                        "Those fit, and are worth {value}, but it is possible to do better."
                    )),
                }
            });
        let prompt =
            "Which items fit together and are worth the most? Give their indices, counting from 0.";
        Question::new(
            Topic::Result,
            prompt,
            "Fill the table a row at a time, then trace back from its last cell.",
            key,
        )
        .called(["items", "indices", "index", "take"])
        .because(format!("They are worth {}.", solution.value))
    }
}

impl CellQuestions for Knapsack {
    type Answer = Number;

    const UNITS: &[&str] = &["value", "best value"];

    fn as_answer(value: &Number) -> Number {
        value.clone()
    }

    fn value_key(&self, at: Cell, total: &Number, known: Known<Self>) -> Expect<Number> {
        let (weight, value) = &self.items[at.row - 1];
        let above = known(cell(at.row - 1, at.column));
        let taking =
            |row| known(cell(row, at.column.checked_sub(*weight)?)).map(|rest| &rest + value);
        Expect::new(total.clone())
            .steering_slip(ALWAYS_TAKEN, taking(at.row - 1))
            .steering_slip(SAME_ROW, taking(at.row))
            .slip(ROOM_KEPT, above.as_ref().map(|above| above + value))
            .slip(ITEM_ALONE, value.clone())
            .slip(
                WEIGHT_ADDED,
                taking(at.row - 1).map(|taken| &(&taken - value) + &(*weight).into()).max(above),
            )
    }

    fn misreads(&self, at: Cell) -> Vec<(Slip, Vec<Cell>)> {
        same_row_misread(at, self.items[at.row - 1].0)
    }

    fn other_misreads(&self, Cell { row, column }: Cell) -> Vec<(Slip, Vec<Cell>)> {
        let (weight, value) = &self.items[row - 1];
        let columns = [
            (VALUE_SUBTRACTED, value.to_usize().and_then(|value| column.checked_sub(value))),
            (WEIGHT_AS_COLUMN, Some(*weight)),
            (slips::DIAGONAL, column.checked_sub(1)),
        ];
        columns
            .into_iter()
            .filter_map(|(slip, wrong)| {
                Some((slip, vec![cell(row - 1, column), cell(row - 1, wrong?)]))
            })
            .collect()
    }
}
