//! Whole numbers as digits, with the sums and differences that are done on paper.

use std::cmp::Ordering;

use num_bigint::BigInt;

use super::Sign;

/// A signed whole number, lowest digit first. It has no leading zero, so zero has no digits.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Digits {
    pub is_negative: bool,
    pub digits: Vec<u8>,
}

impl Digits {
    pub fn new(is_negative: bool, mut digits: Vec<u8>) -> Self {
        digits.truncate(digits.iter().rposition(|&digit| digit != 0).map_or(0, |top| top + 1));
        Self { is_negative: is_negative && !digits.is_empty(), digits }
    }

    pub fn negated_if(self, negate: bool) -> Self {
        Self::new(self.is_negative != negate, self.digits)
    }

    pub fn digit(&self, place: usize) -> u8 {
        self.digits.get(place).copied().unwrap_or(0)
    }

    /// Its size, cut into the digits from `place` up, and those below.
    pub fn cut(&self, place: usize) -> [Self; 2] {
        let (low, high) = self.digits.split_at(place.min(self.digits.len()));
        [high, low].map(|digits| Self::new(false, digits.to_vec()))
    }

    pub fn shifted(&self, places: usize) -> Self {
        Self::new(self.is_negative, [&vec![0; places], &self.digits[..]].concat())
    }

    fn compare_sizes(&self, other: &Self) -> Ordering {
        self.digits
            .len()
            .cmp(&other.digits.len())
            .then_with(|| self.digits.iter().rev().cmp(other.digits.iter().rev()))
    }
}

/// A base from 2 to 100.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Base(pub u8);

impl Base {
    pub fn digits(self, whole: &BigInt) -> Digits {
        let (sign, digits) = whole.to_radix_le(self.0.into());
        Digits::new(sign == num_bigint::Sign::Minus, digits)
    }

    pub fn value(self, number: &Digits) -> BigInt {
        let sign =
            if number.is_negative { num_bigint::Sign::Minus } else { num_bigint::Sign::Plus };
        BigInt::from_radix_le(sign, &number.digits, self.0.into())
            .expect("every digit is below the base")
    }

    /// `a + b` or `a − b`.
    pub fn sum(self, a: &Digits, b: &Digits, sign: Sign) -> Digits {
        let b_is_negative = b.is_negative != (sign == Sign::Minus);
        let (larger, smaller, is_negative) = match a.compare_sizes(b) {
            Ordering::Less => (b, a, b_is_negative),
            _ => (a, b, a.is_negative),
        };
        let (direction, base) =
            (if a.is_negative == b_is_negative { 1 } else { -1 }, i16::from(self.0));
        let mut carry = 0;
        let digits = (0..=larger.digits.len()).map(|place| {
            let column = i16::from(larger.digit(place))
                + direction * i16::from(smaller.digit(place))
                + carry;
            carry = i16::from(column >= base) - i16::from(column < 0);
            (column - carry * base) as u8
        });
        Digits::new(is_negative, digits.collect())
    }

    /// The number whose columns add up to these totals.
    pub fn carried(self, columns: impl IntoIterator<Item = u32>) -> Digits {
        let (base, mut carry, mut digits) = (u32::from(self.0), 0, Vec::new());
        let mut columns = columns.into_iter();
        while let Some(column) = columns.next().or((carry > 0).then_some(0)) {
            digits.push(((column + carry) % base) as u8);
            carry = (column + carry) / base;
        }
        Digits::new(false, digits)
    }
}
