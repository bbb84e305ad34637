//! Real numbers that stay exact as long as they are rational, roots of rationals, or logarithms.
//!
//! A critical case turns on an equality, which floating point alone can never establish.

use std::cmp::Ordering;
use std::fmt;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::text::Number;
use crate::text::ascii::subscript;
use crate::text::phrase::rounded;

/// Past this many bits, a number goes on in floating point only.
const MOST_BITS: u64 = 4000;
/// Doubles that differ by more than this share of their size are surely in that order.
const CLEAR_GAP: f64 = 1e-13;

#[derive(Clone, Debug, PartialEq)]
enum Exact {
    /// The k-th root of a rational, which is positive unless k is 1.
    Root(BigRational, u32),
    /// The logarithm of the first to the base of the second, where that is irrational.
    Log(BigRational, BigRational),
    /// One that is known by a name or a formula, such as φ.
    Named(String),
}

#[derive(Clone, Debug)]
pub(crate) struct Real {
    pub value: f64,
    exact: Option<Exact>,
}

fn bits(ratio: &BigRational) -> u64 {
    ratio.numer().bits().max(ratio.denom().bits())
}

impl Real {
    pub fn inexact(value: f64) -> Self {
        Self { value, exact: None }
    }

    pub fn named(name: impl Into<String>, value: f64) -> Self {
        Self { value, exact: Some(Exact::Named(name.into())) }
    }

    pub fn is_exact(&self) -> bool {
        self.exact.is_some()
    }

    pub fn whole(whole: i64) -> Self {
        Self::rational(BigRational::from_integer(whole.into()))
    }

    pub fn rational(ratio: BigRational) -> Self {
        Self {
            value: ratio.to_f64().unwrap_or(f64::NAN),
            exact: (bits(&ratio) <= MOST_BITS).then_some(Exact::Root(ratio, 1)),
        }
    }

    /// The `k`-th root of `ratio`, which is about `value`.
    fn root(ratio: BigRational, k: u32, value: f64) -> Self {
        let exact_root =
            |whole: &BigInt, k| Some(whole.nth_root(k)).filter(|root| root.pow(k) == *whole);
        let reduce = |by| {
            Some((
                BigRational::new(exact_root(ratio.numer(), by)?, exact_root(ratio.denom(), by)?),
                k / by,
            ))
        };
        match (1..=k).rev().filter(|by| k.is_multiple_of(*by)).find_map(reduce) {
            Some((ratio, 1)) => Self::rational(ratio),
            reduced => Self { value, exact: reduced.map(|(ratio, k)| Exact::Root(ratio, k)) },
        }
    }

    pub fn ratio(&self) -> Option<&BigRational> {
        if let Some(Exact::Root(ratio, 1)) = &self.exact { Some(ratio) } else { None }
    }

    pub fn to_whole(&self) -> Option<i64> {
        self.ratio().filter(|ratio| ratio.is_integer())?.to_i64()
    }

    pub fn is(&self, whole: i64) -> bool {
        self.to_whole() == Some(whole)
    }

    /// Whether the two are equal, or as near as rounding allows where one is not rational.
    pub fn is_near(&self, other: &Self) -> bool {
        let is_close = (self.value - other.value).abs() <= 1e-9 * self.value.abs().max(1.0);
        self.ratio().zip(other.ratio()).map_or(is_close, |(a, b)| a == b)
    }

