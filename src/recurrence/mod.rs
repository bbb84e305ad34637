//! Solving recurrences, with the working shown.
//!
//! ```
//! let solution = subproblem::recurrence::solve("T(n) = 2T(n/2) + n").unwrap();
//! assert_eq!(solution.theta(), "Θ(n log n)");
//! assert_eq!((solution.growth().power, solution.growth().log), (1.0, 1.0));
//! ```
//!
//! It takes calls on a fraction of n, on n less a whole number, or on a root of n, with a driving
//! term made of powers, logarithms and exponentials. Anything else is declined with the reason.
//! Where the base cases are given, it finds the exact solution too if there is a simple one.

mod alternating;
mod bound;
mod clauses;
mod closed;
mod equation;
mod induction;
mod rules;
mod section;
mod symbolic;
#[cfg(test)]
mod tests;
mod values;
mod working;
mod writing;

use crate::formula::Side;
pub(crate) use bound::Case;
use bound::Verdict;
pub(crate) use closed::ClosedForm;
use closed::Lead;
use equation::Equation;
pub(crate) use equation::Shrink;
pub(crate) use induction::{Guess, INDUCTION};
use rules::Rules;
pub(crate) use section::{Part, Section};
pub(crate) use working::Working;

pub use crate::formula::Error;
use crate::formula::{Rate, Real, Term};
use crate::text::phrase::joined;

/// The growth rate baseⁿ · n^power · (log n)^log · (log log n)^loglog. A part that depends on a
/// constant of the recurrence, as in `n^(c + 1)`, is NaN.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct Growth {
    /// The base of the exponential factor; 1 if there is none.
    pub base: f64,
    /// The exponent of n.
    pub power: f64,
    /// The exponent of log n.
    pub log: f64,
    /// The exponent of log log n.
    pub loglog: f64,
}

/// A solved recurrence.
pub struct Solution {
    pub(crate) equation: Equation,
    pub(crate) verdict: Verdict,
    pub(crate) exact: Option<ClosedForm>,
    route: Route,
}

/// Where a bound comes from.
enum Route {
    /// Comparing the driving term with the leaves.
    Tree,
    /// The largest terms of the closed form, where the theorems say nothing.
    ClosedForm(Lead),
    /// The bound depends on a constant. The verdict is that of the first case.
    Cases(Vec<symbolic::Branch>),
}

/// Solves a recurrence such as `T(n) = 2T(n/2) + n`.
pub fn solve(text: &str) -> Result<Solution, Error> {
    let rules = Rules::read(text)?;
    symbolic::solve(&rules).unwrap_or_else(|| Solution::of(rules))
}

impl Solution {
    fn of(rules: Rules) -> Result<Self, Error> {
        let equation = Equation::new(rules)?;
        let exact = ClosedForm::find(&equation);
        let usual = equation.check().and_then(|()| bound::find(&equation));
        let is_borne_out = |verdict: &Verdict, (rate, lead): &(Rate, Lead)| {
            *lead == Lead::Positive && verdict.rate.is_meant_by(rate)
        };
        let (mut verdict, route) = match (usual, exact.as_ref().and_then(ClosedForm::growth)) {
            (Ok(verdict), growth)
                if growth.as_ref().is_none_or(|growth| is_borne_out(&verdict, growth)) =>
            {
                (verdict, Route::Tree)
            }
            (_, Some((rate, lead))) => (
                Verdict { leaves: rate.clone(), rate, case: Case::Root, critical: Real::whole(0) },
                Route::ClosedForm(lead),
            ),
            (usual, None) => (usual?, Route::Tree),
        };
        // A decimal would not be the true bound.
        for (part, name) in
            verdict.rate.0.iter_mut().zip(["r", "p", "q", "s"]).filter(|(part, _)| !part.is_exact())
        {
            *part = Real::named(name, part.value);
        }
        Ok(Self { equation, verdict, exact, route })
    }

