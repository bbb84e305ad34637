//! The `subset-sum` problem.

use super::subset_trials::TrialStory;
use super::{Join, Known, MEMO, NAIVE, TABLE, Wording};
use crate::algorithms::dp::subset_sum::{Item, SubsetSum, chosen, enumerate, taken};
use crate::algorithms::dp::{Cell, Strategy, cell};
use crate::answer::Topic;
use crate::answer::{Bag, Expect, Maybe, Pick, Question, Slip};
use crate::catalog::Field;
use crate::catalog::dp::slips;
use crate::catalog::draw::Draw;
use crate::catalog::mode::Mode;
use crate::catalog::problem::{About, Instance, Limit, Method, Purpose, Report, amount};
use crate::notation::phrase::{abridged, joined};
use crate::notation::{InputError, Inputs, Number};
use crate::trace::Counter;

pub(super) const SAME_ROW: Slip = Slip::new(
    "current-row-read",
    "That comes from reading the current row. Its cells may already use this item, which would \
             then be used twice. Both choices look at the row above.",
)
.instance_of(&[slips::INDEX_OFF_BY_ONE.name, slips::NEIGHBOUR.name]);
const USED_TWICE: Slip = Slip::new(
    "value-used-twice",
    "Those add up, but only by using a value more often than it is given.",
);
const GREEDY: Slip = Slip::new(
    "greedy",
    "Taking the largest value that fits, again and again, gets stuck here. But a subset \
             does exist: try leaving a large value out.",
);
const NEVER_LEFT_OUT: Slip = Slip::new(
    "leaving-out-forgotten",
    "Taking the new value doesn't work here, but it need not be taken. Look straight up.",
);
const SUMS_FROM_ONE: Slip = Slip::new(
    "base-cases-left-out",
    "Something is left out. There is a row for no values at all, and a column for the sum 0.",
);
const ALL_SUBSETS: Slip = Slip::new(
    "subsets-for-cells",
    "That is 2ⁿ, the number of subsets. A subproblem is a count of values and a sum.",
);
const WHOLE_TABLE: Slip = Slip::new(
    "unreached-cells-counted",
    "That is the whole table. Recursion meets only the cells that some call reaches.",
);
const SIZE_AS_COLUMN: Slip = Slip::new(
    "value-as-column",
    "That reads the column of the value itself. Read the column of the sum that is left.",
);
const SIZE_ADDED: Slip = Slip::new(
    "value-added-to-the-sum",
    "That adds the value to the sum. Taking it leaves less to make.",
);

#[derive(Clone, Copy)]
pub(crate) enum Algorithm {
    By(Strategy),
    Enumerate,
}

impl SubsetSum {
    fn numbers(&self, indices: &[usize]) -> Vec<Number> {
        indices.iter().map(|&index| self.values[index].into()).collect()
    }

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

impl Instance for SubsetSum {
    type Algorithm = Algorithm;
    type Output = Option<Vec<usize>>;

    fn about() -> About {
        About {
            id: "subset-sum".into(),
            title: "Subset sum".into(),
            fields: vec![
                Field::required("values", "whole numbers, none negative, such as 3 4 5 2"),
                Field::required("target", "the sum to make"),
            ],
            example: "values=4 2 3 5 target=9".into(),
            edge_cases: [
                "values=5 target=5",
                "values=3 target=6",
                "values=3 target=0",
                "values= target=1",
                "values=3 3 target=6",
                "values=0 2 target=2",
                "values=6 5 4 target=9",
            ]
            .map(String::from)
            .into(),
            topics: &[
                Topic::CellsRead,
                Topic::Cell,
                Topic::Hit,
                Topic::Repeat,
                Topic::Traceback,
                Topic::NextSubset,
            ],
            unit: "values",
            most_random: 10_000,
        }
    }

    const METHODS: &[(Algorithm, Method)] = &[
        (Algorithm::By(Strategy::Table), TABLE),
        (Algorithm::By(Strategy::Memo), MEMO),
        (Algorithm::By(Strategy::Naive), NAIVE),
        (
            Algorithm::Enumerate,
            Method {
                id: "enumerate",
                summary: "tries the 2ⁿ subsets one by one",
                tuning: &[],
                counters: &[Counter::Subsets],
                limit: Limit::Other("runs 25 values, steps through 20"),
            },
        ),
    ];

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        Ok(Self { values: inputs.amounts("values", 0)?, target: inputs.amount("target")? })
    }

