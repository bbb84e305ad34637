//! The catalog entry of a problem that is just a recurrence, run in the three usual ways.

use std::cell::RefCell;

use super::DpStory;
use super::erased::{Keeping, Solved};
use super::limits::admit;
use super::wording::Wording;
use crate::algorithms::dp;
use crate::algorithms::dp::forecast::forecast;
use crate::algorithms::dp::{Solution, Strategy};
use crate::problems::prelude::*;

pub(crate) const TABLE: Method = Method {
    id: "table",
    summary: "fills every subproblem in order, once",
    tuning: &[],
    counters: &[Counter::Reads, Counter::Cells],
    limit: Limit::Other(
        "runs a table of 400 MB and 300 million reads, steps through 1 million cells",
    ),
};
pub(crate) const MEMO: Method = Method {
    id: "memo",
    summary: "memoization: recursion that reuses stored answers",
    tuning: &[],
    counters: &[Counter::Calls, Counter::Subproblems, Counter::MemoHits],
    limit: Limit::Other("runs 4 million subproblems, 100,000 calls deep; steps through 250,000"),
};
pub(crate) const NAIVE: Method = Method {
    id: "naive",
    summary: "plain recursion, which solves a subproblem each time it meets it",
    tuning: &[],
    counters: &[Counter::Calls, Counter::Subproblems],
    limit: Limit::Other("runs 25 million calls, steps through 600,000"),
};

pub(crate) fn solve<R: Wording>(
    recurrence: &R,
    strategy: Strategy,
    mode: &mut impl Mode,
) -> Solution<R> {
    let values = RefCell::default();
    mode.run(
        |tracer| dp::solve(recurrence, strategy, &mut Keeping { tracer, values: &values }),
        |trace| {
            let naive = forecast(recurrence, 20_000, 100_000).map(|forecast| forecast.log_calls);
            let solved = Solved { recurrence: recurrence.clone(), values: values.take() };
            DpStory::new(Box::new(solved), strategy, trace, naive)
        },
    )
}

/// The part of [`Problem`] that differs between such problems. Its methods mean the same.
pub(crate) trait DpProblem: Wording + Sync {
    /// The work of the table, and of the memo, on a random input.
    const COST: &'static str;
    const RANGES: Ranges;

    fn about() -> About;

    fn read(inputs: &Inputs) -> Result<Self, InputError>;
    fn random(draw: &mut Draw) -> Inputs;
    fn size(&self) -> usize;
    fn caption(&self) -> String;
    fn report(&self, solution: &Solution<Self>) -> Report;
}

impl<R: DpProblem> Instance for R {
    type Algorithm = Strategy;
    type Output = Solution<R>;

    const RANGES: Ranges = <R as DpProblem>::RANGES;
    const METHODS: &'static [(Strategy, Method)] =
        &[(Strategy::Table, TABLE), (Strategy::Memo, MEMO), (Strategy::Naive, NAIVE)];

    fn about() -> About {
        <R as DpProblem>::about()
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        <R as DpProblem>::read(inputs)
    }

    fn random(draw: &mut Draw) -> Inputs {
        <R as DpProblem>::random(draw)
    }

    fn size(&self) -> usize {
        DpProblem::size(self)
    }

    fn caption(&self) -> String {
        DpProblem::caption(self)
    }

    fn admit(&self, strategy: Strategy, purpose: Purpose) -> Result<(), String> {
        admit(self, strategy, purpose)
    }

    fn solve(&self, strategy: Strategy, mode: &mut impl Mode) -> Solution<R> {
        solve(self, strategy, mode)
    }

    fn cost(&self, strategy: Strategy) -> Option<String> {
        (strategy != Strategy::Naive).then(|| R::COST.into())
    }

    fn report(&self, solution: &Solution<R>) -> Report {
        DpProblem::report(self, solution)
    }
}
