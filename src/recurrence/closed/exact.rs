//! The value of a formula, which stays exact wherever it can.

use num_bigint::BigInt;
use num_rational::BigRational;
use std::collections::BTreeMap;

use num_traits::ToPrimitive;

use crate::notation::formula::{Formula, Function, Shape};
use crate::recurrence::Real;
use crate::recurrence::rules::Rules;
use crate::recurrence::terms::{CONSTANTS, Terms};

/// A fraction with the same floor and ceiling, unless rounding errors could change those.
fn to_round(x: &Real) -> Option<BigRational> {
    let is_safe = x.value.abs() < 1e6 && (x.value - x.value.round()).abs() > 1e-7;
    x.ratio().cloned().or_else(|| BigRational::from_float(x.value).filter(|_| is_safe))
}

/// `call` gives the value of the recurrence's own function. A plain `log` is to base 2.
pub(crate) fn evaluate(
    formula: &Formula,
    letters: &[(char, Real)],
    call: &mut dyn FnMut(Real) -> Option<Real>,
) -> Option<Real> {
    let mut of = |inner: &Formula| evaluate(inner, letters, call);
    let value = match &formula.shape {
        Shape::Number(number) => Real::rational(number.ratio()),
        Shape::Letter(letter) => match letters.iter().find(|(own, _)| own == letter) {
            Some((_, value)) => value.clone(),
            None => {
                Terms::of(formula, ' ').ok().filter(|_| !CONSTANTS.contains(*letter))?.constant()?
            }
        },
        Shape::Sum(parts) => {
            parts.iter().try_fold(Real::whole(0), |sum, part| Some(sum.plus(&of(part)?)))?
        }
        Shape::Product(parts) => parts.iter().try_fold(Real::whole(1), |product, part| {
            Some(product.times(&of(part)?)).filter(|product| product.value.is_finite())
        })?,
        Shape::Negative(inner) => of(inner)?.times(&Real::whole(-1)),
        Shape::Reciprocal(inner) => of(inner)?.reciprocal(),
        Shape::Power(base, exponent) => match (of(base)?, of(exponent)?) {
            (base, exponent) if base.is(0) && exponent.value > 0.0 => base,
            (base, exponent) => base.power(&exponent),
        },
        Shape::Apply(function, inner) => match (function, of(inner)?) {
            (Function::Root, x) if x.is(0) => x,
            (Function::Root, x) => x.power(&Real::whole(2).reciprocal()),
            (Function::Log(base), x) => {
                x.log(&base.as_ref().map_or(Real::whole(2), |base| Real::rational(base.ratio())))
            }
            (Function::NaturalLog, x) => Real::inexact(x.value.ln()),
            (Function::Floor, x) => Real::rational(to_round(&x)?.floor()),
            (Function::Ceiling, x) => Real::rational(to_round(&x)?.ceil()),
            (Function::Factorial, x) => {
                let last = x.to_whole().filter(|last| (0..=170).contains(last))?;
                Real::rational((1..=last).product::<BigInt>().into())
            }
            (Function::Letter(name), x) if !['O', 'Θ', 'Ω'].contains(name) => call(x)?,
            _ => return None,
        },
    };
    value.value.is_finite().then_some(value)
}

/// The values of a recurrence, from its rule and its base cases alone.
pub(super) struct Table<'a> {
    pub rules: &'a Rules,
    pub constants: Vec<(char, Real)>,
    pub known: BTreeMap<i128, Real>,
}

impl Table<'_> {
    /// `None` if it needs a size that nothing is said of, or is not rational. Going up through the
    /// sizes in order keeps this from recursing: it looks no further than what is known, or a base case.
    pub fn extend_to(&mut self, size: &Real) -> Option<Real> {
        let value = match self.base(size) {
            None if size.value >= self.rules.from
                && self.rules.bases.iter().all(|base| base.to < size.value) =>
            {
                let mut smaller = |at: Real| {
                    let at = Real::rational(at.ratio()?.floor());
                    self.known.get(&whole(&at)?).cloned().or_else(|| self.base(&at))
                };
                evaluate(&self.rules.right, &self.letters(size), &mut smaller)
            }
            base => base,
        };
        let value = value.filter(|value| value.ratio().is_some())?;
        self.known.insert(whole(size)?, value.clone());
        Some(value)
    }

    fn letters(&self, size: &Real) -> Vec<(char, Real)> {
        [(self.rules.variable, size.clone())]
            .into_iter()
            .chain(self.constants.iter().cloned())
            .collect()
    }

    /// Base cases that disagree give none.
    fn base(&self, size: &Real) -> Option<Real> {
        let holding = self
            .rules
            .bases
            .iter()
            .filter(|base| (base.from.unwrap_or(f64::MIN)..=base.to).contains(&size.value));
        let mut values =
            holding.map(|base| evaluate(&base.value, &self.letters(size), &mut |_| None));
        values.next()?.filter(|first| {
            values.all(|other| other.is_some_and(|other| other.ratio() == first.ratio()))
        })
    }
}

fn whole(size: &Real) -> Option<i128> {
    size.ratio()?.to_i128()
}
