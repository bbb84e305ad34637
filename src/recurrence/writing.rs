//! Writing a recurrence, and its parts.

use super::equation::Calls;
use super::{Equation, Rate, Real, Shrink};
use crate::notation::phrase::joined;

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
        scaled(
            &calls.times.to_string(),
            &Rate::single(1, self.scale.times(&Real::whole(1).minus(&calls.by)))
                .write(self.variable),
        )
    }

    /// The leading part of the driving term, at some argument.
    pub(super) fn driving_text(&self, argument: &str) -> String {
        self.driving.leading().map_or("0".into(), |lead| {
            let rate =
                if lead.has_only(Some(1)) && lead.rate.0[1].is(1) && argument.chars().count() > 1 {
                    format!("({argument})")
                } else {
                    lead.rate.write(argument)
                };
            scaled(
                &scaled(
                    &lead.coefficient.to_string(),
                    &lead.symbol.map_or("1".into(), String::from),
                ),
                &rate,
            )
        })
    }

    pub(super) fn text(&self) -> String {
        let calls = self.calls.iter().map(|calls| {
            scaled(&self.multiplier(calls), &format!("{}({})", self.name, self.argument(calls, 1)))
        });
        let driving = self.driving.leading().map(|_| self.driving_text(&self.variable.to_string()));
        format!(
            "{}({}) {} {}",
            self.name,
            self.variable,
            self.side.relation(),
            joined(calls.chain(driving), " + ")
        )
    }
}
