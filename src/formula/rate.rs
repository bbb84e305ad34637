//! A bound in one letter, in the normal form that algebra needs.

use std::cmp::Ordering;

use super::terms::Terms;
use super::{Bound, Error, Formula, Real};
use crate::text::Number;
use crate::text::ascii::superscript;

/// baseⁿ · n^power · (lg n)^log · (lg lg n)^loglog, with the parts in that order. Each part
/// outweighs all those after it.
#[derive(Clone, Debug)]
pub(crate) struct Rate(pub [Real; 4]);

pub(crate) const TOO_CLOSE: &str = "two of its numbers are too close to tell apart, and are not known exactly. Write them as fractions, roots or logarithms";

impl Rate {
    pub fn constant() -> Self {
        Self([1, 0, 0, 0].map(Real::whole))
    }

    /// The rate that has only this one part.
    pub fn single(part: usize, value: Real) -> Self {
        let mut rate = Self::constant();
        rate.0[part] = value;
        rate
    }

    pub fn times(&self, other: &Self) -> Self {
        Self([0, 1, 2, 3].map(|part| {
            if part == 0 { self.0[0].times(&other.0[0]) } else { self.0[part].plus(&other.0[part]) }
        }))
    }

    pub fn power(&self, exponent: &Real) -> Self {
        Self([0, 1, 2, 3].map(|part| {
            if part == 0 { self.0[0].power(exponent) } else { self.0[part].times(exponent) }
        }))
    }

    /// Compares the first `parts` of two rates.
    pub(crate) fn order_of_first(&self, parts: usize, other: &Self) -> Result<Ordering, Error> {
        let mut orders = self.0.iter().zip(&other.0).take(parts).map(|(a, b)| a.order(b));
        orders
            .find(|&order| order != Some(Ordering::Equal))
            .unwrap_or(Some(Ordering::Equal))
            .ok_or_else(|| Error::beyond(TOO_CLOSE))
    }

    pub fn order(&self, other: &Self) -> Result<Ordering, Error> {
        self.order_of_first(4, other)
    }

    /// Whether an answer means this rate. A part whose decimals never end may be rounded to two.
    pub fn is_meant_by(&self, given: &Self) -> bool {
        self.0.iter().zip(&given.0).all(|(own, given)| {
            let ends =
                own.ratio().is_some_and(|ratio| !Number::from(ratio.clone()).plain().contains('/'));
            let is_exact = ends || given.to_whole().is_some();
            (own.value - given.value).abs() <= if is_exact { 1e-9 } else { 0.0051 }
        })
    }

    /// Its natural logarithm at `n`. A logarithm below 1 is taken as 1.
    pub fn ln_at(&self, n: f64) -> f64 {
        let ([base, power, log, loglog], lg) =
            (self.0.each_ref().map(|part| part.value), n.log2().max(1.0));
        n * base.ln() + power * n.max(1.0).ln() + log * lg.ln() + loglog * lg.log2().max(1.0).ln()
    }

    /// Reads a [`Bound`] in n that has this form.
    pub fn read(text: &str) -> Result<Self, Error> {
        Bound::read_in(text, &["n".into()])?.rate()
    }

    pub fn of(formula: &Formula, variable: char) -> Result<Self, Error> {
        Self::leading(&Terms::of(formula, variable)?)
    }

    pub(crate) fn leading(terms: &Terms) -> Result<Self, Error> {
        match terms.leading() {
            Some(term) if term.coefficient.value > 0.0 => Ok(term.rate.clone()),
            _ => Err(Error::beyond("a growth rate must be positive")),
        }
    }

    /// With each number in its exact form: `n^(log₂ 3)`, `φⁿ`.
    pub fn write(&self, n: impl std::fmt::Display) -> String {
        self.write_with(n, |real| real.formula().unwrap_or(real.to_string()))
    }

    /// With decimals in their place: `n^1.585`.
    pub fn write_rounded(&self, n: impl std::fmt::Display) -> String {
        self.write_with(n, Real::to_string)
    }

    fn write_with(&self, n: impl std::fmt::Display, number: fn(&Real) -> String) -> String {
        let n = n.to_string();
        let [base, exponents @ ..] = &self.0;
        let raised = |exponent: &Real| match exponent.to_whole() {
            Some(1) => String::new(),
            Some(whole) => superscript(whole),
            None => format!("^{}", bracketed(&number(exponent))),
        };
        let (mut above, mut below) = (Vec::new(), Vec::new());
        above.extend((!base.is(1)).then(|| {
            format!(
                "{}{}",
                bracketed(&number(base)),
                if n == "n" { "ⁿ".into() } else { format!("^{}", bracketed(&n)) }
            )
        }));
        let inner = bracketed(&n);
        for (part, exponent) in exponents.iter().enumerate().filter(|(_, exponent)| !exponent.is(0))
        {
            let is_below = exponent.value < 0.0 && exponent.formula().is_none();
            let size = if is_below { exponent.times(&Real::whole(-1)) } else { exponent.clone() };
            let factor = match (part, raised(&size)) {
                (0, _) if size.times(&Real::whole(2)).is(1) => format!("√{inner}"),
                (0, raised) => format!("{inner}{raised}"),
                (1, raised) if !raised.starts_with('^') => format!("log{raised} {inner}"),
                (1, raised) => format!("(log {inner}){raised}"),
                (_, raised) if raised.is_empty() => format!("log log {inner}"),
                (_, raised) => format!("(log log {inner}){raised}"),
            };
            if is_below { &mut below } else { &mut above }.push(factor);
        }
        let above = if above.is_empty() { "1".into() } else { above.join(" ") };
        match &below[..] {
            [] => above,
            [only] => format!("{above}/{only}"),
            _ => format!("{above}/({})", below.join(" ")),
        }
    }
}

/// In brackets, unless it is a single number or letter.
pub(crate) fn bracketed(text: &str) -> String {
    if text.chars().all(|c| c.is_ascii_digit() || c == '.') || text.chars().count() == 1 {
        text.into()
    } else {
        format!("({text})")
    }
}
