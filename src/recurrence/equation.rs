//! Taking a rule apart: its calls, its driving term and its base cases.

use super::Error;
use super::alternating::{self, alternates};
use super::rules::Rules;
use crate::formula::Side;
use crate::formula::evaluate;
use crate::formula::{Formula, Function, Mistake, Structure};
use crate::formula::{Rate, Real};
use crate::formula::{Terms, Trust};

const LONGEST_STRIDE: i64 = 100;

/// How the calls get smaller. Each way makes one part of a growth rate the critical one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Shrink {
    /// T(n − k), where the base of the exponential is critical.
    Subtract = 0,
    /// T(b·n), where the power of n is.
    Divide = 1,
    /// T(nᵇ), where the power of log n is.
    Root = 2,
}

/// `times` calls, each on an argument shrunk `by` the k or the b of its [`Shrink`].
#[derive(Clone, Debug)]
pub(crate) struct Calls {
    pub times: Real,
    pub by: Real,
}

/// One call of the right-hand side, with what multiplies it, and the terms of its argument.
struct Call {
    whole: Formula,
    factor: Formula,
    terms: Terms,
    shrink: Shrink,
    by: Real,
}

pub(super) const DIFFERENT_WAYS: &str =
    "its calls shrink in different ways, and no one method here covers them";

pub(crate) struct Equation {
    pub name: char,
    pub variable: char,
    pub side: Side,
    pub shrink: Shrink,
    pub calls: Vec<Calls>,
    /// For a recurrence such as √n·T(√n), the q for which T(n)/n^q has constant coefficients.
    pub scale: Real,
    pub driving: Terms,
    /// The rates of the driving terms that change with the parity of n, which `driving` leaves out.
    pub alternating: Vec<Rate>,
    /// Whether rounding or an offset was left out of an argument.
    pub is_tidied: bool,
    /// The most that those can add to the sizes of all the calls, if that is a known number.
    pub(super) excess: Option<Real>,
    /// Calls that shrink much faster than the others, each as it was typed.
    pub minor: Vec<Formula>,
    /// A coefficient that depends on n, such as (n + 1)/n.
    pub(super) coefficient: Option<Formula>,
    pub(super) rules: Rules,
    /// Some sizes with their values, where a constant counts as 1.
    pub(super) bases: Vec<(f64, f64)>,
    /// The first call that is subtracted.
    subtracted: Option<Mistake>,
}

/// How a call's `argument`, which has these `terms`, is smaller than `n`, and by how much.
fn shrinking(argument: &Formula, terms: &Terms, n: char) -> Result<(Shrink, Real), Error> {
    let unknown = || {
        argument.mistake(format!("a call must be on a known fraction of {n}, on {n} less a whole number up to {LONGEST_STRIDE}, or on a root of {n}"))
    };
    let (lead, rest) = terms
        .0
        .split_first()
        .filter(|(lead, _)| lead.has_only(Some(1)) && lead.trust != Trust::Order)
        .ok_or_else(unknown)?;
    let (one, power, is_fraction) =
        (Real::whole(1), &lead.rate.0[1], |real: &Real| real.value > 0.0 && real.value < 1.0);
    let are_small = |than: &Real| {
        rest.iter().all(|term| term.rate.0[0].value <= 1.0 && term.rate.0[1].value < than.value)
    };
    let stride = rest
        .first()
        .filter(|term| rest.len() == 1 && term.has_only(None) && term.trust == Trust::Exact)
        .and_then(|term| term.coefficient.to_whole());
    let (shrink, by) = match stride {
        _ if power.is(1) && is_fraction(&lead.coefficient) && are_small(&one) => {
            (Shrink::Divide, lead.coefficient.clone())
        }
        _ if is_fraction(power) && lead.coefficient.is(1) && are_small(power) => {
            (Shrink::Root, power.clone())
        }
        Some(offset)
            if power.is(1) && lead.coefficient.is(1) && (-LONGEST_STRIDE..0).contains(&offset) =>
        {
            (Shrink::Subtract, Real::whole(-offset))
        }
        _ if power.value > 1.0
            || (power.is(1)
                && lead.coefficient.value >= 1.0
                && rest.first().is_none_or(|next| {
                    next.coefficient.value > 0.0 || lead.coefficient.value > 1.0
                })) =>
        {
            return Err(argument
                .mistake(
                    "this is not smaller than the call that makes it, so the recursion never ends",
                )
                .into());
        }
        _ => return Err(unknown().into()),
    };
    Ok((shrink, by))
}

