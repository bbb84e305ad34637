//! The `knapsack` problem.

use crate::answer::Topic;
use crate::catalog::dp::slips;
use serde_json::json;

use super::subset_sum::{SAME_ROW, same_row_misread};
use super::{DpProblem, Join, Known, VALUE_ONLY, Wording};
use crate::algorithms::dp::subset_sum::{Item, taken};
use crate::algorithms::dp::{Cell, Solution, cell, knapsack};
use crate::answer::{Bag, Expect, Question, Slip};
use crate::catalog::Field;
use crate::catalog::draw::Draw;
use crate::catalog::problem::{About, Report};
use crate::notation::phrase::{abridged, counted, joined, operand};
use crate::notation::{InputError, Inputs, Number};

pub(crate) type Knapsack = knapsack::Knapsack<Number>;

const GREEDY: Slip = Slip::new(
    "greedy",
    "That takes the items in order of value for weight. It would be right if they could be cut, but here it leaves room that a different choice fills better.",
);
const ALWAYS_TAKEN: Slip = Slip::new(
    "leaving-out-forgotten",
    "That is the value with this item taken. Leaving it out is allowed too, and here does better.",
)
.instance_of(&[slips::CHOICE_LEFT_OUT.name]);
const BY_VALUE: Slip = Slip::new(
    "greedy-by-value",
    "That takes the most valuable item that fits, again and again. Several smaller ones can be worth more.",
);
const BY_WEIGHT: Slip = Slip::new(
    "greedy-by-weight",
    "That takes the lightest items first. The most items need not be the most value.",
);
const NOT_INDICES: Slip = Slip::new(
    "weights-for-indices",
    "Those are the weights or the values of the items. Give their indices.",
);
const ROOM_KEPT: Slip = Slip::new(
    "room-not-reduced",
    "That takes the item without giving up any room for it. Read the cell its weight to the left.",
);
const ITEM_ALONE: Slip = Slip::new(
    "item-alone",
    "That is this item's own value. The earlier items can use the room that is left.",
);
const VALUE_SUBTRACTED: Slip = Slip::new(
    "value-taken-from-the-room",
    "That goes left by the item's value. Taking it uses up its weight.",
);
const WEIGHT_ADDED: Slip =
    Slip::new("weight-for-value", "That adds the item's weight. What it gains is its value.");
const WEIGHT_AS_COLUMN: Slip = Slip::new(
    "weight-as-column",
    "That reads the column of the item's weight. Read the column of the room that is left.",
);

impl Knapsack {
    fn load(&self, chosen: &[usize]) -> (u128, Number) {
        chosen.iter().fold((0, Number::default()), |(weight, value), &i| {
            (weight + self.items[i].0 as u128, &value + &self.items[i].1)
        })
    }

    /// The items that fit, when they are tried from the greatest `merit` for a weight and a value.
    fn greedily(&self, merit: fn(f64, f64) -> f64) -> Vec<usize> {
        let (mut order, mut room): (Vec<_>, _) = ((0..self.items.len()).collect(), self.capacity);
        let merit = |i: usize| merit(self.items[i].0 as f64, self.items[i].1.to_f64());
        order.sort_by(|&a, &b| merit(b).total_cmp(&merit(a)));
        order.retain(|&i| room.checked_sub(self.items[i].0).map(|rest| room = rest).is_some());
        order
    }
}

impl DpProblem for Knapsack {
    const COST: &str = "n^3";

