//! Putting a recurrence into itself.

use super::logarithm;
use crate::formula::Real;
use crate::formula::bracketed;
use crate::recurrence::equation::Calls;
use crate::recurrence::writing::scaled;
use crate::recurrence::{Case, Equation, Section, Shrink, Solution};
use crate::text::phrase::joined;

impl Solution {
    pub(super) fn unrolling(&self) -> Option<Section> {
        let (equation, Equation { name, variable: n, .. }) = (&self.equation, &self.equation);
        let [calls] = &equation.calls[..] else { return None };
        if !equation.scale.is(0) {
            return None;
        }
        let is = equation.side.relation();
        let count = |level: i64| calls.times.power(&Real::whole(level)).to_string();
        let work = |levels: i64| {
            (0..levels).rev().filter(|_| equation.driving.leading().is_some()).map(move |level| {
                scaled(&count(level), &equation.driving_text(&equation.argument(calls, level)))
            })
        };
        let line = |depth: i64| {
            joined(
                [scaled(&count(depth), &format!("{name}({})", equation.argument(calls, depth)))]
                    .into_iter()
                    .chain(work(depth)),
                " + ",
            )
        };
        let stride = if equation.shrink == Shrink::Subtract {
            calls.by.clone()
        } else {
            calls.by.reciprocal()
        };
        let (times, step) = (bracketed(&calls.times.to_string()), bracketed(&stride.to_string()));
        let at = |index: &str, raised: &str| {
            let argument = match equation.shrink {
                Shrink::Subtract => format!("{n} − {}", scaled(&step, index)),
                Shrink::Divide => format!("{n}/{step}{raised}"),
                Shrink::Root => format!("{n}^(1/{step}{raised})"),
            };
            (if calls.times.is(1) { String::new() } else { format!("{times}{raised}") }, argument)
        };
        let ((calls_i, size_i), (calls_j, size_j)) = (at("i", "ⁱ"), at("j", "ʲ"));
        let sum = equation
            .driving
            .leading()
            .map(|_| {
                format!(
                    " + the sum, for j from 0 to i − 1, of {}",
                    scaled(&calls_j, &equation.driving_text(&size_j))
                )
            })
            .unwrap_or_default();
        let log = logarithm(&stride);
        let depth = match equation.shrink {
            Shrink::Subtract if calls.by.is(1) => format!("{n} − 1"),
            Shrink::Subtract => format!("about {n}/{step}"),
            Shrink::Divide => format!("{log} {n}"),
            Shrink::Root => format!("{log} lg {n}"),
        };
        Some(Section::new(
            "Unrolling",
            [
                format!(
                    "Substitute the recurrence into itself, again and again:\n{name}({n}) {is} {}",
                    line(1)
                ),
                format!("     {is} {}", line(2)),
                format!("     {is} {}", line(3)),
                format!(
                    "After i steps, the right side is {}{sum}.",
                    scaled(&calls_i, &format!("{name}({size_i})"))
                ),
                format!(
                    "That reaches the base case at i = {depth}. There, the first term {}.{}",
                    match equation.bases.iter().map(|base| base.1).reduce(f64::max) {
                        Some(0.0) => "is 0".into(),
                        _ if self.verdict.leaves.write(n) == "1" => "is a constant".into(),
                        _ => format!("grows like {}", self.verdict.leaves.write(n)),
                    },
                    self.level_sum(calls).unwrap_or_default()
                ),
            ],
        ))
    }

    /// What the unrolled sum comes to, where it is one of the plain kinds.
    fn level_sum(&self, calls: &Calls) -> Option<String> {
        let (equation, n) = (&self.equation, self.equation.variable);
        let lead = equation.driving.leading().filter(|lead| lead.has_only(Some(1)))?;
        let (f, whole) = (equation.driving_text(&n.to_string()), self.verdict.rate.write(n));
        let ratio = equation.weight_of(calls, &lead.rate.0[1]);
        let sum = match (equation.shrink, self.verdict.case) {
            (Shrink::Divide, Case::Even) => {
                format!("Every term of the sum is {f}, and there are i of them")
            }
            (Shrink::Divide, _) if (ratio.value - 1.0).abs() < 1e-3 => return None,
            (Shrink::Divide, Case::Root) => format!(
                "The sum starts at {f}, and each term is {ratio} times the one before, so it is at most {} times its first term",
                Real::whole(1).minus(&ratio).reciprocal()
            ),
            (Shrink::Divide, Case::Leaves) => format!(
                "The sum starts at {f}, and each term is {ratio} times the one before, so it grows like its last term"
            ),
            _ if equation.is_chain() && lead.rate.0[1].is(0) => {
                format!("Every term of the sum is {f}, and there are i of them")
            }
            _ if equation.is_chain() && lead.rate.0[1].value > 0.0 => format!(
                "The sum has i terms. None is above {f}, and half of them are at least {}",
                equation.driving_text(&format!("{n}/2"))
            ),
            _ => return None,
        };
        Some(format!(" {sum}. So the total grows like {whole}."))
    }
}
