//! The questions about the Fibonacci numbers, and their slips.

use num_bigint::BigUint;

use crate::algorithms::dp::fibonacci::{Fibonacci, fibonacci};
use crate::algorithms::dp::{Cell, Solution, Strategy, cell};
use crate::problems::prelude::*;
use crate::problems::shared::dp::slips;
use crate::problems::shared::dp::slips::LEAVES_ONLY;
use crate::problems::shared::dp::wording::{CellQuestions, Known};

slips! {
    ONE_EARLY "fibonacci-one-early":
        "That is the number before it. Start from F(1) = F(2) = 1, so that F(3) = 2.";
    ONE_LATE "fibonacci-one-late":
        "That is the number after it. Start from F(1) = F(2) = 1, so that F(3) = 2.";
    DOUBLED "same-cell-read-twice" of [slips::INDEX_OFF_BY_ONE]:
        "That doubles the last number. The two numbers added are different ones.";
    REPEATS_MERGED "repeats-counted-once":
        "That is the number of different subproblems. Every call counts, repeats included.";
    HITS_LEFT_OUT "hits-left-out":
        "That is the number of different subproblems. A call that finds its answer in the memo is \
         still a call.";
    BASE_EXPANDED "base-case-makes-calls":
        "That assumes that F(2) makes two calls. It is a base case, and makes none.";
    DOUBLING "doubling-assumed":
        "That assumes that every call makes two calls, for n levels. But one of the two calls reduces n by 2, so many branches end sooner.";
    HIT_AT_EVERY_CALL "first-base-case-as-hit":
        "That counts one hit for each of F(3) to F(n). But F(3) has none, as it is the first to call \
         the two base cases.";
}

impl Graded for Fibonacci {
    fn question(&self, _: Strategy, Solution { value, .. }: &Solution<Self>) -> Question {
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
                "From F(1), the sequence is {}.",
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

impl CellQuestions for Fibonacci {
    type Answer = Number;

    const READS_HINT: Option<&str> = Some("Which two earlier numbers are added to make this one?");

    fn as_answer(value: &BigUint) -> Number {
        value.clone().into()
    }

    fn value_key(&self, at: Cell, value: &BigUint, known: Known<Self>) -> Expect<Number> {
        let doubled = known(cell(0, at.column - 1)).map(|last| Number::from(last * 2u8));
        Expect::new(Number::from(value.clone())).steering_slip(DOUBLED, doubled)
    }
}
