//! The `fibonacci` problem.

use crate::answer::Topic;
use crate::catalog::dp::slips;
use num_bigint::BigUint;

use super::{DpProblem, Known, LEAVES_ONLY, Wording};
use crate::algorithms::dp::fibonacci::{Fibonacci, fibonacci};
use crate::algorithms::dp::{Cell, Solution, Strategy, cell};
use crate::answer::{Expect, Question, Slip};
use crate::catalog::Field;
use crate::catalog::draw::Draw;
use crate::catalog::problem::{About, Report};
use crate::notation::phrase::{abridged, ordinal};
use crate::notation::{InputError, Inputs, Number};
use crate::trace::Counter;

const ONE_EARLY: Slip = Slip::new(
    "fibonacci-one-early",
    "That is the number before it. Start from F(1) = F(2) = 1, so that F(3) = 2.",
);
const ONE_LATE: Slip = Slip::new(
    "fibonacci-one-late",
    "That is the number after it. Start from F(1) = F(2) = 1, so that F(3) = 2.",
);
const DOUBLED: Slip = Slip::new(
    "same-cell-read-twice",
    "That doubles the last number. The two numbers added are different ones.",
)
.instance_of(&[slips::INDEX_OFF_BY_ONE.name]);
const REPEATS_MERGED: Slip = Slip::new(
    "repeats-counted-once",
    "That is the number of different subproblems. Every call counts, repeats included.",
);
const HITS_LEFT_OUT: Slip = Slip::new(
    "hits-left-out",
    "That is the number of different subproblems. A call that finds its answer in the memo \
             is still a call.",
);

const BASE_EXPANDED: Slip = Slip::new(
    "base-case-makes-calls",
    "That has F(2) make two calls. It is a base case, and makes none.",
);
const DOUBLING: Slip = Slip::new(
    "doubling-assumed",
    "That takes every call to make two, for n levels. The tree is not full: one branch shrinks by 2.",
);
const HIT_AT_EVERY_CALL: Slip = Slip::new(
    "first-base-case-as-hit",
    "That has a hit under every call that recurses. Under F(3), both base cases are met for the first time.",
);

/// The table keeps every number on the way: about 110 MB at this size.
const LARGEST: usize = 50_000;

impl DpProblem for Fibonacci {
    const COST: &str = "n";

    fn about() -> About {
        About {
            id: "fibonacci".into(),
            title: "Fibonacci".into(),
            fields: vec![Field::required("n", "which number, from 0 to 50,000")],
            example: "n=6".into(),
            edge_cases: ["n=0", "n=1", "n=2", "n=3", "n=50", "n=90"].map(String::from).into(),
            topics: &[Topic::CellsRead, Topic::Cell, Topic::Hit, Topic::Repeat],
            unit: "terms",
            most_random: LARGEST,
        }
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        Ok(Self { n: inputs.required_whole("n", 0..=LARGEST)? })
    }

    fn random(draw: &mut Draw) -> Inputs {
        Inputs::default().with("n", draw.size)
    }

    fn size(&self) -> usize {
        self.n
    }

    fn caption(&self) -> String {
        format!("n = {}", self.n)
    }

    fn report(&self, Solution { value, .. }: &Solution<Self>) -> Report {
        Report::number(&value.clone().into())
    }

    fn question(&self, Solution { value, .. }: &Solution<Self>) -> Question {
        let term = |n| Number::from(fibonacci(n));
        let key = Expect::new(Number::from(value.clone()))
            .steering_slip(ONE_EARLY, self.n.checked_sub(1).map(term))
            .steering_slip(ONE_LATE, term(self.n + 1));
        let hint = "Work upwards from F(1) = F(2) = 1, writing each number down once.";
        Question::new(Topic::Result, format!("What is F({})?", self.n), hint, key)
            .called([format!("F({})", self.n), format!("fib({})", self.n)])
            .knowing(
                (self.n.saturating_sub(2)..self.n).map(|n| (format!("F({n})"), term(n).plain())),
            )
            .because(format!(
                "From F(1), the sequence runs {}.",
                abridged(&Vec::from_iter((1..=self.n.min(20)).map(term)), 20)
            ))
    }

    fn miscounts(
        &self,
        strategy: Strategy,
        counter: Counter,
        key: Expect<Number>,
    ) -> Expect<Number> {
        match (strategy, counter) {
            (Strategy::Naive, Counter::Calls) => key
                .steering_slip(LEAVES_ONLY, Number::from(fibonacci(self.n)))
                .steering_slip(REPEATS_MERGED, Number::from(self.n))
                .slips(
                    DOUBLING,
                    (1..32)
                        .contains(&self.n)
                        .then(|| {
                            [0, 1].map(|less| {
                                [1usize << self.n, 1 << (self.n - 1)]
                                    .map(|calls| Number::from(calls - less))
                            })
                        })
                        .into_iter()
                        .flatten()
                        .flatten(),
                )
                .slip(BASE_EXPANDED, Number::from(fibonacci(self.n + 1) * 2u8 - 1u8)),
            (Strategy::Memo, Counter::Calls) => key
                .steering_slip(HITS_LEFT_OUT, Number::from(self.n))
                .steering_slip(BASE_EXPANDED, (2 * self.n).checked_sub(1).map(Number::from)),
            (Strategy::Memo, Counter::MemoHits) => {
                key.slip(HIT_AT_EVERY_CALL, self.n.checked_sub(2).map(Number::from))
            }
            _ => key,
        }
    }
}

impl Wording for Fibonacci {
    type Answer = Number;

    const NAME: &str = "F";
    const MEANING: &str = "F[n]: the n-th Fibonacci number";
    const INDICES: &[&str] = &["n"];
    const BASE: &str = "@(0) = 0, @(1) = @(2) = 1";
    const RULE: &[&str] = &["@(n−1) + @(n−2)"];
    const LOOP: &str = "for n from 3 upwards:";
    const READS_HINT: Option<&str> =
        Some("Which two numbers of the sequence is this one the sum of?");

    fn bytes_per_cell(&self) -> usize {
        48 + self.n / 23
    }

    fn show(value: &BigUint) -> String {
        Number::from(value.clone()).to_string()
    }

    fn height(value: &BigUint) -> Option<Number> {
        Some(value.clone().into())
    }

    fn subproblem(&self, at: Cell) -> String {
        format!("what is the {} Fibonacci number?", ordinal(at.column))
    }

    fn base_reason(&self, _: Option<Cell>) -> String {
        "The sequence is defined to start F(0) = 0, F(1) = F(2) = 1.".into()
    }

    fn action(&self, _: Cell, (): ()) -> String {
        "add the two before it".into()
    }

    fn reason(&self, Cell { column: n, .. }: Cell, (): (), value: &BigUint) -> String {
        format!(
            "F({}) and F({}) are both known by now, so one addition gives F({n}) = {}.",
            n - 1,
            n - 2,
            Self::show(value)
        )
    }

    fn conclusion(&self, value: &BigUint) -> String {
        format!("F({}) = {}.", self.n, Self::show(value))
    }

    fn as_answer(value: &BigUint) -> Number {
        value.clone().into()
    }

    fn value_key(&self, at: Cell, value: &BigUint, known: Known<Self>) -> Expect<Number> {
        let doubled = known(cell(0, at.column - 1)).map(|last| Number::from(last * 2u8));
        Expect::new(Number::from(value.clone())).steering_slip(DOUBLED, doubled)
    }
}
