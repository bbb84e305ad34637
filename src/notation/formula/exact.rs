//! The exact value of a formula that stays within the rational numbers.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::{Formula, Function, Shape};
use crate::notation::Number;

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
        Shape::Number(number) => number.clone(),
        Shape::Letter('x') => x?.clone(),
        Shape::Sum(terms) => {
            terms.iter().try_fold(Number::zero(), |sum, term| Some(sum + of(term)?))?
        }
        Shape::Product(factors) => factors.iter().try_fold(Number::one(), |product, factor| {
            Some(product * of(factor)?).filter(|product| bits(product) <= MOST_BITS)
        })?,
        Shape::Negative(inner) => -&of(inner)?,
        Shape::Reciprocal(inner) => &Number::one() / &of(inner).filter(|by| !by.is_zero())?,
        Shape::Power(base, exponent) => {
            let (base, exponent) = (of(base)?, i32::try_from(of(exponent)?.to_i64()?).ok()?);
            let fits = bits(&base).max(1) * u64::from(exponent.unsigned_abs()) <= MOST_BITS;
            (fits && (exponent >= 0 || !base.is_zero())).then(|| base.ratio().pow(exponent))?.into()
        }
        Shape::Apply(Function::Floor, inner) => of(inner)?.ratio().floor().into(),
        Shape::Apply(Function::Ceiling, inner) => of(inner)?.ratio().ceil().into(),
        Shape::Apply(Function::Factorial, inner) => {
            (1..=of(inner)?.to_usize().filter(|&n| n <= 1000)?).product::<BigInt>().into()
        }
        Shape::Letter(_) | Shape::Apply(..) => return None,
    };
    (bits(&found) <= MOST_BITS).then_some(found)
}
