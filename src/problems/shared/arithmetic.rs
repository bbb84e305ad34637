//! The problems about products, and what they share: exact scalars, and a guess at their cost.

use num_traits::{One, Zero};

use crate::algorithms::algebra;
use crate::algorithms::algebra::Ring;
use crate::algorithms::algebra::karatsuba::Middle;
use crate::answer::Polynomial;
use crate::formula::read_polynomial;
use crate::problems::prelude::*;

slips! {
    pub(crate) TOO_FEW_POINTS "too-few-points":
        "That leaves a point out. A polynomial needs as many points as it has coefficients, which \
         is one more than its degree.";
}

pub(crate) const MIDDLE: Field =
    Field::tuning("middle", "Karatsuba's middle term: by sum (the default) or by difference");
pub(crate) const ARITHMETIC: &[Counter] = &[Counter::Multiplications, Counter::Additions];
pub(crate) const RECURSIVE_ARITHMETIC: &[Counter] =
    &[Counter::Multiplications, Counter::Additions, Counter::Calls];
const LARGEST_MODULUS: i64 = 1 << 62;

pub(crate) fn read_middle(inputs: &Inputs) -> Result<Middle, InputError> {
    let words = [
        ("sum", Middle::Sums),
        ("difference", Middle::Differences),
        ("sums", Middle::Sums),
        ("differences", Middle::Differences),
    ];
    inputs
        .word("middle", &words)
        .or_else(|_| inputs.word("middle", &words[..2]))
        .map(|middle| middle.unwrap_or(Middle::Sums))
}

pub(crate) fn read_modulus(inputs: &Inputs) -> Result<Option<i64>, InputError> {
    let Some(number) = inputs.optional("modulus", Number::read_count)? else { return Ok(None) };
    let modulus = number.to_i64().filter(|modulus| (2..=LARGEST_MODULUS).contains(modulus));
    modulus.map(Some).ok_or_else(|| {
        InputError::about(
            "modulus",
            format!("it must be a whole number from 2 to 2⁶², not {number}"),
        )
    })
}

pub(crate) fn read_coefficients(inputs: &Inputs, name: &str) -> Result<Vec<Number>, InputError> {
    match inputs.required(name, read_polynomial)? {
        coefficients if coefficients.is_empty() => {
            Err(InputError::about(name, "a polynomial needs at least one coefficient"))
        }
        coefficients => Ok(coefficients),
    }
}

/// Small numbers, none zero and a few negative, with spaces between.
pub(crate) fn small_numbers(draw: &mut Draw, count: usize) -> String {
    let mut one = || match draw.shape {
        Shape::Equal => 3,
        _ => draw.dice.within(1..=6) * if draw.dice.below(5) == 0 { -1 } else { 1 },
    };
    joined((0..count).map(|_| one()), " ")
}

/// Recursing right down is what is taught, but on a large input it is mostly overhead.
pub(crate) fn default_cutoff(size: usize, small: usize) -> usize {
    if size <= small { 1 } else { 32 }
}

pub(crate) fn polynomial(coefficients: &[Number]) -> Polynomial {
    Polynomial { coefficients: coefficients.to_vec(), modulus: None }
}

/// Each number times its weight.
pub(crate) fn weighted(numbers: &[Number], weights: &[i64]) -> Vec<Number> {
    numbers.iter().zip(weights).map(|(number, &weight)| number * &weight.into()).collect()
}

pub(crate) fn total(numbers: impl IntoIterator<Item = Number>) -> Number {
    numbers.into_iter().fold(Number::zero(), |sum, number| sum + number)
}

/// Labels the parts of an answer that is a polynomial with so many coefficients.
pub(crate) fn with_coefficients(question: Question, count: usize) -> Question {
    question.with_parts(&["c", "a"], 0..count).called(["c", "p", "c(x)", "p(x)", "f(x)", "y"])
}

/// `1·4 + 2·(−5)`, with the middle left out if it is long.
pub(crate) fn sum_of_products<'a>(
    pairs: impl ExactSizeIterator<Item = (&'a Number, &'a Number)>,
) -> String {
    let more = if pairs.len() > 5 { " + …" } else { "" };
    joined(pairs.take(5).map(|(a, b)| format!("{}·{}", operand(a), operand(b))), " + ") + more
}

/// Exact numbers, or residues from 0 up to a modulus.
#[derive(Clone, Copy)]
pub(crate) struct Scalars(pub Option<i64>);

pub(crate) const EXACT: Scalars = Scalars(None);

impl Scalars {
    #[inline]
    pub fn residues(self, a: &Number, b: &Number) -> Option<(i64, i64, i64)> {
        Some((self.0?, a.to_i64()?, b.to_i64()?))
    }

