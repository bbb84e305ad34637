//! The value of a formula that has no unknown in it, as a complex number.

use std::f64::consts::{E, PI};

use num_complex::Complex64;

use super::{Formula, Function, Mistake, Structure, evaluate};
use crate::text::Unreadable;
use crate::text::phrase::quoted;

/// Reads `0.71`, `√2/2`, `1+2i`, `1 + 2j`, `e^(iπ/4)` and the like.
pub(crate) fn read_value(text: &str) -> Result<Complex64, Unreadable> {
    let value = Formula::read(text, &[])
        .and_then(|formula| value(&formula))
        .map_err(|mistake| mistake.in_text(text))?;
    match value.is_finite() {
        true => Ok(value),
        false => Err(Unreadable(format!("{} is too large, or divides by zero", quoted(text)))),
    }
}

impl Formula {
    pub fn approximate(&self) -> Option<Complex64> {
        value(self).ok().filter(|value| value.is_finite())
    }
}

fn value(formula: &Formula) -> Result<Complex64, Mistake> {
    let not_a_number = || formula.mistake("a number is needed");
    Ok(match &formula.shape {
        Structure::Number(number) => number.to_f64().into(),
        Structure::Letter('i' | 'j' | 'I' | 'J') => Complex64::I,
        Structure::Letter('π') => PI.into(),
        Structure::Letter('e') => E.into(),
        Structure::Sum(terms) => terms.iter().map(value).sum::<Result<_, _>>()?,
        Structure::Product(factors) => factors.iter().map(value).product::<Result<_, _>>()?,
        // Subtracting from zero leaves no negative zero to put a root on the wrong branch.
        Structure::Negative(inner) => Complex64::ZERO - value(inner)?,
        Structure::Reciprocal(inner) => value(inner)?.finv(),
        Structure::Power(base, exponent) => match (value(base)?, value(exponent)?) {
            (base, Complex64 { re, im: 0.0 }) if re.fract() == 0.0 && re.abs() < 1e9 => {
                base.powi(re as i32)
            }
            (base, exponent) => base.powc(exponent),
        },
        Structure::Apply(Function::Root, inner) => value(inner)?.sqrt(),
        Structure::Apply(Function::Other("exp"), inner) => value(inner)?.exp(),
        Structure::Apply(Function::Other("cos"), inner) => value(inner)?.cos(),
        Structure::Apply(Function::Other("sin"), inner) => value(inner)?.sin(),
        // A logarithm that should be whole may be a little over or under.
        Structure::Apply(Function::Floor, inner) => (value(inner)?.re + 1e-9).floor().into(),
        Structure::Apply(Function::Ceiling, inner) => (value(inner)?.re - 1e-9).ceil().into(),
        Structure::Apply(Function::NaturalLog, inner) => value(inner)?.ln(),
        Structure::Apply(Function::Log(Some(base)), inner) => value(inner)?.log(base.to_f64()),
        Structure::Call(..) => {
            evaluate(formula, &[], &mut |_| None).ok_or_else(not_a_number)?.value.into()
        }
        Structure::Letter(_) | Structure::Name(_) | Structure::Apply(..) => {
            return Err(not_a_number());
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ordinary_spellings_have_their_values() {
        let half = 0.5f64.sqrt();
        for (text, re, im) in [
            ("1+2i", 1.0, 2.0),
            ("1 + 2j", 1.0, 2.0),
            ("−i", 0.0, -1.0),
            ("√2/2", half, 0.0),
            ("sqrt(2)/2 - sqrt2/2 i", half, -half),
            ("(1+i)/√2", half, half),
            ("e^(iπ/4)", half, half),
            ("2√13", 2.0 * 13f64.sqrt(), 0.0),
            ("-2^2 + 3²", 5.0, 0.0),
            ("\\frac{1}{4} + 2e-1", 0.45, 0.0),
            ("log_2 8 + log2(4) + lg^2 8 + log₃ 9", 16.0, 0.0),
            ("log(81, 3) + log(8,2)", 7.0, 0.0),
        ] {
            assert!((read_value(text).unwrap() - Complex64::new(re, im)).norm() < 1e-12, "{text}");
        }
    }

    #[test]
    fn mistakes_are_placed() {
        for (text, cause) in [
            ("1 +", "missing at the end"),
            ("2 3", "an operator is missing at \"3\""),
            ("(1 + 2", "never closed"),
            ("1 # 2", "no meaning"),
            ("log(1,024)", "no meaning"),
            ("x", "a number is needed"),
            ("1/0", "divides by zero"),
            (&"(".repeat(5000), "too deeply"),
            (&"√".repeat(5000), "too deeply"),
        ] {
            assert!(
                read_value(text).unwrap_err().0.contains(cause),
                "{text}: {:?}",
                read_value(text)
            );
        }
    }
}
