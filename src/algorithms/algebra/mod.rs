//! Products of integers, polynomials and matrices.
//!
//! A polynomial is its coefficients, lowest degree first. The methods work in any [`Ring`], so one
//! piece of code serves exact numbers, complex numbers and residues.

pub(crate) mod digits;
pub(crate) mod evaluate;
pub(crate) mod integer;
pub(crate) mod karatsuba;
pub(crate) mod matrix;
pub(crate) mod modular;
pub(crate) mod point_value;
pub(crate) mod polynomial;
pub(crate) mod strassen;
pub(crate) mod toom;
pub(crate) mod vandermonde;

use std::marker::PhantomData;
use std::ops::{Add, Mul, Sub};

use num_traits::{One, Zero};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sign {
    Plus,
    Minus,
}

impl Sign {
    pub fn opposite(self) -> Self {
        if self == Self::Plus { Self::Minus } else { Self::Plus }
    }
}

/// A way to add, subtract and multiply. It is a value, since a modulus is chosen at run time.
pub(crate) trait Ring {
    type Element: Clone;

    fn zero(&self) -> Self::Element;
    fn one(&self) -> Self::Element;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
}

/// A ring in which one can divide by anything but zero.
pub(crate) trait Field: Ring {
    fn whole(&self, n: usize) -> Self::Element;
    fn div(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
}

/// A type's own arithmetic.
pub(crate) struct Plain<T>(PhantomData<T>);

impl<T> Plain<T> {
    pub const RING: Self = Self(PhantomData);
}

impl<T: Clone + Zero + One> Ring for Plain<T>
where
    for<'a> &'a T: Add<Output = T> + Sub<Output = T> + Mul<Output = T>,
{
    type Element = T;

    fn zero(&self) -> T {
        T::zero()
    }

    fn one(&self) -> T {
        T::one()
    }

    fn add(&self, a: &T, b: &T) -> T {
        a + b
    }

    fn sub(&self, a: &T, b: &T) -> T {
        a - b
    }

    fn mul(&self, a: &T, b: &T) -> T {
        a * b
    }
}

#[cfg(test)]
pub(crate) mod testing {
    use super::{Field, Plain};
    use crate::dice::Dice;

    /// Whole numbers stand in for a field wherever every division is exact, which this checks.
    impl Field for Plain<i128> {
        fn whole(&self, n: usize) -> i128 {
            n as i128
        }

        fn div(&self, a: &i128, b: &i128) -> i128 {
            assert_eq!(a % b, 0);
            a / b
        }
    }

    pub const WHOLE: &Plain<i128> = &Plain::RING;

    /// Small coefficients of both signs, with zeros among them.
    pub fn coefficients(length: usize, dice: &mut Dice) -> Vec<i128> {
        (0..length).map(|_| dice.within(-4..=4).into()).collect()
    }

    /// A product by its definition.
    pub fn convolution(a: &[i128], b: &[i128]) -> Vec<i128> {
        let mut product = vec![0; a.len() + b.len() - 1];
        for (i, x) in a.iter().enumerate() {
            b.iter().enumerate().for_each(|(j, y)| product[i + j] += x * y);
        }
        product
    }

    /// Factors of every length from 1 to 70, each with one as long and with one of any length.
    pub fn factors() -> impl Iterator<Item = (Vec<i128>, Vec<i128>)> {
        let mut dice = Dice::new(1);
        (1..=70).flat_map(|length| [(length, true), (length, false)]).map(
            move |(length, is_equal)| {
                let other = if is_equal { length } else { 1 + dice.below(70) };
                (coefficients(length, &mut dice), coefficients(other, &mut dice))
            },
        )
    }
}