    /// Whether a recursion tree of calls of one kind, in constant numbers, explains it.
    pub(crate) fn is_plain(&self) -> bool {
        matches!(self.route, Route::Tree)
            && self.equation.coefficient.is_none()
            && self.equation.minor.is_empty()
    }

    /// The rate that a learner could name as its tight bound.
    pub(crate) fn tight_rate(&self) -> Option<&Rate> {
        matches!(self.route, Route::Tree | Route::ClosedForm(Lead::Positive))
            .then_some(&self.verdict.rate)
    }

    fn bound(&self, side: Side) -> String {
        let bound =
            |rate: &Rate| format!("{}({})", side.symbol(), rate.write(self.equation.variable));
        match &self.route {
            Route::Cases(branches) if branches.len() > 1 => joined(
                branches
                    .iter()
                    .map(|branch| format!("{} if {}", bound(&branch.rate), branch.condition)),
                "; ",
            ),
            Route::ClosedForm(Lead::Unsteady) => {
                format!("O({})", self.verdict.rate.write(self.equation.variable))
            }
            _ => bound(&self.verdict.rate),
        }
    }

    /// The tight bound of the recurrence taken as an equation, as in `Θ(n log n)`. Where its values
    /// can be negative, it bounds their size; where they keep cancelling, it is an `O`.
    pub fn theta(&self) -> String {
        self.bound(Side::Both)
    }

    /// The exact solution, if the base cases are given and it has a simple one. That of a
    /// recurrence on n/b holds at the powers of b.
    pub fn exact(&self) -> Option<String> {
        self.exact.as_ref().map(ClosedForm::text)
    }

    /// That bound, in numbers.
    pub fn growth(&self) -> Growth {
        let [base, power, log, loglog] =
            self.verdict.rate.0.each_ref().map(|part| part.value + 0.0);
        Growth { base, power, log, loglog }
    }

    /// The name of the method that gives the bound.
    pub fn method(&self) -> &'static str {
        match (self.equation.shrink, self.equation.calls.len()) {
            _ if matches!(self.route, Route::ClosedForm(_)) => "its closed form",
            _ if matches!(self.route, Route::Cases(_)) => "cases",
            _ if self.equation.coefficient.is_some() => "dividing through",
            (Shrink::Divide, 1) if self.falls_between_the_cases() => "adding the levels",
            (Shrink::Divide, 1) => "master theorem",
            (Shrink::Divide, _) => "Akra–Bazzi",
            (Shrink::Subtract, 1) => "unrolling",
            (Shrink::Subtract, _) => "characteristic equation",
            (Shrink::Root, _) => "change of variable",
        }
    }

    /// Whether the driving term is below the leaves, but only by logarithms.
    fn falls_between_the_cases(&self) -> bool {
        let has_divisor = |lead: &Term| lead.rate.0[2].value < 0.0;
        self.verdict.case == Case::Even && self.equation.driving.leading().is_some_and(has_divisor)
    }

    /// The working, a line at a time.
    pub fn steps(&self) -> Vec<String> {
        self.sections(None, Working::Full).iter().flat_map(Section::lines).collect()
    }

    /// What can be claimed: `T(n) = Θ(…)`, or `O` or `Ω` where only one side was given.
    pub(crate) fn conclusion(&self) -> String {
        let Equation { name, variable, side, .. } = self.equation;
        let function = match self.route {
            Route::ClosedForm(Lead::Signed | Lead::Unsteady) => format!("|{name}({variable})|"),
            _ => format!("{name}({variable})"),
        };
        let decimal = |part: &Real| {
            Some(format!("{} ≈ {part}", part.formula().filter(|_| part.value.is_finite())?))
        };
        let decimals = joined(self.verdict.rate.0.iter().filter_map(decimal), " and ");
        let note = if decimals.is_empty() { decimals } else { format!(", where {decimals}") };
        format!("{function} = {}{note}", self.bound(side))
    }
}
