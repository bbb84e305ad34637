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

mod bound;
mod equation;
mod induction;
mod rate;
mod real;
mod section;
mod terms;
#[cfg(test)]
mod tests;
mod values;
mod working;
mod writing;

pub(crate) use bound::Case;
use bound::Verdict;
use equation::Equation;
pub(crate) use equation::Shrink;
pub(crate) use rate::Rate;
pub(crate) use real::Real;
pub(crate) use section::{Part, Section};
pub(crate) use working::Working;

use crate::notation::formula::Mistake;

/// The growth rate baseⁿ · n^power · (log n)^log · (log log n)^loglog.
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

/// Why a recurrence could not be read, or solved.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause}")]
pub struct Error {
    at: Option<usize>,
    cause: String,
}

impl Error {
    fn beyond(cause: impl Into<String>) -> Self {
        Self { at: None, cause: cause.into() }
    }

    /// The character that is at fault, counted from 0, if one is.
    pub fn position(&self) -> Option<usize> {
        self.at
    }
}

impl From<Mistake> for Error {
    fn from(mistake: Mistake) -> Self {
        Self { at: Some(mistake.at), cause: mistake.cause }
    }
}

/// A solved recurrence.
pub struct Solution {
    pub(crate) equation: Equation,
    pub(crate) verdict: Verdict,
}

/// Solves a recurrence such as `T(n) = 2T(n/2) + n`.
pub fn solve(text: &str) -> Result<Solution, Error> {
    let equation = Equation::read(text)?;
    Ok(Solution { verdict: bound::find(&equation)?, equation })
}

impl Solution {
    /// The tight bound of the recurrence taken as an equation, as in `Θ(n log n)`.
    pub fn theta(&self) -> String {
        format!("Θ({})", self.verdict.rate.write(self.equation.variable))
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
        let has_divisor = |lead: &terms::Term| lead.rate.0[2].value < 0.0;
        self.verdict.case == Case::Even && self.equation.driving.leading().is_some_and(has_divisor)
    }

    /// The working, a line at a time.
    pub fn steps(&self) -> Vec<String> {
        self.sections(None, Working::Full).iter().flat_map(Section::lines).collect()
    }

    /// What can be claimed: `T(n) = Θ(…)`, or `O` or `Ω` where only one side was given.
    pub(crate) fn conclusion(&self) -> String {
        let Equation { name, variable, side, .. } = self.equation;
        format!("{name}({variable}) = {}({})", side.symbol(), self.verdict.rate.write(variable))
    }
}
