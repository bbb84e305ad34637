//! The value of a formula, which stays exact as long as a [`Real`] can.

use num_bigint::BigInt;
use num_integer::{Integer, binomial};
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::{CONSTANTS, Formula, Function, Operation, Real, Side, Structure, Terms};
use crate::text::Number;

/// These bound the time taken.
const LARGEST_FACTORIAL: i64 = 1000;
const MOST_TERMS: usize = 10_000;

/// Reads `45 − 6·2`, `2^70`, `⌈9/2⌉` and `6!/3!`.
pub(crate) fn read_exact(text: &str) -> Option<Number> {
    Formula::read(text, &[]).ok()?.rational(&[])
}

impl Formula {
    /// Its value, if that is rational and does not depend on the base of a plain `log`.
    pub fn rational(&self, letters: &[(char, Real)]) -> Option<Number> {
        let is_unclear =
            |part: &&Self| matches!(part.shape, Structure::Apply(Function::Log(None), _));
        let value =
            value(self, letters, &mut |_| None).filter(|_| !self.parts().iter().any(is_unclear))?;
        Some(value.ratio()?.clone().into())
    }
}

/// Its value, if a double can hold that. `call` gives the value of a recurrence's own function.
/// A plain `log` is to base 2.
pub(crate) fn evaluate(
    formula: &Formula,
    letters: &[(char, Real)],
    call: &mut dyn FnMut(Real) -> Option<Real>,
) -> Option<Real> {
    value(formula, letters, call).filter(|value| value.value.is_finite())
}

/// A fraction with the same floor and ceiling, unless rounding errors could change those. A small
/// number that is whole to the last digits of a double, as log 9 / log 3 is, is taken to be whole.
fn to_round(x: &Real) -> Option<BigRational> {
    match (x.ratio(), x.value.abs(), (x.value - x.value.round()).abs()) {
        (Some(ratio), ..) => Some(ratio.clone()),
        (_, 0.5..1e3, ..1e-12) => BigRational::from_float(x.value.round()),
        (_, ..1e6, 1e-7..) => BigRational::from_float(x.value),
        _ => None,
    }
}

fn is_known(value: &Real) -> bool {
    value.value.is_finite() || value.ratio().is_some()
}

fn value(
    formula: &Formula,
    letters: &[(char, Real)],
    call: &mut dyn FnMut(Real) -> Option<Real>,
) -> Option<Real> {
    let mut of = |inner: &Formula| value(inner, letters, call);
    let value = match &formula.shape {
        Structure::Number(number) => Real::rational(number.ratio()),
        Structure::Name(_) => return None,
        Structure::Letter(letter) => match letters.iter().find(|(own, _)| own == letter) {
            Some((_, value)) => value.clone(),
            None => {
                Terms::of(formula, ' ').ok().filter(|_| !CONSTANTS.contains(*letter))?.constant()?
            }
        },
        Structure::Sum(parts) => {
            parts.iter().try_fold(Real::whole(0), |sum, part| Some(sum.plus(&of(part)?)))?
        }
        Structure::Product(parts) => parts.iter().try_fold(Real::whole(1), |product, part| {
            Some(product.times(&of(part)?)).filter(is_known)
        })?,
        Structure::Negative(inner) => of(inner)?.times(&Real::whole(-1)),
        Structure::Reciprocal(inner) => of(inner)?.reciprocal(),
        Structure::Power(base, exponent) => match (of(base)?, of(exponent)?) {
            (base, exponent) if base.is(0) && exponent.value > 0.0 => base,
            (base, exponent) => base.power(&exponent),
        },
        Structure::Apply(function, inner) => match (function, of(inner)?) {
            (Function::Root, x) if x.is(0) => x,
            (Function::Root, x) => x.power(&Real::whole(2).reciprocal()),
            (Function::Log(base), x) => {
                x.log(&base.as_ref().map_or(Real::whole(2), |base| Real::rational(base.ratio())))
            }
            (Function::NaturalLog, x) => Real::inexact(x.value.ln()),
            (Function::Floor, x) => Real::rational(to_round(&x)?.floor()),
            (Function::Ceiling, x) => Real::rational(to_round(&x)?.ceil()),
            (Function::Factorial, x) => {
                let last = x.to_whole().filter(|last| (0..=LARGEST_FACTORIAL).contains(last))?;
                Real::rational((1..=last).product::<BigInt>().into())
            }
            (Function::Letter(name), x) if !Side::SYMBOLS.contains(name) => call(x)?,
            _ => return None,
        },
        Structure::Call(operation, parts) => {
            let parts = parts.iter().filter(|part| !(*operation == Operation::Min && part.is('∞')));
            operate(*operation, parts.map(of).collect::<Option<_>>()?)?
        }
    };
    Some(value).filter(is_known)
}

fn operate(operation: Operation, values: Vec<Real>) -> Option<Real> {
    let order = |a: &Real, b: &Real| a.order(b).unwrap_or(a.value.total_cmp(&b.value));
    let ratios: Option<Vec<_>> = values.iter().map(|value| value.ratio().cloned()).collect();
    let wholes = ratios.as_ref().filter(|all| all.iter().all(BigRational::is_integer));
    let wholes = Vec::from_iter(wholes.into_iter().flatten().map(BigRational::to_integer));
    Some(Real::rational(match (operation, &wholes[..]) {
        (Operation::Max, _) => return values.into_iter().max_by(order),
        (Operation::Min, _) => return values.into_iter().min_by(order),
        (Operation::Series(known), _) => series(ratios?.split_at(known).into())?,
        (Operation::Gcd, [a, b]) => a.gcd(b).into(),
        (Operation::Remainder, [a, b]) if b.is_positive() => a.mod_floor(b).into(),
        (Operation::Choose, [n, k]) if !k.is_negative() && *n <= LARGEST_FACTORIAL.into() => {
            binomial(n.clone(), k.clone()).into()
        }
        _ => return None,
    }))
}

/// The sum of an arithmetic or geometric series that has terms left out of its middle.
fn series([before, after]: [&[BigRational]; 2]) -> Option<BigRational> {
    let (first, last, one) = (before.first()?, after.last()?, BigRational::one);
    let (difference, ratio) = match before.windows(2).chain(after.windows(2)).next() {
        Some([a, b]) => (b - a, (!a.is_zero()).then(|| b / a)),
        _ => (if first < last { one() } else { -one() }, None),
    };
    let sum = |ratio: BigRational, difference: BigRational| {
        let next = |term: &BigRational| {
            let is_short = term.numer().bits().max(term.denom().bits()) < 256;
            (term != last && is_short).then(|| term * &ratio + &difference)
        };
        let all = Vec::from_iter(std::iter::successors(Some(first.clone()), next).take(MOST_TERMS));
        let fits = all.len() >= before.len() + after.len()
            && all.starts_with(before)
            && all.ends_with(after);
        fits.then(|| all.iter().sum())
    };
    sum(one(), difference).or_else(|| sum(ratio?, BigRational::zero()))
}