impl Equation {
    pub(super) fn new(rules: Rules) -> Result<Self, Error> {
        let (calls, driving, minor, coefficient, bases, subtracted) = Default::default();
        let mut equation = Self {
            name: rules.name,
            variable: rules.variable,
            side: rules.side,
            shrink: Shrink::Divide,
            scale: Real::whole(0),
            is_tidied: false,
            excess: Some(Real::whole(0)),
            calls,
            driving,
            alternating: Vec::new(),
            minor,
            coefficient,
            bases,
            subtracted,
            rules,
        };
        let mut found = Vec::new();
        equation.gather(&equation.rules.right.clone(), &[], &mut found)?;
        equation.shrink = found.iter().map(|call| call.shrink).min().unwrap_or(Shrink::Divide);
        found.into_iter().try_for_each(|call| equation.add_call(call))?;
        equation.calls.retain(|calls| !calls.times.is(0));
        equation.list_bases()?;
        Ok(equation)
    }

    /// Of a long range, only the sizes that a call can reach matter.
    fn list_bases(&mut self) -> Result<(), Error> {
        let stride = self.calls.iter().map(|calls| calls.by.value).fold(1.0, f64::max);
        for base in &self.rules.bases {
            let lowest = if self.shrink == Shrink::Subtract {
                base.to + 1.0 - stride
            } else {
                base.to.min(1.0)
            };
            let sizes = (0..200).map(|below| base.to - f64::from(below));
            for size in sizes.take_while(|&size| size >= base.from.unwrap_or(lowest)) {
                let at = Formula::number(size as i64);
                let value = Terms::of(&base.value.putting(self.variable, &at), self.variable)?;
                self.bases.push((size, value.leading().map_or(0.0, |term| term.coefficient.value)));
            }
        }
        Ok(())
    }

    /// Takes in a part of the right-hand side, which is multiplied by `factors`.
    fn gather(
        &mut self,
        formula: &Formula,
        factors: &[Formula],
        found: &mut Vec<Call>,
    ) -> Result<(), Error> {
        let (name, n) = (self.name, self.variable);
        let factor = || formula.with(Structure::Product(factors.to_vec()));
        match (&formula.shape, formula.argument_of(name)) {
            (Structure::Sum(parts), _) if formula.calls(name) || alternates(formula, n) => {
                parts.iter().try_for_each(|part| self.gather(part, factors, found))
            }
            (Structure::Negative(inner), _) => {
                self.gather(inner, &[factors, &[Formula::number(-1i64)]].concat(), found)
            }
            (Structure::Product(parts), _)
                if parts.iter().filter(|part| part.calls(name)).count() == 1 =>
            {
                let (call, rest): (Vec<_>, Vec<_>) =
                    parts.iter().cloned().partition(|part| part.calls(name));
                self.gather(&call[0], &[factors, &rest].concat(), found)
            }
            (_, Some(argument)) if argument.letters().any(|letter| letter == n) => {
                let terms = Terms::of(argument, n)?;
                let (shrink, by) = shrinking(argument, &terms, n)?;
                found.push(Call { whole: formula.clone(), factor: factor(), terms, shrink, by });
                Ok(())
            }
            (_, argument) => {
                // A call on a constant is a base case, and so some constant.
                let own =
                    argument.map_or(formula.clone(), |_| formula.with(Structure::Letter('a')));
                let whole = formula.with(Structure::Product(vec![factor(), own.clone()]));
                if alternates(&whole, n) {
                    self.alternating.extend(alternating::rates(&whole, n)?);
                    return Ok(());
                }
                Terms::of(&factor(), n)?
                    .times(&Terms::of(&own, n)?)?
                    .0
                    .into_iter()
                    .try_for_each(|term| self.driving.add(term))
            }
        }
    }

    /// The number of such calls, and the power of n that they multiply the solution by.
    fn multiplicity(
        &mut self,
        Call { whole, factor, shrink, by, .. }: &Call,
    ) -> Result<(Real, Real), Error> {
        let (terms, one) = (Terms::of(factor, self.variable)?, Real::whole(1));
        let varying = || {
            // The coefficient is a·(1 + q/n + …), and its product up to n grows like aⁿ·n^q.
            let (lead, large) = (
                terms
                    .leading()
                    .filter(|lead| lead.has_only(None) && lead.coefficient.value > 0.0)?,
                Real::whole(10i64.pow(15)),
            );
            let at = |size: &Real| {
                evaluate(factor, &[(self.variable, size.clone())], &mut |_| None)
                    .filter(|value| value.ratio().is_some())
            };
            let power = at(&large)?.times(&lead.coefficient.reciprocal()).minus(&one).times(&large);
            let is_positive =
                (3..200).all(|size| at(&Real::whole(size)).is_some_and(|value| value.value > 0.0));
            Some((lead.coefficient.clone(), Real::simplest(power.value, |_| is_positive)?))
        };
        match (&terms.0[..], terms.constant()) {
            (_, Some(times)) => Ok((times, Real::whole(0))),
            ([only], _)
                if *shrink == Shrink::Root
                    && only.trust != Trust::Order
                    && only.has_only(Some(1)) =>
            {
                Ok((only.coefficient.clone(), only.rate.0[1].times(&one.minus(by).reciprocal())))
            }
            _ => {
                let found = varying()
                    .filter(|_| *shrink == Shrink::Subtract && by.is(1) && self.calls.is_empty());
                self.coefficient = Some(factor.clone());
                Ok(found.ok_or_else(|| whole.mistake("the number of calls must be a known positive number, a power of n for a call on a root, or a fraction such as (n + 1)/n for one call on n − 1"))?)
            }
        }
    }

