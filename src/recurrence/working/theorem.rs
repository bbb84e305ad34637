//! The comparison of the driving term with the leaves: the master theorem and its kin.

use super::logarithm;
use crate::formula::bracketed;
use crate::formula::{Rate, Real};
use crate::recurrence::equation::Calls;
use crate::recurrence::writing::scaled;
use crate::recurrence::{Case, Section, Shrink, Solution};
use crate::text::phrase::{capitalised, joined};

impl Solution {
    /// Where the critical part comes from.
    fn critical_lines(&self) -> Vec<String> {
        let (equation, n, critical) =
            (&self.equation, self.equation.variable, &self.verdict.critical);
        let value = format!("{} {critical}", if critical.ratio().is_some() { "=" } else { "≈" });
        let balance = |power: &dyn Fn(&Calls) -> String| {
            joined(
                equation.calls.iter().map(|calls| scaled(&calls.times.to_string(), &power(calls))),
                " + ",
            )
        };
        let by_power = || {
            format!("{} = 1, which gives p {value}", balance(&|calls| format!("({})ᵖ", calls.by)))
        };
        match (equation.shrink, &equation.calls[..]) {
            (Shrink::Divide, [calls]) => {
                let (a, b) = (&calls.times, calls.by.reciprocal());
                vec![format!(
                    "The number of calls is a = {a}, and the size is divided by b = {b}. The critical exponent is p = {} {value}.",
                    critical.formula().unwrap_or(format!(
                        "{} {}",
                        logarithm(&b),
                        bracketed(&a.to_string())
                    ))
                )]
            }
            (Shrink::Divide, _) => {
                vec![format!(
                    "The calls have different sizes. Replace each call by its size to the power p, and find the p for which these add up to exactly {n}ᵖ: {}.",
                    by_power()
                )]
            }
            _ if equation.is_chain() => {
                vec!["With one call the tree is a single path, with one leaf.".into()]
            }
            (Shrink::Subtract, all) => {
                let longest = all.iter().map(|calls| calls.by.value).fold(0.0, f64::max);
                let power =
                    |exponent: f64| Rate::single(1, Real::whole(exponent as i64)).write('r');
                vec![format!(
                    "Each call subtracts only a fixed amount from {n}, and makes more calls, so expect growth by some fixed factor r. Substitute r^{n} into the recurrence without its driving term, and divide by r^({n} − {longest}). That leaves the characteristic equation {} = {}, which gives r {value}.",
                    power(longest),
                    balance(&|calls| power(longest - calls.by.value))
                )]
            }
            (Shrink::Root, _) => {
                let first = (!equation.scale.is(0)).then(|| {
                    format!(
                        "First divide both sides by {}. That leaves a constant number of calls.",
                        Rate::single(1, equation.scale.clone()).write(n)
                    )
                });
                let second = format!(
                    "Let m = lg {n}. Taking the square root of {n} then halves m, and any other root also divides m by a constant. So the master theorem applies in m. Its critical exponent solves {}.",
                    by_power()
                );
                first.into_iter().chain([second]).collect()
            }
        }
    }

    pub(crate) fn theorem(&self) -> Section {
        let (equation, verdict, n) = (&self.equation, &self.verdict, self.equation.variable);
        let (leaves, part, mut lines) =
            (verdict.leaves.write(n), equation.shrink as usize, self.critical_lines());
        let driving = equation.driving.leading().map(|lead| &lead.rate);
        let f = driving.map_or("0".into(), |rate| rate.write(n));
        let is_master = equation.shrink == Shrink::Divide && equation.calls.len() == 1;
        let case = |number: u8| if is_master { format!("Case {number}: ") } else { String::new() };
        let margin = ["an exponential factor", "a power of n", "a power of log n or more"][part];
        lines.push(match equation.is_chain() {
            true => format!(
                "So the total is a sum of the driving term, {f}, over the sizes up to {n}. Compare that term with the leaf's cost, 1."
            ),
            false => format!(
                "So the number of leaves grows like {leaves}. Compare that with the driving term, {f}, which is the work outside the calls."
            ),
        });
        lines.push(match (verdict.case, driving) {
            (Case::Even, Some(driving)) => {
                let ratio = driving.times(&verdict.leaves.power(&Real::whole(-1)));
                let (next, levels) = (&ratio.0[part + 1], Rate::single(part + 1, Real::whole(1)).write(n));
                match next.value {
                    0.0.. if equation.is_chain() => format!("The number of terms in the sum grows like {n}, and a constant fraction of them are about as large as the last. So multiply by {n}."),
                    0.0.. => format!("{}their ratio is {}, so they do not differ by {margin}. There are about {levels} levels, and a constant fraction of them cost about as much as the root. So multiply by {levels}.", case(2), ratio.write(n)),
                    k => format!(
                        "Their ratio is {}. So the driving term is smaller, but not by {margin}.{} Add the levels directly. Counting from the leaves, level i costs about {leaves} times {}, and that sum {}.",
                        ratio.write(n),
                        if is_master { " None of the three usual cases applies here." } else { "" },
                        Rate([Real::whole(1), next.clone(), ratio.0.get(part + 2).cloned().unwrap_or(Real::whole(0)), Real::whole(0)]).write('i'),
                        match verdict.rate.times(&verdict.leaves.power(&Real::whole(-1))).write(n) {
                            sum if sum == "1" && k <= -1.0 => "stays below a constant".into(),
                            sum => format!("grows like {sum}"),
                        }
                    ),
                }
            }
            (Case::Root, Some(driving)) => {
                let own = equation.unscaled(driving, 1);
                let share = if own.order_of_first(part, &Rate::constant()).is_ok_and(|order| order.is_eq()) { Some(equation.weight(&own.0[part])).filter(|share| share.value < 0.999).map_or("over 0.999".into(), |share| format!("about {share}")) } else { "a fraction, which tends to 0,".into() };
                format!("{}the driving term is larger, by {margin}. The regularity condition holds too: the work of level 1 is {share} of the work of the root. That fraction is below 1. So the root dominates.", case(3))
            }
            _ => format!("{}the driving term is smaller, by {margin}. So the leaves dominate.", case(1)),
        });
        let last = lines.len() - 1;
        lines[last] = capitalised(&lines[last]);
        lines.push(format!("{}.", self.conclusion()));
        let title = if self.method() == "unrolling" { "adding it up" } else { self.method() };
        Section::new(&capitalised(title), lines)
    }
}
