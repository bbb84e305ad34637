//! Recurrences with a constant that the bound might depend on: in a power, or in a call.

use super::rules::Rules;
use super::{Equation, Error, Route, Solution, bound};
use crate::formula::{Formula, Relation, Structure};
use crate::formula::{Rate, Real};
use crate::text::Number;

/// The bound over one range of the constant.
pub(crate) struct Branch {
    /// Such as `c > 1`.
    pub condition: String,
    pub rate: Rate,
    pub reason: &'static str,
}

fn with(rules: &Rules, letter: char, value: impl Into<Number>) -> Rules {
    let mut rules = Rules { is_exact: false, ..rules.clone() };
    rules.put(letter, &Formula::number(value));
    rules
}

/// Solves `rules`, if they have such a constant.
pub(super) fn solve(rules: &Rules) -> Option<Result<Solution, Error>> {
    let n = rules.variable;
    let side = |is_base: bool| {
        rules.constant_in(move |part| match &part.shape {
            Structure::Power(base, exponent)
                if is_base && exponent.letters().any(|letter| letter == n) =>
            {
                Some(base)
            }
            Structure::Power(base, exponent) if !is_base && base.is(n) => Some(exponent),
            _ => None,
        })
    };
    let in_a_power = side(true).map(|letter| (letter, 0)).or(side(false).map(|letter| (letter, 1)));
    let in_a_call = || {
        rules.constant_in(|part| {
            part.argument_of(rules.name)
                .filter(|argument| argument.letters().any(|letter| letter == n))
        })
    };
    in_a_power
        .map(|(letter, part)| by_cases(rules, letter, part))
        .or_else(|| in_a_call().map(|letter| by_specimen(rules, letter)))
}

/// If the critical part is the same for three values of the constant, it does not depend on it:
/// these are chains, single calls, and splits whose parts add up to the whole.
fn by_specimen(rules: &Rules, letter: char) -> Result<Solution, Error> {
    let specimens = [["2", "3", "7"], ["1/3", "1/4", "9/10"]].map(|values| {
        let solve = |value: &str| {
            Solution::of(with(rules, letter, value.parse::<Number>().unwrap_or_default()))
        };
        Ok::<_, Error>((values[0], [solve(values[0])?, solve(values[1])?, solve(values[2])?]))
    });
    let [whole, fraction] = specimens;
    let (value, [mut first, others @ ..]) = whole.or_else(|error| fraction.map_err(|_| error))?;
    let is_alike = |other: &Solution| {
        other.verdict.critical.order(&first.verdict.critical).is_some_and(|order| order.is_eq())
    };
    if !others.iter().all(is_alike) {
        return Err(Error::beyond(format!(
            "its bound can depend on the value of {letter}, so give that as a number"
        )));
    }
    let range = if value == "2" { "" } else { " between 0 and 1" };
    first.equation.rules.notes.push(format!("Here {letter} is a constant{range}. The bound does not depend on its value, so the working takes {letter} = {value}."));
    Ok(first)
}

