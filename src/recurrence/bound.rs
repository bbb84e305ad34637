//! Finding the tight bound.
//!
//! One argument covers all three ways of shrinking. Without a driving term the solution is a rate
//! with one part, the critical one, which makes the calls' weight 1. A driving term that is clearly
//! slower changes nothing, and one that is clearly faster takes over. One that has the same critical
//! part is summed over the levels, which raises its next part by one.

use super::closed::largest_root;
use super::equation::DIFFERENT_WAYS;
use std::cmp::Ordering;

use super::{Equation, Error, Shrink};
use crate::formula::TOO_CLOSE;
use crate::formula::{Rate, Real};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Case {
    /// The levels grow towards the leaves.
    Leaves,
    /// The levels are all of about one size.
    Even,
    /// The levels shrink away from the root.
    Root,
}

#[derive(Clone)]
pub(crate) struct Verdict {
    pub rate: Rate,
    pub case: Case,
    pub critical: Real,
    /// The rate with no driving term: that of the leaves.
    pub leaves: Rate,
}

fn critical(equation: &Equation) -> Result<Real, Error> {
    let is_exponential = equation.shrink == Shrink::Subtract;
    if let [calls] = &equation.calls[..] {
        return Ok(if is_exponential {
            calls.times.power(&calls.by.reciprocal())
        } else {
            calls.times.log(&calls.by.reciprocal())
        });
    }
    // The weight falls as the critical part rises, so bisection finds where it is 1.
    let (mut low, mut high) = (if is_exponential { 1e-6 } else { -1e3 }, 1e6);
    let is_heavy = |x: f64| equation.weight(&Real::inexact(x)).value > 1.0;
    if !is_heavy(low) || is_heavy(high) {
        return Err(Error::beyond("its numbers are too large or too small"));
    }
    for _ in 0..120 {
        let middle = f64::midpoint(low, high);
        if is_heavy(middle) { low = middle } else { high = middle }
    }
    let simple = Real::simplest(low, |guess| equation.weight(guess).is(1));
    let root =
        || largest_root(equation).filter(|root| is_exponential && (root.value - low).abs() < 1e-9);
    Ok(simple.or_else(root).unwrap_or(Real::named(if is_exponential { "r" } else { "p" }, low)))
}

/// How a rate stands to the leaves', by its parts up to the critical one.
pub(super) fn standing(
    equation: &Equation,
    rate: &Rate,
    critical: &Real,
) -> Result<Ordering, Error> {
    let part = equation.shrink as usize;
    match rate.order_of_first(part, &Rate::constant())? {
        Ordering::Equal => {
            let by_weight = || Real::whole(1).order(&equation.weight(&rate.0[part]));
            rate.0[part].order(critical).or_else(by_weight).ok_or_else(|| Error::beyond(TOO_CLOSE))
        }
        order => Ok(order),
    }
}

/// The sum of a rate over the levels, or `None` if that converges. The sum of 1/i is a logarithm,
/// so a part of exactly −1 passes the matter on to the next.
fn summed(mut rate: Rate, critical: usize) -> Result<Option<Rate>, Error> {
    for part in critical + 1..4 {
        let order = rate.0[part].order(&Real::whole(-1)).ok_or_else(|| Error::beyond(TOO_CLOSE))?;
        rate.0[part] = rate.0[part].plus(&Real::whole(1));
        if order.is_ne() {
            return Ok(order.is_gt().then_some(rate));
        }
    }
    Err(Error::beyond(
        "its bound has a factor of log log log n, which is beyond what this can write",
    ))
}

pub(super) fn find(equation: &Equation) -> Result<Verdict, Error> {
    let (critical, part) = (critical(equation)?, equation.shrink as usize);
    if !critical.value.is_finite() || critical.value.abs() > 1e6 {
        return Err(Error::beyond("its numbers are too large or too small"));
    }
    let leaves = Rate::single(part, critical.clone());
    let (case, rate) = match equation.driving.leading().map(|lead| equation.unscaled(&lead.rate, 1))
    {
        None => (Case::Leaves, leaves.clone()),
        Some(driving) => match standing(equation, &driving, &critical)? {
            Ordering::Less => (Case::Leaves, leaves.clone()),
            Ordering::Equal => (Case::Even, summed(driving, part)?.unwrap_or(leaves.clone())),
            Ordering::Greater => (Case::Root, driving),
        },
    };
    // On a much smaller size, a bound that is at least a power (or an exponential) is negligible.
    let outweighs =
        rate.0[0].value > 1.0 || equation.shrink == Shrink::Divide && rate.0[1].value > 0.0;
    if let Some(call) =
        equation.minor.first().filter(|_| !outweighs || equation.coefficient.is_some())
    {
        return Err(call.mistake(DIFFERENT_WAYS).into());
    }
    Ok(Verdict {
        rate: equation.unscaled(&rate, -1),
        case,
        critical,
        leaves: equation.unscaled(&leaves, -1),
    })
}
