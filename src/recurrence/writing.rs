//! Writing a recurrence, and its parts.

use super::equation::Calls;
use super::{Equation, Shrink};
use crate::formula::Term;
use crate::formula::{Rate, Real};
use crate::text::phrase::joined;

/// `factor` times a rate, with a factor of 1 left out.
pub(super) fn scaled(factor: &str, rate: &str) -> String {
    match (factor, rate) {
        ("1" | "", rate) => rate.into(),
        (factor, "1") => factor.into(),
        (factor, rate) if factor.contains('/') && !factor.starts_with('(') => {
            format!("({factor})·{rate}")
        }
        (factor, rate) => format!("{factor}·{rate}"),
    }
}

/// Terms, each with whether it is subtracted.
pub(super) fn signed_sum(terms: impl IntoIterator<Item = (bool, String)>) -> String {
    let term = |(at, (is_subtracted, text))| {
        format!(
            "{}{text}",
            [["", "−"], [" + ", " − "]][usize::from(at > 0)][usize::from(is_subtracted)]
        )
    };
    Some(String::from_iter(terms.into_iter().enumerate().map(term)))
        .filter(|sum| !sum.is_empty())
        .unwrap_or("0".into())
}

impl Equation {
    /// A call's argument after `times` rounds of shrinking.
    pub(super) fn argument(&self, calls: &Calls, times: i64) -> String {
        let (n, by) = (self.variable, calls.by.power(&Real::whole(times)));
        match (self.shrink, by.ratio()) {
            _ if times == 0 => n.into(),
            (Shrink::Subtract, _) => format!("{n} − {}", calls.by.times(&Real::whole(times))),
            (Shrink::Divide, Some(ratio)) if *ratio.numer() == 1.into() => {
                format!("{n}/{}", ratio.denom())
            }
            (Shrink::Divide, Some(ratio)) => format!("{}{n}/{}", ratio.numer(), ratio.denom()),
            (Shrink::Divide, None) => format!("{n}/{}", by.reciprocal()),
            (Shrink::Root, _) => Rate::single(1, by).write(n),
        }
    }

    /// How many such calls there are, which for a root may be a power of n.
    pub(super) fn multiplier(&self, calls: &Calls) -> String {
        if let Some(coefficient) = &self.coefficient {
            return format!("({coefficient})");
        }
        scaled(
            &calls.times.to_string(),
            &Rate::single(1, self.scale.times(&Real::whole(1).minus(&calls.by)))
                .write(self.variable),
        )
    }

    /// The leading part of the driving term, at some argument.
    pub(super) fn driving_text(&self, argument: &str) -> String {
        self.driving.leading().map_or("0".into(), |lead| term_text(lead, argument))
    }

    /// With the leading part of the driving term, or with the `whole` of it.
    pub(super) fn text(&self, whole: bool) -> String {
        let n = self.variable.to_string();
        let calls = self.calls.iter().map(|calls| {
            scaled(&self.multiplier(calls), &format!("{}({})", self.name, self.argument(calls, 1)))
        });
        let driving = self
            .driving
            .0
            .iter()
            .take(if whole { usize::MAX } else { 1 })
            .map(|term| term_text(term, &n));
        let right = joined(calls.chain(driving), " + ").replace("−1·", "−").replace("+ −", "− ");
        format!("{}({n}) {} {right}", self.name, self.side.relation())
    }
}

fn term_text(term: &Term, argument: &str) -> String {
    let is_linear = term.has_only(Some(1)) && term.rate.0[1].is(1);
    let rate = if is_linear && argument.chars().count() > 1 {
        format!("({argument})")
    } else {
        term.rate.write(argument)
    };
    scaled(
        &scaled(&term.coefficient.to_string(), &term.symbol.map_or("1".into(), String::from)),
        &rate,
    )
}