    fn random(draw: &mut Draw) -> Inputs {
        let values: Vec<_> =
            draw.values_up_to(2 * draw.size).iter().map(|value| value + 1).collect();
        let total: usize = values.iter().sum();
        let target = total / 3 + draw.dice.below(total / 3 + 1);
        Inputs::default().with("values", joined(values, " ")).with("target", target)
    }

    fn size(&self) -> usize {
        self.values.len()
    }

    fn caption(&self) -> String {
        format!("{} → {}", abridged(&self.values, 8), self.target)
    }

    fn admit(&self, algorithm: Algorithm, purpose: Purpose) -> Result<(), String> {
        match (algorithm, self.values.len()) {
            (Algorithm::By(strategy), _) => super::admit(self, strategy, purpose),
            (Algorithm::Enumerate, n) if n > purpose.pick(25, 20) => {
                Err(format!("it would try up to {} subsets", amount(n as f64 * 2f64.log10())))
            }
            (Algorithm::Enumerate, _) => Ok(()),
        }
    }

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> Option<Vec<usize>> {
        match algorithm {
            Algorithm::By(strategy) => chosen(&super::solve(self, strategy, mode)),
            Algorithm::Enumerate => {
                let found =
                    mode.run(|tracer| enumerate(self, tracer), |_| TrialStory(self.clone()));
                found.map(|subset| subset.members().collect())
            }
        }
    }

    /// The target of a random input grows as n².
    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        matches!(algorithm, Algorithm::By(Strategy::Table | Strategy::Memo)).then(|| "n^3".into())
    }

    fn report(&self, found: &Option<Vec<usize>>) -> Report {
        found.as_ref().map_or_else(Report::none, |indices| Report::list(&self.numbers(indices)))
    }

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
            Some(indices) => format!("{} = {}.", joined(self.numbers(indices), " + "), self.target),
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

impl Wording for SubsetSum {
    type Answer = Pick;

    const NAME: &str = "S";
    const MEANING: &str = "S[i][s]: can the first i values make s?";
    const INDICES: &[&str] = &["i", "s"];
    const BASE: &str = "@(0, s) is true only for s = 0";
    const RULE: &[&str] = &["@(i−1, s), leaving vᵢ out,", "or @(i−1, s−vᵢ), if vᵢ ≤ s"];
    const LOOP: &str = "for each row i from 1, and each sum s:";
    const JOIN: Join = Join::Infix("or");

    fn row_heading(&self, row: usize) -> String {
        match row {
            0 => "0: none".into(),
            _ => format!("{row}: v={}", self.values[row - 1]),
        }
    }

    fn show(value: &bool) -> String {
        value.to_string()
    }

    fn mark(value: &bool) -> String {
        if *value { "T" } else { "∙" }.into()
    }

    fn subproblem(&self, at: Cell) -> String {
        match at.row {
            0 => format!("can no values at all make {}?", at.column),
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
            (true, _, _) if sum == 0 => "0 can always be made, by taking nothing.".into(),
            (true, Item::Take, Some(0)) => {
                format!("{sum} could not be made before, but the {value} makes it all alone.")
            }
            (true, Item::Take, Some(rest)) => {
                format!(
                    "{sum} could not be made without the {value}, but {rest} could. Adding the {value} to that makes {sum}."
                )
            }
            (true, ..) => format!(
                "{sum} could be made without the {value}, so it still can be: leave the {value} out."
            ),
            (false, _, None) => format!(
                "The {value} is more than {sum}, so it can't help, and {sum} could not be made without it."
            ),
            (false, _, Some(rest)) => format!(
                "The {value} is either out or in. Out, the earlier values must make {sum}; in, they must make \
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

/// The cells read by someone who takes an item of this size from the current row.
pub(super) fn same_row_misread(Cell { row, column }: Cell, size: usize) -> Vec<(Slip, Vec<Cell>)> {
    Vec::from_iter(
        column
            .checked_sub(size)
            .map(|rest| (SAME_ROW, vec![cell(row - 1, column), cell(row, rest)])),
    )
}
