//! A driving term that has a power of a negative number in it, such as (−1)ⁿ.

use super::Error;
use crate::formula::Rate;
use crate::formula::Terms;
use crate::formula::{Formula, Structure};

/// The base and the exponent of a power of a negative number, if the exponent changes with `n`.
fn negative_power(formula: &Formula, n: char) -> Option<(&Formula, &Formula)> {
    let Structure::Power(base, exponent) = &formula.shape else { return None };
    let is_negative = Terms::of(base, n).ok()?.constant()?.value < 0.0;
    (is_negative && exponent.letters().any(|letter| letter == n)).then_some((base, exponent))
}

pub(super) fn alternates(formula: &Formula, n: char) -> bool {
    formula.parts().into_iter().any(|part| negative_power(part, n).is_some())
}

/// Whether an exponent is odd, at the sizes that leave this `remainder` when halved.
fn is_odd(exponent: &Formula, n: char, remainder: i64) -> Option<bool> {
    let terms = Terms::of(exponent, n).ok()?;
    let sum = terms.exact()?.iter().try_fold(0, |sum, term| {
        let is_linear = term.has_only(Some(1)) && term.rate.0[1].is(1);
        let factor = if is_linear { remainder } else { term.has_only(None).then_some(1)? };
        Some(sum + term.coefficient.to_whole()?.rem_euclid(2) * factor)
    })?;
    Some(sum % 2 == 1)
}

/// The rates of its terms at the even sizes, and at the odd ones. Its terms at all sizes have those
/// rates, each with a fixed sign or with one that alternates.
pub(super) fn rates(formula: &Formula, n: char) -> Result<Vec<Rate>, Error> {
    let mut rates = Vec::new();
    for remainder in [0, 1] {
        let signed = formula.replacing(&|part| {
            let (base, exponent) = negative_power(part, n)?;
            let size = part.with(Structure::Negative(base.clone().into()));
            let power = Structure::Power(size.into(), exponent.clone().into());
            Some(match is_odd(exponent, n, remainder)? {
                true => Structure::Negative(part.with(power).into()),
                false => power,
            })
        });
        rates.extend(Terms::of(&signed, n)?.0.into_iter().map(|term| term.rate));
    }
    Ok(rates)
}