    pub fn plus(&self, other: &Self) -> Self {
        match (self.ratio(), other.ratio()) {
            (Some(a), Some(b)) => Self::rational(a + b),
            (Some(zero), _) if zero.is_zero() => other.clone(),
            (_, Some(zero)) if zero.is_zero() => self.clone(),
            _ => Self::inexact(self.value + other.value),
        }
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&other.times(&Self::whole(-1)))
    }

    pub fn times(&self, other: &Self) -> Self {
        let value = self.value * other.value;
        match (&self.exact, &other.exact) {
            (Some(Exact::Root(a, 1)), Some(Exact::Root(b, 1))) => Self::rational(a * b),
            _ if self.is(1) || other.is(0) => other.clone(),
            _ if other.is(1) || self.is(0) => self.clone(),
            (Some(Exact::Root(a, j)), Some(Exact::Root(b, k)))
                if a.is_positive()
                    && b.is_positive()
                    && j * k <= 10_000
                    && bits(a) * u64::from(*k) + bits(b) * u64::from(*j) <= MOST_BITS =>
            {
                Self::root(a.pow(*k as i32) * b.pow(*j as i32), j * k, value)
            }
            _ => Self::inexact(value),
        }
    }

    pub fn power(&self, exponent: &Self) -> Self {
        let value = self.value.powf(exponent.value);
        let exact = || match (self.exact.as_ref()?, exponent.exact.as_ref()?) {
            (Exact::Root(base, 1), Exact::Log(of, to)) if base == to => {
                Some(Self::rational(of.clone()))
            }
            (Exact::Root(base, 1), Exact::Log(of, to)) if *base == to.recip() => {
                Some(Self::rational(of.recip()))
            }
            (Exact::Root(base, k), Exact::Root(by, 1))
                if base.is_positive() || (by.is_integer() && !base.is_zero()) =>
            {
                let (above, below) = (by.numer().to_i32()?, by.denom().to_u32()?.checked_mul(*k)?);
                (bits(base) * u64::from(above.unsigned_abs()) <= MOST_BITS && below <= 10_000)
                    .then(|| Self::root(base.pow(above), below, value))
            }
            _ => None,
        };
        if self.is(1) || exponent.is(1) {
            self.clone()
        } else if exponent.is(0) {
            Self::whole(1)
        } else {
            exact().unwrap_or(Self::inexact(value))
        }
    }

    pub fn reciprocal(&self) -> Self {
        self.power(&Self::whole(-1))
    }

    pub fn log(&self, base: &Self) -> Self {
        let value = self.value.ln() / base.value.ln();
        Self::simplest(value, |guess| base.power(guess).order(self) == Some(Ordering::Equal))
            .unwrap_or_else(|| Self {
                value,
                exact: self
                    .ratio()
                    .zip(base.ratio())
                    .map(|(of, to)| Exact::Log(of.clone(), to.clone())),
            })
    }

    /// A simple fraction very near `value` that passes an exact test.
    pub fn simplest(value: f64, is_it: impl Fn(&Self) -> bool) -> Option<Self> {
        let fractions = (1..=100i64).map(|below| ((value * below as f64).round(), below));
        let near = fractions.filter(|&(above, below)| {
            (above / below as f64 - value).abs() < 1e-9 && above.abs() < 1e9
        });
        near.take(1)
            .map(|(above, below)| {
                Self::rational(BigRational::new((above as i64).into(), below.into()))
            })
            .find(is_it)
    }

    /// `None` where the two are too close for floating point, and not both exact.
    pub fn order(&self, other: &Self) -> Option<Ordering> {
        if let (Some(a), Some(b)) = (self.ratio(), other.ratio()) {
            Some(a.cmp(b))
        } else if self.exact.is_some()
            && self.exact == other.exact
            && (self.value - other.value).abs() < 1e-9
        {
            Some(Ordering::Equal)
        } else {
            let is_clear = (self.value - other.value).abs()
                > CLEAR_GAP * self.value.abs().max(other.value.abs())
                || self.value.is_infinite() != other.value.is_infinite();
            self.value.partial_cmp(&other.value).filter(|_| is_clear)
        }
    }

    /// A positive number as it is displayed, but never rounded to the other side.
    pub fn rounded_towards(&self, side: Ordering) -> String {
        let text = self.to_string();
        let shown = text
            .parse::<f64>()
            .ok()
            .filter(|shown| (shown - self.value).abs() > 1e-12 * self.value);
        let Some(shown) = shown.filter(|shown| shown.total_cmp(&self.value) != side) else {
            return text;
        };
        let unit = match (0.01..1e9).contains(&self.value) {
            true => 1e-3,
            false => 10f64.powf(self.value.log10().floor() - 2.0),
        };
        Self::inexact(shown + f64::from(side as i8) * unit).to_string()
    }

    /// Its exact form, where that is not how it is displayed: `log₂ 3`.
    pub fn formula(&self) -> Option<String> {
        match self.exact.as_ref()? {
            Exact::Log(of, to) if to.is_integer() => Some(format!("log{} {of}", subscript(to))),
            Exact::Log(of, to) => Some(format!("log({of})/log({to})")),
            Exact::Named(name) => Some(name.clone()),
            Exact::Root(ratio, 1) => (self.to_string().contains('.')
                && Number::from(ratio.clone()).plain().contains('/'))
            .then(|| ratio.to_string()),
            Exact::Root(ratio, 2) => (!ratio.is_integer()).then(|| format!("√({ratio})")),
            Exact::Root(ratio, k) => {
                Some(format!("{}^(1/{k})", super::rate::bracketed(&ratio.to_string())))
            }
        }
    }
}

impl fmt::Display for Real {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.exact {
            Some(Exact::Root(ratio, 1))
                if ratio.denom() <= &25.into()
                    || bits(ratio) < 10 && !Number::from(ratio.clone()).plain().contains('.') =>
            {
                write!(out, "{}", Number::from(ratio.clone()).as_fraction())
            }
            Some(Exact::Root(ratio, 1)) if !Number::from(ratio.clone()).plain().contains('/') => {
                write!(out, "{}", Number::from(ratio.clone()))
            }
            Some(Exact::Root(ratio, 2)) if ratio.denom().is_one() => write!(out, "√{ratio}"),
            _ if !(0.01..1e9).contains(&self.value.abs()) => {
                write!(out, "{}", rounded(self.value))
            }
            _ => write!(out, "{}", format!("{:.3}", self.value).replace('-', "−")),
        }
    }
}
