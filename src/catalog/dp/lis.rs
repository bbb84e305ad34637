//! The `lis` problem.

use super::patience_story::PatienceStory;
use super::{Join, Known, NAIVE, TABLE, VALUE_ONLY, Wording};
use crate::algorithms::dp::lis::{self, patience, positions};
use crate::algorithms::dp::{Cell, Strategy, cell};
use crate::answer::Topic;
use crate::answer::{Expect, Question, Sequence, Slip};
use crate::catalog::draw::Draw;
use crate::catalog::fields::VALUES;
use crate::catalog::mode::Mode;
use crate::catalog::problem::{About, Instance, Limit, Method, Purpose, Report};
use crate::notation::phrase::{abridged, counted};
use crate::notation::{InputError, Inputs, Number};
use crate::trace::Counter;

pub(crate) type Lis = lis::Lis<Number>;

const CONTIGUOUS: Slip = Slip::new(
    "contiguous-run",
    "That looks only at values that stand side by side. A subsequence may skip some.",
);
pub(super) const TIES: Slip = Slip::new(
    "ties-allowed",
    "That lets a value follow an equal one. Each must be strictly larger than the last.",
);
const TAILS: Slip = Slip::new(
    "tails-as-the-subsequence",
    "Those are the tops of the piles. There are as many as are needed, but they don't come in that order in the list. Follow the links back.",
);
const LAST_CELL: Slip = Slip::new(
    "last-cell-for-the-best",
    "That is the longest that ends at the last value. The longest of all may end anywhere.",
);
const GREEDY: Slip = Slip::new(
    "greedy",
    "That takes each value that is larger than the last one taken. A large value taken early can rule out several later ones.",
);
const SORTED: Slip = Slip::new(
    "order-ignored",
    "That takes the values out of their order. A subsequence keeps the order of the list.",
);
const BACKWARDS: Slip = Slip::new(
    "traceback-not-reversed",
    "That is the order in which the traceback finds them, which is from the end. Reverse it.",
);
const SMALLER_COUNTED: Slip = Slip::new(
    "smaller-values-counted",
    "That counts the smaller values before it. They need not increase among themselves.",
);
const BEST_SO_FAR: Slip = Slip::new(
    "best-so-far",
    "That is the longest among all the values so far, or one more. This cell is for a subsequence that ends at this very value.",
);
const ONE_ADDED: Slip = Slip::new(
    "one-added-at-the-end",
    "That adds 1 to the best cell. The answer is the best cell as it is.",
);
const LAST_VALUE: Slip = Slip::new(
    "value-for-length",
    "That is the value that the subsequence ends with. The cell holds its length.",
);

#[derive(Clone, Copy)]
pub(crate) enum Algorithm {
    By(Strategy),
    Patience,
}

impl Lis {
    fn at(&self, positions: &[usize]) -> Vec<Number> {
        positions.iter().map(|&position| self.values[position].clone()).collect()
    }

    fn tails(&self) -> Vec<Number> {
        self.values.iter().fold(Vec::new(), |mut tails, value| {
            let pile = tails.partition_point(|tail| tail < value);
            tails.splice(pile..tails.len().min(pile + 1), [value.clone()]);
            tails
        })
    }

    fn is_end(&self, at: Cell) -> bool {
        at.column == self.values.len()
    }
}

impl Instance for Lis {
    type Algorithm = Algorithm;
    type Output = Vec<usize>;

    fn about() -> About {
        About {
            id: "lis".into(),
            title: "Longest increasing subsequence".into(),
            fields: vec![VALUES],
            example: "values=5 2 8 6 3 6 9 1".into(),
            edge_cases: [
                "values=7",
                "values=",
                "values=3 2 1",
                "values=4 4 4",
                "values=2 3 1",
                "values=-1 5 -3 0 2",
            ]
            .map(String::from)
            .into(),
            topics: &[
                Topic::CellsRead,
                Topic::Cell,
                Topic::Repeat,
                Topic::Traceback,
                Topic::Pile,
                Topic::Link,
            ],
            unit: "values",
            most_random: 2_000_000,
        }
    }