    /// A whole number's residue, where there is a modulus.
    pub fn reduce(self, number: Number) -> Number {
        self.0.and_then(|modulus| number.modulo(modulus)).map_or(number, Number::from)
    }
}

impl Ring for Scalars {
    type Element = Number;

    fn zero(&self) -> Number {
        Number::zero()
    }

    fn one(&self) -> Number {
        Number::one()
    }

    #[inline]
    fn add(&self, a: &Number, b: &Number) -> Number {
        self.residues(a, b)
            .map_or_else(|| a + b, |(m, a, b)| if a + b >= m { a + b - m } else { a + b }.into())
    }

    #[inline]
    fn sub(&self, a: &Number, b: &Number) -> Number {
        self.residues(a, b)
            .map_or_else(|| a - b, |(m, a, b)| if a < b { a - b + m } else { a - b }.into())
    }

    #[inline]
    fn mul(&self, a: &Number, b: &Number) -> Number {
        self.residues(a, b)
            .map_or_else(|| a * b, |(m, a, b)| ((a as u128 * b as u128 % m as u128) as i64).into())
    }
}

/// Methods that divide always work in [`EXACT`] numbers, and reduce afterwards.
impl algebra::Field for Scalars {
    fn whole(&self, n: usize) -> Number {
        n.into()
    }

    fn div(&self, a: &Number, b: &Number) -> Number {
        a / b
    }
}

/// The size of the numbers in a computation, by which its arithmetic is cheap or dear.
#[derive(Clone, Copy)]
pub(crate) struct NumberSize {
    /// Of the largest numerator, and of a denominator that they all share.
    pub bits: f64,
    pub denominator_bits: f64,
}

impl NumberSize {
    pub fn of<'a>(numbers: impl Iterator<Item = &'a Number> + Clone) -> Self {
        let bits = numbers.clone().map(|number| number.bits()[0]).max().unwrap_or(0) as f64;
        let denominator_bits = Number::common_scale(numbers, 20_000)
            .map_or(f64::INFINITY, |scale| (scale.bits() - 1) as f64);
        Self { bits, denominator_bits }
    }

    /// After multiplying two such numbers, and growing by some `more` bits.
    pub fn squared(self, more: f64) -> Self {
        Self { bits: 2.0 * self.bits + more, denominator_bits: 2.0 * self.denominator_bits }
    }

    /// Roughly the nanoseconds that one multiplication and one addition take.
    pub fn cost(self) -> f64 {
        let words = (self.bits + self.denominator_bits) / 64.0;
        match self.denominator_bits > 0.0 {
            false if words < 1.0 => 4.0,
            false => 250.0 + 10.0 * words + words * words / 4.0,
            true if words < 1.0 => 600.0,
            // Reducing a fraction is quadratic in its bits.
            true => 2000.0 * words + 150.0 * words * words,
        }
    }

    /// Declines if so many `operations` would take more than a few seconds.
    pub fn admit(self, operations: f64, purpose: Purpose) -> Result<(), String> {
        match operations * self.cost() / 1e9 {
            seconds
                if seconds <= purpose.pick(6.0, 1.0) && operations <= purpose.pick(4.5e8, 4e5) =>
            {
                Ok(())
            }
            _ if !operations.is_finite() || operations > purpose.pick(4.5e8, 4e5) => Err(format!(
                "it would take over {} operations",
                amount(operations.log10().floor()).trim_start_matches("about ")
            )),
            _ => {
                Err("with numbers of so many digits, an input of this size would take too long"
                    .into())
            }
        }
    }
}

/// About how much work a recursion does, counted in multiplications. A base case of size s takes
/// s^`power`, and a call is charged a few more for its own sums.
pub(crate) fn recursive_work(
    size: usize,
    cutoff: usize,
    parts: usize,
    products: usize,
    power: i32,
) -> f64 {
    match size <= cutoff {
        true => (size as f64).powi(power) + 8.0,
        false => {
            products as f64
                * (recursive_work(size.div_ceil(parts), cutoff, parts, products, power)
                    + (size as f64).powi(power - 1))
        }
    }
}

/// Declines an elimination of `n` equations whose entries grow by `bits` for each.
pub(crate) fn admit_elimination(
    n: usize,
    bits: f64,
    are_whole: bool,
    purpose: Purpose,
) -> Result<(), String> {
    let grown = n as f64 * bits / 2.0;
    NumberSize {
        bits: grown + 64.0,
        denominator_bits: if are_whole { 0.0 } else { grown / 4.0 + 1.0 },
    }
    .admit((n as f64).powi(3) / 3.0, purpose)
}