    fn about() -> About {
        About {
            id: "knapsack".into(),
            title: "Knapsack".into(),
            fields: vec![
                Field::required("weights", "whole numbers, one for each item"),
                Field::required("values", "one for each item, in the same order"),
                Field::required("capacity", "the most weight that can be carried"),
            ],
            example: "weights=1 3 4 2 values=2 5 6 3 capacity=7".into(),
            edge_cases: [
                "weights=2 values=3 capacity=2",
                "weights=2 values=3 capacity=1",
                "weights=2 values=3 capacity=0",
                "weights=2 values=3 capacity=6",
                "weights=3 2 2 values=5 3 3 capacity=4",
            ]
            .map(String::from)
            .into(),
            topics: &[Topic::CellsRead, Topic::Cell, Topic::Hit, Topic::Repeat, Topic::Traceback],
            unit: "items",
            most_random: 10_000,
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let (weights, values) = (inputs.amounts("weights", 0)?, inputs.list("values")?);
        if weights.len() != values.len() {
            return Err(InputError::about(
                "values",
                format!(
                    "there must be one for each of the {}, not {}",
                    counted(weights.len(), "weight"),
                    values.len()
                ),
            ));
        }
        Ok(Self {
            items: weights.into_iter().zip(values).collect(),
            capacity: inputs.amount("capacity")?,
        })
    }

    fn random(draw: &mut Draw) -> Inputs {
        let weights = draw.values_up_to(draw.size + 2);
        let values = joined(weights.iter().map(|weight| weight + draw.dice.below(weight + 3)), " ");
        Inputs::default()
            .with("capacity", weights.iter().sum::<usize>() * 3 / 5)
            .with("weights", joined(weights, " "))
            .with("values", values)
    }

    fn size(&self) -> usize {
        self.items.len()
    }

    fn caption(&self) -> String {
        format!("{}, capacity {}", counted(self.items.len(), "item"), self.capacity)
    }

    fn report(&self, solution: &Solution<Self>) -> Report {
        let items = taken(&solution.moves);
        Report {
            text: format!("value {}, from items [{}]", solution.value.plain(), joined(&items, " ")),
            json: json!({ "value": solution.value.json(), "items": items }),
        }
    }

    fn question(&self, solution: &Solution<Self>) -> Question {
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
                    (weight, _) if weight > problem.capacity as u128 => {
                        Err(format!("Those weigh {weight}, which is over {}.", problem.capacity))
                    }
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

impl Wording for Knapsack {
    type Answer = Number;

    const UNITS: &[&str] = &["value", "best value"];
    const NAME: &str = "K";
    const MEANING: &str = "K[i][w]: the best of i items, within weight w";
    const INDICES: &[&str] = &["i", "w"];
    const BASE: &str = "@(0, w) = 0";
    const RULE: &[&str] = &["the larger of @(i−1, w)", "and vᵢ + @(i−1, w−wᵢ), if wᵢ ≤ w"];
    const LOOP: &str = "for each row i from 1, and each weight w:";
    const JOIN: Join = Join::Function("max");
    const TIE: &str = " In fact the two tie.";

    fn bytes_per_cell(&self) -> usize {
        match Number::common_scale(self.items.iter().map(|item| &item.1), 2000)
            .map(|scale| scale.bits())
        {
            Some(scale) => {
                match self.items.iter().map(|item| item.1.bits()[0]).max().unwrap_or(0) + scale {
                    ..48 if self.items.iter().all(|item| !item.1.plain().contains('/')) => {
                        size_of::<Number>()
                    }
                    bits => 200 + bits as usize,
                }
            }
            None => 1 << 20,
        }
    }

    fn row_heading(&self, row: usize) -> String {
        row.checked_sub(1).map_or("0: none".into(), |i| {
            format!("{row}: w{} v{}", self.items[i].0, self.items[i].1)
        })
    }

    fn show(value: &Number) -> String {
        value.to_string()
    }

    fn subproblem(&self, at: Cell) -> String {
        format!(
            "what is the best value from the first {}, within weight {}?",
            counted(at.row, "item"),
            at.column
        )
    }

    fn base_reason(&self, _: Option<Cell>) -> String {
        "With no items to choose from, the value is 0, whatever the room.".into()
    }

    fn action(&self, at: Cell, item: Item) -> String {
        let (weight, value) = &self.items[at.row - 1];
        format!(
            "{} (w{weight} v{value})",
            if item == Item::Take { "take the item" } else { "leave the item" }
        )
    }

    fn formula(&self, at: Cell, item: Item, read: &[String]) -> String {
        if item == Item::Take {
            format!("{} + {}", operand(&self.items[at.row - 1].1), read[0])
        } else {
            read[0].clone()
        }
    }

    fn reason(&self, Cell { row: i, column: room }: Cell, best: Item, total: &Number) -> String {
        let (weight, value) = &self.items[i - 1];
        match (room.checked_sub(*weight), best) {
            (None, _) => format!(
                "This item weighs {weight}, which doesn't fit in {room}. So the best is still {total}."
            ),
            (Some(rest), Item::Take) => format!(
                "Taking this item gains {value}, and leaves room {rest} for the earlier ones, which get {} from it. That makes {total}, which beats leaving it.",
                total - value
            ),
            (Some(rest), Item::Leave) => format!(
                "Taking this item would gain {value}, but cut the room for the earlier ones from {room} to {rest}. That is no better than leaving it, which gives {total}."
            ),
        }
    }

    fn conclusion(&self, value: &Number) -> String {
        format!("The best load is worth {value}.")
    }

    fn answer(&self, moves: &[(Cell, Item)]) -> String {
        let (items, (weight, value)) = (taken(moves), self.load(&taken(moves)));
        if items.is_empty() {
            "nothing taken".into()
        } else {
            format!(
                "the {} of {}, with weight {weight} and value {value}",
                if items.len() == 1 { "item" } else { "items" },
                match &Vec::from_iter(items.iter().map(|index| index + 1))[..] {
                    [only] => format!("row {only} (index {})", items[0]),
                    rows if rows.len() <= 4 => {
                        format!("rows {} (indices {})", joined(rows, " "), joined(&items, " "))
                    }
                    rows => format!("rows {}", abridged(rows, 8)),
                }
            )
        }
    }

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
