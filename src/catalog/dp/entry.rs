//! The catalog entry of a problem that is just a recurrence, run in the three usual ways.

use super::{MEMO, NAIVE, TABLE, Wording, admit, solve};
use crate::algorithms::dp::{Solution, Strategy};
use crate::answer::{Expect, Question};
use crate::catalog::draw::Draw;
use crate::catalog::mode::Mode;
use crate::catalog::problem::{About, Instance, Method, Purpose, Report};
use crate::notation::{InputError, Inputs, Number};
use crate::trace::Counter;

/// The part of [`Problem`] that differs between such problems. Its methods mean the same.
pub(crate) trait DpProblem: Wording + Sync {
    /// The work of the table, and of the memo, on a random input.
    const COST: &'static str;

    fn about() -> About;

    fn read(inputs: &Inputs) -> Result<Self, InputError>;
    fn random(draw: &mut Draw) -> Inputs;
    fn size(&self) -> usize;
    fn caption(&self) -> String;
    fn report(&self, solution: &Solution<Self>) -> Report;
    fn question(&self, solution: &Solution<Self>) -> Question;

    fn miscounts(
        &self,
        _strategy: Strategy,
        _counter: Counter,
        key: Expect<Number>,
    ) -> Expect<Number> {
        key
    }

    fn is_dull(&self, _solution: &Solution<Self>) -> bool {
        false
    }
}

pub(crate) struct Dp<R>(R);

impl<R: DpProblem> Instance for Dp<R> {
    type Algorithm = Strategy;
    type Output = Solution<R>;

    const METHODS: &'static [(Strategy, Method)] =
        &[(Strategy::Table, TABLE), (Strategy::Memo, MEMO), (Strategy::Naive, NAIVE)];

    fn about() -> About {
        R::about()
    }

    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        R::read(inputs).map(Self)
    }

    fn random(draw: &mut Draw) -> Inputs {
        R::random(draw)
    }

    fn size(&self) -> usize {
        self.0.size()
    }

    fn caption(&self) -> String {
        self.0.caption()
    }

    fn admit(&self, strategy: Strategy, purpose: Purpose) -> Result<(), String> {
        admit(&self.0, strategy, purpose)
    }

    fn solve(&self, strategy: Strategy, mode: &mut impl Mode) -> Solution<R> {
        solve(&self.0, strategy, mode)
    }

    fn cost(&self, strategy: Strategy) -> Option<String> {
        (strategy != Strategy::Naive).then(|| R::COST.into())
    }

    fn report(&self, solution: &Solution<R>) -> Report {
        self.0.report(solution)
    }

    fn question(&self, _: Strategy, solution: &Solution<R>) -> Question {
        self.0.question(solution)
    }

    fn miscounts(
        &self,
        strategy: Strategy,
        counter: Counter,
        key: Expect<Number>,
    ) -> Expect<Number> {
        self.0.miscounts(strategy, counter, key)
    }

    fn is_dull(&self, solution: &Solution<R>) -> bool {
        self.0.is_dull(solution)
    }
}