    const METHODS: &[(Algorithm, Method)] = &[
        (
            Algorithm::By(Strategy::Table),
            Method { limit: Limit::Size { run: 20_000, step: 2000 }, ..TABLE },
        ),
        (
            Algorithm::Patience,
            Method {
                id: "patience",
                summary: "deals the values onto piles, by binary search; Θ(n log n)",
                tuning: &[],
                counters: &[Counter::Comparisons],
                limit: Limit::Size { run: 2_000_000, step: 20_000 },
            },
        ),
        (Algorithm::By(Strategy::Naive), NAIVE),
    ];

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        Ok(Self { values: inputs.list("values")? })
    }

    fn random(draw: &mut Draw) -> Inputs {
        draw.list()
    }

    fn size(&self) -> usize {
        self.values.len()
    }

    fn caption(&self) -> String {
        counted(self.values.len(), "value")
    }

    fn admit(&self, algorithm: Algorithm, purpose: Purpose) -> Result<(), String> {
        match algorithm {
            // Even a list with few calls is scanned in each of them.
            Algorithm::By(Strategy::Naive) if self.values.len() > 200 => {
                Err("it takes at most 200 values, on which its calls can number 2ⁿ".into())
            }
            Algorithm::By(strategy) => super::admit(self, strategy, purpose),
            Algorithm::Patience => Ok(()),
        }
    }

    fn solve(&self, algorithm: Algorithm, mode: &mut impl Mode) -> Vec<usize> {
        match algorithm {
            Algorithm::By(strategy) => positions(&super::solve(self, strategy, mode)),
            Algorithm::Patience => mode.run(
                |tracer| patience(&self.values, tracer),
                |_| PatienceStory(self.values.clone()),
            ),
        }
    }

    fn cost(&self, algorithm: Algorithm) -> Option<String> {
        match algorithm {
            Algorithm::By(Strategy::Naive) => None,
            Algorithm::By(_) => Some("n^2".into()),
            Algorithm::Patience => Some("n log n".into()),
        }
    }

    fn report(&self, positions: &Vec<usize>) -> Report {
        Report::list(&self.at(positions))
    }

    fn question(&self, algorithm: Algorithm, positions: &Vec<usize>) -> Question {
        let (values, longest) = (self.values.clone(), positions.len());
        let run = self
            .values
            .chunk_by(|a, b| a < b)
            .max_by_key(|run| run.len())
            .map(|run| Sequence(run.to_vec()));
        let key = Expect::new(Sequence(self.at(positions)))
            .steering_slip(CONTIGUOUS, run)
            .steering_slip(VALUE_ONLY, Sequence(vec![longest.into()]))
            .steering_slip(
                TAILS,
                matches!(algorithm, Algorithm::Patience).then(|| Sequence(self.tails())),
            )
            .slip(TAILS, Sequence(self.tails()))
            .slip(
                GREEDY,
                Sequence(self.values.iter().fold(Vec::new(), |mut taken, value| {
                    taken.extend((taken.last() < Some(value)).then(|| value.clone()));
                    taken
                })),
            )
            .slip(
                SORTED,
                Sequence(
                    std::collections::BTreeSet::from_iter(self.values.iter().cloned())
                        .into_iter()
                        .collect(),
                ),
            )
            .slip(BACKWARDS, Sequence(self.at(positions).into_iter().rev().collect()))
            .slips(
                Slip::POSITIONS,
                [0, 1]
                    .map(|from| Sequence(positions.iter().map(|&at| (at + from).into()).collect())),
            )
            .fact(&["length"], |given| Some(given.0.len() as f64));
        let key = key.check(move |Sequence(given)| {
            let mut rest = values.iter();
            match (
                given.windows(2).find(|pair| pair[0] >= pair[1]),
                given.iter().find(|&value| !rest.any(|other| other == value)),
            ) {
                (Some([a, b]), _) if a == b => Err(TIES.advice.into()),
                (Some([a, b]), _) => Err(format!("It goes down, from {a} to {b}.")),
                (_, Some(stray)) => {
                    Err(format!("{stray} does not come after the values before it, in the list."))
                }
                _ if given.len() == longest => Ok(()),
                _ => Err(format!(
                    "That increases, and has {}, but there is a longer one.",
                    counted(given.len(), "value")
                )),
            }
        });
        Question::new(
            Topic::Result,
            "Give a longest strictly increasing subsequence.",
            "For each value, find the longest that ends there.",
            key,
        )
        .called(["LIS", "subsequence", "of"])
        .because(format!("None has more than {}.", counted(longest, "value")))
    }

    fn is_dull(&self, positions: &Vec<usize>) -> bool {
        positions.len() < 3
    }
}

