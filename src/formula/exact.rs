//! The exact value of a formula that stays within the rational numbers.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::{CONSTANTS, Formula, Function, Real, Structure, Terms};
use crate::text::Number;

/// No value on the way may be larger, which bounds the time taken.
const MOST_BITS: u64 = 20_000;

/// Reads `45 − 6·2`, `2^70`, `⌈9/2⌉` and `6!/3!`. The letter x stands for `x`, if that is given.
pub(crate) fn read_exact(text: &str, x: Option<&Number>) -> Option<Number> {
    value(&Formula::read(text, &[]).ok()?, x)
}

fn bits(number: &Number) -> u64 {
    number.bits().iter().sum()
}

fn value(formula: &Formula, x: Option<&Number>) -> Option<Number> {
    let of = |inner: &Formula| value(inner, x);
    let found = match &formula.shape {
        Structure::Number(number) => number.clone(),
        Structure::Letter('x') => x?.clone(),
        Structure::Sum(terms) => {
            terms.iter().try_fold(Number::zero(), |sum, term| Some(sum + of(term)?))?
        }
        Structure::Product(factors) => {
            factors.iter().try_fold(Number::one(), |product, factor| {
                Some(product * of(factor)?).filter(|product| bits(product) <= MOST_BITS)
            })?
        }
        Structure::Negative(inner) => -&of(inner)?,
        Structure::Reciprocal(inner) => &Number::one() / &of(inner).filter(|by| !by.is_zero())?,
        Structure::Power(base, exponent) => {
            let (base, exponent) = (of(base)?, i32::try_from(of(exponent)?.to_i64()?).ok()?);
            let fits = bits(&base).max(1) * u64::from(exponent.unsigned_abs()) <= MOST_BITS;
            (fits && (exponent >= 0 || !base.is_zero())).then(|| base.ratio().pow(exponent))?.into()
        }
        Structure::Apply(Function::Floor, inner) => of(inner)?.ratio().floor().into(),
        Structure::Apply(Function::Ceiling, inner) => of(inner)?.ratio().ceil().into(),
        Structure::Apply(Function::Factorial, inner) => {
            (1..=of(inner)?.to_usize().filter(|&n| n <= 1000)?).product::<BigInt>().into()
        }
        Structure::Letter(_) | Structure::Apply(..) => return None,
    };
    (bits(&found) <= MOST_BITS).then_some(found)
}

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
        Structure::Number(number) => Real::rational(number.ratio()),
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
            Some(product.times(&of(part)?)).filter(|product| product.value.is_finite())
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
                let last = x.to_whole().filter(|last| (0..=170).contains(last))?;
                Real::rational((1..=last).product::<BigInt>().into())
            }
            (Function::Letter(name), x) if !['O', 'Θ', 'Ω'].contains(name) => call(x)?,
            _ => return None,
        },
    };
    value.value.is_finite().then_some(value)
}
