//! The key that is built from a right answer, and the usual mistakes on the way to it.

use std::marker::PhantomData;

use super::erased::{AnyForm, hide, typed};
use super::expected::Expected;
use super::reader::Fact;
use super::{Fault, Form, Key, Slip};

/// It sees to it that all of its answers are of the form `F`.
pub(crate) struct Expect<F>(Box<Expected>, PhantomData<F>);

impl<F> From<Expect<F>> for Box<dyn Key> {
    fn from(key: Expect<F>) -> Self {
        key.0
    }
}

impl<F> std::ops::Deref for Expect<F> {
    type Target = dyn Key;

    fn deref(&self) -> &Self::Target {
        &*self.0
    }
}

impl<F: Form> Expect<F> {
    pub fn new(right: F) -> Self {
        let names = right.names();
        Self(Box::new(Expected::new(hide(right), names)), PhantomData)
    }

    /// Adds the answers that a slip leads to, of which there may be none.
    pub fn slips(mut self, slip: Slip, wrong: impl IntoIterator<Item = F>) -> Self {
        for wrong in wrong {
            self.0.slips.push((slip, hide(wrong)));
        }
        self
    }

    pub fn slip(self, slip: Slip, wrong: impl Into<Option<F>>) -> Self {
        self.slips(slip, wrong.into())
    }

    /// Adds those answers of a general slip that no slip so far leads to.
    pub fn slips_if_unexplained(mut self, slip: Slip, wrong: impl IntoIterator<Item = F>) -> Self {
        for wrong in wrong {
            if self.0.slips.iter().all(|(_, known)| *typed::<F>(&**known) != wrong) {
                self.0.slips.push((slip, hide(wrong)));
            }
        }
        self
    }

    /// Adds a slip that draws are chosen to show. What a seed draws depends on these, so none is
    /// ever added to a released question, changed, or put in another order.
    pub fn steering_slip(mut self, slip: Slip, wrong: impl Into<Option<F>>) -> Self {
        if let Some(wrong) = wrong.into() {
            self.0.slips.insert(self.0.steering, (slip, hide(wrong)));
            self.0.steering += 1;
        }
        self
    }

    /// Adds the slips of any sum of `count` terms: each left out, and each with the wrong sign.
    /// `total` gives the sum with each term multiplied by its weight.
    pub fn sum_slips(self, count: usize, total: impl Fn(&[i64]) -> F) -> Self {
        let with = |weight: i64| {
            let weights =
                move |odd| Vec::from_iter((0..count).map(|at| if at == odd { weight } else { 1 }));
            (0..count).filter(|_| (2..=9).contains(&count)).map(weights)
        };
        self.slips(Slip::TERM_LEFT_OUT, with(0).map(|weights| total(&weights)))
            .slips(Slip::TERM_NEGATED, with(-1).map(|weights| total(&weights)))
    }

    /// Judges other answers by `check`, which accepts one or says what fails in it.
    pub fn check(mut self, check: impl Fn(&F) -> Result<(), String> + Send + 'static) -> Self {
        let check = move |given: &dyn AnyForm| check(typed(given)).map_err(Fault::Other);
        self.0.check = Some(Box::new(check));
        self
    }

    /// Gives the feedback that `remark` has for a wrong answer, and otherwise the form's own.
    pub fn remark(mut self, remark: impl Fn(&F) -> Option<String> + Send + 'static) -> Self
    where
        F: Clone,
    {
        let right = typed::<F>(&*self.0.right).clone();
        let check = move |given: &dyn AnyForm| {
            Err(remark(typed(given)).map_or_else(|| right.fault(typed(given)), Fault::Other))
        };
        self.0.check = Some(Box::new(check));
        self
    }

    /// Says this to an answer that the check accepts, but that is not the run's own.
    pub fn on_a_tie(mut self, remark: impl Fn(&F) -> String + Send + 'static) -> Self {
        self.0.tie = Some(Box::new(move |given| remark(typed(given))));
        self
    }

    /// Gives this feedback on every other answer.
    pub fn otherwise(self, feedback: impl Into<String>) -> Self {
        let feedback = feedback.into();
        self.check(move |_| Err(feedback.clone()))
    }

    /// For a count, where the arithmetic is not the point: `4·3 + 2` is as good as 14.
    pub fn or_a_sum(mut self) -> Self {
        self.0.takes_sums = true;
        self
    }

    /// Lets an answer say this of itself, as in `length 3`, so long as it is true.
    pub fn fact(
        mut self,
        names: &'static [&'static str],
        of: impl Fn(&F) -> Option<f64> + Send + 'static,
    ) -> Self {
        self.0.facts.push(Fact { names, of: Box::new(move |given| of(typed(given))) });
        self
    }
}