    fn add_call(&mut self, call: Call) -> Result<(), Error> {
        let (times, scale) = self.multiplicity(&call)?;
        let Call { whole, terms, shrink, by, .. } = call;
        if times.value < 0.0 {
            self.subtracted.get_or_insert(whole.mistake("a call is subtracted, so the growth depends on the exact base cases. With all of those, it can be solved if it has a closed form"));
        }
        if shrink != self.shrink && scale.is(0) {
            self.minor.push(whole);
            return Ok(());
        }
        if shrink != self.shrink
            || !self.calls.is_empty()
                && (self.coefficient.is_some()
                    || scale.order(&self.scale).is_none_or(|order| order.is_ne()))
        {
            return Err(whole.mistake(DIFFERENT_WAYS).into());
        }
        self.is_tidied |=
            shrink != Shrink::Subtract && (terms.0.len() > 1 || terms.0[0].trust != Trust::Exact);
        let ceilings = whole
            .parts()
            .iter()
            .filter(|part| matches!(part.shape, Structure::Apply(Function::Ceiling, _)))
            .count();
        let offset = terms.0[1..].iter().try_fold(Real::whole(ceilings as i64), |sum, term| {
            (term.has_only(None) && term.trust != Trust::Order).then(|| sum.plus(&term.coefficient))
        });
        self.excess =
            self.excess.take().zip(offset).map(|(sum, offset)| sum.plus(&offset.times(&times)));
        self.scale = scale;
        match self
            .calls
            .iter_mut()
            .find(|calls| calls.by.order(&by).is_some_and(|order| order.is_eq()))
        {
            Some(same) => same.times = same.times.plus(&times),
            None => self.calls.push(Calls { times, by }),
        }
        Ok(())
    }

    /// Declines what the theorems say nothing of.
    pub(super) fn check(&self) -> Result<(), Error> {
        let zeros = self.bases.iter().filter(|&&(_, value)| value == 0.0).count();
        let strides =
            self.calls.iter().filter_map(|calls| calls.by.to_whole()).fold(0, num_integer::gcd);
        let may_vanish = zeros > 0
            && (zeros == self.bases.len() || self.shrink != Shrink::Subtract || strides > 1);
        let is_halving = self.shrink == Shrink::Divide
            && self.calls.iter().all(|calls| calls.by.reciprocal().is(2));
        self.subtracted.clone().map_or(Ok(()), Err)?;
        match self.driving.leading() {
            _ if self.rules.is_for_even_sizes && !is_halving => Err(Error::beyond(
                "the recursive rule must hold for all large sizes, and not for even ones alone",
            )),
            _ if self.bases.iter().any(|&(_, value)| value < 0.0) => Err(Error::beyond(
                "a base case is negative, so the growth depends on its exact value",
            )),
            _ if self.calls.is_empty() => Err(Error::beyond(format!(
                "the right side never calls {} on a smaller size, so it is not a recurrence",
                self.name
            ))),
            _ if !self.alternating.is_empty() => Err(Error::beyond(
                "its driving term has a power of a negative number. Such a recurrence is solved here only by its closed form, which needs calls on n less a whole number, and all the base cases",
            )),
            Some(lead) if lead.coefficient.value < 0.0 => Err(Error::beyond(
                "its driving term is negative for large n, so the growth depends on the exact base cases. With all of those, it can be solved if it has a closed form",
            )),
            None if may_vanish => Err(Error::beyond(
                "with no driving term and a base case of 0, it can stay at 0 for ever",
            )),
            _ => Ok(()),
        }
    }

    /// The share of a function's value that all the calls make up, for a function whose critical
    /// part is `critical`. The recurrence balances where this is 1.
    pub fn weight(&self, critical: &Real) -> Real {
        self.calls
            .iter()
            .fold(Real::whole(0), |sum, calls| sum.plus(&self.weight_of(calls, critical)))
    }

    pub(super) fn weight_of(&self, calls: &Calls, critical: &Real) -> Real {
        calls.times.times(&match self.shrink {
            Shrink::Subtract => critical.power(&calls.by).reciprocal(),
            Shrink::Divide | Shrink::Root => calls.by.power(critical),
        })
    }

    /// A rate of T as one of T/n^q, or with `sign` −1 the other way round.
    pub(super) fn unscaled(&self, rate: &Rate, sign: i64) -> Rate {
        rate.times(&Rate::single(1, self.scale.times(&Real::whole(-sign))))
    }
}