/// The constant is the base of an exponential if `part` is 0, and otherwise the power of n.
fn by_cases(rules: &Rules, letter: char, part: usize) -> Result<Solution, Error> {
    let neutral = 1 - part as i64;
    let (mut equation, raised) =
        (Equation::new(with(rules, letter, neutral))?, Equation::new(with(rules, letter, 5i64))?);
    equation.check()?;
    let driving = |rest: &Rate, value: &Real| rest.times(&Rate::single(part, value.clone()));
    let is_alone = rules.right.letters().filter(|&own| own == letter).count() == 1
        && equation.coefficient.is_none();
    let rest = match (&equation.driving.0[..], &raised.driving.0[..]) {
        ([rest], [whole])
            if is_alone && driving(&rest.rate, &Real::whole(5)).is_meant_by(&whole.rate) =>
        {
            rest.rate.clone()
        }
        _ => {
            return Err(Error::beyond(format!(
                "with {letter} in a power, the driving term must be one term, in which {letter} stands once. Or give {letter} as a number"
            )));
        }
    };
    let leaves = bound::find(&equation)?;
    let (own, critical) = (equation.unscaled(&rest, 1), equation.shrink as usize);
    let reaching = |target: &Real| {
        if part == 0 { target.times(&own.0[0].reciprocal()) } else { target.minus(&own.0[1]) }
    };
    let is_level = |upto: usize| {
        own.order_of_first(upto, &Rate::single(critical, leaves.critical.clone()))
            .is_ok_and(|order| order.is_eq())
    };
    // The value of the constant at which the bound changes its form.
    let turn = match part.cmp(&critical) {
        _ if !is_level(part) => None,
        std::cmp::Ordering::Less => Some(reaching(&Real::whole(neutral))),
        std::cmp::Ordering::Equal => Some(reaching(&leaves.critical)),
        std::cmp::Ordering::Greater => Some(reaching(&Real::whole(-1))),
    };
    let mut rate_at = |value: &Real| {
        equation.driving.0[0].rate = driving(&rest, value);
        bound::find(&equation).map(|verdict| verdict.rate)
    };
    // A rate near `value`, with the constant's letter in any part that moves with it.
    let mut general = |value: Real| {
        let (mut rate, next) = (rate_at(&value)?, rate_at(&value.times(&Real::inexact(1.01)))?);
        if (next.0[part].value - rate.0[part].value).abs() > 1e-9 {
            let text = match part {
                0 => super::writing::scaled(&rest.0[0].to_string(), &letter.to_string()),
                _ => format!("{letter} + {}", rate.0[1].minus(&value))
                    .replace(" + 0", "")
                    .replace("+ −", "− "),
            };
            rate.0[part] = Real::named(text, f64::NAN);
        }
        Ok::<_, Error>(rate)
    };
    let limit = |relations: [Relation; 2]| {
        rules
            .limits
            .iter()
            .find(|(own, relation, _)| *own == letter && relations.contains(relation))
    };
    let (low, is_low_in) = limit([Relation::Above, Relation::AtLeast])
        .map_or((0.0, part == 1), |limit| (limit.2, limit.1 == Relation::AtLeast));
    let (high, is_high_in) = limit([Relation::Below, Relation::AtMost])
        .map_or((f64::INFINITY, false), |limit| (limit.2, limit.1 == Relation::AtMost));
    let mut branches = Vec::new();
    match turn {
        None => branches.push(Branch {
            condition: format!("{letter} ≥ 0"),
            rate: general(Real::whole(2))?,
            reason: "the same end of the tree dominates at every value",
        }),
        Some(turn) => {
            let (at, text) = (turn.value, turn.formula().unwrap_or(turn.to_string()));
            if high > at {
                let reason = if part > critical {
                    "the sum has about n terms, and half of them are near its last"
                } else {
                    "the driving term grows faster than the cost of the leaves, so the root dominates"
                };
                branches.push(Branch {
                    condition: format!("{letter} > {text}"),
                    rate: general(Real::whole(at.abs().ceil() as i64 + 1))?,
                    reason,
                });
            }
            let under = Real::inexact(if part == 0 { at / 2.0 } else { at - 1.0 - at.abs() });
            let below = (low < at).then(|| general(under)).transpose()?;
            if (low < at || low == at && is_low_in) && (high > at || high == at && is_high_in) {
                let reason = "the driving term has a known power, and is added up over the levels";
                branches.push(Branch {
                    condition: format!("{letter} = {text}"),
                    rate: rate_at(&turn)?,
                    reason,
                });
            }
            branches.extend(below.map(|rate| Branch {
                condition: format!("{letter} < {text}"),
                rate,
                reason: "the cost of the leaves grows faster than the driving term, so the leaves dominate",
            }));
        }
    }
    let rate = branches
        .first()
        .ok_or_else(|| Error::beyond(format!("no value of {letter} meets its conditions")))?
        .rate
        .clone();
    equation.rules = rules.clone();
    let assumed = (part == 1 && limit([Relation::Above, Relation::AtLeast]).is_none())
        .then(|| format!("The constant {letter} is taken to be at least 0."));
    equation.rules.notes.extend(assumed);
    Ok(Solution {
        verdict: bound::Verdict { rate, ..leaves },
        equation,
        exact: None,
        route: Route::Cases(branches),
    })
}
