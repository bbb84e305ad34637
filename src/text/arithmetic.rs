//! Exact arithmetic on [`Number`]s: in machine words where they fit, else whole, else as fractions.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

use super::number::{Form, Number, ten_to};

impl Number {
    /// Both numbers in units of the finer one's last place, where both are small.
    fn aligned(&self, other: &Self) -> Option<(i128, i128, u8)> {
        let (&Form::Decimal { units: a, places: p }, &Form::Decimal { units: b, places: q }) =
            (&self.0, &other.0)
        else {
            return None;
        };
        let scaled = |units, by: u8| i128::from(units) * i128::from(10i64.pow(by.into()));
        Some((scaled(a, q.saturating_sub(p)), scaled(b, p.saturating_sub(q)), p.max(q)))
    }

    /// The way for numbers of any size. Whole ones are spared the reducing of a fraction.
    #[cold]
    fn combine(
        &self,
        other: &Self,
        whole: fn(BigInt, BigInt) -> BigInt,
        fraction: fn(BigRational, BigRational) -> BigRational,
    ) -> Self {
        match (self.to_bigint(), other.to_bigint()) {
            (Some(a), Some(b)) => whole(a, b).into(),
            _ => fraction(self.ratio(), other.ratio()).into(),
        }
    }

    #[inline]
    fn in_words(
        &self,
        other: &Self,
        operation: impl FnOnce(i64, i64) -> Option<i64>,
    ) -> Option<Self> {
        operation(self.to_i64()?, other.to_i64()?).map(Self::from)
    }

    /// The remainder from 0 up to a positive `modulus`, if this number is whole.
    pub fn modulo(&self, modulus: i64) -> Option<i64> {
        self.to_i64()
            .map(|whole| whole.rem_euclid(modulus))
            .or_else(|| self.to_bigint()?.mod_floor(&modulus.into()).to_i64())
    }
}

impl Ord for Number {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if let (Some(a), Some(b)) = (self.to_i64(), other.to_i64()) {
            return a.cmp(&b);
        }
        if let Some((a, b, _)) = self.aligned(other) {
            return a.cmp(&b);
        }
        // Cross-multiplying needs neither fraction in lowest terms.
        let parts = |number: &Self| match &number.0 {
            Form::Decimal { units, places } => ((*units).into(), ten_to((*places).into())),
            Form::Other(ratio) => (ratio.numer().clone(), ratio.denom().clone()),
        };
        let ((a, p), (b, q)): ((BigInt, _), (BigInt, _)) = (parts(self), parts(other));
        (a * q).cmp(&(b * p))
    }
}

impl PartialOrd for Number {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Add for &Number {
    type Output = Number;

    #[inline]
    fn add(self, other: Self) -> Number {
        self.in_words(other, i64::checked_add).unwrap_or_else(|| match self.aligned(other) {
            Some((a, b, places)) => Number::decimal(a + b, places),
            None => self.combine(other, Add::add, Add::add),
        })
    }
}

impl Sub for &Number {
    type Output = Number;

    #[inline]
    fn sub(self, other: Self) -> Number {
        self.in_words(other, i64::checked_sub).unwrap_or_else(|| match self.aligned(other) {
            Some((a, b, places)) => Number::decimal(a - b, places),
            None => self.combine(other, Sub::sub, Sub::sub),
        })
    }
}

impl Mul for &Number {
    type Output = Number;

    #[inline]
    fn mul(self, other: Self) -> Number {
        self.in_words(other, i64::checked_mul).unwrap_or_else(|| match (&self.0, &other.0) {
            (Form::Decimal { units: a, places: p }, Form::Decimal { units: b, places: q }) => {
                Number::decimal(i128::from(*a) * i128::from(*b), p + q)
            }
            _ => self.combine(other, Mul::mul, Mul::mul),
        })
    }
}

/// The divisor must not be zero.
impl Div for &Number {
    type Output = Number;

    fn div(self, other: Self) -> Number {
        let exact = || {
            let (quotient, rest) = self.to_bigint()?.div_rem(&other.to_bigint()?);
            rest.is_zero().then(|| quotient.into())
        };
        let small = self.in_words(other, |a, b| (a.checked_rem(b)? == 0).then(|| a / b));
        small.or_else(exact).unwrap_or_else(|| (self.ratio() / other.ratio()).into())
    }
}

impl Neg for &Number {
    type Output = Number;

    fn neg(self) -> Number {
        match &self.0 {
            Form::Decimal { units, places } => Number::decimal(-i128::from(*units), *places),
            Form::Other(ratio) => (-&**ratio).into(),
        }
    }
}

impl Add for Number {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        &self + &other
    }
}

impl Mul for Number {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        &self * &other
    }
}

impl Zero for Number {
    fn zero() -> Self {
        0i64.into()
    }

    fn is_zero(&self) -> bool {
        self.to_i64() == Some(0)
    }
}

impl One for Number {
    fn one() -> Self {
        1i64.into()
    }
}

impl Default for Number {
    fn default() -> Self {
        Self::zero()
    }
}