impl Wording for Lis {
    type Answer = Number;

    const UNITS: &[&str] = &["length", "long", "values"];
    const NAME: &str = "L";
    const MEANING: &str = "L[i]: the longest that ends at index i";
    const INDICES: &[&str] = &["i"];
    const BASE: &str = "@(i) = 1 if nothing before is smaller";
    const RULE: &[&str] =
        &["1 + the most @(j), over j < i", "with a[j] < a[i]; at ★, just the most"];
    const LOOP: &str = "for each index i, and then ★, the answer:";
    const JOIN: Join = Join::Function("max");
    const LINKS: Option<&str> = Some("link");
    const WHICH_READS: &str = " (Only those for values that could come just before.)";
    const READS_HINT: Option<&str> =
        Some("Which of the earlier values are strictly smaller? For ★, any of them will do.");
    const HIDES_READS: bool = true;

    fn reads_per_cell(&self) -> usize {
        self.values.len() / 2
    }

    fn column_label(&self, column: usize) -> Option<String> {
        Some(self.values.get(column).map_or("★".into(), Number::to_string))
    }

    fn bars(&self) -> Option<&[Number]> {
        Some(&self.values)
    }

    fn show(value: &u32) -> String {
        value.to_string()
    }

    fn link(&self, position: usize) -> String {
        position.to_string()
    }

    fn subproblem(&self, at: Cell) -> String {
        self.values.get(at.column).map_or(
            "how long is the longest, wherever it ends?".into(),
            |value| {
                format!(
                    "how long is the longest that ends at index {}, with the {value}?",
                    at.column
                )
            },
        )
    }

    fn base_reason(&self, _: Option<Cell>) -> String {
        "A value with nothing smaller before it can only start a subsequence, of length 1.".into()
    }

    fn action(&self, at: Cell, position: usize) -> String {
        let before = &self.values[position];
        match self.values.get(at.column) {
            Some(value) => format!("put {value} after {before}"),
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
                "The longest can end anywhere, so look at every cell, not just the last. The best is {length}, ending at the {before}."
            ),
        }
    }

    fn conclusion(&self, length: &u32) -> String {
        format!("The longest has {}.", counted(*length as usize, "value"))
    }

    fn answer(&self, moves: &[(Cell, usize)]) -> String {
        abridged(
            &Vec::from_iter(moves.iter().rev().map(|&(_, position)| &self.values[position])),
            12,
        )
    }

    fn as_answer(value: &u32) -> Number {
        i64::from(*value).into()
    }

    fn value_key(&self, at: Cell, length: &u32, known: Known<Self>) -> Expect<Number> {
        let (i, count) = (at.column, |length: u32| Number::from(i64::from(length)));
        let (key, before) = (Expect::new(count(*length)), known(cell(0, i - 1)));
        let Some(value) = self.values.get(i) else {
            let longest_run = self.values.chunk_by(|a, b| a < b).map(<[_]>::len).max();
            return key
                .steering_slip(LAST_CELL, before.map(count))
                .slip(CONTIGUOUS, longest_run.map(Number::from))
                .slip(ONE_ADDED, count(length + 1))
                .slips(
                    LAST_VALUE,
                    (0..i)
                        .filter(|&j| known(cell(0, j)) == Some(*length))
                        .map(|j| self.values[j].clone()),
                );
        };
        let after_equal =
            (0..i).filter(|&j| self.values[j] == *value).filter_map(|j| known(cell(0, j))).max();
        let (smaller, best) = (
            self.values[..i].iter().filter(|&earlier| earlier < value).count(),
            (0..i).filter_map(|j| known(cell(0, j))).max(),
        );
        let in_run =
            if self.values[i - 1] < *value { before.map(|length| length + 1) } else { Some(1) };
        key.steering_slip(TIES, after_equal.map(|length| count(length + 1)))
            .steering_slip(CONTIGUOUS, in_run.map(count))
            .slips(SMALLER_COUNTED, [smaller, smaller + 1].map(Number::from))
            .slips(BEST_SO_FAR, best.into_iter().flat_map(|best| [best, best + 1]).map(count))
    }
}
